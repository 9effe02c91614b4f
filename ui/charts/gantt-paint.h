/* Paints a Gantt chart, layer upon layer. It costs what is in view, not what the schedule holds. */
#pragma once

#include "ui/charts/gantt-frame.h"

/* What the user has picked. Each member is an index or MW_NONE. */
typedef struct {
    int job; /* its route is lit up */
    int slot;
} MwGanttSelection;

#define MW_NO_SELECTION ((MwGanttSelection){MW_NONE, MW_NONE})

/* Everything, on a background that is already there. */
void mw_gantt_paint(const MwCanvas *canvas, const MwGanttFrame *frame, MwGanttSelection selection);

/* The key to what this chart shows; with `has_jobs`, to the jobs' colours too. */
void mw_gantt_fill_legend(const MwAnalysis *analysis, const MwGanttOptions *options,
                          gboolean has_jobs, const MwTheme *theme, GArray *legend);

/* The layers, from the back. Each paints the rows in view, under the caller's clip. */
void mw_gantt_paint_closed_time(const MwCanvas *canvas, const MwGanttFrame *frame);
void mw_gantt_paint_bars(const MwCanvas *canvas, const MwGanttFrame *frame,
                         MwGanttSelection selection);
void mw_gantt_paint_marks(const MwCanvas *canvas, const MwGanttFrame *frame,
                          MwGanttSelection selection);

/* The first row in view, and the one after the last. */
typedef struct {
    int first;
    int end;
} MwRowRange;

MwRowRange mw_gantt_rows_in_view(const MwGanttFrame *frame);

/* Where the rows end, or the plot if that is sooner. */
double mw_gantt_rows_bottom(const MwGanttFrame *frame);

/* The next row that is worth painting: where rows are thinner than a pixel, most are not. */
int mw_gantt_next_row(const MwGanttFrame *frame, int row);
