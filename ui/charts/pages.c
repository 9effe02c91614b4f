#include "ui/charts/pages.h"

#include "ui/charts/legend.h"

#include <glib/gi18n.h>
#include <math.h>

#define TITLE_HEIGHT 28
#define SUBTITLE_HEIGHT 22
#define PAGE_NUMBER_HEIGHT 32
#define GAP 12
#define DEFAULT_ASPECT (9.0 / 16)

/* A legend may take one line for each so many pixels of the page's height. */
#define HEIGHT_PER_LEGEND_LINE 180

struct MwPages {
    MwChart *chart;
    char *title;
    MwTheme theme;
    double density;
    GArray *legend;
    int max_legend_lines;
    GArray *parts; /* the chart's own pages, or NULL if it is painted whole */

    MwRect area;
    MwRect heading;
    MwRect body;
    MwRect key;
    MwRect number;
};

static double heading_height(const MwPages *self)
{
    if (*self->title == '\0')
        return 0;
    return TITLE_HEIGHT + (self->chart->subtitle ? SUBTITLE_HEIGHT : 0) + GAP;
}

static void divide_page(MwPages *self, const MwPageSetup *setup, const MwCanvas *measuring)
{
    const MwChartKind *kind = self->chart->kind;
    double height = setup->height > 0 ? setup->height : setup->width * DEFAULT_ASPECT;
    MwRect rest = mw_rect_inset((MwRect){0, 0, setup->width, height}, setup->margin);
    MwCanvas canvas = mw_canvas_part(measuring, rest);

    self->max_legend_lines = (int)MAX(height / HEIGHT_PER_LEGEND_LINE, 1);
    double key_height = mw_legend_height(self->legend, &canvas, self->max_legend_lines);
    double key_gap = key_height > 0 ? GAP : 0;
    if (setup->height <= 0 && kind->natural_height) {
        double body_height = MIN(kind->natural_height(self->chart->data, &canvas), 3 * rest.width);
        rest.height = ceil(heading_height(self) + body_height + key_gap + key_height);
    }

    self->area = mw_rect_inset(rest, -setup->margin);
    self->number =
        (MwRect){rest.x, mw_rect_bottom(rest), rest.width, MIN(PAGE_NUMBER_HEIGHT, setup->margin)};
    self->heading = mw_rect_cut_top(&rest, heading_height(self));
    self->key = mw_rect_cut_bottom(&rest, key_height);
    mw_rect_cut_bottom(&rest, key_gap);
    self->body = rest;
}

MwPages *mw_pages_new(const MwChart *chart, const MwPageSetup *setup, double density)
{
    MwPages *self = g_new0(MwPages, 1);
    self->chart = mw_chart_ref(chart);
    self->title = g_strdup(setup->title ? setup->title : chart->title);
    self->theme = mw_theme_new(FALSE, FALSE);
    self->density = density;
    self->legend = mw_legend_new();
    if (setup->has_legend && chart->kind->fill_legend)
        chart->kind->fill_legend(chart->data, &self->theme, self->legend);

    g_auto(MwCanvas) canvas = mw_canvas_for_measuring(&self->theme, (MwRect){0}, density);
    divide_page(self, setup, &canvas);
    canvas.area = self->body;
    if (!setup->is_one_page && chart->kind->paginate)
        self->parts = chart->kind->paginate(chart->data, &canvas);
    return self;
}

void mw_pages_free(MwPages *self)
{
    g_clear_pointer(&self->parts, g_array_unref);
    g_array_unref(self->legend);
    g_free(self->title);
    mw_chart_unref(self->chart);
    g_free(self);
}

int mw_pages_count(const MwPages *self)
{
    return self->parts ? (int)self->parts->len : 1;
}

MwRect mw_pages_area(const MwPages *self)
{
    return self->area;
}

static void paint_heading(const MwPages *self, const MwCanvas *canvas)
{
    MwRect rest = self->heading;
    if (rest.height <= 0)
        return;

    mw_draw_text(canvas, rest.x, mw_rect_middle(mw_rect_cut_top(&rest, TITLE_HEIGHT)), self->title,
                 (MwTextStyle){.scale = 1.8, .is_bold = TRUE, .max_width = rest.width});
    if (self->chart->subtitle)
        mw_draw_text(
            canvas, rest.x, rest.y + SUBTITLE_HEIGHT / 2.0, self->chart->subtitle,
            (MwTextStyle){.colour = &self->theme.dim_text, .scale = 1.1, .max_width = rest.width});
}

static void paint_page_number(const MwPages *self, const MwCanvas *canvas, int page)
{
    g_autofree char *text = g_strdup_printf(_("Page %d of %d"), page + 1, mw_pages_count(self));
    mw_draw_text(
        canvas, mw_rect_right(self->number), mw_rect_middle(self->number), text,
        (MwTextStyle){.colour = &self->theme.dim_text, .scale = 0.9, .align = MW_ALIGN_END});
}

void mw_pages_paint(const MwPages *self, cairo_t *cr, int page)
{
    const MwChart *chart = self->chart;
    g_auto(MwCanvas) canvas = mw_canvas_begin(cr, &self->theme, self->key, self->density);
    mw_fill_rect(&canvas, self->area, self->theme.background);
    paint_heading(self, &canvas);

    MwCanvas body = mw_canvas_part(&canvas, self->body);
    cairo_save(cr);
    if (self->parts)
        chart->kind->paint_page(chart->data, &body, self->parts, page);
    else
        chart->kind->paint(chart->data, &body);
    cairo_restore(cr);

    mw_legend_paint(self->legend, &canvas, self->max_legend_lines);
    if (mw_pages_count(self) > 1)
        paint_page_number(self, &canvas, page);
}
