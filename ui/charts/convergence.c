#include "ui/charts/convergence.h"

#include "solver/model/wording.h"
#include "ui/charts/ticks.h"

#include <glib/gi18n.h>
#include <math.h>

/* The part of the plot's width that counts as the start, whose values may run off the top. */
#define START_SHARE 0.04

/* The share of the later current values that must be in view. */
#define SHOWN_SHARE 0.9

/* The lower bound is in view if it leaves the curves this share of the height. */
#define LEAST_CURVE_SHARE 0.25

#define ROOM 0.08
#define TEMPERATURE_SHARE 0.27

/* In multiples of the font size. */
#define HEADING_HEIGHT 2.1
#define LOWEST_SPLIT_PLOT 11

static int sole_objective(const MwRequest *request)
{
    return request->pareto.length > 0 ? (int)request->pareto.items[0]
                                      : mw_goal_sole_objective(&request->goal);
}

static const MwShop *shop_of(const MwConvergence *self)
{
    return mw_result_schedule(self->result, 0)->shop;
}

gboolean mw_convergence_shows_earlier(const MwConvergence *self, const MwResult *earlier)
{
    const MwRequest *request = &self->result->request;
    if (earlier == self->result || earlier->samples->len == 0 ||
        sole_objective(request) != sole_objective(&earlier->request))
        return FALSE;
    for (int index = 0; index < MW_N_OBJECTIVES && sole_objective(request) == MW_NONE; index++)
        if (request->goal.weights[index] != earlier->request.goal.weights[index])
            return FALSE;
    return TRUE;
}

gboolean mw_convergence_has_gauge(const MwConvergence *self, MwGauge gauge)
{
    for (guint index = 0; index < self->result->samples->len; index++)
        if (isfinite(mw_result_sample(self->result, index)->gauges[gauge]))
            return TRUE;
    return FALSE;
}

static double progress_of(const MwConvergence *self, const MwSample *sample)
{
    return mw_convergence_progress(self, sample->seconds, sample->iteration);
}

/* A run that is under way gets an axis that grows by leaps, so that it mostly holds still. */
static void cover_progress(const MwConvergence *self, MwAxis *axis)
{
    const MwResult *result = self->result;
    double shortest = self->options.by_iterations ? 1 : 0.001;
    double end = MAX(mw_convergence_progress(self, result->seconds, result->iterations), shortest);
    if (result->samples->len > 0)
        end = MAX(progress_of(self, mw_result_sample(result, result->samples->len - 1)), shortest);
    if (result->stopped == MW_STOP_NOT_YET) {
        double limit =
            mw_convergence_progress(self, result->request.seconds, result->request.iterations);
        double leap = mw_round_step(MAX(end, 1));
        end = limit > 0 ? MAX(MIN(leap, limit), end) : leap;
    }

    double start = end;
    for (guint index = 0; index < result->samples->len; index++)
        if (progress_of(self, mw_result_sample(result, index)) > 0)
            start = MIN(start, progress_of(self, mw_result_sample(result, index)));
    axis->is_log = self->options.has_log_progress;
    axis->is_whole = self->options.by_iterations;
    axis->low = axis->is_log ? MIN(MAX(start, shortest), end / 10) : 0;
    axis->high = end;
}

static int compare_doubles(gconstpointer first, gconstpointer second)
{
    double a = *(const double *)first;
    double b = *(const double *)second;
    return (a > b) - (a < b);
}

/* The highest value worth showing, and the lowest there is. */
static void find_values(const MwConvergence *self, double start_ends, double *low, double *high)
{
    const MwResult *result = self->result;
    g_autoptr(GArray) later = g_array_new(FALSE, FALSE, sizeof(double));
    double best_after_start = NAN;
    double first_best = NAN;
    *low = result->value;

    for (guint index = 0; index < result->samples->len; index++) {
        const MwSample *sample = mw_result_sample(result, index);
        double wandering = fmax(sample->current, sample->gauges[MW_GAUGE_POPULATION_MEAN]);
        gboolean is_start = progress_of(self, sample) <= start_ends;
        *low = fmin(*low, sample->best);
        first_best = fmax(first_best, sample->best);
        if (is_start || isnan(best_after_start))
            best_after_start = sample->best;
        if (!is_start && isfinite(wandering))
            g_array_append_val(later, wandering);
    }

    *high = fmax(*low, best_after_start);
    g_array_sort(later, compare_doubles);
    if (later->len > 0)
        *high = fmax(*high, g_array_index(later, double, (guint)(later->len * SHOWN_SHARE)));

    /* Some of the start is shown all the same, so that the curve is seen to fall. */
    double with_start = *high > *low ? *high + (*high - *low) / 2 : first_best;
    *high = fmax(*high, self->options.has_log_values ? first_best : fmin(with_start, first_best));
}

static void cover_values(const MwConvergence *self, MwConvergenceFrame *frame)
{
    const MwResult *result = self->result;
    MwAxis shares = frame->progress;
    shares.from = 0;
    shares.to = 1;
    double low, high;
    find_values(self, mw_axis_value(&shares, START_SHARE), &low, &high);

    for (guint index = 0; self->earlier && index < self->earlier->len; index++) {
        const MwResult *earlier = self->earlier->pdata[index];
        if (mw_convergence_shows_earlier(self, earlier)) {
            low = fmin(low, earlier->value);
            high = fmax(high, fmin(earlier->value, high + 2 * (high - low)));
        }
    }
    gboolean can_show_bound = !self->options.has_log_values || result->lower_bound > 0;
    if (can_show_bound &&
        (high == low || high - low >= (high - result->lower_bound) * LEAST_CURVE_SHARE))
        low = fmin(low, result->lower_bound);

    frame->values.is_log = self->options.has_log_values && high > 0;
    mw_axis_cover(&frame->values, low, high, ROOM);

    int objective = sole_objective(&result->request);
    g_autofree char *title = objective == MW_NONE
                                 ? g_strdup(_("Weighted goal"))
                                 : mw_axis_fit_objective(&frame->values, shop_of(self), objective);
    g_utf8_strncpy(frame->value_title, title, sizeof frame->value_title / 4 - 1);
}

