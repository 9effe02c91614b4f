#include "solver/algorithms/auto/windows.h"

#include "solver/search/heap.h"

/* The rules cost a machine's queue squared, so longer queues are left out. */
#define LONGEST_QUEUE 1000

enum {
    HEAD,
    TAIL
};

/* One operation seen from one end of the schedule, so that each rule is written for heads only. */
typedef struct {
    MwTime head;
    MwTime deadline;
    MwTime duration;
    MwTime new_head;
    MwTime end_of_later; /* the earliest end of the set's members from it on */
    int operation;
} Task;

typedef struct {
    const MwProblem *problem;
    MwTime horizon;
    MwTime *margin[2]; /* by operation: the least time before it, and after it */
    int *queues[2];    /* the operations machine by machine, each by that margin */
    int *queue_start;
    gboolean *is_stale; /* by machine */
    Task *tasks;
} Windows;

static void raise_margin(Windows *windows, int side, int operation, MwTime margin)
{
    const MwProblem *problem = windows->problem;
    const MwProblemJob *job = mw_problem_job_of(problem, operation);
    for (; operation >= job->first_operation && operation <= job->last_operation &&
           margin > windows->margin[side][operation];
         operation += side == HEAD ? 1 : -1) {
        windows->margin[side][operation] = margin;
        windows->is_stale[problem->choices[operation].machine] = TRUE;
        margin += problem->choices[operation].duration;
    }
}

/* Of the tasks due by `deadline`: one that cannot end among them must follow them all. */
static gboolean find_edges(Task *tasks, int count, MwTime deadline)
{
    MwTime work = 0;
    MwTime end = 0;
    for (Task *task = tasks + count - 1; task >= tasks; task--) {
        gboolean is_member = task->deadline <= deadline;
        work += is_member * task->duration;
        end = MAX(end, is_member * (task->head + work));
        task->end_of_later = end;
    }
    MwTime end_of_earlier = 0;
    for (Task *task = tasks; task < tasks + count && task->head < end; task++) {
        if (task->deadline <= deadline) {
            end_of_earlier = MAX(end_of_earlier, task->head + work);
            work -= task->duration;
        } else if (end_of_earlier + task->duration > deadline) {
            task->new_head = MAX(task->new_head, end);
        } else if (task->head + work + task->duration > deadline) {
            task->new_head = MAX(task->new_head, task->end_of_later);
        }
    }
    return end <= deadline;
}

/* The task must follow all that have to start before it could end. */
static void follow_predecessors(const Task *tasks, int count, Task *task)
{
    MwTime end = 0;
    for (const Task *other = tasks; other < tasks + count; other++) {
        if (other != task && task->head + task->duration > other->deadline - other->duration)
            end = MAX(end, other->head) + other->duration;
    }
    task->new_head = MAX(task->new_head, end);
}

static gboolean narrow(Windows *windows, int machine, int side)
{
    int *queue = windows->queues[side] + windows->queue_start[machine];
    int count = windows->queue_start[machine + 1] - windows->queue_start[machine];
    Task *tasks = windows->tasks;
    if (count > LONGEST_QUEUE)
        return TRUE;
    for (int i = 0; i < count; i++) {
        MwTime head = windows->margin[side][queue[i]];
        Task task = {head,
                     windows->horizon - windows->margin[!side][queue[i]],
                     windows->problem->choices[queue[i]].duration,
                     head,
                     0,
                     queue[i]};
        int place = i;
        for (; place > 0 && tasks[place - 1].head > head; place--)
            tasks[place] = tasks[place - 1];
        tasks[place] = task;
    }
    for (int i = 0; i < count; i++) {
        if (!find_edges(tasks, count, tasks[i].deadline))
            return FALSE;
        follow_predecessors(tasks, count, &tasks[i]);
    }
    for (int i = 0; i < count; i++) {
        queue[i] = tasks[i].operation;
        raise_margin(windows, side, queue[i], tasks[i].new_head);
    }
    return TRUE;
}

static void begin(Windows *windows)
{
    const MwProblem *problem = windows->problem;
    windows->queue_start = g_new0(int, problem->n_machines + 2);
    windows->is_stale = g_new0(gboolean, problem->n_machines);
    windows->tasks = g_new(Task, LONGEST_QUEUE);
    for (int side = HEAD; side <= TAIL; side++) {
        windows->margin[side] = g_new(MwTime, problem->n_operations);
        windows->queues[side] = g_new(int, problem->n_operations);
    }
    for (int i = 0; i < problem->n_operations; i++) {
        windows->margin[HEAD][i] = windows->margin[TAIL][i] = -1;
        windows->queue_start[problem->choices[i].machine + 2] += problem->choices[i].duration > 0;
    }
    for (int machine = 2; machine <= problem->n_machines; machine++)
        windows->queue_start[machine] += windows->queue_start[machine - 1];
    for (int i = 0; i < problem->n_operations; i++) {
        if (problem->choices[i].duration == 0)
            continue;
        int place = windows->queue_start[problem->choices[i].machine + 1]++;
        windows->queues[HEAD][place] = windows->queues[TAIL][place] = i;
    }
    for (const MwProblemJob *job = problem->jobs; job < problem->jobs + problem->n_jobs; job++) {
        if (!mw_problem_has_steps(job))
            continue;
        raise_margin(windows, HEAD, job->first_operation, job->release);
        raise_margin(windows, TAIL, job->last_operation, 0);
    }
}

static void clear_windows(Windows *windows)
{
    for (int side = HEAD; side <= TAIL; side++) {
        g_free(windows->margin[side]);
        g_free(windows->queues[side]);
    }
    g_free(windows->queue_start);
    g_free(windows->is_stale);
    g_free(windows->tasks);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Windows, clear_windows)

gboolean mw_order_by_windows(MwRun *run, MwTime horizon, double until, int *sequence)
{
    const MwProblem *problem = run->problem;
    g_auto(Windows) windows = {.problem = problem, .horizon = horizon};
    begin(&windows);
    for (gboolean is_changing = TRUE;
         is_changing && run->progress < until && mw_run_next(run, run->best);) {
        is_changing = FALSE;
        for (int machine = 0; machine < problem->n_machines && mw_run_goes_on(run); machine++) {
            if (!windows.is_stale[machine])
                continue;
            is_changing = TRUE;
            windows.is_stale[machine] = FALSE;
            if (!narrow(&windows, machine, HEAD) || !narrow(&windows, machine, TAIL))
                return FALSE;
        }
    }
    g_autofree MwHeapEntry *middles = g_new(MwHeapEntry, problem->n_operations);
    for (int i = 0; i < problem->n_operations; i++)
        middles[i] = (MwHeapEntry){(double)(windows.margin[HEAD][i] - windows.margin[TAIL][i]), i};
    mw_sort_entries(middles, problem->n_operations);
    for (int i = 0; i < problem->n_operations; i++)
        sequence[i] = middles[i].item;
    return TRUE;
}
