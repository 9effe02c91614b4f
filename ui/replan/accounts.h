/* Explanations and differences in words. An account is Pango markup, with a tab between the columns
 * of a line; users' text in it is escaped. */
#pragma once

#include "solver/replan/causes.h"
#include "solver/replan/difference.h"

typedef struct {
    char *summary;
    char *particulars;
} MwAccount;

void mw_account_clear(MwAccount *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MwAccount, mw_account_clear)

/* Of the explanation of `slot`; with NULL, of the shop's bottleneck and its late jobs, each a link
 * whose address is the job's index. */
MwAccount mw_account_of_delay(const MwAnalysis *plan, int slot, const MwExplanation *why);

/* `old` is `before` laid over the plan's shop. */
MwAccount mw_account_of_changes(const MwAnalysis *before, const char *before_name,
                                const MwOldPlan *old, const MwAnalysis *plan);

/* One line of plain text: where the operation lands, and what that does to the goal. */
char *mw_describe_effect(const MwSchedule *before, const MwSchedule *after, int slot,
                         const MwGoal *goal);
