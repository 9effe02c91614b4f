#include "solver/search/timing.h"

#include <math.h>

struct MwTiming {
    MwBooking **booking_of; /* by operation; NULL if it holds no machine */
    int *n_waiting_for;     /* by operation: its successors that have not been moved yet */
    int *ready;             /* a stack of the operations whose successors all have */
};

MwTiming *mw_timing_new(const MwProblem *problem)
{
    MwTiming *timing = g_new(MwTiming, 1);
    timing->booking_of = g_new(MwBooking *, problem->n_operations);
    timing->n_waiting_for = g_new(int, problem->n_operations);
    timing->ready = g_new(int, problem->n_operations);
    return timing;
}

void mw_timing_free(MwTiming *timing)
{
    g_free(timing->booking_of);
    g_free(timing->n_waiting_for);
    g_free(timing->ready);
    g_free(timing);
}

static MwTime objective_as_time(const MwDecoder *decoder, MwObjective objective)
{
    return llround(decoder->timetable->objectives[objective] /
                   mw_problem_scale(decoder->problem, 1));
}

/* The latest end at which the job costs no more than it does now. */
static MwTime job_deadline(const MwDecoder *decoder, const MwProblemJob *job)
{
    const double *weights = decoder->goal.weights;
    MwTime now = decoder->timetable->end[job->last_operation];
    MwTime deadline = objective_as_time(decoder, MW_MAKESPAN);
    if (job->due == MW_NO_TIME)
        return weights[MW_FLOW_TIME] > 0 ? now : deadline;
    if (weights[MW_EARLINESS] * mw_decimal_to_double(job->earliness_weight) < weights[MW_FLOW_TIME])
        return now;
    deadline = weights[MW_MAKESPAN] > 0 ? MIN(deadline, job->due) : job->due;
    if (weights[MW_MAX_LATENESS] > 0)
        deadline = MIN(deadline, job->due + objective_as_time(decoder, MW_MAX_LATENESS));
    return MAX(deadline, now);
}

static void delay(const MwTiming *timing, MwDecoder *decoder, int operation)
{
    const MwProblem *problem = decoder->problem;
    MwTimetable *timetable = decoder->timetable;
    const MwProblemJob *job = mw_problem_job_of(problem, operation);
    const MwChoiceOfMachine *choice = &problem->choices[timetable->choice[operation]];
    MwTime deadline;
    if (operation == job->last_operation) {
        deadline = job_deadline(decoder, job);
    } else {
        int next = problem->choices[timetable->choice[operation + 1]].machine;
        deadline = timetable->start[operation + 1] -
                   mw_problem_transfer(problem, job, choice->machine, next);
    }
    MwBooking *booking = timing->booking_of[operation];
    if (!booking) {
        timetable->start[operation] = timetable->end[operation] = deadline;
        return;
    }
    const MwProblemMachine *machine = &problem->machines[choice->machine];
    const MwQueue *queue = &decoder->queues[choice->machine];
    booking->end = mw_timeline_worked(machine->timeline, deadline);
    if (booking + 1 < queue->bookings + queue->length) {
        MwTime setup = mw_problem_setup(machine, booking->family, booking[1].family);
        booking->end = MIN(booking->end, booking[1].start - setup);
    }
    booking->start = booking->end - choice->duration;
    timetable->start[operation] = mw_timeline_start(machine->timeline, booking->start);
    timetable->end[operation] = mw_timeline_end(machine->timeline, booking->end);
}

void mw_timing_delay_early_jobs(MwTiming *timing, MwDecoder *decoder)
{
    const MwProblem *problem = decoder->problem;
    for (int operation = 0; operation < problem->n_operations; operation++) {
        timing->booking_of[operation] = NULL;
        timing->n_waiting_for[operation] = !mw_problem_is_last(problem, operation);
    }
    for (int machine = 0; machine < problem->n_machines; machine++) {
        const MwQueue *queue = &decoder->queues[machine];
        for (int i = 0; i < queue->length; i++) {
            timing->booking_of[queue->bookings[i].operation] = &queue->bookings[i];
            timing->n_waiting_for[queue->bookings[i].operation] += i + 1 < queue->length;
        }
    }
    int n_ready = 0;
    for (int operation = 0; operation < problem->n_operations; operation++) {
        if (timing->n_waiting_for[operation] == 0)
            timing->ready[n_ready++] = operation;
    }
    while (n_ready > 0) {
        int operation = timing->ready[--n_ready];
        if (problem->pin[operation] == MW_NO_TIME)
            delay(timing, decoder, operation);
        const MwBooking *booking = timing->booking_of[operation];
        int before[] = {mw_problem_is_first(problem, operation) ? MW_NONE : operation - 1,
                        booking ? booking[-1].operation : MW_NONE};
        for (gsize i = 0; i < G_N_ELEMENTS(before); i++) {
            if (before[i] != MW_NONE && --timing->n_waiting_for[before[i]] == 0)
                timing->ready[n_ready++] = before[i];
        }
    }
}
