#include "solver/search/bounds.h"

#include "solver/search/heap.h"
#include "solver/search/windows.h"

#define MOST_GROUPS 256
#define MACHINES_IN_A_MASK 64

/* Each array is by operation. */
typedef struct {
    const MwProblem *problem;
    MwTime *head;     /* its earliest start */
    MwTime *end;      /* its earliest end */
    MwTime *duration; /* at its quickest */
    MwTime *tail; /* what must follow it, up to the objective; MW_NO_TIME if it does not count */
    double moves;
    double transfer_time;
} Relaxation;

/* The best that a job can have done when it ends an operation by one choice. */
typedef struct {
    MwTime end;
    MwTime transfer_time;
    MwTime moves;
} Progress;

static Progress least(Progress a, Progress b)
{
    return (Progress){MIN(a.end, b.end), MIN(a.transfer_time, b.transfer_time),
                      MIN(a.moves, b.moves)};
}

static Progress arrive(const MwProblem *problem, const Progress *by_choice, int operation, int to)
{
    const MwProblemJob *job = mw_problem_job_of(problem, operation);
    if (operation == job->first_operation)
        return (Progress){.end = job->release};
    Progress best = {G_MAXINT64, G_MAXINT64, G_MAXINT64};
    for (int i = problem->first_choice[operation - 1]; i < problem->first_choice[operation]; i++) {
        int from = problem->choices[i].machine;
        MwTime way = mw_problem_transfer(problem, job, from, to);
        best = least(best, (Progress){by_choice[i].end + way, by_choice[i].transfer_time + way,
                                      by_choice[i].moves + mw_problem_is_move(problem, from, to)});
    }
    return best;
}

static void follow_jobs_alone(Relaxation *relaxation)
{
    const MwProblem *problem = relaxation->problem;
    g_autofree Progress *by_choice = g_new(Progress, problem->first_choice[problem->n_operations]);
    for (int operation = 0; operation < problem->n_operations; operation++) {
        Progress best = {G_MAXINT64, G_MAXINT64, G_MAXINT64};
        relaxation->head[operation] = G_MAXINT64;
        for (int i = problem->first_choice[operation]; i < problem->first_choice[operation + 1];
             i++) {
            const MwChoiceOfMachine *choice = &problem->choices[i];
            const MwTimeline *timeline = problem->machines[choice->machine].timeline;
            Progress progress = arrive(problem, by_choice, operation, choice->machine);
            progress.end = MAX(progress.end, problem->pin[operation]);
            relaxation->head[operation] = MIN(relaxation->head[operation], progress.end);
            if (choice->duration > 0)
                progress.end = mw_timeline_end(
                    timeline, mw_timeline_worked(timeline, progress.end) + choice->duration);
            by_choice[i] = progress;
            best = least(best, progress);
        }
        relaxation->end[operation] = best.end;
        relaxation->duration[operation] =
            problem->choices[mw_problem_quickest(problem, operation)].duration;
        if (mw_problem_is_last(problem, operation)) {
            relaxation->moves += (double)best.moves;
            relaxation->transfer_time += (double)best.transfer_time;
        }
    }
}

static void set_tails(Relaxation *relaxation, MwObjective objective)
{
    const MwProblem *problem = relaxation->problem;
    for (const MwProblemJob *job = problem->jobs; job < problem->jobs + problem->n_jobs; job++) {
        gboolean counts = objective == MW_MAKESPAN || job->due != MW_NO_TIME;
        MwTime tail = objective == MW_MAKESPAN || !counts ? 0 : -job->due;
        for (int operation = job->last_operation; operation >= job->first_operation; operation--) {
            relaxation->tail[operation] = counts ? tail : MW_NO_TIME;
            tail += relaxation->duration[operation];
        }
    }
}

/* Jackson's schedule: the machine always works on the arrived operation with the longest tail, and
 * interrupts it at no cost. `arrivals` holds the operations by their heads on the machine's clock.
 */
