/* A plan laid over a shop that may have changed since it was made. */
#pragma once

#include "solver/model/schedule.h"

typedef struct {
    /* Of the new shop, and not verified. A new operation starts at MW_NO_TIME; one whose machine
     * is gone keeps its times, on MW_NONE. */
    MwSchedule *places;
    int n_added;         /* operations that the plan does not know */
    int n_dropped;       /* and those that the shop no longer has */
    gboolean is_foreign; /* too little of it fits for this to be the same shop */
} MwOldPlan;

/* Jobs and machines are matched by name. */
MwOldPlan *mw_old_plan_new(const MwShop *shop, const MwPlan *plan);
void mw_old_plan_free(MwOldPlan *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwOldPlan, mw_old_plan_free)

/* From a schedule of an earlier version of the shop, which also tells what was only renamed. */
MwOldPlan *mw_old_plan_from_schedule(const MwShop *shop, const MwSchedule *schedule);

/* Whether their shops have as many machines, jobs and steps, so that one's indices fit the other.
 */
gboolean mw_schedules_correspond(const MwSchedule *a, const MwSchedule *b);

/* Whether an operation that the old plan knows is now on another machine or at another time. */
static inline gboolean mw_has_moved(const MwSlot *old, int machine, MwTime start)
{
    return old->start != MW_NO_TIME && (old->machine != machine || old->start != start);
}
