/* The views with axes: annealing's curves, a population, its fronts, and the run so far. */
#include "ui/charts/steps/sketch.h"

#include "solver/model/wording.h"

#include <glib/gi18n.h>
#include <math.h>

#define CURVE_POINTS 60

typedef struct {
    double low;
    double high;
} Range;

#define EMPTY_RANGE ((Range){INFINITY, -INFINITY})

static void widen(Range *range, double value)
{
    if (isfinite(value))
        *range = (Range){MIN(range->low, value), MAX(range->high, value)};
}

static MwAxis axis_over(Range range, double room)
{
    MwAxis axis = {0};
    gboolean is_empty = range.low > range.high;
    mw_axis_cover(&axis, is_empty ? 0 : range.low, is_empty ? 1 : range.high, room);
    return axis;
}

/* Beside a point, on the side that has room. */
static void paint_tag(const MwCanvas *canvas, double x, double y, const char *text, MwColour colour)
{
    double em = mw_em(canvas);
    MwRect tag = {x + 0.6 * em, MAX(y - 1.5 * em, canvas->area.y), 0, 1.35 * em};
    tag.width = mw_text_width(canvas, text, (MwTextStyle){.is_bold = TRUE}) + 0.7 * em;
    if (mw_rect_right(tag) > mw_rect_right(canvas->area))
        tag.x -= tag.width + 1.2 * em;
    mw_paint_chip(canvas, tag, colour, text);
}

static void path_of_chance(cairo_t *cr, const MwAxis *x, const MwAxis *y, double temperature)
{
    for (int i = 0; i <= CURVE_POINTS; i++) {
        double rise = x->high * pow((double)i / CURVE_POINTS, 2);
        cairo_line_to(cr, mw_axis_place(x, rise), mw_axis_place(y, exp(-rise / temperature)));
    }
}

void mw_paint_acceptance(const MwCanvas *canvas, const MwLook *look)
{
    const MwTheme *theme = canvas->theme;
    const double *facts = look->step->facts;
    double temperature = facts[MW_FACT_TEMPERATURE];
    double rise = facts[MW_FACT_RISE];
    double em = mw_em(canvas);
    if (!(temperature > 0)) {
        mw_paint_hint(canvas, _("There is no temperature yet"));
        return;
    }
    /* The axis keeps to the highest temperature, so that the curve is seen to steepen. */
    double hottest = temperature;
    for (int i = 0; i < look->step->trail.length; i++)
        hottest = fmax(hottest, look->step->trail.samples[i].temperature);
    MwAxis x = {.high = fmax(3 * hottest, 1.15 * rise)};
    MwAxis y = {.high = 1};
    MwRect plot = mw_paint_plot(canvas, &x, &y, _("worse by"));

    cairo_move_to(canvas->cr, plot.x, mw_rect_bottom(plot));
    path_of_chance(canvas->cr, &x, &y, temperature);
    cairo_line_to(canvas->cr, mw_rect_right(plot), mw_rect_bottom(plot));
    mw_set_colour(canvas->cr, mw_colour_with_alpha(theme->good, 0.16));
    cairo_fill(canvas->cr);
    path_of_chance(canvas->cr, &x, &y, temperature);
    mw_stroke(canvas, theme->good, 0.18 * em, 0);
    mw_draw_text(canvas, mw_rect_right(plot), plot.y + 0.8 * em, _("Under the curve: accepted"),
                 (MwTextStyle){&theme->good, 0.9, .align = MW_ALIGN_END, .max_width = plot.width});
    if (isnan(rise))
        return;

    double at = mw_axis_place(&x, MAX(rise, 0));
    cairo_move_to(canvas->cr, at, plot.y);
    cairo_line_to(canvas->cr, at, mw_rect_bottom(plot));
    mw_stroke(canvas, theme->text, 0.1 * em, 0.3 * em);
    if (isnan(facts[MW_FACT_DRAW]) || look->hides_answer)
        return;
    double height = mw_axis_place(&y, mw_between(1, facts[MW_FACT_DRAW] / 100, look->progress));
    gboolean is_accepted = facts[MW_FACT_DRAW] < facts[MW_FACT_CHANCE];
    MwColour colour = is_accepted ? theme->good : theme->bad;
    mw_paint_dot(canvas, at, height, 0.45 * em, colour);
    paint_tag(canvas, at, height, is_accepted ? _("Draw: accepted") : _("Draw: refused"), colour);
}