static MwTime jackson_bound(const Relaxation *relaxation, const MwTimeline *timeline,
                            MwHeap *arrivals, MwTime *work_left)
{
    g_auto(MwHeap) waiting = {0};
    MwTime bound = MW_NO_TIME;
    MwTime now = 0;
    while (arrivals->length > 0 || waiting.length > 0) {
        if (waiting.length == 0)
            now = MAX(now, (MwTime)arrivals->entries[0].key);
        while (arrivals->length > 0 && (MwTime)arrivals->entries[0].key <= now) {
            int operation = mw_heap_pop(arrivals).item;
            work_left[operation] = relaxation->duration[operation];
            mw_heap_push(&waiting, -(double)relaxation->tail[operation], operation);
        }
        int operation = waiting.entries[0].item;
        MwTime work = work_left[operation];
        if (arrivals->length > 0)
            work = MIN(work, (MwTime)arrivals->entries[0].key - now);
        now += work;
        work_left[operation] -= work;
        if (work_left[operation] == 0) {
            mw_heap_pop(&waiting);
            bound = MAX(bound, mw_timeline_end(timeline, now) + relaxation->tail[operation]);
        }
    }
    return bound;
}

static gboolean is_load(const Relaxation *relaxation, int operation)
{
    return relaxation->duration[operation] > 0 && relaxation->tail[operation] != MW_NO_TIME;
}

static MwTime bound_by_machines(const Relaxation *relaxation)
{
    const MwProblem *problem = relaxation->problem;
    g_autofree MwHeap *arrivals = g_new0(MwHeap, problem->n_machines);
    for (int operation = 0; operation < problem->n_operations; operation++) {
        if (mw_problem_n_choices(problem, operation) > 1 || !is_load(relaxation, operation))
            continue;
        int machine = problem->choices[problem->first_choice[operation]].machine;
        MwTime head =
            mw_timeline_worked(problem->machines[machine].timeline, relaxation->head[operation]);
        mw_heap_push(&arrivals[machine], (double)head, operation);
    }
    g_autofree MwTime *work_left = g_new(MwTime, problem->n_operations);
    MwTime bound = MW_NO_TIME;
    for (int machine = 0; machine < problem->n_machines; machine++) {
        MwTime own = jackson_bound(relaxation, problem->machines[machine].timeline,
                                   &arrivals[machine], work_left);
        bound = MAX(bound, own);
        mw_heap_clear(&arrivals[machine]);
    }
    return bound;
}

/* With more machines than bits, several share a bit, and a group is only larger than it need be. */
static guint64 machine_bit(int machine)
{
    return G_GUINT64_CONSTANT(1) << (machine % MACHINES_IN_A_MASK);
}

static MwTime group_capacity(const MwProblem *problem, guint64 group, MwSpan span, MwTime enough)
{
    MwTime capacity = 0;
    for (int machine = 0; machine < problem->n_machines && capacity < enough; machine++) {
        const MwTimeline *timeline = problem->machines[machine].timeline;
        if (group & machine_bit(machine) && problem->machines[machine].n_choices > 0)
            capacity +=
                mw_timeline_worked(timeline, span.end) - mw_timeline_worked(timeline, span.start);
    }
    return capacity;
}

static MwTime bound_by_group(const Relaxation *relaxation, const guint64 *machines_of,
                             guint64 group)
{
    const MwProblem *problem = relaxation->problem;
    MwTime head = G_MAXINT64;
    MwTime tail = G_MAXINT64;
    MwTime work = 0;
    for (int operation = 0; operation < problem->n_operations; operation++) {
        if (machines_of[operation] & ~group || !is_load(relaxation, operation))
            continue;
        head = MIN(head, relaxation->head[operation]);
        tail = MIN(tail, relaxation->tail[operation]);
        work += relaxation->duration[operation];
    }
    if (work == 0)
        return MW_NO_TIME;
    /* The longest stretch that is still too short, found bit by bit. */
    MwTime step = 1;
    while (group_capacity(problem, group, (MwSpan){head, head + step}, work) < work)
        step *= 2;
    MwTime too_short = 0;
    for (; step > 0; step /= 2) {
        if (group_capacity(problem, group, (MwSpan){head, head + too_short + step}, work) < work)
            too_short += step;
    }
    return head + too_short + 1 + tail;
}

