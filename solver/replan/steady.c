/* Walks over the wishes of refit.h, towards each other: from the old plan, trying other places for
 * the work that was disturbed; and from the found plan, sending work back to its old place. */
#include "solver/replan/steady.h"

#include "solver/replan/difference.h"
#include "solver/replan/refit.h"
#include "solver/search/random.h"

#include <math.h>
#include <string.h>

/* Without a deadline, each walk places this many operations at most: some tenths of a second. */
#define EFFORT 2000000

/* A walk ends after so many failed tries in a row for each operation. */
#define PATIENCE 6

/* How much dearer it is to miss the allowance than to move operations, at the going rate. */
#define STRICTNESS 2

typedef struct {
    const MwSteadying *task;
    const MwSlot *old;
    MwRefitter *refitter;
    MwRandom random;
    double allowed; /* value of the goal */
    MwSchedule *best;
    int fewest_moved;

    /* The walk under way. */
    double aim;            /* value of the goal */
    double moves_per_unit; /* of the goal, beyond that */
    MwSlot *wishes;
    MwSlot *trial;
    int *moved; /* the operations that are new, or not where they were */
    int n_moved;
    double cost;
    gint64 tries_left;
    gint64 deadline;
} Walk;

static double value_of(const Walk *walk, const MwSchedule *schedule)
{
    return mw_goal_value(&walk->task->goal, schedule->objectives);
}

static gboolean has_moved(const Walk *walk, int operation)
{
    return mw_has_moved(&walk->old[operation], mw_refitter_machine(walk->refitter, operation),
                        walk->refitter->timetable->start[operation]);
}

static gboolean keeps_started_work(const Walk *walk)
{
    const MwSchedule *repaired = walk->task->repaired;
    for (int i = 0; i < repaired->n_slots; i++) {
        if (walk->refitter->has_started[i] != (repaired->slots[i].start < walk->task->now))
            return FALSE;
    }
    return TRUE;
}

static void keep_if_best(Walk *walk, int n_moved)
{
    if (n_moved >= walk->fewest_moved)
        return;
    g_autoptr(MwSchedule) schedule = mw_refitter_verify(walk->refitter, NULL);
    if (!schedule || value_of(walk, schedule) > walk->allowed)
        return;
    mw_schedule_unref(walk->best);
    walk->best = g_steal_pointer(&schedule);
    walk->fewest_moved = n_moved;
}

/* Makes the trial the walk's wishes if it costs no more, and returns whether it costs less. */
static gboolean try_trial(Walk *walk)
{
    int n_operations = walk->refitter->problem->n_operations;
    double cost = INFINITY;
    walk->tries_left--;
    if (mw_refit(walk->refitter, walk->trial, MW_NONE) && keeps_started_work(walk)) {
        int n_moved = 0;
        for (int i = 0; i < n_operations; i++)
            n_moved += has_moved(walk, i);
        double value = mw_weigh(&walk->task->goal, walk->refitter->timetable->objectives);
        double rounding = 1e-9 * fabs(value);
        double excess = value - walk->aim - rounding;
        cost = n_moved + (excess > 0 ? 1 + excess * walk->moves_per_unit : 0);
        if (value <= walk->allowed + rounding)
            keep_if_best(walk, n_moved);
    }
    if (isinf(cost) || cost > walk->cost) {
        memcpy(walk->trial, walk->wishes, n_operations * sizeof(MwSlot));
        return FALSE;
    }

    gboolean is_better = cost < walk->cost;
    memcpy(walk->wishes, walk->trial, n_operations * sizeof(MwSlot));
    walk->cost = cost;
    walk->n_moved = 0;
    for (int i = 0; i < n_operations; i++) {
        if (!walk->refitter->has_started[i] &&
            (has_moved(walk, i) || walk->old[i].start == MW_NO_TIME))
            walk->moved[walk->n_moved++] = i;
    }
    return is_better;
}

static gboolean goes_on(const Walk *walk)
{
    if (walk->n_moved == 0 || walk->fewest_moved == 0 ||
        (walk->task->abort && atomic_load(walk->task->abort)))
        return FALSE;
    return walk->deadline ? g_get_monotonic_time() < walk->deadline : walk->tries_left > 0;
}

static gboolean is_open(const Walk *walk, int operation)
{
    return walk->task->repaired->slots[operation].start >= walk->task->now;
}

static void send_back(Walk *walk, int operation)
{
    if (walk->old[operation].start >= walk->task->now)
        walk->trial[operation] = walk->old[operation];
}

/* Sends back all that was to start between two times. */
static void send_back_stretch(Walk *walk, MwTime from, MwTime to)
{
    for (int i = 0; i < walk->task->repaired->n_slots; i++) {
        if (walk->old[i].start >= from && walk->old[i].start <= to)
            send_back(walk, i);
    }
}

