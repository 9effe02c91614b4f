/* The optimum of a tiny shop in whole units, by trying everything. It uses the model and the
 * verifier, and nothing of the search. */
#pragma once

#include "solver/model/objective.h"

/* INFINITY if the shop has no valid schedule. */
double enumerate_optimum(const MwShop *shop, const MwGoal *goal);
