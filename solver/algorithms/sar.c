/* SAR: simulated annealing on N1, restarted from random schedules that lie under an upper bound.
 * The steps are those of Fig. 3 of Cruz-Chávez et al. */
#include "solver/algorithms/algorithms.h"
#include "solver/search/decision.h"
#include "solver/search/heap.h"
#include "solver/search/neighbourhood.h"
#include "solver/search/parts/cooling.h"
#include "solver/search/parts/random-start.h"

#include <glib/gi18n.h>
#include <string.h>

/* Random starts from which an automatic bound is read. */
#define N_SAMPLES 100

enum {
    USE_BOUND,
    BOUND,
    BOUND_QUANTILE,
    MOST_DRAWS,
    TEMPERATURE,
    TEMPERATURE_PER_MAKESPAN,
    FINAL_TEMPERATURE,
    COOLING,
    CHAIN_LENGTH,
    ANNEALINGS,
    N_PARAMETERS
};

static const MwParameter parameters[N_PARAMETERS] = {
    [USE_BOUND] = {"use_bound", N_("Use the bound"),
                   N_("Whether a random start is turned down if it is longer than the bound"),
                   MW_PARAMETER_SWITCH, TRUE, 0, 1},
    [BOUND] = {"bound", N_("Upper bound"),
               N_("The longest makespan that a start may have (UB); automatically a quantile of "
                  "100 random starts"),
               MW_PARAMETER_REAL, MW_AUTOMATIC, 0, 1e12},
    [BOUND_QUANTILE] = {"bound_quantile", N_("Bound quantile"),
                        N_("The share of random starts that an automatic bound lets pass"),
                        MW_PARAMETER_REAL, 0.05, 0, 1},
    [MOST_DRAWS] = {"most_draws", N_("Most draws"),
                    N_("If so many starts in a row miss the bound, it takes the best of them"),
                    MW_PARAMETER_INTEGER, 1000, 1, 1e9},
    [TEMPERATURE] = {"temperature", N_("Start temperature"),
                     N_("In the shop’s unit of time (T0); automatically half an average step"),
                     MW_PARAMETER_REAL, MW_AUTOMATIC, 1e-6, 1e12},
    [TEMPERATURE_PER_MAKESPAN] = {"temperature_per_makespan", N_("Start temperature by makespan"),
                                  N_("If above 0, the start temperature is instead this many "
                                     "times the start’s makespan"),
                                  MW_PARAMETER_REAL, 0, 0, 1000},
    [FINAL_TEMPERATURE] = {"final_temperature", N_("Final temperature"),
                           N_("Where an annealing ends (Tf); automatically a tenth of an average "
                              "step"),
                           MW_PARAMETER_REAL, MW_AUTOMATIC, 1e-6, 1e12},
    [COOLING] = {"cooling", N_("Cooling factor"),
                 N_("What the temperature is multiplied by after each chain (β)"),
                 MW_PARAMETER_REAL, 0.99, 0.01, 0.999999},
    [CHAIN_LENGTH] = {"chain_length", N_("Chain length"),
                      N_("How many swaps it tries at each temperature; automatically 100 for each "
                         "operation"),
                      MW_PARAMETER_INTEGER, MW_AUTOMATIC, 1, 1e9},
    [ANNEALINGS] = {"annealings", N_("Annealings"),
                    N_("It stops after this many (maxiter); with 0, only when the budget is spent"),
                    MW_PARAMETER_INTEGER, 0, 0, 1e9},
};

static gboolean check_parameters(const double *values, GError **error)
{
    return values[TEMPERATURE_PER_MAKESPAN] > 0 ||
           mw_check_below(parameters, values, FINAL_TEMPERATURE, TEMPERATURE, error);
}

/* Loads a random start, and returns whether the run goes on. */
static gboolean draw(MwRandomStart *starts, MwGraph *graph)
{
    mw_graph_load(graph, mw_random_start_draw(starts), NULL);
    starts->run->evaluations++;
    mw_graph_offer(graph, starts->run);
    return mw_run_next(starts->run, mw_graph_cost(graph));
}

static double upper_bound(MwRandomStart *starts, MwGraph *graph)
{
    const double *values = starts->run->parameters;
    if (!values[USE_BOUND])
        return INFINITY;
    if (values[BOUND] != MW_AUTOMATIC)
        return values[BOUND];
    MwHeapEntry samples[N_SAMPLES] = {0};
    for (int i = 0; i < N_SAMPLES && draw(starts, graph); i++)
        samples[i] = (MwHeapEntry){mw_graph_cost(graph), i};
    mw_sort_entries(samples, N_SAMPLES);
    return samples[(int)(values[BOUND_QUANTILE] * (N_SAMPLES - 1))].key;
}

