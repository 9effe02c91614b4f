#include "ui/charts/trade-offs.h"

#include "solver/model/wording.h"
#include "solver/search/front-measures.h"
#include "ui/charts/legend.h"
#include "ui/charts/summary.h"

#include <glib/gi18n.h>
#include <math.h>

#define ROOM 0.09
#define REACH 16
#define HEADING_HEIGHT 2.1
#define RING_RADIUS 8

static const MwObjectiveList *objectives_of(const MwResult *result)
{
    return &result->request.pareto;
}

static int n_schedules(const MwResult *result)
{
    return (int)result->schedules->len;
}

static double value_in(const MwResult *result, const MwSchedule *schedule, int place)
{
    return mw_value_to_double(schedule->objectives[objectives_of(result)->items[place]]);
}

static double value_of(const MwResult *result, int schedule, int place)
{
    return value_in(result, mw_result_schedule(result, schedule), place);
}

static MwAxis axis_for(const MwResult *result, int place)
{
    double low = INFINITY;
    double high = -INFINITY;
    for (int schedule = 0; schedule < n_schedules(result); schedule++) {
        low = MIN(low, value_of(result, schedule, place));
        high = MAX(high, value_of(result, schedule, place));
    }
    MwAxis axis = {0};
    mw_axis_cover(&axis, low, high, ROOM);
    return axis;
}

/* Also gives the axis its unit. */
static char *title_of(const MwResult *result, MwAxis *axis, int place)
{
    return mw_axis_fit_objective(axis, mw_result_schedule(result, 0)->shop,
                                 objectives_of(result)->items[place]);
}

MwTradeOffsFrame mw_trade_offs_frame(const MwTradeOffs *self, const MwCanvas *canvas)
{
    MwTradeOffsFrame frame = {.plot = canvas->area};
    frame.heading = mw_rect_cut_top(&frame.plot, round(HEADING_HEIGHT * canvas->theme->font_size));
    if (!self->is_parallel)
        mw_rect_cut_bottom(&frame.plot, mw_plot_foot_height(canvas->theme));
    frame.plot.height = MAX(frame.plot.height, 1);

    for (int place = 0; place < objectives_of(self->result)->length; place++) {
        MwAxis *axis = &frame.axes[place];
        *axis = axis_for(self->result, place);
        g_free(title_of(self->result, axis, place));
        axis->from = mw_rect_bottom(frame.plot);
        axis->to = frame.plot.y;
    }
    if (!self->is_parallel) {
        mw_rect_cut_left(&frame.plot, mw_axis_labels_width(&frame.axes[self->up], canvas));
        frame.plot.width = MAX(frame.plot.width, 1);
        frame.axes[self->across].from = frame.plot.x;
        frame.axes[self->across].to = mw_rect_right(frame.plot);
    }
    return frame;
}

static double place_of(const MwTradeOffs *self, const MwTradeOffsFrame *frame, int schedule,
                       int place)
{
    return mw_axis_place(&frame->axes[place], value_of(self->result, schedule, place));
}

static double column_width(const MwTradeOffs *self, const MwTradeOffsFrame *frame)
{
    return frame->plot.width / objectives_of(self->result)->length;
}

static double column_x(const MwTradeOffs *self, const MwTradeOffsFrame *frame, int place)
{
    return frame->plot.x + (place + 0.5) * column_width(self, frame);
}

static void paint_chosen_point(const MwCanvas *canvas, double x, double y)
{
    cairo_new_sub_path(canvas->cr);
    cairo_arc(canvas->cr, x, y, RING_RADIUS, 0, 2 * G_PI);
    mw_stroke(canvas, canvas->theme->warning, 2, 0);
    mw_draw_swatch(canvas, MW_SWATCH_DOT, canvas->theme->warning, x, y);
}

/* With two objectives, all that lies above and to the right of the front is worse than it. */
static void paint_staircase(const MwTradeOffs *self, const MwCanvas *canvas,
                            const MwTradeOffsFrame *frame)
{
    int count = n_schedules(self->result);
    double y = frame->plot.y;
    for (int step = 0; step < count; step++) {
        int schedule = self->across == 0 ? step : count - 1 - step;
        double x = place_of(self, frame, schedule, self->across);
        cairo_line_to(canvas->cr, x, y);
        y = place_of(self, frame, schedule, self->up);
        cairo_line_to(canvas->cr, x, y);
    }
    cairo_line_to(canvas->cr, mw_rect_right(frame->plot), y);

    cairo_path_t *edge = cairo_copy_path(canvas->cr);
    cairo_line_to(canvas->cr, mw_rect_right(frame->plot), frame->plot.y);
    mw_set_colour(canvas->cr, mw_colour_with_alpha(canvas->theme->accent, 0.07));
    cairo_fill(canvas->cr);
    cairo_append_path(canvas->cr, edge);
    cairo_path_destroy(edge);
    mw_stroke(canvas, mw_colour_with_alpha(canvas->theme->accent, 0.45), 1, 0);
}

