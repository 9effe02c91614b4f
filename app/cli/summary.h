/* Shops, schedules and results in a few lines, for people. Scripts read --json. */
#pragma once

#include "solver/search/result.h"

/* Its name, or else `argument`, and its size. */
void mw_print_shop_heading(const MwShop *shop, const char *argument);

/* Each objective that means something for the schedule's shop. */
void mw_print_objectives(const MwSchedule *schedule);

/* How the search went, and its best schedule or its trade-offs. */
void mw_print_result(const MwResult *result);
