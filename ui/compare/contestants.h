/* Which algorithms a race, an experiment or a tuning starts out with, and their names. */
#pragma once

#include "solver/search/request.h"

/* Up to `count` MwAlgorithms that search, have parameters, and can take the shop and the request's
 * goal: the request's own first. */
GPtrArray *mw_first_contestants(const MwRequest *request, const MwShop *shop, int count);

/* The request with this algorithm, on one thread and for its goal alone. Only the request's own
 * algorithm keeps its parameters. */
MwRequest mw_contestant_request(const MwRequest *request, const MwAlgorithm *algorithm);

/* The algorithm's full name, and the settings that differ from its defaults. */
char *mw_contestant_label(const MwRequest *request);
