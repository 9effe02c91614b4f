#include "solver/replan/move.h"

#include "solver/model/error.h"
#include "solver/model/wording.h"
#include "solver/replan/pull.h"

#include <glib/gi18n.h>

typedef struct {
    const MwJob *job;
    const MwOperation *operation;
    int job_index;
    int step;
} Step;

static Step step_of(const MwSchedule *schedule, int slot)
{
    int low = 0;
    for (int high = mw_shop_n_jobs(schedule->shop); high - low > 1;) {
        int middle = low + (high - low) / 2;
        *(schedule->first_slot[middle] <= slot ? &low : &high) = middle;
    }
    const MwJob *job = mw_shop_job(schedule->shop, low);
    int step = slot - schedule->first_slot[low];
    return (Step){job, mw_job_step(job, step), low, step};
}

gboolean mw_check_movable(const MwSchedule *schedule, int slot, MwTime now, GError **error)
{
    Step step = step_of(schedule, slot);
    g_autofree char *name = mw_describe_step(schedule->shop, step.job_index, step.step);
    if (schedule->slots[slot].start < now)
        return mw_fail(error, MW_ERROR_INPUT, _("%s has already started"), name);
    if (step.operation->pin_start != MW_NO_TIME)
        return mw_fail(error, MW_ERROR_INPUT, _("%s is pinned to its time"), name);
    return TRUE;
}

gboolean mw_may_move_to(const MwSchedule *schedule, int slot, int machine)
{
    const MwOperation *operation = step_of(schedule, slot).operation;
    return mw_operation_find_option(operation, machine) &&
           (operation->pin_machine == MW_NONE || operation->pin_machine == machine);
}

MwTime mw_earliest_start(const MwSchedule *schedule, int slot, int machine, MwTime now)
{
    const MwShop *shop = schedule->shop;
    Step step = step_of(schedule, slot);
    if (step.step == 0)
        return MAX(step.job->release, now);
    const MwSlot *before = &schedule->slots[slot - 1];
    MwTime way = mw_shop_transfer_time(shop, mw_shop_machine(shop, before->machine)->cell,
                                       mw_shop_machine(shop, machine)->cell);
    return MAX(before->end + step.job->trips * way, now);
}

static gboolean refuse_for_step_before(const MwSchedule *schedule, int slot, MwTime until,
                                       GError **error)
{
    Step step = step_of(schedule, slot);
    g_autofree char *name = mw_describe_step(schedule->shop, step.job_index, step.step);
    g_autofree char *when = mw_describe_time(schedule->shop, until);
    return mw_fail(error, MW_ERROR_INPUT, _("%s has to wait for step %d, until %s"), name,
                   step.step, when);
}

static gboolean check_place(const MwRefitter *refitter, const MwSchedule *schedule, MwMove move,
                            GError **error)
{
    MwTime now = refitter->now;
    const MwShop *shop = schedule->shop;
    Step step = step_of(schedule, move.slot);
    g_autofree char *name = mw_describe_step(shop, step.job_index, step.step);
    if (!mw_operation_find_option(step.operation, move.machine))
        return mw_fail(error, MW_ERROR_INPUT, _("%s cannot run on %s"), name,
                       mw_shop_machine(shop, move.machine)->name);
    if (!mw_may_move_to(schedule, move.slot, move.machine))
        return mw_fail(error, MW_ERROR_INPUT, _("%s is pinned to %s"), name,
                       mw_shop_machine(shop, step.operation->pin_machine)->name);

    MwTime earliest = mw_soonest_arrival(refitter, schedule, move.slot, move.machine);
    if (move.start >= earliest)
        return TRUE;
    g_autofree char *when = mw_describe_time(shop, earliest);
    if (earliest == now && now > 0)
        return mw_fail(error, MW_ERROR_INPUT, _("Nothing can start before now, %s"), when);
    if (step.step == 0)
        return mw_fail(error, MW_ERROR_INPUT, _("%s is not released until %s"), step.job->name,
                       when);
    return refuse_for_step_before(schedule, move.slot, earliest, error);
}

