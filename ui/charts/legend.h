/* The key to a chart's colours and marks. A legend is a GArray of entries, made here. */
#pragma once

#include "ui/charts/canvas.h"

typedef enum {
    MW_SWATCH_BOX,
    MW_SWATCH_HATCHED,
    MW_SWATCH_OUTLINE,
    MW_SWATCH_UNDERLINED,
    MW_SWATCH_LINE,
    MW_SWATCH_DASHED,
    MW_SWATCH_DOT,
    MW_SWATCH_DIAMOND,
    MW_SWATCH_TRIANGLE,
    MW_SWATCH_SQUARE,
} MwSwatch;

GArray *mw_legend_new(void);
void mw_legend_add(GArray *legend, MwSwatch swatch, MwColour colour, const char *label);

/* The entries flow from line to line. Those past `max_lines` are counted, not shown. */
double mw_legend_height(const GArray *legend, const MwCanvas *canvas, int max_lines);
void mw_legend_paint(const GArray *legend, const MwCanvas *canvas, int max_lines);

/* One swatch around a point, for charts that use the same shape as a mark. */
void mw_draw_swatch(const MwCanvas *canvas, MwSwatch swatch, MwColour colour, double x, double y);
