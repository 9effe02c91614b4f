/* The makespan of job shops with thousands of operations, where one tabu move costs a pass over all
 * of them: ever longer coolings in sweeps, each followed by a short tabu walk. */
#include "solver/algorithms/auto/arc-tabu.h"
#include "solver/algorithms/auto/balancing.h"
#include "solver/algorithms/auto/methods.h"
#include "solver/algorithms/auto/sweep.h"

#include <glib/gi18n.h>
#include <math.h>

#define FIRST_SWEEPS 8
#define GROWTH 6
#define PATIENCE 5000
#define FIRST_WALK 0.005 /* of the budget; enough for a shop with one bottleneck */

/* A walk's time, against the cooling before it. Only the walks change machines. */
#define WALK_SHARE 0.05
#define FLEXIBLE_WALK_SHARE 1.0

void mw_auto_large_shop(MwRun *run, const MwTimetable *first)
{
    mw_run_name_method(run, _("Annealing in sweeps over the whole schedule"));
    g_autoptr(MwGraph) graph = mw_graph_new(run->problem);
    g_autoptr(MwArcTabu) tabu = mw_arc_tabu_new(run, graph);
    g_autoptr(MwSweeper) sweeper = mw_sweeper_new(run, graph);
    double walk_share =
        run->problem->rules & MW_RULE_ALTERNATIVES ? FLEXIBLE_WALK_SHARE : WALK_SHARE;

    mw_graph_load_timetable(graph, first);
    mw_arc_tabu_improve(tabu, PATIENCE, run->progress + FIRST_WALK);
    mw_balance_machines(graph, run);
    for (double sweeps = FIRST_SWEEPS; mw_run_goes_on(run);) {
        double began = run->progress;
        mw_sweeper_anneal(sweeper, sweeps, began + (1 - began) / (1 + walk_share));
        double took = run->progress - began;
        mw_arc_tabu_improve(tabu, PATIENCE, run->progress + walk_share * took);

        /* A cooling that would leave too little for a longer one takes all that is left. */
        gboolean is_last = run->seconds > 0 && GROWTH * GROWTH * took > 1 - run->progress;
        sweeps = is_last ? INFINITY : GROWTH * sweeps;
    }
}
