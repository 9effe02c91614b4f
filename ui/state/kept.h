/* What a shop file keeps beside the shop, so that it reopens as it was left: how the shop was last
 * solved, the "now" line and the last plan. None is an edit, so none passes through the document.
 */
#pragma once

#include "solver/replan/replanner.h"

/* Part of the file format, and so never translated. */
#define MW_LAST_PLAN_NAME "Last plan"

/* All that goes into a file. It holds a reference to each of its parts. */
typedef struct {
    MwShop *shop;
    MwRequest request;
    MwReplanTerms terms;
    MwSchedule *schedule; /* or NULL */
} MwContents;

void mw_contents_clear(MwContents *contents);

/* The shop file, with the schedule as its last plan. Plans under other names stay. */
GBytes *mw_contents_to_bytes(const MwContents *contents);

/* The request that the shop's settings describe. What this release cannot read of them keeps its
 * default, and adds a message to `warnings`. */
MwRequest mw_kept_request(const MwShop *shop, GPtrArray *warnings);

MwReplanTerms mw_kept_terms(const MwShop *shop);

/* The last plan, or NULL. */
const MwPlan *mw_kept_plan(const MwShop *shop);

/* Whether a file would keep the same of both. It does not keep the threads, which depend on the
 * computer. */
gboolean mw_kept_requests_equal(const MwRequest *a, const MwRequest *b);
