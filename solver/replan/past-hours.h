/* A calendar holds for all of a plan, so a change of shifts reaches back before "now". These tell
 * what that does to the work that has started in `plan`, whose shop is an earlier version. */
#pragma once

#include "solver/model/analysis.h"

/* Added hours would let an operation end sooner that in fact paused then. Returns a copy of the
 * shop in which those pauses are downtime, or NULL if there are none. */
MwShop *mw_keep_past_pauses(const MwShop *shop, const MwAnalysis *plan, MwTime now);

/* How many operations were worked on in hours that have been taken away. No valid plan can leave
 * them as they were. */
int mw_count_work_in_lost_hours(const MwShop *shop, const MwAnalysis *plan, MwTime now);
