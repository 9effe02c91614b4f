/* The plan that a planner would make today, to compare a search's result with. */
#pragma once

#include "solver/search/result.h"

/* Tries every dispatching rule, and returns the result of the best for this goal. Its request's
 * first parameter says which rule that was. Blocks. */
MwResult *mw_baseline(const MwShop *shop, const MwGoal *goal, GError **error);
