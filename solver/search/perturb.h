/* Small random changes to a solution, by which any solution of any shop can reach any other. */
#pragma once

#include "solver/search/solution.h"

/* `timetable` is the solution's own, and every machine in the solution is chosen. With
 * `may_wait`, changes include how long a job waits on purpose. */
void mw_perturb(MwSolution *solution, const MwProblem *problem, const MwTimetable *timetable,
                gboolean may_wait, MwRandom *random);
