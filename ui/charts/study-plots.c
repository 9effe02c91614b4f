#include "ui/charts/study-plots.h"

#include "solver/experiment/comparison.h"
#include "solver/model/wording.h"
#include "ui/charts/box-plot.h"
#include "ui/charts/curves.h"
#include "ui/charts/effects-plot.h"
#include "ui/charts/panels.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_BOXES 27
#define MOST_CURVES 9
#define MOST_STEPS 400

/* The median is worked out at so many moments, spread evenly over the last three decades. */
#define N_MOMENTS 90
#define N_DECADES 3.0

const char *const mw_study_plot_names[] = {"effects", "box", "convergence", "target", NULL};

const char *mw_study_plot_title(MwStudyPlot plot)
{
    static const char *const titles[] = {N_("Main effects"), N_("Box plots"),
                                         N_("Median convergence"), N_("Time to target")};

    return _(titles[plot]);
}

gboolean mw_study_has_plot(const MwStudy *study, MwStudyPlot plot)
{
    if (plot == MW_PLOT_EFFECTS)
        return study->tuning != NULL;
    return plot == MW_PLOT_BOXES || !study->conditions.is_trade_off;
}

char *mw_goal_axis_title(const MwGoal *goal, const char *time_unit)
{
    int objective = mw_goal_sole_objective(goal);
    if (objective == MW_NONE)
        return mw_goal_to_text(goal);

    const MwObjectiveInfo *info = mw_objective_info(objective);
    if (!info->is_time || !time_unit)
        return g_strdup(_(info->label));
    return g_strdup_printf(C_("axis title and unit", "%s (%s)"), _(info->label), _(time_unit));
}

static char *title_values(const MwStudy *study, const MwStudyShop *shop)
{
    MwGoal goal;

    if (study->conditions.is_trade_off || !mw_goal_parse(study->conditions.goal, &goal, NULL))
        return g_strjoin(" · ", shop->label, _("Uncovered by the front (per cent)"), NULL);

    g_autofree char *title = mw_goal_axis_title(&goal, shop->time_unit);
    return g_strjoin(" · ", shop->label, title, NULL);
}

static int compare_ints(gconstpointer a, gconstpointer b)
{
    return *(const int *)a - *(const int *)b;
}

static GArray *leading_variants(const MwStudy *study, int most)
{
    GArray *variants = g_array_new(FALSE, FALSE, sizeof(int));

    g_array_append_vals(variants, study->comparison->ranking, MIN(study->n_variants, most));
    g_array_sort(variants, compare_ints);
    return variants;
}

static double longest_run(const MwStudyShop *shop)
{
    double longest = 0;

    for (const MwGroup *group = shop->groups; group < shop->groups + shop->n_groups; group++) {
        for (int run = 0; run < group->values.count; run++)
            longest = MAX(longest, group->records[run]->seconds);
    }
    return longest;
}

/* The curve begins once every run has a schedule. Its band is the middle half of the runs. */
static void trace_median(GArray *points, const MwGroup *group, double end)
{
    int count = group->values.count;
    g_autofree double *values = g_new(double, count);
    MwValues sorted = {values, count};

    for (int moment = N_MOMENTS; moment >= 0; moment--) {
        double seconds = end * pow(10, -N_DECADES * moment / N_MOMENTS);
        for (int run = 0; run < count; run++)
            values[run] = mw_record_best_at(group->records[run], seconds);
        mw_sort_values(values, count);
        if (isinf(values[count - 1]))
            continue;

        MwCurvePoint point = {seconds, mw_quantile(sorted, 0.5), mw_quantile(sorted, 0.25),
                              mw_quantile(sorted, 0.75)};
        g_array_append_val(points, point);
    }
}

static void trace_arrivals(GArray *points, const MwGroup *group, double end)
{
    const double *times = group->times.values;
    double share = 100.0 / group->times.count;
    MwCurvePoint first = {group->n_reached > 0 ? times[0] : end / 10, 0, NAN, NAN};
    MwCurvePoint last = {end, share * group->n_reached, NAN, NAN};

    g_array_append_val(points, first);
    for (int i = 0; i < group->n_reached; i++) {
        MwCurvePoint point = {times[i], share * (i + 1), NAN, NAN};
        if ((group->n_reached - 1 - i) % (1 + group->n_reached / MOST_STEPS) == 0)
            g_array_append_val(points, point);
    }
    g_array_append_val(points, last);
}

static char *title_arrivals(const MwStudyShop *shop)
{
    g_autofree char *target = mw_describe_number(shop->target);

    return g_strdup_printf(_("%s · Runs that have reached %s (per cent)"), shop->label, target);
}

static MwChart *panel_new(const MwStudy *study, MwStudyPlot plot, int index, const GArray *variants)
{
    const MwStudyShop *shop = &study->shops[index];
    gboolean is_share = plot == MW_PLOT_TIME_TO_TARGET;
    g_autofree char *title = is_share ? title_arrivals(shop) : title_values(study, shop);

    if (plot == MW_PLOT_BOXES)
        return mw_box_plot_new(study, index, variants, title);

    MwCurves *curves = mw_curves_new(_("Seconds"), title);
    curves->has_log_x = TRUE;
    curves->is_share = is_share;
    curves->x_end = longest_run(shop);
    curves->lower_bound = is_share ? NAN : shop->lower_bound;
    for (guint i = 0; i < variants->len; i++) {
        int variant = g_array_index(variants, int, i);
        const MwGroup *group = mw_study_group(study, index, variant);
        GArray *points = mw_curves_add(curves, study->variants[variant].label, variant);
        if (group)
            (is_share ? trace_arrivals : trace_median)(points, group, curves->x_end);
    }
    return mw_curves_chart_new(curves, title, NULL);
}

MwChart *mw_study_plot_new(const MwStudy *study, MwStudyPlot plot, int first_shop, int n_shops)
{
    g_autofree char *description = mw_study_describe(study);

    if (plot == MW_PLOT_EFFECTS)
        return mw_effects_plot_new(study, mw_study_plot_title(plot), description);

    g_autoptr(GArray) variants =
        leading_variants(study, plot == MW_PLOT_BOXES ? MOST_BOXES : MOST_CURVES);
    g_autoptr(GString) subtitle = g_string_new(description);
    GPtrArray *panels = mw_chart_list_new();
    int end = MIN(first_shop + MIN(n_shops, MW_MOST_PANELS), study->n_shops);

    if ((int)variants->len < study->n_variants) {
        g_string_append(subtitle, " · ");
        g_string_append_printf(subtitle, _("the best %u of %d"), variants->len, study->n_variants);
    }
    for (int shop = first_shop; shop < end; shop++)
        g_ptr_array_add(panels, panel_new(study, plot, shop, variants));
    return mw_panels_new(panels, mw_study_plot_title(plot), subtitle->str);
}
