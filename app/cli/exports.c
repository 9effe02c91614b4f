#include "app/cli/exports.h"

#include "app/cli/output-path.h"
#include "solver/formats/results.h"
#include "solver/formats/schedule-table.h"
#include "solver/model/error.h"
#include "ui/charts/convergence-paint.h"
#include "ui/charts/report.h"
#include "ui/charts/trade-offs.h"

#include <glib/gi18n.h>

typedef struct {
    MwOutputKind kind;
    const char *path;
    gboolean is_chart;
    MwExportOptions page;
    MwGanttOptions gantt;
} Output;

static const struct {
    const char *flag;
    const char *argument;
    const char *help;
    const char *extensions[6]; /* none: any name will do */
} kinds[MW_N_OUTPUT_KINDS] = {
    [MW_OUTPUT_SCHEDULE] = {"export",
                            N_("FILE"),
                            N_("The Gantt chart (.png, .pdf, .svg) or the schedule as a table "
                               "(.csv, .xlsx); repeatable"),
                            {".png", ".pdf", ".svg", ".csv", ".xlsx"}},
    [MW_OUTPUT_REPORT] = {"export-report",
                          N_("FILE"),
                          N_("A summary, the Gantt chart, the late jobs and a work list for each "
                             "machine (.pdf)"),
                          {".pdf"}},
    [MW_OUTPUT_CONVERGENCE] = {"export-convergence",
                               N_("FILE"),
                               N_("A plot of how the search improved (.png, .pdf, .svg)"),
                               {".png", ".pdf", ".svg"}},
    [MW_OUTPUT_TRADE_OFFS] = {"export-trade-offs",
                              N_("FILE"),
                              N_("With --pareto: a plot of the trade-offs (.png, .pdf, .svg)"),
                              {".png", ".pdf", ".svg"}},
    [MW_OUTPUT_TRACE] = {"trace", N_("FILE"),
                         N_("The convergence as CSV: seconds, iteration, current, best")},
};

void mw_exports_add_flags(MwExports *exports, MwCommandLine *line)
{
    GOptionEntry entries[MW_N_OUTPUT_KINDS + 1] = {G_OPTION_ENTRY_NULL};

    for (int kind = 0; kind < MW_N_OUTPUT_KINDS; kind++) {
        entries[kind] = (GOptionEntry){
            .long_name = kinds[kind].flag,
            .arg = G_OPTION_ARG_FILENAME_ARRAY,
            .arg_data = &exports->paths[kind],
            .description = kinds[kind].help,
            .arg_description = kinds[kind].argument,
        };
    }
    mw_command_line_add_flags(line, _("Files to write"), entries);
    mw_chart_flags_add(&exports->chart_flags, line);
}

void mw_exports_clear(MwExports *exports)
{
    for (int kind = 0; kind < MW_N_OUTPUT_KINDS; kind++)
        g_strfreev(exports->paths[kind]);
    mw_chart_flags_clear(&exports->chart_flags);
    g_clear_pointer(&exports->outputs, g_array_unref);
}

static gboolean has_extension(const char *path, const char *extension)
{
    const char *dot = strrchr(path, '.');

    return dot && g_ascii_strcasecmp(dot, extension) == 0;
}

static gboolean check_extension(MwOutputKind kind, const char *path, GError **error)
{
    const char *const *extensions = kinds[kind].extensions;
    gboolean is_known = !extensions[0];

    for (int i = 0; extensions[i]; i++)
        is_known |= has_extension(path, extensions[i]);
    if (is_known)
        return TRUE;

    g_autofree char *list = g_strjoinv(", ", (GStrv)extensions);
    return mw_fail(error, MW_ERROR_USAGE, _("--%s cannot write “%s”. The name must end in: %s"),
                   kinds[kind].flag, path, list);
}

static gboolean check_is_free(const MwExports *exports, const char *path, const char *shop_path,
                              GError **error)
{
    if (mw_is_same_file(path, shop_path)) {
        return mw_fail(error, MW_ERROR_USAGE,
                       _("%s is the shop itself, and would be lost. Choose another name."), path);
    }
    for (guint i = 0; i < exports->outputs->len; i++) {
        if (mw_is_same_file(path, g_array_index(exports->outputs, Output, i).path))
            return mw_fail(error, MW_ERROR_USAGE, _("%s would be written twice"), path);
    }
    return TRUE;
}

