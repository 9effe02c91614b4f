/* NSGA-II: parents and children compete together, by front and then by crowding. The population
 * and the rates are those under which Rezaeipanah et al. compare it with their own method. */
#include "solver/algorithms/nsga2.h"

#include "solver/algorithms/algorithms.h"
#include "solver/search/decision.h"

#include <glib/gi18n.h>

enum {
    POPULATION,
    CROSSOVER_RATE,
    MUTATION_RATE,
    MOVE,
    REACH,
    WAIT,
};

const MwParameter mw_nsga_parameters[MW_N_NSGA_PARAMETERS] = {
    [POPULATION] = MW_POPULATION_PARAMETER(50),
    [CROSSOVER_RATE] = MW_CROSSOVER_PARAMETER(0.85),
    [MUTATION_RATE] = MW_MUTATION_PARAMETER(0.15),
    [MOVE] = MW_MOVE_PARAMETER(MW_AUTOMATIC),
    [REACH] = MW_REACH_PARAMETER,
    [WAIT] = MW_WAIT_PARAMETER,
};

/* The crowded tournament: of two, the one that stands higher. */
int mw_pick_by_tournament(MwRandom *random, const MwStanding *standings, int count)
{
    int first = mw_random_below(random, count);
    int second = mw_random_below(random, count);
    return MIN(first, second);
}

void mw_nsga_search(MwRun *run, MwPickParent pick_parent)
{
    const double *values = run->parameters;
    int size = (int)values[POPULATION];
    g_autoptr(MwEncoding) encoding =
        mw_encoding_new(run, FALSE, values[WAIT] ? MW_DECODE_WAIT : MW_DECODE_APPEND);
    g_autoptr(MwPopulation) pool = mw_population_new(encoding, 2 * size);
    g_autofree MwStanding *standings = g_new(MwStanding, pool->size);
    const MwBreeding breeding = {
        .crossover_rate = values[CROSSOVER_RATE],
        .mutation_rate = values[MUTATION_RATE],
        .moves = mw_moves(encoding, values[MOVE], values[REACH]),
    };

    /* The better half of the pool are the parents, and their children replace the other. */
    mw_population_draw(pool, 0);
    while (mw_run_goes_on(run)) {
        mw_rank_by_front(pool, pool->size, standings);
        MW_TELL(run, MW_RANK, .population = pool, .standings = standings, .count = size);
        encoding->plotted = mw_population_show(pool, size);
        for (int i = size; i < pool->size && mw_run_goes_on(run); i++) {
            const MwChromosome *parents[2];
            for (int k = 0; k < 2; k++)
                parents[k] = pool->members[pick_parent(&run->random, standings, size)];
            mw_breed_child(encoding, &breeding, &pool->members[i], parents, NULL);
        }
    }
}

static void search(MwRun *run)
{
    mw_nsga_search(run, mw_pick_by_tournament);
}

const MwAlgorithm mw_algorithm_nsga2 = {
    .name = "nsga2",
    .label = N_("NSGA-II"),
    .summary = N_("Breeds trade-offs, preferring those that nothing beats and that stand apart"),
    .citation = "Deb, Pratap, Agarwal and Meyarivan, “A Fast and Elitist Multiobjective Genetic "
                "Algorithm: NSGA-II”",
    .rules = MW_RULES_ALL,
    .finds_trade_offs = TRUE,
    .parameters = mw_nsga_parameters,
    .n_parameters = MW_N_NSGA_PARAMETERS,
    .search = search,
};
