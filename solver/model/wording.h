/* Times and figures as people say them, in the user's language and locale. Never for files. */
#pragma once

#include "solver/model/objective.h"

/* "1,234.5", with at most three decimals. */
char *mw_describe_number(double number);

/* One of decimal.h's exact spellings, with the locale's decimal mark in place of the point. */
MwNumberText mw_with_local_mark(MwNumberText number);

/* "setups, shifts": the items, up to a NULL, with the language's comma between them. */
char *mw_describe_list(const char *const *items);

/* "2 h 30 min" if the shop has a time unit, else the bare number. */
char *mw_describe_duration(const MwShop *shop, MwTime duration);

/* "Tue 2 Mar 14:30" if the shop has dates, else as a duration from time 0. */
char *mw_describe_time(const MwShop *shop, MwTime time);

/* An objective's value, given in the shop's unit: a duration or a count. */
char *mw_describe_objective(const MwShop *shop, MwObjective objective, double value);

/* "Bracket, step 2". */
char *mw_describe_step(const MwShop *shop, int job, int step);
