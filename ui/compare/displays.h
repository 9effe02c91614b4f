/* Widgets that show any chart, and any grid. */
#pragma once

#include "solver/experiment/grid.h"
#include "ui/charts/chart.h"

#include <adwaita.h>

#define MW_TYPE_CHART_DISPLAY (mw_chart_display_get_type())
G_DECLARE_FINAL_TYPE(MwChartDisplay, mw_chart_display, MW, CHART_DISPLAY, AdwBin)

/* Takes a reference. With NULL it is blank. */
void mw_chart_display_set(MwChartDisplay *self, const MwChart *chart);
const MwChart *mw_chart_display_get(MwChartDisplay *self);

#define MW_TYPE_GRID_DISPLAY (mw_grid_display_get_type())
G_DECLARE_FINAL_TYPE(MwGridDisplay, mw_grid_display, MW, GRID_DISPLAY, AdwBin)

/* Takes a reference. A grid with the same columns as the last keeps the place scrolled to. */
void mw_grid_display_set(MwGridDisplay *self, const MwGrid *grid);
