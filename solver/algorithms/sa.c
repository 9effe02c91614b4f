/* Conventional simulated annealing, the baseline of Azizi et al.: their encoding, neighbours and
 * cooling, without any memory. */
#include "solver/algorithms/algorithms.h"
#include "solver/search/parts/annealing.h"

#include <glib/gi18n.h>

enum {
    CHAIN_LENGTH = MW_N_ANNEALING_PARAMETERS,
    FINAL_TEMPERATURE,
    N_PARAMETERS
};

static const MwParameter parameters[N_PARAMETERS] = {
    MW_ANNEALING_PARAMETERS(MW_AUTOMATIC, 0.03, 0.15),
    [CHAIN_LENGTH] = {"chain_length", N_("Chain length"),
                      N_("How many neighbours it tries at each temperature; automatically ten for "
                         "each place in the string"),
                      MW_PARAMETER_INTEGER, MW_AUTOMATIC, 1, 1e9},
    [FINAL_TEMPERATURE] = {"final_temperature", N_("Final temperature"),
                           N_("Below this it is frozen, and reheats to use the time that is left"),
                           MW_PARAMETER_REAL, 0.1, 0, 1},
};

static gboolean check_parameters(const double *values, GError **error)
{
    return mw_check_below(parameters, values, FINAL_TEMPERATURE, MW_ANNEALING_TEMPERATURE, error);
}

static void search(MwRun *run)
{
    g_autoptr(MwEncoding) encoding = mw_encoding_new(run, FALSE, MW_DECODE_WAIT);
    g_autoptr(MwAnnealer) annealer = mw_annealer_new(encoding, NULL);
    int chain_length = (int)mw_run_parameter_or(run, CHAIN_LENGTH, 10 * encoding->length);

    while (mw_run_goes_on(run)) {
        for (int i = 0; i < chain_length && mw_run_goes_on(run); i++)
            mw_annealer_step(annealer);
        mw_annealer_cool(annealer);
        if (annealer->temperature < run->parameters[FINAL_TEMPERATURE]) {
            mw_annealer_reheat(annealer);
            mw_run_mark(run, MW_MARK_REHEAT);
        }
    }
}

const MwAlgorithm mw_algorithm_sa = {
    .name = "sa",
    .label = N_("Simulated annealing"),
    .summary = N_("Makes random changes, and accepts fewer bad ones as it cools"),
    .citation = MW_AZIZI_2007_CITATION,
    .rules = MW_RULES_ALL,
    .parameters = parameters,
    .n_parameters = N_PARAMETERS,
    .check_parameters = check_parameters,
    .search = search,
};
