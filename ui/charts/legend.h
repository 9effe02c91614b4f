/* The key to a chart's colours and marks. A legend is a GArray of entries, made here. */
#pragma once

#include "ui/charts/canvas.h"

typedef enum {
    MW_SWATCH_BOX,
    MW_SWATCH_HATCHED,
    MW_SWATCH_OUTLINE,
    MW_SWATCH_DASHED_OUTLINE,
    MW_SWATCH_FRAMED, /* a tint within an outline */
    MW_SWATCH_UNDERLINED,
    MW_SWATCH_LINE,
    MW_SWATCH_THICK_LINE,
    MW_SWATCH_BANDED_LINE,
    MW_SWATCH_DASHED,
    MW_SWATCH_DOTTED,
    MW_SWATCH_DOT,
    MW_SWATCH_DIAMOND,
    MW_SWATCH_TRIANGLE,
    MW_SWATCH_SQUARE,
    MW_SWATCH_CROSS,
    MW_SWATCH_HOLLOW_DOT, /* the four solid marks again, in their order */
    MW_SWATCH_HOLLOW_DIAMOND,
    MW_SWATCH_HOLLOW_TRIANGLE,
    MW_SWATCH_HOLLOW_SQUARE,
} MwSwatch;

/* So that colour is not all that tells one curve from another: nine marks, in turn. */
MwSwatch mw_series_swatch(guint index);

/* The lengths of dashes and dots, for lines that are to match their swatch. */
#define MW_DASH 3.2
#define MW_DOT 1.5

/* The inside of MW_SWATCH_FRAMED. */
MwColour mw_tint_of(const MwTheme *theme, MwColour colour);

GArray *mw_legend_new(void);
void mw_legend_add(GArray *legend, MwSwatch swatch, MwColour colour, const char *label);

/* The entries flow from line to line. Those past `max_lines` are counted, not shown. */
double mw_legend_height(const GArray *legend, const MwCanvas *canvas, int max_lines);
void mw_legend_paint(const GArray *legend, const MwCanvas *canvas, int max_lines);

/* One swatch around a point, for charts that use the same shape as a mark. */
void mw_draw_swatch(const MwCanvas *canvas, MwSwatch swatch, MwColour colour, double x, double y);
