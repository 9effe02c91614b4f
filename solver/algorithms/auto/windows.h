/* Constraint propagation for a job shop: if the schedule is to end by a given time, within what
 * window must each operation run? Where jobs are nearly as long as the schedule and the machines
 * are full, the windows close in on a best schedule that local search would not find.
 *
 * The rules are edge finding and detectable precedences, as in Baptiste, Le Pape and Nuijten,
 * "Constraint-Based Scheduling". */
#pragma once

#include "solver/search/run.h"

/* Orders the operations by the middles of their windows, for a shop without alternative machines.
 * Returns FALSE if the horizon proves too short. It stops narrowing when the run's progress passes
 * `until`; each round is an iteration. */
gboolean mw_order_by_windows(MwRun *run, MwTime horizon, double until, int *sequence);
