#include "ui/charts/convergence-paint.h"

#include "solver/model/wording.h"
#include "ui/charts/legend.h"
#include "ui/charts/summary.h"

#include <glib/gi18n.h>
#include <math.h>

/* Samples within so many pixels are drawn as one, with their mean and their range. */
#define BUCKET_WIDTH 3
#define CLOSEST_MARKS 10
#define MARK_INSET 6
#define TITLE_GAP 24

typedef struct {
    const MwConvergence *convergence;
    const MwCanvas *canvas;
    const MwConvergenceFrame *frame;
} Painter;

typedef struct {
    double x;
    double mean;
    double low;
    double high;
} Bucket;

/* Stands for `current` where a gauge is expected. */
#define CURRENT MW_N_GAUGES

static const struct {
    MwSwatch swatch;
    const char *label;
} mark_kinds[MW_N_MARK_KINDS] = {
    [MW_MARK_RESTART] = {MW_SWATCH_DIAMOND, N_("Restart")},
    [MW_MARK_REHEAT] = {MW_SWATCH_TRIANGLE, N_("Reheat")},
    [MW_MARK_ANNEALING] = {MW_SWATCH_DOT, N_("Annealing takes over")},
    [MW_MARK_GENETIC] = {MW_SWATCH_SQUARE, N_("Genetic phase takes over")},
};

static MwColour population_colour(const MwTheme *theme)
{
    return mw_colour_from_rgb(theme->is_dark ? 0xdc8add : 0x9141ac);
}

static MwColour current_colour(const MwTheme *theme)
{
    return mw_colour_mix(theme->background, theme->accent, theme->is_high_contrast ? 0.75 : 0.5);
}

static MwColour temperature_colour(const MwTheme *theme)
{
    return mw_colour_mix(theme->background, theme->warning, theme->is_high_contrast ? 1 : 0.75);
}

static MwColour earlier_colour(const MwTheme *theme)
{
    return mw_colour_with_alpha(theme->neutral, theme->is_high_contrast ? 1 : 0.8);
}

static MwColour mark_colour(const MwTheme *theme, MwMarkKind kind)
{
    if (kind == MW_MARK_RESTART)
        return theme->neutral;
    return kind == MW_MARK_GENETIC ? population_colour(theme) : theme->warning;
}

static double x_of(const Painter *painter, double seconds, guint64 iteration)
{
    const MwAxis *axis = &painter->frame->progress;
    double progress = mw_convergence_progress(painter->convergence, seconds, iteration);
    return mw_axis_place(axis, MAX(progress, axis->low));
}

/* The population's mean has its spread for a range; any other series, its own ups and downs. */
static GArray *fill_buckets(const Painter *painter, MwGauge gauge)
{
    const MwResult *result = painter->convergence->result;
    GArray *buckets = g_array_new(FALSE, FALSE, sizeof(Bucket));
    int count = 0;

    for (guint index = 0; index < result->samples->len; index++) {
        const MwSample *sample = mw_result_sample(result, index);
        double value = gauge == CURRENT ? sample->current : sample->gauges[gauge];
        double spread = gauge == MW_GAUGE_POPULATION_MEAN
                            ? fmax(sample->gauges[MW_GAUGE_POPULATION_SPREAD], 0)
                            : 0;
        if (!isfinite(value))
            continue;

        Bucket next = {x_of(painter, sample->seconds, sample->iteration), value, value - spread,
                       value + spread};
        Bucket *last = count > 0 ? &g_array_index(buckets, Bucket, buckets->len - 1) : NULL;
        if (last && next.x - last->x < BUCKET_WIDTH) {
            last->mean += (value - last->mean) / ++count;
            last->low = MIN(last->low, next.low);
            last->high = MAX(last->high, next.high);
        } else {
            g_array_append_val(buckets, next);
            count = 1;
        }
    }
    return buckets;
}

