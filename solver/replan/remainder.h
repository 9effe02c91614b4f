/* What is left to plan at some moment, as a shop of its own: work that has started is taken out,
 * and leaves behind later releases, occupied machines and the setups that they stand in. So the
 * search needs no notion of "now", and has less to look at. */
#pragma once

#include "solver/model/schedule.h"

typedef struct {
    MwShop *shop;
    MwSchedule *start; /* the same part of `whole`; not verified, but valid if that is */
    int n_open;        /* operations that are left to plan */
    gboolean is_exact; /* no way of going on was ruled out, so its bounds hold for the whole */

    MwSchedule *whole;
    int *n_fixed; /* by job */
} MwRemainder;

/* Under the goal, the remainder's schedules differ from their wholes by a constant. */
MwRemainder *mw_remainder_new(const MwSchedule *whole, MwTime now, const MwGoal *goal);
void mw_remainder_free(MwRemainder *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwRemainder, mw_remainder_free)

/* A schedule of the remainder with the started work put back, verified against the real shop. */
MwSchedule *mw_remainder_complete(const MwRemainder *self, const MwSchedule *rest, GError **error);
