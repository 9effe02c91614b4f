/* Tabu-SA: the annealing half of CSA, alone. Where CSA would call its genetic half, it reheats. */
#include "solver/algorithms/algorithms.h"
#include "solver/search/parts/annealing.h"

#include <glib/gi18n.h>

enum {
    BLOCKAGE = MW_N_MEMORY_PARAMETERS,
    LONG_ITERATION,
    N_PARAMETERS
};

static const MwParameter parameters[N_PARAMETERS] = {
    MW_ANNEALING_PARAMETERS(MW_CHANGE_INSERTION, 0.001, 0.1),
    MW_MEMORY_PARAMETERS(MW_AUTOMATIC),
    [BLOCKAGE] = MW_BLOCKAGE_PARAMETER,
    [LONG_ITERATION] = MW_LONG_ITERATION_PARAMETER,
};

static void search(MwRun *run)
{
    g_autoptr(MwEncoding) encoding = mw_encoding_new(run, FALSE, MW_DECODE_WAIT);
    g_autoptr(MwAnnealer) annealer = mw_annealer_new(encoding, NULL);
    mw_annealer_set_memories(annealer, (int)run->parameters[BLOCKAGE]);

    for (;;) {
        if (mw_annealer_long_iteration(annealer, (int)run->parameters[LONG_ITERATION]))
            continue;
        if (!mw_run_goes_on(run))
            return;
        mw_annealer_reheat(annealer);
        mw_run_mark(run, MW_MARK_REHEAT);
    }
}

const MwAlgorithm mw_algorithm_tabu_sa = {
    .name = "tabu-sa",
    .label = N_("Annealing with a tabu list"),
    .summary = N_("The annealing half of the collaborative search, on its own"),
    .citation = MW_AZIZI_CSA_CITATION,
    .rules = MW_RULES_ALL,
    .parameters = parameters,
    .n_parameters = N_PARAMETERS,
    .search = search,
};
