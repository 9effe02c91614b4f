#include "solver/search/decoder.h"

#include "solver/search/timing.h"

#include <string.h>

/* Gaps are looked for among a machine's latest bookings only, or a long queue would cost its
 * length squared. */
#define GAP_REACH 1024

static double pin_penalty(const MwProblem *problem, const MwGoal *goal)
{
    double weights = 0;
    for (int i = 0; i < MW_N_OBJECTIVES; i++)
        weights += goal->weights[i];
    double jobs = 0;
    double reach = (double)problem->total_work + 1;
    for (const MwProblemJob *job = problem->jobs; job < problem->jobs + problem->n_jobs; job++) {
        jobs += 1 + mw_decimal_to_double(MAX(job->tardiness_weight, job->earliness_weight));
        reach = MAX(reach, (double)MAX(job->due, job->release));
    }
    return weights * jobs * MAX(1, mw_problem_scale(problem, reach));
}

MwDecoder *mw_decoder_new(const MwProblem *problem, const MwGoal *goal, MwDecodeFlags flags)
{
    if (problem->rules & MW_RULE_PERMUTATION)
        flags = (flags & ~MW_DECODE_FILL_GAPS) | MW_DECODE_PINS_IN_TURN;
    if (goal->weights[MW_EARLINESS] == 0)
        flags &= ~MW_DECODE_WAIT;
    MwRules plain_rules = MW_RULE_ALTERNATIVES | MW_RULE_RELEASES | MW_RULE_PERMUTATION;
    int n_choices = problem->first_choice[problem->n_operations];

    MwDecoder *decoder = g_new(MwDecoder, 1);
    *decoder = (MwDecoder){
        .problem = problem,
        .goal = *goal,
        .flags = flags,
        .timetable = mw_timetable_new(problem),
        .queues = g_new(MwQueue, problem->n_machines),
        .placed = g_new(int, problem->n_operations),
        .pin_penalty = pin_penalty(problem, goal),
        .is_plain =
            !(problem->rules & ~plain_rules) && !(flags & (MW_DECODE_FILL_GAPS | MW_DECODE_WAIT)),
        .all_bookings = g_new(MwBooking, n_choices + problem->n_machines),
        .machine_free = g_new(MwTime, problem->n_machines),
        .timing = flags & MW_DECODE_WAIT ? mw_timing_new(problem) : NULL,
    };
    MwBooking *next = decoder->all_bookings;
    for (int machine = 0; machine < problem->n_machines; machine++) {
        *next++ = (MwBooking){.operation = MW_NONE, .family = MW_COLD};
        decoder->queues[machine] = (MwQueue){.bookings = next};
        next += problem->machines[machine].n_choices;
    }
    return decoder;
}

void mw_decoder_free(MwDecoder *decoder)
{
    mw_timetable_free(decoder->timetable);
    g_free(decoder->queues);
    g_free(decoder->placed);
    g_free(decoder->all_bookings);
    g_free(decoder->machine_free);
    g_clear_pointer(&decoder->timing, mw_timing_free);
    g_free(decoder);
}

static inline MwTime arrival(const MwDecoder *decoder, int operation, int machine)
{
    const MwProblem *problem = decoder->problem;
    const MwProblemJob *job = mw_problem_job_of(problem, operation);
    if (operation == job->first_operation)
        return job->release;
    int from = problem->choices[decoder->timetable->choice[operation - 1]].machine;
    return decoder->timetable->end[operation - 1] +
           mw_problem_transfer(problem, job, from, machine);
}

/* The first position, from `lowest` on, whose booking starts no sooner than `worked`. */
static inline int first_starting_after(const MwQueue *queue, int lowest, MwTime worked)
{
    int position = queue->length;
    while (position > lowest && queue->bookings[position - 1].start >= worked)
        position--;
    return position;
}

