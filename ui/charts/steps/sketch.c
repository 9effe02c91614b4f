#include "ui/charts/steps/sketch.h"

#include <string.h>

void mw_add_spot(const MwLook *look, MwRect rect, int operation, int answer)
{
    MwSpot spot = {rect, operation, answer};
    if (look->spots)
        g_array_append_val(look->spots, spot);
}

int *mw_jobs_of_operations(const MwStep *step)
{
    int *jobs = g_new0(int, step->n_operations);
    for (int job = 0, operation = 0; job < mw_shop_n_jobs(step->shop); job++) {
        for (int i = 0; i < mw_job_n_steps(mw_shop_job(step->shop, job)); i++)
            jobs[operation++] = job;
    }
    return jobs;
}

/* A board repeats a dozen names hundreds of times, and shaping them is half of its cost. The
 * layout lasts as long as the canvas, and wraps at the style's width. */
static PangoLayout *kept_layout(const MwCanvas *canvas, const char *text, MwTextStyle style)
{
    GHashTable *kept = g_object_get_data(G_OBJECT(canvas->layout), "kept-layouts");
    if (!kept) {
        kept = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_object_unref);
        g_object_set_data_full(G_OBJECT(canvas->layout), "kept-layouts", kept,
                               (GDestroyNotify)g_hash_table_unref);
    }
    g_autofree char *key =
        g_strdup_printf("%d %d %d %d %s", (int)(100 * mw_em(canvas)), (int)(100 * style.scale),
                        style.is_bold, (int)style.max_width, text);
    PangoLayout *layout = g_hash_table_lookup(kept, key);
    if (layout)
        return layout;
    layout = pango_layout_copy(mw_lay_out_text(canvas, text, style));
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_NONE);
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    g_hash_table_insert(kept, g_steal_pointer(&key), layout);
    return layout;
}

static char *shorten(const char *name)
{
    const char *digits = name + strlen(name);
    while (digits > name && g_ascii_isdigit(digits[-1]))
        digits--;
    return *digits || !*name ? g_strdup(digits) : g_utf8_substring(name, 0, 1);
}

void mw_paint_chip(const MwCanvas *canvas, MwRect rect, MwColour colour, const char *name)
{
    double em = mw_em(canvas);
    mw_path_rounded(canvas->cr, rect, 0.25 * em);
    mw_set_colour(canvas->cr, colour);
    cairo_fill(canvas->cr);
    if (!name || rect.width < 0.6 * em || rect.height < 0.75 * em)
        return;

    MwColour ink = mw_colour_for_text_on(colour);
    MwTextStyle style = {.scale = rect.height < 1.15 * em ? 0.8 : 1, .is_bold = TRUE};
    PangoLayout *layout = kept_layout(canvas, name, style);
    if (mw_layout_width(layout) > rect.width - 0.2 * em) {
        g_autofree char *initial = shorten(name);
        layout = kept_layout(canvas, initial, style);
    }
    double width = mw_layout_width(layout);
    mw_set_colour(canvas->cr, ink);
    if (width <= rect.width)
        mw_show_layout(canvas, layout, rect.x + (rect.width - width) / 2, mw_rect_middle(rect));
}

void mw_outline(const MwCanvas *canvas, MwRect rect, MwColour colour, double width)
{
    mw_path_rounded(canvas->cr, rect, 0.3 * mw_em(canvas));
    mw_stroke(canvas, colour, width, 0);
}

void mw_paint_dot(const MwCanvas *canvas, double x, double y, double radius, MwColour colour)
{
    cairo_new_sub_path(canvas->cr);
    cairo_arc(canvas->cr, x, y, radius, 0, 2 * G_PI);
    mw_set_colour(canvas->cr, colour);
    cairo_fill(canvas->cr);
}

double mw_paint_paragraph(const MwCanvas *canvas, MwRect rect, const char *text, MwTextStyle style)
{
    style.max_width = MAX(rect.width, 1);
    PangoLayout *layout = kept_layout(canvas, text, style);
    int height;
    pango_layout_get_pixel_size(layout, NULL, &height);
    if (style.colour) {
        mw_set_colour(canvas->cr, *style.colour);
        cairo_move_to(canvas->cr, mw_snap(canvas, rect.x), mw_snap(canvas, rect.y));
        pango_cairo_show_layout(canvas->cr, layout);
        cairo_new_path(canvas->cr);
    }
    return height;
}

void mw_paint_hint(const MwCanvas *canvas, const char *text)
{
    MwRect area = canvas->area;
    MwTextStyle style = {&canvas->theme->dim_text, .align = MW_ALIGN_CENTRE};
    if (mw_text_width(canvas, text, style) < area.width)
        mw_draw_text(canvas, area.x + area.width / 2, mw_rect_middle(area), text, style);
    else
        mw_paint_paragraph(canvas, area, text, style);
}

MwRect mw_paint_plot(const MwCanvas *canvas, MwAxis *x, MwAxis *y, const char *x_title)
{
    MwRect plot = canvas->area;
    mw_rect_cut_top(&plot, 0.5 * mw_em(canvas));
    mw_rect_cut_bottom(&plot, mw_plot_foot_height(canvas->theme));
    y->from = mw_rect_bottom(plot);
    y->to = plot.y;
    mw_rect_cut_left(&plot, mw_axis_labels_width(y, canvas));
    x->from = plot.x;
    x->to = mw_rect_right(plot);
    mw_plot_paint_axes(canvas, plot, x, y, x_title);
    return plot;
}
