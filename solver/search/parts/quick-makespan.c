#include "solver/search/parts/quick-makespan.h"

#include <string.h>

/* Genes are compared this many at a time, which the compiler does in a few instructions. */
#define STRIDE 8

/* An operation, and the times that placing it overwrote. */
typedef struct {
    MwTime duration;
    MwTime job_time;
    int machine;
    int place; /* in the string */
    MwTime machine_time;
} Step;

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
    int *genes; /* these two are what the halves hold */
    int *choice;
    Step *steps;
    MwTime *loads;
    Half front;
    Half rear;
};

gboolean mw_quick_makespan_applies(const MwProblem *problem, gboolean by_jobs)
{
    int n_choices = problem->first_choice[problem->n_operations];
    if (problem->rules & ~(MW_RULE_PERMUTATION | MW_RULE_ALTERNATIVES) ||
        (by_jobs && n_choices > problem->n_operations))
        return FALSE;
    for (int i = 0; i < n_choices; i++) {
        if (problem->choices[i].duration == 0)
            return FALSE;
    }
    return TRUE;
}

static void choose(MwQuickMakespan *quick, int operation, int choice)
{
    Step *step = &quick->steps[operation];
    quick->loads[step->machine] -= step->duration;
    quick->choice[operation] = choice;
    step->machine = quick->problem->choices[choice].machine;
    step->duration = quick->problem->choices[choice].duration;
    quick->loads[step->machine] += step->duration;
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
        .choice = g_new(int, problem->n_operations),
        .steps = g_new0(Step, problem->n_operations),
        .loads = g_new0(MwTime, problem->n_machines),
        .front = new_half(problem, 1),
        .rear = new_half(problem, -1),
    };
    for (int operation = 0; operation < problem->n_operations; operation++)
        choose(quick, operation, problem->first_choice[operation]);
    return quick;
}

void mw_quick_makespan_free(MwQuickMakespan *quick)
{
    clear_half(&quick->front);
    clear_half(&quick->rear);
    g_free(quick->genes);
    g_free(quick->choice);
    g_free(quick->steps);
    g_free(quick->loads);
    g_free(quick);
}

/* The place that is `depth` genes from the half's own end. */
static inline int place_at(const MwQuickMakespan *quick, int depth, int direction)
{
    return direction > 0 ? depth : quick->length - 1 - depth;
}

static inline int n_steps(const MwQuickMakespan *quick, int job)
{
    const MwProblemJob *whole = &quick->problem->jobs[job];
    return whole->last_operation - whole->first_operation + 1;
}

static inline MwTime place_step(Step *step, MwTime ready, MwTime *machine_time)
{
    step->machine_time = machine_time[step->machine];
    return machine_time[step->machine] = MAX(ready, step->machine_time) + step->duration;
}

G_ALWAYS_INLINE static inline void grow(MwQuickMakespan *quick, Half *whole_half, int length,
                                        int direction, gboolean by_jobs)
{
    Half half = *whole_half;
    const int *genes = quick->genes;
    Step *steps = quick->steps;
    int end = place_at(quick, MAX(half.length, length), direction);
    for (int place = place_at(quick, half.length, direction); place != end; place += direction) {
        int job = genes[place];
        if (!by_jobs) {
            Step *step = &steps[half.next[job]];
            half.next[job] += direction;
            step->place = place;
            step->job_time = half.job_time[job];
            half.job_time[job] = place_step(step, step->job_time, half.machine_time);
        } else if (job != MW_NONE) {
            MwTime time = 0;
            for (int i = 0, first = half.next[job], count = n_steps(quick, job); i < count; i++)
                time = place_step(&steps[first + direction * i], time, half.machine_time);
        }
    }
    whole_half->length = MAX(half.length, length);
}

G_ALWAYS_INLINE static inline void shrink(MwQuickMakespan *quick, Half *whole_half, int length,
                                          int direction, gboolean by_jobs)
{
    Half half = *whole_half;
    const int *genes = quick->genes;
    const Step *steps = quick->steps;
    int end = place_at(quick, MIN(half.length, length) - 1, direction);
    for (int place = place_at(quick, half.length - 1, direction); place != end;
         place -= direction) {
        int job = genes[place];
        if (!by_jobs) {
            half.next[job] -= direction;
            const Step *step = &steps[half.next[job]];
            half.job_time[job] = step->job_time;
            half.machine_time[step->machine] = step->machine_time;
        } else if (job != MW_NONE) {
            for (int i = n_steps(quick, job) - 1, first = half.next[job]; i >= 0; i--) {
                const Step *step = &steps[first + direction * i];
                half.machine_time[step->machine] = step->machine_time;
            }
        }
    }
    whole_half->length = MIN(half.length, length);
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
    if (changed > 0) {
        shrink(quick, &quick->front, prefix, 1, by_jobs);
        shrink(quick, &quick->rear, suffix, -1, by_jobs);
        memcpy(quick->genes + prefix, genes + prefix, changed * sizeof(int));
    }
    /* The next change is likely to be near this one, so the halves meet in its middle. */
    int cut = changed > 0 ? prefix + changed / 2
                          : (quick->front.length + quick->length - quick->rear.length) / 2;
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

/* Takes each operation whose machine is to change out of the half that holds it. */
static void change_machines(MwQuickMakespan *quick, const int *choice)
{
    for (int operation = 0;; operation++) {
        operation +=
            common_prefix(quick->choice + operation, choice + operation, quick->length - operation);
        if (operation == quick->length)
            return;
        int place = quick->steps[operation].place;
        shrink(quick, &quick->front, place, 1, FALSE);
        shrink(quick, &quick->rear, quick->length - 1 - place, -1, FALSE);
        choose(quick, operation, choice[operation]);
    }
}

const MwTime *mw_quick_makespan_loads(const MwQuickMakespan *quick)
{
    return quick->loads;
}

MwTime mw_quick_makespan(MwQuickMakespan *quick, const int *genes, const int *choice)
{
    if (choice)
        change_machines(quick, choice);
    return quick->by_jobs ? update(quick, genes, TRUE) : update(quick, genes, FALSE);
}
