#include "ui/solve/figures.h"

#include "solver/model/wording.h"
#include "ui/solve/goals.h"

#include <glib/gi18n.h>
#include <math.h>

void mw_figure_clear(MwFigure *figure)
{
    g_clear_pointer(&figure->value, g_free);
    g_clear_pointer(&figure->explanation, g_free);
}

/* A share that is not nothing never reads as 0. */
static char *describe_share(double share)
{
    double percent = 100 * share;

    if (percent == 0 || percent >= 9.95)
        return g_strdup_printf(_("%.0f %%"), percent);
    return g_strdup_printf(_("%.1f %%"), MAX(percent, 0.1));
}

static MwFigure finish_figure(const MwAnalysis *plan)
{
    g_autofree char *duration = mw_describe_duration(plan->shop, plan->makespan);

    return (MwFigure){
        _("Finishes"), mw_describe_time(plan->shop, plan->makespan),
        g_strdup_printf(_("The last job ends %s after the start (makespan)."), duration)};
}

static MwFigure late_jobs_figure(const MwAnalysis *plan)
{
    if (plan->n_due == 0)
        return (MwFigure){0};
    return (MwFigure){_("Late jobs"), g_strdup_printf(_("%d of %d"), plan->n_late, plan->n_due),
                      g_strdup(_("Jobs that end after their due date, of those that have one.")),
                      plan->n_late > 0 ? MW_TONE_BAD : MW_TONE_GOOD};
}

MwFigure mw_figure_of_goal(const MwAnalysis *plan, const MwRequest *request)
{
    int sole = mw_goal_sole_objective(&request->goal);

    if (request->pareto.length > 0)
        return (MwFigure){0};

    /* The finish and the late jobs have figures of their own. */
    gboolean is_preset = mw_goal_find_preset(&request->goal) != MW_NONE;
    if (sole == MW_LATE_JOBS || (is_preset && request->goal.weights[MW_MAKESPAN] > 0))
        return (MwFigure){0};

    char *value = mw_request_describe_value(
        request, plan->shop, mw_goal_value(&request->goal, plan->schedule->objectives));
    if (sole == MW_NONE && is_preset)
        return (MwFigure){_("Time off the due dates"), value,
                          g_strdup(_("The time that jobs end late or early, by their priority."))};
    if (sole == MW_NONE)
        return (MwFigure){_("Weighted goal"), value,
                          g_strdup(_("The weighted sum that the search makes smaller."))};
    return (MwFigure){_(mw_objective_info(sole)->label), value,
                      g_strdup(_(mw_objective_info(sole)->help))};
}

static MwFigure goal_figure(const MwAnalysis *plan, const MwResult *result)
{
    if (result->request.pareto.length == 0)
        return mw_figure_of_goal(plan, &result->request);
    return (MwFigure){_("Plans to choose from"), mw_describe_number(result->schedules->len),
                      g_strdup(_("None beats another on every count. Pick one under "
                                 "Trade-offs."))};
}

static MwFigure busy_figure(const MwAnalysis *plan)
{
    if (plan->bottleneck == MW_NONE)
        return (MwFigure){0};
    return (MwFigure){_("Machines busy"), describe_share(plan->busy),
                      g_strdup_printf(_("The share of their open time in which machines work or "
                                        "are set up. The busiest is %s."),
                                      mw_shop_machine(plan->shop, plan->bottleneck)->name)};
}

/* As a share of the reference where that means something, else in the goal's own unit. */
static char *describe_difference(const MwResult *result, const MwShop *shop, double reference)
{
    double difference = fabs(result->value - reference);

    if (reference > 0 && result->value >= 0 && difference < 10 * reference)
        return describe_share(difference / reference);
    return mw_request_describe_value(&result->request, shop, difference);
}

