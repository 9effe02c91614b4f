#include "ui/charts/curves.h"

#include "solver/model/wording.h"
#include "ui/charts/axis.h"
#include "ui/charts/legend.h"

#include <glib/gi18n.h>
#include <math.h>

#define LINE_WIDTH 2
#define BAND_ALPHA 0.16
#define ROOM 0.05
#define MARK_SPACING 130
#define N_DESCRIBED_POINTS 5

/* The axis of values reaches up to where the curves stand after this share of their way. */
#define SETTLED_SHARE 0.03

/* A logarithmic axis begins no earlier than this share of its end. */
#define EARLIEST_SHARE 1e-3

static void clear_curve(gpointer data)
{
    MwCurve *curve = data;

    g_free(curve->label);
    g_array_unref(curve->points);
}

MwCurves *mw_curves_new(const char *x_title, const char *y_title)
{
    MwCurves *self = g_new(MwCurves, 1);

    *self = (MwCurves){g_array_new(FALSE, FALSE, sizeof(MwCurve)), x_title, g_strdup(y_title),
                       .lower_bound = NAN};
    g_array_set_clear_func(self->curves, clear_curve);
    return self;
}

static void free_curves(gpointer data)
{
    MwCurves *self = data;

    g_array_unref(self->curves);
    g_free(self->y_title);
    g_free(self);
}

GArray *mw_curves_add(MwCurves *self, const char *label, int series)
{
    MwCurve curve = {g_strdup(label), series, g_array_new(FALSE, FALSE, sizeof(MwCurvePoint))};

    g_array_append_val(self->curves, curve);
    return curve.points;
}

void mw_curves_add_run(MwCurves *self, const char *label, int series, const MwResult *result,
                       gboolean by_evaluations)
{
    GArray *points = mw_curves_add(self, label, series);
    const MwSample *samples = (const MwSample *)result->samples->data;

    for (guint i = 0; i < result->samples->len; i++) {
        MwCurvePoint point = {by_evaluations ? (double)samples[i].evaluations : samples[i].seconds,
                              samples[i].best, NAN, NAN};
        if (i == 0 || i + 1 == result->samples->len || samples[i].best != samples[i - 1].best)
            g_array_append_val(points, point);
    }
    self->lower_bound = result->lower_bound;
}

static const MwCurve *curve_at(const MwCurves *self, guint index)
{
    return &g_array_index(self->curves, MwCurve, index);
}

static const MwCurvePoint *point_at(const MwCurve *curve, guint index)
{
    return &g_array_index(curve->points, MwCurvePoint, index);
}

static void cover_progress(const MwCurves *self, MwAxis *x)
{
    double first = INFINITY;
    double last = self->x_end;

    for (guint i = 0; i < self->curves->len; i++) {
        const MwCurve *curve = curve_at(self, i);
        if (curve->points->len == 0)
            continue;
        first = MIN(first, point_at(curve, 0)->x);
        last = MAX(last, point_at(curve, curve->points->len - 1)->x);
    }
    x->is_log = self->has_log_x;
    mw_axis_cover(x, x->is_log ? CLAMP(first, last * EARLIEST_SHARE, last / 10) : 0, last, 0);
}

static void cover_values(const MwCurves *self, MwAxis *y)
{
    double lowest = INFINITY;
    double highest = -INFINITY;
    double worst = -INFINITY;
    MwAxis x = {0};

    /* What is over before a logarithmic axis begins must not stretch the values either. */
    cover_progress(self, &x);
    for (guint i = 0; i < self->curves->len; i++) {
        const MwCurve *curve = curve_at(self, i);
        guint count = curve->points->len;
        for (guint k = 0; k < count; k++) {
            const MwCurvePoint *point = point_at(curve, k);
            double end = point_at(curve, count - 1)->x;
            lowest = fmin(lowest, fmin(point->y, point->low));
            worst = fmax(worst, point->y);
            if (k + 1 == count || point[1].x > MAX(SETTLED_SHARE * end, x.low))
                highest = fmax(highest, fmax(point->y, point->high));
        }
    }
    if (!isfinite(lowest))
        lowest = highest = worst = 0;

    /* Some of the fall is shown above that, and the bound unless it would flatten the rest. */
    highest = MAX(highest, MIN(worst, highest + MAX((highest - lowest) / 2, fabs(highest) / 100)));
    if (lowest - self->lower_bound <= (highest - lowest) / 2)
        lowest = MIN(lowest, self->lower_bound);
    mw_axis_cover(y, lowest, highest, ROOM);
}

static void paint_band(const MwCanvas *canvas, const MwCurve *curve, const MwAxis *x,
                       const MwAxis *y)
{
    for (guint i = 0; i + 1 < curve->points->len; i++) {
        const MwCurvePoint *point = point_at(curve, i);
        if (isnan(point->low))
            continue;

        double left = mw_snap(canvas, mw_axis_place(x, point->x));
        double top = mw_axis_place(y, point->high);
        cairo_rectangle(canvas->cr, left, top, mw_snap(canvas, mw_axis_place(x, point[1].x)) - left,
                        mw_axis_place(y, point->low) - top);
    }
    mw_set_colour(
        canvas->cr,
        mw_colour_with_alpha(mw_theme_series_colour(canvas->theme, curve->series), BAND_ALPHA));
    cairo_fill(canvas->cr);
}