static void paint_series(const Painter *painter, MwGauge gauge, MwColour colour, double dash)
{
    const MwConvergenceFrame *frame = painter->frame;
    const MwAxis *axis = gauge == MW_GAUGE_TEMPERATURE ? &frame->temperature : &frame->values;
    cairo_t *cr = painter->canvas->cr;
    g_autoptr(GArray) all = fill_buckets(painter, gauge);
    const Bucket *buckets = (const Bucket *)all->data;

    if (gauge != MW_GAUGE_POPULATION_BEST) {
        for (guint index = 0; index < all->len; index++)
            cairo_line_to(cr, buckets[index].x, mw_axis_place(axis, buckets[index].high));
        for (guint index = all->len; index > 0; index--)
            cairo_line_to(cr, buckets[index - 1].x, mw_axis_place(axis, buckets[index - 1].low));
        mw_set_colour(cr, mw_colour_with_alpha(colour, gauge == CURRENT ? 0.25 : 0.15));
        cairo_fill(cr);
    }
    for (guint index = 0; index < all->len; index++)
        cairo_line_to(cr, buckets[index].x, mw_axis_place(axis, buckets[index].mean));
    mw_stroke(painter->canvas, colour, gauge == CURRENT ? 1 : 1.3, dash);
}

/* A staircase, since the best changes only by leaps. Leaves the current point at its end. */
static void path_best(const Painter *painter, const MwResult *result)
{
    cairo_t *cr = painter->canvas->cr;
    double x = NAN;
    double y = NAN;
    for (guint index = 0; index < result->samples->len; index++) {
        const MwSample *sample = mw_result_sample(result, index);
        if (!isfinite(sample->best))
            continue;
        double next_y = mw_axis_place(&painter->frame->values, sample->best);
        x = x_of(painter, sample->seconds, sample->iteration);
        if (next_y == y)
            continue;
        if (!isnan(y))
            cairo_line_to(cr, x, y);
        cairo_line_to(cr, x, next_y);
        y = next_y;
    }
    if (!isnan(y))
        cairo_line_to(cr, x, y);
}

static void paint_earlier_runs(const Painter *painter)
{
    const GPtrArray *earlier = painter->convergence->earlier;
    for (guint index = 0; earlier && index < earlier->len; index++) {
        if (mw_convergence_shows_earlier(painter->convergence, earlier->pdata[index])) {
            path_best(painter, earlier->pdata[index]);
            mw_stroke(painter->canvas, earlier_colour(painter->canvas->theme), 1.5, MW_DOT);
        }
    }
}

static void paint_bound(const Painter *painter)
{
    const MwCanvas *canvas = painter->canvas;
    const MwTheme *theme = canvas->theme;
    MwRect plot = painter->frame->plot;
    double bound = painter->convergence->result->lower_bound;
    if (!isfinite(bound))
        return;

    if (bound < painter->frame->values.low) {
        mw_draw_text(canvas, plot.x + MARK_INSET, mw_rect_bottom(plot) - 0.7 * theme->font_size,
                     _("↓ The lower bound lies further down"),
                     (MwTextStyle){.colour = &theme->good, .scale = 0.9, .max_width = plot.width});
        return;
    }

    double y = mw_axis_place(&painter->frame->values, bound);
    cairo_move_to(canvas->cr, plot.x, y);
    cairo_line_to(canvas->cr, mw_rect_right(plot), y);
    mw_stroke(canvas, theme->good, 1.5, 5);
}

