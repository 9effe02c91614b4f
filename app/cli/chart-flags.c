#include "app/cli/chart-flags.h"

#include "app/cli/arguments.h"

#include <glib/gi18n.h>

void mw_chart_flags_add_page(MwChartFlags *flags, MwCommandLine *line)
{
    const GOptionEntry entries[] = {
        {"title", 0, 0, G_OPTION_ARG_STRING, &flags->title,
         N_("The heading; '' for none (default: the chart’s own)"), N_("TEXT")},
        {"no-legend", 0, 0, G_OPTION_ARG_NONE, &flags->omits_legend, N_("Leave out the legend"),
         NULL},
        {"size", 0, 0, G_OPTION_ARG_STRING, &flags->size,
         N_("Pixels of a PNG or SVG (default: 1920 wide)"), N_("WIDTH[xHEIGHT]")},
        {"paper", 0, 0, G_OPTION_ARG_STRING, &flags->paper,
         N_("A4, A3, A2, Letter or Tabloid (default: A3; A4 for the report)"), N_("NAME")},
        {"orientation", 0, 0, G_OPTION_ARG_STRING, &flags->orientation, N_("landscape or portrait"),
         N_("NAME")},
        G_OPTION_ENTRY_NULL,
    };

    mw_command_line_add_flags(line, _("Exported charts"), entries);
}

void mw_chart_flags_add(MwChartFlags *flags, MwCommandLine *line)
{
    const GOptionEntry entries[] = {
        {"one-page", 0, 0, G_OPTION_ARG_NONE, &flags->is_one_page,
         N_("Fit a long plan on one page of the PDF"), NULL},
        {"rows", 0, 0, G_OPTION_ARG_STRING, &flags->rows,
         N_("A row for each machine (default) or job"), "machine|job"},
        {"critical-path", 0, 0, G_OPTION_ARG_NONE, &flags->shows_critical_path,
         N_("Mark the steps that decide when the plan ends"), NULL},
        {"closed-time", 0, 0, G_OPTION_ARG_NONE, &flags->shows_closed_time,
         N_("Show closed nights and weekends at full width"), NULL},
        G_OPTION_ENTRY_NULL,
    };

    mw_chart_flags_add_page(flags, line);
    mw_command_line_add_flags(line, NULL, entries);
}

void mw_chart_flags_clear(MwChartFlags *flags)
{
    g_free(flags->paper);
    g_free(flags->orientation);
    g_free(flags->size);
    g_free(flags->title);
    g_free(flags->rows);
}

static gboolean read_size(const char *text, MwExportOptions *page, GError **error)
{
    if (!text)
        return TRUE;

    g_auto(GStrv) sides = g_strsplit(text, "x", 2);
    const char *width_text = sides[0] ? sides[0] : "";
    const char *height_text = sides[0] ? sides[1] : NULL;
    guint64 width = 0;
    guint64 height = 0;
    if (!mw_parse_whole("--size", width_text, MW_MIN_PICTURE_SIZE, MW_MAX_PICTURE_SIZE, &width,
                        error) ||
        !mw_parse_whole("--size", height_text, MW_MIN_PICTURE_SIZE, MW_MAX_PICTURE_SIZE, &height,
                        error))
        return FALSE;

    page->width = (int)width;
    page->height = (int)height;
    return TRUE;
}

static gboolean read_paper(const MwChartFlags *flags, MwExportOptions *page, GError **error)
{
    static const char *const orientations[] = {"landscape", "portrait", NULL};
    const char *papers[MW_N_PAPERS + 1] = {NULL};
    int paper = (int)page->paper;

    for (int i = 0; i < MW_N_PAPERS; i++)
        papers[i] = mw_paper_name(i);
    if (!mw_parse_name("--paper", flags->paper, papers, &paper, error))
        return FALSE;

    page->paper = paper;
    return mw_parse_name("--orientation", flags->orientation, orientations, &page->is_portrait,
                         error);
}

gboolean mw_chart_flags_read(const MwChartFlags *flags, MwExportOptions *page,
                             MwGanttOptions *gantt, GError **error)
{
    static const char *const rows[] = {"machine", "job", NULL};

    page->title = flags->title;
    page->has_legend = !flags->omits_legend;
    page->is_one_page = flags->is_one_page;
    *gantt = (MwGanttOptions){
        .shows_critical_path = flags->shows_critical_path,
        .folds_closed_time = !flags->shows_closed_time,
    };
    return read_size(flags->size, page, error) && read_paper(flags, page, error) &&
           mw_parse_name("--rows", flags->rows, rows, &gantt->by_job, error);
}
