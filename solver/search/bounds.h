/* Lower bounds: values that no schedule of the shop can beat, computed from the shop alone. */
#pragma once

#include "solver/search/timetable.h"

/* Fills one bound for each objective, in the shop's unit. A weighted sum of them bounds a goal.
 *
 * Each job is first given the shop to itself, with its shifts and transfers. That bounds every
 * objective, if only by 0. The makespan and the worst delay also take the load of the machines
 * into account: by Jackson's preemptive schedule for each, and by sharing out the work that only a
 * group of them can do. Without alternative machines, windows.h raises the makespan's further. */
void mw_lower_bounds(const MwProblem *problem, double bounds[MW_N_OBJECTIVES]);
