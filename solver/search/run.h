/* One thread's run: all that an algorithm sees of the world. It holds the problem, the parameters,
 * the random numbers and the budget, and takes the algorithm's finds. An algorithm knows nothing of
 * clocks, threads or the window:
 *
 *     build a first solution, and offer it
 *     while (mw_run_next(run, cost))
 *         change the solution, and offer it
 *
 * Costs are values of the goal, in the shop's unit. */
#pragma once

#include "solver/search/result.h"
#include "solver/search/solution.h"

#include <stdatomic.h>

struct MwRun {
    const MwProblem *problem;
    const double *parameters; /* in the order of the algorithm's table */
    MwGoal goal;              /* for a trade-off, the sum of its objectives */
    MwObjectiveList pareto;
    double lower_bound;               /* of the goal */
    const MwSolution *start;          /* where the user wants to go on from, or NULL */
    const MwTimetable *plan_for_pins; /* valid, if the shop has pinned starts and `start` is NULL */
    MwRandom random;
    int thread; /* from 0 */
    int n_threads;
    double seconds; /* the budget, for choosing a method; 0 if it is counted in iterations */
    struct MwWatcher *watcher; /* NULL unless someone steps through the run: see decision.h */

    double best;     /* the lowest cost that this thread has offered; INFINITY at first */
    double progress; /* the share of the budget that is spent, updated every few milliseconds */
    guint64 iterations;
    guint64 evaluations;        /* the algorithm counts the solutions and moves that it evaluates */
    double gauges[MW_N_GAUGES]; /* the algorithm sets those that it has */

    /* The rest is the run's own. */
    struct MwTeam *team;
    const atomic_uint *pulse;
    guint last_pulse;
    guint64 next_milestone;
    guint64 iteration_limit;
    guint64 reported_iterations;
    guint64 reported_evaluations;
    double reported_processor_seconds;
    double current;
    gboolean is_over;
};

/* The slow halves of the inline functions below. A run checks in when the pulse has beaten, and
 * at milestones that depend on the count of iterations alone, so that they repeat with the seed. */
gboolean mw_run_check_in(MwRun *run);
gboolean mw_run_reach_milestone(MwRun *run);
void mw_run_take(MwRun *run, double cost, const MwTimetable *timetable);

/* Whether the run goes on; for long stretches of work within an iteration. Waits out a pause. */
static inline gboolean mw_run_goes_on(MwRun *run)
{
    if (G_LIKELY(atomic_load_explicit(run->pulse, memory_order_relaxed) == run->last_pulse))
        return !run->is_over;
    return mw_run_check_in(run);
}

/* Counts an iteration, if the budget allows another. `current` is the cost to plot. */
static inline gboolean mw_run_next(MwRun *run, double current)
{
    run->current = current;
    if (G_UNLIKELY(run->iterations >= run->next_milestone) && !mw_run_reach_milestone(run))
        return FALSE;
    if (!mw_run_goes_on(run))
        return FALSE;
    run->iterations++;
    return TRUE;
}

/* Hands in a complete timetable. It is kept if it is valid and the best of all threads, or, for a
 * trade-off, if nothing found so far covers it. Cheap otherwise: offer everything. */
static inline void mw_run_offer(MwRun *run, double cost, const MwTimetable *timetable)
{
    if ((cost < run->best || run->pareto.length > 0) && timetable->pins_missed_by == 0)
        mw_run_take(run, cost, timetable);
}

/* How far the run has come, from 0 to 1, between two values of its progress. */
static inline double mw_run_progress_between(const MwRun *run, double from, double until)
{
    return run->progress < until ? (run->progress - from) / (until - from) : 1;
}

/* Roughly how many iterations this thread's budget is worth, at this rate a second. */
static inline double mw_run_expected_iterations(const MwRun *run, double rate)
{
    if (run->iteration_limit != G_MAXUINT64)
        return (double)run->iteration_limit;
    return rate * (run->seconds > 0 ? run->seconds : MW_DEFAULT_SECONDS);
}

/* A parameter's value, or `derived` if it is left at MW_AUTOMATIC. */
static inline double mw_run_parameter_or(const MwRun *run, int parameter, double derived)
{
    return run->parameters[parameter] == MW_AUTOMATIC ? derived : run->parameters[parameter];
}

/* Notes a turn of the search for the convergence plot. */
void mw_run_mark(MwRun *run, MwMarkKind kind);

/* What follows lets threads work together. The papers' algorithms use none of it. */

/* Says in one static, translated line which method is at work. */
void mw_run_name_method(MwRun *run, const char *method);

/* Copies, of all that the threads have found, what is best by this goal. There must be a find. */
void mw_run_fetch_best(MwRun *run, const MwGoal *goal, MwTimetable *timetable);

/* A lock around one object that all threads share. The object is NULL until the first thread sets
 * it through the returned pointer; the run's end frees it. */
gpointer *mw_run_lock_common(MwRun *run, GDestroyNotify free_common);
void mw_run_unlock_common(MwRun *run);
