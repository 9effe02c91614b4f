#include "solver/search/parts/breeding.h"

#include "solver/search/parts/crossover.h"

void mw_breed_child(MwEncoding *encoding, const MwBreeding *breeding, MwChromosome **child,
                    const MwChromosome *const parents[2], MwChromosome **spare)
{
    if (mw_random_chance(encoding->random, breeding->crossover_rate))
        mw_cross_ppx(encoding, *child, parents);
    else
        mw_chromosome_copy(*child, parents[0], encoding);

    gboolean mutates = mw_random_chance(encoding->random, breeding->mutation_rate);
    if (mutates && !breeding->revokes_harm)
        mw_change_apply(*child, mw_change_draw(encoding, *child, breeding->moves));
    mw_evaluate(encoding, *child);
    if (mutates && breeding->revokes_harm)
        mw_change_if_no_worse(encoding, child, spare, breeding->moves);
}

static void pass_on_elite(MwPopulation *children, MwPopulation *parents, int n_elite)
{
    for (int i = 0; i < n_elite; i++) {
        MwPopulation rest = {.size = parents->size - i, .members = parents->members + i};
        mw_chromosomes_exchange(&rest.members[0], &rest.members[mw_population_best(&rest)]);
        mw_chromosome_copy(children->members[i], parents->members[i], parents->encoding);
    }
}

gboolean mw_breed(const MwBreeding *breeding, MwPopulation *children, MwPopulation *parents,
                  MwChromosome **spare)
{
    MwEncoding *encoding = parents->encoding;
    if (!mw_run_goes_on(encoding->run))
        return FALSE;
    pass_on_elite(children, parents, breeding->n_elite);
    mw_population_rate_by_cost(parents);
    for (int i = breeding->n_elite; i < children->size; i++) {
        const MwChromosome *couple[2];
        for (int k = 0; k < 2; k++)
            couple[k] = parents->members[mw_select(encoding->random, breeding->selection,
                                                   parents->fitness, parents->size)];
        mw_breed_child(encoding, breeding, &children->members[i], couple, spare);
        if (!mw_run_goes_on(encoding->run))
            return FALSE;
    }
    encoding->plotted = mw_population_show(children, children->size);
    return TRUE;
}
