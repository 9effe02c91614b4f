#include "solver/replan/refit.h"

#include "solver/model/verify.h"
#include "solver/model/wording.h"

#include <math.h>
#include <string.h>

/* Wishes are whole ticks, so this much decides a tie and nothing else. */
#define HEAD_START 0.5

MwRefitter *mw_refitter_new(const MwShop *shop, MwTime now)
{
    MwRefitter *self = g_new0(MwRefitter, 1);
    MwProblem *problem = self->problem = mw_problem_new_in_ticks(shop);
    MwGoal any_goal = mw_goal_of(MW_MAKESPAN);
    self->now = now;
    self->has_started = g_new(guint8, problem->n_operations);
    self->turns = g_new(MwHeapEntry, problem->n_operations);
    self->choices = g_new(int, problem->n_operations);
    self->in_turn =
        mw_decoder_new(problem, &any_goal, MW_DECODE_FILL_GAPS | MW_DECODE_PINS_IN_TURN);
    if (problem->rules & MW_RULE_PINNED_STARTS && !(problem->rules & MW_RULE_PERMUTATION))
        self->around_pins = mw_decoder_new(problem, &any_goal, MW_DECODE_FILL_GAPS);
    return self;
}

void mw_refitter_free(MwRefitter *self)
{
    mw_decoder_free(self->in_turn);
    g_clear_pointer(&self->around_pins, mw_decoder_free);
    mw_problem_free(self->problem);
    g_free(self->has_started);
    g_free(self->turns);
    g_free(self->choices);
    g_free(self);
}

static int choice_on(const MwProblem *problem, int operation, int machine)
{
    for (int i = problem->first_choice[operation]; i < problem->first_choice[operation + 1]; i++) {
        if (problem->choices[i].machine == machine)
            return i;
    }
    return MW_NONE;
}

static MwTime wished_start(const MwRefitter *self, const MwSlot *wishes, int operation)
{
    MwTime pin = self->problem->pin[operation];
    return pin != MW_NO_TIME ? pin : wishes[operation].start;
}

/* No step's turn comes before the one ahead of it could be over. Steps without a wish come last,
 * unless a later step is waiting for them. */
static void give_turns(MwRefitter *self, const MwProblemJob *job, const MwSlot *wishes,
                       int favourite)
{
    const MwProblem *problem = self->problem;
    int last_wished = job->last_operation;
    while (last_wished >= job->first_operation &&
           wished_start(self, wishes, last_wished) == MW_NO_TIME)
        last_wished--;

    double turn = -1;
    MwTime ready = job->release;
    for (int operation = job->first_operation; operation <= job->last_operation; operation++) {
        int choice = choice_on(problem, operation, wishes[operation].machine);
        self->choices[operation] = choice;
        ready = MAX(ready, wished_start(self, wishes, operation));
        turn = MAX(turn, (double)ready - (operation == favourite ? HEAD_START : 0));
        self->turns[operation] =
            (MwHeapEntry){operation > last_wished ? INFINITY : turn, operation};
        ready += problem->choices[choice != MW_NONE ? choice : problem->first_choice[operation]]
                     .duration;
    }
}

/* Notes, for each operation, the job that follows it on its machine. Of the favourite's job only
 * the favourite counts, so that it takes the other steps along. */
static void find_followers(const MwRefitter *self, int favourite, int *follower, int *n_before)
{
    const MwProblem *problem = self->problem;
    int favoured_job = favourite == MW_NONE ? MW_NONE : problem->job_of[favourite];
    g_autofree int *last_on = g_new(int, problem->n_machines);
    for (int machine = 0; machine < problem->n_machines; machine++)
        last_on[machine] = MW_NONE;
    for (int i = 0; i < problem->n_operations; i++) {
        int operation = self->turns[i].item;
        int job = problem->job_of[operation];
        int choice = self->choices[operation];
        follower[operation] = MW_NONE;
        if (choice == MW_NONE || problem->choices[choice].duration == 0 ||
            (job == favoured_job && operation != favourite))
            continue;
        int *before = &last_on[problem->choices[choice].machine];
        if (*before != MW_NONE && problem->job_of[*before] != job) {
            follower[*before] = job;
            n_before[job]++;
        }
        *before = operation;
    }
}

/* With one job order, whole jobs take turns: the earliest that no machine runs after a job still
 * left or, if the wishes contradict each other, simply the earliest. */
