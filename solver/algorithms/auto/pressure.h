/* Where a schedule is under pressure: one pass from its end to its start finds, for every
 * operation, what delaying it would cost and how far it can be delayed for nothing. Moves are aimed
 * by this. It goes stale as they are made, which costs efficiency and never correctness. */
#pragma once

#include "solver/algorithms/auto/network.h"

/* Fills the network's pressure, and sorts its order by time, which keeps changes local in it.
 * Lists in `critical` the operations that hold up a job that costs, and returns their number. */
int mw_survey_pressure(MwNetwork *network, int *critical);