static void paint_scatter(const MwTradeOffs *self, const MwCanvas *canvas,
                          const MwTradeOffsFrame *frame)
{
    MwAxis across = frame->axes[self->across];
    MwAxis up = frame->axes[self->up];
    g_autofree char *across_title = title_of(self->result, &across, self->across);
    g_autofree char *up_title = title_of(self->result, &up, self->up);
    mw_draw_text(canvas, frame->heading.x, frame->heading.y + 0.8 * canvas->theme->font_size,
                 up_title, (MwTextStyle){.is_bold = TRUE, .max_width = frame->heading.width});
    mw_plot_paint_axes(canvas, frame->plot, &across, &up, across_title);

    gboolean is_whole_front = objectives_of(self->result)->length == 2;
    if (is_whole_front)
        paint_staircase(self, canvas, frame);
    MwColour colour = mw_colour_with_alpha(canvas->theme->accent, is_whole_front ? 1 : 0.75);
    for (int schedule = 0; schedule < n_schedules(self->result); schedule++)
        mw_draw_swatch(canvas, MW_SWATCH_DOT, colour, place_of(self, frame, schedule, self->across),
                       place_of(self, frame, schedule, self->up));
    if (self->chosen != MW_NONE)
        paint_chosen_point(canvas, place_of(self, frame, self->chosen, self->across),
                           place_of(self, frame, self->chosen, self->up));
}

static void paint_line(const MwTradeOffs *self, const MwCanvas *canvas,
                       const MwTradeOffsFrame *frame, int schedule, MwColour colour, double width)
{
    for (int place = 0; place < objectives_of(self->result)->length; place++)
        cairo_line_to(canvas->cr, column_x(self, frame, place),
                      place_of(self, frame, schedule, place));
    mw_stroke(canvas, colour, width, 0);
}

static void paint_parallel(const MwTradeOffs *self, const MwCanvas *canvas,
                           const MwTradeOffsFrame *frame)
{
    const MwTheme *theme = canvas->theme;
    int count = n_schedules(self->result);
    double alpha = CLAMP(2.2 / sqrt(count), theme->is_high_contrast ? 0.5 : 0.18, 0.8);
    for (int schedule = 0; schedule < count; schedule++)
        paint_line(self, canvas, frame, schedule, mw_colour_with_alpha(theme->accent, alpha), 1.1);
    if (self->chosen != MW_NONE)
        paint_line(self, canvas, frame, self->chosen, theme->warning, 2.5);

    for (int place = 0; place < objectives_of(self->result)->length; place++) {
        MwAxis axis = frame->axes[place];
        g_autofree char *title = title_of(self->result, &axis, place);
        double x = column_x(self, frame, place);
        gboolean is_last = place + 1 == objectives_of(self->result)->length;
        mw_draw_vertical(canvas, x - 0.5, frame->plot.y, mw_rect_bottom(frame->plot),
                         theme->neutral);
        mw_axis_paint_labels(&axis, canvas, x, is_last ? MW_ALIGN_START : MW_ALIGN_END,
                             theme->text);
        mw_draw_text(canvas, x, frame->heading.y + 0.8 * theme->font_size, title,
                     (MwTextStyle){.is_bold = TRUE,
                                   .align = MW_ALIGN_CENTRE,
                                   .max_width = MAX(column_width(self, frame) - 6, 1)});
        if (self->chosen != MW_NONE)
            mw_draw_swatch(canvas, MW_SWATCH_DOT, theme->warning, x,
                           place_of(self, frame, self->chosen, place));
    }
}

void mw_trade_offs_paint(const MwTradeOffs *self, const MwCanvas *canvas,
                         const MwTradeOffsFrame *frame)
{
    if (self->is_parallel)
        paint_parallel(self, canvas, frame);
    else
        paint_scatter(self, canvas, frame);
}

static double distance_to(const MwTradeOffs *self, const MwTradeOffsFrame *frame, int schedule,
                          double x, double y)
{
    if (!self->is_parallel)
        return hypot(place_of(self, frame, schedule, self->across) - x,
                     place_of(self, frame, schedule, self->up) - y);

    int last = objectives_of(self->result)->length - 1;
    double nearest_x = CLAMP(x, column_x(self, frame, 0), column_x(self, frame, last));
    double along = (nearest_x - column_x(self, frame, 0)) / column_width(self, frame);
    int left = CLAMP((int)along, 0, last - 1);
    double left_y = place_of(self, frame, schedule, left);
    double line_y = left_y + (place_of(self, frame, schedule, left + 1) - left_y) * (along - left);
    return hypot(nearest_x - x, line_y - y);
}