static MwTime bound_by_groups(const Relaxation *relaxation)
{
    const MwProblem *problem = relaxation->problem;
    if (!(problem->rules & MW_RULE_ALTERNATIVES))
        return MW_NO_TIME;
    g_autofree guint64 *machines_of = g_new0(guint64, problem->n_operations);
    for (int operation = 0; operation < problem->n_operations; operation++) {
        for (int i = problem->first_choice[operation]; i < problem->first_choice[operation + 1];
             i++)
            machines_of[operation] |= machine_bit(problem->choices[i].machine);
    }
    MwTime bound = bound_by_group(relaxation, machines_of, G_MAXUINT64);
    g_autoptr(GHashTable) tried = g_hash_table_new(g_int64_hash, g_int64_equal);
    for (int operation = 0; operation < problem->n_operations; operation++) {
        if (g_hash_table_size(tried) == MOST_GROUPS)
            break;
        if (mw_problem_n_choices(problem, operation) == 1 ||
            !g_hash_table_add(tried, &machines_of[operation]))
            continue;
        MwTime own = bound_by_group(relaxation, machines_of, machines_of[operation]);
        bound = MAX(bound, own);
    }
    return bound;
}

static void raise_by_load(Relaxation *relaxation, MwObjective objective, double *bounds)
{
    set_tails(relaxation, objective);
    MwTime by_machines = bound_by_machines(relaxation);
    MwTime by_groups = bound_by_groups(relaxation);
    MwTime bound = MAX(by_machines, by_groups);
    if (bound != MW_NO_TIME)
        bounds[objective] =
            MAX(bounds[objective], mw_problem_scale(relaxation->problem, (double)bound));
}

static void raise_by_windows(const MwProblem *problem, double *makespan)
{
    g_autoptr(MwWindows) windows = mw_windows_new(problem);
    MwTime bound = (MwTime)(*makespan / mw_problem_scale(problem, 1) + 0.5);
    MwTime raised = mw_windows_raise_bound(windows, bound);
    if (raised > bound)
        *makespan = mw_problem_scale(problem, (double)raised);
}

void mw_lower_bounds(const MwProblem *problem, double bounds[MW_N_OBJECTIVES])
{
    g_autofree MwTime *head = g_new(MwTime, problem->n_operations);
    g_autofree MwTime *end = g_new(MwTime, problem->n_operations);
    g_autofree MwTime *duration = g_new(MwTime, problem->n_operations);
    g_autofree MwTime *tail = g_new(MwTime, problem->n_operations);
    Relaxation relaxation = {problem, head, end, duration, tail};
    follow_jobs_alone(&relaxation);

    mw_score_ends(problem, end, bounds);
    bounds[MW_EARLINESS] = 0;
    bounds[MW_SETUP_TIME] = 0;
    bounds[MW_MOVES] = relaxation.moves;
    bounds[MW_TRANSFER_TIME] = mw_problem_scale(problem, relaxation.transfer_time);
    raise_by_load(&relaxation, MW_MAKESPAN, bounds);
    if (!(problem->rules & MW_RULE_ALTERNATIVES))
        raise_by_windows(problem, &bounds[MW_MAKESPAN]);
    raise_by_load(&relaxation, MW_MAX_LATENESS, bounds);
    if (bounds[MW_MAX_LATENESS] > 0)
        bounds[MW_LATE_JOBS] = MAX(bounds[MW_LATE_JOBS], 1);
}
