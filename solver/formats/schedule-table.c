#include "solver/formats/schedule-table.h"

#include "solver/formats/dates.h"
#include "solver/formats/table-writer.h"
#include "solver/model/analysis.h"
#include "solver/model/calendar.h"

#include <glib/gi18n.h>
#include <math.h>

typedef struct {
    MwTableWriter *writer;
    const MwAnalysis *analysis;
    const MwShop *shop;
    gboolean is_translated; /* scripts rely on the headings of a CSV file */
    gboolean has_dates;
} Tables;

static void put_heading(const Tables *tables, const char *text, MwTimeUnit unit)
{
    mw_table_put_heading(tables->writer, tables->is_translated ? _(text) : text, unit);
}

static void put_time_heading(const Tables *tables, const char *text)
{
    put_heading(tables, text, tables->has_dates ? MW_UNIT_NONE : tables->shop->time_unit);
}

/* To the second, which is as fine as anyone on the floor reads it. */
static void put_time(const Tables *tables, MwTime time)
{
    gint64 moment = 0;
    if (!tables->has_dates || time == MW_NO_TIME)
        mw_table_put_decimal(tables->writer, time);
    else if (mw_shop_moment(tables->shop, time, &moment))
        mw_table_put_moment(tables->writer, mw_round_divide(moment, 1000) * 1000);
    else
        mw_table_put_text(tables->writer, NULL);
}

static void put_operation(const Tables *tables, int index)
{
    MwTableWriter *writer = tables->writer;
    const MwStepFacts *facts = &tables->analysis->steps[index];
    const MwSlot *slot = &tables->analysis->schedule->slots[index];
    const MwJob *job = mw_shop_job(tables->shop, facts->job);
    mw_table_put_text(writer, job->name);
    mw_table_put_decimal(writer, (facts->step + 1) * MW_ONE);
    mw_table_put_text(writer, mw_job_step(job, facts->step)->name);
    mw_table_put_text(writer, mw_shop_machine(tables->shop, slot->machine)->name);
    put_time(tables, slot->start);
    put_time(tables, slot->end);
    mw_table_put_decimal(writer, facts->working);
    mw_table_put_decimal(writer, facts->setup);
    mw_table_put_decimal(writer, job->quantity);
    mw_table_put_text(writer, mw_job_step(job, facts->step)->family);
    mw_table_end_row(writer);
}

static void put_operations(const Tables *tables)
{
    mw_table_begin_sheet(tables->writer, _("Operations"));
    put_heading(tables, N_("Job"), MW_UNIT_NONE);
    put_heading(tables, N_("Step"), MW_UNIT_NONE);
    put_heading(tables, N_("Operation"), MW_UNIT_NONE);
    put_heading(tables, N_("Machine"), MW_UNIT_NONE);
    put_time_heading(tables, N_("Start"));
    put_time_heading(tables, N_("End"));
    put_heading(tables, N_("Duration"), tables->shop->time_unit);
    put_heading(tables, N_("Changeover"), tables->shop->time_unit);
    put_heading(tables, N_("Quantity"), MW_UNIT_NONE);
    put_heading(tables, N_("Family"), MW_UNIT_NONE);
    mw_table_end_row(tables->writer);
    for (int i = 0; i < tables->analysis->schedule->n_slots; i++)
        put_operation(tables, i);
}