/* Where the moved operation takes its turn, and which operation it sends behind it, if any. */
static MwTime landing(const MwRefitter *refitter, const MwSchedule *schedule, MwMove move,
                      int *displaced)
{
    MwTime earliest = mw_earliest_start(schedule, move.slot, move.machine, refitter->now);
    gboolean pulls = move.start < earliest;
    const int *job_of = refitter->problem->job_of;
    if (pulls)
        earliest = mw_soonest_arrival(refitter, schedule, move.slot, move.machine);
    for (int slot = 0; slot < schedule->n_slots; slot++) {
        const MwSlot *other = &schedule->slots[slot];
        gboolean comes_along = slot == move.slot || (pulls && job_of[slot] == job_of[move.slot]);
        if (comes_along || other->machine != move.machine || move.start < other->start ||
            move.start >= other->end)
            continue;
        if (move.start - other->start >= other->end - move.start ||
            !mw_check_movable(schedule, slot, refitter->now, NULL))
            return other->end;
        *displaced = slot;
        return MAX(other->start, earliest);
    }
    return move.start;
}

static gboolean keeps_started_work(const MwRefitter *refitter, const MwSchedule *schedule,
                                   GError **error)
{
    for (int slot = 0; slot < schedule->n_slots; slot++) {
        if (schedule->slots[slot].start < refitter->now && !refitter->has_started[slot]) {
            g_autofree char *name = mw_refitter_describe(refitter, slot);
            return mw_fail(error, MW_ERROR_INPUT,
                           _("That would move %s, which has already started"), name);
        }
    }
    return TRUE;
}

static MwSchedule *grant(MwRefitter *refitter, const MwSchedule *schedule, const MwSlot *wishes,
                         int slot, GError **error)
{
    if (mw_refit(refitter, wishes, slot))
        return keeps_started_work(refitter, schedule, error) ? mw_refitter_verify(refitter, error)
                                                             : NULL;
    g_autofree char *name = mw_refitter_describe(refitter, refitter->timetable->missed_pin);
    mw_fail(error, MW_ERROR_INPUT, _("That would push %s off its pin"), name);
    return NULL;
}

static MwValue total_shift(const MwSchedule *before, const MwSchedule *after)
{
    MwValue total = 0;
    for (int slot = 0; slot < before->n_slots; slot++)
        total += ABS(after->slots[slot].start - before->slots[slot].start);
    return total;
}

static gboolean is_gentler(const MwSchedule *before, const MwSchedule *first,
                           const MwSchedule *second)
{
    return total_shift(before, first) < total_shift(before, second) &&
           first->objectives[MW_MAKESPAN] <= second->objectives[MW_MAKESPAN] &&
           first->objectives[MW_TARDINESS] <= second->objectives[MW_TARDINESS];
}

MwSchedule *mw_move(MwRefitter *refitter, const MwSchedule *schedule, MwMove move, GError **error)
{
    if (!mw_check_movable(schedule, move.slot, refitter->now, error) ||
        !check_place(refitter, schedule, move, error))
        return NULL;

    g_autofree MwSlot *wishes = g_memdup2(schedule->slots, schedule->n_slots * sizeof(MwSlot));
    int displaced = MW_NONE;
    MwTime start = landing(refitter, schedule, move, &displaced);
    wishes[move.slot] = (MwSlot){move.machine, start};
    if (displaced != MW_NONE)
        wishes[displaced].start = start;
    mw_pull_earlier_steps(refitter, schedule, move.slot, wishes);

    g_autoptr(MwSchedule) pushed = grant(refitter, schedule, wishes, move.slot, error);
    if (!pushed)
        return NULL;

    /* Work that cannot give way may have kept the earlier steps from coming forward. */
    MwTime earliest = mw_earliest_start(schedule, move.slot, move.machine, refitter->now);
    if (start < earliest &&
        mw_earliest_start(pushed, move.slot, move.machine, refitter->now) >= earliest) {
        refuse_for_step_before(schedule, move.slot, earliest, error);
        return NULL;
    }

    /* The job's later steps may find free room, in place of pushing their way through the shop. */
    int end = schedule->first_slot[step_of(schedule, move.slot).job_index + 1];
    int next = move.slot + 1;
    for (; next < end && pushed->slots[next].start != schedule->slots[next].start; next++)
        wishes[next].start = MW_NO_TIME;
    g_autoptr(MwSchedule) slipped =
        next > move.slot + 1 ? grant(refitter, schedule, wishes, move.slot, NULL) : NULL;
    return slipped && is_gentler(schedule, slipped, pushed) ? g_steal_pointer(&slipped)
                                                            : g_steal_pointer(&pushed);
}