static void relocate(Walk *walk, int operation, MwTime start)
{
    const MwProblem *problem = walk->refitter->problem;
    int choice = problem->first_choice[operation] +
                 (int)mw_random_below(&walk->random, mw_problem_n_choices(problem, operation));
    walk->trial[operation] = (MwSlot){problem->choices[choice].machine, start};
}

typedef enum {
    OPERATION_BACK,
    JOB_BACK,
    EARLIER_BACK,
    LATER_BACK,
    OTHER_MACHINE,
    JOB_FIRST,
    JOB_LAST,
    JOB_AS_FOUND,
    N_CHANGES,
} Change;

static void change_job(Walk *walk, Change change, int operation)
{
    const MwProblemJob *job = mw_problem_job_of(walk->refitter->problem, operation);
    int first = change == JOB_LAST ? operation : job->first_operation;
    for (int i = first; i <= job->last_operation; i++) {
        if (!is_open(walk, i))
            continue;
        if (change == JOB_BACK)
            send_back(walk, i);
        else if (change == JOB_FIRST)
            relocate(walk, i, walk->task->now);
        else if (change == JOB_LAST)
            walk->trial[i] = (MwSlot){MW_NONE, MW_NO_TIME};
        else
            walk->trial[i] = walk->task->found->slots[i];
    }
}

static void draw_change(Walk *walk)
{
    int operation = walk->moved[mw_random_below(&walk->random, walk->n_moved)];
    MwTime start = MAX(walk->trial[operation].start, walk->task->now);
    Change change = mw_random_below(&walk->random, N_CHANGES);
    if (change == OPERATION_BACK)
        send_back(walk, operation);
    else if (change == EARLIER_BACK)
        send_back_stretch(walk, 0, start);
    else if (change == LATER_BACK)
        send_back_stretch(walk, start, G_MAXINT64);
    else if (change == OTHER_MACHINE)
        relocate(walk, operation, start);
    else
        change_job(walk, change, operation);
}

/* It takes one in so many `parts` of the time that is left. */
static void walk_from(Walk *walk, const MwSlot *start, int parts)
{
    int n_slots = walk->task->found->n_slots;
    gint64 now = g_get_monotonic_time();
    memcpy(walk->trial, start, n_slots * sizeof(MwSlot));
    memcpy(walk->wishes, walk->trial, n_slots * sizeof(MwSlot));
    walk->cost = INFINITY;
    walk->n_moved = 0;
    walk->tries_left = EFFORT / n_slots;
    walk->deadline = walk->task->deadline ? now + (walk->task->deadline - now) / parts : 0;
    try_trial(walk);
    for (int failures = 0; goes_on(walk) && failures < PATIENCE * (walk->n_moved + N_CHANGES);) {
        draw_change(walk);
        failures = try_trial(walk) ? 0 : failures + 1;
    }
}

MwSchedule *mw_steady(const MwSteadying *task)
{
    int n_slots = task->found->n_slots;
    int found_moved = mw_count_moved(task->old, task->found);
    int repair_moved = mw_count_moved(task->old, task->repaired);
    Walk walk = {.task = task, .old = task->old->places->slots};
    double gain = value_of(&walk, task->repaired) - value_of(&walk, task->found);
    walk.allowed = task->steadiness >= 1 ? value_of(&walk, task->repaired)
                                         : value_of(&walk, task->found) + task->steadiness * gain;
    gboolean repair_will_do =
        value_of(&walk, task->repaired) <= walk.allowed && repair_moved <= found_moved;
    walk.best = mw_schedule_ref(repair_will_do ? task->repaired : task->found);
    walk.fewest_moved = repair_will_do ? repair_moved : found_moved;
    if (walk.fewest_moved == 0)
        return walk.best;

    g_autoptr(MwRefitter) refitter = walk.refitter = mw_refitter_new(task->found->shop, task->now);
    g_autofree MwSlot *wishes = walk.wishes = g_new(MwSlot, n_slots);
    g_autofree MwSlot *trial = walk.trial = g_new(MwSlot, n_slots);
    g_autofree int *moved = walk.moved = g_new(int, n_slots);
    walk.random = mw_random_seeded(task->seed, 0);
    walk.moves_per_unit = gain > 0 ? STRICTNESS * found_moved / gain : G_MAXINT;

    /* Aiming at the allowance from the start would trade away steadiness that is to be had. */
    walk.aim = value_of(&walk, task->repaired);
    walk_from(&walk, task->old->places->slots, 2);
    walk.aim = walk.allowed;
    if (walk.best == task->found)
        walk_from(&walk, wishes, 2);

    /* This one starts within the allowance, and stays there. */
    walk.moves_per_unit = G_MAXINT;
    walk_from(&walk, walk.best->slots, 1);
    return walk.best;
}
