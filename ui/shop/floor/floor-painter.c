#include "ui/shop/floor/floor-painter.h"

#include "ui/charts/legend.h"

#include <glib/gi18n.h>
#include <math.h>

#define BOX_RADIUS 12
#define CARD_RADIUS 8
#define BADGE_RADIUS 10
#define ARROW_CLEARANCE 4
#define THINNEST_ARROW 1.5
#define THICKEST_ARROW 12
#define MAX_ROUTE_STEPS 200
#define MAX_BADGES 5
#define MAX_EXPORT_ZOOM 2.5
/* Below the first zoom, names grow so that they can still be read; below the second, they go. */
#define SMALL_ZOOM 0.7
#define SMALLEST_TEXT_ZOOM 0.2
#define MAX_TEXT_GROWTH 2
#define SMALLEST_NAME 13 /* pixels */
#define NAME_FILL 0.85   /* of its room, since small text is not quite in proportion */

typedef struct {
    double x;
    double y;
} Point;

/* A quadratic curve. */
typedef struct {
    Point from;
    Point control;
    Point to;
} Bow;

static Point between(Point a, Point b, double share)
{
    return (Point){a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share};
}

static Point centre_of(MwRect rect)
{
    return (Point){mw_rect_centre_x(rect), mw_rect_centre_y(rect)};
}

/* Where the line from the rectangle's centre to the point leaves it. */
static Point edge_towards(MwRect rect, Point target)
{
    Point centre = centre_of(rect);
    double reach = MAX(fabs(target.x - centre.x) / (rect.width / 2 + ARROW_CLEARANCE),
                       fabs(target.y - centre.y) / (rect.height / 2 + ARROW_CLEARANCE));
    return reach > 0 ? between(centre, target, 1 / reach) : centre;
}

static Point beside_middle(Point a, Point b, double distance)
{
    double length = MAX(hypot(b.x - a.x, b.y - a.y), 1);
    Point middle = between(a, b, 0.5);
    return (Point){middle.x + (b.y - a.y) / length * distance,
                   middle.y - (b.x - a.x) / length * distance};
}

/* It keeps to its left, so that the way back lies beside it, and a long one arcs over the cards. */
static Bow bow_between(MwRect from, MwRect to, double width)
{
    Point a = edge_towards(from, centre_of(to));
    Point b = edge_towards(to, centre_of(from));
    double gap = hypot(b.x - a.x, b.y - a.y);
    Point control = beside_middle(a, b, 6 + width * 1.5 + MIN(gap * gap / 800, 100));
    return (Bow){edge_towards(from, control), control, edge_towards(to, control)};
}

static void draw_arrow(const MwCanvas *canvas, MwRect from, MwRect to, double width,
                       MwColour colour)
{
    if (mw_rect_overlap(from, to) > 0)
        return;
    cairo_t *cr = canvas->cr;
    Bow bow = bow_between(from, to, width);
    double last_leg = MAX(hypot(bow.to.x - bow.control.x, bow.to.y - bow.control.y), 1);
    Point neck = between(bow.to, bow.control, MIN((7 + width * 1.3) / last_leg, 0.9));
    Point first = between(bow.from, bow.control, 2.0 / 3);
    Point second = between(neck, bow.control, 2.0 / 3);

    mw_set_colour(cr, colour);
    cairo_set_line_width(cr, width);
    cairo_move_to(cr, bow.from.x, bow.from.y);
    cairo_curve_to(cr, first.x, first.y, second.x, second.y, neck.x, neck.y);
    cairo_stroke(cr);

    Point behind = between(bow.to, neck, 2);
    Point left = beside_middle(behind, bow.to, 3.5 + width * 0.8);
    Point right = between(left, neck, 2);
    cairo_move_to(cr, bow.to.x, bow.to.y);
    cairo_line_to(cr, left.x, left.y);
    cairo_line_to(cr, right.x, right.y);
    cairo_fill(cr);
}

