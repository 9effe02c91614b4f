/* What working on the chart does to a shop. Each changes a copy that nobody else has seen yet, and
 * which the plan fits. After a failure the copy is to be thrown away. */
#pragma once

#include "solver/model/analysis.h"
#include "solver/model/error.h"

/* Pins, or unpins, the operation at `slot` to its "machine", its "time" or "both"; or in both ways
 * all of its "job", all in its machine's "queue", or "all". Returns how many operations changed. */
int mw_shop_set_pins(MwShop *shop, const MwAnalysis *plan, int slot, const char *what,
                     gboolean pins);

/* The operation's whole time on the machine, whatever the quantity. */
void mw_shop_correct_time(MwShop *shop, int job, int step, int machine, MwTime time);

/* A last job with the route of another, and none of its pinned starts. */
MwJob *mw_shop_add_order(MwShop *shop, int like, const char *name, GError **error);

/* Fails on a name that is empty or taken. */
gboolean mw_shop_keep_plan(MwShop *shop, const MwSchedule *schedule, const char *name,
                           GError **error);

/* With a stand-in for one that has none. */
char *mw_name_of_kept_plan(const MwShop *shop, int index);