static gboolean add_output(MwExports *exports, MwOutputKind kind, const char *path,
                           const char *shop_path, GError **error)
{
    MwExportFormat format = MW_EXPORT_PDF;
    Output output = {kind, path};

    output.is_chart = kind != MW_OUTPUT_TRACE && mw_export_format_of_name(path, &format);
    output.page = mw_export_options_default(format);
    if (kind == MW_OUTPUT_REPORT)
        output.page.paper = MW_PAPER_A4;
    if (!mw_chart_flags_read(&exports->chart_flags, &output.page, &output.gantt, error) ||
        !check_extension(kind, path, error) || !check_is_free(exports, path, shop_path, error) ||
        !mw_output_check(path, error))
        return FALSE;

    g_array_append_val(exports->outputs, output);
    return TRUE;
}

gboolean mw_exports_prepare(MwExports *exports, const MwRequest *request, const char *shop_path,
                            GError **error)
{
    Output unused = {0};

    /* A wrong value is wrong usage even if no chart is asked for. */
    if (!mw_chart_flags_read(&exports->chart_flags, &unused.page, &unused.gantt, error))
        return FALSE;
    if (exports->paths[MW_OUTPUT_TRADE_OFFS] && request->pareto.length == 0)
        return mw_fail(error, MW_ERROR_USAGE, _("--export-trade-offs needs --pareto"));

    exports->outputs = g_array_new(FALSE, FALSE, sizeof(Output));
    for (int kind = 0; kind < MW_N_OUTPUT_KINDS; kind++) {
        for (char **path = exports->paths[kind]; path && *path; path++) {
            if (!add_output(exports, kind, *path, shop_path, error))
                return FALSE;
        }
    }
    return TRUE;
}

static MwChart *make_chart(const Output *output, const MwResult *result)
{
    if (output->kind == MW_OUTPUT_CONVERGENCE)
        return mw_convergence_chart_new(&(MwConvergence){.result = result});
    if (output->kind == MW_OUTPUT_TRADE_OFFS) {
        return mw_trade_offs_chart_new(&(MwTradeOffs){
            .result = result,
            .is_parallel = result->request.pareto.length > 2,
            .up = 1,
            .chosen = MW_NONE,
        });
    }

    g_autoptr(MwAnalysis) analysis = mw_analysis_new(mw_result_schedule(result, 0));
    if (output->kind == MW_OUTPUT_REPORT)
        return mw_report_new(analysis);
    return mw_gantt_chart_new(analysis, &output->gantt);
}

static GBytes *make_content(const Output *output, const MwResult *result, GError **error)
{
    if (output->is_chart) {
        g_autoptr(MwChart) chart = make_chart(output, result);
        return mw_chart_export(chart, &output->page, NULL, error);
    }
    if (output->kind == MW_OUTPUT_TRACE)
        return mw_result_to_trace(result);
    if (has_extension(output->path, ".xlsx"))
        return mw_schedule_to_xlsx(mw_result_schedule(result, 0), error);
    return mw_schedule_to_csv(mw_result_schedule(result, 0));
}

static gboolean write_output(const Output *output, const MwResult *result, GError **error)
{
    g_autoptr(GBytes) content = make_content(output, result, error);

    if (!content) {
        g_prefix_error(error, "%s: ", output->path);
        return FALSE;
    }
    return mw_output_write(output->path, content, error);
}

gboolean mw_exports_write(const MwExports *exports, const MwResult *result, GError **error)
{
    g_autoptr(GString) failures = g_string_new(NULL);

    for (guint i = 0; i < exports->outputs->len; i++) {
        g_autoptr(GError) failure = NULL;
        if (!write_output(&g_array_index(exports->outputs, Output, i), result, &failure))
            g_string_append_printf(failures, "\n%s", failure->message);
    }
    return failures->len == 0 || mw_fail(error, MW_ERROR_INPUT, "%s", failures->str + 1);
}
