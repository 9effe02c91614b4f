/* Charts as PNG, PDF and SVG. Everything here blocks, and works on any thread.
 *
 *     g_autoptr(MwChart) chart = mw_gantt_chart_new(analysis, NULL);
 *     MwExportOptions options = mw_export_options_default(MW_EXPORT_PDF);
 *     g_autoptr(GBytes) bytes = mw_chart_export(chart, &options, NULL, error);
 */
#pragma once

#include "ui/charts/pages.h"

#include <gio/gio.h>

#define MW_POINTS_PER_PIXEL (72.0 / 96)
#define MW_MIN_PICTURE_SIZE 320
#define MW_MAX_PICTURE_SIZE 8000

typedef enum {
    MW_EXPORT_PNG,
    MW_EXPORT_PDF,
    MW_EXPORT_SVG,
    MW_N_EXPORT_FORMATS,
} MwExportFormat;

typedef enum {
    MW_PAPER_A4,
    MW_PAPER_A3,
    MW_PAPER_A2,
    MW_PAPER_LETTER,
    MW_PAPER_TABLOID,
    MW_N_PAPERS,
} MwPaper;

typedef struct {
    MwExportFormat format;
    const char *title; /* NULL for the chart's own; "" for no heading */
    gboolean has_legend;

    /* PNG and SVG */
    int width;
    int height; /* 0 for what suits the chart */

    /* PDF */
    MwPaper paper;
    gboolean is_portrait;
    gboolean is_one_page; /* else a long chart runs over as many as it needs */
} MwExportOptions;

/* The chart's title and a legend; 1920 pixels wide, or A3 in landscape. */
MwExportOptions mw_export_options_default(MwExportFormat format);

/* "png" */
const char *mw_export_format_extension(MwExportFormat format);

/* Tells the format from the name's extension, in any letter case. */
gboolean mw_export_format_of_name(const char *file_name, MwExportFormat *format);

/* "A4", untranslated. */
const char *mw_paper_name(MwPaper paper);

/* The whole file. Fails on a size out of range, or when cancelled. */
GBytes *mw_chart_export(const MwChart *chart, const MwExportOptions *options,
                        GCancellable *cancellable, GError **error);

/* An image surface with one page as it would be exported, scaled to fit within the size. `page`
 * counts from 0 and is held to the last. `n_pages` may be NULL. */
cairo_surface_t *mw_chart_preview(const MwChart *chart, const MwExportOptions *options, int page,
                                  int max_width, int max_height, int *n_pages);