/* Step 3. `best` is room for a sequence. */
static void start_under(double bound, MwRandomStart *starts, MwGraph *graph, int *best)
{
    double shortest = INFINITY;
    for (int i = 0; i < starts->run->parameters[MOST_DRAWS]; i++) {
        if (!draw(starts, graph) || mw_graph_cost(graph) <= bound)
            return;
        MW_TELL(starts->run, MW_TURN_DOWN, .graph = graph, .value = bound);
        if (mw_graph_cost(graph) < shortest) {
            shortest = mw_graph_cost(graph);
            memcpy(best, graph->order, graph->none * sizeof(int));
        }
    }
    mw_graph_load(graph, best, NULL);
}

/* Step 5. Returns FALSE if the run has ended, or no swap is left, which proves the optimum. */
static gboolean reach_equilibrium(MwRun *run, MwNeighbourhood *swaps, double temperature)
{
    MwGraph *graph = swaps->graph;
    int chain_length = (int)mw_run_parameter_or(run, CHAIN_LENGTH, 100.0 * graph->none);
    gboolean has_moved = TRUE;
    for (int i = 0; i < chain_length; i++) {
        if (has_moved) {
            mw_neighbourhood_draw_path(swaps, &run->random);
            mw_neighbourhood_list(swaps, MW_N1);
        }
        if (swaps->n_moves == 0 || !mw_run_next(run, mw_graph_cost(graph)))
            return FALSE;
        /* A swap's estimate is exact whenever the makespan rises, so it decides alone. */
        MwMove swap = swaps->moves[mw_random_below(&run->random, swaps->n_moves)];
        double rise = mw_problem_scale(run->problem, (double)(swap.estimate - graph->makespan));
        run->evaluations++;
        MW_TELL(run, MW_TRY, .neighbourhood = swaps, .move = swap, .value = rise);
        has_moved = mw_accepts(&run->random, rise, temperature);
        MW_TELL(run, MW_JUDGE, .neighbourhood = swaps, .move = swap, .value = rise,
                .is_yes = has_moved);
        if (has_moved) {
            mw_neighbourhood_apply(swaps, swap);
            mw_graph_offer(graph, run);
        }
    }
    return TRUE;
}

/* Step 4. The automatic temperatures are the paper's for la40, whose average step takes 51. */
static gboolean anneal(MwRun *run, MwNeighbourhood *swaps)
{
    const MwProblem *problem = run->problem;
    double step = mw_problem_scale(problem, (double)problem->total_work / problem->n_operations);
    double final = mw_run_parameter_or(run, FINAL_TEMPERATURE, step / 10);
    double temperature = mw_run_parameter_or(run, TEMPERATURE, step / 2);
    if (run->parameters[TEMPERATURE_PER_MAKESPAN] > 0)
        temperature = run->parameters[TEMPERATURE_PER_MAKESPAN] * mw_graph_cost(swaps->graph);
    MW_TELL(run, MW_START, .graph = swaps->graph, .temperature = temperature);
    do {
        run->gauges[MW_GAUGE_TEMPERATURE] = temperature;
        if (!reach_equilibrium(run, swaps, temperature))
            return FALSE;
        temperature *= run->parameters[COOLING];
        MW_TELL(run, MW_COOL, .graph = swaps->graph, .temperature = temperature);
    } while (temperature >= final);
    return TRUE;
}

static void search(MwRun *run)
{
    g_autoptr(MwGraph) graph = mw_graph_new(run->problem);
    g_autoptr(MwNeighbourhood) swaps = mw_neighbourhood_new(graph);
    g_autoptr(MwRandomStart) starts = mw_random_start_new(run);
    g_autofree int *sequence = g_new(int, run->problem->n_operations);

    double bound = upper_bound(starts, graph);
    MW_TELL(run, MW_BOUND, .value = bound);
    if (run->start)
        mw_graph_load(graph, run->start->sequence, NULL);
    else
        start_under(bound, starts, graph, sequence);
    for (gint64 k = 1; anneal(run, swaps) && k != (gint64)run->parameters[ANNEALINGS]; k++) {
        mw_run_mark(run, MW_MARK_RESTART);
        MW_TELL(run, MW_RESTART, .graph = graph);
        start_under(bound, starts, graph, sequence);
    }
}

const MwAlgorithm mw_algorithm_sar = {
    .name = "sar",
    .label = N_("Annealing with restarts (SAR)"),
    .summary = N_("Anneals again and again, each time from a random schedule that is good enough"),
    .citation = "Cruz-Chávez, Frausto-Solís and Juárez-Romero, “Experimental Analysis in "
                "Simulated Annealing to Scheduling Problems when Upper Bounds are used”",
    .rules = MW_RULE_RELEASES,
    .makespan_only = TRUE,
    .parameters = parameters,
    .n_parameters = N_PARAMETERS,
    .check_parameters = check_parameters,
    .search = search,
};
