/* The Solve page: the request and the runs at the side, and the plan with its figures.
 *
 * Its buttons activate the window's actions win.solve, win.continue, win.pause, win.stop and
 * win.show-problems. */
#pragma once

#include "ui/state/planner.h"
#include "ui/views/result-view.h"

#define MW_TYPE_SOLVE_PAGE (mw_solve_page_get_type())
G_DECLARE_FINAL_TYPE(MwSolvePage, mw_solve_page, MW, SOLVE_PAGE, AdwBin)

void mw_solve_page_set_planner(MwSolvePage *self, MwPlanner *planner);

/* Passes what is being typed on to the planner. Fails if it is wrong, and shows where. */
gboolean mw_solve_page_finish_typing(MwSolvePage *self);

/* Hides or shows the side with the request. */
void mw_solve_page_toggle_sidebar(MwSolvePage *self);

/* Brought up to date with the planner first, for exporting, printing and copying. */
MwResultView *mw_solve_page_get_result_view(MwSolvePage *self);
