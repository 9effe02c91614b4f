/* One generation of a genetic algorithm with one goal: selection, PPX and mutation. */
#pragma once

#include "solver/search/parts/change.h"
#include "solver/search/parts/population.h"

#define MW_CROSSOVER_PARAMETER(default_value)                                                      \
    {                                                                                              \
        "crossover_rate", N_("Crossover rate"),                                                    \
            N_("The share of children that have two parents; the others copy one"),                \
            MW_PARAMETER_REAL, (default_value), 0, 1                                               \
    }
#define MW_MUTATION_PARAMETER(default_value)                                                       \
    {                                                                                              \
        "mutation_rate", N_("Mutation rate"), N_("The share of children that change at random"),   \
            MW_PARAMETER_REAL, (default_value), 0, 1                                               \
    }

typedef struct {
    MwParentSelection selection;
    double crossover_rate;
    double mutation_rate;
    MwMoves moves;
    gboolean revokes_harm; /* a mutation that makes the child worse is taken back */
    int n_elite;           /* the best parents live on unchanged */
} MwBreeding;

/* Makes and evaluates one child. `spare` is needed only if harm is revoked, and may then change
 * places with the child. */
void mw_breed_child(MwEncoding *encoding, const MwBreeding *breeding, MwChromosome **child,
                    const MwChromosome *const parents[2], MwChromosome **spare);

/* Fills `children`, the elite first, and shows them on the gauges. Returns FALSE, with some of
 * them missing, if the run has ended. The parents may be reordered. */
gboolean mw_breed(const MwBreeding *breeding, MwPopulation *children, MwPopulation *parents,
                  MwChromosome **spare);

static inline void mw_populations_exchange(MwPopulation **a, MwPopulation **b)
{
    MwPopulation *first = *a;
    *a = *b;
    *b = first;
}
