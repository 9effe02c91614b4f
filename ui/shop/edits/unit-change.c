#include "ui/shop/edits/unit-change.h"

#include "solver/model/calendar.h"
#include "solver/model/limits.h"
#include "ui/shop/edits/names.h"

#include <glib/gi18n.h>

typedef struct {
    int from; /* seconds in a unit */
    int to;
    int n_rounded;
    gboolean is_too_large;
} Conversion;

static void convert(Conversion *conversion, MwTime *time)
{
    if (*time == MW_NO_TIME)
        return;
    MwValue exact = (MwValue)ABS(*time) * conversion->from;
    MwValue ticks = (exact + conversion->to / 2) / conversion->to;
    /* Work of no time holds no machine, so rounding must not make any. */
    if (ticks == 0 && exact > 0)
        ticks = 1;
    conversion->n_rounded += exact % conversion->to != 0;
    conversion->is_too_large |= ticks > MW_MAX_TIME;
    *time = (MwTime)MIN(ticks, MW_MAX_TIME) * (*time < 0 ? -1 : 1);
}

static void convert_job(Conversion *conversion, MwJob *job)
{
    convert(conversion, &job->release);
    convert(conversion, &job->due);
    for (int step = 0; step < mw_job_n_steps(job); step++) {
        MwOperation *operation = mw_job_step(job, step);
        convert(conversion, &operation->pin_start);
        for (int i = 0; i < mw_operation_n_options(operation); i++) {
            convert(conversion, &mw_operation_option(operation, i)->time);
            convert(conversion, &mw_operation_option(operation, i)->time_per_piece);
        }
    }
}

static void convert_machine(Conversion *conversion, MwMachine *machine)
{
    for (guint i = 0; i < machine->setups->len; i++)
        convert(conversion, &g_array_index(machine->setups, MwSetup, i).time);
    for (guint i = 0; i < machine->downtime->len; i++) {
        MwSpan *span = &g_array_index(machine->downtime, MwSpan, i);
        convert(conversion, &span->start);
        convert(conversion, &span->end);
        span->end = MAX(span->end, span->start + 1);
    }
}

static void convert_entry(MwPlanEntry *entry, gpointer conversion)
{
    convert(conversion, &entry->start);
    convert(conversion, &entry->end);
}

gboolean mw_shop_convert_unit(MwShop *shop, MwTimeUnit unit, int *n_rounded, GError **error)
{
    Conversion conversion = {mw_time_unit_seconds(shop->time_unit), mw_time_unit_seconds(unit)};
    shop->time_unit = unit;
    *n_rounded = 0;
    if (conversion.from == 0 || conversion.to == 0)
        return TRUE;

    for (int job = 0; job < mw_shop_n_jobs(shop); job++)
        convert_job(&conversion, mw_shop_edit_job(shop, job));
    for (int machine = 0; machine < mw_shop_n_machines(shop); machine++)
        convert_machine(&conversion, mw_shop_machine(shop, machine));
    for (guint i = 0; i < shop->transfers->len; i++)
        convert(&conversion, &g_array_index(shop->transfers, MwTransfer, i).time);
    *n_rounded = conversion.n_rounded;
    mw_shop_rewrite_plans(shop, convert_entry, &conversion);

    return !conversion.is_too_large ||
           mw_fail(error, MW_ERROR_LIMIT, _("In this unit a time would pass the limit of 10¹²."));
}

void mw_shop_ensure_dates(MwShop *shop, gint64 today)
{
    if (shop->time_unit == MW_UNIT_NONE)
        shop->time_unit = MW_UNIT_MINUTES;
    if (shop->start == MW_NO_TIME) {
        g_autoptr(GDateTime) date = g_date_time_new_from_unix_utc(today);
        int days = 8 - g_date_time_get_day_of_week(date);
        shop->start = today + (gint64)days * MW_SECONDS_PER_DAY;
    }
}
