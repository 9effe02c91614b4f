#include "ui/state/kept.h"

#include "solver/algorithms/algorithms.h"
#include "solver/formats/formats.h"

#include <glib/gi18n.h>
#include <math.h>

static void warn(GPtrArray *warnings, GError **error)
{
    g_ptr_array_add(warnings, g_strdup_printf(_("A saved setting was left at its default: %s"),
                                              (*error)->message));
    g_clear_error(error);
}

static void read_method(const MwSettings *settings, MwRequest *request, GPtrArray *warnings)
{
    GError *error = NULL;

    if (settings->algorithm) {
        const MwAlgorithm *algorithm = mw_algorithm_find(settings->algorithm, &error);
        if (!algorithm) {
            warn(warnings, &error);
            return;
        }
        mw_request_set_algorithm(request, algorithm);
    }
    for (int i = 0; settings->parameters && settings->parameters[i]; i++) {
        if (!mw_request_set_parameter(request, settings->parameters[i], &error))
            warn(warnings, &error);
    }
}

MwRequest mw_kept_request(const MwShop *shop, GPtrArray *warnings)
{
    const MwSettings *settings = &shop->settings;
    MwRequest request = mw_request_default(&mw_algorithm_auto);
    GError *error = NULL;

    read_method(settings, &request, warnings);
    if (settings->objective && !mw_goal_parse(settings->objective, &request.goal, &error)) {
        request.goal = mw_goal_of(MW_MAKESPAN);
        warn(warnings, &error);
    }
    if (settings->pareto && !mw_objective_list_parse(settings->pareto, &request.pareto, &error)) {
        request.pareto.length = 0;
        warn(warnings, &error);
    }
    if (settings->seconds > 0)
        request.seconds = mw_decimal_to_double(settings->seconds);
    if (settings->seed >= 0)
        request.seed = settings->seed;
    return request;
}

MwReplanTerms mw_kept_terms(const MwShop *shop)
{
    return (MwReplanTerms){shop->settings.now,
                           MIN(mw_decimal_to_double(shop->settings.steadiness) / 100, 1)};
}

static int find_last_plan(const MwShop *shop)
{
    for (guint i = 0; i < shop->plans->len; i++) {
        const MwPlan *plan = g_ptr_array_index(shop->plans, i);
        if (g_strcmp0(plan->name, MW_LAST_PLAN_NAME) == 0)
            return (int)i;
    }
    return MW_NONE;
}

const MwPlan *mw_kept_plan(const MwShop *shop)
{
    int index = find_last_plan(shop);

    if (shop->plans->len == 0)
        return NULL;
    return g_ptr_array_index(shop->plans, index == MW_NONE ? (int)shop->plans->len - 1 : index);
}

/* Only those off their defaults, so that a later release's better defaults take effect. */
static GStrv describe_parameters(const MwRequest *request)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    gboolean is_tuned = FALSE;

    for (int i = 0; i < request->algorithm->n_parameters; i++) {
        const MwParameter *parameter = &request->algorithm->parameters[i];
        if (request->parameters[i] == parameter->default_value)
            continue;

        g_autofree char *value = mw_parameter_to_text(parameter, request->parameters[i]);
        g_autofree char *assignment = g_strconcat(parameter->name, "=", value, NULL);
        g_strv_builder_add(builder, assignment);
        is_tuned = TRUE;
    }
    return is_tuned ? g_strv_builder_end(builder) : NULL;
}

static void write_settings(MwSettings *settings, const MwRequest *request, MwReplanTerms terms)
{
    g_free(settings->objective);
    g_free(settings->pareto);
    g_free(settings->algorithm);
    g_strfreev(settings->parameters);
    *settings = (MwSettings){
        .objective = mw_goal_to_text(&request->goal),
        .pareto = request->pareto.length > 0 ? mw_objective_list_to_text(&request->pareto) : NULL,
        .algorithm = g_strdup(request->algorithm->name),
        .parameters = describe_parameters(request),
        .seconds = llround(request->seconds * MW_ONE),
        .seed = (gint64)request->seed,
        .now = terms.now,
        .steadiness = llround(100 * terms.steadiness * MW_ONE),
    };
}

GBytes *mw_contents_to_bytes(const MwContents *contents)
{
    g_autoptr(MwShop) copy = mw_shop_copy(contents->shop);
    int previous = find_last_plan(copy);

    write_settings(&copy->settings, &contents->request, contents->terms);
    if (contents->schedule) {
        if (previous != MW_NONE)
            g_ptr_array_remove_index(copy->plans, previous);
        g_ptr_array_add(copy->plans, mw_schedule_to_plan(contents->schedule, MW_LAST_PLAN_NAME));
    }
    return mw_shop_to_bytes(copy);
}

void mw_contents_clear(MwContents *contents)
{
    g_clear_pointer(&contents->shop, mw_shop_unref);
    g_clear_pointer(&contents->schedule, mw_schedule_unref);
}

static gboolean numbers_equal(const double *a, const double *b, int count)
{
    for (int i = 0; i < count; i++) {
        if (a[i] != b[i])
            return FALSE;
    }
    return TRUE;
}

gboolean mw_kept_requests_equal(const MwRequest *a, const MwRequest *b)
{
    return a->algorithm == b->algorithm && a->seconds == b->seconds && a->seed == b->seed &&
           numbers_equal(a->parameters, b->parameters, a->algorithm->n_parameters) &&
           numbers_equal(a->goal.weights, b->goal.weights, MW_N_OBJECTIVES) &&
           a->pareto.length == b->pareto.length &&
           memcmp(a->pareto.items, b->pareto.items, a->pareto.length * sizeof(MwObjective)) == 0;
}
