#include "solver/replan/causes.h"

#include "solver/model/calendar.h"
#include "solver/model/open-hours.h"

#define NEVER G_MAXINT64

typedef struct {
    MwExplanation *explanation;
    const MwAnalysis *analysis;
    GPtrArray *working; /* by machine: its spans up to the explained end, or NULL until needed */
    MwTime *waits;      /* by machine */
} Inquiry;

static const GArray *working_spans(const Inquiry *inquiry, int machine)
{
    gpointer *spans = &inquiry->working->pdata[machine];
    if (!*spans)
        *spans = mw_machine_working_spans(inquiry->analysis->shop, machine,
                                          (MwSpan){0, inquiry->explanation->end});
    return *spans;
}

static void free_spans(gpointer spans)
{
    if (spans)
        g_array_unref(spans);
}

static void add(const Inquiry *inquiry, MwCause cause)
{
    if (cause.duration == 0)
        return;
    g_array_append_val(inquiry->explanation->causes, cause);
    inquiry->explanation->totals[cause.kind] += cause.duration;
    if (cause.kind == MW_CAUSE_BEHIND || cause.kind == MW_CAUSE_SETUP ||
        cause.kind == MW_CAUSE_DOWNTIME)
        inquiry->waits[inquiry->analysis->schedule->slots[cause.slot].machine] += cause.duration;
}

/* Adds the machine's working time from `*since` up to `until`, and moves `*since` there. */
static void add_working(const Inquiry *inquiry, MwCauseKind kind, int slot, int other,
                        MwTime *since, MwTime until)
{
    if (until <= *since)
        return;
    const GArray *spans = working_spans(inquiry, inquiry->analysis->schedule->slots[slot].machine);
    MwSpan span = {*since, until};
    add(inquiry, (MwCause){kind, slot, other, span, mw_spans_within(spans, span)});
    *since = until;
}

static void add_breaks(const Inquiry *inquiry, int slot, MwSpan span)
{
    const MwShop *shop = inquiry->analysis->shop;
    int machine = inquiry->analysis->schedule->slots[slot].machine;
    g_autoptr(GArray) shifts =
        mw_calendar_open_spans(shop, mw_shop_machine(shop, machine)->calendar, span);
    MwTime on_shift = mw_spans_within(shifts, span);
    MwTime working = mw_spans_within(working_spans(inquiry, machine), span);
    add(inquiry, (MwCause){MW_CAUSE_SHIFT, slot, MW_NONE, span, span.end - span.start - on_shift});
    add(inquiry, (MwCause){MW_CAUSE_DOWNTIME, slot, MW_NONE, span, on_shift - working});
}

static void explain_step(const Inquiry *inquiry, int slot, MwTime ready)
{
    const MwAnalysis *analysis = inquiry->analysis;
    const MwSlot *times = &analysis->schedule->slots[slot];
    MwTime transfer = analysis->steps[slot].transfer;
    MwTime since = ready + transfer;
    add(inquiry, (MwCause){MW_CAUSE_TRANSFER, slot, MW_NONE, {ready, since}, transfer});

    int place = mw_analysis_place_in_queue(analysis, slot);
    if (place == MW_NONE) {
        add(inquiry,
            (MwCause){MW_CAUSE_HELD, slot, MW_NONE, {since, times->start}, times->start - since});
        return;
    }

    add_breaks(inquiry, slot, (MwSpan){since, times->end});
    const MwQueued *queue = analysis->machines[times->machine].queued;
    int first = place;
    while (first > 0 && queue[first - 1].end > since)
        first--;
    for (const MwQueued *next = &queue[first]; next <= &queue[place]; next++) {
        gboolean is_own = next->slot == slot;
        add_working(inquiry, MW_CAUSE_HELD, slot, MW_NONE, &since, next->setup_start);
        add_working(inquiry, MW_CAUSE_SETUP, slot, next->slot, &since, next->start);
        add_working(inquiry, is_own ? MW_CAUSE_WORK : MW_CAUSE_BEHIND, slot,
                    is_own ? MW_NONE : next->slot, &since, next->end);
    }
}

/* How soon the job could end this option, given how soon it could end those of the step before. */
static MwTime soonest_end(const Inquiry *inquiry, const MwJob *job, int step,
                          const MwOption *option, const MwTime *ends_before)
{
    const MwShop *shop = inquiry->analysis->shop;
    const MwOperation *operation = mw_job_step(job, step);
    MwTime ready = step == 0 ? job->release : NEVER;
    for (int i = 0; step > 0 && i < mw_operation_n_options(operation - 1); i++) {
        int from = mw_shop_machine(shop, mw_operation_option(operation - 1, i)->machine)->cell;
        MwTime way =
            mw_shop_transfer_time(shop, from, mw_shop_machine(shop, option->machine)->cell);
        if (ends_before[i] != NEVER)
            ready = MIN(ready, ends_before[i] + job->trips * way);
    }
    if (ready == NEVER ||
        (operation->pin_machine != MW_NONE && operation->pin_machine != option->machine))
        return NEVER;
    ready = MAX(ready, operation->pin_start);
    MwTime work = mw_option_duration(option, job);
    return work == 0 ? ready
                     : mw_spans_fit(working_spans(inquiry, option->machine), ready, work).end;
}

static MwTime end_alone(const Inquiry *inquiry, const MwJob *job, int last_step)
{
    g_autofree MwTime *ends_before = NULL;
    MwTime soonest = NEVER;
    for (int step = 0; step <= last_step; step++) {
        const MwOperation *operation = mw_job_step(job, step);
        MwTime *ends = g_new(MwTime, mw_operation_n_options(operation));
        soonest = NEVER;
        for (int i = 0; i < mw_operation_n_options(operation); i++) {
            ends[i] =
                soonest_end(inquiry, job, step, mw_operation_option(operation, i), ends_before);
            soonest = MIN(soonest, ends[i]);
        }
        g_free(ends_before);
        ends_before = ends;
    }
    return soonest;
}

MwExplanation *mw_explain(const MwAnalysis *analysis, int slot)
{
    const MwSchedule *schedule = analysis->schedule;
    int n_machines = mw_shop_n_machines(analysis->shop);
    MwExplanation *self = g_new0(MwExplanation, 1);
    self->job = analysis->steps[slot].job;
    const MwJob *job = mw_shop_job(analysis->shop, self->job);
    self->release = job->release;
    self->end = schedule->slots[slot].end;
    self->causes = g_array_new(FALSE, FALSE, sizeof(MwCause));

    g_autoptr(GPtrArray) working = g_ptr_array_new_with_free_func(free_spans);
    g_autofree MwTime *waits = g_new0(MwTime, n_machines);
    g_ptr_array_set_size(working, n_machines);
    Inquiry inquiry = {self, analysis, working, waits};
    int first = schedule->first_slot[self->job];
    for (int i = first; i <= slot; i++)
        explain_step(&inquiry, i, i == first ? job->release : schedule->slots[i - 1].end);

    self->end_alone = end_alone(&inquiry, job, slot - first);
    self->bottleneck = MW_NONE;
    for (int machine = 0; machine < n_machines; machine++) {
        if (waits[machine] > self->bottleneck_wait) {
            self->bottleneck = machine;
            self->bottleneck_wait = waits[machine];
        }
    }
    return self;
}

void mw_explanation_free(MwExplanation *self)
{
    g_array_unref(self->causes);
    g_free(self);
}
