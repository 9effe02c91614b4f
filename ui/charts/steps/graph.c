/* The disjunctive graph: a row for each job, arcs along the rows and from each step to the next on
 * its machine, and the critical path with its blocks. */
#include "ui/charts/steps/sketch.h"

#include "solver/model/wording.h"

#include <glib/gi18n.h>
#include <math.h>

#define ARC_SAMPLES 12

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

typedef struct {
    double x;
    double y;
} Point;

static Point centre_of(MwRect node)
{
    return (Point){node.x + node.width / 2, mw_rect_middle(node)};
}

static Point point_between(Point from, Point to, double share)
{
    return (Point){mw_between(from.x, to.x, share), mw_between(from.y, to.y, share)};
}

/* Where a line from the node's centre to the point leaves the node. */
static Point edge_towards(MwRect node, Point point)
{
    Point centre = centre_of(node);
    return point_between(centre, point,
                         MIN((node.width / 2 + 1) / fabs(point.x - centre.x),
                             (node.height / 2 + 1) / fabs(point.y - centre.y)));
}

static gboolean passes_a_node(const Graph *graph, int from, int to, Point bend)
{
    Point start = edge_towards(graph->nodes[from], bend);
    Point end = edge_towards(graph->nodes[to], bend);
    for (int i = 1; i < ARC_SAMPLES; i++) {
        double share = (double)i / ARC_SAMPLES;
        Point at = point_between(point_between(start, bend, share), point_between(bend, end, share),
                                 share);
        for (int other = 0; other < graph->look->step->n_operations; other++) {
            if (other != from && other != to &&
                mw_rect_contains(mw_rect_inset(graph->nodes[other], -2), at.x, at.y))
                return TRUE;
        }
    }
    return FALSE;
}

/* An arc behind a node seems to end there, so it bends as little as will take it past them all. */
static Point find_bend(const Graph *graph, int from, int to)
{
    static const double bends[] = {0, 0.8, -0.8, 1.5, -1.5, 2.2, -2.2}; /* in widths of a node */
    Point start = centre_of(graph->nodes[from]);
    Point end = centre_of(graph->nodes[to]);
    Point middle = point_between(start, end, 0.5);
    double unit = graph->nodes[from].width / hypot(end.x - start.x, end.y - start.y);
    for (gsize i = 0; i < G_N_ELEMENTS(bends); i++) {
        Point bend = {middle.x + bends[i] * unit * (end.y - start.y),
                      middle.y - bends[i] * unit * (end.x - start.x)};
        if (!passes_a_node(graph, from, to, bend))
            return bend;
    }
    return middle;
}

/* From the edge of one node to the edge of the other. Returns the direction at its end. */
static double path_between(const Graph *graph, int from, int to)
{
    Point bend = find_bend(graph, from, to);
    Point start = edge_towards(graph->nodes[from], bend);
    Point end = edge_towards(graph->nodes[to], bend);
    Point first = point_between(start, bend, 2.0 / 3);
    Point second = point_between(end, bend, 2.0 / 3);
    cairo_move_to(graph->canvas->cr, start.x, start.y);
    cairo_curve_to(graph->canvas->cr, first.x, first.y, second.x, second.y, end.x, end.y);
    return atan2(centre_of(graph->nodes[to]).y - bend.y, centre_of(graph->nodes[to]).x - bend.x);
}

static void paint_arc(const Graph *graph, int from, int to, MwColour colour, double width)
{
    cairo_t *cr = graph->canvas->cr;
    double angle = path_between(graph, from, to);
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
        path_between(graph, ends[0], ends[1]);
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
                  theme->bad, 0.22 * em);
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
        mw_outline(canvas, node, bar->is_moved ? theme->text : theme->bad, 0.22 * em);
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
