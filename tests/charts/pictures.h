/* Ways to look at what a painter made. */
#pragma once

#include "ui/charts/export.h"

/* The colour of an image surface at a point, as 0xRRGGBB. */
guint32 mw_test_pixel(cairo_surface_t *image, double x, double y);
guint32 mw_test_rgb(MwColour colour);

/* What one of Poppler's tools prints about a PDF, given as in "pdftotext -layout - -". */
char *mw_test_ask_poppler(GBytes *pdf, const char *command);

/* The text of the chart's PDF, page by page. */
GStrv mw_test_pdf_pages(const MwChart *chart, const MwExportOptions *options);

#define assert_contains(text, part)                                                                \
    G_STMT_START                                                                                   \
    {                                                                                              \
        if (!strstr(text, part))                                                                   \
            g_error("“%s” is not in: %s", part, text);                                             \
    }                                                                                              \
    G_STMT_END
