/* TSSA: tabu search that returns to elite solutions, which annealing's criterion picks from its
 * trail. Section numbers, and the steps of Fig. 8, are those of Zhang et al. */
#include "solver/algorithms/algorithms.h"
#include "solver/search/arithmetic.h"
#include "solver/search/decision.h"
#include "solver/search/tabu-search.h"

#include <glib/gi18n.h>
#include <string.h>

enum {
    NEIGHBOURHOOD,
    EVALUATION,
    TENURE,
    TENURE_SPREAD,
    PATIENCE,
    ELITE_SIZE,
    TEMPERATURE_DIVISOR,
    CYCLE_GAP,
    WHEN_EXHAUSTED,
    N_PARAMETERS
};
enum {
    RESTART,
    STOP
};

static const MwChoice endings[] = {
    [RESTART] = {"restart", N_("Start again at random")},
    [STOP] = {"stop", N_("Stop")},
    {NULL},
};

static const MwParameter parameters[N_PARAMETERS] = {
    [NEIGHBOURHOOD] = MW_NEIGHBOURHOOD_PARAMETER(MW_AUTOMATIC),
    [EVALUATION] = MW_EVALUATION_PARAMETER(MW_EVALUATE_ESTIMATE),
    [TENURE] = {"tenure", N_("Tabu tenure"),
                N_("For how many moves, at least, a move may not be undone; automatically "
                   "10 + jobs / machines"),
                MW_PARAMETER_INTEGER, MW_AUTOMATIC, 0, 1000},
    [TENURE_SPREAD] = {"tenure_spread", N_("Tenure spread"),
                       N_("Each move’s tenure is longer by a draw of up to this"),
                       MW_PARAMETER_INTEGER, 2, 0, 1000},
    [PATIENCE] = {"patience", N_("Patience"),
                  N_("Moves without a new best before it returns to an elite schedule "
                     "(ImproveIter); automatically 2,500 to 5,000"),
                  MW_PARAMETER_INTEGER, MW_AUTOMATIC, 1, 1e9},
    [ELITE_SIZE] = {"elite_size", N_("Elite size"),
                    N_("How many good schedules it keeps to return to (Maxelite)"),
                    MW_PARAMETER_INTEGER, 30, 1, 1000},
    [TEMPERATURE_DIVISOR] = {"temperature_divisor", N_("Temperature divisor"),
                             N_("The best makespan over this is the temperature, and the higher "
                                "that is, the more schedules count as elite (Temp); automatically "
                                "300, and more in a large shop"),
                             MW_PARAMETER_REAL, MW_AUTOMATIC, 1, 1e6},
    [CYCLE_GAP] = MW_CYCLE_GAP_PARAMETER,
    [WHEN_EXHAUSTED] = {"when_exhausted", N_("With no elite left"),
                        N_("The paper stops there, even if time remains"), MW_PARAMETER_CHOICE,
                        RESTART, .choices = endings},
};

/* The stack L, of sequences. A push on a full stack forgets the oldest. */
typedef struct {
    int *sequences;
    gsize n_operations;
    int capacity;
    int top;
    int length;
} Elite;

static void push(Elite *elite, const MwTabuSearch *tabu)
{
    elite->top = (elite->top + 1) % elite->capacity;
    elite->length = MIN(elite->length + 1, elite->capacity);
    memcpy(elite->sequences + elite->top * elite->n_operations, tabu->graph->order,
           elite->n_operations * sizeof(int));
    MW_TELL(tabu->run, MW_ELITE_PUSH, .tabu = tabu, .count = elite->length,
            .temperature = tabu->run->gauges[MW_GAUGE_TEMPERATURE]);
}

static const int *pop(Elite *elite)
{
    const int *sequence = elite->sequences + elite->top * elite->n_operations;
    elite->top = (elite->top + elite->capacity - 1) % elite->capacity;
    elite->length--;
    return sequence;
}

/* Sections 5.2 and 5.4. */
static MwTabuSettings tabu_settings(const MwRun *run)
{
    const MwProblem *problem = run->problem;
    int tenure = (int)mw_run_parameter_or(run, TENURE,
                                          MIN(10 + problem->n_jobs / problem->n_machines, 1000));
    return (MwTabuSettings){
        .neighbourhood = (MwNeighbourhoodKind)mw_run_parameter_or(
            run, NEIGHBOURHOOD, problem->n_operations < 200 ? MW_N6 : MW_N7),
        .evaluation = (MwEvaluation)run->parameters[EVALUATION],
        .shortest_tenure = tenure,
        .longest_tenure = tenure + (int)run->parameters[TENURE_SPREAD],
        .cycle_gap = (int)run->parameters[CYCLE_GAP],
    };
}

/* Section 6.2. */
static double temperature_divisor(const MwRun *run)
{
    const MwProblem *problem = run->problem;
    double more = problem->n_operations > 400 ? 50.0 * problem->n_jobs / problem->n_machines : 0;
    return mw_run_parameter_or(run, TEMPERATURE_DIVISOR, 300 + more);
}

/* Equation 2. */
static gboolean is_elite(MwTabuSearch *tabu, double temperature)
{
    double excess = (double)(tabu->graph->makespan - tabu->best);
    return excess <= mw_draw_tolerance(&tabu->run->random, temperature);
}

static void search(MwRun *run)
{
    int n_operations = run->problem->n_operations;
    int patience = (int)mw_run_parameter_or(run, PATIENCE, CLAMP(10 * n_operations, 2500, 5000));
    double divisor = temperature_divisor(run);
    g_autoptr(MwTabuSearch) tabu = mw_tabu_search_new(run, tabu_settings(run));
    g_autofree int *sequences = g_new(int, (gsize)run->parameters[ELITE_SIZE] * n_operations);
    Elite elite = {sequences, n_operations, (int)run->parameters[ELITE_SIZE]};

    /* Step 1 */
    if (run->start)
        mw_tabu_search_start_active(tabu, run->start->sequence);
    else
        mw_tabu_search_start_at_random(tabu);
    MW_TELL(run, MW_START, .graph = tabu->graph);
    push(&elite, tabu);

    int idle = 0;
    while (mw_run_next(run, mw_graph_cost(tabu->graph))) {
        /* Steps 2 to 5 */
        idle = mw_tabu_search_step(tabu) ? 0 : idle + 1;
        double temperature = (double)tabu->best / divisor;
        run->gauges[MW_GAUGE_TEMPERATURE] = mw_problem_scale(run->problem, temperature);
        if (is_elite(tabu, temperature))
            push(&elite, tabu);
        if (idle <= patience)
            continue;

        /* Step 6 */
        idle = 0;
        if (elite.length > 0) {
            mw_tabu_search_start_active(tabu, pop(&elite));
            MW_TELL(run, MW_ELITE_POP, .graph = tabu->graph, .count = elite.length);
        } else if (run->parameters[WHEN_EXHAUSTED] == RESTART) {
            tabu->best = G_MAXINT64;
            mw_tabu_search_start_at_random(tabu);
            mw_run_mark(run, MW_MARK_RESTART);
            MW_TELL(run, MW_RESTART, .graph = tabu->graph);
        } else {
            return;
        }
    }
}

const MwAlgorithm mw_algorithm_tssa = {
    .name = "tssa",
    .label = N_("Tabu search with annealing (TSSA)"),
    .summary = N_("Tabu search that keeps returning to good schedules that it has passed"),
    .citation = MW_ZHANG_CITATION,
    .rules = MW_RULE_RELEASES,
    .makespan_only = TRUE,
    .parameters = parameters,
    .n_parameters = N_PARAMETERS,
    .search = search,
};
