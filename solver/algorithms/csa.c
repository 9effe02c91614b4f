/* CSA: Tabu-SA and a genetic algorithm take turns, and share one population list. The controls are
 * those of Fig. 5 in the paper. */
#include "solver/algorithms/algorithms.h"
#include "solver/search/decision.h"
#include "solver/search/parts/annealing.h"
#include "solver/search/parts/breeding.h"

#include <glib/gi18n.h>

enum {
    BLOCKAGE = MW_N_MEMORY_PARAMETERS,
    LONG_ITERATION,
    POPULATION,
    NEH_SHARE,
    CROSSOVER_RATE,
    MUTATION_RATE,
    N_PARAMETERS
};

static const MwParameter parameters[N_PARAMETERS] = {
    MW_ANNEALING_PARAMETERS(MW_CHANGE_INSERTION, 0.001, 0.1),
    MW_MEMORY_PARAMETERS(MW_AUTOMATIC),
    [BLOCKAGE] = MW_BLOCKAGE_PARAMETER,
    [LONG_ITERATION] = MW_LONG_ITERATION_PARAMETER,
    [POPULATION] = MW_POPULATION_PARAMETER(30),
    [NEH_SHARE] = {"neh_share", N_("NEH share"),
                   N_("In a shop with one job order: the share of the first population that is "
                      "built by inserting the jobs in a random order"),
                   MW_PARAMETER_REAL, 0.5, 0, 1},
    [CROSSOVER_RATE] = MW_CROSSOVER_PARAMETER(1),
    [MUTATION_RATE] = MW_MUTATION_PARAMETER(1),
};

typedef struct {
    MwBreeding breeding;
    MwPopulation *parents;
    MwPopulation *children;
    MwChromosome *spare;
} Genetics;

/* Breeds from the population list for as long as each generation beats the one before, and leaves
 * the best child with the annealer. */
static void evolve(Genetics *genetics, MwPopulation *list, MwAnnealer *annealer)
{
    MwPopulation *parents = list;
    double last_generation = INFINITY;
    for (;;) {
        double overall_best = list->encoding->best;
        if (!mw_breed(&genetics->breeding, genetics->children, parents, &genetics->spare))
            return;
        mw_populations_exchange(&genetics->parents, &genetics->children);
        parents = genetics->parents;
        const MwChromosome *best = parents->members[mw_population_best(parents)];
        if (best->cost >= last_generation) /* Control 2 */
            return;
        if (best->cost < overall_best) /* Control 5 */
            mw_population_admit(list, best);
        mw_annealer_move_to(annealer, best);
        MW_TELL(list->encoding->run, MW_JUMP, .annealer = annealer);
        last_generation = best->cost;
    }
}

static void search(MwRun *run)
{
    const double *values = run->parameters;
    g_autoptr(MwEncoding) encoding = mw_encoding_new(run, FALSE, MW_DECODE_WAIT);
    g_autoptr(MwPopulation) list = mw_population_new(encoding, (int)values[POPULATION]);
    mw_population_draw(list, values[NEH_SHARE]);
    g_autoptr(MwAnnealer) annealer =
        mw_annealer_new(encoding, list->members[mw_population_best(list)]);
    mw_annealer_set_memories(annealer, (int)values[BLOCKAGE]);
    annealer->records = list; /* Control 1 */
    Genetics genetics = {
        {MW_SELECT_RANDOM, values[CROSSOVER_RATE], values[MUTATION_RATE], annealer->moves,
         .revokes_harm = TRUE},
        mw_population_new(encoding, list->size),
        mw_population_new(encoding, list->size),
        mw_chromosome_new(encoding),
    };

    while (mw_run_goes_on(run)) {
        mw_population_show(list, list->size);
        /* Controls 3 and 4 */
        if (mw_annealer_long_iteration(annealer, (int)values[LONG_ITERATION]) ||
            !mw_run_goes_on(run))
            continue;
        mw_run_mark(run, MW_MARK_GENETIC);
        evolve(&genetics, list, annealer);
        mw_annealer_reheat(annealer);
        mw_run_mark(run, MW_MARK_ANNEALING);
    }
    mw_population_free(genetics.parents);
    mw_population_free(genetics.children);
    mw_chromosome_free(genetics.spare);
}

const MwAlgorithm mw_algorithm_csa = {
    .name = "csa",
    .label = N_("Collaborative search (CSA)"),
    .summary = N_("Annealing and a genetic algorithm take turns, and share their best schedules"),
    .citation = MW_AZIZI_CSA_CITATION,
    .rules = MW_RULES_ALL,
    .parameters = parameters,
    .n_parameters = N_PARAMETERS,
    .search = search,
};
