/* The makespan of job shops, with or without alternative machines: a population whose children lie
 * halfway between two parents and are improved by tabu search. After Peng, Lü and Cheng, "A tabu
 * search/path relinking algorithm to solve the job shop scheduling problem". */
#include "solver/algorithms/auto/arc-tabu.h"
#include "solver/algorithms/auto/balancing.h"
#include "solver/algorithms/auto/methods.h"
#include "solver/algorithms/auto/relinking.h"
#include "solver/algorithms/auto/sweep.h"
#include "solver/search/arithmetic.h"
#include "solver/search/decoder.h"

#include <glib/gi18n.h>

/* What a tabu move costs: a fixed part and a pass over the operations. */
#define MOVE_SECONDS 1e-6
#define MOVE_SECONDS_PER_OPERATION 2.5e-9
#define MOVES_PER_SWEEP 25

#define SIZE_SCALE 0.2
#define SIZE_GROWTH 0.4 /* the power of the budget by which the population grows */
#define WALKS_PER_MEMBER 60.0
#define LEAST_PATIENCE 1500
#define MOST_PATIENCE 30000

/* The share of the budget for annealing the founders is the square of the shop's size against this.
 */
#define SWEPT_OPERATIONS 1100.0
#define MOST_SWEEP_SHARE 0.6
#define MOST_SWEEPS 20000

typedef struct {
    int size;
    int patience;
    double sweeps; /* for each founder */
} Sizes;

/* A longer run affords more members, and longer walks for each. */
static Sizes sizes_for(const MwRun *run)
{
    const MwProblem *problem = run->problem;
    gboolean is_flexible = (problem->rules & MW_RULE_ALTERNATIVES) != 0;
    double move_seconds =
        (MOVE_SECONDS + MOVE_SECONDS_PER_OPERATION * problem->n_operations) * (1 + is_flexible);
    double moves = run->n_threads * mw_run_expected_iterations(run, 1 / move_seconds) + 1;
    double size = MAX(SIZE_SCALE * mw_pow(moves / problem->n_operations, SIZE_GROWTH), 2);
    size = MIN(MAX(size, run->n_threads), MW_LARGEST_POPULATION);
    double largeness = problem->n_operations / SWEPT_OPERATIONS;
    double share = MIN(largeness * largeness, MOST_SWEEP_SHARE);
    return (Sizes){
        .size = (int)(size + 0.5),
        .patience = (int)CLAMP(moves / size / WALKS_PER_MEMBER, LEAST_PATIENCE, MOST_PATIENCE),
        .sweeps = MIN(share * moves / size / MOVES_PER_SWEEP, MOST_SWEEPS),
    };
}

static void load_at_random(MwGraph *graph, MwRun *run)
{
    const MwProblem *problem = run->problem;
    g_autoptr(MwDecoder) decoder = mw_decoder_new(problem, &run->goal, MW_DECODE_FILL_GAPS);
    g_autoptr(MwSolution) solution = mw_solution_new(problem);
    mw_solution_shuffle(solution, problem, &run->random);
    mw_decode(decoder, solution);
    mw_graph_load_timetable(graph, decoder->timetable);
}

void mw_auto_job_shop(MwRun *run, const MwTimetable *first)
{
    const MwProblem *problem = run->problem;
    mw_run_name_method(run, problem->rules & MW_RULE_ALTERNATIVES
                                ? _("Evolution and tabu search on order and machines")
                                : _("Evolution and tabu search on the critical path"));
    g_autoptr(MwGraph) graph = mw_graph_new(problem);
    g_autoptr(MwArcTabu) tabu = mw_arc_tabu_new(run, graph);
    g_autoptr(MwSweeper) sweeper = mw_sweeper_new(run, graph);
    g_autoptr(MwMember) mother = mw_member_new(problem);
    g_autoptr(MwMember) father = mw_member_new(problem);
    Sizes sizes = sizes_for(run);

    for (gboolean has_first = run->thread == 0; mw_run_goes_on(run); has_first = FALSE) {
        if (mw_population_draw_parents(run, sizes.size, mother, father)) {
            mw_relink(mother, father, problem, &run->random);
            mw_graph_load(graph, mother->order, mother->choice);
        } else if (has_first) {
            mw_graph_load_timetable(graph, first);
            /* A short walk gives the watcher a good schedule at once, and settles easy shops. */
            mw_arc_tabu_improve(tabu, LEAST_PATIENCE / 10, 1);
            mw_balance_machines(graph, run);
            mw_sweeper_anneal(sweeper, sizes.sweeps, 1);
        } else {
            load_at_random(graph, run);
            mw_balance_machines(graph, run);
            mw_sweeper_anneal(sweeper, sizes.sweeps, 1);
        }
        mw_arc_tabu_improve(tabu, sizes.patience, 1);
        mw_population_add(run, graph, mw_graph_cost(graph), mother);
    }
}
