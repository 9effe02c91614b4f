/* Shops that are too large, or whose times could overflow. */
#include "solver/model/fault-list.h"

#include "solver/model/calendar.h"
#include "solver/model/limits.h"

#include <glib/gi18n.h>

static MwTime longest_transfer(const MwShop *shop)
{
    MwTime longest = 0;
    for (guint i = 0; i < shop->transfers->len; i++)
        longest = MAX(longest, g_array_index(shop->transfers, MwTransfer, i).time);
    return longest;
}

static MwTime longest_setup(const MwMachine *machine)
{
    MwTime longest = 0;
    for (guint i = 0; i < machine->setups->len; i++)
        longest = MAX(longest, g_array_index(machine->setups, MwSetup, i).time);
    return longest;
}

/* Every step at its slowest, one after the other, from the last moment that the shop names. Also
 * adds up, in `load`, the work that each machine may be given. */
static MwValue all_times_together(const MwShop *shop, MwValue *load)
{
    MwTime last_moment = 0;
    g_autofree MwTime *setup = g_new(MwTime, mw_shop_n_machines(shop));
    for (int i = 0; i < mw_shop_n_machines(shop); i++) {
        const MwMachine *machine = mw_shop_machine(shop, i);
        setup[i] = longest_setup(machine);
        for (guint k = 0; k < machine->downtime->len; k++)
            last_moment = MAX(last_moment, g_array_index(machine->downtime, MwSpan, k).end);
    }
    MwTime transfer = longest_transfer(shop);
    MwValue total = 0;
    for (int i = 0; i < mw_shop_n_jobs(shop); i++) {
        const MwJob *job = mw_shop_job(shop, i);
        last_moment = MAX(last_moment, MAX(job->release, job->due));
        for (int step = 0; step < mw_job_n_steps(job); step++) {
            const MwOperation *operation = mw_job_step(job, step);
            MwTime slowest = 0;
            for (int k = 0; k < mw_operation_n_options(operation); k++) {
                const MwOption *option = mw_operation_option(operation, k);
                MwTime work = mw_option_duration(option, job) + setup[option->machine];
                load[option->machine] += work;
                slowest = MAX(slowest, work);
            }
            total += slowest + (step > 0 ? (MwValue)job->trips * transfer : 0);
            last_moment = MAX(last_moment, operation->pin_start);
        }
    }
    return total + last_moment;
}

/* The share of an ordinary week in which the calendar is open. */
static double open_share(const MwShop *shop, int calendar)
{
    MwTime far = 2 * mw_shop_calendar_limit(shop);
    MwSpan week = {far, far + mw_shop_time_at(shop, shop->start + 7 * MW_SECONDS_PER_DAY)};
    g_autoptr(GArray) open = mw_calendar_open_spans(shop, calendar, week);
    return (double)mw_spans_cover(open, week) / (double)(week.end - week.start);
}

void mw_find_limit_faults(GArray *faults, const MwShop *shop)
{
    MwFault place = MW_IN_SHOP;
    place.code = MW_ERROR_LIMIT;
    if (mw_shop_count_operations(shop) > MW_MAX_OPERATIONS) {
        mw_add_fault(faults, shop, place, _("The shop is past the limit of %d operations"),
                     MW_MAX_OPERATIONS);
        return;
    }
    g_autofree MwValue *load = g_new0(MwValue, mw_shop_n_machines(shop));
    MwValue total = all_times_together(shop, load);
    if (total > MW_MAX_TIME) {
        mw_add_fault(faults, shop, place,
                     _("All times together are past the limit of 10^12 units"));
        return;
    }
    for (int machine = 0; machine < mw_shop_n_machines(shop); machine++) {
        int calendar = mw_shop_machine(shop, machine)->calendar;
        if (calendar == MW_NONE)
            continue;
        MwTime limit = mw_shop_calendar_limit(shop);
        if (total > limit) {
            mw_add_fault(faults, shop, place,
                         _("All times together are past the limit of %d years for a shop with a "
                           "calendar"),
                         MW_MAX_CALENDAR_YEARS);
            return;
        }
        MwFault at_machine = place;
        at_machine.machine = machine;
        if ((double)load[machine] > open_share(shop, calendar) * (double)limit)
            mw_add_fault(faults, shop, at_machine,
                         _("in its shifts, its work could run past the limit of %d years"),
                         MW_MAX_CALENDAR_YEARS);
    }
}
