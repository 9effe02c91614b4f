#include "ui/charts/export.h"

#include "solver/model/error.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>
#include <math.h>

#define PIXELS_PER_MILLIMETRE (96 / 25.4)
#define PAPER_MARGIN 44
#define PICTURE_MARGIN 20

/* A picture wider than this is magnified rather than given more room, so its text stays legible. */
#define ROOMIEST_PICTURE 1536.0
#define ROOMIEST_PICTURE_HEIGHT 640.0

/* A plot gains less from room than a Gantt chart does, so it is magnified sooner, on paper too. */
#define ROOMIEST_PLOT 1000.0

static const char *const extensions[MW_N_EXPORT_FORMATS] = {"png", "pdf", "svg"};

static const struct {
    const char *name;
    double short_side; /* in millimetres */
    double long_side;
} papers[MW_N_PAPERS] = {
    [MW_PAPER_A4] = {"A4", 210, 297},
    [MW_PAPER_A3] = {"A3", 297, 420},
    [MW_PAPER_A2] = {"A2", 420, 594},
    [MW_PAPER_LETTER] = {"Letter", 215.9, 279.4},
    [MW_PAPER_TABLOID] = {"Tabloid", 279.4, 431.8},
};

MwExportOptions mw_export_options_default(MwExportFormat format)
{
    return (MwExportOptions){
        .format = format, .has_legend = TRUE, .width = 1920, .paper = MW_PAPER_A3};
}

const char *mw_export_format_extension(MwExportFormat format)
{
    return extensions[format];
}

gboolean mw_export_format_of_name(const char *file_name, MwExportFormat *format)
{
    const char *dot = strrchr(file_name, '.');
    for (int index = 0; dot && index < MW_N_EXPORT_FORMATS; index++) {
        if (g_ascii_strcasecmp(dot + 1, extensions[index]) == 0) {
            *format = index;
            return TRUE;
        }
    }
    return FALSE;
}

const char *mw_paper_name(MwPaper paper)
{
    return papers[paper].name;
}

/* The file's own units to one pixel of the canvas. */
static double magnification(const MwChart *chart, const MwExportOptions *options)
{
    gboolean is_plot = chart->kind->paginate == NULL;
    if (options->format == MW_EXPORT_PDF) {
        double long_side = papers[options->paper].long_side * PIXELS_PER_MILLIMETRE;
        return MW_POINTS_PER_PIXEL * (is_plot ? MAX(long_side / ROOMIEST_PLOT, 1) : 1);
    }

    double factor = options->width / (is_plot ? ROOMIEST_PLOT : ROOMIEST_PICTURE);
    if (options->height > 0)
        factor = MIN(factor, options->height / ROOMIEST_PICTURE_HEIGHT);
    return MAX(factor, 1);
}

static MwPages *lay_out(const MwChart *chart, const MwExportOptions *options, double density)
{
    MwPageSetup setup = {.title = options->title, .has_legend = options->has_legend};
    double scale = magnification(chart, options);
    if (options->format == MW_EXPORT_PDF) {
        double per_millimetre = PIXELS_PER_MILLIMETRE * MW_POINTS_PER_PIXEL / scale;
        double short_side = papers[options->paper].short_side * per_millimetre;
        double long_side = papers[options->paper].long_side * per_millimetre;
        setup.width = options->is_portrait ? short_side : long_side;
        setup.height = options->is_portrait ? long_side : short_side;
        setup.margin = PAPER_MARGIN;
        setup.is_one_page = options->is_one_page;
    } else {
        setup.width = options->width / scale;
        setup.height = options->height / scale;
        setup.margin = PICTURE_MARGIN;
        setup.is_one_page = TRUE;
    }
    return mw_pages_new(chart, &setup, density);
}

static gboolean is_picture_size(int size)
{
    return size >= MW_MIN_PICTURE_SIZE && size <= MW_MAX_PICTURE_SIZE;
}

