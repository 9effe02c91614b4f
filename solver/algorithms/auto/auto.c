/* `auto`: a dispatched plan at once, then the method that suits the shop's structure and the goal.
 */
#include "solver/algorithms/algorithms.h"
#include "solver/algorithms/auto/first-plans.h"
#include "solver/algorithms/auto/lineup.h"
#include "solver/algorithms/auto/methods.h"
#include "solver/algorithms/auto/network.h"

#include <glib/gi18n.h>

/* In operations. A tiny shop has time for a full decode of every trial, which reaches any schedule.
 */
#define TINY_SHOP 24
#define LARGE_SHOP 2500

static void search(MwRun *run)
{
    const MwProblem *problem = run->problem;
    gboolean is_trade_off = run->pareto.length > 0;
    gboolean is_makespan = !is_trade_off && mw_goal_sole_objective(&run->goal) == MW_MAKESPAN;
    gboolean is_graph = is_makespan && !(problem->rules & ~MW_GRAPH_RULES);

    mw_run_name_method(run, _("The best of several dispatching rules"));
    const MwTimetable *for_pins = run->plan_for_pins;
    if (for_pins)
        mw_run_offer(run, mw_weigh(&run->goal, for_pins->objectives), for_pins);
    mw_offer_dispatched_plans(run);
    if (is_graph && !(problem->rules & MW_RULE_ALTERNATIVES) && run->thread == 0)
        mw_offer_plan_from_windows(run);
    if (!mw_run_goes_on(run))
        return;

    g_autoptr(MwTimetable) first = mw_timetable_new(problem);
    mw_run_fetch_best(run, &run->goal, first);
    gboolean is_tiny = problem->n_operations <= TINY_SHOP;
    g_autoptr(MwFlowLine) line = is_makespan && !is_tiny ? mw_flow_line_new(problem) : NULL;
    if (is_graph && problem->n_operations >= LARGE_SHOP)
        mw_auto_large_shop(run, first);
    else if (is_graph)
        mw_auto_job_shop(run, first);
    else if (line)
        mw_auto_flow_shop(run, line);
    else if (!is_trade_off && !is_tiny && mw_lineup_suits(problem, &run->goal))
        mw_auto_ordered_shop(run, first);
    else if (is_trade_off || problem->rules & ~MW_NETWORK_RULES || is_tiny)
        mw_auto_any_shop(run, first);
    else
        mw_auto_plant(run, first);
}

const MwAlgorithm mw_algorithm_auto = {
    .name = "auto",
    .label = N_("Automatic"),
    .summary = N_("Picks the best method for this shop and goal, and uses every core"),
    .rules = MW_RULES_ALL,
    .finds_trade_offs = TRUE,
    .search = search,
};