static void put_jobs(const Tables *tables)
{
    MwTableWriter *writer = tables->writer;
    mw_table_begin_sheet(writer, _("Jobs"));
    put_heading(tables, N_("Job"), MW_UNIT_NONE);
    put_time_heading(tables, N_("Release"));
    put_time_heading(tables, N_("Start"));
    put_time_heading(tables, N_("Finish"));
    put_time_heading(tables, N_("Due"));
    put_heading(tables, N_("Late by"), tables->shop->time_unit);
    put_heading(tables, N_("Working"), tables->shop->time_unit);
    put_heading(tables, N_("Waiting"), tables->shop->time_unit);
    mw_table_end_row(writer);
    for (int i = 0; i < mw_shop_n_jobs(tables->shop); i++) {
        const MwJob *job = mw_shop_job(tables->shop, i);
        const MwJobFacts *facts = &tables->analysis->jobs[i];
        mw_table_put_text(writer, job->name);
        put_time(tables, job->release);
        put_time(tables, facts->start);
        put_time(tables, facts->finish);
        put_time(tables, job->due);
        mw_table_put_decimal(writer, job->due == MW_NO_TIME ? MW_NO_TIME : facts->late_by);
        mw_table_put_decimal(writer, facts->working);
        mw_table_put_decimal(writer, facts->waiting);
        mw_table_end_row(writer);
    }
}

static void put_machines(const Tables *tables)
{
    MwTableWriter *writer = tables->writer;
    mw_table_begin_sheet(writer, _("Machines"));
    put_heading(tables, N_("Machine"), MW_UNIT_NONE);
    put_heading(tables, N_("Cell"), MW_UNIT_NONE);
    put_heading(tables, N_("Operations"), MW_UNIT_NONE);
    put_heading(tables, N_("Working"), tables->shop->time_unit);
    put_heading(tables, N_("Changeover"), tables->shop->time_unit);
    put_heading(tables, N_("Idle"), tables->shop->time_unit);
    put_heading(tables, N_("Busy (%)"), MW_UNIT_NONE);
    mw_table_end_row(writer);
    for (int i = 0; i < mw_shop_n_machines(tables->shop); i++) {
        const MwMachine *machine = mw_shop_machine(tables->shop, i);
        const MwMachineFacts *facts = &tables->analysis->machines[i];
        mw_table_put_text(writer, machine->name);
        mw_table_put_text(writer, machine->cell == MW_NONE
                                      ? NULL
                                      : mw_shop_cell(tables->shop, machine->cell)->name);
        mw_table_put_decimal(writer, (facts->n_queued + facts->n_instants) * MW_ONE);
        mw_table_put_decimal(writer, facts->working);
        mw_table_put_decimal(writer, facts->setup);
        mw_table_put_decimal(writer, facts->idle);
        mw_table_put_decimal(writer, llround(facts->busy * 1000) * (MW_ONE / 10));
        mw_table_end_row(writer);
    }
}

static GBytes *write_tables(const MwSchedule *schedule, MwFormat format, GError **error)
{
    g_autoptr(MwAnalysis) analysis = mw_analysis_new(schedule);
    const MwShop *shop = schedule->shop;
    gint64 moment = 0;
    Tables tables = {mw_table_writer_new(format), analysis, shop, format != MW_FORMAT_CSV,
                     mw_shop_has_dates(shop) && mw_shop_moment(shop, 0, &moment) &&
                         mw_shop_moment(shop, analysis->makespan, &moment)};
    put_operations(&tables);
    if (format == MW_FORMAT_XLSX) {
        put_jobs(&tables);
        put_machines(&tables);
    }
    return mw_table_writer_finish(tables.writer, error);
}

GBytes *mw_schedule_to_csv(const MwSchedule *schedule)
{
    return write_tables(schedule, MW_FORMAT_CSV, NULL);
}

char *mw_schedule_to_text(const MwSchedule *schedule)
{
    g_autoptr(GBytes) bytes = write_tables(schedule, MW_FORMAT_TSV, NULL);
    gsize size = 0;
    const char *text = g_bytes_get_data(bytes, &size);
    gsize mark = g_str_has_prefix(text, "\xef\xbb\xbf") ? strlen("\xef\xbb\xbf") : 0;
    return g_strndup(text + mark, size - mark);
}

GBytes *mw_schedule_to_xlsx(const MwSchedule *schedule, GError **error)
{
    return write_tables(schedule, MW_FORMAT_XLSX, error);
}
