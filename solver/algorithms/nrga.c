/* NRGA: NSGA-II with two roulette wheels in place of the tournament. One picks a front, and the
 * other a member of it. */
#include "solver/algorithms/algorithms.h"
#include "solver/algorithms/nsga2.h"

#include <glib/gi18n.h>

/* A wheel on which the first of `count` has `count` slots, the next one fewer, and the last one. */
static int spin_by_rank(MwRandom *random, int count)
{
    int slot = mw_random_below(random, count * (count + 1) / 2);
    int rank = 0;
    for (; slot >= count - rank; rank++)
        slot -= count - rank;
    return rank;
}

int mw_pick_by_ranked_roulette(MwRandom *random, const MwStanding *standings, int count)
{
    int front = spin_by_rank(random, standings[count - 1].front + 1);
    int first = 0;
    while (standings[first].front < front)
        first++;
    int end = first;
    while (end < count && standings[end].front == front)
        end++;
    return first + spin_by_rank(random, end - first);
}

static void search(MwRun *run)
{
    mw_nsga_search(run, mw_pick_by_ranked_roulette);
}

const MwAlgorithm mw_algorithm_nrga = {
    .name = "nrga",
    .label = N_("NRGA"),
    .summary = N_("Breeds trade-offs like NSGA-II, but picks parents by a ranked roulette wheel"),
    .citation = "Al Jadaan, Rajamani and Rao, “Non-dominated ranked genetic algorithm for "
                "solving constrained multi-objective optimization problems: NRGA”",
    .rules = MW_RULES_ALL,
    .finds_trade_offs = TRUE,
    .parameters = mw_nsga_parameters,
    .n_parameters = MW_N_NSGA_PARAMETERS,
    .search = search,
};
