#include "solver/replan/past-hours.h"

#include "solver/model/calendar.h"
#include "solver/model/open-hours.h"

/* With another start or unit, the same times mean other hours. */
static gboolean share_a_past(const MwShop *shop, const MwShop *old, MwTime now)
{
    return now > 0 && mw_shop_has_dates(shop) && shop->start == old->start &&
           shop->time_unit == old->time_unit;
}

/* The old shop's machine in the new shop, or MW_NONE. */
static int follow_machine(const MwShop *shop, const MwShop *old, int machine)
{
    const char *name = mw_shop_machine(old, machine)->name;
    if (machine < mw_shop_n_machines(shop) &&
        g_str_equal(mw_shop_machine(shop, machine)->name, name))
        return machine;

    int found = mw_shop_find_machine(shop, name);
    gboolean was_renamed = found == MW_NONE && mw_shop_n_machines(shop) == mw_shop_n_machines(old);
    return was_renamed ? machine : found;
}

/* The hours before `now` in which a machine works in one shop, but is off shift in the other. */
static GArray *extra_hours(const MwShop *shop, int machine, const MwShop *other, int its_twin,
                           MwTime now)
{
    MwSpan past = {0, MIN(now, mw_shop_calendar_limit(shop))};
    g_autoptr(GArray) working = mw_machine_working_spans(shop, machine, past);
    g_autoptr(GArray) open =
        mw_calendar_open_spans(other, mw_shop_machine(other, its_twin)->calendar, past);
    return mw_spans_subtract(working, open);
}

/* The parts of the hours that lie within one of the machine's operations. */
static GArray *hours_within_work(const GArray *hours, const MwMachineFacts *machine)
{
    g_autoptr(GArray) work = g_array_new(FALSE, FALSE, sizeof(MwSpan));
    for (int i = 0; i < machine->n_queued; i++) {
        MwSpan span = {machine->queued[i].start, machine->queued[i].end};
        g_array_append_val(work, span);
    }
    g_autoptr(GArray) outside = mw_spans_subtract(hours, work);
    return mw_spans_subtract(hours, outside);
}

MwShop *mw_keep_past_pauses(const MwShop *shop, const MwAnalysis *plan, MwTime now)
{
    if (!share_a_past(shop, plan->shop, now))
        return NULL;

    MwShop *kept = NULL;
    for (int old = 0; old < mw_shop_n_machines(plan->shop); old++) {
        int machine = follow_machine(shop, plan->shop, old);
        if (machine == MW_NONE)
            continue;
        g_autoptr(GArray) gained = extra_hours(shop, machine, plan->shop, old, now);
        g_autoptr(GArray) pauses = hours_within_work(gained, &plan->machines[old]);
        if (pauses->len == 0)
            continue;
        kept = kept ? kept : mw_shop_copy(shop);
        g_array_append_vals(mw_shop_machine(kept, machine)->downtime, pauses->data, pauses->len);
    }
    return kept;
}

int mw_count_work_in_lost_hours(const MwShop *shop, const MwAnalysis *plan, MwTime now)
{
    if (!share_a_past(shop, plan->shop, now))
        return 0;

    int count = 0;
    for (int old = 0; old < mw_shop_n_machines(plan->shop); old++) {
        int machine = follow_machine(shop, plan->shop, old);
        if (machine == MW_NONE)
            continue;
        g_autoptr(GArray) lost = extra_hours(plan->shop, old, shop, machine, now);
        const MwMachineFacts *facts = &plan->machines[old];
        for (int i = 0; i < facts->n_queued && facts->queued[i].start < now; i++) {
            MwSpan work = {facts->queued[i].setup_start, facts->queued[i].end};
            count += mw_spans_within(lost, work) > 0;
        }
    }
    return count;
}
