#include "solver/search/perturb.h"

#include "solver/search/arithmetic.h"

/* How often each kind of change is drawn, where it applies. */
#define WAIT_SHARE 0.25
#define MACHINE_SHARE 0.35
#define WHOLE_JOB_SHARE 0.15
#define ONE_FURTHER 0.4

typedef struct {
    MwSolution *solution;
    const MwProblem *problem;
    const MwTimetable *timetable;
    MwRandom *random;
} Change;

/* From 1 to `most`, with each order of magnitude as likely as the next. */
static MwTime draw_distance(MwRandom *random, double most)
{
    return (MwTime)mw_pow(most + 1, mw_random_real(random));
}

static int draw_direction(MwRandom *random)
{
    return mw_random_below(random, 2) ? 1 : -1;
}

/* Takes the operation at place `from` to place `to`, with its job's other steps on the way. */
static void carry(const Change *change, int from, int to)
{
    int *sequence = change->solution->sequence;
    int direction = to > from ? 1 : -1;
    int first = sequence[from];
    int place = from;
    for (int i = from; i != to + direction; i += direction) {
        if (change->problem->job_of[sequence[i]] == change->problem->job_of[first])
            continue;
        sequence[place] = sequence[i];
        place += direction;
    }
    for (int operation = first; place != to + direction; place += direction, operation += direction)
        sequence[place] = operation;
}

static int machine_of(const Change *change, int operation)
{
    return change->problem->choices[change->solution->choice[operation]].machine;
}

/* Past one or a few operations of its machine, since passing others changes nothing. */
static void overtake(const Change *change, int from)
{
    const int *sequence = change->solution->sequence;
    int machine = machine_of(change, sequence[from]);
    int direction = draw_direction(change->random);
    int to = from;
    for (int i = from + direction; i >= 0 && i < change->problem->n_operations; i += direction) {
        if (machine_of(change, sequence[i]) != machine)
            continue;
        to = i;
        if (!mw_random_chance(change->random, ONE_FURTHER))
            break;
    }
    carry(change, from, to);
}

/* Moves every step of the job by the same number of places. */
static void shift_job(const Change *change, int job)
{
    const MwProblem *problem = change->problem;
    int *sequence = change->solution->sequence;
    int direction = draw_direction(change->random);
    int distance = (int)draw_distance(change->random, problem->n_operations);
    if (problem->rules & MW_RULE_PERMUTATION)
        distance = mw_random_between(change->random, 1, problem->n_operations);
    int limit = direction > 0 ? problem->n_operations - 1 : 0;
    for (int from = limit; from >= 0 && from < problem->n_operations; from -= direction) {
        if (problem->job_of[sequence[from]] != job)
            continue;
        int to = from + direction * MIN(distance, ABS(limit - from));
        carry(change, from, to);
        limit = to - direction;
    }
}

static void change_machine(const Change *change, int operation)
{
    int first = change->problem->first_choice[operation];
    int count = mw_problem_n_choices(change->problem, operation);
    int *choice = &change->solution->choice[operation];
    *choice = first + (*choice - first + mw_random_between(change->random, 1, count - 1)) % count;
}

/* Not at all, until just in time, or a little more or less than now. */
static void change_wait(const Change *change, int index)
{
    const MwProblemJob *job = &change->problem->jobs[index];
    const MwChoiceOfMachine *choice =
        &change->problem->choices[change->solution->choice[job->last_operation]];
    const MwTimeline *timeline =
        choice->duration > 0 ? change->problem->machines[choice->machine].timeline : NULL;
    MwTime *hold = &change->solution->hold[index];
    int kind = mw_random_below(change->random, 4);
    if (kind == 0) {
        *hold = 0;
    } else if (kind == 1 && job->due != MW_NO_TIME) {
        MwTime worked = mw_timeline_worked(timeline, MAX(job->due, 0)) - choice->duration +
                        (timeline && mw_random_below(change->random, 2));
        *hold = mw_timeline_start(timeline, MAX(worked, 0));
    } else {
        MwTime distance = draw_distance(change->random, (double)change->problem->total_work);
        distance *= draw_direction(change->random);
        *hold = MAX(0, change->timetable->start[job->last_operation] + distance);
    }
}

static void change_once(const Change *change, gboolean may_wait)
{
    const MwProblem *problem = change->problem;
    MwRandom *random = change->random;
    int place = mw_random_below(random, problem->n_operations);
    int operation = change->solution->sequence[place];
    gboolean by_jobs = (problem->rules & MW_RULE_PERMUTATION) != 0;
    if (may_wait && mw_random_chance(random, WAIT_SHARE)) {
        change_wait(change, problem->job_of[operation]);
    } else if (mw_problem_n_choices(problem, operation) > 1 &&
               mw_random_chance(random, MACHINE_SHARE)) {
        change_machine(change, operation);
        if (!by_jobs && mw_random_below(random, 2))
            overtake(change, place);
    } else if (by_jobs || mw_random_chance(random, WHOLE_JOB_SHARE)) {
        shift_job(change, problem->job_of[operation]);
    } else {
        overtake(change, place);
    }
}

void mw_perturb(MwSolution *solution, const MwProblem *problem, const MwTimetable *timetable,
                gboolean may_wait, MwRandom *random)
{
    /* Several changes at once cross what one cannot, such as orders that miss a pin. In a large
     * shop they would only hide one another. */
    double again = MIN(0.4, 4.0 / problem->n_operations);
    Change change = {solution, problem, timetable, random};
    do
        change_once(&change, may_wait);
    while (mw_random_chance(random, again));
}