static void gather_turns_by_job(MwRefitter *self, int favourite)
{
    const MwProblem *problem = self->problem;
    g_autofree int *follower = g_new(int, problem->n_operations);
    g_autofree int *n_before = g_new0(int, problem->n_jobs);
    g_autofree int *by_start = g_new0(int, problem->n_jobs);
    g_autofree int *rank = g_new0(int, problem->n_jobs);
    g_auto(MwHeap) heap = {0};
    find_followers(self, favourite, follower, n_before);
    for (int i = 0, n_ranked = 0; i < problem->n_operations; i++) {
        int job = problem->job_of[self->turns[i].item];
        if (!mw_problem_is_first(problem, self->turns[i].item))
            continue;
        by_start[n_ranked] = job;
        rank[job] = n_ranked++;
        if (n_before[job] == 0)
            mw_heap_push(&heap, rank[job], job);
    }

    /* A job that is in the heap, or has been, has no count above 0. */
    for (int n_turns = 0, earliest = 0; n_turns < problem->n_operations;) {
        for (; heap.length == 0; earliest++) {
            if (n_before[by_start[earliest]] > 0)
                mw_heap_push(&heap, earliest, by_start[earliest]);
            n_before[by_start[earliest]] = 0;
        }
        const MwProblemJob *job = &problem->jobs[mw_heap_pop(&heap).item];
        for (int operation = job->first_operation; operation <= job->last_operation; operation++) {
            int next = follower[operation];
            self->turns[n_turns++].item = operation;
            if (next != MW_NONE && --n_before[next] == 0)
                mw_heap_push(&heap, rank[next], next);
        }
    }
}

static void keep_if_started(MwRefitter *self, MwDecoder *decoder, int operation, MwTime start)
{
    if (start == MW_NO_TIME || start >= self->now || self->choices[operation] == MW_NONE ||
        (!mw_problem_is_first(self->problem, operation) && !self->has_started[operation - 1]))
        return;
    MwPlacement placement = mw_decoder_try(decoder, operation, self->choices[operation], start);
    if (placement.start != start)
        return;
    mw_decoder_place(decoder, operation, &placement);
    self->has_started[operation] = TRUE;
    self->n_started++;
}

/* What has started is booked ahead of the rest, where the job order allows. */
static gboolean decode(MwRefitter *self, MwDecoder *decoder, const MwSlot *wishes)
{
    int n_operations = self->problem->n_operations;
    gboolean is_job_by_job = (self->problem->rules & MW_RULE_PERMUTATION) != 0;
    memset(self->has_started, 0, n_operations);
    self->n_started = 0;
    self->timetable = decoder->timetable;
    mw_decoder_begin(decoder, self->choices);
    for (int i = 0; i < n_operations && !is_job_by_job; i++)
        keep_if_started(self, decoder, self->turns[i].item, wishes[self->turns[i].item].start);
    for (int i = 0; i < n_operations; i++) {
        int operation = self->turns[i].item;
        if (is_job_by_job)
            keep_if_started(self, decoder, operation, wishes[operation].start);
        if (self->has_started[operation])
            continue;
        MwPlacement placement = mw_decoder_try(decoder, operation, self->choices[operation],
                                               MAX(wishes[operation].start, self->now));
        mw_decoder_place(decoder, operation, &placement);
    }
    mw_decoder_finish(decoder);
    return decoder->timetable->pins_missed_by == 0;
}

gboolean mw_refit(MwRefitter *self, const MwSlot *wishes, int favourite)
{
    const MwProblem *problem = self->problem;
    for (int job = 0; job < problem->n_jobs; job++)
        give_turns(self, &problem->jobs[job], wishes, favourite);
    mw_sort_entries(self->turns, problem->n_operations);
    if (problem->rules & MW_RULE_PERMUTATION)
        gather_turns_by_job(self, favourite);
    if (decode(self, self->in_turn, wishes))
        return TRUE;

    /* What would push a pin goes behind it instead, but not at the cost of work that has begun. */
    int n_started = self->n_started;
    if (self->around_pins && decode(self, self->around_pins, wishes) &&
        self->n_started >= n_started)
        return TRUE;
    return decode(self, self->in_turn, wishes);
}

MwSchedule *mw_refitter_verify(const MwRefitter *self, GError **error)
{
    g_autoptr(MwSchedule) schedule = mw_timetable_to_schedule(self->timetable, self->problem);
    return mw_verify(schedule, error) ? g_steal_pointer(&schedule) : NULL;
}

char *mw_refitter_describe(const MwRefitter *self, int operation)
{
    int job = self->problem->job_of[operation];
    return mw_describe_step(self->problem->shop, job,
                            operation - self->problem->jobs[job].first_operation);
}
