#include "ui/solve/goals.h"

#include "solver/algorithms/algorithms.h"
#include "solver/model/wording.h"

#include <glib/gi18n.h>

static const MwGoalPreset presets[] = {
    {N_("Finish soonest"),
     N_("The last job ends as early as it can (makespan)."),
     {{[MW_MAKESPAN] = 1}}},
    {N_("Meet the due dates"),
     N_("The least delay over all jobs, by their priority (tardiness)."),
     {{[MW_TARDINESS] = 1}}},
    {N_("On time and soon"),
     N_("Due dates are met and the shop is free early (tardiness plus makespan)."),
     {{[MW_MAKESPAN] = 1, [MW_TARDINESS] = 1}}},
    {N_("Just in time"),
     N_("Jobs end neither late nor early (tardiness plus earliness)."),
     {{[MW_TARDINESS] = 1, [MW_EARLINESS] = 1}}},
    {N_("Fewest late jobs"),
     N_("As many jobs as possible are on time, however late the rest."),
     {{[MW_LATE_JOBS] = 1}}},
    {N_("No job very late"),
     N_("The worst delay is as short as it can be (maximum lateness)."),
     {{[MW_MAX_LATENESS] = 1}}},
    {N_("Least work in progress"),
     N_("Jobs pass through the shop quickly (flow time)."),
     {{[MW_FLOW_TIME] = 1}}},
    {N_("Fewest changeovers"),
     N_("Machines spend the least time being set up (setup time)."),
     {{[MW_SETUP_TIME] = 1}}},
    {N_("Fewest moves between cells"),
     N_("Jobs stay within a cell wherever they can."),
     {{[MW_MOVES] = 1}}},
    {N_("Least transport"),
     N_("Jobs spend the least time between cells (transfer time)."),
     {{[MW_TRANSFER_TIME] = 1}}},
};

const MwGoalPreset *mw_goal_presets(int *count)
{
    *count = G_N_ELEMENTS(presets);
    return presets;
}

static gboolean goals_equal(const MwGoal *a, const MwGoal *b)
{
    for (int i = 0; i < MW_N_OBJECTIVES; i++) {
        if (a->weights[i] != b->weights[i])
            return FALSE;
    }
    return TRUE;
}

int mw_goal_find_preset(const MwGoal *goal)
{
    for (int i = 0; i < (int)G_N_ELEMENTS(presets); i++) {
        if (goals_equal(&presets[i].goal, goal))
            return i;
    }
    return MW_NONE;
}

const char *mw_goal_find_objection(const MwGoal *goal, const MwShop *shop)
{
    if (mw_goal_applies(goal, shop, NULL))
        return NULL;
    if (goal->weights[MW_SETUP_TIME] > 0)
        return _("No machine has setups yet.");
    if (goal->weights[MW_MOVES] > 0)
        return _("The shop has fewer than two cells.");
    if (goal->weights[MW_TRANSFER_TIME] > 0)
        return _("The shop has no transfer times yet.");
    return _("No job has a due date yet.");
}

const char *mw_request_goal_label(const MwRequest *request)
{
    int preset = mw_goal_find_preset(&request->goal);

    if (request->pareto.length > 0)
        return _("Explore trade-offs");
    return preset == MW_NONE ? _("A mix with weights") : _(presets[preset].label);
}

char *mw_request_find_objection(const MwRequest *request, MwRules rules)
{
    MwRules broken = rules & ~request->algorithm->rules;
    const char *fallback = _(mw_algorithm_auto.label);

    if (mw_request_check_support(request, rules, NULL))
        return NULL;
    if (!broken)
        return g_strdup_printf(_("Cannot work towards this goal. “%s” can."), fallback);

    g_autofree char *labels = mw_describe_rules(broken);
    /* Translators: the first %s is a list such as "setups, release dates". */
    return g_strdup_printf(_("Cannot honour this shop’s %s. “%s” can."), labels, fallback);
}

static MwGoal measured_goal(const MwRequest *request)
{
    return request->pareto.length > 0 ? mw_goal_of(request->pareto.items[0]) : request->goal;
}

char *mw_request_describe_value(const MwRequest *request, const MwShop *shop, double value)
{
    MwGoal goal = measured_goal(request);
    int sole = mw_goal_sole_objective(&goal);

    /* The presets with two objectives are plain sums of times. */
    if (sole == MW_NONE && mw_goal_find_preset(&goal) != MW_NONE)
        sole = MW_TARDINESS;
    return sole == MW_NONE ? mw_describe_number(value) : mw_describe_objective(shop, sole, value);
}
