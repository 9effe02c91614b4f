/* Charts of one kind side by side, under the legend of the first. */
#pragma once

#include "ui/charts/chart.h"

/* An empty array that holds a reference to each of its charts. */
GPtrArray *mw_chart_list_new(void);

/* Takes the list, of one chart or more. */
MwChart *mw_panels_new(GPtrArray *charts, const char *title, const char *subtitle);

/* Any chart within the canvas's area, with its legend below it. */
void mw_chart_paint_with_legend(const MwChart *chart, const MwCanvas *canvas);
