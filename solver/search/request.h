/* What to solve for, with what, and for how long. A plain value: copy it by assignment. */
#pragma once

#include "solver/search/algorithm.h"

#define MW_DEFAULT_SECONDS 10.0
#define MW_MAX_THREADS 256

typedef struct {
    const MwAlgorithm *algorithm;
    double parameters[MW_MAX_PARAMETERS]; /* in the order of the algorithm's table */
    MwGoal goal;
    MwObjectiveList pareto; /* if not empty, it takes the goal's place */
    double seconds;         /* 0 for no limit */
    guint64 iterations;     /* shared out among the threads; 0 for no limit */
    double target;          /* NAN for none */
    guint64 seed;
    int threads; /* 0 for every core */

    /* Two budgets that are fair between algorithms, however many of them share the cores. */
    guint64 evaluations;            /* shared out like `iterations`; 0 for no limit */
    gboolean counts_processor_time; /* seconds are those that its threads have had a core for */
} MwRequest;

/* Whether the budget is a count, so that the clock does not steer the search. */
static inline gboolean mw_request_is_counted(const MwRequest *request)
{
    return request->iterations > 0 || request->evaluations > 0;
}

/* The algorithm's defaults, the makespan, MW_DEFAULT_SECONDS, seed 1 and every core. */
MwRequest mw_request_default(const MwAlgorithm *algorithm);

/* Changes the algorithm, and resets the parameters to its defaults. */
void mw_request_set_algorithm(MwRequest *request, const MwAlgorithm *algorithm);

/* Applies "key=value". An unknown key lists the known ones. */
gboolean mw_request_set_parameter(MwRequest *request, const char *assignment, GError **error);

/* Whether the request's algorithm honours these rules, and its goal or trade-off. If not, the
 * error names what it cannot honour, and an algorithm that can. */
gboolean mw_request_check_support(const MwRequest *request, MwRules rules, GError **error);
