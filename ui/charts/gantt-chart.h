/* A whole schedule as a Gantt chart: for export, and as a thumbnail. */
#pragma once

#include "ui/charts/chart.h"
#include "ui/charts/gantt.h"

/* With NULL for the options: by machine, with closed time folded away. */
MwChart *mw_gantt_chart_new(const MwAnalysis *analysis, const MwGanttOptions *options);

/* Only the bars, with no text and no background, filling the canvas's area. */
void mw_gantt_paint_thumbnail(const MwAnalysis *analysis, const MwCanvas *canvas);
