#include "solver/algorithms/auto/relinking.h"

#include "solver/search/heap.h"

/* How far a job may stray from halfway, so that the same parents can have different children. */
#define JITTER 0.25

/* Each operation goes to a weighted mean of its places in the two orders. A job's steps share one
 * weight, so they stay in their order. */
void mw_relink(MwMember *mother, const MwMember *father, const MwProblem *problem, MwRandom *random)
{
    int n_operations = problem->n_operations;
    g_autofree MwHeapEntry *places = g_new0(MwHeapEntry, n_operations);
    g_autofree double *weights = g_new(double, problem->n_jobs);
    for (int job = 0; job < problem->n_jobs; job++)
        weights[job] = 0.5 + JITTER * (2 * mw_random_real(random) - 1);
    for (int i = 0; i < n_operations; i++) {
        places[i].item = i;
        places[mother->order[i]].key += i * weights[problem->job_of[mother->order[i]]];
        places[father->order[i]].key += i * (1 - weights[problem->job_of[father->order[i]]]);
        if (mother->choice[i] != father->choice[i] && mw_random_below(random, 2))
            mother->choice[i] = father->choice[i];
    }
    mw_sort_entries(places, n_operations);
    for (int i = 0; i < n_operations; i++)
        mother->order[i] = places[i].item;
}
