#include "solver/model/analysis.h"

#include "solver/model/open-hours.h"

#include <stdlib.h>

static const MwOperation *operation_of(const MwAnalysis *self, int slot)
{
    const MwStepFacts *facts = &self->steps[slot];
    return mw_job_step(mw_shop_job(self->shop, facts->job), facts->step);
}

static MwTime transfer_between(const MwShop *shop, const MwSlot *from, const MwSlot *to)
{
    return mw_shop_transfer_time(shop, mw_shop_machine(shop, from->machine)->cell,
                                 mw_shop_machine(shop, to->machine)->cell);
}

static void analyse_job(MwAnalysis *self, int index)
{
    const MwJob *job = mw_shop_job(self->shop, index);
    MwJobFacts *facts = &self->jobs[index];
    MwTime under_way = 0;
    facts->start = facts->finish = job->release;

    for (int step = 0; step < mw_job_n_steps(job); step++) {
        const MwSlot *slot = mw_schedule_slot(self->schedule, index, step);
        const MwOption *option = mw_operation_find_option(mw_job_step(job, step), slot->machine);
        MwStepFacts *step_facts = &self->steps[slot - self->schedule->slots];
        *step_facts = (MwStepFacts){
            .job = index,
            .step = step,
            .working = mw_option_duration(option, job),
            .setup_start = slot->start,
            .transfer = step > 0 ? transfer_between(self->shop, slot - 1, slot) * job->trips : 0,
        };
        if (step == 0)
            facts->start = slot->start;
        facts->finish = slot->end;
        facts->working += step_facts->working;
        under_way += step_facts->transfer;
        self->longest_transfer = MAX(self->longest_transfer, step_facts->transfer);
    }

    facts->waiting = facts->finish - job->release - facts->working - under_way;
    self->makespan = MAX(self->makespan, facts->finish);
    if (job->due != MW_NO_TIME) {
        facts->late_by = MAX(facts->finish - job->due, 0);
        self->n_due++;
        self->n_late += facts->late_by > 0;
    }
}

static int compare_queued(const void *first, const void *second)
{
    const MwQueued *a = first;
    const MwQueued *b = second;
    if ((a->end == a->start) != (b->end == b->start))
        return a->end == a->start ? 1 : -1;
    if (a->start != b->start)
        return a->start < b->start ? -1 : 1;
    return a->slot - b->slot;
}

static void build_queues(MwAnalysis *self)
{
    const MwSchedule *schedule = self->schedule;
    int n_machines = mw_shop_n_machines(self->shop);
    for (int slot = 0; slot < schedule->n_slots; slot++) {
        MwMachineFacts *machine = &self->machines[schedule->slots[slot].machine];
        if (self->steps[slot].working > 0)
            machine->n_queued++;
        else
            machine->n_instants++;
    }

    g_autofree int *next_place = g_new(int, n_machines);
    for (int index = 0, place = 0; index < n_machines; index++) {
        MwMachineFacts *machine = &self->machines[index];
        next_place[index] = place;
        machine->queue = self->queues + place;
        machine->queued = self->queued + place;
        machine->instants = machine->queue + machine->n_queued;
        place += machine->n_queued + machine->n_instants;
    }

    MwQueued *queued = self->queued;
    for (int slot = 0; slot < schedule->n_slots; slot++) {
        const MwSlot *times = &schedule->slots[slot];
        queued[next_place[times->machine]++] =
            (MwQueued){times->start, times->start, times->end, slot, self->steps[slot].job};
    }
    for (int index = 0, first = 0; index < n_machines; first = next_place[index++])
        qsort(queued + first, next_place[index] - first, sizeof(MwQueued), compare_queued);
    for (int place = 0; place < schedule->n_slots; place++)
        self->queues[place] = queued[place].slot;
}

static void analyse_machine(MwAnalysis *self, int index, const GArray *open)
{
    const MwMachine *machine = mw_shop_machine(self->shop, index);
    MwMachineFacts *facts = &self->machines[index];
    const MwOperation *before = NULL;

    for (int place = 0; place < facts->n_queued; place++) {
        MwStepFacts *step = &self->steps[facts->queue[place]];
        facts->working += step->working;
        if (machine->setups->len == 0)
            continue;

        const MwOperation *operation = operation_of(self, facts->queue[place]);
        step->setup = mw_machine_setup_time(machine, before, operation);
        step->setup_start = mw_spans_count_back(open, step->setup_start, step->setup);
        self->queued[facts->queued - self->queued + place].setup_start = step->setup_start;
        facts->setup += step->setup;
        before = operation;
    }

    MwTime available = mw_spans_within(open, (MwSpan){0, self->makespan});
    facts->idle = available - facts->working - facts->setup;
    facts->busy = available > 0 ? (double)(available - facts->idle) / (double)available : 0;
    self->has_setups |= facts->setup > 0;
}

