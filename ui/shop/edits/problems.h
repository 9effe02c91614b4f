/* What a planner should know about a shop while editing it. */
#pragma once

#include "solver/model/faults.h"

/* MwFaults: first those that keep the shop from being solved, whose count goes to `n_blocking`,
 * and then what is allowed but probably not meant. */
GArray *mw_shop_list_problems(const MwShop *shop, int *n_blocking);
