#include "solver/formats/table/shop-table.h"

#include "solver/formats/dates.h"
#include "solver/formats/encoding.h"
#include "solver/formats/table-writer.h"
#include "solver/formats/table/heading.h"
#include "solver/formats/table/machine-list.h"
#include "solver/model/calendar.h"

#include <glib/gi18n.h>

typedef struct {
    MwTableWriter *writer;
    const MwShop *shop;
    MwRoles roles;
    gboolean has_dates;
    GPtrArray *machines; /* each name as a cell must spell it */
} Table;

static MwRoles when(gboolean is_used, MwRole role)
{
    return is_used ? 1U << role : 0;
}

/* The reader takes the years 1900 and 9999 for "no date". */
static gboolean is_datable(const MwShop *shop, MwTime time)
{
    const gint64 year = 366 * MW_MS_PER_DAY;
    gint64 moment = 0;
    return time == MW_NO_TIME ||
           (mw_shop_moment(shop, time, &moment) && moment > -60 * year && moment < 700 * year);
}

static gboolean has_dates(const MwShop *shop)
{
    gboolean all_fit = mw_shop_has_dates(shop);
    for (int i = 0; all_fit && i < mw_shop_n_jobs(shop); i++)
        all_fit = is_datable(shop, mw_shop_job(shop, i)->release) &&
                  is_datable(shop, mw_shop_job(shop, i)->due);
    return all_fit;
}

gboolean mw_table_keeps_start(const MwShop *shop)
{
    for (int i = 0; i < mw_shop_n_jobs(shop); i++)
        if (mw_shop_job(shop, i)->release == 0 && mw_job_n_steps(mw_shop_job(shop, i)) > 0)
            return has_dates(shop);
    return FALSE;
}

static MwRoles roles_of(const MwShop *shop)
{
    MwRoles roles = 1U << MW_ROLE_JOB | 1U << MW_ROLE_STEP | 1U << MW_ROLE_MACHINE |
                    1U << MW_ROLE_TIME | when(mw_shop_n_cells(shop) > 0, MW_ROLE_CELL) |
                    when(has_dates(shop), MW_ROLE_RELEASE);
    for (int j = 0; j < mw_shop_n_jobs(shop); j++) {
        const MwJob *job = mw_shop_job(shop, j);
        roles |= when(job->quantity != MW_ONE, MW_ROLE_QUANTITY) |
                 when(job->release != 0, MW_ROLE_RELEASE) |
                 when(job->due != MW_NO_TIME, MW_ROLE_DUE) |
                 when(job->tardiness_weight != MW_ONE, MW_ROLE_WEIGHT) |
                 when(job->earliness_weight != MW_ONE, MW_ROLE_EARLINESS_WEIGHT) |
                 when(job->trips != 1, MW_ROLE_TRIPS);
        for (int step = 0; step < mw_job_n_steps(job); step++) {
            const MwOperation *operation = mw_job_step(job, step);
            roles |= when(operation->name != NULL, MW_ROLE_OPERATION) |
                     when(operation->family != NULL, MW_ROLE_FAMILY);
            for (int i = 0; i < mw_operation_n_options(operation); i++)
                roles |= when(mw_operation_option(operation, i)->time_per_piece != 0,
                              MW_ROLE_TIME_PER_PIECE);
        }
    }
    return roles | when((roles & (1U << MW_ROLE_QUANTITY | 1U << MW_ROLE_TIME_PER_PIECE)) != 0,
                        MW_ROLE_QUANTITY);
}

/* In English, whoever writes it, so that it reads back anywhere. */
static void put_header(const Table *table)
{
    for (MwRole role = 0; role < MW_N_ROLES; role++) {
        if (!(table->roles & 1U << role))
            continue;
        gboolean is_offset = mw_role_is_moment(role) && !table->has_dates;
        MwTimeUnit unit =
            is_offset || mw_role_is_duration(role) ? table->shop->time_unit : MW_UNIT_NONE;
        g_autofree char *text =
            g_strconcat(mw_role_info(role)->label, is_offset && !unit ? " (units)" : "", NULL);
        mw_table_put_heading(table->writer, text, unit);
    }
    mw_table_end_row(table->writer);
}

