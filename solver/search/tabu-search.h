/* The tabu search at the core of Zhang, Shao, Rao and Qiu, "Some New Results on Tabu Search
 * Algorithm Applied to the Job-Shop Scheduling Problem": steps 2 and 3 of their Fig. 8. */
#pragma once

#include "solver/search/decoder.h"
#include "solver/search/position-tabu.h"

#define MW_CYCLE_MEMORY 256

/* What the descriptors of `tabu` and `tssa` share. */
#define MW_ZHANG_CITATION                                                                          \
    "Zhang, Shao, Rao and Qiu, “Some New Results on Tabu Search Algorithm Applied to the "       \
    "Job-Shop Scheduling Problem”"
#define MW_NEIGHBOURHOOD_PARAMETER(default_value)                                                  \
    {                                                                                              \
        "neighbourhood", N_("Neighbourhood"),                                                      \
            N_("Which moves on the critical path are considered"), MW_PARAMETER_CHOICE,            \
            (default_value), .choices = mw_neighbourhood_choices                                   \
    }
#define MW_EVALUATION_PARAMETER(default_value)                                                     \
    {                                                                                              \
        "evaluation", N_("Evaluation"),                                                            \
            N_("Whether a move’s makespan is estimated or worked out in full"),                    \
            MW_PARAMETER_CHOICE, (default_value), .choices = mw_evaluation_choices                 \
    }
#define MW_CYCLE_GAP_PARAMETER                                                                     \
    {                                                                                              \
        "cycle_gap", N_("Cycle check"),                                                            \
            N_("After this many repeating makespans, one random swap breaks the cycle; with 0, "   \
               "never"),                                                                           \
            MW_PARAMETER_INTEGER, 100, 0, 100000                                                   \
    }

extern const MwChoice mw_neighbourhood_choices[];
extern const MwChoice mw_evaluation_choices[];

typedef enum {
    MW_EVALUATE_ESTIMATE,
    MW_EVALUATE_EXACT,
} MwEvaluation;

typedef struct {
    MwNeighbourhoodKind neighbourhood;
    MwEvaluation evaluation;
    int shortest_tenure;
    int longest_tenure;
    int cycle_gap; /* how long makespans must repeat to count as a cycle; 0 for no check */
} MwTabuSettings;

typedef struct {
    MwTime makespans[MW_CYCLE_MEMORY]; /* a ring */
    guint last_seen[MW_CYCLE_MEMORY];  /* by a makespan's low bits */
    guint now;
    guint period;
    int repeats;
} MwCycleCheck;

typedef struct {
    MwRun *run;
    MwTabuSettings settings;
    MwGraph *graph; /* the current solution, s* */
    MwTime best;    /* f(s^b) */
    MwNeighbourhood *neighbourhood;
    MwPositionTabu *tabu;
    MwCycleCheck cycle;
    MwDecoder *activator;
    MwSolution *solution;
} MwTabuSearch;

MwTabuSearch *mw_tabu_search_new(MwRun *run, MwTabuSettings settings);
void mw_tabu_search_free(MwTabuSearch *search);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwTabuSearch, mw_tabu_search_free)

/* Each sets the current solution, offers it, and empties the tabu list: to the active schedule that
 * a sequence shifts into, or to a random active one. */
void mw_tabu_search_start_active(MwTabuSearch *search, const int *sequence);
void mw_tabu_search_start_at_random(MwTabuSearch *search);

/* Moves to the best neighbour that is not tabu or beats the best so far, offers it, and returns
 * whether it is a new best. */
gboolean mw_tabu_search_step(MwTabuSearch *search);