static void draw_traffic(const MwFloorScene *scene, const MwCanvas *canvas)
{
    const GArray *flows = scene->traffic->flows;
    for (int i = (int)flows->len - 1; i >= 0; i--) {
        const MwFlow *flow = &g_array_index(flows, MwFlow, i);
        double heaviest = g_array_index(flows, MwFlow, 0).weight;
        double thickest = flow->from.part == MW_PART_CELL ? THICKEST_ARROW : THICKEST_ARROW / 2;
        double width = MAX(flow->weight * MIN(thickest / heaviest, 2), THINNEST_ARROW);
        double strength = (canvas->theme->is_high_contrast ? 0.6 : 0.25) + 0.25 * width / thickest;
        draw_arrow(canvas, mw_floor_rect(scene->floor, flow->from),
                   mw_floor_rect(scene->floor, flow->to), width,
                   mw_colour_mix(canvas->theme->background, canvas->theme->text, strength));
    }
}

static int main_machine(const MwOperation *step)
{
    if (step->pin_machine != MW_NONE || mw_operation_n_options(step) == 0)
        return step->pin_machine;
    return mw_operation_option(step, 0)->machine;
}

static void draw_route(const MwFloorScene *scene, const MwCanvas *canvas)
{
    const MwJob *job = mw_shop_job(scene->shop, scene->job);
    MwColour colour = mw_theme_job_colour(canvas->theme, scene->shop, scene->job);
    for (int step = 1; step < MIN(mw_job_n_steps(job), MAX_ROUTE_STEPS); step++) {
        int from = main_machine(mw_job_step(job, step - 1));
        int to = main_machine(mw_job_step(job, step));
        if (from != MW_NONE && to != MW_NONE)
            draw_arrow(canvas, scene->floor->cards[from], scene->floor->cards[to], 3, colour);
    }
}

/* The step's number on each machine that can do it: filled on the first, hollow on the others. */
static void draw_badges(const MwFloorScene *scene, const MwCanvas *canvas)
{
    const MwJob *job = mw_shop_job(scene->shop, scene->job);
    MwColour colour = mw_theme_job_colour(canvas->theme, scene->shop, scene->job);
    g_autofree int *n_badges = g_new0(int, scene->floor->n_cards);
    for (int s = 0; s < MIN(mw_job_n_steps(job), MAX_ROUTE_STEPS); s++) {
        const MwOperation *step = mw_job_step(job, s);
        g_autofree char *number = g_strdup_printf("%d", s + 1);
        for (int i = 0; i < mw_operation_n_options(step); i++) {
            int machine = mw_operation_option(step, i)->machine;
            MwRect card = scene->floor->cards[machine];
            if (n_badges[machine] == MAX_BADGES || mw_rect_overlap(card, canvas->area) == 0)
                continue;
            double x = card.x + 6 + n_badges[machine]++ * (2 * BADGE_RADIUS + 3);
            MwColour fill = machine == main_machine(step) ? colour : canvas->theme->background;
            MwColour ink = mw_colour_for_text_on(fill);
            cairo_new_path(canvas->cr);
            cairo_arc(canvas->cr, x, card.y - 2, BADGE_RADIUS, 0, 2 * G_PI);
            mw_set_colour(canvas->cr, fill);
            cairo_fill_preserve(canvas->cr);
            mw_set_colour(canvas->cr, colour);
            cairo_set_line_width(canvas->cr, 2);
            cairo_stroke(canvas->cr);
            mw_draw_text(canvas, x, card.y - 2, number,
                         (MwTextStyle){&ink, s < 99 ? 0.9 : 0.7, TRUE, MW_ALIGN_CENTRE});
        }
    }
}

static void draw_shape(const MwFloorScene *scene, const MwCanvas *canvas, MwItem item,
                       MwColour fill)
{
    const MwTheme *theme = canvas->theme;
    gboolean is_cell = item.part == MW_PART_CELL;
    gboolean is_selected = mw_items_find(scene->selection, item) != MW_NONE;
    gboolean is_lit = scene->lit.part == item.part && scene->lit.index == item.index;
    double outline = theme->is_high_contrast ? 0.7 : is_cell ? 0.14 : 0.3;

    mw_path_rounded(canvas->cr, mw_rect_grow(mw_floor_rect(scene->floor, item), -0.5),
                    is_cell ? BOX_RADIUS : CARD_RADIUS);
    mw_set_colour(canvas->cr, mw_colour_mix(fill, theme->accent, is_selected || is_lit ? 0.1 : 0));
    cairo_fill_preserve(canvas->cr);
    mw_set_colour(canvas->cr, is_selected || is_lit
                                  ? theme->accent
                                  : mw_colour_mix(theme->background, theme->text, outline));
    cairo_set_line_width(canvas->cr, is_selected ? 3 : 1);
    cairo_stroke(canvas->cr);
}

