#include "ui/charts/canvas.h"

#include <math.h>

#define HATCH_PITCH 4
#define VECTOR_LINE_WIDTH 0.75

MwCanvas mw_canvas_begin(cairo_t *cr, const MwTheme *theme, MwRect area, double density)
{
    PangoLayout *layout = pango_cairo_create_layout(cr);
    PangoContext *context = pango_layout_get_context(layout);

    /* Without pixels to align with, text must measure the same at any magnification. */
    gboolean has_pixels = density > 0;
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo_font_options_set_hint_style(options,
                                      has_pixels ? CAIRO_HINT_STYLE_SLIGHT : CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, has_pixels ? CAIRO_HINT_METRICS_ON
                                                            : CAIRO_HINT_METRICS_OFF);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context, has_pixels);

    pango_layout_set_single_paragraph_mode(layout, TRUE);
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    pango_layout_set_auto_dir(layout, FALSE);
    return (MwCanvas){cr, theme, area, density, layout};
}

MwCanvas mw_canvas_for_measuring(const MwTheme *theme, MwRect area, double density)
{
    cairo_surface_t *scratch = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 1, 1);
    cairo_t *cr = cairo_create(scratch);
    MwCanvas canvas = mw_canvas_begin(cr, theme, area, density);
    canvas.cr = NULL;
    cairo_destroy(cr);
    cairo_surface_destroy(scratch);
    return canvas;
}

void mw_canvas_clear(MwCanvas *canvas)
{
    g_clear_object(&canvas->layout);
}

MwCanvas mw_canvas_part(const MwCanvas *canvas, MwRect area)
{
    MwCanvas part = *canvas;
    part.area = area;
    return part;
}

