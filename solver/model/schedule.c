#include "solver/model/schedule.h"

#include "solver/model/error.h"
#include "solver/model/verify.h"

#include <glib/gi18n.h>

MwSchedule *mw_schedule_new(const MwShop *shop)
{
    MwSchedule *schedule = g_atomic_rc_box_new0(MwSchedule);
    schedule->shop = mw_shop_ref(shop);
    schedule->first_slot = g_new0(int, mw_shop_n_jobs(shop) + 1);
    for (int job = 0; job < mw_shop_n_jobs(shop); job++) {
        schedule->n_slots += mw_job_n_steps(mw_shop_job(shop, job));
        schedule->first_slot[job + 1] = schedule->n_slots;
    }
    schedule->slots = g_new(MwSlot, schedule->n_slots);
    for (int i = 0; i < schedule->n_slots; i++)
        schedule->slots[i] = (MwSlot){.machine = MW_NONE};
    return schedule;
}

MwSchedule *mw_schedule_ref(const MwSchedule *schedule)
{
    return g_atomic_rc_box_acquire((MwSchedule *)schedule);
}

static void clear_schedule(gpointer data)
{
    MwSchedule *schedule = data;
    mw_shop_unref(schedule->shop);
    g_free(schedule->slots);
    g_free(schedule->first_slot);
}

void mw_schedule_unref(MwSchedule *schedule)
{
    g_atomic_rc_box_release_full(schedule, clear_schedule);
}

static gboolean place_entry(MwSchedule *schedule, const MwPlanEntry *entry, int job, int machine,
                            GError **error)
{
    if (job == MW_NONE)
        return mw_fail(error, MW_ERROR_INPUT, _("The shop has no job “%s”"), entry->job);
    if (machine == MW_NONE)
        return mw_fail(error, MW_ERROR_INPUT, _("The shop has no machine “%s”"), entry->machine);
    if (entry->step < 1 || entry->step > mw_job_n_steps(mw_shop_job(schedule->shop, job)))
        return mw_fail(error, MW_ERROR_INPUT, _("%s has no step %d"), entry->job, entry->step);
    MwSlot *slot = mw_schedule_slot(schedule, job, entry->step - 1);
    if (slot->machine != MW_NONE)
        return mw_fail(error, MW_ERROR_INPUT, _("%s, step %d is scheduled twice"), entry->job,
                       entry->step);
    *slot = (MwSlot){machine, entry->start, entry->end};
    return TRUE;
}

MwSchedule *mw_schedule_from_plan(const MwShop *shop, const MwPlan *plan, GError **error)
{
    g_autoptr(GHashTable) jobs = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) machines = g_hash_table_new(g_str_hash, g_str_equal);
    for (int i = 0; i < mw_shop_n_jobs(shop); i++)
        g_hash_table_insert(jobs, mw_shop_job(shop, i)->name, GINT_TO_POINTER(i + 1));
    for (int i = 0; i < mw_shop_n_machines(shop); i++)
        g_hash_table_insert(machines, mw_shop_machine(shop, i)->name, GINT_TO_POINTER(i + 1));

    g_autoptr(MwSchedule) schedule = mw_schedule_new(shop);
    for (guint i = 0; i < plan->entries->len; i++) {
        const MwPlanEntry *entry = &g_array_index(plan->entries, MwPlanEntry, i);
        if (!place_entry(schedule, entry, mw_plan_look_up(jobs, entry->job),
                         mw_plan_look_up(machines, entry->machine), error))
            return NULL;
    }
    return mw_verify(schedule, error) ? g_steal_pointer(&schedule) : NULL;
}

MwPlan *mw_schedule_to_plan(const MwSchedule *schedule, const char *name)
{
    const MwShop *shop = schedule->shop;
    MwPlan *plan = mw_plan_new(name);
    for (int job = 0; job < mw_shop_n_jobs(shop); job++) {
        for (int step = 0; step < mw_job_n_steps(mw_shop_job(shop, job)); step++) {
            const MwSlot *slot = mw_schedule_slot(schedule, job, step);
            mw_plan_add(plan, (MwPlanEntry){mw_shop_job(shop, job)->name, step + 1,
                                            mw_shop_machine(shop, slot->machine)->name, slot->start,
                                            slot->end});
        }
    }
    return plan;
}

MwSchedule *mw_schedule_carry_over(const MwSchedule *schedule, const MwShop *shop)
{
    MwSchedule *copy = mw_schedule_new(shop);
    for (int i = 0; i < copy->n_slots; i++)
        copy->slots[i] = schedule->slots[i];
    memcpy(copy->objectives, schedule->objectives, sizeof copy->objectives);
    return copy;
}

gboolean mw_schedules_coincide(const MwSchedule *a, const MwSchedule *b)
{
    if (a->n_slots != b->n_slots)
        return FALSE;
    for (int i = 0; a != b && i < a->n_slots; i++) {
        if (a->slots[i].machine != b->slots[i].machine || a->slots[i].start != b->slots[i].start)
            return FALSE;
    }
    return TRUE;
}
