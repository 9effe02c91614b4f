#include "solver/search/dispatching.h"

#include "solver/search/arithmetic.h"
#include "solver/search/decision.h"
#include "solver/search/heap.h"

#include <math.h>

/* Keys beyond any time, for jobs without a due date and for steps before a pin. */
#define NOT_URGENT 1e18
#define BEFORE_A_PIN (-4e15)

/* Rules that depend on the clock must look through the queue. In a longer one than this they see
 * only the part with the least slack. */
#define LONGEST_LOOK 500

/* ATCS expects each later step to wait about as long as it runs. */
#define LEAD_TIME_FACTOR 2.0

typedef struct {
    MwDecoder *decoder;
    const MwProblem *problem;
    MwDispatching dispatching;
    MwTime *work_left; /* by operation: its job's, from it on */
    MwTime
        *next_pin; /* by operation: the latest start that could still meet a pin, or MW_NO_TIME */
    gboolean *is_placed;
    double mean_time;
    double mean_setup;

    MwHeap *waiting;     /* by machine: choices, by the rule's key */
    int *operation_of;   /* by choice */
    gboolean *is_called; /* by machine: whether `calls` holds it */
    MwHeap arrivals;     /* operations, by when their job is ready */
    MwHeap calls;        /* machines, by when they next pick */
} Dispatcher;

static void survey(Dispatcher *dispatcher)
{
    const MwProblem *problem = dispatcher->problem;
    for (int operation = problem->n_operations - 1; operation >= 0; operation--) {
        MwTime time = problem->choices[mw_problem_quickest(problem, operation)].duration;
        gboolean is_last = mw_problem_is_last(problem, operation);
        MwTime later_pin = is_last ? MW_NO_TIME : dispatcher->next_pin[operation + 1];
        dispatcher->work_left[operation] =
            time + (is_last ? 0 : dispatcher->work_left[operation + 1]);
        dispatcher->next_pin[operation] = problem->pin[operation];
        if (problem->pin[operation] == MW_NO_TIME && later_pin != MW_NO_TIME)
            dispatcher->next_pin[operation] = later_pin - time;
        dispatcher->mean_time += (double)time / problem->n_operations;
        for (int i = problem->first_choice[operation]; i < problem->first_choice[operation + 1];
             i++)
            dispatcher->operation_of[i] = operation;
    }
    double total = 0;
    int count = 0;
    for (int i = 0; i < problem->n_machines; i++) {
        const MwProblemMachine *machine = &problem->machines[i];
        for (gint64 k = 0; machine->setups && k < (gint64)machine->n_families * machine->n_families;
             k++) {
            total += (double)machine->setups[k];
            count += machine->setups[k] > 0;
        }
    }
    dispatcher->mean_time = MAX(dispatcher->mean_time, 1);
    dispatcher->mean_setup = count > 0 ? total / count : 1;
}

static double due_date(const MwProblemJob *job)
{
    return job->due == MW_NO_TIME ? NOT_URGENT : (double)job->due;
}

static double time_per_weight(const MwProblemJob *job, double time)
{
    return job->tardiness_weight > 0 ? time * MW_ONE / (double)job->tardiness_weight : NOT_URGENT;
}

/* The rule's key, smallest first, as far as it is known when the operation joins a queue. */
static double fixed_key(const Dispatcher *dispatcher, int operation, double time, double arrival)
{
    const MwProblemJob *job = mw_problem_job_of(dispatcher->problem, operation);
    if (dispatcher->next_pin[operation] != MW_NO_TIME)
        return BEFORE_A_PIN + (double)dispatcher->next_pin[operation];
    switch (dispatcher->dispatching.rule) {
    case MW_FIFO:
        return arrival;
    case MW_SPT:
        return time;
    case MW_LPT:
        return -time;
    case MW_WSPT:
        return time_per_weight(job, time);
    case MW_EDD:
        return due_date(job);
    case MW_MWKR:
        return -(double)dispatcher->work_left[operation];
    default:
        return due_date(job) - (double)dispatcher->work_left[operation];
    }
}

static gboolean depends_on_clock(const Dispatcher *dispatcher)
{
    MwDispatchRule rule = dispatcher->dispatching.rule;
    return rule == MW_CRITICAL_RATIO || rule == MW_ATCS;
}

