/* The disjunctive graph: a row for each job, arcs along the rows and from each step to the next on
 * its machine, and the critical path with its blocks. */
#include "ui/charts/steps/sketch.h"

#include "solver/model/wording.h"

#include <glib/gi18n.h>
#include <math.h>

typedef struct {
    const MwCanvas *canvas;
    const MwLook *look;
    const MwBar *bars;
    const int *jobs;
    MwRect *nodes;
    double figure_scale; /* of heads and tails; 0 if they have no room */
} Graph;

static void lay_out(Graph *graph)
{
    const MwShop *shop = graph->look->step->shop;
    const MwCanvas *canvas = graph->canvas;
    double em = mw_em(canvas);
    int n_jobs = mw_shop_n_jobs(shop);
    int n_columns = 1;
    double names_width = 0;
    for (int job = 0; job < n_jobs; job++) {
        n_columns = MAX(n_columns, mw_job_n_steps(mw_shop_job(shop, job)));
        names_width =
            MAX(names_width, mw_text_width(canvas, mw_shop_job(shop, job)->name, (MwTextStyle){0}));
    }
    MwRect area = canvas->area;
    MwRect names = mw_rect_cut_left(&area, MIN(names_width, 5 * em) + 0.3 * em);
    double column = area.width / n_columns;
    double row = MIN(area.height / n_jobs, 5 * em);
    double width = MIN(0.52 * column, 3.6 * em);
    double height = CLAMP(0.45 * row, MIN(1.15 * em, 0.8 * row), 1.9 * em);
    double room = MIN((row - height) / em, column / (4.3 * em));
    graph->figure_scale = room < 0.6 ? 0 : MIN(room, 0.9);

    for (int job = 0, operation = 0; job < n_jobs; job++) {
        double y = area.y + job * row + (row - height - graph->figure_scale * em) / 2;
        mw_draw_text(canvas, names.x, y + height / 2, mw_shop_job(shop, job)->name,
                     (MwTextStyle){.scale = MIN(1, row / em), .max_width = names.width});
        for (int i = 0; i < mw_job_n_steps(mw_shop_job(shop, job)); i++)
            graph->nodes[operation++] =
                (MwRect){area.x + i * column + (column - width) / 2, y, width, height};
    }
}

/* From the edge of one node to the edge of the other. Returns the direction. */
static double path_between(cairo_t *cr, MwRect from, MwRect to)
{
    double dx = to.x - from.x;
    double dy = to.y - from.y;
    double inside = MIN((from.width / 2 + 1) / fabs(dx), (from.height / 2 + 1) / fabs(dy));
    cairo_move_to(cr, from.x + from.width / 2 + inside * dx, mw_rect_middle(from) + inside * dy);
    cairo_line_to(cr, to.x + to.width / 2 - inside * dx, mw_rect_middle(to) - inside * dy);
    return atan2(dy, dx);
}

static void paint_arc(const Graph *graph, int from, int to, MwColour colour, double width)
{
    cairo_t *cr = graph->canvas->cr;
    double angle = path_between(cr, graph->nodes[from], graph->nodes[to]);
    double size = 0.3 * mw_em(graph->canvas) + 1.5 * width;
    double x, y;
    cairo_get_current_point(cr, &x, &y);
    mw_stroke(graph->canvas, colour, width, 0);
    cairo_move_to(cr, x + width * cos(angle), y + width * sin(angle));
    for (int side = -1; side <= 1; side += 2)
        cairo_line_to(cr, x - size * cos(angle + side * 0.5), y - size * sin(angle + side * 0.5));
    cairo_fill(cr);
}

