#include "tests/charts/pictures.h"

#include <math.h>

guint32 mw_test_pixel(cairo_surface_t *image, double x, double y)
{
    cairo_surface_flush(image);
    const guchar *line =
        cairo_image_surface_get_data(image) + (gsize)y * cairo_image_surface_get_stride(image);
    return ((const guint32 *)line)[(int)x] & 0xffffff;
}

guint32 mw_test_rgb(MwColour colour)
{
    return lround(colour.red * 255) << 16 | lround(colour.green * 255) << 8 |
           lround(colour.blue * 255);
}

char *mw_test_ask_poppler(GBytes *pdf, const char *command)
{
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) arguments = g_strsplit(command, " ", -1);
    g_autoptr(GSubprocess) tool =
        g_subprocess_newv((const char *const *)arguments,
                          G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE, &error);
    g_assert_no_error(error);

    g_autoptr(GBytes) output = NULL;
    g_subprocess_communicate(tool, pdf, NULL, &output, NULL, &error);
    g_assert_no_error(error);
    g_assert_true(g_subprocess_get_successful(tool));
    return g_strndup(g_bytes_get_data(output, NULL), g_bytes_get_size(output));
}

GStrv mw_test_pdf_pages(const MwChart *chart, const MwExportOptions *options)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) pdf = mw_chart_export(chart, options, NULL, &error);
    g_assert_no_error(error);

    g_autofree char *text = mw_test_ask_poppler(pdf, "pdftotext -raw - -");
    *strrchr(text, '\f') = '\0';
    return g_strsplit(text, "\f", -1);
}
