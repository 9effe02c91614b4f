#include "tests/search/enumeration.h"

#include "solver/model/calendar.h"
#include "solver/model/verify.h"

#include <math.h>

#define MOST 8
#define HORIZON (20000 * MW_ONE)

typedef struct {
    const MwOperation *operation;
    MwTime end;
} Last;

typedef struct {
    const MwShop *shop;
    const MwGoal *goal;
    MwSchedule *schedule;
    GArray *working[MOST];
    Last last_on[MOST];
    int steps_done[MOST];
    double best;
} Enumeration;

static void extend(Enumeration *state, int n_placed, MwTime latest_start);

static MwSpan earliest_fit(const Enumeration *state, const MwOperation *operation, int machine,
                           MwTime ready, MwTime work)
{
    if (work == 0)
        return (MwSpan){ready, ready};
    Last last = state->last_on[machine];
    MwTime setup =
        mw_machine_setup_time(mw_shop_machine(state->shop, machine), last.operation, operation);
    MwTime free = setup > 0 ? mw_spans_fit(state->working[machine], last.end, setup).end : last.end;
    return mw_spans_fit(state->working[machine], MAX(free, ready), work);
}

/* Waiting can only pay for a last step that would end early. Operations are placed in the order of
 * their starts, which loses no schedule and spares most repeats. */
static void try_option(Enumeration *state, int index, const MwOption *option, int n_placed,
                       MwTime latest_start)
{
    const MwShop *shop = state->shop;
    const MwJob *job = mw_shop_job(shop, index);
    int step = state->steps_done[index];
    const MwOperation *operation = mw_job_step(job, step);
    MwSlot *slot = mw_schedule_slot(state->schedule, index, step);
    MwTime work = mw_option_duration(option, job);
    MwTime ready = job->release;
    if (step > 0)
        ready = slot[-1].end + job->trips * mw_shop_transfer_time(
                                                shop, mw_shop_machine(shop, slot[-1].machine)->cell,
                                                mw_shop_machine(shop, option->machine)->cell);
    gboolean may_wait = state->goal->weights[MW_EARLINESS] > 0 && step == mw_job_n_steps(job) - 1;
    Last before = state->last_on[option->machine];
    MwSpan span = {MAX(ready, operation->pin_start) - MW_ONE, 0};
    do {
        span = earliest_fit(state, operation, option->machine, span.start + MW_ONE, work);
        if (span.start < latest_start)
            continue;
        *slot = (MwSlot){option->machine, span.start, span.end};
        if (work > 0)
            state->last_on[option->machine] = (Last){operation, span.end};
        state->steps_done[index]++;
        extend(state, n_placed + 1, span.start);
        state->steps_done[index]--;
        state->last_on[option->machine] = before;
    } while (may_wait && span.end < job->due);
}

static void extend(Enumeration *state, int n_placed, MwTime latest_start)
{
    if (n_placed == state->schedule->n_slots && mw_verify(state->schedule, NULL))
        state->best = MIN(state->best, mw_goal_value(state->goal, state->schedule->objectives));
    for (int index = 0; index < mw_shop_n_jobs(state->shop); index++) {
        const MwJob *job = mw_shop_job(state->shop, index);
        if (state->steps_done[index] == mw_job_n_steps(job))
            continue;
        const MwOperation *operation = mw_job_step(job, state->steps_done[index]);
        for (int i = 0; i < mw_operation_n_options(operation); i++)
            try_option(state, index, mw_operation_option(operation, i), n_placed, latest_start);
    }
}

double enumerate_optimum(const MwShop *shop, const MwGoal *goal)
{
    g_assert_cmpint(MAX(mw_shop_n_jobs(shop), mw_shop_n_machines(shop)), <=, MOST);
    g_autoptr(MwSchedule) schedule = mw_schedule_new(shop);
    Enumeration state = {.shop = shop, .goal = goal, .schedule = schedule, .best = INFINITY};
    for (int machine = 0; machine < mw_shop_n_machines(shop); machine++)
        state.working[machine] = mw_machine_working_spans(shop, machine, (MwSpan){0, HORIZON});
    extend(&state, 0, 0);
    for (int machine = 0; machine < mw_shop_n_machines(shop); machine++)
        g_array_unref(state.working[machine]);
    return state.best;
}
