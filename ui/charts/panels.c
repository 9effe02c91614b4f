#include "ui/charts/panels.h"

#include "ui/charts/legend.h"

#include <math.h>

#define GAP 18
#define PLEASING_ASPECT 1.9
#define MOST_LEGEND_LINES 4

GPtrArray *mw_chart_list_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)mw_chart_unref);
}

/* So many that the panels come out as large as they can, in a pleasing shape. */
static int count_columns(int count, MwRect area)
{
    int best = 1;
    double largest = 0;

    for (int columns = 1; columns <= count; columns++) {
        int rows = (count + columns - 1) / columns;
        double size = MIN(area.width / columns / PLEASING_ASPECT, area.height / rows);
        if (size > largest) {
            largest = size;
            best = columns;
        }
    }
    return best;
}

static void paint(gconstpointer data, const MwCanvas *canvas)
{
    const GPtrArray *charts = data;
    MwRect area = canvas->area;
    int count = (int)charts->len;
    int columns = count_columns(count, area);
    int rows = (count + columns - 1) / columns;
    double across = (area.width + GAP) / columns;
    double down = (area.height + GAP) / rows;

    for (int i = 0; i < count; i++) {
        const MwChart *chart = charts->pdata[i];
        int row = i / columns;
        MwCanvas part = mw_canvas_part(canvas, (MwRect){round(area.x + i % columns * across),
                                                        round(area.y + row * down),
                                                        floor(across - GAP), floor(down - GAP)});
        chart->kind->paint(chart->data, &part);
    }
}

static void fill_legend(gconstpointer data, const MwTheme *theme, GArray *legend)
{
    const MwChart *first = ((const GPtrArray *)data)->pdata[0];

    if (first->kind->fill_legend)
        first->kind->fill_legend(first->data, theme, legend);
}

static double natural_height(gconstpointer data, const MwCanvas *canvas)
{
    const GPtrArray *charts = data;
    const MwChart *first = charts->pdata[0];
    double columns = floor(sqrt(charts->len));
    double panel = first->kind->natural_height
                       ? first->kind->natural_height(first->data, canvas)
                       : canvas->area.width / columns / PLEASING_ASPECT / 1.3;

    return ceil(charts->len / columns) * (panel + GAP);
}

static void describe(gconstpointer data, GString *text)
{
    const GPtrArray *charts = data;

    for (guint i = 0; i < charts->len; i++) {
        const MwChart *chart = charts->pdata[i];
        if (chart->kind->describe)
            chart->kind->describe(chart->data, text);
    }
}

MwChart *mw_panels_new(GPtrArray *charts, const char *title, const char *subtitle)
{
    static const MwChartKind kind = {paint, fill_legend, .natural_height = natural_height,
                                     .describe = describe,
                                     .free = (GDestroyNotify)g_ptr_array_unref};

    return mw_chart_new(&kind, charts, title, subtitle);
}

void mw_chart_paint_with_legend(const MwChart *chart, const MwCanvas *canvas)
{
    g_autoptr(GArray) legend = mw_legend_new();
    MwCanvas body = mw_canvas_part(canvas, canvas->area);

    if (chart->kind->fill_legend)
        chart->kind->fill_legend(chart->data, canvas->theme, legend);

    double height = mw_legend_height(legend, canvas, MOST_LEGEND_LINES);
    MwCanvas key = mw_canvas_part(canvas, mw_rect_cut_bottom(&body.area, height));
    cairo_save(canvas->cr);
    chart->kind->paint(chart->data, &body);
    cairo_restore(canvas->cr);
    mw_legend_paint(legend, &key, MOST_LEGEND_LINES);
}