static void paint_blocks(const Graph *graph)
{
    const MwCanvas *canvas = graph->canvas;
    const GArray *path = graph->look->step->path;
    MwColour halo = mw_colour_mix(canvas->theme->background, canvas->theme->warning, 0.3);
    for (guint i = 1; i < path->len; i++) {
        int ends[] = {g_array_index(path, int, i - 1), g_array_index(path, int, i)};
        if (graph->bars[ends[0]].machine != graph->bars[ends[1]].machine)
            continue;
        path_between(canvas->cr, graph->nodes[ends[0]], graph->nodes[ends[1]]);
        mw_stroke(canvas, halo, 0.8 * mw_em(canvas), 0);
        for (int k = 0; k < 2; k++)
            mw_paint_chip(canvas, mw_rect_inset(graph->nodes[ends[k]], -0.35 * mw_em(canvas)), halo,
                          NULL);
    }
}

static void paint_arcs(const Graph *graph)
{
    const MwTheme *theme = graph->canvas->theme;
    const MwStep *step = graph->look->step;
    double em = mw_em(graph->canvas);
    int lit = graph->look->lit;
    for (int i = 0; i < step->n_operations; i++) {
        const MwBar *bar = &graph->bars[i];
        if (i > 0 && graph->jobs[i] == graph->jobs[i - 1])
            paint_arc(graph, i - 1, i, theme->neutral, 0.08 * em);
        if (bar->follower == MW_NONE)
            continue;
        gboolean stands_out = (lit != MW_NONE && bar->machine == graph->bars[lit].machine) ||
                              bar->is_moved || graph->bars[bar->follower].is_moved;
        paint_arc(graph, i, bar->follower, stands_out ? theme->accent : theme->border,
                  (stands_out ? 0.15 : 0.08) * em);
    }
    for (guint i = 1; i < step->path->len; i++)
        paint_arc(graph, g_array_index(step->path, int, i - 1), g_array_index(step->path, int, i),
                  theme->bad, 0.19 * em);
}

static void paint_node(const Graph *graph, int operation)
{
    const MwCanvas *canvas = graph->canvas;
    const MwTheme *theme = canvas->theme;
    const MwShop *shop = graph->look->step->shop;
    const MwBar *bar = &graph->bars[operation];
    MwRect node = graph->nodes[operation];
    double em = mw_em(canvas);
    mw_paint_chip(canvas, node, mw_theme_job_colour(theme, shop, graph->jobs[operation]),
                  mw_shop_machine(shop, bar->machine)->name);
    mw_add_spot(graph->look, node, operation, MW_NONE);
    if (operation == graph->look->lit)
        mw_outline(canvas, node, theme->accent, 0.25 * em);
    else if (bar->is_moved || bar->is_critical)
        mw_outline(canvas, node, bar->is_moved ? theme->text : theme->bad, 0.17 * em);
    if (graph->figure_scale == 0)
        return;

    g_autofree char *head = mw_describe_number(round(bar->start * 10) / 10);
    g_autofree char *tail = mw_describe_number(round(bar->tail * 10) / 10);
    g_autofree char *figures = g_strdup_printf("%s | %s", head, tail);
    PangoLayout *layout =
        mw_lay_out_text(canvas, figures, (MwTextStyle){.scale = graph->figure_scale});
    double height = graph->figure_scale * em;
    double width = mw_layout_width(layout);
    MwRect patch = {node.x + (node.width - width) / 2, mw_rect_bottom(node) + 0.1 * em, width,
                    height};
    mw_fill_rect(canvas, patch, mw_colour_with_alpha(theme->background, 0.7));
    mw_set_colour(canvas->cr, bar->is_critical ? theme->text : theme->dim_text);
    mw_show_layout(canvas, layout, patch.x, mw_rect_middle(patch));
}

void mw_paint_graph(const MwCanvas *canvas, const MwLook *look)
{
    const MwStep *step = look->step;
    g_autofree int *jobs = mw_jobs_of_operations(step);
    g_autofree MwRect *nodes = g_new0(MwRect, step->n_operations);
    Graph graph = {canvas, look, mw_look_bars(look), jobs, nodes};
    if (graph.bars[0].machine == MW_NONE) {
        mw_paint_hint(canvas, _("There is no schedule yet"));
        return;
    }
    lay_out(&graph);
    paint_blocks(&graph);
    paint_arcs(&graph);
    for (int i = 0; i < step->n_operations; i++)
        paint_node(&graph, i);
}