static double key_at(const Dispatcher *dispatcher, int operation, double time, double setup,
                     double now)
{
    const MwProblemJob *job = mw_problem_job_of(dispatcher->problem, operation);
    double work_left = (double)dispatcher->work_left[operation];
    if (dispatcher->next_pin[operation] != MW_NO_TIME)
        return fixed_key(dispatcher, operation, time, now);
    if (dispatcher->dispatching.rule == MW_CRITICAL_RATIO)
        return (due_date(job) - now) / MAX(work_left, 1);

    /* The logarithm of Lee, Bhaskaran and Pinedo's index, negated. */
    double lead_time = time + LEAD_TIME_FACTOR * MAX(work_left - time, 0);
    double horizon = (double)dispatcher->problem->total_work;
    double slack = job->due == MW_NO_TIME ? horizon : MAX((double)job->due - now - lead_time, 0);
    return mw_log(time_per_weight(job, MAX(time, 1))) +
           slack / (dispatcher->dispatching.due_scale * dispatcher->mean_time) +
           setup / (dispatcher->dispatching.setup_scale * dispatcher->mean_setup);
}

/* Shows a watcher what waits in the heap, whose items `operation_of` translates unless NULL. */
static void note_queue(const Dispatcher *dispatcher, const MwHeap *heap, const int *operation_of)
{
    for (int i = 0; dispatcher->dispatching.watcher && i < heap->length; i++) {
        MwHeapEntry entry = heap->entries[i];
        int operation = operation_of ? operation_of[entry.item]
                                     : dispatcher->problem->jobs[entry.item].first_operation;
        if (!dispatcher->is_placed[operation])
            MW_TELL(&dispatcher->dispatching, MW_NOTE_OPTION, .item = operation,
                    .value = entry.key);
    }
}

static void tell_pick(const Dispatcher *dispatcher, int operation, int machine, double now)
{
    MW_TELL(&dispatcher->dispatching, MW_PICK, .decoder = dispatcher->decoder, .item = operation,
            .count = machine, .value = now, .other_value = dispatcher->dispatching.rule);
}

/* Takes the rule's pick from the machine's queue; MW_NONE if that is empty. */
static int pick(Dispatcher *dispatcher, int machine, double now)
{
    MwHeap *waiting = &dispatcher->waiting[machine];
    const int *operation_of = dispatcher->operation_of;
    while (waiting->length > 0 && dispatcher->is_placed[operation_of[waiting->entries[0].item]])
        mw_heap_pop(waiting);
    if (waiting->length == 0)
        return MW_NONE;
    if (!depends_on_clock(dispatcher)) {
        note_queue(dispatcher, waiting, operation_of);
        return operation_of[waiting->entries[0].item];
    }

    const MwQueue *queue = &dispatcher->decoder->queues[machine];
    int family = queue->bookings[queue->first_open - 1].family;
    MwHeapEntry best = {G_MAXDOUBLE, MW_NONE};
    for (int i = 0; i < MIN(waiting->length, LONGEST_LOOK); i++) {
        int operation = operation_of[waiting->entries[i].item];
        if (dispatcher->is_placed[operation])
            continue;
        const MwChoiceOfMachine *choice = &dispatcher->problem->choices[waiting->entries[i].item];
        MwTime setup =
            mw_problem_setup(&dispatcher->problem->machines[machine], family, choice->family);
        double key = key_at(dispatcher, operation, (double)choice->duration, (double)setup, now);
        MW_TELL(&dispatcher->dispatching, MW_NOTE_OPTION, .item = operation, .value = key);
        if (key < best.key || (key == best.key && operation < best.item))
            best = (MwHeapEntry){key, operation};
    }
    return best.item;
}

/* When the machine is next at work with nothing to do. */
static double next_free(const Dispatcher *dispatcher, int machine, double now)
{
    const MwTimeline *timeline = dispatcher->problem->machines[machine].timeline;
    const MwQueue *queue = &dispatcher->decoder->queues[machine];
    MwTime worked = mw_timeline_worked(timeline, (MwTime)now);
    return (double)mw_timeline_start(timeline,
                                     MAX(worked, queue->bookings[queue->first_open - 1].end));
}

static void call(Dispatcher *dispatcher, int machine, double now)
{
    if (!dispatcher->is_called[machine])
        mw_heap_push(&dispatcher->calls, next_free(dispatcher, machine, now), machine);
    dispatcher->is_called[machine] = TRUE;
}

static MwTime place(Dispatcher *dispatcher, int operation)
{
    MwPlacement placement = mw_decoder_try(dispatcher->decoder, operation, MW_NONE, 0);
    mw_decoder_place(dispatcher->decoder, operation, &placement);
    dispatcher->is_placed[operation] = TRUE;
    return placement.end;
}

static void start(Dispatcher *dispatcher, int operation)
{
    MwTime end = place(dispatcher, operation);
    if (!mw_problem_is_last(dispatcher->problem, operation))
        mw_heap_push(&dispatcher->arrivals, (double)end, operation + 1);
}

