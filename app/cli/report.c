/* millwright-cli report RUNS.jsonl... */
#include "app/cli/arguments.h"
#include "app/cli/chart-flags.h"
#include "app/cli/command-line.h"
#include "app/cli/output-path.h"
#include "app/cli/report-text.h"
#include "app/cli/shop-argument.h"
#include "app/cli/terminal.h"
#include "solver/experiment/grid-files.h"
#include "solver/experiment/runs-file.h"
#include "solver/experiment/study-tables.h"
#include "solver/model/error.h"
#include "ui/charts/study-plots.h"
#include "ui/charts/study-report.h"

#include <glib/gi18n.h>
#include <math.h>

/* As typed. */
typedef struct {
    GStrv exports;
    char *plot;
    char *table;
    char *shop;
    char *study;
    char *target;
    MwChartFlags chart;
} Flags;

/* As understood. What was not given is MW_NONE, 0 or NAN. */
typedef struct {
    int plot;
    int table;
    guint64 study;
    double target;
} Choices;

static void flags_clear(Flags *flags)
{
    g_strfreev(flags->exports);
    g_free(flags->plot);
    g_free(flags->table);
    g_free(flags->shop);
    g_free(flags->study);
    g_free(flags->target);
    mw_chart_flags_clear(&flags->chart);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Flags, flags_clear)

static void add_flags(Flags *flags, MwCommandLine *line)
{
    const GOptionEntry entries[] = {
        {"target", 0, 0, G_OPTION_ARG_STRING, &flags->target,
         N_("Measure the time to this value (default: the runs’ own target, or their median)"),
         N_("VALUE")},
        {"study", 0, 0, G_OPTION_ARG_STRING, &flags->study,
         N_("Of runs that cannot be mixed, take only set N"), "N"},
        {"export", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &flags->exports,
         N_("The whole report (.pdf), a plot (.png, .svg) or the tables (.csv, .xlsx, .tex); "
            "repeatable"),
         N_("FILE")},
        {"plot", 0, 0, G_OPTION_ARG_STRING, &flags->plot,
         N_("Export this plot, as .pdf too: box, convergence, target or effects"), N_("NAME")},
        {"shop", 0, 0, G_OPTION_ARG_STRING, &flags->shop,
         N_("Plot this shop alone, named as in the tables"), N_("NAME")},
        {"table", 0, 0, G_OPTION_ARG_STRING, &flags->table,
         N_("Export this table alone: summary, tests, ranks, effects or confirmation"), N_("NAME")},
        G_OPTION_ENTRY_NULL,
    };

    mw_command_line_add_flags(line, _("Reporting"), entries);
    mw_chart_flags_add_page(&flags->chart, line);
}

static gboolean check_export(const char *path, const MwCommandLine *line, GError **error)
{
    MwExportFormat picture;
    MwGridFormat table;

    if (!mw_export_format_of_name(path, &picture) && !mw_grid_format_of_name(path, &table))
        return mw_fail(error, MW_ERROR_USAGE, _("--%s cannot write “%s”. The name must end in: %s"),
                       "export", path, ".pdf, .png, .svg, .csv, .xlsx, .tex");
    for (int i = 0; mw_command_line_operand(line, i); i++) {
        if (mw_is_same_file(path, mw_command_line_operand(line, i)))
            return mw_fail(error, MW_ERROR_USAGE,
                           _("%s holds the runs, which would be lost. Choose another name."), path);
    }
    return mw_output_check(path, error);
}

static gboolean read_choices(const Flags *flags, const MwCommandLine *line, Choices *choices,
                             GError **error)
{
    MwExportOptions page = {0};
    MwGanttOptions unused;

    if (!mw_parse_name("--plot", flags->plot, mw_study_plot_names, &choices->plot, error) ||
        !mw_parse_name("--table", flags->table, mw_study_table_names, &choices->table, error) ||
        !mw_parse_whole("--study", flags->study, 1, G_MAXINT, &choices->study, error) ||
        !mw_parse_real("--target", flags->target, &choices->target, error) ||
        !mw_chart_flags_read(&flags->chart, &page, &unused, error))
        return FALSE;
    for (char **path = flags->exports; path && *path; path++) {
        if (!check_export(*path, line, error))
            return FALSE;
    }
    return TRUE;
}

static GPtrArray *read_studies(const MwCommandLine *line, double target, GError **error)
{
    g_autoptr(MwRecords) records = mw_records_new();

    for (int i = 0; mw_command_line_operand(line, i); i++) {
        g_autoptr(GFile) file = mw_input_file(mw_command_line_operand(line, i));
        g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
        if (!mw_runs_read(file, records, warnings, error))
            return NULL;
        mw_print_warnings(warnings);
    }
    if (records->list->len == 0) {
        mw_fail(error, MW_ERROR_INPUT, _("There are no finished runs to report on."));
        mw_blame_file(mw_command_line_operand(line, 0), error);
        return NULL;
    }
    return mw_studies_of(records->list, target);
}

