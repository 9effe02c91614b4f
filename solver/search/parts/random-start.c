#include "solver/search/parts/random-start.h"

#include <string.h>

static const MwChoiceOfMachine *step_of(const MwProblem *problem, int operation)
{
    return &problem->choices[problem->first_choice[operation]];
}

MwRandomStart *mw_random_start_new(MwRun *run)
{
    const MwProblem *problem = run->problem;
    MwRandomStart *start = g_new(MwRandomStart, 1);
    *start = (MwRandomStart){
        .run = run,
        .sequence = g_new(int, problem->n_operations),
        .rank = g_new(int, problem->n_operations),
        .next = g_new(int, problem->n_jobs),
        .queues = g_new(int, problem->n_operations),
        .queue_of = g_new0(int, problem->n_machines + 1),
        .job_free = g_new(MwTime, problem->n_jobs),
        .machine_free = g_new(MwTime, problem->n_machines),
    };
    for (int operation = 0; operation < problem->n_operations; operation++)
        start->queue_of[step_of(problem, operation)->machine]++;
    for (int machine = 0; machine < problem->n_machines; machine++)
        start->queue_of[machine + 1] += start->queue_of[machine];
    for (int operation = 0; operation < problem->n_operations; operation++)
        start->queues[--start->queue_of[step_of(problem, operation)->machine]] = operation;
    return start;
}

void mw_random_start_free(MwRandomStart *start)
{
    g_free(start->sequence);
    g_free(start->rank);
    g_free(start->next);
    g_free(start->queues);
    g_free(start->queue_of);
    g_free(start->job_free);
    g_free(start->machine_free);
    g_free(start);
}

static gboolean is_unfinished(const MwRandomStart *start, int job)
{
    return start->next[job] <= start->run->problem->jobs[job].last_operation;
}

/* Fills the sequence with the next operation of whichever job `pick` takes. */
static void build(MwRandomStart *start, int (*pick)(MwRandomStart *start))
{
    const MwProblem *problem = start->run->problem;
    for (int job = 0; job < problem->n_jobs; job++)
        start->next[job] = problem->jobs[job].first_operation;
    int length = 0;
    while (length < problem->n_operations && mw_run_goes_on(start->run)) {
        int job = pick(start);
        start->sequence[length++] = start->next[job]++;
    }
    for (int job = 0; job < problem->n_jobs; job++) {
        while (is_unfinished(start, job))
            start->sequence[length++] = start->next[job]++;
    }
}

static int pick_front_of_queue(MwRandomStart *start)
{
    const MwProblem *problem = start->run->problem;
    int picked = MW_NONE;
    for (int job = 0; job < problem->n_jobs; job++) {
        if (is_unfinished(start, job) &&
            (picked == MW_NONE || start->rank[start->next[job]] < start->rank[picked]))
            picked = start->next[job];
    }
    int machine = step_of(problem, picked)->machine;
    for (int i = start->queue_of[machine]; i < start->queue_of[machine + 1]; i++)
        start->rank[start->queues[i]] -= start->rank[start->queues[i]] > start->rank[picked];
    return problem->job_of[picked];
}

void mw_random_start_repair(MwRandomStart *start)
{
    build(start, pick_front_of_queue);
}

static MwTime earliest_start(const MwRandomStart *start, int job)
{
    const MwChoiceOfMachine *step = step_of(start->run->problem, start->next[job]);
    return MAX(start->job_free[job], step->duration > 0 ? start->machine_free[step->machine] : 0);
}

static MwTime earliest_end(const MwRandomStart *start, int job)
{
    return earliest_start(start, job) + step_of(start->run->problem, start->next[job])->duration;
}

static int pick_from_conflict(MwRandomStart *start)
{
    const MwProblem *problem = start->run->problem;
    int picked = 0;
    MwTime first_end = G_MAXINT64;
    for (int job = 0; job < problem->n_jobs; job++) {
        if (is_unfinished(start, job) && earliest_end(start, job) < first_end) {
            first_end = earliest_end(start, job);
            picked = job;
        }
    }
    int machine = step_of(problem, start->next[picked])->machine;
    for (int job = 0; job < problem->n_jobs; job++) {
        if (is_unfinished(start, job) && step_of(problem, start->next[job])->machine == machine &&
            earliest_start(start, job) < first_end &&
            start->rank[start->next[job]] < start->rank[start->next[picked]])
            picked = job;
    }
    start->job_free[picked] = earliest_end(start, picked);
    if (step_of(problem, start->next[picked])->duration > 0)
        start->machine_free[machine] = start->job_free[picked];
    return picked;
}

void mw_random_start_activate(MwRandomStart *start)
{
    const MwProblem *problem = start->run->problem;
    for (int i = 0; i < problem->n_operations; i++)
        start->rank[start->sequence[i]] = i;
    for (int job = 0; job < problem->n_jobs; job++)
        start->job_free[job] = problem->jobs[job].release;
    memset(start->machine_free, 0, problem->n_machines * sizeof(MwTime));
    build(start, pick_from_conflict);
}

const int *mw_random_start_draw(MwRandomStart *start)
{
    for (int machine = 0; machine < start->run->problem->n_machines; machine++) {
        int *queue = start->queues + start->queue_of[machine];
        int length = start->queue_of[machine + 1] - start->queue_of[machine];
        mw_random_shuffle(&start->run->random, queue, length);
        for (int i = 0; i < length; i++)
            start->rank[queue[i]] = i;
    }
    mw_random_start_repair(start);
    mw_random_start_activate(start);
    return start->sequence;
}