static void put_moment(const Table *table, MwTime time, MwRole role)
{
    gint64 moment = 0;
    if (!table->has_dates || time == MW_NO_TIME || !mw_shop_moment(table->shop, time, &moment))
        mw_table_put_decimal(table->writer, time);
    else if (moment % MW_MS_PER_DAY != 0)
        mw_table_put_moment(table->writer, moment);
    else
        mw_table_put_day(table->writer, role == MW_ROLE_DUE ? moment - MW_MS_PER_DAY : moment);
}

static void put_row(const Table *table, const MwJob *job, int step, const MwOption *option)
{
    int cell = mw_shop_machine(table->shop, option->machine)->cell;
    const char *const texts[MW_N_ROLES] = {
        [MW_ROLE_JOB] = job->name,
        [MW_ROLE_OPERATION] = mw_job_step(job, step)->name,
        [MW_ROLE_MACHINE] = table->machines->pdata[option->machine],
        [MW_ROLE_FAMILY] = mw_job_step(job, step)->family,
        [MW_ROLE_CELL] = cell == MW_NONE ? NULL : mw_shop_cell(table->shop, cell)->name,
    };
    const MwDecimal numbers[MW_N_ROLES] = {
        [MW_ROLE_STEP] = (step + 1) * MW_ONE,
        [MW_ROLE_TIME] = option->time,
        [MW_ROLE_TIME_PER_PIECE] = option->time_per_piece,
        [MW_ROLE_QUANTITY] = job->quantity,
        [MW_ROLE_RELEASE] = job->release,
        [MW_ROLE_DUE] = job->due,
        [MW_ROLE_WEIGHT] = job->tardiness_weight,
        [MW_ROLE_EARLINESS_WEIGHT] = job->earliness_weight,
        [MW_ROLE_TRIPS] = job->trips * MW_ONE,
    };
    for (MwRole role = 0; role < MW_N_ROLES; role++) {
        if (!(table->roles & 1U << role))
            continue;
        if (mw_role_is_moment(role))
            put_moment(table, numbers[role], role);
        else if (role == MW_ROLE_STEP || mw_role_is_duration(role) || mw_role_is_job_fact(role))
            mw_table_put_decimal(table->writer, numbers[role]);
        else
            mw_table_put_text(table->writer, texts[role]);
    }
    mw_table_end_row(table->writer);
}

/* `names` maps each folded name so far to its spelling. */
static gboolean check_name(GHashTable *names, const char *name, gboolean may_repeat, GError **error)
{
    const char *start = name;
    const char *end = name + strlen(name);
    mw_trim(&start, &end);
    g_autofree char *trimmed = g_strndup(start, end - start);
    g_autofree char *folded = mw_fold_name(trimmed);
    const char *other = g_hash_table_lookup(names, folded);
    if (!*trimmed && !may_repeat)
        return mw_fail(error, MW_ERROR_INPUT,
                       _("A table cannot hold a job or a machine without a name."));
    if (other && !(may_repeat && g_str_equal(other, name)))
        return mw_fail(error, MW_ERROR_INPUT,
                       _("A table cannot tell “%s” from “%s”. Rename one of them."), other, name);
    g_hash_table_insert(names, g_steal_pointer(&folded), (char *)name);
    return TRUE;
}

static gboolean check_names(const MwShop *shop, GHashTable *machines, GError **error)
{
    g_autoptr(GHashTable) jobs = mw_name_table_new();
    g_autoptr(GHashTable) cells = mw_name_table_new();
    g_autoptr(GHashTable) families = mw_name_table_new();
    gboolean are_fit = TRUE;
    for (int i = 0; are_fit && i < mw_shop_n_machines(shop); i++)
        are_fit = check_name(machines, mw_shop_machine(shop, i)->name, FALSE, error);
    for (int i = 0; are_fit && i < mw_shop_n_cells(shop); i++)
        are_fit = check_name(cells, mw_shop_cell(shop, i)->name, TRUE, error);
    for (int i = 0; are_fit && i < mw_shop_n_jobs(shop); i++) {
        const MwJob *job = mw_shop_job(shop, i);
        are_fit = check_name(jobs, job->name, FALSE, error);
        for (int step = 0; are_fit && step < mw_job_n_steps(job); step++)
            are_fit = !mw_job_step(job, step)->family ||
                      check_name(families, mw_job_step(job, step)->family, TRUE, error);
    }
    return are_fit;
}

