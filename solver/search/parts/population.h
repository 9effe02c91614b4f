/* A fixed number of chromosomes, and the ways to pick from them. */
#pragma once

#include "solver/search/parts/encoding.h"

#define MW_MAX_POPULATION 1000

#define MW_POPULATION_PARAMETER(default_value)                                                     \
    {                                                                                              \
        "population", N_("Population"), N_("How many schedules a generation holds"),               \
            MW_PARAMETER_INTEGER, (default_value), 2, MW_MAX_POPULATION                            \
    }
#define MW_SELECTION_PARAMETER(default_value)                                                      \
    {                                                                                              \
        "selection", N_("Selection"), N_("How parents are picked"), MW_PARAMETER_CHOICE,           \
            (default_value), .choices = mw_selection_choices                                       \
    }

extern const MwChoice mw_selection_choices[];

typedef enum {
    MW_SELECT_ROULETTE,   /* in proportion to fitness */
    MW_SELECT_TOURNAMENT, /* the fitter of two */
    MW_SELECT_RANDOM,
} MwParentSelection;

typedef struct {
    MwEncoding *encoding;
    int size;
    MwChromosome **members;
    double *fitness; /* beside the members: not negative, and the more the better */
} MwPopulation;

/* The members' genes are not set. */
MwPopulation *mw_population_new(MwEncoding *encoding, int size);
void mw_population_free(MwPopulation *population);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwPopulation, mw_population_free)

/* Draws and evaluates the members; the first is the run's start, if it has one. In an order of
 * jobs, `neh_share` of them are then rebuilt by insertion.h. If the run ends meanwhile, only the
 * first member is sure to be set. */
void mw_population_draw(MwPopulation *population, double neh_share);

/* Of equals, the first. */
int mw_population_best(const MwPopulation *population);
int mw_population_worst(const MwPopulation *population);

/* Puts a copy of the chromosome in the worst member's place. */
void mw_population_admit(MwPopulation *population, const MwChromosome *chromosome);

/* Sets each member's fitness to how much less it costs than the worst. */
void mw_population_rate_by_cost(MwPopulation *population);

/* Sets the run's gauges to the best, mean and spread of the first `count` members, and returns
 * that best. Of a trade-off they follow the first objective. */
double mw_population_show(const MwPopulation *population, int count);

/* An index below `count`. */
int mw_select(MwRandom *random, MwParentSelection selection, const double *fitness, int count);
