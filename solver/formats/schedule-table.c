#include "solver/formats/schedule-table.h"

#include "solver/formats/delimited-writer.h"
#include "solver/model/error.h"

#include <glib/gi18n.h>

static GString *write_rows(const MwSchedule *schedule, char separator)
{
    const MwShop *shop = schedule->shop;
    GString *out = g_string_new("Job,Step,Machine,Start,End\n");
    g_strdelimit(out->str, ",", separator);
    for (int j = 0; j < mw_shop_n_jobs(shop); j++) {
        for (int step = 0; step < mw_job_n_steps(mw_shop_job(shop, j)); step++) {
            const MwSlot *slot = mw_schedule_slot(schedule, j, step);
            mw_delimited_append_text(out, mw_shop_job(shop, j)->name);
            g_string_append_printf(out, "%c%d%c", separator, step + 1, separator);
            mw_delimited_append_text(out, mw_shop_machine(shop, slot->machine)->name);
            g_string_append_printf(out, "%c%s%c%s\n", separator, mw_decimal_text(slot->start).text,
                                   separator, mw_decimal_text(slot->end).text);
        }
    }
    return out;
}

GBytes *mw_schedule_to_csv(const MwSchedule *schedule)
{
    return g_string_free_to_bytes(write_rows(schedule, ','));
}

char *mw_schedule_to_text(const MwSchedule *schedule)
{
    return g_string_free(write_rows(schedule, '\t'), FALSE);
}

GBytes *mw_schedule_to_xlsx(const MwSchedule *schedule, GError **error)
{
    mw_fail(error, MW_ERROR_UNSUPPORTED, _("Workbooks cannot be written yet."));
    return NULL;
}
