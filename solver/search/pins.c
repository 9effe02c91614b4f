#include "solver/search/pins.h"

#include "solver/model/error.h"
#include "solver/model/wording.h"
#include "solver/search/arithmetic.h"
#include "solver/search/dispatching.h"
#include "solver/search/perturb.h"

#include <glib/gi18n.h>

/* Operations decoded in each attempt, and steps at most: about a tenth of a second. */
#define EFFORT 8000000
#define MOST_STEPS 40000
#define TEMPERATURE_SHARE 0.2

/* Anneals on how far the pins are missed, and leaves the last solution in the decoder. */
static gboolean repair(MwDecoder *decoder, MwSolution *current, MwRandom *random)
{
    const MwProblem *problem = decoder->problem;
    g_autoptr(MwSolution) trial = mw_solution_new(problem);
    mw_decode(decoder, current);
    double missed = (double)decoder->timetable->pins_missed_by;
    double mean_time = (double)problem->total_work / problem->n_operations;
    int steps = MIN(EFFORT / problem->n_operations, MOST_STEPS);
    for (int step = 0; step < steps && missed > 0; step++) {
        mw_solution_copy(trial, current, problem);
        mw_perturb(trial, problem, decoder->timetable, FALSE, random);
        mw_decode(decoder, trial);
        double trial_missed = (double)decoder->timetable->pins_missed_by;
        if (trial_missed - missed <= mw_draw_tolerance(random, TEMPERATURE_SHARE * mean_time)) {
            mw_solution_copy(current, trial, problem);
            missed = trial_missed;
        }
    }
    mw_decode(decoder, current);
    return missed == 0;
}

static void report(const MwProblem *problem, int operation, GError **error)
{
    int job = problem->job_of[operation];
    g_autofree char *step =
        mw_describe_step(problem->shop, job, operation - problem->jobs[job].first_operation);
    mw_fail(error, MW_ERROR_INPUT,
            _("%s: no schedule was found that holds its pin together with the other rules; move or "
              "remove a pin"),
            step);
}

/* The order in which the decoder placed the operations is valid even if their times are not. */
static void take_placed(MwSolution *solution, const MwDecoder *decoder)
{
    for (int i = 0; i < decoder->problem->n_operations; i++) {
        solution->sequence[i] = decoder->placed[i];
        solution->choice[i] = decoder->timetable->choice[i];
    }
}

MwTimetable *mw_find_plan_for_pins(const MwProblem *problem, const MwGoal *goal, GError **error)
{
    g_autoptr(MwDecoder) around = mw_decoder_new(problem, goal, MW_DECODE_FILL_GAPS);
    g_autoptr(MwDecoder) in_turn = mw_decoder_new(problem, goal, MW_DECODE_PINS_IN_TURN);
    g_autoptr(MwSolution) solution = mw_solution_new(problem);
    MwRandom random = mw_random_seeded(1, 0);
    const MwDecoder *last = around;

    mw_dispatch(around, mw_dispatching(MW_SLACK));
    take_placed(solution, around);
    if (!repair(around, solution, &random)) {
        last = in_turn;
        if (!repair(in_turn, solution, &random)) {
            report(problem, in_turn->timetable->missed_pin, error);
            return NULL;
        }
    }
    MwTimetable *timetable = mw_timetable_new(problem);
    mw_timetable_copy(timetable, last->timetable, problem);
    return timetable;
}