static void paint_marks(const Painter *painter)
{
    const MwCanvas *canvas = painter->canvas;
    const GArray *marks = painter->convergence->result->marks;
    MwRect plot = painter->frame->plot;
    gboolean has_lines = marks->len * 4.0 * CLOSEST_MARKS < plot.width;
    double last_x[MW_N_MARK_KINDS] = {0};
    int line_of[MW_N_MARK_KINDS] = {0};
    int n_lines = 0;

    /* Each kind has a line of its own along the top, so that none hides another. */
    for (guint index = 0; index < marks->len; index++) {
        const MwMark *mark = &g_array_index(marks, MwMark, index);
        double x = x_of(painter, mark->seconds, mark->iteration);
        if (line_of[mark->kind] == 0)
            line_of[mark->kind] = ++n_lines;
        else if (x - last_x[mark->kind] < CLOSEST_MARKS)
            continue;

        MwColour colour = mark_colour(canvas->theme, mark->kind);
        double y = plot.y + MARK_INSET + (line_of[mark->kind] - 1) * CLOSEST_MARKS;
        if (has_lines)
            mw_draw_vertical(canvas, x - 0.5, y, mw_rect_bottom(plot),
                             mw_colour_with_alpha(colour, 0.2));
        mw_draw_swatch(canvas, mark_kinds[mark->kind].swatch, colour, x, y);
        last_x[mark->kind] = x;
    }
}

static void paint_best(const Painter *painter)
{
    const MwCanvas *canvas = painter->canvas;
    const MwConvergenceFrame *frame = painter->frame;
    double x = frame->plot.x;
    double y = mw_axis_place(&frame->values, painter->convergence->result->value);

    mw_push_clip(canvas, mw_rect_inset(frame->curves, -1));
    path_best(painter, painter->convergence->result);
    if (cairo_has_current_point(canvas->cr))
        cairo_get_current_point(canvas->cr, &x, &y);
    mw_stroke(canvas, canvas->theme->accent, 2.25, 0);
    cairo_restore(canvas->cr);
    mw_draw_swatch(canvas, MW_SWATCH_DOT, canvas->theme->accent, x,
                   MIN(y, mw_rect_bottom(frame->plot)));
}

static MwTextStyle title_style(const MwConvergenceFrame *frame)
{
    return (MwTextStyle){.is_bold = TRUE, .max_width = frame->heading.width / 2};
}

void mw_convergence_paint(const MwConvergence *self, const MwCanvas *canvas,
                          const MwConvergenceFrame *frame)
{
    const MwTheme *theme = canvas->theme;
    Painter painter = {self, canvas, frame};
    mw_draw_text(canvas, frame->heading.x, frame->heading.y + 0.8 * theme->font_size,
                 frame->value_title, title_style(frame));
    mw_plot_paint_axes(canvas, frame->plot, &frame->progress, &frame->values,
                       self->options.by_iterations ? _("Iterations") : _("Seconds"));
    if (mw_convergence_has_gauge(self, MW_GAUGE_TEMPERATURE))
        mw_axis_paint_labels(&frame->temperature, canvas, mw_rect_right(frame->plot),
                             MW_ALIGN_START, theme->warning);

    mw_push_clip(canvas, frame->plot);
    paint_series(&painter, MW_GAUGE_TEMPERATURE, temperature_colour(theme), 0);
    if (frame->curves.y > frame->plot.y)
        mw_draw_horizontal(canvas, frame->curves.y, frame->plot.x, mw_rect_right(frame->plot),
                           theme->border);
    paint_marks(&painter);
    cairo_restore(canvas->cr);

    mw_push_clip(canvas, frame->curves);
    paint_earlier_runs(&painter);
    paint_series(&painter, CURRENT, current_colour(theme), 0);
    paint_series(&painter, MW_GAUGE_POPULATION_MEAN, population_colour(theme), 0);
    paint_series(&painter, MW_GAUGE_POPULATION_BEST, population_colour(theme), 3);
    paint_bound(&painter);
    cairo_restore(canvas->cr);
    paint_best(&painter);
}

