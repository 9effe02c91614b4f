/* The standard genetic algorithm, the second baseline of Azizi et al.: their encoding and PPX, with
 * a neighbour of their annealing as the mutation. */
#include "solver/algorithms/ga.h"

#include "solver/algorithms/algorithms.h"
#include "solver/search/decision.h"
#include "solver/search/parts/annealing.h"

#include <glib/gi18n.h>

static const MwParameter parameters[MW_N_GA_PARAMETERS] = {MW_GA_PARAMETERS};

gboolean mw_ga_check_parameters(const double *values, GError **error)
{
    return mw_check_below(parameters, values, MW_GA_ELITE, MW_GA_POPULATION, error);
}

void mw_ga_search(MwRun *run, int search_length)
{
    const double *values = run->parameters;
    g_autoptr(MwEncoding) encoding = mw_encoding_new(run, FALSE, MW_DECODE_WAIT);
    g_autoptr(MwPopulation) parents = mw_population_new(encoding, (int)values[MW_GA_POPULATION]);
    g_autoptr(MwPopulation) children = mw_population_new(encoding, parents->size);
    g_autoptr(MwChromosome) spare = mw_chromosome_new(encoding);
    const MwBreeding breeding = {
        .selection = (MwParentSelection)values[MW_GA_SELECTION],
        .crossover_rate = values[MW_GA_CROSSOVER_RATE],
        .mutation_rate = values[MW_GA_MUTATION_RATE],
        .moves = mw_moves(encoding, values[MW_GA_MOVE], values[MW_GA_REACH]),
        .n_elite = (int)values[MW_GA_ELITE],
    };

    mw_population_draw(parents, 0);
    while (mw_breed(&breeding, children, parents, &spare)) {
        MwChromosome **best = &children->members[mw_population_best(children)];
        double cost = (*best)->cost;
        for (int i = 0; i < search_length && mw_run_goes_on(run); i++)
            mw_change_if_no_worse(encoding, best, &spare, breeding.moves);
        if (search_length > 0)
            MW_TELL(run, MW_POLISH, .encoding = encoding, .chromosome = *best, .value = cost);
        mw_populations_exchange(&parents, &children);
    }
}

static void search(MwRun *run)
{
    mw_ga_search(run, 0);
}

const MwAlgorithm mw_algorithm_ga = {
    .name = "ga",
    .label = N_("Genetic algorithm"),
    .summary = N_("Breeds a population of schedules, the better ones more often"),
    .citation = MW_AZIZI_2007_CITATION,
    .rules = MW_RULES_ALL,
    .parameters = parameters,
    .n_parameters = MW_N_GA_PARAMETERS,
    .check_parameters = mw_ga_check_parameters,
    .search = search,
};
