#include "solver/replan/difference.h"

#include "solver/model/wording.h"

#include <glib/gi18n.h>

int mw_count_moved(const MwOldPlan *old, const MwSchedule *schedule)
{
    int count = 0;
    for (int i = 0; i < schedule->n_slots; i++)
        count += mw_has_moved(&old->places->slots[i], schedule->slots[i].machine,
                              schedule->slots[i].start);
    return count;
}

static void compare_job(MwDifference *self, const MwOldPlan *old, const MwSchedule *schedule,
                        int job)
{
    MwJobChange change = {MW_JOB_NEW, job, MW_NO_TIME, MW_NO_TIME};
    for (int slot = schedule->first_slot[job]; slot < schedule->first_slot[job + 1]; slot++) {
        change.old_finish = MAX(change.old_finish, old->places->slots[slot].end);
        change.finish = schedule->slots[slot].end;
    }
    if (change.finish == MW_NO_TIME)
        return;

    MwTime due = mw_shop_job(schedule->shop, job)->due;
    if (change.old_finish != MW_NO_TIME) {
        if (due == MW_NO_TIME || (change.old_finish > due) == (change.finish > due))
            return;
        change.kind = change.finish > due ? MW_JOB_NOW_LATE : MW_JOB_NOW_PUNCTUAL;
    }
    g_array_append_val(self->jobs, change);
}

static int compare_kinds(gconstpointer a, gconstpointer b)
{
    return (int)((const MwJobChange *)a)->kind - (int)((const MwJobChange *)b)->kind;
}

MwDifference *mw_difference_new(const MwOldPlan *old, const MwSchedule *schedule)
{
    MwDifference *self = g_new0(MwDifference, 1);
    self->n_moved = mw_count_moved(old, schedule);
    for (int i = 0; i < schedule->n_slots; i++) {
        const MwSlot *before = &old->places->slots[i];
        self->n_rerouted +=
            before->start != MW_NO_TIME && before->machine != schedule->slots[i].machine;
    }
    self->jobs = g_array_new(FALSE, FALSE, sizeof(MwJobChange));
    for (int job = 0; job < mw_shop_n_jobs(schedule->shop); job++)
        compare_job(self, old, schedule, job);
    g_array_sort(self->jobs, compare_kinds);
    return self;
}

void mw_difference_free(MwDifference *self)
{
    g_array_unref(self->jobs);
    g_free(self);
}

char *mw_describe_moved(int n_moved, int n_operations)
{
    return g_strdup_printf(
        ngettext("%d of %d operation moved", "%d of %d operations moved", n_operations), n_moved,
        n_operations);
}

char *mw_describe_job_change(const MwShop *shop, const MwJobChange *change)
{
    const MwJob *job = mw_shop_job(shop, change->job);
    gboolean is_late = job->due != MW_NO_TIME && change->finish > job->due;
    g_autofree char *finish = mw_describe_time(shop, change->finish);
    g_autofree char *late = is_late ? mw_describe_duration(shop, change->finish - job->due) : NULL;
    if (change->kind == MW_JOB_NOW_PUNCTUAL)
        return g_strdup_printf(_("%s is now on time, and finishes %s."), job->name, finish);
    if (change->kind == MW_JOB_NOW_LATE)
        return g_strdup_printf(_("%s is now late by %s, and finishes %s."), job->name, late,
                               finish);
    if (is_late)
        return g_strdup_printf(_("%s is new, and finishes %s, late by %s."), job->name, finish,
                               late);
    return g_strdup_printf(_("%s is new, and finishes %s."), job->name, finish);
}
