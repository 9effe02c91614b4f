/* The runs so far, newest first. Activating one brings its plan back. */
#pragma once

#include "ui/state/planner.h"

#include <adwaita.h>

#define MW_TYPE_RUN_LIST (mw_run_list_get_type())
G_DECLARE_FINAL_TYPE(MwRunList, mw_run_list, MW, RUN_LIST, AdwBin)

/* Shows the planner's runs as they are now, and hides itself if there are none. */
void mw_run_list_show(MwRunList *self, MwPlanner *planner);

/* All that tells this run from another. */
char *mw_run_describe_settings(MwSearch *run);
