#include "solver/search/parts/one-machine.h"

#include <string.h>

MwOneMachine *mw_one_machine_new(MwRun *run, int most_tasks)
{
    MwOneMachine *machine = g_new0(MwOneMachine, 1);
    machine->run = run;
    machine->tasks = g_new(MwTask, most_tasks);
    machine->best_order = g_new(int, most_tasks);
    machine->order = g_new(int, most_tasks);
    machine->start = g_new(MwTime, most_tasks);
    return machine;
}

void mw_one_machine_free(MwOneMachine *machine)
{
    g_free(machine->tasks);
    g_free(machine->best_order);
    g_free(machine->order);
    g_free(machine->start);
    mw_heap_clear(&machine->waiting);
    mw_heap_clear(&machine->ready);
    g_free(machine);
}

static MwTask *task_at(const MwOneMachine *machine, int place)
{
    return &machine->tasks[machine->order[place]];
}

static MwTime length_through(const MwOneMachine *machine, int place)
{
    return machine->start[place] + task_at(machine, place)->duration +
           task_at(machine, place)->tail;
}

/* Schrage's rule: whenever the machine is free, it takes the ready task with the longest tail.
 * Returns the last place that sets the length. */
static int schedule_by_tails(MwOneMachine *machine)
{
    const MwTask *tasks = machine->tasks;
    for (int i = 0; i < machine->n_tasks; i++)
        mw_heap_push(&machine->waiting, (double)tasks[i].head, i);
    MwTime now = 0;
    int critical = 0;
    for (int place = 0; place < machine->n_tasks; place++) {
        if (machine->ready.length == 0)
            now = MAX(now, tasks[machine->waiting.entries[0].item].head);
        while (machine->waiting.length > 0 && tasks[machine->waiting.entries[0].item].head <= now) {
            int arrived = mw_heap_pop(&machine->waiting).item;
            mw_heap_push(&machine->ready, -(double)tasks[arrived].tail, arrived);
        }
        machine->order[place] = mw_heap_pop(&machine->ready).item;
        machine->start[place] = now;
        now += task_at(machine, place)->duration;
        if (length_through(machine, place) >= length_through(machine, critical))
            critical = place;
    }
    return critical;
}

/* The critical tasks that follow the one in their way, taken as a single task. Returns the one in
 * their way, which has a shorter tail, or NULL if there is none and the order is the best. */
static MwTask *find_obstacle(const MwOneMachine *machine, int critical, MwTask *group)
{
    *group = *task_at(machine, critical);
    for (int place = critical - 1; place >= 0; place--) {
        MwTask *task = task_at(machine, place);
        if (machine->start[place] + task->duration < machine->start[place + 1])
            break;
        if (task->tail < group->tail)
            return task;
        group->head = MIN(group->head, task->head);
        group->duration += task->duration;
    }
    return NULL;
}

static void branch(MwOneMachine *machine, MwTime bound);

/* Searches on with a head or tail that is at least `value`. */
static void branch_with(MwOneMachine *machine, MwTime bound, MwTime *time, MwTime value)
{
    if (bound >= machine->best_length || machine->nodes_left <= 0 || !mw_run_goes_on(machine->run))
        return;
    MwTime before = *time;
    *time = MAX(before, value);
    branch(machine, bound);
    *time = before;
}

static void branch(MwOneMachine *machine, MwTime bound)
{
    machine->nodes_left--;
    machine->run->evaluations++;
    int critical = schedule_by_tails(machine);
    if (length_through(machine, critical) < machine->best_length) {
        machine->best_length = length_through(machine, critical);
        memcpy(machine->best_order, machine->order, machine->n_tasks * sizeof(int));
    }
    MwTask group;
    MwTask *obstacle = find_obstacle(machine, critical, &group);
    if (!obstacle)
        return;

    /* In a better order, the obstacle comes after the whole group or before it. */
    bound = MAX(bound, group.head + group.duration + group.tail);
    MwTime both = group.duration + obstacle->duration;
    branch_with(machine, MAX(bound, group.head + both + obstacle->tail), &obstacle->head,
                group.head + group.duration);
    branch_with(machine, MAX(bound, obstacle->head + both + group.tail), &obstacle->tail,
                group.duration + group.tail);
}

MwTime mw_one_machine_solve(MwOneMachine *machine, int most_nodes)
{
    if (machine->n_tasks == 0)
        return machine->best_length = 0;
    machine->best_length = G_MAXINT64;
    machine->nodes_left = most_nodes;
    branch(machine, 0);
    return machine->best_length;
}