static void paint_restarts(const MwCanvas *canvas, const MwTrail *trail, const MwAxis *x,
                           const MwAxis *y)
{
    for (int i = 0; i < trail->length; i++) {
        if (trail->samples[i].signs & MW_SIGNS_RESTART)
            mw_draw_vertical(canvas, mw_axis_place(x, (double)trail->samples[i].index), y->to,
                             y->from, mw_colour_with_alpha(canvas->theme->warning, 0.7));
    }
}

/* `member` is the offset of a double in a sample. */
static void path_of_trail(cairo_t *cr, const MwTrail *trail, glong member, const MwAxis *x,
                          const MwAxis *y)
{
    for (int i = 0; i < trail->length; i++) {
        double value = G_STRUCT_MEMBER(double, &trail->samples[i], member);
        if (isfinite(value))
            cairo_line_to(cr, mw_axis_place(x, (double)trail->samples[i].index),
                          mw_axis_place(y, value));
    }
}

void mw_paint_temperature(const MwCanvas *canvas, const MwLook *look)
{
    const MwStep *step = look->step;
    double temperature = step->facts[MW_FACT_TEMPERATURE];
    if (isnan(temperature)) {
        mw_paint_hint(canvas, _("There is no temperature yet"));
        return;
    }
    MwAxis x = {.high = MAX(20, 1.05 * (double)step->index), .is_whole = TRUE};
    MwAxis y = {.high = 1.15 * temperature};
    for (int i = 0; i < step->trail.length; i++)
        y.high = fmax(y.high, 1.15 * step->trail.samples[i].temperature);
    mw_paint_plot(canvas, &x, &y, _("step"));
    paint_restarts(canvas, &step->trail, &x, &y);

    double now_x = mw_axis_place(&x, (double)step->index);
    double now_y = mw_axis_place(&y, temperature);
    path_of_trail(canvas->cr, &step->trail, offsetof(MwTrailSample, temperature), &x, &y);
    cairo_line_to(canvas->cr, now_x, now_y);
    mw_stroke(canvas, canvas->theme->bad, 0.16 * mw_em(canvas), 0);
    mw_paint_dot(canvas, now_x, now_y, 0.35 * mw_em(canvas), canvas->theme->bad);
    g_autofree char *text = mw_describe_number(round(100 * temperature) / 100);
    paint_tag(canvas, now_x, now_y, text, canvas->theme->bad);
}

void mw_paint_trail(const MwCanvas *canvas, const MwTrail *trail, gint64 last)
{
    Range costs = EMPTY_RANGE;
    for (int i = 0; i < trail->length; i++) {
        widen(&costs, trail->samples[i].current);
        widen(&costs, trail->samples[i].best);
    }
    MwAxis x = {
        .high = (double)MAX(last, 1), .from = canvas->area.x, .to = mw_rect_right(canvas->area)};
    MwAxis y = axis_over(costs, 0.05);
    y.from = mw_rect_bottom(canvas->area);
    y.to = canvas->area.y;
    paint_restarts(canvas, trail, &x, &y);
    path_of_trail(canvas->cr, trail, offsetof(MwTrailSample, current), &x, &y);
    mw_stroke(canvas, canvas->theme->neutral, 1, 0);
    path_of_trail(canvas->cr, trail, offsetof(MwTrailSample, best), &x, &y);
    mw_stroke(canvas, canvas->theme->accent, 2, 0);
}

/* A child that is being guessed at stays out of sight. */
static guint count_members(const MwLook *look)
{
    return look->step->members->len - (look->hides_answer && look->step->kind == MW_DECODE);
}

static int by_cost(gconstpointer a, gconstpointer b)
{
    double first = ((const MwMember *)a)->x;
    double second = ((const MwMember *)b)->x;
    return (first > second) - (first < second);
}

static GArray *sorted_members(const MwLook *look)
{
    GArray *members = g_array_set_size(g_array_copy(look->step->members), count_members(look));
    g_array_sort(members, by_cost);
    return members;
}

