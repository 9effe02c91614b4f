/* SAMED-FSS: SAMED for flow shops, with insertions and blockage removal. It is the right-hand
 * column of Table 1 in the paper on CSA. */
#include "solver/algorithms/algorithms.h"
#include "solver/algorithms/samed.h"

#include <glib/gi18n.h>

enum {
    BLOCKAGE = MW_N_MEMORY_PARAMETERS,
    N_PARAMETERS
};

static const MwParameter parameters[N_PARAMETERS] = {
    MW_ANNEALING_PARAMETERS(MW_CHANGE_INSERTION, 0.001, 0.1),
    MW_MEMORY_PARAMETERS(MW_AUTOMATIC),
    [BLOCKAGE] = MW_BLOCKAGE_PARAMETER,
};

static void search(MwRun *run)
{
    g_autoptr(MwEncoding) encoding = mw_encoding_new(run, FALSE, MW_DECODE_WAIT);
    g_autoptr(MwAnnealer) annealer = mw_annealer_new(encoding, NULL);
    mw_annealer_set_memories(annealer, (int)run->parameters[BLOCKAGE]);
    mw_samed_search(annealer, NULL, NULL);
}

const MwAlgorithm mw_algorithm_samed_fss = {
    .name = "samed-fss",
    .label = N_("SAMED for flow shops"),
    .summary = N_("SAMED that moves one job at a time, and forces a move when all are refused"),
    .citation = MW_AZIZI_CSA_CITATION,
    .rules = MW_RULES_ALL,
    .parameters = parameters,
    .n_parameters = N_PARAMETERS,
    .search = search,
};
