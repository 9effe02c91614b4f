/* The ruler above a Gantt chart: plain numbers, or two tiers of real dates, such as days over
 * hours. */
#pragma once

#include "ui/charts/canvas.h"
#include "ui/charts/time-scale.h"

double mw_time_axis_height(const MwShop *shop, const MwTheme *theme);

/* Paints the labels in the canvas's area, and their grid lines on down to `grid_bottom`. */
void mw_time_axis_paint(const MwCanvas *canvas, const MwShop *shop, const MwTimeScale *scale,
                        double grid_bottom);

/* What the numbers count, translated; NULL for dates, or without a unit. */
const char *mw_time_axis_unit(const MwShop *shop, const MwTimeScale *scale);