void mw_paint_population(const MwCanvas *canvas, const MwLook *look)
{
    const MwTheme *theme = canvas->theme;
    g_autoptr(GArray) members = sorted_members(look);
    const MwMember *all = (const MwMember *)members->data;
    MwAxis x = {.low = 0.5, .high = members->len + 0.5, .is_whole = TRUE};
    MwAxis y = axis_over((Range){all[0].x, all[members->len - 1].x}, 0.15);
    MwRect plot = mw_paint_plot(canvas, &x, &y, _("rank"));
    double width = plot.width / members->len;
    for (guint i = 0; i < members->len; i++) {
        double top = mw_axis_place(&y, all[i].x);
        mw_fill_rect(canvas, (MwRect){plot.x + i * width, top, MAX(0.8 * width, 1), y.from - top},
                     all[i].tag ? theme->accent : mw_colour_with_alpha(theme->neutral, 0.5));
    }
    for (guint i = 0; i < members->len; i++) {
        if (all[i].tag)
            paint_tag(canvas, plot.x + (i + 0.4) * width - 1.2 * mw_em(canvas),
                      mw_axis_place(&y, all[i].x), all[i].tag, theme->accent);
    }
}

static MwColour front_colour(const MwCanvas *canvas, const MwLook *look, int front)
{
    return front == MW_NONE || (look->hides_answer && look->step->kind == MW_RANK)
               ? canvas->theme->neutral
               : mw_theme_series_colour(canvas->theme, front);
}

static void paint_member(const MwCanvas *canvas, const MwLook *look, const MwMember *member,
                         double x, double y)
{
    double em = mw_em(canvas);
    MwColour colour = front_colour(canvas, look, member->front);
    if (member->front == 0 && !isnan(member->crowding) && !look->hides_answer)
        mw_paint_dot(canvas, x, y, (0.45 + 0.8 * MIN(member->crowding, 1)) * em,
                     mw_colour_with_alpha(colour, 0.15));
    mw_paint_dot(canvas, x, y, 0.38 * em, colour);
    if (member->is_dropped && !look->hides_answer)
        mw_paint_dot(canvas, x, y, 0.24 * em, canvas->theme->background);
}

void mw_paint_fronts(const MwCanvas *canvas, const MwLook *look)
{
    const MwStep *step = look->step;
    g_autoptr(GArray) members = sorted_members(look);
    const MwMember *all = (const MwMember *)members->data;
    const MwMember *end = all + members->len;
    Range second = EMPTY_RANGE;
    int last_front = 0;
    for (const MwMember *member = all; member < end; member++) {
        widen(&second, member->y);
        last_front = MAX(last_front, member->front);
    }
    MwAxis x = axis_over((Range){all->x, end[-1].x}, 0.12);
    MwAxis y = axis_over(second, 0.14);
    MwRect plot = mw_paint_plot(canvas, &x, &y, _(mw_objective_info(step->pareto.items[0])->label));
    mw_draw_text(canvas, plot.x + 0.4 * mw_em(canvas), plot.y + 0.3 * mw_em(canvas),
                 _(mw_objective_info(step->pareto.items[1])->label), (MwTextStyle){.scale = 0.9});

    for (int front = 0; front <= last_front && step->pareto.length == 2 && !look->hides_answer;
         front++) {
        for (const MwMember *member = all; member < end; member++) {
            if (member->front == front)
                cairo_line_to(canvas->cr, mw_axis_place(&x, member->x),
                              mw_axis_place(&y, member->y));
        }
        mw_stroke(canvas, front_colour(canvas, look, front),
                  (front == 0 ? 0.2 : 0.08) * mw_em(canvas), 0);
    }
    /* A copy, which ranks lower, must not cover its original. */
    for (int front = last_front; front >= MW_NONE; front--) {
        for (int is_dropped = TRUE; is_dropped >= FALSE; is_dropped--) {
            for (const MwMember *member = all; member < end; member++) {
                if (member->front == front && member->is_dropped == is_dropped)
                    paint_member(canvas, look, member, mw_axis_place(&x, member->x),
                                 mw_axis_place(&y, member->y));
            }
        }
    }
    for (const MwMember *member = all; member < end; member++) {
        double at_x = mw_axis_place(&x, member->x);
        double at_y = mw_axis_place(&y, member->y);
        if (!member->tag)
            continue;
        cairo_arc(canvas->cr, at_x, at_y, 0.55 * mw_em(canvas), 0, 2 * G_PI);
        mw_stroke(canvas, canvas->theme->text, 0.13 * mw_em(canvas), 0);
        paint_tag(canvas, at_x, at_y, member->tag, canvas->theme->text);
    }
}