static inline MwPlacement try_choice(const MwDecoder *decoder, int operation, int index,
                                     MwTime not_before)
{
    const MwChoiceOfMachine *choice = &decoder->problem->choices[index];
    MwTime ready = MAX(arrival(decoder, operation, choice->machine), not_before);
    if (choice->duration == 0)
        return (MwPlacement){.choice = index, .start = ready, .end = ready};

    const MwProblemMachine *machine = &decoder->problem->machines[choice->machine];
    const MwQueue *queue = &decoder->queues[choice->machine];
    MwTime earliest = mw_timeline_worked(machine->timeline, ready);
    MwPlacement placement = {
        .choice = index,
        .position = first_starting_after(queue, queue->first_open, earliest + choice->duration),
    };
    for (;; placement.position++) {
        const MwBooking *after = &queue->bookings[placement.position];
        const MwBooking *before = after - 1;
        placement.setup = mw_problem_setup(machine, before->family, choice->family);
        placement.worked = MAX(earliest, before->end + placement.setup);
        if (placement.position == queue->length ||
            placement.worked + choice->duration +
                    mw_problem_setup(machine, choice->family, after->family) <=
                after->start)
            break;
    }
    placement.start = mw_timeline_start(machine->timeline, placement.worked);
    placement.end = mw_timeline_end(machine->timeline, placement.worked + choice->duration);
    return placement;
}

static inline gboolean is_booked_ahead(const MwDecoder *decoder, int operation)
{
    return decoder->problem->pin[operation] != MW_NO_TIME &&
           !(decoder->flags & MW_DECODE_PINS_IN_TURN);
}

static inline MwPlacement try_operation(const MwDecoder *decoder, int operation, int choice,
                                        MwTime not_before)
{
    const MwProblem *problem = decoder->problem;
    const MwTimetable *timetable = decoder->timetable;
    if (is_booked_ahead(decoder, operation))
        return (MwPlacement){.choice = timetable->choice[operation],
                             .start = timetable->start[operation],
                             .end = timetable->end[operation]};
    if (problem->pin[operation] != MW_NO_TIME)
        not_before = problem->pin[operation];

    int first = choice == MW_NONE ? problem->first_choice[operation] : choice;
    int last = choice == MW_NONE ? problem->first_choice[operation + 1] - 1 : choice;
    MwPlacement best = {.end = G_MAXINT64};
    for (choice = first; choice <= last; choice++) {
        MwPlacement placement = try_choice(decoder, operation, choice, not_before);
        if (placement.end < best.end)
            best = placement;
    }
    return best;
}

MwPlacement mw_decoder_try(const MwDecoder *decoder, int operation, int choice, MwTime not_before)
{
    return try_operation(decoder, operation, choice, not_before);
}

static inline void book(MwDecoder *decoder, int operation, const MwPlacement *placement)
{
    const MwChoiceOfMachine *choice = &decoder->problem->choices[placement->choice];
    decoder->timetable->choice[operation] = placement->choice;
    decoder->timetable->start[operation] = placement->start;
    decoder->timetable->end[operation] = placement->end;
    if (choice->duration == 0)
        return;
    MwQueue *queue = &decoder->queues[choice->machine];
    MwBooking *booking = &queue->bookings[placement->position];
    if (placement->position < queue->length)
        memmove(booking + 1, booking, (queue->length - placement->position) * sizeof *booking);
    *booking = (MwBooking){placement->worked, placement->worked + choice->duration, operation,
                           choice->family};
    queue->length++;
}

static void miss_pin(MwTimetable *timetable, int operation, MwTime by)
{
    if (by <= 0)
        return;
    timetable->pins_missed_by += by;
    timetable->missed_pin = operation;
}

