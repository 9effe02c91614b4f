#include "solver/search/run.h"

#include "solver/search/team.h"

#include <math.h>
#include <string.h>
#include <time.h>

MwRun mw_run_for_thread(MwTeam *team, int thread)
{
    const MwRequest *request = &team->request;
    guint64 share = request->iterations / request->threads +
                    ((guint64)thread < request->iterations % request->threads);
    MwRun run = {
        .problem = team->problem,
        .parameters = request->parameters,
        .goal = request->goal,
        .pareto = request->pareto,
        .lower_bound = team->lower_bound,
        .plan_for_pins = team->plan_for_pins,
        .random = mw_random_seeded(request->seed, thread),
        .thread = thread,
        .n_threads = request->threads,
        .seconds = mw_request_is_counted(request) ? 0 : request->seconds,
        .best = INFINITY,
        .team = team,
        .pulse = &team->pulse,
        .iteration_limit = request->iterations > 0 ? share : G_MAXUINT64,
        .current = NAN,
    };
    for (int i = 0; i < MW_N_GAUGES; i++)
        run.gauges[i] = NAN;
    if (run.pareto.length > 0)
        run.goal = (MwGoal){0};
    for (int i = 0; i < run.pareto.length; i++)
        run.goal.weights[run.pareto.items[i]] = 1;
    return run;
}

static void report_processor_time(MwRun *run)
{
    struct timespec used;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used);
    double seconds = (double)used.tv_sec + (double)used.tv_nsec * 1e-9;
    run->team->processor_seconds += seconds - run->reported_processor_seconds;
    run->reported_processor_seconds = seconds;
}

/* The share of this thread's evaluations that is spent; 0 if they are not limited. Each iteration
 * counts as one at least, so that the limit is always reached. */
static double evaluations_spent(const MwRun *run)
{
    guint64 limit = run->team->request.evaluations;
    guint64 spent = MAX(run->evaluations, run->iterations);
    return limit > 0 ? (double)spent * run->n_threads / (double)limit : 0;
}

static gboolean is_counted_out(const MwRun *run)
{
    return run->iterations >= run->iteration_limit || evaluations_spent(run) >= 1;
}

/* Needs the team's lock. */
static void report(MwRun *run)
{
    MwTeam *team = run->team;
    if (team->request.counts_processor_time)
        report_processor_time(run);
    team->iterations += run->iterations - run->reported_iterations;
    team->evaluations += run->evaluations - run->reported_evaluations;
    run->reported_iterations = run->iterations;
    run->reported_evaluations = run->evaluations;
    if (run->thread != 0)
        return;
    team->latest.current = isfinite(run->current) ? run->current : NAN;
    memcpy(team->latest.gauges, run->gauges, sizeof run->gauges);
}

gboolean mw_run_check_in(MwRun *run)
{
    if (run->is_over)
        return FALSE;
    MwTeam *team = run->team;
    pthread_mutex_lock(&team->lock);
    report(run);
    if (run->thread == 0)
        mw_team_sample(team);

    /* On a busy machine the timekeeper may come late, which must not favour anyone in a race. */
    if (team->request.seconds > 0 && team->processor_seconds >= team->request.seconds)
        mw_team_stop(team, MW_STOP_TIME);
    while (team->paused_at && team->stopped == MW_STOP_NOT_YET)
        pthread_cond_wait(&team->changed, &team->lock);
    run->last_pulse = atomic_load_explicit(run->pulse, memory_order_relaxed);
    run->is_over = team->stopped != MW_STOP_NOT_YET;
    if (!mw_request_is_counted(&team->request))
        run->progress = mw_team_progress(team);
    pthread_mutex_unlock(&team->lock);
    return !run->is_over;
}

gboolean mw_run_reach_milestone(MwRun *run)
{
    if (!mw_run_check_in(run))
        return FALSE;
    run->is_over = is_counted_out(run);
    if (run->is_over)
        return FALSE;
    guint64 stride = 1 + run->iterations / MW_SAMPLE_DENSITY;
    run->next_milestone = MIN(run->iterations + stride, run->iteration_limit);
    if (run->iteration_limit != G_MAXUINT64)
        run->progress = (double)run->iterations / (double)run->iteration_limit;
    run->progress = MAX(run->progress, evaluations_spent(run));
    return TRUE;
}

void mw_run_take(MwRun *run, double cost, const MwTimetable *timetable)
{
    MwTeam *team = run->team;
    run->best = MIN(run->best, cost);
    pthread_mutex_lock(&team->lock);
    report(run);
    mw_team_add_find(team, cost, timetable);
    pthread_mutex_unlock(&team->lock);
}

void mw_run_mark(MwRun *run, MwMarkKind kind)
{
    if (run->thread != 0)
        return;
    MwTeam *team = run->team;
    pthread_mutex_lock(&team->lock);
    report(run);
    mw_history_add_mark(&team->history, (MwMark){mw_team_seconds(team), team->iterations, kind});
    pthread_mutex_unlock(&team->lock);
}

void mw_run_name_method(MwRun *run, const char *method)
{
    pthread_mutex_lock(&run->team->lock);
    if (run->thread == 0 || !run->team->method)
        run->team->method = method;
    pthread_mutex_unlock(&run->team->lock);
}

void mw_run_fetch_best(MwRun *run, const MwGoal *goal, MwTimetable *timetable)
{
    pthread_mutex_lock(&run->team->lock);
    const MwArchive *finds = run->team->finds;
    const MwTimetable *best = NULL;
    for (int i = 0; i < finds->length; i++) {
        const MwTimetable *found = ((const MwFind *)finds->items[i])->timetable;
        if (!best || mw_weigh(goal, found->objectives) < mw_weigh(goal, best->objectives))
            best = found;
    }
    mw_timetable_copy(timetable, best, run->problem);
    pthread_mutex_unlock(&run->team->lock);
}

gpointer *mw_run_lock_common(MwRun *run, GDestroyNotify free_common)
{
    pthread_mutex_lock(&run->team->common_lock);
    run->team->free_common = free_common;
    return &run->team->common;
}

void mw_run_unlock_common(MwRun *run)
{
    pthread_mutex_unlock(&run->team->common_lock);
}

void mw_run_leave(MwRun *run)
{
    MwTeam *team = run->team;
    pthread_mutex_lock(&team->lock);
    report(run);
    team->ran_out_of_iterations |= run->is_over && is_counted_out(run);
    if (--team->n_searching == 0) {
        mw_team_stop(team, team->ran_out_of_iterations ? MW_STOP_ITERATIONS : MW_STOP_FINISHED);
        pthread_cond_broadcast(&team->changed);
    }
    pthread_mutex_unlock(&team->lock);
}