static void add_series_keys(const MwConvergence *self, const MwTheme *theme, GArray *legend)
{
    const MwResult *result = self->result;
    gboolean has_current = FALSE;
    for (guint index = 0; index < result->samples->len; index++)
        has_current |= isfinite(mw_result_sample(result, index)->current) != 0;

    mw_legend_add(legend, MW_SWATCH_THICK_LINE, theme->accent, _("Best"));
    if (has_current)
        mw_legend_add(legend, MW_SWATCH_LINE, current_colour(theme), _("Current"));
    if (isfinite(result->lower_bound)) {
        g_autofree char *bound = mw_convergence_describe(self, result->lower_bound);
        g_autofree char *label = g_strdup_printf(_("Lower bound %s"), bound);
        mw_legend_add(legend, MW_SWATCH_DASHED, theme->good, label);
    }
    if (mw_convergence_has_gauge(self, MW_GAUGE_TEMPERATURE))
        mw_legend_add(legend, MW_SWATCH_LINE, temperature_colour(theme), _("Temperature"));
    if (mw_convergence_has_gauge(self, MW_GAUGE_POPULATION_MEAN))
        mw_legend_add(legend, MW_SWATCH_BANDED_LINE, population_colour(theme),
                      _("Mean and spread"));
    if (mw_convergence_has_gauge(self, MW_GAUGE_POPULATION_BEST))
        mw_legend_add(legend, MW_SWATCH_DASHED, population_colour(theme), _("Population’s best"));
}

static void fill_legend(gconstpointer data, const MwTheme *theme, GArray *legend)
{
    const MwConvergence *self = data;
    const GArray *marks = self->result->marks;
    add_series_keys(self, theme, legend);

    guint kinds = 0;
    for (guint index = 0; index < marks->len; index++)
        kinds |= 1U << g_array_index(marks, MwMark, index).kind;
    for (int kind = 0; kind < MW_N_MARK_KINDS; kind++)
        if (kinds & 1U << kind)
            mw_legend_add(legend, mark_kinds[kind].swatch, mark_colour(theme, kind),
                          _(mark_kinds[kind].label));

    for (guint index = 0; self->earlier && index < self->earlier->len; index++) {
        if (mw_convergence_shows_earlier(self, self->earlier->pdata[index])) {
            mw_legend_add(legend, MW_SWATCH_DOTTED, earlier_colour(theme), _("Earlier runs"));
            break;
        }
    }
}

static MwRect legend_area(const MwCanvas *canvas, const MwConvergenceFrame *frame)
{
    MwRect area = frame->heading;
    mw_rect_cut_left(&area,
                     mw_text_width(canvas, frame->value_title, title_style(frame)) + TITLE_GAP);
    return area;
}

void mw_convergence_paint_legend(const MwConvergence *self, const MwCanvas *canvas,
                                 const MwConvergenceFrame *frame)
{
    g_autoptr(GArray) legend = mw_legend_new();
    MwCanvas part = mw_canvas_part(canvas, legend_area(canvas, frame));
    fill_legend(self, canvas->theme, legend);
    mw_legend_paint(legend, &part, 1);
}

static void paint_chart(gconstpointer data, const MwCanvas *canvas)
{
    MwConvergenceFrame frame = mw_convergence_frame(data, canvas);
    mw_convergence_paint(data, canvas, &frame);
}

static void free_chart(gpointer data)
{
    MwConvergence *self = data;
    mw_result_unref((MwResult *)self->result);
    g_ptr_array_unref((GPtrArray *)self->earlier);
    g_free(self);
}

MwChart *mw_convergence_chart_new(const MwConvergence *convergence)
{
    static const MwChartKind kind = {paint_chart, fill_legend, .free = free_chart};
    const MwResult *result = convergence->result;
    MwConvergence *copy = g_new(MwConvergence, 1);
    *copy = (MwConvergence){mw_result_ref(result), mw_results_copy(convergence->earlier),
                            convergence->options};

    g_autofree char *best = mw_convergence_describe(convergence, result->value);
    g_autofree char *seconds = mw_describe_number(round(result->seconds * 100) / 100);
    g_autofree char *subtitle = g_strdup_printf(_("%s reached %s in %s s"),
                                                _(result->request.algorithm->label), best, seconds);
    return mw_chart_new(&kind, copy, mw_title_of_shop(mw_result_schedule(result, 0)->shop),
                        subtitle);
}
