#include "solver/search/request.h"

#include "solver/model/error.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

MwRequest mw_request_default(const MwAlgorithm *algorithm)
{
    MwRequest request = {
        .goal = mw_goal_of(MW_MAKESPAN),
        .seconds = MW_DEFAULT_SECONDS,
        .target = NAN,
        .seed = 1,
    };
    mw_request_set_algorithm(&request, algorithm);
    return request;
}

void mw_request_set_algorithm(MwRequest *request, const MwAlgorithm *algorithm)
{
    g_assert(algorithm->n_parameters <= MW_MAX_PARAMETERS);
    request->algorithm = algorithm;
    memset(request->parameters, 0, sizeof request->parameters);
    for (int i = 0; i < algorithm->n_parameters; i++)
        request->parameters[i] = algorithm->parameters[i].default_value;
}

gboolean mw_request_set_parameter(MwRequest *request, const char *assignment, GError **error)
{
    const MwAlgorithm *algorithm = request->algorithm;
    g_auto(GStrv) sides = g_strsplit(assignment, "=", 2);
    if (g_strv_length(sides) != 2)
        return mw_fail(error, MW_ERROR_USAGE, _("A parameter is set as KEY=VALUE, not “%s”"),
                       assignment);
    const char *key = g_strstrip(sides[0]);
    g_autoptr(GString) known = g_string_new(NULL);
    for (int i = 0; i < algorithm->n_parameters; i++) {
        const MwParameter *parameter = &algorithm->parameters[i];
        if (g_ascii_strcasecmp(parameter->name, key) == 0)
            return mw_parameter_parse(parameter, g_strstrip(sides[1]), &request->parameters[i],
                                      error);
        g_string_append_printf(known, "%s%s", i > 0 ? ", " : "", parameter->name);
    }
    if (algorithm->n_parameters == 0)
        return mw_fail(error, MW_ERROR_USAGE, _("%s has no parameters, so “%s” cannot be set"),
                       algorithm->name, key);
    return mw_fail(error, MW_ERROR_USAGE, _("%s has no parameter “%s”. It has: %s"),
                   algorithm->name, key, known->str);
}

static gboolean is_makespan(const MwGoal *goal)
{
    return mw_goal_sole_objective(goal) == MW_MAKESPAN;
}

gboolean mw_request_check_support(const MwRequest *request, MwRules rules, GError **error)
{
    const MwAlgorithm *algorithm = request->algorithm;
    g_autofree char *broken = mw_describe_rules(rules & ~algorithm->rules);
    if (*broken)
        return mw_fail(error, MW_ERROR_UNSUPPORTED,
                       /* Translators: the second %s is a list such as "setups, release dates". */
                       _("%s cannot honour this shop’s %s. The algorithm “auto” can."),
                       algorithm->name, broken);
    if (request->pareto.length > 0 && !algorithm->finds_trade_offs)
        return mw_fail(error, MW_ERROR_UNSUPPORTED,
                       _("%s follows one goal and finds no trade-offs. The algorithm “auto” does."),
                       algorithm->name);
    if (algorithm->makespan_only && !is_makespan(&request->goal))
        return mw_fail(error, MW_ERROR_UNSUPPORTED,
                       _("%s minimises only the makespan. The algorithm “auto” takes any goal."),
                       algorithm->name);
    return TRUE;
}
