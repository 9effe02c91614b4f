/* Pinned starts are the one rule that a sequence can break, so before the search begins the solver
 * makes sure of one schedule that holds them. That is the result if the algorithm finds none. */
#pragma once

#include "solver/search/timetable.h"

/* Dispatches, and if that misses a pin, searches for a bounded number of steps. Fails naming an
 * operation whose pin it could not hold. */
MwTimetable *mw_find_plan_for_pins(const MwProblem *problem, const MwGoal *goal, GError **error);
