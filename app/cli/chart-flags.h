/* The flags that say how exported charts look. */
#pragma once

#include "app/cli/command-line.h"
#include "ui/charts/export.h"
#include "ui/charts/gantt-chart.h"

/* As typed. Starts out as zeros. */
typedef struct {
    char *paper;
    char *orientation;
    char *size;
    char *title;
    char *rows;
    gboolean omits_legend;
    gboolean is_one_page;
    gboolean shows_critical_path;
    gboolean shows_closed_time;
} MwChartFlags;

void mw_chart_flags_add(MwChartFlags *flags, MwCommandLine *line);

/* Only those that suit any chart. */
void mw_chart_flags_add_page(MwChartFlags *flags, MwCommandLine *line);
void mw_chart_flags_clear(MwChartFlags *flags);

/* Changes `page`, which then borrows the title, from the defaults that it holds, and fills in
 * `gantt`. Fails as wrong usage. */
gboolean mw_chart_flags_read(const MwChartFlags *flags, MwExportOptions *page,
                             MwGanttOptions *gantt, GError **error);
