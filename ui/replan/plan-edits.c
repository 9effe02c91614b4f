#include "ui/replan/plan-edits.h"

#include "ui/shop/edits/names.h"
#include "ui/shop/edits/routes.h"
#include "ui/state/kept.h"

#include <glib/gi18n.h>

static gboolean is_meant(const MwAnalysis *plan, int slot, int selected, const char *what)
{
    if (g_str_equal(what, "job"))
        return plan->steps[slot].job == plan->steps[selected].job;
    if (g_str_equal(what, "queue"))
        return plan->schedule->slots[slot].machine == plan->schedule->slots[selected].machine;
    return slot == selected || g_str_equal(what, "all");
}

int mw_shop_set_pins(MwShop *shop, const MwAnalysis *plan, int slot, const char *what,
                     gboolean pins)
{
    int n_changed = 0;
    for (int i = 0; i < plan->schedule->n_slots; i++) {
        if (!is_meant(plan, i, slot, what))
            continue;
        const MwStepFacts *facts = &plan->steps[i];
        const MwSlot *place = &plan->schedule->slots[i];
        int machine = pins && !g_str_equal(what, "time") ? place->machine : MW_NONE;
        MwTime start = pins && !g_str_equal(what, "machine") ? place->start : MW_NO_TIME;
        MwOperation *operation = mw_job_step(mw_shop_job(shop, facts->job), facts->step);
        if (operation->pin_machine == machine && operation->pin_start == start)
            continue;

        operation = mw_job_step(mw_shop_edit_job(shop, facts->job), facts->step);
        operation->pin_machine = machine;
        operation->pin_start = start;
        n_changed++;
    }
    return n_changed;
}

void mw_shop_correct_time(MwShop *shop, int job, int step, int machine, MwTime time)
{
    MwJob *edited = mw_shop_edit_job(shop, job);
    MwOption *option = (MwOption *)mw_operation_find_option(mw_job_step(edited, step), machine);

    /* The time per piece stays if it can, so that a later change of quantity still counts. */
    MwTime for_pieces = mw_option_duration(option, edited) - option->time;
    if (time < for_pieces)
        option->time_per_piece = for_pieces = 0;
    option->time = time - for_pieces;
}

MwJob *mw_shop_add_order(MwShop *shop, int like, const char *name, GError **error)
{
    /* At the end, it leaves the other jobs their colours. */
    mw_shop_duplicate_job(shop, like);
    g_ptr_array_add(shop->jobs, g_ptr_array_steal_index(shop->jobs, like + 1));
    int last = mw_shop_n_jobs(shop) - 1;
    return mw_part_rename(shop, MW_PART_JOB, last, name, error) ? mw_shop_edit_job(shop, last)
                                                                : NULL;
}

gboolean mw_shop_keep_plan(MwShop *shop, const MwSchedule *schedule, const char *name,
                           GError **error)
{
    g_ptr_array_add(shop->plans, mw_schedule_to_plan(schedule, NULL));
    int last = (int)shop->plans->len - 1;
    if (!mw_shop_rename_plan(shop, last, name, error))
        return FALSE;
    return !g_str_equal(((MwPlan *)shop->plans->pdata[last])->name, MW_LAST_PLAN_NAME) ||
           mw_fail(error, MW_ERROR_INPUT, _("Saving uses the name “%s”, so choose another"),
                   MW_LAST_PLAN_NAME);
}

char *mw_name_of_kept_plan(const MwShop *shop, int index)
{
    const MwPlan *plan = shop->plans->pdata[index];
    return plan->name ? g_strdup(plan->name) : g_strdup_printf(_("Plan %d"), index + 1);
}
