/* `auto`: a dispatched plan at once, then the method that suits the shop's structure and the goal.
 */
#include "solver/algorithms/algorithms.h"
#include "solver/algorithms/auto/methods.h"
#include "solver/search/dispatching.h"

#include <glib/gi18n.h>

/* Rules in the order of their promise; a large shop has time for the first few only. */
static const MwDispatchRule for_makespan[] = {MW_MWKR, MW_FIFO, MW_SPT, MW_ATCS};
static const MwDispatchRule for_due_dates[] = {
    MW_EDD, MW_ATCS, MW_WSPT, MW_SLACK, MW_CRITICAL_RATIO, MW_FIFO, MW_SPT};

#define OPERATIONS_TO_DISPATCH 100000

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

static void search(MwRun *run)
{
    const MwTimetable *for_pins = run->plan_for_pins;
    if (for_pins)
        mw_run_offer(run, mw_weigh(&run->goal, for_pins->objectives), for_pins);
    dispatch_first_plans(run);
    g_autoptr(MwTimetable) first = mw_timetable_new(run->problem);
    mw_run_fetch_best(run, &run->goal, first);
    mw_auto_any_shop(run, first);
}

const MwAlgorithm mw_algorithm_auto = {
    .name = "auto",
    .label = N_("Automatic"),
    .summary = N_("Picks the best method for this shop and goal, and uses every core"),
    .rules = MW_RULES_ALL,
    .finds_trade_offs = TRUE,
    .search = search,
};