static gboolean check_size(const MwExportOptions *options, GError **error)
{
    if (options->format == MW_EXPORT_PDF ||
        (is_picture_size(options->width) &&
         (options->height == 0 || is_picture_size(options->height))))
        return TRUE;
    return mw_fail(error, MW_ERROR_USAGE,
                   _("A picture’s width and height must each be from %d to %d pixels"),
                   MW_MIN_PICTURE_SIZE, MW_MAX_PICTURE_SIZE);
}

static cairo_status_t append_bytes(void *bytes, const unsigned char *data, unsigned int length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *create_surface(const MwChart *chart, const MwExportOptions *options,
                                       MwRect page, GByteArray *bytes)
{
    double width = page.width * magnification(chart, options);
    double height = page.height * magnification(chart, options);
    cairo_surface_t *surface;

    if (options->format == MW_EXPORT_PDF) {
        surface = cairo_pdf_surface_create_for_stream(append_bytes, bytes, width, height);
        cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "Millwright");
        cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE,
                                       options->title ? options->title : chart->title);
    } else if (options->format == MW_EXPORT_SVG) {
        surface =
            cairo_svg_surface_create_for_stream(append_bytes, bytes, round(width), round(height));
        cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PX);
    } else {
        surface =
            cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)round(width), (int)round(height));
    }
    return surface;
}

static cairo_status_t paint_page(const MwPages *pages, int page, cairo_surface_t *surface,
                                 double scale)
{
    cairo_t *cr = cairo_create(surface);
    if (cairo_surface_get_type(surface) == CAIRO_SURFACE_TYPE_IMAGE) {
        /* Rounding may leave a last row of pixels beyond the page. */
        cairo_set_source_rgb(cr, 1, 1, 1);
        cairo_paint(cr);
    }
    cairo_scale(cr, scale, scale);
    mw_pages_paint(pages, cr, page);
    cairo_show_page(cr);
    cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    return status;
}

GBytes *mw_chart_export(const MwChart *chart, const MwExportOptions *options,
                        GCancellable *cancellable, GError **error)
{
    if (!check_size(options, error))
        return NULL;

    gboolean is_png = options->format == MW_EXPORT_PNG;
    g_autoptr(MwPages) pages = lay_out(chart, options, is_png ? magnification(chart, options) : 0);
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    cairo_surface_t *surface = create_surface(chart, options, mw_pages_area(pages), bytes);

    cairo_status_t status = CAIRO_STATUS_SUCCESS;
    for (int page = 0; page < mw_pages_count(pages); page++)
        if (status == CAIRO_STATUS_SUCCESS && !g_cancellable_is_cancelled(cancellable))
            status = paint_page(pages, page, surface, magnification(chart, options));
    if (is_png && status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_write_to_png_stream(surface, append_bytes, bytes);
    cairo_surface_finish(surface);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_status(surface);
    cairo_surface_destroy(surface);

    if (g_cancellable_set_error_if_cancelled(cancellable, error))
        return NULL;
    if (status != CAIRO_STATUS_SUCCESS) {
        mw_fail(error, MW_ERROR_LIMIT, _("The chart could not be drawn: %s"),
                cairo_status_to_string(status));
        return NULL;
    }
    return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
}

cairo_surface_t *mw_chart_preview(const MwChart *chart, const MwExportOptions *options, int page,
                                  int max_width, int max_height, int *n_pages)
{
    g_autoptr(MwPages) pages = lay_out(chart, options, 0);
    MwRect area = mw_pages_area(pages);
    double scale = MIN(max_width / area.width, max_height / area.height);
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)MAX(round(area.width * scale), 1),
                                   (int)MAX(round(area.height * scale), 1));
    paint_page(pages, CLAMP(page, 0, mw_pages_count(pages) - 1), surface, scale);
    if (n_pages)
        *n_pages = mw_pages_count(pages);
    return surface;
}
