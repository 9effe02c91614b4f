/* The Gantt chart with its controls and its legend, or in its place a table of the same schedule.
 *
 * Its actions are "gantt.rows" ('machines', 'jobs' or 'table'), "gantt.critical-path",
 * "gantt.fold", "gantt.zoom-in", "gantt.zoom-out" and "gantt.fit". */
#pragma once

#include "ui/charts/chart.h"
#include "ui/views/gantt-area.h"
#include "ui/views/table-view.h"

#define MW_TYPE_GANTT_VIEW (mw_gantt_view_get_type())
G_DECLARE_FINAL_TYPE(MwGanttView, mw_gantt_view, MW, GANTT_VIEW, AdwBin)

/* `analysis` may be NULL. While it is live, the time axis holds steady. */
void mw_gantt_view_set_analysis(MwGanttView *self, const MwAnalysis *analysis, gboolean is_live);

MwGanttArea *mw_gantt_view_get_area(MwGanttView *self);

void mw_gantt_view_set_filter(MwGanttView *self, MwGanttFilter filter);

/* Puts these items at the top of the menu that a right click opens. */
void mw_gantt_view_extend_menu(MwGanttView *self, GMenuModel *items);

/* NULL while the chart is shown. */
MwTableView *mw_gantt_view_get_shown_table(MwGanttView *self);

/* All of the schedule, with the rows and options on show. There must be a schedule. */
MwChart *mw_gantt_view_create_chart(MwGanttView *self);
