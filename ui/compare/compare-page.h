/* The Compare page: runs side by side, a race, an experiment and a tuning. */
#pragma once

#include "ui/state/project.h"

#include <adwaita.h>

#define MW_TYPE_COMPARE_PAGE (mw_compare_page_get_type())
G_DECLARE_FINAL_TYPE(MwComparePage, mw_compare_page, MW, COMPARE_PAGE, AdwBin)

void mw_compare_page_set_project(MwComparePage *self, MwProject *project);

/* Shows a file that `experiment` wrote. */
void mw_compare_page_open_runs(MwComparePage *self, GFile *file);
