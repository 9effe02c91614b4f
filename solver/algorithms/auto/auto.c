/* `auto`: a dispatched plan at once, then the method that suits the shop's structure and the goal.
 */
#include "solver/algorithms/algorithms.h"
#include "solver/algorithms/auto/lineup.h"
#include "solver/algorithms/auto/methods.h"
#include "solver/algorithms/auto/network.h"
#include "solver/search/dispatching.h"
#include "solver/search/windows.h"

#include <glib/gi18n.h>

/* Rules in the order of their promise; a large shop has time for the first few only. */
static const MwDispatchRule for_makespan[] = {MW_MWKR, MW_FIFO, MW_SPT, MW_ATCS};
static const MwDispatchRule for_due_dates[] = {
    MW_EDD, MW_ATCS, MW_WSPT, MW_SLACK, MW_CRITICAL_RATIO, MW_FIFO, MW_SPT};

#define OPERATIONS_TO_DISPATCH 100000

/* In operations. A tiny shop has time for a full decode of every trial, which reaches any schedule.
 */
#define TINY_SHOP 24
#define LARGE_SHOP 2500

/* Windows only close in where the mean job is this share of the lower bound, or more. */
#define TIGHT_JOBS 0.85
#define N_HORIZONS 5
#define HORIZON_STEP 0.002
#define WINDOWS_SHARE 0.3 /* of the budget, at most */

static void dispatch_first_plans(MwRun *run)
{
    g_autoptr(MwDecoder) decoder = mw_decoder_new(run->problem, &run->goal, MW_DECODE_WAIT);
    gboolean is_makespan = mw_goal_sole_objective(&run->goal) == MW_MAKESPAN;
    const MwDispatchRule *rules = is_makespan ? for_makespan : for_due_dates;
    int count = is_makespan ? G_N_ELEMENTS(for_makespan) : G_N_ELEMENTS(for_due_dates);
    count = CLAMP(OPERATIONS_TO_DISPATCH / run->problem->n_operations, 1, count);
    for (int i = 0; i < count && (i == 0 || mw_run_goes_on(run)); i++) {
        run->evaluations++;
        mw_run_offer(run, mw_dispatch(decoder, mw_dispatching(rules[i])), decoder->timetable);
    }
}

/* Tries horizons from the lower bound up, until one is not refuted. */
static void offer_plan_from_windows(MwRun *run)
{
    const MwProblem *problem = run->problem;
    double bound = run->lower_bound / mw_problem_scale(problem, 1);
    if ((double)problem->total_work < TIGHT_JOBS * bound * problem->n_jobs)
        return;
    mw_run_name_method(run, _("Narrowing the time window of each operation"));
    g_autoptr(MwWindows) windows = mw_windows_new(problem);
    MwWindowsState state = MW_WINDOWS_REFUTED;
    for (int i = 0; i < N_HORIZONS && state == MW_WINDOWS_REFUTED; i++) {
        mw_windows_open(windows, (MwTime)(bound * (1 + HORIZON_STEP * i * i) + 0.5));
        do
            state = mw_windows_narrow(windows);
        while (state == MW_WINDOWS_NARROWING && mw_run_goes_on(run) &&
               run->progress < WINDOWS_SHARE);
    }
    if (state == MW_WINDOWS_REFUTED)
        return;
    g_autofree int *sequence = g_new(int, problem->n_operations);
    g_autoptr(MwGraph) graph = mw_graph_new(problem);
    mw_windows_order(windows, sequence);
    mw_graph_load(graph, sequence, NULL);
    mw_graph_offer(graph, run);
}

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
    dispatch_first_plans(run);
    if (is_graph && !(problem->rules & MW_RULE_ALTERNATIVES) && run->thread == 0)
        offer_plan_from_windows(run);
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
