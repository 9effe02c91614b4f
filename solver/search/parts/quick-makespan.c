#include "solver/search/parts/quick-makespan.h"

#include <string.h>

/* Genes are compared this many at a time, which the compiler does in a few instructions. */
#define STRIDE 8

/* What placing an operation overwrote. */
typedef struct {
    MwTime job_time;
    MwTime machine_time;
} Undo;

/* A partial schedule that grows from one end of the string. */
typedef struct {
    int length; /* in genes */
    int *next;  /* by job: its next operation in this direction */
    MwTime *job_time;
    MwTime *machine_time;
} Half;

struct MwQuickMakespan {
    const MwProblem *problem;
    gboolean by_jobs;
    int length;
    int *genes; /* the string that the halves hold */
    Undo *undo; /* by operation */
    Half front;
    Half rear;
};

gboolean mw_quick_makespan_applies(const MwProblem *problem)
{
    if (problem->rules & ~MW_RULE_PERMUTATION)
        return FALSE;
    for (int operation = 0; operation < problem->n_operations; operation++) {
        if (problem->choices[operation].duration == 0)
            return FALSE;
    }
    return problem->first_choice[problem->n_operations] == problem->n_operations;
}

static Half new_half(const MwProblem *problem, int direction)
{
    Half half = {0, g_new(int, problem->n_jobs), g_new0(MwTime, problem->n_jobs),
                 g_new0(MwTime, problem->n_machines)};
    for (int i = 0; i < problem->n_jobs; i++)
        half.next[i] =
            direction > 0 ? problem->jobs[i].first_operation : problem->jobs[i].last_operation;
    return half;
}

static void clear_half(Half *half)
{
    g_free(half->next);
    g_free(half->job_time);
    g_free(half->machine_time);
}

MwQuickMakespan *mw_quick_makespan_new(const MwProblem *problem, gboolean by_jobs)
{
    int length = by_jobs ? problem->n_jobs : problem->n_operations;
    MwQuickMakespan *quick = g_new(MwQuickMakespan, 1);
    *quick = (MwQuickMakespan){
        .problem = problem,
        .by_jobs = by_jobs,
        .length = length,
        .genes = g_new0(int, length),
        .undo = g_new(Undo, problem->n_operations),
        .front = new_half(problem, 1),
        .rear = new_half(problem, -1),
    };
    return quick;
}

void mw_quick_makespan_free(MwQuickMakespan *quick)
{
    clear_half(&quick->front);
    clear_half(&quick->rear);
    g_free(quick->genes);
    g_free(quick->undo);
    g_free(quick);
}

/* The gene that is `depth` places from the half's own end. */
static inline int gene_at(const MwQuickMakespan *quick, int depth, int direction)
{
    return quick->genes[direction > 0 ? depth : quick->length - 1 - depth];
}

static inline int genes_worth(const MwQuickMakespan *quick, int job, gboolean by_jobs)
{
    const MwProblemJob *whole = &quick->problem->jobs[job];
    return by_jobs ? whole->last_operation - whole->first_operation + 1 : 1;
}

G_ALWAYS_INLINE static inline void grow(MwQuickMakespan *quick, Half *half, int length,
                                        int direction, gboolean by_jobs)
{
    const MwChoiceOfMachine *restrict steps = quick->problem->choices;
    MwTime *restrict machine_time = half->machine_time;
    Undo *restrict undo = quick->undo;
    for (int depth = half->length; depth < length; depth++) {
        int job = gene_at(quick, depth, direction);
        if (by_jobs && job == MW_NONE)
            continue;
        int operation = half->next[job];
        MwTime time = half->job_time[job];
        for (int left = genes_worth(quick, job, by_jobs); left > 0; left--) {
            MwTime *free = &machine_time[steps[operation].machine];
            undo[operation] = (Undo){time, *free};
            *free = time = MAX(time, *free) + steps[operation].duration;
            operation += direction;
        }
        half->next[job] = operation;
        half->job_time[job] = time;
    }
    half->length = MAX(half->length, length);
}

G_ALWAYS_INLINE static inline void shrink(MwQuickMakespan *quick, Half *half, int length,
                                          int direction, gboolean by_jobs)
{
    const MwChoiceOfMachine *restrict steps = quick->problem->choices;
    MwTime *restrict machine_time = half->machine_time;
    const Undo *restrict undo = quick->undo;
    for (int depth = half->length - 1; depth >= length; depth--) {
        int job = gene_at(quick, depth, direction);
        if (by_jobs && job == MW_NONE)
            continue;
        int operation = half->next[job];
        for (int left = genes_worth(quick, job, by_jobs); left > 0; left--) {
            operation -= direction;
            machine_time[steps[operation].machine] = undo[operation].machine_time;
        }
        half->next[job] = operation;
        half->job_time[job] = by_jobs ? 0 : undo[operation].job_time;
    }
    half->length = MIN(half->length, length);
}

static inline int common_prefix(const int *a, const int *b, int length)
{
    int count = 0;
    while (count + STRIDE <= length && memcmp(a + count, b + count, STRIDE * sizeof(int)) == 0)
        count += STRIDE;
    while (count < length && a[count] == b[count])
        count++;
    return count;
}

static inline int common_suffix(const int *a, const int *b, int length)
{
    int rest = length;
    while (rest >= STRIDE &&
           memcmp(a + rest - STRIDE, b + rest - STRIDE, STRIDE * sizeof(int)) == 0)
        rest -= STRIDE;
    while (rest > 0 && a[rest - 1] == b[rest - 1])
        rest--;
    return length - rest;
}

static inline MwTime longest_across(const MwTime *before, const MwTime *after, int count)
{
    MwTime longest = 0;
    for (int i = 0; i < count; i++)
        longest = MAX(longest, before[i] + after[i]);
    return longest;
}

G_ALWAYS_INLINE static inline MwTime update(MwQuickMakespan *quick, const int *genes,
                                            gboolean by_jobs)
{
    int prefix = common_prefix(quick->genes, genes, quick->length);
    int suffix = common_suffix(quick->genes + prefix, genes + prefix, quick->length - prefix);
    int changed = quick->length - prefix - suffix;
    int cut = changed > 0 ? prefix + changed / 2 : quick->front.length;
    if (changed > 0) {
        shrink(quick, &quick->front, prefix, 1, by_jobs);
        shrink(quick, &quick->rear, suffix, -1, by_jobs);
        memcpy(quick->genes + prefix, genes + prefix, changed * sizeof(int));
    }
    grow(quick, &quick->front, cut, 1, by_jobs);
    grow(quick, &quick->rear, quick->length - cut, -1, by_jobs);

    const MwProblem *problem = quick->problem;
    MwTime by_machine =
        longest_across(quick->front.machine_time, quick->rear.machine_time, problem->n_machines);
    if (by_jobs)
        return by_machine;
    MwTime by_job = longest_across(quick->front.job_time, quick->rear.job_time, problem->n_jobs);
    return MAX(by_machine, by_job);
}

MwTime mw_quick_makespan(MwQuickMakespan *quick, const int *genes)
{
    return quick->by_jobs ? update(quick, genes, TRUE) : update(quick, genes, FALSE);
}
