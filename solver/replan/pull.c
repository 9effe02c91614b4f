#include "solver/replan/pull.h"

static gboolean is_fixed(const MwRefitter *refitter, const MwSchedule *schedule, int slot)
{
    return schedule->slots[slot].start < refitter->now ||
           refitter->problem->pin[slot] != MW_NO_TIME;
}

static const MwTimeline *timeline_of(const MwRefitter *refitter, const MwSlot *place)
{
    return refitter->problem->machines[place->machine].timeline;
}

static MwTime work_of(const MwRefitter *refitter, const MwSlot *place)
{
    const MwTimeline *timeline = timeline_of(refitter, place);
    return mw_timeline_worked(timeline, place->end) - mw_timeline_worked(timeline, place->start);
}

static MwTime soonest_end(const MwRefitter *refitter, const MwSlot *place, MwTime ready)
{
    const MwTimeline *timeline = timeline_of(refitter, place);
    MwTime work = work_of(refitter, place);
    return work == 0 ? ready
                     : mw_timeline_end(timeline, mw_timeline_worked(timeline, ready) + work);
}

static MwTime latest_start(const MwRefitter *refitter, const MwSlot *place, MwTime deadline)
{
    const MwTimeline *timeline = timeline_of(refitter, place);
    MwTime work = work_of(refitter, place);
    MwTime worked = mw_timeline_worked(timeline, MAX(deadline, 0));
    return work == 0 ? deadline : mw_timeline_start(timeline, MAX(worked - work, 0));
}

MwTime mw_soonest_arrival(const MwRefitter *refitter, const MwSchedule *schedule, int slot,
                          int machine)
{
    const MwProblemJob *job = mw_problem_job_of(refitter->problem, slot);
    MwTime ready = MAX(job->release, refitter->now);
    for (int step = job->first_operation; step < slot; step++) {
        const MwSlot *place = &schedule->slots[step];
        int next = step + 1 == slot ? machine : schedule->slots[step + 1].machine;
        MwTime end =
            is_fixed(refitter, schedule, step) ? place->end : soonest_end(refitter, place, ready);
        ready = MAX(end + mw_problem_transfer(refitter->problem, job, place->machine, next),
                    refitter->now);
    }
    return ready;
}

/* The operation of another job that holds the step's machine at that time, or MW_NONE. */
static int find_holder(const MwRefitter *refitter, const MwSchedule *schedule, int step,
                       MwTime time)
{
    const int *job_of = refitter->problem->job_of;
    for (int slot = 0; slot < schedule->n_slots; slot++) {
        const MwSlot *other = &schedule->slots[slot];
        if (other->machine == schedule->slots[step].machine && job_of[slot] != job_of[step] &&
            other->start <= time && time < other->end)
            return slot;
    }
    return MW_NONE;
}

void mw_pull_earlier_steps(const MwRefitter *refitter, const MwSchedule *schedule, int slot,
                           MwSlot *wishes)
{
    const MwProblemJob *job = mw_problem_job_of(refitter->problem, slot);
    for (int step = slot - 1; step >= job->first_operation; step--) {
        const MwSlot *place = &schedule->slots[step];
        const MwSlot *next = &wishes[step + 1];
        MwTime deadline = next->start - mw_problem_transfer(refitter->problem, job, place->machine,
                                                            next->machine);
        if (place->end <= deadline || is_fixed(refitter, schedule, step))
            return;

        MwTime soonest = mw_soonest_arrival(refitter, schedule, step, place->machine);
        MwTime start = MAX(latest_start(refitter, place, deadline), soonest);
        int holder =
            place->end > place->start ? find_holder(refitter, schedule, step, start) : MW_NONE;
        if (holder != MW_NONE && !is_fixed(refitter, schedule, holder)) {
            start = MAX(schedule->slots[holder].start, soonest);
            wishes[holder].start = start + 1; /* a tick is enough to lose its turn */
        }
        wishes[step].start = start;
    }
}
