/* A chart laid out on pages of one size, each with its heading, legend and number. Files, the
 * preview and the printer all paint these. Use each MwPages on one thread at a time. */
#pragma once

#include "ui/charts/chart.h"

typedef struct {
    double width;
    double height; /* 0 for what suits the chart, on one page */
    double margin;
    const char *title; /* NULL for the chart's own; "" for no heading */
    gboolean has_legend;
    gboolean is_one_page;
} MwPageSetup;

typedef struct MwPages MwPages;

/* `density` is that of the canvases that the pages will be painted on. */
MwPages *mw_pages_new(const MwChart *chart, const MwPageSetup *setup, double density);
void mw_pages_free(MwPages *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwPages, mw_pages_free)

int mw_pages_count(const MwPages *self);

/* The size of each page, at the origin. */
MwRect mw_pages_area(const MwPages *self);

/* `page` counts from 0. */
void mw_pages_paint(const MwPages *self, cairo_t *cr, int page);