/* As much larger than `style` as it is asked to be and has room for. */
static void draw_name(const MwCanvas *canvas, Point at, const char *name, MwTextStyle style,
                      double growth)
{
    if (growth > 1) {
        double room = NAME_FILL * style.max_width / MAX(mw_text_width(canvas, name, style), 1);
        style.scale *= MAX(floor(MIN(growth, room) * 4) / 4, 1);
    }
    mw_draw_text(canvas, at.x, at.y, name, style);
}

static void draw_box(const MwFloorScene *scene, const MwCanvas *canvas, int cell, double growth)
{
    const MwTheme *theme = canvas->theme;
    MwRect box = scene->floor->boxes[cell];
    draw_shape(scene, canvas, (MwItem){MW_PART_CELL, cell},
               mw_colour_mix(theme->background, theme->text, 0.045));
    if (growth > 0)
        draw_name(canvas, (Point){box.x + MW_BOX_PADDING, box.y + MW_BOX_HEADING / 2.0 - 2},
                  mw_shop_cell(scene->shop, cell)->name,
                  (MwTextStyle){&theme->dim_text, 1.15, TRUE,
                                .max_width = box.width - 2 * MW_BOX_PADDING},
                  growth);
}

static void draw_card(const MwFloorScene *scene, const MwCanvas *canvas, int machine, double growth)
{
    const MwTheme *theme = canvas->theme;
    MwRect card = scene->floor->cards[machine];
    draw_shape(scene, canvas, (MwItem){MW_PART_MACHINE, machine},
               mw_colour_mix(theme->background, theme->text, theme->is_dark ? 0.13 : 0));
    MwTextStyle style = {NULL, 1.1, TRUE, MW_ALIGN_CENTRE, card.width - 12};
    const char *name = mw_shop_machine(scene->shop, machine)->name;
    if (growth > 1)
        draw_name(canvas, centre_of(card), name, style, growth);
    if (growth != 1)
        return;

    int n_steps = scene->traffic->n_steps[machine];
    g_autofree char *use = n_steps == 0
                               ? g_strdup(_("Not used"))
                               : g_strdup_printf(ngettext("%d step", "%d steps", n_steps), n_steps);
    double x = mw_rect_centre_x(card);

    /* Large text gives way before a name loses its end, which often tells it from the next. */
    double width = mw_text_width(canvas, name, (MwTextStyle){NULL, style.scale, TRUE});
    double least = MIN(SMALLEST_NAME / (style.scale * theme->font_size), 1);
    if (width > style.max_width)
        style.scale *= MAX(NAME_FILL * style.max_width / width, least);
    mw_draw_text(canvas, x, card.y + 17, name, style);
    mw_draw_text(canvas, x, card.y + 34, use,
                 (MwTextStyle){&theme->dim_text, 0.9, FALSE, MW_ALIGN_CENTRE, style.max_width});
}

/* The factor by which names are enlarged; 0 if there are to be none. Paper always has them. */
static double text_growth(const MwCanvas *canvas)
{
    double zoom = 1;
    cairo_user_to_device_distance(canvas->cr, &zoom, &(double){0});
    if (canvas->density == 0 || zoom >= SMALL_ZOOM)
        return 1;
    return zoom < SMALLEST_TEXT_ZOOM ? 0 : MIN(1 / zoom, MAX_TEXT_GROWTH);
}

void mw_floor_paint(const MwFloorScene *scene, const MwCanvas *canvas)
{
    double growth = text_growth(canvas);

    for (int cell = 0; cell < scene->floor->n_boxes; cell++) {
        if (mw_rect_overlap(scene->floor->boxes[cell], canvas->area) > 0)
            draw_box(scene, canvas, cell, growth);
    }
    if (scene->job == MW_NONE)
        draw_traffic(scene, canvas);
    for (int machine = 0; machine < scene->floor->n_cards; machine++) {
        if (mw_rect_overlap(scene->floor->cards[machine], canvas->area) > 0)
            draw_card(scene, canvas, machine, growth);
    }
    /* Over the cards, since an arrow that went under one would seem to stop there. */
    if (scene->job != MW_NONE) {
        draw_route(scene, canvas);
        draw_badges(scene, canvas);
    }
}

static void note(GByteArray *print, gconstpointer data, gsize size)
{
    if (size > 0)
        g_byte_array_append(print, data, size);
}