static MwFigure baseline_figure(const MwAnalysis *plan, const MwResult *result,
                                const MwResult *baseline)
{
    const MwRequest *rules = &baseline->request;
    const char *rule = rules->algorithm->parameters[0].choices[(int)rules->parameters[0]].label;
    g_autofree char *theirs = mw_request_describe_value(rules, plan->shop, baseline->value);
    g_autofree char *difference = describe_difference(result, plan->shop, baseline->value);
    MwFigure figure = {
        .caption = _("Against rule of thumb"),
        .explanation = g_strdup_printf(
            _("The best simple dispatching rule for this goal is “%s”. It gives %s."), _(rule),
            theirs),
    };

    if (result->value == baseline->value) {
        figure.value = g_strdup(_("The same"));
    } else if (result->value < baseline->value) {
        figure.value = g_strdup_printf(_("%s better"), difference);
        figure.tone = MW_TONE_GOOD;
    } else {
        figure.value = g_strdup_printf(_("%s worse"), difference);
    }
    return figure;
}

static MwFigure bound_figure(const MwAnalysis *plan, const MwResult *result)
{
    if (result->stopped == MW_STOP_OPTIMAL || result->value <= result->lower_bound)
        return (MwFigure){_("Room to improve"), g_strdup(_("None")),
                          g_strdup(_("It is proven that no plan does better on this goal.")),
                          MW_TONE_GOOD};

    /* That no plan goes below nothing is no news. */
    if (!(result->lower_bound > 0))
        return (MwFigure){0};

    g_autofree char *bound =
        mw_request_describe_value(&result->request, plan->shop, result->lower_bound);
    g_autofree char *share = describe_share(1 - result->lower_bound / result->value);
    return (MwFigure){_("Room to improve"), g_strdup_printf(_("At most %s"), share),
                      g_strdup_printf(_("No plan can go below %s (the lower bound). The best "
                                        "possible plan may well lie above that."),
                                      bound)};
}

MwFigure mw_figure_of(MwFigureKind kind, const MwAnalysis *plan, const MwResult *result,
                      const MwResult *baseline)
{
    gboolean has_one_goal = result && result->request.pareto.length == 0;

    switch (kind) {
    case MW_FIGURE_FINISH:
        return finish_figure(plan);
    case MW_FIGURE_LATE_JOBS:
        return late_jobs_figure(plan);
    case MW_FIGURE_GOAL:
        return result ? goal_figure(plan, result) : (MwFigure){0};
    case MW_FIGURE_BUSY:
        return busy_figure(plan);
    case MW_FIGURE_BASELINE:
        return has_one_goal && baseline ? baseline_figure(plan, result, baseline) : (MwFigure){0};
    default:
        return has_one_goal ? bound_figure(plan, result) : (MwFigure){0};
    }
}

char *mw_describe_seconds(double seconds)
{
    double per_second = seconds < 0.1 ? 1000 : seconds < 10 ? 10 : 1;
    g_autofree char *number = mw_describe_number(round(seconds * per_second) / per_second);

    /* Translators: a number of seconds. */
    return g_strdup_printf(_("%s s"), number);
}

static char *describe_state(const MwResult *result, gboolean is_paused)
{
    g_autofree char *spent = mw_describe_seconds(result->seconds);
    g_autofree char *whole = mw_describe_seconds(floor(result->seconds));
    g_autofree char *limit = mw_describe_seconds(result->request.seconds);

    switch (result->stopped) {
    case MW_STOP_NOT_YET:
        return is_paused ? g_strdup_printf(_("Paused at %s of %s"), spent, limit)
                         : g_strdup_printf(_("Searching, %s of %s"), whole, limit);
    case MW_STOP_OPTIMAL:
        return g_strdup_printf(_("Found the best possible plan in %s"), spent);
    case MW_STOP_INTERRUPTED:
        return g_strdup_printf(_("Stopped after %s"), spent);
    default:
        return g_strdup_printf(_("Finished after %s"), spent);
    }
}

char *mw_describe_search(const MwResult *result, gboolean is_paused)
{
    g_autofree char *state = describe_state(result, is_paused);
    g_autofree char *count = mw_describe_number((double)result->iterations);
    g_autofree char *iterations =
        g_strdup_printf(ngettext("%s iteration", "%s iterations", result->iterations), count);
    g_autofree char *method = result->method
                                  ? g_strdup_printf(_("Method chosen: %s"), result->method)
                                  : g_strdup(_(result->request.algorithm->label));

    return g_strjoin(" · ", state, method, result->iterations > 0 ? iterations : NULL, NULL);
}