/* The curve's shape comes back along it, staggered so that curves which coincide all show. */
static void paint_marks(const MwCanvas *canvas, const MwCurves *self, guint index, const MwAxis *x,
                        const MwAxis *y)
{
    const MwCurve *curve = curve_at(self, index);
    MwColour colour = mw_theme_series_colour(canvas->theme, curve->series);
    double next = x->from + MARK_SPACING * (index + 0.5) / self->curves->len;

    for (guint i = 0; i < curve->points->len; i++) {
        double across = MAX(mw_axis_place(x, point_at(curve, i)->x), x->from);
        while (next < across) {
            if (i > 0)
                mw_draw_swatch(canvas, mw_series_swatch(index), colour, next,
                               mw_axis_place(y, point_at(curve, i - 1)->y));
            next += MARK_SPACING;
        }
        if (i + 1 == curve->points->len)
            mw_draw_swatch(canvas, mw_series_swatch(index), colour, across,
                           mw_axis_place(y, point_at(curve, i)->y));
    }
}

static void paint_line(const MwCanvas *canvas, const MwCurve *curve, const MwAxis *x,
                       const MwAxis *y)
{
    MwColour colour = mw_theme_series_colour(canvas->theme, curve->series);
    double level = 0;

    for (guint i = 0; i < curve->points->len; i++) {
        double across = MAX(mw_axis_place(x, point_at(curve, i)->x), x->from);
        if (i > 0)
            cairo_line_to(canvas->cr, across, level);
        level = mw_axis_place(y, point_at(curve, i)->y);
        cairo_line_to(canvas->cr, across, level);
    }
    mw_stroke(canvas, colour, LINE_WIDTH, 0);
}

/* The bound's name stands below its line, where no curve can cross it. */
static void leave_room_below(MwAxis *y, double value, double pixels)
{
    double height = y->from - y->to;

    if (height > 2 * pixels)
        y->low = MIN(y->low, value - (y->high - value) * pixels / (height - pixels));
}

static void paint_bound(const MwCanvas *canvas, MwRect plot, double level)
{
    const MwTheme *theme = canvas->theme;

    cairo_move_to(canvas->cr, plot.x, level);
    cairo_line_to(canvas->cr, mw_rect_right(plot), level);
    mw_stroke(canvas, theme->dim_text, 1, 4);
    mw_draw_text(canvas, plot.x + theme->font_size, level + 0.7 * theme->font_size,
                 _("Lower bound"), (MwTextStyle){&theme->dim_text, 0.9});
}

static void paint(gconstpointer data, const MwCanvas *canvas)
{
    const MwCurves *self = data;
    const double overhang = 6; /* for the mark at a curve's end */
    MwRect plot = canvas->area;
    MwRect heading = mw_rect_cut_top(&plot, 2 * canvas->theme->font_size);

    mw_rect_cut_bottom(&plot, mw_plot_foot_height(canvas->theme));
    plot.width -= overhang;

    MwAxis y = {.from = mw_rect_bottom(plot), .to = plot.y};
    if (self->is_share)
        mw_axis_cover(&y, 0, 100, ROOM / 2);
    else
        cover_values(self, &y);
    if (self->lower_bound >= y.low)
        leave_room_below(&y, self->lower_bound, 1.5 * canvas->theme->font_size);
    mw_rect_cut_left(&plot, mw_axis_labels_width(&y, canvas));

    MwAxis x = {.from = plot.x, .to = mw_rect_right(plot)};
    cover_progress(self, &x);
    mw_draw_text(canvas, heading.x, heading.y + 0.7 * canvas->theme->font_size, self->y_title,
                 (MwTextStyle){.is_bold = TRUE, .max_width = heading.width});
    mw_plot_paint_axes(canvas, plot, &x, &y, self->x_title);

    mw_push_clip(canvas,
                 (MwRect){plot.x - overhang, plot.y, plot.width + 2 * overhang, plot.height});
    if (self->lower_bound >= y.low)
        paint_bound(canvas, plot, mw_axis_place(&y, self->lower_bound));
    mw_push_clip(canvas, plot);
    for (guint i = 0; i < self->curves->len; i++)
        paint_band(canvas, curve_at(self, i), &x, &y);
    cairo_restore(canvas->cr);
    for (guint i = self->curves->len; i-- > 0;)
        paint_line(canvas, curve_at(self, i), &x, &y);
    for (guint i = self->curves->len; i-- > 0;)
        paint_marks(canvas, self, i, &x, &y);
    cairo_restore(canvas->cr);
}

static void fill_legend(gconstpointer data, const MwTheme *theme, GArray *legend)
{
    const MwCurves *self = data;

    for (guint i = 0; i < self->curves->len; i++)
        mw_legend_add(legend, mw_series_swatch(i),
                      mw_theme_series_colour(theme, curve_at(self, i)->series),
                      curve_at(self, i)->label);
}

/* A few points of each curve, with its first and its last. */
static void describe(gconstpointer data, GString *text)
{
    const MwCurves *self = data;

    g_string_append_printf(text, "\n%s / %s", self->y_title, self->x_title);
    for (guint i = 0; i < self->curves->len; i++) {
        const MwCurve *curve = curve_at(self, i);
        guint count = MIN(curve->points->len, N_DESCRIBED_POINTS);
        g_string_append_printf(text, "\n%s:", curve->label);
        for (guint k = 0; k < count; k++) {
            const MwCurvePoint *point =
                point_at(curve, k * (curve->points->len - 1) / MAX(count - 1, 1));
            g_autofree char *value = mw_describe_number(point->y);
            g_autofree char *progress = mw_describe_number(point->x);
            g_string_append(text, k > 0 ? "; " : " ");
            /* Translators: for screen readers: a value, and the seconds or evaluations it took */
            g_string_append_printf(text, _("%s after %s"), value, progress);
        }
    }
}

MwChart *mw_curves_chart_new(MwCurves *curves, const char *title, const char *subtitle)
{
    static const MwChartKind kind = {paint, fill_legend, .describe = describe, .free = free_curves};

    return mw_chart_new(&kind, curves, title, subtitle);
}
