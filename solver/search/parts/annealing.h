/* Simulated annealing on strings, as in the two papers of Azizi, Zolfaghari and Liang: alone, or in
 * *short iterations* with a tabu list, a seed memory and blockage removal.
 *
 * Their temperature, theta, starts below 1 whatever the costs are, so a rise in cost is measured in
 * a unit of its own: it is accepted with the probability exp(-rise / (theta x cost_scale)). */
#pragma once

#include "solver/search/parts/cooling.h"
#include "solver/search/parts/population.h"
#include "solver/search/parts/tabu-list.h"

#define MW_AZIZI_2007_CITATION                                                                     \
    "Azizi, Zolfaghari and Liang, “A New Meta-heuristic Approach for Combinatorial "             \
    "Optimization and Scheduling Problems”"
#define MW_AZIZI_CSA_CITATION                                                                      \
    "Azizi, Zolfaghari and Liang, “A Collaborative Search Strategy to Solve Combinatorial "      \
    "Optimization and Scheduling Problems”"

/* Every annealer's table of parameters begins with the first group, and goes on with the second if
 * it runs short iterations. */
enum {
    MW_ANNEALING_TEMPERATURE,
    MW_ANNEALING_DELTA,
    MW_ANNEALING_COST_SCALE,
    MW_ANNEALING_DEVIATION_FLOOR,
    MW_ANNEALING_MOVE,
    MW_ANNEALING_REACH,
    MW_N_ANNEALING_PARAMETERS,

    MW_MEMORY_SIZE = MW_N_ANNEALING_PARAMETERS,
    MW_MEMORY_TABU,
    MW_N_MEMORY_PARAMETERS,
};

/* clang-format off */
#define MW_ANNEALING_PARAMETERS(move, delta, cost_scale)                                           \
    {"temperature", N_("Start temperature"),                                                       \
     N_("Where cooling begins, and where a reheat returns to (θ)"),                                \
     MW_PARAMETER_REAL, 0.95, 0.001, 1},                                                           \
    {"delta", N_("Cooling speed"), N_("The larger, the faster the temperature falls (δ)"),         \
     MW_PARAMETER_REAL, (delta), 0, 1000},                                                         \
    {"cost_scale", N_("Cost scale"),                                                               \
     N_("The rise in cost that a temperature of 1 stands for, as a share of what a typical "       \
        "move for the worse costs at the start; less in a long string"),                           \
     MW_PARAMETER_REAL, (cost_scale), 0.0001, 1000},                                               \
    {"deviation_floor", N_("Least deviation"),                                                     \
     N_("Cooling takes the standard deviation of the costs (σ) to be at least this"),              \
     MW_PARAMETER_REAL, 0.5, 0.0001, 1000},                                                        \
    MW_MOVE_PARAMETER(move),                                                                       \
    MW_REACH_PARAMETER

#define MW_MEMORY_PARAMETERS(size)                                                                 \
    {"memory", N_("Memory size"),                                                                  \
     N_("How many accepted moves fill the tabu list, and so end a short iteration"),               \
     MW_PARAMETER_INTEGER, (size), 1, MW_MAX_TABU_LIST},                                           \
    {"tabu", N_("What is tabu"), N_("What an accepted move forbids for the rest of a short "       \
                                    "iteration"),                                                  \
     MW_PARAMETER_CHOICE, MW_TABU_JOB_PAIRS, .choices = mw_tabu_choices}

#define MW_BLOCKAGE_PARAMETER                                                                      \
    {"blockage", N_("Blockage limit"),                                                             \
     N_("After this many refusals in a row, the next neighbour is accepted whatever it costs; "    \
        "with 0, never"),                                                                          \
     MW_PARAMETER_INTEGER, 500, 0, 1e9}

#define MW_LONG_ITERATION_PARAMETER                                                                \
    {"long_iteration", N_("Long iteration"),                                                       \
     N_("How many short iterations pass between two looks at whether the search still improves"),  \
     MW_PARAMETER_INTEGER, 200, 1, 1e9}
/* clang-format on */

extern const MwChoice mw_tabu_choices[];

typedef struct {
    MwEncoding *encoding;
    MwMoves moves;
    MwChromosome *current;
    MwChromosome *candidate;
    double temperature; /* theta */
    double cost_scale;  /* in the goal's unit */
    MwTally visited;    /* the costs since it last cooled */

    /* For short iterations; the algorithm sets the first three. */
    int memory_size;
    int blockage_limit;    /* 0 for no blockage removal */
    MwPopulation *records; /* if not NULL, admits every new overall best */
    MwTabuList tabu;
    MwChromosome *seed; /* the seed memory is only ever asked for its best, so that is all of it */
    int n_refused;
} MwAnnealer;

/* Reads the first group of parameters. Starts from a copy of `start`, which is evaluated; or with
 * NULL, from the run's start or at random. */
MwAnnealer *mw_annealer_new(MwEncoding *encoding, const MwChromosome *start);
void mw_annealer_free(MwAnnealer *annealer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwAnnealer, mw_annealer_free)

/* Reads the second group. An automatic size is 10 in a small shop, and else 20. */
void mw_annealer_set_memories(MwAnnealer *annealer, int blockage_limit);

/* Goes on from a copy of an evaluated chromosome. */
void mw_annealer_move_to(MwAnnealer *annealer, const MwChromosome *chromosome);

/* Tries one neighbour that is not tabu, and returns whether it moved there. */
gboolean mw_annealer_step(MwAnnealer *annealer);

void mw_annealer_cool(MwAnnealer *annealer);
void mw_annealer_reheat(MwAnnealer *annealer);

/* Steps until the tabu list is full, goes back to the best schedule that it accepted on the way,
 * empties the memories, and cools. Returns whether the run goes on. */
gboolean mw_annealer_short_iteration(MwAnnealer *annealer);

/* So many short iterations. Returns whether one of them ended below the cost that it began with. */
gboolean mw_annealer_long_iteration(MwAnnealer *annealer, int length);
