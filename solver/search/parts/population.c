#include "solver/search/parts/population.h"

#include "solver/search/parts/cooling.h"
#include "solver/search/parts/insertion.h"

#include <glib/gi18n.h>
#include <math.h>

const MwChoice mw_selection_choices[] = {
    [MW_SELECT_ROULETTE] = {"roulette", N_("Roulette wheel")},
    [MW_SELECT_TOURNAMENT] = {"tournament", N_("Tournament of two")},
    [MW_SELECT_RANDOM] = {"random", N_("At random")},
    {NULL},
};

MwPopulation *mw_population_new(MwEncoding *encoding, int size)
{
    MwPopulation *population = g_new(MwPopulation, 1);
    *population = (MwPopulation){encoding, size, g_new(MwChromosome *, size), g_new0(double, size)};
    for (int i = 0; i < size; i++)
        population->members[i] = mw_chromosome_new(encoding);
    return population;
}

void mw_population_free(MwPopulation *population)
{
    for (int i = 0; i < population->size; i++)
        mw_chromosome_free(population->members[i]);
    g_free(population->members);
    g_free(population->fitness);
    g_free(population);
}

void mw_population_draw(MwPopulation *population, double neh_share)
{
    MwEncoding *encoding = population->encoding;
    g_autoptr(MwChromosome) partial = mw_chromosome_new(encoding);
    int n_random = population->size - (encoding->by_jobs ? (int)(neh_share * population->size) : 0);
    for (int i = 0; i < population->size && (i == 0 || mw_run_goes_on(encoding->run)); i++) {
        MwChromosome *member = population->members[i];
        if (i > 0 || !mw_chromosome_take_start(member, encoding)) {
            mw_chromosome_draw(member, encoding);
            if (i >= n_random)
                mw_insert_jobs(encoding, member, partial);
        }
        mw_evaluate(encoding, member);
    }
}

/* The member whose cost, times `sign`, is the lowest. */
static int extreme(const MwPopulation *population, int sign)
{
    int found = 0;
    for (int i = 1; i < population->size; i++) {
        if (sign * population->members[i]->cost < sign * population->members[found]->cost)
            found = i;
    }
    return found;
}

int mw_population_best(const MwPopulation *population)
{
    return extreme(population, 1);
}

int mw_population_worst(const MwPopulation *population)
{
    return extreme(population, -1);
}

void mw_population_admit(MwPopulation *population, const MwChromosome *chromosome)
{
    mw_chromosome_copy(population->members[mw_population_worst(population)], chromosome,
                       population->encoding);
}

void mw_population_rate_by_cost(MwPopulation *population)
{
    double worst = population->members[mw_population_worst(population)]->cost;
    for (int i = 0; i < population->size; i++)
        population->fitness[i] = worst - population->members[i]->cost;
}

double mw_population_show(const MwPopulation *population, int count)
{
    MwTally tally = {0};
    double best = INFINITY;
    for (int i = 0; i < count; i++) {
        mw_tally_add(&tally, population->members[i]->point.values[0]);
        best = MIN(best, population->members[i]->point.values[0]);
    }
    double *gauges = population->encoding->run->gauges;
    gauges[MW_GAUGE_POPULATION_BEST] = best;
    gauges[MW_GAUGE_POPULATION_MEAN] = mw_tally_mean(&tally);
    gauges[MW_GAUGE_POPULATION_SPREAD] = mw_tally_deviation(&tally);
    return best;
}

static int spin_wheel(MwRandom *random, const double *fitness, int count)
{
    double total = 0;
    for (int i = 0; i < count; i++)
        total += fitness[i];
    if (total == 0)
        return mw_random_below(random, count);
    double rest = total * mw_random_real(random);
    int slot = 0;
    while (slot < count - 1 && rest >= fitness[slot])
        rest -= fitness[slot++];
    return slot;
}

int mw_select(MwRandom *random, MwParentSelection selection, const double *fitness, int count)
{
    if (selection == MW_SELECT_ROULETTE)
        return spin_wheel(random, fitness, count);
    int first = mw_random_below(random, count);
    if (selection == MW_SELECT_RANDOM)
        return first;
    int second = mw_random_below(random, count);
    return fitness[second] > fitness[first] ? second : first;
}