static void put_shop(Table *table, GHashTable *known)
{
    const MwShop *shop = table->shop;
    g_autoptr(GPtrArray) machines = g_ptr_array_new_with_free_func(g_free);
    for (int i = 0; i < mw_shop_n_machines(shop); i++)
        g_ptr_array_add(machines, mw_quote_machine(mw_shop_machine(shop, i)->name, known));
    table->machines = machines;
    mw_table_begin_sheet(table->writer, _("Orders"));
    put_header(table);
    for (int j = 0; j < mw_shop_n_jobs(shop); j++) {
        const MwJob *job = mw_shop_job(shop, j);
        for (int step = 0; step < mw_job_n_steps(job); step++)
            for (int i = 0; i < mw_operation_n_options(mw_job_step(job, step)); i++)
                put_row(table, job, step, mw_operation_option(mw_job_step(job, step), i));
    }
    table->machines = NULL;
}

GBytes *mw_write_shop_table(const MwShop *shop, MwFormat format, GError **error)
{
    g_autoptr(GHashTable) known = mw_name_table_new();
    if (!check_names(shop, known, error))
        return NULL;
    Table table = {mw_table_writer_new(format), shop, roles_of(shop), has_dates(shop)};
    put_shop(&table, known);
    return mw_table_writer_finish(table.writer, error);
}

static MwShop *sample_shop(void)
{
    const struct {
        int job;
        const char *name;
        int machines[2];
        int minutes;
        int per_piece;
    } steps[] = {
        /* Translators: "Cut" and "Mill" are steps of work on metal. */
        {0, N_("Cut"), {0, MW_NONE}, 10, 2},
        {0, N_("Mill"), {1, 2}, 30, 6},
        {1, N_("Cut"), {0, MW_NONE}, 15, 1},
        {1, N_("Mill"), {2, MW_NONE}, 45, 4},
    };
    const char *const machines[] = {N_("Saw"), N_("Mill 1"), N_("Mill 2")};
    const char *const jobs[] = {N_("Bracket"), N_("Shaft")};
    MwShop *shop = mw_shop_new();
    shop->time_unit = MW_UNIT_MINUTES;
    shop->start = mw_today() / 1000;
    for (gsize i = 0; i < G_N_ELEMENTS(machines); i++)
        mw_shop_add_machine(shop, _(machines[i]));
    for (int i = 0; i < (int)G_N_ELEMENTS(jobs); i++) {
        MwJob *job = mw_shop_add_job(shop, _(jobs[i]));
        job->quantity = MW_ONE * 20 * (i + 1);
        job->due = MW_ONE * MW_MINUTES_PER_DAY * (3 + i);
    }
    for (gsize i = 0; i < G_N_ELEMENTS(steps); i++) {
        MwOperation *operation = mw_job_add_operation(mw_shop_edit_job(shop, steps[i].job));
        operation->name = g_strdup(_(steps[i].name));
        for (int k = 0; k < 2 && steps[i].machines[k] != MW_NONE; k++)
            mw_operation_add_option(operation, steps[i].machines[k], steps[i].minutes * MW_ONE)
                ->time_per_piece = steps[i].per_piece * MW_ONE;
    }
    return shop;
}

GBytes *mw_template_workbook(GError **error)
{
    g_autoptr(MwShop) shop = sample_shop();
    g_autoptr(GHashTable) known = mw_name_table_new();
    MwRoles roles =
        roles_of(shop) | 1U << MW_ROLE_WEIGHT | 1U << MW_ROLE_FAMILY | 1U << MW_ROLE_CELL;
    Table table = {mw_table_writer_new(MW_FORMAT_XLSX), shop, roles, TRUE};
    put_shop(&table, known);

    mw_table_begin_sheet(table.writer, _("Help"));
    mw_table_put_text(table.writer, _("Column"));
    mw_table_put_text(table.writer, _("Meaning (only Job and a time are required)"));
    mw_table_end_row(table.writer);
    for (MwRole role = MW_ROLE_JOB; role < MW_N_ROLES; role++) {
        mw_table_put_text(table.writer, mw_role_info(role)->label);
        mw_table_put_text(table.writer, _(mw_role_info(role)->help));
        mw_table_end_row(table.writer);
    }
    return mw_table_writer_finish(table.writer, error);
}