static void sum_up_machines(MwAnalysis *self)
{
    double busy = 0;
    double idle = 0;
    double highest_share = 0;
    self->bottleneck = MW_NONE;

    for (int index = 0; index < mw_shop_n_machines(self->shop); index++) {
        const MwMachineFacts *machine = &self->machines[index];
        busy += (double)(machine->working + machine->setup);
        idle += (double)machine->idle;
        if (machine->busy > highest_share) {
            highest_share = machine->busy;
            self->bottleneck = index;
        }
    }
    self->busy = busy > 0 ? busy / (busy + idle) : 0;
}

int mw_analysis_place_in_queue(const MwAnalysis *self, int slot)
{
    if (self->steps[slot].working == 0)
        return MW_NONE;

    const MwSlot *slots = self->schedule->slots;
    const MwMachineFacts *machine = &self->machines[slots[slot].machine];
    int low = 0;
    int high = machine->n_queued - 1;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (slots[machine->queue[middle]].start < slots[slot].start)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* The operation that this one follows with no working time lost, or MW_NONE: then it waited for
 * its release or a pin, or on purpose. Of two, it is the one that held it up longer. */
static int waited_for(const MwAnalysis *self, const GPtrArray *open_hours, int slot)
{
    const MwSlot *slots = self->schedule->slots;
    const MwStepFacts *step = &self->steps[slot];
    const GArray *open = open_hours->pdata[slots[slot].machine];
    int cause = MW_NONE;
    MwTime held_until = -1;

    if (step->step > 0) {
        MwTime arrival = slots[slot - 1].end + step->transfer;
        if (mw_spans_within(open, (MwSpan){arrival, slots[slot].start}) == 0) {
            cause = slot - 1;
            held_until = arrival;
        }
    }

    int place = mw_analysis_place_in_queue(self, slot);
    if (place > 0) {
        int before = self->machines[slots[slot].machine].queue[place - 1];
        if (mw_spans_within(open, (MwSpan){slots[before].end, step->setup_start}) == 0 &&
            slots[before].end + step->setup >= held_until)
            cause = before;
    }
    return cause;
}

static void trace_critical_path(MwAnalysis *self, const GPtrArray *open_hours)
{
    int slot = self->schedule->n_slots - 1;
    while (slot >= 0 && self->schedule->slots[slot].end != self->makespan)
        slot--;

    GArray *path = g_array_new(FALSE, FALSE, sizeof(int));
    for (; slot != MW_NONE; slot = waited_for(self, open_hours, slot)) {
        self->steps[slot].is_critical = TRUE;
        g_array_append_val(path, slot);
    }

    self->n_critical = (int)path->len;
    self->critical_path = g_new(int, path->len);
    for (guint place = 0; place < path->len; place++)
        self->critical_path[place] = g_array_index(path, int, path->len - 1 - place);
    g_array_unref(path);
}

MwAnalysis *mw_analysis_new(const MwSchedule *schedule)
{
    const MwShop *shop = schedule->shop;
    MwAnalysis *self = g_atomic_rc_box_new0(MwAnalysis);
    self->schedule = mw_schedule_ref(schedule);
    self->shop = shop;
    self->steps = g_new(MwStepFacts, schedule->n_slots);
    self->jobs = g_new0(MwJobFacts, mw_shop_n_jobs(shop));
    self->machines = g_new0(MwMachineFacts, mw_shop_n_machines(shop));
    self->queues = g_new(int, schedule->n_slots + 1);
    self->queued = g_new0(MwQueued, schedule->n_slots + 1);

    for (int job = 0; job < mw_shop_n_jobs(shop); job++)
        analyse_job(self, job);
    build_queues(self);

    g_autoptr(GPtrArray) open_hours = mw_open_hours_new(shop, self->makespan);
    for (int machine = 0; machine < mw_shop_n_machines(shop); machine++)
        analyse_machine(self, machine, open_hours->pdata[machine]);
    sum_up_machines(self);
    trace_critical_path(self, open_hours);
    return self;
}

MwAnalysis *mw_analysis_ref(const MwAnalysis *analysis)
{
    return g_atomic_rc_box_acquire((MwAnalysis *)analysis);
}

static void clear_analysis(gpointer data)
{
    MwAnalysis *self = data;
    mw_schedule_unref(self->schedule);
    g_free(self->steps);
    g_free(self->jobs);
    g_free(self->machines);
    g_free(self->critical_path);
    g_free(self->queues);
    g_free(self->queued);
}

void mw_analysis_unref(MwAnalysis *analysis)
{
    g_atomic_rc_box_release_full(analysis, clear_analysis);
}

void mw_analysis_set(MwAnalysis **variable, const MwAnalysis *analysis)
{
    MwAnalysis *old = *variable;
    *variable = analysis ? mw_analysis_ref(analysis) : NULL;
    g_clear_pointer(&old, mw_analysis_unref);
}
