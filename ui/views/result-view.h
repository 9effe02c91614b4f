/* Everything that shows a search's result, as one widget: the Gantt chart with its controls, and
 * below it the convergence, the jobs, the machine load and the trade-offs. It has no empty state:
 * show something else until there is a schedule.
 *
 * Signal "schedule-chosen" (): the user picked another point of a trade-off, and
 * mw_result_view_get_analysis() now returns that one. */
#pragma once

#include "solver/model/analysis.h"
#include "solver/search/result.h"
#include "ui/views/gantt-view.h"

#include <adwaita.h>

typedef enum {
    MW_SUBJECT_GANTT,
    MW_SUBJECT_REPORT,
    MW_SUBJECT_TABLE, /* the plan as CSV or a workbook */
    MW_SUBJECT_CONVERGENCE,
    MW_SUBJECT_TRADE_OFFS,
    MW_N_SUBJECTS,
} MwSubject;

#define MW_TYPE_RESULT_VIEW (mw_result_view_get_type())
G_DECLARE_FINAL_TYPE(MwResultView, mw_result_view, MW, RESULT_VIEW, AdwBin)

/* Cheap enough to call for each live snapshot. `analysis` is that of the result's first schedule.
 * `result` is NULL for a kept plan, which has no convergence; both are NULL to show nothing. While
 * the result has not stopped, the time axis holds steady. */
void mw_result_view_show(MwResultView *self, const MwResult *result, const MwAnalysis *analysis);

/* MwResults to draw faintly behind the convergence; those for another goal are left out. The array
 * is copied, and may be NULL. */
void mw_result_view_set_earlier(MwResultView *self, const GPtrArray *results);

/* Of the schedule on show, or NULL. */
const MwAnalysis *mw_result_view_get_analysis(MwResultView *self);

MwGanttView *mw_result_view_get_gantt(MwResultView *self);

/* Adds a tab below the chart, and brings one that was added to the front. */
void mw_result_view_add_details(MwResultView *self, GtkWidget *details, const char *title);
void mw_result_view_show_details(MwResultView *self, GtkWidget *details);

/* Opens the export dialog at this subject; it offers all that there is to export. Like the two
 * below, it does nothing while there is no schedule. */
void mw_result_view_export(MwResultView *self, MwSubject subject);

/* Opens the print dialog for the report. */
void mw_result_view_print(MwResultView *self);

/* Puts the table or plot that has the focus on the clipboard, or else the Gantt chart. */
void mw_result_view_copy(MwResultView *self);
