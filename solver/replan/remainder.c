#include "solver/replan/remainder.h"

#include "solver/model/verify.h"

#include <string.h>

/* The last fixed operation that holds a machine. */
typedef struct {
    MwTime end;
    const MwOperation *operation;
} Occupant;

static void find_occupants(const MwRemainder *self, Occupant *occupants)
{
    const MwShop *shop = self->whole->shop;
    for (int job = 0; job < mw_shop_n_jobs(shop); job++) {
        for (int step = 0; step < self->n_fixed[job]; step++) {
            const MwSlot *slot = mw_schedule_slot(self->whole, job, step);
            if (slot->end > slot->start && slot->end > occupants[slot->machine].end)
                occupants[slot->machine] =
                    (Occupant){slot->end, mw_job_step(mw_shop_job(shop, job), step)};
        }
    }
}

/* With one job order, a job that has begun has its place on every machine, and so has any job
 * ahead of it. Returns whether it fixed more. */
static gboolean fix_whole_jobs(MwRemainder *self, const Occupant *occupants)
{
    gboolean has_grown = FALSE;
    for (int job = 0; job < mw_shop_n_jobs(self->whole->shop); job++) {
        int n_steps = mw_job_n_steps(mw_shop_job(self->whole->shop, job));
        for (int step = self->n_fixed[job]; step < n_steps; step++) {
            const MwSlot *slot = mw_schedule_slot(self->whole, job, step);
            if (self->n_fixed[job] > 0 ||
                (slot->end > slot->start && slot->start < occupants[slot->machine].end)) {
                self->n_fixed[job] = n_steps;
                has_grown = TRUE;
            }
        }
    }
    return has_grown;
}

/* The machine begins where its occupant ends, and in its family. */
static void occupy(MwMachine *machine, Occupant occupant, MwTime now)
{
    if (!occupant.operation)
        return;
    MwSpan taken = {0, occupant.end};
    if (occupant.end > now || machine->setups->len > 0)
        g_array_append_val(machine->downtime, taken);

    for (guint i = machine->setups->len; i-- > 0;) {
        if (!g_array_index(machine->setups, MwSetup, i).from)
            g_array_remove_index(machine->setups, i);
    }
    for (guint i = machine->setups->len; i-- > 0;) {
        MwSetup setup = g_array_index(machine->setups, MwSetup, i);
        if (g_strcmp0(setup.from, occupant.operation->family) == 0)
            mw_machine_add_setup(machine, NULL, setup.to, setup.time);
    }
}

static MwTime way_to(const MwShop *shop, const MwJob *job, int from, int to)
{
    return job->trips * mw_shop_transfer_time(shop, mw_shop_machine(shop, from)->cell,
                                              mw_shop_machine(shop, to)->cell);
}

/* When the job leaves its last machine, such that it reaches no next one before `now`. That can
 * be later than the truth, but never too late for the machine that it is planned on. */
static MwTime departure(MwRemainder *self, MwJob *job, const MwSlot *last, MwTime now)
{
    const MwShop *shop = self->whole->shop;
    MwOperation *next = mw_job_step(job, 0);
    if (next->pin_start != MW_NO_TIME)
        return last->end;

    MwTime leaves = last->end;
    for (int i = 0; i < mw_operation_n_options(next); i++)
        leaves = MAX(leaves,
                     now - way_to(shop, job, last->machine, mw_operation_option(next, i)->machine));
    MwTime planned_way = way_to(shop, job, last->machine, last[1].machine);
    self->is_exact &= leaves == last->end || mw_operation_n_options(next) == 1;
    if (leaves + planned_way <= last[1].start)
        return leaves;
    next->pin_machine = last[1].machine;
    return MAX(last->end, now - planned_way);
}

static gboolean is_under_way(const MwShop *shop, const MwJob *job, const MwSlot *last, MwTime now)
{
    const MwOperation *next = mw_job_step(job, 0);
    for (int i = 0; i < mw_operation_n_options(next); i++) {
        MwTime way = way_to(shop, job, last->machine, mw_operation_option(next, i)->machine);
        if (way > 0 && last->end + way > now)
            return TRUE;
    }
    return FALSE;
}

/* Where it matters in which cell a job stands, or when a finished one ended, a first step of no
 * time stands for the fixed ones. */
