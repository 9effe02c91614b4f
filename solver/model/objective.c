#include "solver/model/objective.h"

#include "solver/model/error.h"
#include "solver/model/rules.h"

#include <glib/gi18n.h>
#include <string.h>

#define LARGEST_WEIGHT 1e9

static const MwObjectiveInfo objectives[MW_N_OBJECTIVES] = {
    [MW_MAKESPAN] = {"makespan", N_("Makespan"), N_("When the last job finishes"), TRUE},
    [MW_TARDINESS] = {"tardiness", N_("Time late"),
                      N_("How long after their due dates the jobs finish, weighted"), TRUE},
    [MW_EARLINESS] = {"earliness", N_("Time early"),
                      N_("How long before their due dates the jobs finish, weighted"), TRUE},
    [MW_MAX_LATENESS] = {"max_lateness", N_("Worst delay"),
                         N_("How late the latest job is; negative if all are early"), TRUE},
    [MW_LATE_JOBS] = {"late_jobs", N_("Late jobs"), N_("How many jobs miss their due date"), FALSE},
    [MW_FLOW_TIME] = {"flow_time", N_("Time in the shop"),
                      N_("The time from release to finish, over all jobs"), TRUE},
    [MW_MOVES] = {"moves", N_("Moves between cells"),
                  N_("How often a job goes from one cell to another"), FALSE},
    [MW_TRANSFER_TIME] = {"transfer_time", N_("Transfer time"),
                          N_("The time that jobs spend between cells"), TRUE},
    [MW_SETUP_TIME] = {"setup_time", N_("Setup time"),
                       N_("The time that machines spend on changeovers"), TRUE},
};

const MwObjectiveInfo *mw_objective_info(MwObjective objective)
{
    return &objectives[objective];
}

static gboolean has_due_dates(const MwShop *shop)
{
    for (int job = 0; job < mw_shop_n_jobs(shop); job++) {
        if (mw_shop_job(shop, job)->due != MW_NO_TIME)
            return TRUE;
    }
    return FALSE;
}

/* What the shop would need for the objective to mean something, or NULL. */
static const char *lack(MwObjective objective, const MwShop *shop)
{
    switch (objective) {
    case MW_TARDINESS:
    case MW_EARLINESS:
    case MW_MAX_LATENESS:
    case MW_LATE_JOBS:
        return has_due_dates(shop) ? NULL : _("no job has a due date");
    case MW_MOVES:
        return mw_shop_n_cells(shop) > 1 ? NULL : _("it has fewer than two cells");
    case MW_TRANSFER_TIME:
        return mw_shop_rules(shop) & MW_RULE_TRANSFERS ? NULL : _("it has no transfer times");
    case MW_SETUP_TIME:
        return mw_shop_rules(shop) & MW_RULE_SETUPS ? NULL : _("no machine has setups");
    default:
        return NULL;
    }
}

gboolean mw_objective_applies(MwObjective objective, const MwShop *shop, GError **error)
{
    const char *reason = lack(objective, shop);
    if (!reason)
        return TRUE;
    return mw_fail(error, MW_ERROR_INPUT, _("“%s” (%s) means nothing for this shop: %s"),
                   _(objectives[objective].label), objectives[objective].name, reason);
}

static int find_objective(const char *name, gsize length, GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);
    for (int i = 0; i < MW_N_OBJECTIVES; i++) {
        if (strlen(objectives[i].name) == length &&
            g_ascii_strncasecmp(objectives[i].name, name, length) == 0)
            return i;
        g_string_append_printf(known, "%s%s", i > 0 ? ", " : "", objectives[i].name);
    }
    g_autofree char *typed = g_strndup(name, length);
    mw_fail(error, MW_ERROR_USAGE, _("There is no objective “%s”. Choose from: %s"), typed,
            known->str);
    return MW_NONE;
}

MwGoal mw_goal_of(MwObjective objective)
{
    MwGoal goal = {0};
    goal.weights[objective] = 1;
    return goal;
}

static const char *skip_spaces(const char *text)
{
    return text + strspn(text, " \t");
}

