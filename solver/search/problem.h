/* A shop compiled for the search: flat arrays, numbers for names, and no change ever after.
 *
 * Operations are numbered job by job, like a schedule's slots. A *choice* is one way to do one
 * operation. Times are in units of `unit` ticks: the largest part of the shop's unit that keeps
 * them all whole. */
#pragma once

#include "solver/model/rules.h"
#include "solver/search/timeline.h"

/* The family of an operation that has none, and of a machine that has not worked yet. */
#define MW_NO_FAMILY 0
#define MW_COLD 1

typedef struct {
    MwTime duration; /* 0 holds no machine */
    int machine;
    int family; /* as numbered on this machine */
} MwChoiceOfMachine;

typedef struct {
    int first_operation;
    int last_operation; /* before the first, if it has no steps */
    MwTime release;
    MwTime due; /* or MW_NO_TIME */
    MwDecimal tardiness_weight;
    MwDecimal earliness_weight;
    int trips;
} MwProblemJob;

typedef struct {
    const MwTimeline *timeline;
    MwTime *setups; /* n_families x n_families, by the family before and then after; or NULL */
    int n_families;
    int cell;
    int n_choices; /* how many operations could run on it */
} MwProblemMachine;

typedef struct {
    MwShop *shop;
    MwRules rules;
    MwTime unit;
    int n_jobs;
    int n_machines;
    int n_operations;
    int n_cells;
    MwProblemJob *jobs;
    MwProblemMachine *machines;
    int *job_of;       /* by operation */
    int *first_choice; /* by operation, with one more at the end */
    MwTime *pin;       /* by operation: its pinned start, or MW_NO_TIME */
    MwChoiceOfMachine *choices;
    MwTime *transfers; /* n_cells x n_cells, or NULL */
    MwTime total_work; /* of all operations, each at its slowest */
    GPtrArray *timelines;
} MwProblem;

/* The shop must be free of faults. */
MwProblem *mw_problem_new(const MwShop *shop);
void mw_problem_free(MwProblem *problem);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwProblem, mw_problem_free)

/* The same with a unit of one tick, for times that the shop itself does not name. */
MwProblem *mw_problem_new_in_ticks(const MwShop *shop);

/* A time of the search in the shop's unit, in which goals and costs are given. */
static inline double mw_problem_scale(const MwProblem *problem, double time)
{
    return time * (double)problem->unit / MW_ONE;
}

static inline const MwProblemJob *mw_problem_job_of(const MwProblem *problem, int operation)
{
    return &problem->jobs[problem->job_of[operation]];
}

static inline gboolean mw_problem_is_first(const MwProblem *problem, int operation)
{
    return mw_problem_job_of(problem, operation)->first_operation == operation;
}

static inline gboolean mw_problem_is_last(const MwProblem *problem, int operation)
{
    return mw_problem_job_of(problem, operation)->last_operation == operation;
}

static inline gboolean mw_problem_has_steps(const MwProblemJob *job)
{
    return job->last_operation >= job->first_operation;
}

static inline int mw_problem_n_choices(const MwProblem *problem, int operation)
{
    return problem->first_choice[operation + 1] - problem->first_choice[operation];
}

/* The operation's quickest choice. */
int mw_problem_quickest(const MwProblem *problem, int operation);

static inline MwTime mw_problem_setup(const MwProblemMachine *machine, int before, int after)
{
    return machine->setups ? machine->setups[before * machine->n_families + after] : 0;
}

static inline gboolean mw_problem_is_move(const MwProblem *problem, int from, int to)
{
    int first = problem->machines[from].cell;
    int second = problem->machines[to].cell;
    return first != second && first != MW_NONE && second != MW_NONE;
}

/* The time that the job needs from one machine to the next. */
static inline MwTime mw_problem_transfer(const MwProblem *problem, const MwProblemJob *job,
                                         int from, int to)
{
    if (!problem->transfers || !mw_problem_is_move(problem, from, to))
        return 0;
    int way = problem->machines[from].cell * problem->n_cells + problem->machines[to].cell;
    return job->trips * problem->transfers[way];
}
