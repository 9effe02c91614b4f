/* Plain tabu search, as Zhang et al. run it in section 6.1 to compare neighbourhoods and ways of
 * evaluating a move: TSSA without its elite stack. */
#include "solver/algorithms/algorithms.h"
#include "solver/search/decision.h"
#include "solver/search/dispatching.h"
#include "solver/search/tabu-search.h"

#include <glib/gi18n.h>

enum {
    NEIGHBOURHOOD,
    EVALUATION,
    TENURE,
    PATIENCE,
    START,
    CYCLE_GAP,
    N_PARAMETERS
};
enum {
    START_SPT,
    START_RANDOM
};

static const MwChoice starts[] = {
    [START_SPT] = {"spt", N_("Shortest step first")},
    [START_RANDOM] = {"random", N_("Random")},
    {NULL},
};

static const MwParameter parameters[N_PARAMETERS] = {
    [NEIGHBOURHOOD] = MW_NEIGHBOURHOOD_PARAMETER(MW_N7),
    [EVALUATION] = MW_EVALUATION_PARAMETER(MW_EVALUATE_EXACT),
    [TENURE] = {"tenure", N_("Tabu tenure"), N_("For how many moves a move may not be undone"),
                MW_PARAMETER_INTEGER, 12, 0, 1000},
    [PATIENCE] = {"patience", N_("Patience"),
                  N_("It ends after this many moves without a new best; with 0, never"),
                  MW_PARAMETER_INTEGER, 3000, 0, 1e9},
    [START] = {"start", N_("First schedule"), N_("Where the search begins"), MW_PARAMETER_CHOICE,
               START_SPT, .choices = starts},
    [CYCLE_GAP] = MW_CYCLE_GAP_PARAMETER,
};

static void start(MwTabuSearch *tabu, MwRun *run)
{
    if (run->start) {
        mw_tabu_search_start_active(tabu, run->start->sequence);
    } else if (run->parameters[START] == START_SPT) {
        g_autoptr(MwDecoder) decoder = mw_decoder_new(run->problem, &run->goal, MW_DECODE_APPEND);
        mw_dispatch(decoder, mw_dispatching(MW_SPT));
        mw_tabu_search_start_active(tabu, decoder->placed);
    } else {
        mw_tabu_search_start_at_random(tabu);
    }
}

static void search(MwRun *run)
{
    const double *values = run->parameters;
    MwTabuSettings settings = {
        .neighbourhood = (MwNeighbourhoodKind)values[NEIGHBOURHOOD],
        .evaluation = (MwEvaluation)values[EVALUATION],
        .shortest_tenure = (int)values[TENURE],
        .longest_tenure = (int)values[TENURE],
        .cycle_gap = (int)values[CYCLE_GAP],
    };
    g_autoptr(MwTabuSearch) tabu = mw_tabu_search_new(run, settings);
    start(tabu, run);
    MW_TELL(run, MW_START, .graph = tabu->graph);

    gint64 patience = values[PATIENCE] > 0 ? (gint64)values[PATIENCE] : G_MAXINT64;
    gint64 idle = 0;
    while (idle < patience && mw_run_next(run, mw_graph_cost(tabu->graph)))
        idle = mw_tabu_search_step(tabu) ? 0 : idle + 1;
}

const MwAlgorithm mw_algorithm_tabu = {
    .name = "tabu",
    .label = N_("Tabu search"),
    .summary = N_("Always takes the best move on the critical path, but may not undo a recent one"),
    .citation = MW_ZHANG_CITATION,
    .rules = MW_RULE_RELEASES,
    .makespan_only = TRUE,
    .parameters = parameters,
    .n_parameters = N_PARAMETERS,
    .search = search,
};