/* Reads a product of one objective and any weights, and moves the cursor past it. */
static gboolean read_term(const char **cursor, MwGoal *goal, GError **error)
{
    int objective = MW_NONE;
    double weight = 1;
    for (;; (*cursor)++) {
        const char *factor = skip_spaces(*cursor);
        char *end = (char *)factor + strcspn(factor, " \t+*");
        if (g_ascii_isdigit(*factor) || *factor == '.' || *factor == '-') {
            weight *= g_ascii_strtod(factor, &end);
        } else if (objective == MW_NONE && end > factor) {
            objective = find_objective(factor, end - factor, error);
            if (objective == MW_NONE)
                return FALSE;
        } else {
            end = (char *)factor;
        }
        *cursor = skip_spaces(end);
        if (end == factor)
            objective = MW_NONE;
        if (end == factor || **cursor != '*')
            break;
    }
    if (objective == MW_NONE || (**cursor != '+' && **cursor != '\0'))
        return mw_fail(error, MW_ERROR_USAGE,
                       _("A goal is an objective or a weighted sum: tardiness+0.1*makespan"));
    if (!(weight >= 0 && weight <= LARGEST_WEIGHT))
        return mw_fail(error, MW_ERROR_USAGE, _("The weight of %s must be from 0 to 10^9"),
                       objectives[objective].name);
    goal->weights[objective] += weight;
    return TRUE;
}

gboolean mw_goal_parse(const char *text, MwGoal *goal, GError **error)
{
    MwGoal sum = {0};
    do {
        if (!read_term(&text, &sum, error))
            return FALSE;
    } while (*text++ == '+');

    for (int i = 0; i < MW_N_OBJECTIVES; i++) {
        if (sum.weights[i] > 0) {
            *goal = sum;
            return TRUE;
        }
    }
    return mw_fail(error, MW_ERROR_USAGE, _("A goal needs at least one weight above 0"));
}

char *mw_goal_to_text(const MwGoal *goal)
{
    GString *text = g_string_new(NULL);
    for (int i = 0; i < MW_N_OBJECTIVES; i++) {
        if (goal->weights[i] == 0)
            continue;
        if (text->len > 0)
            g_string_append_c(text, '+');
        if (goal->weights[i] != 1)
            g_string_append_printf(text, "%s*", mw_double_text(goal->weights[i]).text);
        g_string_append(text, objectives[i].name);
    }
    return g_string_free(text, FALSE);
}

int mw_goal_sole_objective(const MwGoal *goal)
{
    int sole = MW_NONE;
    for (int i = 0; i < MW_N_OBJECTIVES; i++) {
        if (goal->weights[i] == 0)
            continue;
        if (sole != MW_NONE || goal->weights[i] != 1)
            return MW_NONE;
        sole = i;
    }
    return sole;
}

gboolean mw_goal_applies(const MwGoal *goal, const MwShop *shop, GError **error)
{
    int first = MW_NONE;
    for (int i = 0; i < MW_N_OBJECTIVES; i++) {
        if (goal->weights[i] == 0)
            continue;
        if (!lack(i, shop))
            return TRUE;
        if (first == MW_NONE)
            first = i;
    }
    if (first == MW_NONE)
        return mw_fail(error, MW_ERROR_USAGE, _("A goal needs at least one weight above 0"));
    return mw_objective_applies(first, shop, error);
}

double mw_goal_value(const MwGoal *goal, const MwValue values[MW_N_OBJECTIVES])
{
    double sum = 0;
    for (int i = 0; i < MW_N_OBJECTIVES; i++)
        sum += goal->weights[i] * mw_value_to_double(values[i]);
    return sum;
}

gboolean mw_objective_list_parse(const char *text, MwObjectiveList *list, GError **error)
{
    g_auto(GStrv) names = g_strsplit(text, ",", -1);
    MwObjectiveList parsed = {0};
    gboolean seen[MW_N_OBJECTIVES] = {FALSE};
    for (int i = 0; names[i]; i++) {
        const char *name = g_strstrip(names[i]);
        int objective = find_objective(name, strlen(name), error);
        if (objective == MW_NONE)
            return FALSE;
        if (seen[objective])
            return mw_fail(error, MW_ERROR_USAGE, _("The objective %s is listed twice"), name);
        seen[objective] = TRUE;
        parsed.items[parsed.length++] = objective;
    }
    if (parsed.length < 2)
        return mw_fail(error, MW_ERROR_USAGE,
                       _("A trade-off needs two objectives or more: makespan,tardiness"));
    *list = parsed;
    return TRUE;
}

char *mw_objective_list_to_text(const MwObjectiveList *list)
{
    GString *text = g_string_new(NULL);
    for (int i = 0; i < list->length; i++)
        g_string_append_printf(text, "%s%s", i > 0 ? "," : "", objectives[list->items[i]].name);
    return g_string_free(text, FALSE);
}
