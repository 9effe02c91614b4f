#include "solver/algorithms/auto/first-plans.h"

#include "solver/search/dispatching.h"
#include "solver/search/graph.h"
#include "solver/search/windows.h"

#include <glib/gi18n.h>
#include <math.h>

/* Rules in the order of their promise; a large shop has time for the first few only. */
static const MwDispatchRule for_makespan[] = {MW_MWKR, MW_FIFO, MW_SPT, MW_ATCS};
static const MwDispatchRule for_due_dates[] = {
    MW_EDD, MW_ATCS, MW_WSPT, MW_SLACK, MW_CRITICAL_RATIO, MW_FIFO, MW_SPT};

#define OPERATIONS_TO_DISPATCH 100000

#define SCALE_STEP 2.5
#define MOST_SCALE_STEPS 5
#define TUNING_SHARE 0.25 /* of the budget, at most */

/* Windows only close in where the mean job is this share of the lower bound, or more. */
#define TIGHT_JOBS 0.85
#define N_HORIZONS 5
#define HORIZON_STEP 0.002
#define WINDOWS_SHARE 0.3 /* of the budget, at most */

/* The first is finished whatever the budget. */
static double offer_dispatched(MwRun *run, MwDecoder *decoder, MwDispatching dispatching)
{
    dispatching.run = run->evaluations > 0 ? run : NULL;
    double cost = mw_dispatch(decoder, dispatching);
    run->evaluations++;
    if (isfinite(cost))
        mw_run_offer(run, cost, decoder->timetable);
    return cost;
}

/* A shop with a backlog needs ATCS to look much further ahead, and a very large one has time for
 * little else. Each scale in turn grows, or else shrinks, for as long as that pays. */
static void tune_atcs(MwRun *run, MwDecoder *decoder, double best)
{
    MwDispatching dispatching = mw_dispatching(MW_ATCS);
    double *scales[] = {&dispatching.due_scale, &dispatching.setup_scale};
    for (int i = 0; i < (run->problem->rules & MW_RULE_SETUPS ? 2 : 1); i++) {
        double factor = SCALE_STEP;
        for (int k = 0; k < MOST_SCALE_STEPS && mw_run_goes_on(run) && run->progress < TUNING_SHARE;
             k++) {
            *scales[i] *= factor;
            double cost = offer_dispatched(run, decoder, dispatching);
            if (cost < best) {
                best = cost;
                continue;
            }
            *scales[i] /= factor;
            if (k > 0)
                break;
            factor = 1 / SCALE_STEP;
        }
    }
}

void mw_offer_dispatched_plans(MwRun *run)
{
    g_autoptr(MwDecoder) decoder = mw_decoder_new(run->problem, &run->goal, MW_DECODE_WAIT);
    gboolean is_makespan = mw_goal_sole_objective(&run->goal) == MW_MAKESPAN;
    const MwDispatchRule *rules = is_makespan ? for_makespan : for_due_dates;
    int count = is_makespan ? G_N_ELEMENTS(for_makespan) : G_N_ELEMENTS(for_due_dates);
    count = CLAMP(OPERATIONS_TO_DISPATCH / run->problem->n_operations, is_makespan ? 1 : 2, count);
    for (int i = 0; i < count && (i == 0 || mw_run_goes_on(run)); i++) {
        double cost = offer_dispatched(run, decoder, mw_dispatching(rules[i]));
        if (rules[i] == MW_ATCS && !is_makespan)
            tune_atcs(run, decoder, cost);
    }
}

void mw_offer_plan_from_windows(MwRun *run)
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
