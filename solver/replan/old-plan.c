#include "solver/replan/old-plan.h"

#include "solver/model/limits.h"

#include <string.h>

/* The shares of a plan, as one in so many, below which it is taken for another shop's. */
#define FEWEST_SHARED 10
#define FEWEST_FITTING 2
#define FEWEST_UNCHANGED 4

/* A plan's entry, with indices of the new shop for its names. */
typedef struct {
    int job;
    int step;
    MwSlot slot;
} Entry;

typedef struct {
    int shared;    /* entries that have an operation in the shop */
    int judged;    /* of those, the ones whose machine is still there */
    int fitting;   /* whose machine can do the operation */
    int unchanged; /* and could do it in the planned time */
} Likeness;

typedef const char *(*NameOf)(const MwShop *shop, int index);

static const char *job_name(const MwShop *shop, int job)
{
    return mw_shop_job(shop, job)->name;
}

static const char *machine_name(const MwShop *shop, int machine)
{
    return mw_shop_machine(shop, machine)->name;
}

/* It holds each index plus one, so that a missing name comes out as MW_NONE. */
static GHashTable *index_names(const MwShop *shop, NameOf name_of, int count)
{
    GHashTable *names = g_hash_table_new(g_str_hash, g_str_equal);
    for (int i = 0; i < count; i++)
        g_hash_table_insert(names, (gpointer)name_of(shop, i), GINT_TO_POINTER(i + 1));
    return names;
}

static int look_up(GHashTable *names, const char *name)
{
    return GPOINTER_TO_INT(g_hash_table_lookup(names, name)) - 1;
}

static int compare_entries(gconstpointer a, gconstpointer b)
{
    const Entry *first = a;
    const Entry *second = b;
    if (first->job != second->job)
        return first->job - second->job;
    return (first->step > second->step) - (first->step < second->step);
}

static void judge(Likeness *likeness, const MwShop *shop, const MwJob *job, int step, MwSlot slot)
{
    likeness->shared++;
    if (slot.machine == MW_NONE)
        return;
    likeness->judged++;
    const MwOption *option = mw_operation_find_option(mw_job_step(job, step), slot.machine);
    if (!option)
        return;
    const MwMachine *machine = mw_shop_machine(shop, slot.machine);
    gboolean may_pause = machine->calendar != MW_NONE || machine->downtime->len > 0;
    MwTime spare = slot.end - slot.start - mw_option_duration(option, job);
    likeness->fitting++;
    likeness->unchanged += spare == 0 || (spare > 0 && may_pause);
}

/* A step that was put in or taken out renumbers those after it. So where the two routes differ in
 * length, the longer skips what the machines show to have no partner. */
static void match_route(MwSchedule *places, const Entry *entries, int n_entries, Likeness *likeness)
{
    const MwJob *job = mw_shop_job(places->shop, entries->job);
    int n_steps = mw_job_n_steps(job);
    gboolean has_holes = entries[n_entries - 1].step != n_entries - 1;
    for (int step = 0, next = 0; step < n_steps && next < n_entries;) {
        MwSlot slot = entries[next].slot;
        gboolean fits = mw_operation_find_option(mw_job_step(job, step), slot.machine) != NULL;
        int surplus = (n_steps - step) - (n_entries - next);
        int lead = has_holes ? entries[next].step - step : (fits ? 0 : surplus);
        if (lead == 0) {
            *mw_schedule_slot(places, entries->job, step) = slot;
            judge(likeness, places->shop, job, step, slot);
        }
        step += lead >= 0;
        next += lead <= 0;
    }
}

static gboolean is_foreign(const MwOldPlan *self, Likeness likeness)
{
    gboolean has_other_operations = self->n_added > 0 || self->n_dropped > 0;
    return likeness.fitting == 0 ||
           likeness.shared * FEWEST_SHARED < MIN(self->n_added, self->n_dropped) ||
           likeness.fitting * FEWEST_FITTING < likeness.judged ||
           (has_other_operations && likeness.unchanged * FEWEST_UNCHANGED < likeness.fitting);
}

