/* SAMED-LB: SAMED for job shops, with a local search on the critical path (L) and blockage removal
 * (B). It is Fig. 4 in the paper on CSA. */
#include "solver/algorithms/algorithms.h"
#include "solver/algorithms/samed.h"
#include "solver/search/tabu-search.h"

#include <glib/gi18n.h>

enum {
    BLOCKAGE = MW_N_MEMORY_PARAMETERS,
    NEIGHBOURHOOD,
    N_PARAMETERS
};

static const MwParameter parameters[N_PARAMETERS] = {
    MW_ANNEALING_PARAMETERS(MW_CHANGE_SWAP, 0.001, 0.2),
    MW_MEMORY_PARAMETERS(MW_AUTOMATIC),
    [BLOCKAGE] = MW_BLOCKAGE_PARAMETER,
    [NEIGHBOURHOOD] = MW_NEIGHBOURHOOD_PARAMETER(MW_N5),
};

typedef struct {
    MwEncoding *encoding;
    MwNeighbourhood *neighbourhood;
} Descent;

/* Takes the first move on a critical path that shortens the schedule, if there is one. */
static gboolean step_down(MwRun *run, MwNeighbourhood *neighbourhood)
{
    MwTime makespan = neighbourhood->graph->makespan;
    mw_neighbourhood_draw_path(neighbourhood, &run->random);
    mw_neighbourhood_list(neighbourhood, (MwNeighbourhoodKind)run->parameters[NEIGHBOURHOOD]);
    for (int i = 0; i < neighbourhood->n_moves; i++) {
        MwMove move = neighbourhood->moves[i];
        run->evaluations++;
        if (move.estimate < makespan && mw_neighbourhood_try(neighbourhood, move) < makespan) {
            mw_neighbourhood_apply(neighbourhood, move);
            return TRUE;
        }
    }
    return FALSE;
}

static void descend(MwChromosome *chromosome, gpointer data)
{
    const Descent *descent = data;
    MwEncoding *encoding = descent->encoding;
    MwGraph *graph = descent->neighbourhood->graph;
    mw_graph_load(graph, mw_chromosome_solution(chromosome, encoding)->sequence, NULL);
    gboolean has_moved = FALSE;
    while (mw_run_goes_on(encoding->run) && step_down(encoding->run, descent->neighbourhood))
        has_moved = TRUE;
    if (!has_moved)
        return;
    mw_chromosome_set_sequence(chromosome, encoding, graph->order);
    mw_evaluate(encoding, chromosome);
}

static void search(MwRun *run)
{
    g_autoptr(MwEncoding) encoding = mw_encoding_new(run, FALSE, MW_DECODE_APPEND);
    g_autoptr(MwGraph) graph = mw_graph_new(run->problem);
    g_autoptr(MwNeighbourhood) neighbourhood = mw_neighbourhood_new(graph);
    g_autoptr(MwAnnealer) annealer = mw_annealer_new(encoding, NULL);
    mw_annealer_set_memories(annealer, (int)run->parameters[BLOCKAGE]);
    mw_samed_search(annealer, descend, &(Descent){encoding, neighbourhood});
}

const MwAlgorithm mw_algorithm_samed_lb = {
    .name = "samed-lb",
    .label = N_("SAMED with local search"),
    .summary = N_("SAMED for job shops that also shortens the critical path as it goes"),
    .citation = MW_AZIZI_CSA_CITATION,
    .rules = MW_RULE_RELEASES,
    .makespan_only = TRUE,
    .parameters = parameters,
    .n_parameters = N_PARAMETERS,
    .search = search,
};
