#include "solver/search/parts/breeding.h"

#include "solver/search/decision.h"
#include "solver/search/parts/crossover.h"

void mw_breed_child(MwEncoding *encoding, const MwBreeding *breeding, MwChromosome **child,
                    const MwChromosome *const parents[2], MwChromosome **spare)
{
    MwRun *run = encoding->run;
    MW_TELL(run, MW_SELECT, .encoding = encoding, .parents = parents);
    gboolean crosses = mw_random_chance(encoding->random, breeding->crossover_rate);
    if (crosses)
        mw_cross_ppx(encoding, *child, parents);
    else
        mw_chromosome_copy(*child, parents[0], encoding);
    MW_TELL(run, MW_CROSS, .encoding = encoding, .chromosome = *child, .is_yes = crosses);

    gboolean mutates = mw_random_chance(encoding->random, breeding->mutation_rate);
    if (mutates && !breeding->revokes_harm) {
        mw_change_apply(*child, mw_change_draw(encoding, *child, breeding->moves));
        MW_TELL(run, MW_MUTATE, .encoding = encoding, .chromosome = *child);
    }
    mw_evaluate(encoding, *child);
    MW_TELL(run, MW_DECODE, .encoding = encoding, .chromosome = *child);
    if (mutates && breeding->revokes_harm) {
        mw_change_if_no_worse(encoding, child, spare, breeding->moves);
        MW_TELL(run, MW_MUTATE, .encoding = encoding, .chromosome = *child, .is_yes = TRUE);
    }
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
    MW_TELL(encoding->run, MW_GENERATION, .population = parents, .count = parents->size,
            .item = breeding->n_elite);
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