static inline void place(MwDecoder *decoder, int operation, const MwPlacement *placement)
{
    const MwChoiceOfMachine *choice = &decoder->problem->choices[placement->choice];
    MwTime pin = decoder->problem->pin[operation];
    decoder->placed[decoder->n_placed++] = operation;
    if (is_booked_ahead(decoder, operation)) {
        miss_pin(decoder->timetable, operation, arrival(decoder, operation, choice->machine) - pin);
        return;
    }
    if (pin != MW_NO_TIME)
        miss_pin(decoder->timetable, operation, placement->start - pin);
    book(decoder, operation, placement);
    if (choice->duration == 0)
        return;
    MwQueue *queue = &decoder->queues[choice->machine];
    int reach = decoder->flags & MW_DECODE_FILL_GAPS ? GAP_REACH : 0;
    queue->first_open = MAX(queue->first_open, placement->position + 1 - reach);
}

void mw_decoder_place(MwDecoder *decoder, int operation, const MwPlacement *placement)
{
    place(decoder, operation, placement);
}

/* Says in `clashes` whether another pin is in the way. */
static MwPlacement try_pin(const MwDecoder *decoder, int operation, int index, gboolean *clashes)
{
    const MwChoiceOfMachine *choice = &decoder->problem->choices[index];
    const MwTimeline *timeline = decoder->problem->machines[choice->machine].timeline;
    const MwQueue *queue = &decoder->queues[choice->machine];
    MwTime pin = decoder->problem->pin[operation];
    MwPlacement placement = {.choice = index, .start = pin, .end = pin};
    *clashes = FALSE;
    if (choice->duration == 0)
        return placement;
    placement.worked = mw_timeline_worked(timeline, pin);
    placement.position = first_starting_after(queue, 0, placement.worked);
    placement.end = mw_timeline_end(timeline, placement.worked + choice->duration);
    const MwBooking *after = &queue->bookings[placement.position];
    *clashes =
        after[-1].end > placement.worked ||
        (placement.position < queue->length && after->start < placement.worked + choice->duration);
    return placement;
}

static void book_pin(MwDecoder *decoder, int operation, int choice)
{
    const int *first_choice = decoder->problem->first_choice;
    int last = choice == MW_NONE ? first_choice[operation + 1] - 1 : choice;
    for (choice = choice == MW_NONE ? first_choice[operation] : choice;; choice++) {
        gboolean clashes;
        MwPlacement placement = try_pin(decoder, operation, choice, &clashes);
        if (!clashes || choice == last) {
            book(decoder, operation, &placement);
            return;
        }
    }
}

void mw_decoder_begin(MwDecoder *decoder, const int *choices)
{
    const MwProblem *problem = decoder->problem;
    MwTimetable *timetable = decoder->timetable;
    timetable->pins_missed_by = 0;
    decoder->n_placed = 0;
    for (int machine = 0; machine < problem->n_machines; machine++)
        decoder->queues[machine].length = decoder->queues[machine].first_open = 0;
    for (int operation = 0; operation < problem->n_operations; operation++) {
        timetable->choice[operation] = MW_NONE;
        timetable->end[operation] = MW_NO_TIME;
    }
    if (!(problem->rules & MW_RULE_PINNED_STARTS))
        return;
    for (int operation = 0; operation < problem->n_operations; operation++) {
        if (is_booked_ahead(decoder, operation))
            book_pin(decoder, operation, choices ? choices[operation] : MW_NONE);
    }
}

/* Adds up the setups. Only now, with all the neighbours known, can it tell whether a pinned
 * operation has room for its own. */
static void score_queues(MwDecoder *decoder)
{
    const MwProblem *problem = decoder->problem;
    MwTime total = 0;
    for (int machine = 0; machine < problem->n_machines; machine++) {
        const MwQueue *queue = &decoder->queues[machine];
        for (const MwBooking *booking = queue->bookings; booking < queue->bookings + queue->length;
             booking++) {
            MwTime setup =
                mw_problem_setup(&problem->machines[machine], booking[-1].family, booking->family);
            total += setup;
            miss_pin(decoder->timetable, booking->operation,
                     booking[-1].end + setup - booking->start);
        }
    }
    decoder->timetable->objectives[MW_SETUP_TIME] = mw_problem_scale(problem, (double)total);
}