static MwOldPlan *match(const MwShop *shop, GArray *entries)
{
    MwOldPlan *self = g_new0(MwOldPlan, 1);
    self->places = mw_schedule_new(shop);
    for (int i = 0; i < self->places->n_slots; i++)
        self->places->slots[i] = (MwSlot){MW_NONE, MW_NO_TIME, MW_NO_TIME};

    Likeness likeness = {0};
    g_array_sort(entries, compare_entries);
    const Entry *all = (const Entry *)entries->data;
    for (guint first = 0, end = 0; first < entries->len; first = end) {
        while (end < entries->len && all[end].job == all[first].job)
            end++;
        if (all[first].job != MW_NONE)
            match_route(self->places, &all[first], (int)(end - first), &likeness);
    }
    self->n_added = self->places->n_slots - likeness.shared;
    self->n_dropped = (int)entries->len - likeness.shared;
    self->is_foreign = is_foreign(self, likeness);
    return self;
}

MwOldPlan *mw_old_plan_new(const MwShop *shop, const MwPlan *plan)
{
    g_autoptr(GHashTable) jobs = index_names(shop, job_name, mw_shop_n_jobs(shop));
    g_autoptr(GHashTable) machines = index_names(shop, machine_name, mw_shop_n_machines(shop));
    g_autoptr(GArray) entries = g_array_new(FALSE, FALSE, sizeof(Entry));
    for (guint i = 0; i < plan->entries->len; i++) {
        const MwPlanEntry *named = &g_array_index(plan->entries, MwPlanEntry, i);
        Entry entry = {mw_plan_look_up(jobs, named->job),
                       named->step - 1,
                       {mw_plan_look_up(machines, named->machine),
                        CLAMP(named->start, 0, MW_MAX_TIME), CLAMP(named->end, 0, MW_MAX_TIME)}};
        g_array_append_val(entries, entry);
    }
    return match(shop, entries);
}

/* By old index, the new one. A name that is gone, with an unknown one in its place, was changed. */
static int *follow_names(const MwShop *old, int n_old, const MwShop *new, int n_new, NameOf name_of)
{
    g_autoptr(GHashTable) old_names = index_names(old, name_of, n_old);
    g_autoptr(GHashTable) new_names = index_names(new, name_of, n_new);
    int *indices = g_new(int, (guint)n_old);
    for (int i = 0; i < n_old; i++) {
        indices[i] = look_up(new_names, name_of(old, i));
        if (indices[i] == MW_NONE && n_old == n_new &&
            look_up(old_names, name_of(new, i)) == MW_NONE)
            indices[i] = i;
    }
    return indices;
}

MwOldPlan *mw_old_plan_from_schedule(const MwShop *shop, const MwSchedule *schedule)
{
    const MwShop *old = schedule->shop;
    g_autofree int *jobs =
        follow_names(old, mw_shop_n_jobs(old), shop, mw_shop_n_jobs(shop), job_name);
    g_autofree int *machines =
        follow_names(old, mw_shop_n_machines(old), shop, mw_shop_n_machines(shop), machine_name);
    g_autoptr(GArray) entries = g_array_sized_new(FALSE, FALSE, sizeof(Entry), schedule->n_slots);
    for (int job = 0; job < mw_shop_n_jobs(old); job++) {
        for (int step = 0; step < mw_job_n_steps(mw_shop_job(old, job)); step++) {
            Entry entry = {jobs[job], step, *mw_schedule_slot(schedule, job, step)};
            entry.slot.machine = machines[entry.slot.machine];
            g_array_append_val(entries, entry);
        }
    }
    return match(shop, entries);
}

gboolean mw_schedules_correspond(const MwSchedule *a, const MwSchedule *b)
{
    int n_jobs = mw_shop_n_jobs(a->shop);
    return n_jobs == mw_shop_n_jobs(b->shop) &&
           mw_shop_n_machines(a->shop) == mw_shop_n_machines(b->shop) &&
           memcmp(a->first_slot, b->first_slot, (n_jobs + 1) * sizeof(int)) == 0;
}

void mw_old_plan_free(MwOldPlan *self)
{
    mw_schedule_unref(self->places);
    g_free(self);
}
