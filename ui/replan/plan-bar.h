/* Working with the plan on show: the bar above the Gantt chart, and through it dragging, pins,
 * explanations, replanning, kept plans and finding. Its actions are listed in actions.c. */
#pragma once

#include "ui/state/planner.h"
#include "ui/views/result-view.h"

#define MW_TYPE_PLAN_BAR (mw_plan_bar_get_type())
G_DECLARE_FINAL_TYPE(MwPlanBar, mw_plan_bar, MW, PLAN_BAR, AdwBin)

/* Once. `page` holds both the bar and the view, and gets the actions "plan.*". */
void mw_plan_bar_attach(MwPlanBar *self, GtkWidget *page, MwResultView *view);

void mw_plan_bar_set_planner(MwPlanBar *self, MwPlanner *planner);

/* Call it whenever the view has caught up with the planner. */
void mw_plan_bar_show(MwPlanBar *self);
