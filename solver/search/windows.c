#include "solver/search/windows.h"

#include "solver/search/heap.h"

/* The rules cost a machine's queue squared, so longer queues are left out. */
#define LONGEST_QUEUE 1000

/* For a lower bound, in such squares. */
#define MOST_EFFORT 600000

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

struct MwWindows {
    const MwProblem *problem;
    MwTime horizon;
    MwTime *margin[2]; /* by operation: the least time before it, and after it */
    int *queues[2];    /* the operations machine by machine, each by that margin */
    int *queue_start;
    gboolean *is_stale; /* by machine */
    int n_stale;
    int turn; /* the machine to look at next */
    gint64 effort;
    Task *tasks;
};

static void raise_margin(MwWindows *windows, int side, int operation, MwTime margin)
{
    const MwProblem *problem = windows->problem;
    const MwProblemJob *job = mw_problem_job_of(problem, operation);
    for (; operation >= job->first_operation && operation <= job->last_operation &&
           margin > windows->margin[side][operation];
         operation += side == HEAD ? 1 : -1) {
        windows->margin[side][operation] = margin;
        gboolean *is_stale = &windows->is_stale[problem->choices[operation].machine];
        windows->n_stale += !*is_stale;
        *is_stale = TRUE;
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

static gboolean narrow(MwWindows *windows, int machine, int side)
{
    int *queue = windows->queues[side] + windows->queue_start[machine];
    int count = windows->queue_start[machine + 1] - windows->queue_start[machine];
    Task *tasks = windows->tasks;
    if (count > LONGEST_QUEUE)
        return TRUE;
    windows->effort += (gint64)count * count;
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

MwWindows *mw_windows_new(const MwProblem *problem)
{
    MwWindows *windows = g_new0(MwWindows, 1);
    windows->problem = problem;
    windows->queue_start = g_new0(int, problem->n_machines + 2);
    windows->is_stale = g_new0(gboolean, problem->n_machines);
    windows->tasks = g_new(Task, LONGEST_QUEUE);
    for (int side = HEAD; side <= TAIL; side++) {
        windows->margin[side] = g_new(MwTime, problem->n_operations);
        windows->queues[side] = g_new(int, problem->n_operations);
    }
    for (int i = 0; i < problem->n_operations; i++)
        windows->queue_start[problem->choices[i].machine + 2] += problem->choices[i].duration > 0;
    for (int machine = 2; machine <= problem->n_machines; machine++)
        windows->queue_start[machine] += windows->queue_start[machine - 1];
    for (int i = 0; i < problem->n_operations; i++) {
        if (problem->choices[i].duration == 0)
            continue;
        int place = windows->queue_start[problem->choices[i].machine + 1]++;
        windows->queues[HEAD][place] = windows->queues[TAIL][place] = i;
    }
    return windows;
}

void mw_windows_free(MwWindows *windows)
{
    for (int side = HEAD; side <= TAIL; side++) {
        g_free(windows->margin[side]);
        g_free(windows->queues[side]);
    }
    g_free(windows->queue_start);
    g_free(windows->is_stale);
    g_free(windows->tasks);
    g_free(windows);
}

void mw_windows_open(MwWindows *windows, MwTime horizon)
{
    const MwProblem *problem = windows->problem;
    windows->horizon = horizon;
    windows->effort += problem->n_operations;
    for (int i = 0; i < problem->n_operations; i++)
        windows->margin[HEAD][i] = windows->margin[TAIL][i] = -1;
    for (const MwProblemJob *job = problem->jobs; job < problem->jobs + problem->n_jobs; job++) {
        if (!mw_problem_has_steps(job))
            continue;
        raise_margin(windows, HEAD, job->first_operation, job->release);
        raise_margin(windows, TAIL, job->last_operation, 0);
    }
}

MwWindowsState mw_windows_narrow(MwWindows *windows)
{
    if (windows->n_stale == 0)
        return MW_WINDOWS_SETTLED;
    int machine;
    do {
        machine = windows->turn;
        windows->turn = (machine + 1) % windows->problem->n_machines;
    } while (!windows->is_stale[machine]);
    windows->is_stale[machine] = FALSE;
    windows->n_stale--;
    return narrow(windows, machine, HEAD) && narrow(windows, machine, TAIL) ? MW_WINDOWS_NARROWING
                                                                            : MW_WINDOWS_REFUTED;
}

void mw_windows_order(const MwWindows *windows, int *sequence)
{
    int n_operations = windows->problem->n_operations;
    g_autofree MwHeapEntry *middles = g_new(MwHeapEntry, n_operations);
    for (int i = 0; i < n_operations; i++)
        middles[i] =
            (MwHeapEntry){(double)(windows->margin[HEAD][i] - windows->margin[TAIL][i]), i};
    mw_sort_entries(middles, n_operations);
    for (int i = 0; i < n_operations; i++)
        sequence[i] = middles[i].item;
}

static gboolean is_refuted(MwWindows *windows, MwTime horizon)
{
    MwWindowsState state = MW_WINDOWS_NARROWING;
    mw_windows_open(windows, horizon);
    while (state == MW_WINDOWS_NARROWING && windows->effort < MOST_EFFORT)
        state = mw_windows_narrow(windows);
    return state == MW_WINDOWS_REFUTED;
}

MwTime mw_windows_raise_bound(MwWindows *windows, MwTime bound)
{
    for (MwTime step = bound / 16 + 1; step > 0 && windows->effort < MOST_EFFORT;) {
        if (is_refuted(windows, bound + step - 1))
            bound += step;
        else
            step /= 2;
    }
    return bound;
}
