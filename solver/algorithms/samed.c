/* SAMED: simulated annealing with three memories, and a crossover that moves it elsewhere when it
 * stops improving. This is section III.B and Fig. 1 of Azizi et al. */
#include "solver/algorithms/samed.h"

#include "solver/algorithms/algorithms.h"
#include "solver/search/decision.h"
#include "solver/search/parts/breeding.h"

#include <glib/gi18n.h>

static const MwParameter parameters[MW_N_MEMORY_PARAMETERS] = {
    MW_ANNEALING_PARAMETERS(MW_CHANGE_SWAP, 0.001, 0.15),
    MW_MEMORY_PARAMETERS(MW_AUTOMATIC),
};

/* The genetic component: random parents and PPX, for one generation. */
static void diversify(MwAnnealer *annealer, MwPopulation *population, MwPopulation *offspring)
{
    MwEncoding *encoding = annealer->encoding;
    const MwBreeding breeding = {.selection = MW_SELECT_RANDOM, .crossover_rate = 1};
    double best_so_far = encoding->best;
    if (!mw_breed(&breeding, offspring, population, NULL))
        return;

    const MwChromosome *best = offspring->members[mw_population_best(offspring)];
    if (best->cost < best_so_far) {
        mw_annealer_move_to(annealer, best);
        MW_TELL(encoding->run, MW_JUMP, .annealer = annealer);
        mw_run_mark(encoding->run, MW_MARK_GENETIC);
        return;
    }
    /* Equation 3: the complement of the transition probability (CTP). */
    if (!mw_random_chance(encoding->random, 1 - annealer->temperature)) {
        MW_TELL(encoding->run, MW_STAY, .annealer = annealer);
        return;
    }
    for (int i = 0; i < offspring->size; i++) {
        if (offspring->members[i]->cost != annealer->current->cost) {
            mw_annealer_move_to(annealer, offspring->members[i]);
            MW_TELL(encoding->run, MW_JUMP, .annealer = annealer);
            break;
        }
    }
    mw_annealer_reheat(annealer);
    mw_run_mark(encoding->run, MW_MARK_REHEAT);
}

void mw_samed_search(MwAnnealer *annealer, MwLocalSearch local_search, gpointer data)
{
    MwEncoding *encoding = annealer->encoding;
    g_autoptr(MwPopulation) population = mw_population_new(encoding, annealer->memory_size);
    g_autoptr(MwPopulation) offspring = mw_population_new(encoding, annealer->memory_size);

    for (;;) {
        /* A long iteration fills the population list with the bests of short ones. */
        double best_before = encoding->best;
        for (int i = 0; i < population->size; i++) {
            if (!mw_annealer_short_iteration(annealer))
                return;
            double cost = annealer->current->cost;
            if (local_search) {
                local_search(annealer->current, data);
                MW_TELL(encoding->run, MW_DESCEND, .annealer = annealer, .value = cost);
            }
            mw_chromosome_copy(population->members[i], annealer->current, encoding);
            MW_TELL(encoding->run, MW_STORE, .annealer = annealer, .population = population,
                    .count = i + 1);
        }
        mw_population_show(population, population->size);
        if (encoding->best >= best_before)
            diversify(annealer, population, offspring);
    }
}

static void search(MwRun *run)
{
    g_autoptr(MwEncoding) encoding = mw_encoding_new(run, FALSE, MW_DECODE_WAIT);
    g_autoptr(MwAnnealer) annealer = mw_annealer_new(encoding, NULL);
    mw_annealer_set_memories(annealer, 0);
    mw_samed_search(annealer, NULL, NULL);
}

const MwAlgorithm mw_algorithm_samed = {
    .name = "samed",
    .label = N_("Annealing with memory (SAMED)"),
    .summary = N_("Annealing that remembers good schedules, and crosses them when it is stuck"),
    .citation = MW_AZIZI_2007_CITATION,
    .rules = MW_RULES_ALL,
    .parameters = parameters,
    .n_parameters = MW_N_MEMORY_PARAMETERS,
    .search = search,
};
