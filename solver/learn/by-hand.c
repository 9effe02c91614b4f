#include "solver/learn/by-hand.h"

#include "solver/learn/narration.h"
#include "solver/model/error.h"
#include "solver/model/faults.h"
#include "solver/model/wording.h"

#include <glib/gi18n.h>

/* The job's first operation that is not placed, or MW_NONE. */
static int next_operation(const MwDecoder *decoder, int job)
{
    const MwProblemJob *whole = &decoder->problem->jobs[job];
    for (int i = whole->first_operation; i <= whole->last_operation; i++) {
        if (decoder->timetable->choice[i] == MW_NONE)
            return i;
    }
    return MW_NONE;
}

/* Returns the last operation that it placed: with one job order, a pick places the whole job. */
static int place_pick(MwDecoder *decoder, int first)
{
    const MwProblem *problem = decoder->problem;
    int last = problem->rules & MW_RULE_PERMUTATION
                   ? mw_problem_job_of(problem, first)->last_operation
                   : first;
    for (int i = first; i <= last; i++) {
        MwPlacement placement = mw_decoder_try(decoder, i, MW_NONE, 0);
        mw_decoder_place(decoder, i, &placement);
    }
    return last;
}

static int operation_of_answer(const MwDecoder *decoder, int answer)
{
    for (int job = 0;; job++) {
        int operation = next_operation(decoder, job);
        if (operation != MW_NONE && answer-- == 0)
            return operation;
    }
}

static void list_jobs(MwStep *step, const MwDecoder *decoder)
{
    const MwProblem *problem = decoder->problem;
    step->measure = _("Could start at");
    for (int job = 0; job < problem->n_jobs; job++) {
        int operation = next_operation(decoder, job);
        if (operation == MW_NONE)
            continue;
        MwPlacement placement = mw_decoder_try(decoder, operation, MW_NONE, 0);
        const MwChoiceOfMachine *choice = &problem->choices[placement.choice];
        MwTime left = 0;
        for (int i = operation + 1; i <= problem->jobs[job].last_operation; i++)
            left += problem->choices[mw_problem_quickest(problem, i)].duration;
        const char *time =
            mw_step_number(step, mw_problem_scale(problem, (double)choice->duration));
        const char *machine = mw_shop_machine(step->shop, choice->machine)->name;
        const char *rest = mw_step_number(step, mw_problem_scale(problem, (double)left));
        MwCandidate candidate = {
            .key = mw_shop_job(step->shop, job)->name,
            .label = mw_problem_is_last(problem, operation)
                         ? mw_step_text(step, _("%s on %s, and it is done"), time, machine)
                         : mw_step_text(step, _("%s on %s, then %s more"), time, machine, rest),
            .value = mw_problem_scale(problem, (double)placement.start),
            .job = job,
            .operation = operation,
        };
        g_array_append_val(step->candidates, candidate);
        mw_step_add_answer(step, candidate.key, TRUE);
    }
}

static void conclude(MwStep *step, MwDecoder *decoder, const MwGoal *goal)
{
    double cost = mw_decoder_finish(decoder);
    step->kind = MW_END;
    if (decoder->timetable->pins_missed_by > 0) {
        mw_step_say(step, _("In this order a step misses its pin. Go back, and try another."));
        return;
    }
    g_autofree char *text = mw_describe_number(cost);
    step->facts[MW_FACT_COST] = cost;
    if (mw_goal_sole_objective(goal) == MW_MAKESPAN)
        mw_step_say(step, _("Your schedule is complete, with a makespan of %s."), text);
    else
        mw_step_say(step, _("Your schedule costs %s."), text);
}

MwStep *mw_step_by_hand(const MwShop *shop, const MwGoal *goal, const int *picks, int n_picks,
                        GError **error)
{
    if (mw_shop_n_jobs(shop) > MW_MOST_JOBS_BY_HAND ||
        mw_shop_count_operations(shop) > MW_MOST_NODES) {
        mw_fail(error, MW_ERROR_LIMIT,
                _("By hand, a shop may have up to %d jobs and %d steps in all"),
                MW_MOST_JOBS_BY_HAND, MW_MOST_NODES);
        return NULL;
    }
    if (!mw_shop_check(shop, error))
        return NULL;
    g_autoptr(MwProblem) problem = mw_problem_new(shop);
    g_autoptr(MwDecoder) decoder = mw_decoder_new(problem, goal, MW_DECODE_PINS_IN_TURN);
    mw_decoder_begin(decoder, NULL);
    int first = 0;
    int last = MW_NONE;
    for (int i = 0; i < n_picks; i++) {
        first = operation_of_answer(decoder, picks[i]);
        last = place_pick(decoder, first);
    }

    MwStep *step = mw_step_new(problem);
    step->index = n_picks;
    step->kind = MW_PICK;
    mw_step_show_timetable(step, problem, decoder->timetable);
    for (int i = first; i <= last; i++)
        step->bars[i].is_moved = TRUE;
    mw_step_fit_horizon(step, mw_usual_horizon(problem, goal));
    list_jobs(step, decoder);
    if (step->answers->len > 0) {
        step->question = _("Which job goes next?");
        mw_step_say(step, "%s", step->question);
        mw_step_set_views(step, MW_VIEW_CANDIDATES, MW_VIEW_NONE, MW_VIEW_NONE, MW_VIEW_CANDIDATES);
    } else {
        conclude(step, decoder, goal);
    }
    step->signs = MW_SIGN(step->kind);
    return step;
}
