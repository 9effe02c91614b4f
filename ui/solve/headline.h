/* The figures above the Gantt chart, and the line on how the search is going. */
#pragma once

#include "ui/state/planner.h"

#include <adwaita.h>

#define MW_TYPE_HEADLINE (mw_headline_get_type())
G_DECLARE_FINAL_TYPE(MwHeadline, mw_headline, MW, HEADLINE, AdwBin)

/* Shows the planner's plan as it is now. There must be one. */
void mw_headline_show(MwHeadline *self, MwPlanner *planner);
