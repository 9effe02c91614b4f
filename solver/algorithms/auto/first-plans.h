/* The plans that `auto` offers before it searches. */
#pragma once

#include "solver/search/run.h"

/* By the dispatching rules that suit the goal. One is offered whatever the budget. */
void mw_offer_dispatched_plans(MwRun *run);

/* For the makespan of a job shop without alternatives whose jobs are nearly as long as its lower
 * bound; others get nothing. Tries horizons from that bound up, until one is not refuted. */
void mw_offer_plan_from_windows(MwRun *run);