static void arrive(Dispatcher *dispatcher, int operation, double now)
{
    const MwProblem *problem = dispatcher->problem;
    if (problem->pin[operation] != MW_NO_TIME ||
        problem->choices[mw_problem_quickest(problem, operation)].duration == 0) {
        start(dispatcher, operation);
        return;
    }
    for (int i = problem->first_choice[operation]; i < problem->first_choice[operation + 1]; i++) {
        const MwChoiceOfMachine *choice = &problem->choices[i];
        mw_heap_push(&dispatcher->waiting[choice->machine],
                     fixed_key(dispatcher, operation, (double)choice->duration, now), i);
        call(dispatcher, choice->machine, now);
    }
}

static void answer(Dispatcher *dispatcher, int machine, double now)
{
    dispatcher->is_called[machine] = FALSE;
    /* Another machine may have passed work on to this one since it was called. */
    if (next_free(dispatcher, machine, now) <= now) {
        int operation = pick(dispatcher, machine, now);
        if (operation == MW_NONE)
            return;
        start(dispatcher, operation);
        tell_pick(dispatcher, operation, machine, now);
    }
    call(dispatcher, machine, now);
}

static gboolean is_given_up(const Dispatcher *dispatcher)
{
    return dispatcher->dispatching.run && !mw_run_goes_on(dispatcher->dispatching.run);
}

static void dispatch_operations(Dispatcher *dispatcher)
{
    const MwProblem *problem = dispatcher->problem;
    MwHeap *arrivals = &dispatcher->arrivals;
    MwHeap *calls = &dispatcher->calls;
    for (const MwProblemJob *job = problem->jobs; job < problem->jobs + problem->n_jobs; job++) {
        if (mw_problem_has_steps(job))
            mw_heap_push(arrivals, (double)job->release, job->first_operation);
    }
    while ((arrivals->length > 0 || calls->length > 0) && !is_given_up(dispatcher)) {
        if (calls->length == 0 ||
            (arrivals->length > 0 && arrivals->entries[0].key <= calls->entries[0].key)) {
            MwHeapEntry arrival = mw_heap_pop(arrivals);
            arrive(dispatcher, arrival.item, arrival.key);
        } else {
            MwHeapEntry called = mw_heap_pop(calls);
            answer(dispatcher, called.item, called.key);
        }
    }
}

/* A job counts as one operation as long as all its work, judged at its release. */
static void dispatch_jobs(Dispatcher *dispatcher)
{
    const MwProblem *problem = dispatcher->problem;
    g_auto(MwHeap) jobs = {0};
    for (int i = 0; i < problem->n_jobs; i++) {
        const MwProblemJob *job = &problem->jobs[i];
        if (!mw_problem_has_steps(job))
            continue;
        double time = (double)dispatcher->work_left[job->first_operation];
        double release = (double)job->release;
        mw_heap_push(&jobs,
                     depends_on_clock(dispatcher)
                         ? key_at(dispatcher, job->first_operation, time, 0, release)
                         : fixed_key(dispatcher, job->first_operation, time, release),
                     i);
    }
    while (jobs.length > 0) {
        note_queue(dispatcher, &jobs, NULL);
        const MwProblemJob *job = &problem->jobs[mw_heap_pop(&jobs).item];
        for (int operation = job->first_operation; operation <= job->last_operation; operation++)
            place(dispatcher, operation);
        tell_pick(dispatcher, job->first_operation, MW_NONE, 0);
    }
}

double mw_dispatch(MwDecoder *decoder, MwDispatching dispatching)
{
    const MwProblem *problem = decoder->problem;
    g_autofree MwTime *work_left = g_new(MwTime, problem->n_operations);
    g_autofree MwTime *next_pin = g_new(MwTime, problem->n_operations);
    g_autofree gboolean *is_placed = g_new0(gboolean, problem->n_operations);
    g_autofree MwHeap *waiting = g_new0(MwHeap, problem->n_machines);
    g_autofree int *operation_of = g_new(int, problem->first_choice[problem->n_operations]);
    g_autofree gboolean *is_called = g_new0(gboolean, problem->n_machines);
    Dispatcher dispatcher = {
        .decoder = decoder,
        .problem = problem,
        .dispatching = dispatching,
        .work_left = work_left,
        .next_pin = next_pin,
        .is_placed = is_placed,
        .waiting = waiting,
        .operation_of = operation_of,
        .is_called = is_called,
    };
    survey(&dispatcher);
    mw_decoder_begin(decoder, NULL);
    if (problem->rules & MW_RULE_PERMUTATION)
        dispatch_jobs(&dispatcher);
    else
        dispatch_operations(&dispatcher);

    for (int machine = 0; machine < problem->n_machines; machine++)
        mw_heap_clear(&waiting[machine]);
    mw_heap_clear(&dispatcher.arrivals);
    mw_heap_clear(&dispatcher.calls);
    return is_given_up(&dispatcher) ? INFINITY : mw_decoder_finish(decoder);
}
