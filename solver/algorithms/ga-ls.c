/* GA-LS, a rival of CSA: the standard genetic algorithm, with a local search on the best member of
 * each generation. */
#include "solver/algorithms/algorithms.h"
#include "solver/algorithms/ga.h"
#include "solver/search/parts/annealing.h"

#include <glib/gi18n.h>

enum {
    SEARCH_LENGTH = MW_N_GA_PARAMETERS,
    N_PARAMETERS
};

static const MwParameter parameters[N_PARAMETERS] = {
    MW_GA_PARAMETERS,
    [SEARCH_LENGTH] = {"search_length", N_("Local search"),
                       N_("How many moves the best of each generation tries, keeping those that "
                          "do no harm"),
                       MW_PARAMETER_INTEGER, 500, 0, 1e9},
};

static void search(MwRun *run)
{
    mw_ga_search(run, (int)run->parameters[SEARCH_LENGTH]);
}

const MwAlgorithm mw_algorithm_ga_ls = {
    .name = "ga-ls",
    .label = N_("Genetic algorithm with local search"),
    .summary = N_("Breeds schedules, and polishes the best of each generation"),
    .citation = MW_AZIZI_CSA_CITATION,
    .rules = MW_RULES_ALL,
    .parameters = parameters,
    .n_parameters = N_PARAMETERS,
    .check_parameters = mw_ga_check_parameters,
    .search = search,
};