static void note_route(GByteArray *print, const MwJob *job)
{
    note(print, &job->colour, sizeof job->colour);
    for (int s = 0; s < MIN(mw_job_n_steps(job), MAX_ROUTE_STEPS); s++) {
        const MwOperation *step = mw_job_step(job, s);
        note(print, (int[]){main_machine(step), mw_operation_n_options(step)}, 2 * sizeof(int));
        for (int i = 0; i < mw_operation_n_options(step); i++)
            note(print, &mw_operation_option(step, i)->machine, sizeof(int));
    }
}

GBytes *mw_floor_fingerprint(const MwFloorScene *scene)
{
    const MwFloor *floor = scene->floor;
    const GArray *flows = scene->traffic->flows;
    GByteArray *print = g_byte_array_new();
    for (int i = 0; i < floor->n_boxes + floor->n_cards; i++) {
        MwItem item = mw_floor_item(floor, i);
        MwRect rect = mw_floor_rect(floor, item);
        const char *name = mw_part_name(scene->shop, item.part, item.index);
        note(print, &rect, sizeof rect);
        note(print, name, strlen(name) + 1);
    }
    note(print, scene->traffic->n_steps, floor->n_cards * sizeof(int));
    note(print, flows->data, flows->len * sizeof(MwFlow));
    note(print, scene->selection->data, scene->selection->len * sizeof(MwItem));
    note(print, &scene->job, sizeof scene->job);
    if (scene->job != MW_NONE)
        note_route(print, mw_shop_job(scene->shop, scene->job));
    return g_byte_array_free_to_bytes(print);
}

static MwRect exported_area(const MwFloorScene *scene)
{
    return mw_rect_grow(scene->floor->bounds, MW_FLOOR_OVERHANG);
}

static void paint_chart(gconstpointer data, const MwCanvas *canvas)
{
    MwRect all = exported_area(data);
    MwRect area = canvas->area;
    double zoom = MIN(MIN(area.width / all.width, area.height / all.height), MAX_EXPORT_ZOOM);
    if (zoom <= 0)
        return;
    cairo_save(canvas->cr);
    cairo_translate(canvas->cr, mw_rect_centre_x(area), mw_rect_centre_y(area));
    cairo_scale(canvas->cr, zoom, zoom);
    cairo_translate(canvas->cr, -mw_rect_centre_x(all), -mw_rect_centre_y(all));
    MwCanvas plan = mw_canvas_part(canvas, all);
    mw_floor_paint(data, &plan);
    cairo_restore(canvas->cr);
}

static void fill_legend(gconstpointer data, const MwTheme *theme, GArray *legend)
{
    const MwFloorScene *scene = data;
    if (scene->job != MW_NONE) {
        g_autofree char *label =
            g_strdup_printf(_("The route of %s"), mw_shop_job(scene->shop, scene->job)->name);
        mw_legend_add(legend, MW_SWATCH_LINE, mw_theme_job_colour(theme, scene->shop, scene->job),
                      label);
    } else if (scene->traffic->flows->len > 0) {
        mw_legend_add(legend, MW_SWATCH_LINE, theme->dim_text, _("Traffic (thicker is heavier)"));
    }
}

static double natural_height(gconstpointer data, const MwCanvas *canvas)
{
    MwRect all = exported_area(data);
    double width = canvas->area.width;
    return MIN(all.height * MIN(width / all.width, MAX_EXPORT_ZOOM), 1.5 * width);
}

static void free_scene(gpointer data)
{
    MwFloorScene *scene = data;
    mw_shop_unref((MwShop *)scene->shop);
    mw_floor_free((MwFloor *)scene->floor);
    mw_traffic_free((MwTraffic *)scene->traffic);
    g_free(scene);
}

MwChart *mw_floor_chart_new(const MwShop *shop, int job)
{
    static const MwChartKind kind = {paint_chart, fill_legend, .natural_height = natural_height,
                                     .free = free_scene};
    MwFloorScene *scene = g_new(MwFloorScene, 1);
    *scene = (MwFloorScene){mw_shop_ref(shop), mw_floor_new(shop), mw_traffic_new(shop), job,
                            .lit = MW_NO_ITEM};
    return mw_chart_new(&kind, scene, shop->name ? shop->name : _("Floor plan"),
                        shop->name ? _("Floor plan") : NULL);
}