int mw_trade_offs_hit(const MwTradeOffs *self, const MwTradeOffsFrame *frame, double x, double y)
{
    int nearest = MW_NONE;
    double least = REACH;
    for (int schedule = 0; schedule < n_schedules(self->result); schedule++) {
        double distance = distance_to(self, frame, schedule, x, y);
        if (distance < least) {
            least = distance;
            nearest = schedule;
        }
    }
    return nearest;
}

/* Ties go by the order in the result, so that stepping reaches every schedule. */
static int compare_in(const MwResult *result, int place, int first, int second)
{
    double a = value_of(result, first, place);
    double b = value_of(result, second, place);
    return a != b ? (a > b) - (a < b) : (first > second) - (first < second);
}

int mw_trade_offs_neighbour(const MwTradeOffs *self, int place, int direction)
{
    int chosen = MAX(self->chosen, 0);
    int found = chosen;
    for (int schedule = 0; schedule < n_schedules(self->result); schedule++)
        if (compare_in(self->result, place, schedule, chosen) == direction &&
            (found == chosen || compare_in(self->result, place, found, schedule) == direction))
            found = schedule;
    return found;
}

int mw_trade_offs_most_like(const MwResult *result, const MwSchedule *schedule)
{
    MwAxis axes[MW_N_OBJECTIVES];
    for (int place = 0; place < objectives_of(result)->length; place++)
        axes[place] = axis_for(result, place);

    int nearest = 0;
    double least = INFINITY;
    for (int other = 0; other < n_schedules(result); other++) {
        double distance = 0;
        for (int place = 0; place < objectives_of(result)->length; place++)
            distance += fabs(value_of(result, other, place) - value_in(result, schedule, place)) /
                        (axes[place].high - axes[place].low);
        if (distance < least) {
            least = distance;
            nearest = other;
        }
    }
    return nearest;
}

char *mw_trade_offs_summarise(const MwTradeOffs *self, int schedule)
{
    const MwResult *result = self->result;
    GString *text = g_string_new(NULL);
    g_string_printf(text, _("Schedule %d of %d"), schedule + 1, n_schedules(result));
    for (int place = 0; place < objectives_of(result)->length; place++) {
        MwObjective objective = objectives_of(result)->items[place];
        g_autofree char *value = mw_describe_objective(
            mw_result_schedule(result, 0)->shop, objective, value_of(result, schedule, place));
        g_string_append_c(text, '\n');
        g_string_append_printf(text, C_("label and value", "%s: %s"),
                               _(mw_objective_info(objective)->label), value);
    }
    return g_string_free(text, FALSE);
}

char *mw_describe_measure(double measure)
{
    double scale = measure >= 100 ? 1 : measure >= 10 ? 10 : measure >= 1 ? 100 : 1000;
    return isfinite(measure) ? mw_describe_number(round(measure * scale) / scale) : g_strdup("–");
}

static char *describe_measures(const MwResult *result)
{
    MwFrontMeasures measures =
        mw_front_measure(result->schedules, result->schedules, objectives_of(result));
    g_autofree char *diversity = mw_describe_measure(measures.diversity);
    g_autofree char *spacing = mw_describe_measure(measures.spacing);
    g_autofree char *quality = mw_describe_measure(measures.quality);
    g_autofree char *hypervolume = mw_describe_measure(measures.hypervolume);
    return g_strdup_printf(
        ngettext("%d schedule  ·  diversity %s  ·  spacing %s  ·  quality %s  ·  hypervolume %s",
                 "%d schedules  ·  diversity %s  ·  spacing %s  ·  quality %s  ·  hypervolume %s",
                 n_schedules(result)),
        n_schedules(result), diversity, spacing, quality, hypervolume);
}

static void paint_chart(gconstpointer data, const MwCanvas *canvas)
{
    MwTradeOffsFrame frame = mw_trade_offs_frame(data, canvas);
    mw_trade_offs_paint(data, canvas, &frame);
}

static void fill_legend(gconstpointer data, const MwTheme *theme, GArray *legend)
{
    const MwTradeOffs *self = data;
    MwSwatch swatch = self->is_parallel ? MW_SWATCH_LINE : MW_SWATCH_DOT;
    mw_legend_add(legend, swatch, theme->accent, _("Schedules that none beats"));
    if (self->chosen != MW_NONE)
        mw_legend_add(legend, swatch, theme->warning, _("The chosen one"));
}

static void free_chart(gpointer data)
{
    mw_result_unref((MwResult *)((MwTradeOffs *)data)->result);
    g_free(data);
}

MwChart *mw_trade_offs_chart_new(const MwTradeOffs *trade_offs)
{
    static const MwChartKind kind = {paint_chart, fill_legend, .free = free_chart};
    const MwResult *result = trade_offs->result;
    MwTradeOffs *copy = g_memdup2(trade_offs, sizeof *trade_offs);
    copy->result = mw_result_ref(result);

    g_autofree char *subtitle = describe_measures(result);
    return mw_chart_new(&kind, copy, mw_title_of_shop(mw_result_schedule(result, 0)->shop),
                        subtitle);
}