static GBytes *export_tables(const MwStudy *study, int table, MwGridFormat format, GError **error)
{
    g_autoptr(GPtrArray) grids = table == MW_NONE ? mw_study_tables(study) : mw_grid_list_new();
    MwGrid *chosen = table == MW_NONE ? NULL : mw_study_table(study, table);

    if (chosen)
        g_ptr_array_add(grids, chosen);
    if (grids->len > 0)
        return mw_grids_to_bytes(grids, format, error);
    mw_fail(error, MW_ERROR_INPUT, _("These runs have no table “%s”"), mw_study_table_names[table]);
    return NULL;
}

static MwChart *make_plot(const MwStudy *study, int plot, const char *shop, GError **error)
{
    if (plot == MW_NONE)
        plot = study->tuning ? MW_PLOT_EFFECTS : MW_PLOT_BOXES;
    if (!mw_study_has_plot(study, plot)) {
        mw_fail(error, MW_ERROR_INPUT, _("These runs have no plot “%s”"),
                mw_study_plot_names[plot]);
        return NULL;
    }
    for (int i = 0; shop && i < study->n_shops; i++) {
        if (g_str_equal(study->shops[i].label, shop))
            return mw_study_plot_new(study, plot, i, 1);
    }
    if (shop) {
        mw_fail(error, MW_ERROR_USAGE, _("--shop: These runs have no shop “%s”"), shop);
        return NULL;
    }
    if (plot != MW_PLOT_EFFECTS && study->n_shops > MW_MOST_PANELS)
        mw_print_notice(_("warning: Not all shops fit in one plot. --shop picks one, and the PDF "
                          "report has them all."));
    return mw_study_plot_new(study, plot, 0, study->n_shops);
}

static GBytes *export_chart(const MwStudy *study, const Flags *flags, int plot,
                            MwExportFormat format, GError **error)
{
    gboolean is_report = format == MW_EXPORT_PDF && plot == MW_NONE && !flags->shop;
    g_autoptr(MwChart) chart =
        is_report ? mw_study_report_new(study) : make_plot(study, plot, flags->shop, error);
    MwExportOptions page = mw_export_options_default(format);
    MwGanttOptions unused;

    page.paper = MW_PAPER_A4;
    page.is_portrait = is_report;
    if (!chart || !mw_chart_flags_read(&flags->chart, &page, &unused, error))
        return NULL;
    return mw_chart_export(chart, &page, NULL, error);
}

static gboolean export(const MwStudy *study, const char *path, const Flags *flags,
                       const Choices *choices, GError **error)
{
    MwExportFormat picture = MW_EXPORT_PDF;
    MwGridFormat table;
    g_autoptr(GBytes) content = NULL;

    mw_export_format_of_name(path, &picture);
    if (mw_grid_format_of_name(path, &table))
        content = export_tables(study, choices->table, table, error);
    else
        content = export_chart(study, flags, choices->plot, picture, error);
    return content ? mw_output_write(path, content, error) : mw_blame_file(path, error);
}

static void print_studies(const GPtrArray *studies, guint64 chosen)
{
    if (studies->len > 1 && chosen == 0)
        mw_print_notice(_("warning: These runs differ in their goal, their limits or the content "
                          "of a shop, so they are reported in separate sets. Exports are of the "
                          "first, unless --study says otherwise."));
    for (guint i = 0; i < studies->len; i++) {
        if (chosen > 0 && chosen != i + 1)
            continue;
        if (studies->len > 1)
            g_print(_("Set %u of %u\n"), i + 1, studies->len);
        mw_print_study(studies->pdata[i]);
    }
}

static gboolean report(MwCommandLine *line, GError **error)
{
    g_auto(Flags) flags = {0};
    Choices choices = {MW_NONE, MW_NONE, 0, NAN};

    add_flags(&flags, line);
    if (!mw_command_line_parse(line, (const char *[]){_("RUNS"), NULL}, G_MAXINT / 2, error) ||
        !read_choices(&flags, line, &choices, error))
        return FALSE;

    g_autoptr(GPtrArray) studies = read_studies(line, choices.target, error);
    if (!studies || !mw_parse_whole("--study", flags.study, 1, studies->len, &choices.study, error))
        return FALSE;

    print_studies(studies, choices.study);
    for (char **path = flags.exports; path && *path; path++) {
        if (!export(studies->pdata[MAX(choices.study, 1) - 1], *path, &flags, &choices, error))
            return FALSE;
    }
    return TRUE;
}

const MwCommand mw_command_report = {
    .name = "report",
    .arguments = N_("RUNS…"),
    .summary = N_("Print the statistics of an experiment’s runs"),
    .details = N_("RUNS is a file that “experiment” wrote. A run that is in several files counts\n"
                  "once. Runs under other limits, or of a shop that has changed, are kept apart.\n"
                  "\n"
                  "Examples:\n"
                  "  millwright-cli report runs.jsonl --export report.pdf --export tables.tex\n"
                  "  millwright-cli report shard-*.jsonl --plot convergence --export plot.svg"),
    .run = report,
};
