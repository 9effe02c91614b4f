/* Due dates, shifts, setups and cells: annealing on a network. Where the budget allows many
 * coolings, they become the children of a population. */
#include "solver/algorithms/auto/cooling.h"
#include "solver/algorithms/auto/methods.h"
#include "solver/algorithms/auto/relinking.h"
#include "solver/search/decoder.h"

#include <glib/gi18n.h>
#include <math.h>

#define TRIALS_A_SECOND 3e5
#define FEWEST_COOLINGS 4 /* for each thread, or else there is just one */
#define SIZE_SCALE 0.9

/* In one cooling, each operation gets this many trials for every operation of the shop. */
#define TRIALS_PER_PAIR 4.0
#define FEWEST_TRIALS 500.0
#define MOST_TRIALS 3000.0

#define FOUNDER_HEAT 2.5
#define CHILD_HEAT 1.0

/* A cooling with fewer trials for each operation starts that much cooler. */
#define TRIALS_FOR_FULL_HEAT 200.0

static double trials_per_operation(const MwProblem *problem)
{
    return CLAMP(TRIALS_PER_PAIR * problem->n_operations, FEWEST_TRIALS, MOST_TRIALS);
}

/* NULL if the child misses a pin. */
static const MwTimetable *decode_child(MwDecoder *decoder, const MwMember *child)
{
    const MwProblem *problem = decoder->problem;
    g_autofree MwTime *no_holds = g_new0(MwTime, problem->n_jobs);
    mw_decode(decoder, &(MwSolution){child->order, child->choice, no_holds});
    return decoder->timetable->pins_missed_by == 0 ? decoder->timetable : NULL;
}

static void evolve(MwRun *run, MwNetwork *network, MwCooler *cooler, const MwTimetable *first,
                   double n_coolings)
{
    const MwProblem *problem = run->problem;
    g_autoptr(MwMember) mother = mw_member_new(problem);
    g_autoptr(MwMember) father = mw_member_new(problem);
    g_autoptr(MwDecoder) decoder = mw_decoder_new(problem, &run->goal, MW_DECODE_WAIT);
    int size = (int)MIN(SIZE_SCALE * sqrt(n_coolings * run->n_threads), MW_LARGEST_POPULATION);
    while (mw_run_goes_on(run)) {
        const MwTimetable *child = NULL;
        if (mw_population_draw_parents(run, size, mother, father)) {
            mw_relink(mother, father, problem, &run->random);
            child = decode_child(decoder, mother);
        }
        mw_cooler_anneal(cooler, child ? child : first, child ? CHILD_HEAT : FOUNDER_HEAT,
                         trials_per_operation(problem) * problem->n_operations);
        mw_population_add(run, network->graph, mw_network_price(network).goal, mother);
    }
}

void mw_auto_plant(MwRun *run, const MwTimetable *first)
{
    const MwProblem *problem = run->problem;
    mw_run_name_method(run, _("Annealing aimed at what holds up the jobs that cost most"));
    g_autoptr(MwNetwork) network = mw_network_new(problem, &run->goal);
    g_autoptr(MwCooler) cooler = mw_cooler_new(run, network);
    double trials_each = mw_run_expected_iterations(run, TRIALS_A_SECOND) / problem->n_operations;
    double n_coolings = trials_each / trials_per_operation(problem);

    /* Only a budget that is known can be spent on one cooling. */
    gboolean is_limited = run->seconds > 0 || run->iteration_limit != G_MAXUINT64;
    if (is_limited && n_coolings < FEWEST_COOLINGS) {
        double heat = FOUNDER_HEAT * MIN((trials_each + 1) / TRIALS_FOR_FULL_HEAT, 1);
        mw_cooler_anneal(cooler, first, heat, INFINITY);
    } else {
        evolve(run, network, cooler, first, n_coolings);
    }
}