static void cover_temperature(const MwConvergence *self, MwAxis *axis)
{
    const double widest_range = 1e6;
    double low = NAN;
    double high = 0;
    for (guint index = 0; index < self->result->samples->len; index++) {
        double temperature = mw_result_sample(self->result, index)->gauges[MW_GAUGE_TEMPERATURE];
        if (temperature > 0 && isfinite(temperature)) {
            low = fmin(low, temperature);
            high = fmax(high, temperature);
        }
    }
    axis->is_log = TRUE;
    mw_axis_cover(axis, fmax(low, high / widest_range), high, ROOM);
}

MwConvergenceFrame mw_convergence_frame(const MwConvergence *self, const MwCanvas *canvas)
{
    MwConvergenceFrame frame = {.plot = canvas->area};
    frame.heading = mw_rect_cut_top(&frame.plot, round(HEADING_HEIGHT * canvas->theme->font_size));
    mw_rect_cut_bottom(&frame.plot, mw_plot_foot_height(canvas->theme));
    frame.plot.height = MAX(frame.plot.height, 1);

    cover_progress(self, &frame.progress);
    cover_values(self, &frame);
    cover_temperature(self, &frame.temperature);
    gboolean has_temperature = mw_convergence_has_gauge(self, MW_GAUGE_TEMPERATURE);
    gboolean has_strip =
        has_temperature && frame.plot.height >= LOWEST_SPLIT_PLOT * canvas->theme->font_size;
    double strip = has_strip ? round(frame.plot.height * TEMPERATURE_SHARE) : 0;
    frame.values.from = mw_rect_bottom(frame.plot);
    frame.values.to = frame.plot.y + strip;
    frame.temperature.from = has_strip ? frame.values.to : frame.values.from;
    frame.temperature.to = frame.plot.y;

    /* Whole steps of room keep the plot still while the labels change. */
    double step = 2 * canvas->theme->font_size;
    mw_rect_cut_left(&frame.plot, ceil(mw_axis_labels_width(&frame.values, canvas) / step) * step);
    if (has_temperature)
        frame.plot.width -= ceil(mw_axis_labels_width(&frame.temperature, canvas) / step) * step;
    frame.plot.width = MAX(frame.plot.width, 1);
    frame.curves = frame.plot;
    mw_rect_cut_top(&frame.curves, strip);
    frame.progress.from = frame.plot.x;
    frame.progress.to = mw_rect_right(frame.plot);
    return frame;
}

const MwSample *mw_convergence_sample_at(const MwConvergence *self, const MwConvergenceFrame *frame,
                                         double x)
{
    double progress = mw_axis_value(&frame->progress, x);
    const MwSample *found = NULL;
    for (guint index = 0; index < self->result->samples->len; index++) {
        const MwSample *sample = mw_result_sample(self->result, index);
        if (found && progress_of(self, sample) > progress)
            break;
        found = sample;
    }
    return found;
}

char *mw_convergence_describe(const MwConvergence *self, double value)
{
    int objective = sole_objective(&self->result->request);
    return objective == MW_NONE ? mw_describe_number(value)
                                : mw_describe_objective(shop_of(self), objective, value);
}

static void add_reading(GString *text, const char *label, char *value)
{
    g_string_append_c(text, '\n');
    g_string_append_printf(text, C_("label and value", "%s: %s"), label, value);
    g_free(value);
}

char *mw_convergence_summarise(const MwConvergence *self, const MwSample *sample)
{
    const struct {
        const char *label;
        double value;
    } readings[] = {
        {_("Best"), sample->best},
        {_("Current"), sample->current},
        {_("Population’s best"), sample->gauges[MW_GAUGE_POPULATION_BEST]},
        {_("Population’s mean"), sample->gauges[MW_GAUGE_POPULATION_MEAN]},
        {_("Spread"), sample->gauges[MW_GAUGE_POPULATION_SPREAD]},
        {_("Lower bound"), self->result->lower_bound},
    };
    g_autofree char *seconds = mw_describe_number(sample->seconds);
    g_autofree char *iteration = mw_describe_number((double)sample->iteration);

    GString *text = g_string_new(NULL);
    g_string_printf(text, _("After %s s, iteration %s"), seconds, iteration);
    for (guint index = 0; index < G_N_ELEMENTS(readings); index++)
        if (isfinite(readings[index].value))
            add_reading(text, readings[index].label,
                        mw_convergence_describe(self, readings[index].value));
    if (isfinite(sample->gauges[MW_GAUGE_TEMPERATURE]))
        add_reading(text, _("Temperature"),
                    g_strdup_printf("%.4g", sample->gauges[MW_GAUGE_TEMPERATURE]));
    return g_string_free(text, FALSE);
}

GPtrArray *mw_results_copy(const GPtrArray *results)
{
    GPtrArray *copy = g_ptr_array_new_with_free_func((GDestroyNotify)mw_result_unref);
    for (guint index = 0; results && index < results->len; index++)
        g_ptr_array_add(copy, mw_result_ref(results->pdata[index]));
    return copy;
}
