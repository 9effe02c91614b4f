/* Pinned starts that no schedule can hold, as far as that shows without a search. */
#include "solver/model/fault-list.h"

#include "solver/model/calendar.h"
#include "solver/model/wording.h"

#include <glib/gi18n.h>

#define NEVER G_MAXINT64

/* A pinned operation that has only one machine to run on. */
typedef struct {
    int machine;
    MwSpan span;
    int job;
    int step;
} Pin;

typedef struct {
    GArray *faults;
    const MwShop *shop;
    GPtrArray *working; /* by machine, its spans up to the last pin */
    MwTime *shortest;   /* by machine, the least time that any step could hold it for */
    GArray *pins;
} Check;

static MwTime last_pinned_start(const MwShop *shop)
{
    MwTime last = MW_NO_TIME;
    for (int i = 0; i < mw_shop_n_jobs(shop); i++) {
        const MwJob *job = mw_shop_job(shop, i);
        for (int step = 0; step < mw_job_n_steps(job); step++)
            last = MAX(last, mw_job_step(job, step)->pin_start);
    }
    return last;
}

/* When the job could reach the machine, given how soon each option of the step before can end. */
static MwTime earliest_arrival(const MwShop *shop, const MwJob *job, int step, int machine,
                               const MwTime *ends_before)
{
    if (step == 0)
        return job->release;
    const MwOperation *before = mw_job_step(job, step - 1);
    MwTime arrival = NEVER;
    for (int i = 0; i < mw_operation_n_options(before); i++) {
        int from = mw_shop_machine(shop, mw_operation_option(before, i)->machine)->cell;
        MwTime way = mw_shop_transfer_time(shop, from, mw_shop_machine(shop, machine)->cell);
        if (ends_before[i] != NEVER)
            arrival = MIN(arrival, ends_before[i] + job->trips * way);
    }
    return arrival;
}

static void report_missed_pin(Check *check, int job, int step, gboolean arrives)
{
    MwTime start = mw_job_step(mw_shop_job(check->shop, job), step)->pin_start;
    g_autofree char *when = mw_describe_time(check->shop, start);
    mw_add_fault(check->faults, check->shop, mw_in_step(job, step),
                 arrives ? _("it is pinned to %s, when its machine does not work")
                         : _("it is pinned to %s, before its job can be there"),
                 when);
}

/* Fills `ends` with how soon each option could end if the job had the shop to itself. */
static gboolean follow_step(Check *check, int index, int step, const MwTime *ends_before,
                            MwTime *ends)
{
    const MwJob *job = mw_shop_job(check->shop, index);
    const MwOperation *operation = mw_job_step(job, step);
    gboolean pinned = operation->pin_start != MW_NO_TIME;
    gboolean arrives = FALSE;
    int n_possible = 0;
    Pin pin = {.job = index, .step = step};
    for (int i = 0; i < mw_operation_n_options(operation); i++) {
        int machine = mw_operation_option(operation, i)->machine;
        MwTime work = mw_option_duration(mw_operation_option(operation, i), job);
        MwTime ready = earliest_arrival(check->shop, job, step, machine, ends_before);
        if (work > 0)
            check->shortest[machine] = MIN(check->shortest[machine], work);
        ends[i] = NEVER;
        if ((operation->pin_machine != MW_NONE && operation->pin_machine != machine) ||
            (pinned && ready > operation->pin_start))
            continue;
        arrives = TRUE;
        ready = MAX(ready, operation->pin_start);
        MwSpan span = work > 0 ? mw_spans_fit(check->working->pdata[machine], ready, work)
                               : (MwSpan){ready, ready};
        if (pinned && span.start != operation->pin_start)
            continue;
        ends[i] = span.end;
        pin.machine = machine;
        pin.span = span;
        n_possible++;
    }
    if (pinned && n_possible == 0)
        report_missed_pin(check, index, step, arrives);
    if (pinned && n_possible == 1 && pin.span.end > pin.span.start)
        g_array_append_val(check->pins, pin);
    return n_possible > 0;
}

static void follow_route(Check *check, int index)
{
    const MwJob *job = mw_shop_job(check->shop, index);
    g_autofree MwTime *ends_before = NULL;
    for (int step = 0; step < mw_job_n_steps(job); step++) {
        MwTime *ends = g_new(MwTime, mw_operation_n_options(mw_job_step(job, step)));
        gboolean possible = follow_step(check, index, step, ends_before, ends);
        g_free(ends_before);
        ends_before = ends;
        if (!possible)
            return;
    }
}

static int compare_pins(gconstpointer a, gconstpointer b)
{
    const Pin *first = a;
    const Pin *second = b;
    if (first->machine != second->machine)
        return first->machine - second->machine;
    return (first->span.start > second->span.start) - (first->span.start < second->span.start);
}

static const MwOperation *operation_of(const Check *check, const Pin *pin)
{
    return pin ? mw_job_step(mw_shop_job(check->shop, pin->job), pin->step) : NULL;
}

static void check_room(Check *check, const Pin *before, const Pin *pin)
{
    const MwShop *shop = check->shop;
    const MwMachine *machine = mw_shop_machine(shop, pin->machine);
    MwFault place = mw_in_step(pin->job, pin->step);
    MwSpan gap = {before ? before->span.end : 0, pin->span.start};
    g_autofree char *other = before ? mw_describe_step(shop, before->job, before->step) : NULL;
    if (gap.end < gap.start) {
        mw_add_fault(check->faults, shop, place, _("its pin clashes with that of %s on %s"), other,
                     machine->name);
        return;
    }
    /* A step in between could make a long setup unnecessary. */
    MwTime room = mw_spans_cover(check->working->pdata[pin->machine], gap);
    if (room >= check->shortest[pin->machine] ||
        room >=
            mw_machine_setup_time(machine, operation_of(check, before), operation_of(check, pin)))
        return;
    if (before)
        mw_add_fault(check->faults, shop, place,
                     _("its pin leaves no room for the setup after %s on %s"), other,
                     machine->name);
    else
        mw_add_fault(check->faults, shop, place, _("its pin leaves no room for its setup on %s"),
                     machine->name);
}

void mw_find_pin_faults(GArray *faults, const MwShop *shop)
{
    MwTime last = last_pinned_start(shop);
    if (last == MW_NO_TIME)
        return;
    g_autoptr(GPtrArray) working = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    g_autofree MwTime *shortest = g_new(MwTime, mw_shop_n_machines(shop));
    for (int machine = 0; machine < mw_shop_n_machines(shop); machine++) {
        g_ptr_array_add(working, mw_machine_working_spans(shop, machine, (MwSpan){0, last + 1}));
        shortest[machine] = NEVER;
    }
    g_autoptr(GArray) pins = g_array_new(FALSE, FALSE, sizeof(Pin));
    Check check = {faults, shop, working, shortest, pins};
    for (int job = 0; job < mw_shop_n_jobs(shop); job++)
        follow_route(&check, job);

    g_array_sort(pins, compare_pins);
    for (guint i = 0; i < pins->len; i++) {
        const Pin *pin = &g_array_index(pins, Pin, i);
        gboolean follows = i > 0 && pin[-1].machine == pin->machine;
        check_room(&check, follows ? &pin[-1] : NULL, pin);
    }
}
