/* What a shop file keeps beside the shop, so that it reopens as it was left: how the shop was last
 * solved, and the last plan. Neither is an edit, so neither passes through the document. */
#pragma once

#include "solver/model/schedule.h"
#include "solver/search/request.h"

/* Part of the file format, and so never translated. */
#define MW_LAST_PLAN_NAME "Last plan"

/* The request that the shop's settings describe. What this release cannot read of them keeps its
 * default, and adds a message to `warnings`. */
MwRequest mw_kept_request(const MwShop *shop, GPtrArray *warnings);

/* The last plan, or NULL. */
const MwPlan *mw_kept_plan(const MwShop *shop);

/* A copy of the shop that keeps this request and, unless it is NULL, this schedule as the last
 * plan. Plans under other names stay. */
MwShop *mw_shop_keeping(const MwShop *shop, const MwRequest *request, const MwSchedule *schedule);

/* Whether a file would keep the same of both. It does not keep the threads, which depend on the
 * computer. */
gboolean mw_kept_requests_equal(const MwRequest *a, const MwRequest *b);