static void cut_job(MwRemainder *self, int index, MwTime now, gboolean counts_moves)
{
    MwJob *job = mw_shop_edit_job(self->shop, index);
    int n_fixed = self->n_fixed[index];
    job->release = MAX(job->release, now);
    if (n_fixed == 0)
        return;

    const MwSlot *last = mw_schedule_slot(self->whole, index, n_fixed - 1);
    g_array_remove_range(job->operations, 0, n_fixed);
    if (mw_job_n_steps(job) == 0) {
        job->release = last->end;
        job->earliness_weight = 0;
    } else if (counts_moves || is_under_way(self->shop, job, last, now)) {
        job->release = departure(self, job, last, now);
    } else {
        job->release = MAX(last->end, now);
        return;
    }
    MwOperation *added = mw_job_add_operation(job);
    mw_operation_add_option(added, last->machine, 0);
    MwOperation marker = *added;
    memmove(mw_job_step(job, 0) + 1, mw_job_step(job, 0),
            (mw_job_n_steps(job) - 1) * sizeof marker);
    *mw_job_step(job, 0) = marker;
}

static int count_open_steps(const MwRemainder *self, int job)
{
    return mw_job_n_steps(mw_shop_job(self->whole->shop, job)) - self->n_fixed[job];
}

/* The open steps are each job's last, in both schedules. */
static void copy_open_steps(const MwRemainder *self, MwSchedule *to, const MwSchedule *from)
{
    for (int job = 0; job < mw_shop_n_jobs(self->shop); job++) {
        for (int back = count_open_steps(self, job); back > 0; back--)
            to->slots[to->first_slot[job + 1] - back] =
                from->slots[from->first_slot[job + 1] - back];
    }
}

static void make_start(MwRemainder *self)
{
    self->start = mw_schedule_new(self->shop);
    for (int index = 0; index < mw_shop_n_jobs(self->shop); index++) {
        const MwJob *job = mw_shop_job(self->shop, index);
        self->n_open += count_open_steps(self, index);
        if (mw_job_n_steps(job) > count_open_steps(self, index))
            *mw_schedule_slot(self->start, index, 0) = (MwSlot){
                mw_operation_option(mw_job_step(job, 0), 0)->machine, job->release, job->release};
    }
    copy_open_steps(self, self->start, self->whole);
}

MwRemainder *mw_remainder_new(const MwSchedule *whole, MwTime now, const MwGoal *goal)
{
    const MwShop *shop = whole->shop;
    MwRemainder *self = g_new0(MwRemainder, 1);
    self->whole = mw_schedule_ref(whole);
    self->shop = mw_shop_copy(shop);
    self->n_fixed = g_new0(int, mw_shop_n_jobs(shop));
    self->is_exact = !shop->permutation || now == 0;
    for (int job = 0; job < mw_shop_n_jobs(shop); job++) {
        for (int slot = whole->first_slot[job]; slot < whole->first_slot[job + 1]; slot++)
            self->n_fixed[job] += whole->slots[slot].start < now;
    }

    g_autofree Occupant *occupants = g_new0(Occupant, mw_shop_n_machines(shop));
    do
        find_occupants(self, occupants);
    while (shop->permutation && fix_whole_jobs(self, occupants));
    for (int machine = 0; machine < mw_shop_n_machines(shop); machine++)
        occupy(mw_shop_machine(self->shop, machine), occupants[machine], now);

    gboolean counts_moves = goal->weights[MW_MOVES] > 0 || goal->weights[MW_TRANSFER_TIME] > 0;
    for (int job = 0; job < mw_shop_n_jobs(shop) && now > 0; job++)
        cut_job(self, job, now, counts_moves);
    make_start(self);
    return self;
}

void mw_remainder_free(MwRemainder *self)
{
    mw_schedule_unref(self->start);
    mw_schedule_unref(self->whole);
    mw_shop_unref(self->shop);
    g_free(self->n_fixed);
    g_free(self);
}

MwSchedule *mw_remainder_complete(const MwRemainder *self, const MwSchedule *rest, GError **error)
{
    g_autoptr(MwSchedule) schedule = mw_schedule_new(self->whole->shop);
    memcpy(schedule->slots, self->whole->slots, schedule->n_slots * sizeof(MwSlot));
    copy_open_steps(self, schedule, rest);
    return mw_verify(schedule, error) ? g_steal_pointer(&schedule) : NULL;
}
