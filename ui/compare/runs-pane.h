/* The planner's runs side by side: their convergence, and the plans of two. */
#pragma once

#include "ui/state/planner.h"

#include <adwaita.h>

#define MW_TYPE_RUNS_PANE (mw_runs_pane_get_type())
G_DECLARE_FINAL_TYPE(MwRunsPane, mw_runs_pane, MW, RUNS_PANE, AdwBin)

void mw_runs_pane_set_planner(MwRunsPane *self, MwPlanner *planner);

/* FALSE if there is nothing to export. */
gboolean mw_runs_pane_export(MwRunsPane *self);
