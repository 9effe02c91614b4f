/* Anything that can be previewed, exported, printed or copied: a Gantt chart, a plot, a floor plan,
 * a report. A chart holds all that it shows and never changes, so any thread may paint it. */
#pragma once

#include "ui/charts/canvas.h"

/* Only `paint` is required. */
typedef struct {
    /* All of the chart, fitted to the canvas's area. The background is already painted. */
    void (*paint)(gconstpointer data, const MwCanvas *canvas);

    void (*fill_legend)(gconstpointer data, const MwTheme *theme, GArray *legend);

    /* For a chart that may need several pages of the canvas's size: one element for each, of a
     * type that only `paint_page` knows. Paints nothing. */
    GArray *(*paginate)(gconstpointer data, const MwCanvas *canvas);
    void (*paint_page)(gconstpointer data, const MwCanvas *canvas, const GArray *pages, int page);

    /* The height that suits a picture of the canvas's width. */
    double (*natural_height)(gconstpointer data, const MwCanvas *canvas);

    /* For a chart whose figures are in no table: appends them in words, each line after a break. */
    void (*describe)(gconstpointer data, GString *text);

    GDestroyNotify free;
} MwChartKind;

typedef struct {
    const MwChartKind *kind;
    gpointer data;
    char *title;    /* what an export is headed with, unless the user says otherwise */
    char *subtitle; /* or NULL */
} MwChart;

/* Takes the data, and copies the strings. */
MwChart *mw_chart_new(const MwChartKind *kind, gpointer data, const char *title,
                      const char *subtitle);
MwChart *mw_chart_ref(const MwChart *chart);
void mw_chart_unref(MwChart *chart);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwChart, mw_chart_unref)

/* What a screen reader says in place of the picture: the subtitle, and the chart's own words. */
char *mw_chart_describe(const MwChart *chart);