PangoLayout *mw_lay_out_text(const MwCanvas *canvas, const char *text, MwTextStyle style)
{
    double size = canvas->theme->font_size * (style.scale > 0 ? style.scale : 1);
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_family_static(font, canvas->theme->font);
    pango_font_description_set_absolute_size(font, size * PANGO_SCALE);
    pango_font_description_set_weight(font,
                                      style.is_bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    pango_layout_set_font_description(canvas->layout, font);
    pango_font_description_free(font);

    pango_layout_set_width(canvas->layout,
                           style.max_width > 0 ? pango_units_from_double(style.max_width) : -1);
    pango_layout_set_text(canvas->layout, text, -1);
    return canvas->layout;
}

double mw_layout_width(PangoLayout *layout)
{
    int width;
    pango_layout_get_size(layout, &width, NULL);
    return pango_units_to_double(width);
}

double mw_text_baseline(const MwCanvas *canvas, double y, double font_size)
{
    const double half_capital = 0.35;
    return mw_snap(canvas, y + half_capital * font_size);
}

void mw_show_layout(const MwCanvas *canvas, PangoLayout *layout, double x, double y)
{
    const PangoFontDescription *font = pango_layout_get_font_description(layout);
    double size = pango_units_to_double(pango_font_description_get_size(font));
    cairo_move_to(canvas->cr, mw_snap(canvas, x), mw_text_baseline(canvas, y, size));
    pango_cairo_show_layout_line(canvas->cr, pango_layout_get_line_readonly(layout, 0));
    cairo_new_path(canvas->cr);
}

double mw_draw_text(const MwCanvas *canvas, double x, double y, const char *text, MwTextStyle style)
{
    PangoLayout *layout = mw_lay_out_text(canvas, text, style);
    double width = mw_layout_width(layout);
    if (style.align != MW_ALIGN_START)
        x -= style.align == MW_ALIGN_END ? width : width / 2;

    mw_set_colour(canvas->cr, style.colour ? *style.colour : canvas->theme->text);
    mw_show_layout(canvas, layout, x, y);
    return width;
}

double mw_text_width(const MwCanvas *canvas, const char *text, MwTextStyle style)
{
    return mw_layout_width(mw_lay_out_text(canvas, text, style));
}

double mw_snap(const MwCanvas *canvas, double position)
{
    return canvas->density > 0 ? floor(position * canvas->density + 0.5) / canvas->density
                               : position;
}

static void path_snapped(const MwCanvas *canvas, MwRect rect)
{
    double left = mw_snap(canvas, rect.x);
    double top = mw_snap(canvas, rect.y);
    cairo_rectangle(canvas->cr, left, top, mw_snap(canvas, mw_rect_right(rect)) - left,
                    mw_snap(canvas, mw_rect_bottom(rect)) - top);
}

void mw_fill_rect(const MwCanvas *canvas, MwRect rect, MwColour colour)
{
    path_snapped(canvas, rect);
    mw_set_colour(canvas->cr, colour);
    cairo_fill(canvas->cr);
}

double mw_line_width(const MwCanvas *canvas)
{
    return canvas->density > 0 ? MAX(floor(canvas->density), 1) / canvas->density
                               : VECTOR_LINE_WIDTH;
}

void mw_draw_horizontal(const MwCanvas *canvas, double y, double from, double to, MwColour colour)
{
    mw_fill_rect(canvas, (MwRect){from, y, to - from, mw_line_width(canvas)}, colour);
}

void mw_draw_vertical(const MwCanvas *canvas, double x, double from, double to, MwColour colour)
{
    mw_fill_rect(canvas, (MwRect){x, from, mw_line_width(canvas), to - from}, colour);
}

void mw_push_clip(const MwCanvas *canvas, MwRect rect)
{
    cairo_save(canvas->cr);
    path_snapped(canvas, rect);
    cairo_clip(canvas->cr);
}

void mw_path_rounded(cairo_t *cr, MwRect rect, double radius)
{
    radius = MIN(radius, MIN(rect.width, rect.height) / 2);
    if (radius <= 0) {
        cairo_rectangle(cr, rect.x, rect.y, rect.width, rect.height);
        return;
    }

    double left = rect.x + radius;
    double right = mw_rect_right(rect) - radius;
    double top = rect.y + radius;
    double bottom = mw_rect_bottom(rect) - radius;
    cairo_new_sub_path(cr);
    cairo_arc(cr, right, top, radius, -G_PI_2, 0);
    cairo_arc(cr, right, bottom, radius, 0, G_PI_2);
    cairo_arc(cr, left, bottom, radius, G_PI_2, G_PI);
    cairo_arc(cr, left, top, radius, G_PI, 3 * G_PI_2);
    cairo_close_path(cr);
}

void mw_stroke(const MwCanvas *canvas, MwColour colour, double width, double dash)
{
    mw_set_colour(canvas->cr, colour);
    cairo_set_line_width(canvas->cr, width);
    cairo_set_line_join(canvas->cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_dash(canvas->cr, &dash, dash > 0 ? 1 : 0, 0);
    cairo_stroke(canvas->cr);
    cairo_set_dash(canvas->cr, NULL, 0, 0);
}

/* Real lines, because a pattern would reach a PDF as a picture. */
static void hatch_with_lines(const MwCanvas *canvas, MwColour colour)
{
    cairo_t *cr = canvas->cr;
    double left, top, right, bottom;
    cairo_path_extents(cr, &left, &top, &right, &bottom);
    cairo_save(cr);
    cairo_clip(cr);

    double height = bottom - top;
    for (int line = 0; line * HATCH_PITCH < right - left + height; line++) {
        cairo_move_to(cr, left + line * HATCH_PITCH, top);
        cairo_rel_line_to(cr, -height, height);
    }
    mw_stroke(canvas, colour, VECTOR_LINE_WIDTH, 0);
    cairo_restore(cr);
}

static void hatch_with_tiles(const MwCanvas *canvas, MwColour colour)
{
    int size = (int)MAX(round(HATCH_PITCH * canvas->density), 2);
    cairo_surface_t *tile = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, size, size);
    cairo_t *cr = cairo_create(tile);
    mw_set_colour(cr, colour);
    cairo_set_line_width(cr, canvas->density);
    for (int line = 0; line <= 2; line++) {
        cairo_move_to(cr, line * size + size, -size);
        cairo_rel_line_to(cr, -3 * size, 3 * size);
    }
    cairo_stroke(cr);
    cairo_destroy(cr);

    cairo_surface_set_device_scale(tile, canvas->density, canvas->density);
    cairo_set_source_surface(canvas->cr, tile, 0, 0);
    cairo_pattern_set_extend(cairo_get_source(canvas->cr), CAIRO_EXTEND_REPEAT);
    cairo_pattern_set_filter(cairo_get_source(canvas->cr), CAIRO_FILTER_NEAREST);
    cairo_fill(canvas->cr);
    cairo_surface_destroy(tile);
}

void mw_fill_hatched(const MwCanvas *canvas, MwColour colour)
{
    if (!cairo_has_current_point(canvas->cr))
        return;
    if (canvas->density > 0)
        hatch_with_tiles(canvas, colour);
    else
        hatch_with_lines(canvas, colour);
}
