/* Makes an old plan valid for its changed shop, moving no more than it must, and without a search
 * unless pins call for one. */
#pragma once

#include "solver/replan/old-plan.h"

/* What started before `now` keeps its machine and start if it can, and nothing else starts before
 * then; pass 0 if nothing has started. New operations take what room is left. Fails on a shop with
 * faults, and on a pin that cannot hold. */
MwSchedule *mw_repair(const MwOldPlan *old, MwTime now, GError **error);

/* What the repair did, in whole sentences; NULL if the plan fitted as it was. */
char *mw_describe_repair(const MwOldPlan *old, const MwSchedule *repaired, MwTime now);
