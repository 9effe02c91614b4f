/* A plan on paper: a summary, the Gantt chart, the late jobs and a work list for each machine. */
#pragma once

#include "solver/model/analysis.h"
#include "ui/charts/chart.h"

/* Export it as a PDF; a picture would hold only the first page. */
MwChart *mw_report_new(const MwAnalysis *analysis);