static double score(MwDecoder *decoder)
{
    const MwProblem *problem = decoder->problem;
    MwTimetable *timetable = decoder->timetable;
    if (problem->n_cells > 1)
        mw_timetable_score_moves(timetable, problem);
    mw_score_ends(problem, timetable->end, timetable->objectives);
    if (decoder->timing && timetable->pins_missed_by == 0 &&
        decoder->n_placed == problem->n_operations) {
        mw_timing_delay_early_jobs(decoder->timing, decoder);
        mw_score_ends(problem, timetable->end, timetable->objectives);
    }
    double cost = mw_weigh(&decoder->goal, timetable->objectives);
    if (timetable->pins_missed_by > 0)
        cost += decoder->pin_penalty * (double)(1 + timetable->pins_missed_by);
    return cost;
}

double mw_decoder_finish(MwDecoder *decoder)
{
    if (decoder->problem->rules & (MW_RULE_SETUPS | MW_RULE_PINNED_STARTS))
        score_queues(decoder);
    return score(decoder);
}

static inline void decode_operation(MwDecoder *decoder, const MwSolution *solution, int operation,
                                    int job)
{
    gboolean is_last = operation == decoder->problem->jobs[job].last_operation;
    MwPlacement placement = try_operation(decoder, operation, solution->choice[operation],
                                          is_last ? solution->hold[job] : 0);
    place(decoder, operation, &placement);
}

/* The same for a shop with no rule that concerns the machines' queues. */
static inline void decode_plain_operation(MwDecoder *decoder, const MwSolution *solution,
                                          int operation, int job)
{
    const MwProblem *problem = decoder->problem;
    MwTimetable *timetable = decoder->timetable;
    MwTime ready = operation == problem->jobs[job].first_operation ? problem->jobs[job].release
                                                                   : timetable->end[operation - 1];
    ready = MAX(ready, operation == problem->jobs[job].last_operation ? solution->hold[job] : 0);

    int best = solution->choice[operation];
    int first = best == MW_NONE ? problem->first_choice[operation] : best;
    int last = best == MW_NONE ? problem->first_choice[operation + 1] - 1 : best;
    MwTime best_end = G_MAXINT64;
    for (int index = first; index <= last; index++) {
        const MwChoiceOfMachine *choice = &problem->choices[index];
        MwTime free = choice->duration > 0 ? decoder->machine_free[choice->machine] : 0;
        MwTime end = MAX(ready, free) + choice->duration;
        best = end < best_end ? index : best;
        best_end = MIN(best_end, end);
    }
    timetable->choice[operation] = best;
    timetable->start[operation] = best_end - problem->choices[best].duration;
    timetable->end[operation] = best_end;
    if (problem->choices[best].duration > 0)
        decoder->machine_free[problem->choices[best].machine] = best_end;
}

G_ALWAYS_INLINE static inline void decode_sequence(MwDecoder *decoder, const MwSolution *solution,
                                                   void (*decode)(MwDecoder *, const MwSolution *,
                                                                  int operation, int job))
{
    const MwProblem *problem = decoder->problem;
    if (!(problem->rules & MW_RULE_PERMUTATION)) {
        for (int i = 0; i < problem->n_operations; i++)
            decode(decoder, solution, solution->sequence[i],
                   problem->job_of[solution->sequence[i]]);
        return;
    }
    for (int i = 0; i < problem->n_operations; i++) {
        int operation = solution->sequence[i];
        int job = problem->job_of[operation];
        if (operation != problem->jobs[job].first_operation)
            continue;
        for (; operation <= problem->jobs[job].last_operation; operation++)
            decode(decoder, solution, operation, job);
    }
}

double mw_decode(MwDecoder *decoder, const MwSolution *solution)
{
    if (decoder->is_plain) {
        memset(decoder->machine_free, 0, decoder->problem->n_machines * sizeof(MwTime));
        decode_sequence(decoder, solution, decode_plain_operation);
        return score(decoder);
    }
    mw_decoder_begin(decoder, solution->choice);
    decode_sequence(decoder, solution, decode_operation);
    return mw_decoder_finish(decoder);
}
