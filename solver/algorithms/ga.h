/* What `ga` and `ga-ls` share: the beginning of their tables of parameters, and the main loop. */
#pragma once

#include "solver/search/parts/breeding.h"

enum {
    MW_GA_POPULATION,
    MW_GA_CROSSOVER_RATE,
    MW_GA_MUTATION_RATE,
    MW_GA_SELECTION,
    MW_GA_ELITE,
    MW_GA_MOVE,
    MW_GA_REACH,
    MW_N_GA_PARAMETERS
};

/* clang-format off */
#define MW_GA_PARAMETERS                                                                           \
    MW_POPULATION_PARAMETER(100),                                                                  \
    MW_CROSSOVER_PARAMETER(0.85),                                                                  \
    MW_MUTATION_PARAMETER(0.1),                                                                    \
    MW_SELECTION_PARAMETER(MW_SELECT_ROULETTE),                                                    \
    {"elite", N_("Elite"), N_("How many of the best schedules live on unchanged"),                 \
     MW_PARAMETER_INTEGER, 1, 0, MW_MAX_POPULATION},                                               \
    MW_MOVE_PARAMETER(MW_AUTOMATIC),                                                               \
    MW_REACH_PARAMETER
/* clang-format on */

gboolean mw_ga_check_parameters(const double *values, GError **error);

/* After each generation, its best member tries `search_length` moves and keeps those that do no
 * harm. */
void mw_ga_search(MwRun *run, int search_length);
