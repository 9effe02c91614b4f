/* Annealing on order, machines and waiting, through the decoder: slower than the other methods, but
 * it takes every rule and every goal.
 *
 * It cools in rounds that double in length, so it is good at any moment. The temperature follows a
 * falling share of accepted setbacks, which needs no knowledge of the goal's scale. */
#include "solver/algorithms/auto/methods.h"
#include "solver/search/arithmetic.h"
#include "solver/search/decoder.h"
#include "solver/search/perturb.h"

#include <glib/gi18n.h>
#include <math.h>

#define FIRST_ROUND_SWEEPS 50 /* a sweep is one step for each operation */
#define LONGEST_ROUND_SWEEPS 50000
#define TRADE_OFF_ROUND_SWEEPS 100
#define HOT_SWEEPS 4000.0 /* a round this long can afford to accept every setback at first */
#define MOST_ACCEPTED 0.4
#define FEWEST_ACCEPTED 0.02
#define COOLING 3.4 /* the share falls to e^-COOLING of its start */
#define ADJUSTMENT 0.02
#define TIE_BREAK 0.05
#define SMALL_SHOP 40

typedef struct {
    MwRun *run;
    MwGoal goal;  /* the run's, or one round's weighting of a trade-off */
    MwGoal guide; /* the same, with a little of what breaks its ties */
    MwSolution *current;
    MwSolution *trial;
    MwTimetable *timetable; /* the current solution's */
    double temperature;
} Annealing;

/* Most steps leave a maximum or a count as it is, so finishing sooner decides between them. */
static MwGoal guide_for(const MwGoal *goal, const MwProblem *problem)
{
    MwGoal guide = *goal;
    const double *weights = goal->weights;
    double job_time =
        mw_problem_scale(problem, (double)(problem->total_work + 1) / problem->n_jobs);
    if (weights[MW_EARLINESS] == 0)
        guide.weights[MW_FLOW_TIME] +=
            TIE_BREAK * (weights[MW_MAKESPAN] + weights[MW_MAX_LATENESS]) / problem->n_jobs;
    guide.weights[MW_TARDINESS] += TIE_BREAK * weights[MW_LATE_JOBS] / job_time / problem->n_jobs;
    return guide;
}

/* Offers the solution, and returns what it costs by the guide. */
static double evaluate(Annealing *annealing, MwDecoder *decoder, const MwSolution *solution)
{
    MwRun *run = annealing->run;
    double cost = mw_decode(decoder, solution);
    const double *objectives = decoder->timetable->objectives;
    run->evaluations++;
    mw_run_offer(run, mw_weigh(&run->goal, objectives), decoder->timetable);
    return cost - mw_weigh(&annealing->goal, objectives) + mw_weigh(&annealing->guide, objectives);
}

static gboolean accepts(Annealing *annealing, double setback, double wanted_share)
{
    if (setback <= 0)
        return TRUE;
    if (annealing->temperature == 0)
        annealing->temperature = setback * wanted_share;
    if (setback < mw_draw_tolerance(&annealing->run->random, annealing->temperature)) {
        annealing->temperature /= 1 + ADJUSTMENT;
        return TRUE;
    }
    annealing->temperature *= 1 + ADJUSTMENT * wanted_share / (1 - wanted_share);
    return FALSE;
}

static double plotted_cost(const Annealing *annealing)
{
    const MwRun *run = annealing->run;
    const double *objectives = annealing->timetable->objectives;
    if (annealing->timetable->pins_missed_by > 0)
        return NAN;
    return run->pareto.length > 0 ? objectives[run->pareto.items[0]]
                                  : mw_weigh(&run->goal, objectives);
}

static void keep_trial(Annealing *annealing, MwDecoder *decoder)
{
    MwSolution *solution = annealing->trial;
    annealing->trial = annealing->current;
    annealing->current = solution;
    MwTimetable *timetable = decoder->timetable;
    decoder->timetable = annealing->timetable;
    annealing->timetable = timetable;
}

/* A round that would outlast the budget cools faster, to end with it. */
static void anneal_round(Annealing *annealing, MwDecodeFlags flags, double sweeps)
{
    MwRun *run = annealing->run;
    const MwProblem *problem = run->problem;
    g_autoptr(MwDecoder) decoder = mw_decoder_new(problem, &annealing->goal, flags);
    gboolean may_wait = annealing->goal.weights[MW_EARLINESS] > 0;
    double steps = sweeps * problem->n_operations;
    double first_share = CLAMP(sweeps / HOT_SWEEPS, FEWEST_ACCEPTED, MOST_ACCEPTED);
    if (problem->n_operations <= SMALL_SHOP)
        first_share = MOST_ACCEPTED;
    double began = run->progress;

    double cost = evaluate(annealing, decoder, annealing->current);
    mw_timetable_copy(annealing->timetable, decoder->timetable, problem);
    for (gint64 step = 0; step < (gint64)steps && mw_run_next(run, plotted_cost(annealing));
         step++) {
        double by_budget = mw_run_progress_between(run, began, 1);
        double share = first_share * mw_exp(-MAX((double)step / steps, by_budget) * COOLING);
        mw_solution_copy(annealing->trial, annealing->current, problem);
        mw_perturb(annealing->trial, problem, annealing->timetable, may_wait, &run->random);
        double trial_cost = evaluate(annealing, decoder, annealing->trial);
        if (decoder->timetable->pins_missed_by > annealing->timetable->pins_missed_by)
            continue;
        if (accepts(annealing, trial_cost - cost, share)) {
            keep_trial(annealing, decoder);
            cost = trial_cost;
        }
    }
}

static void take_up(Annealing *annealing, const MwTimetable *timetable)
{
    const MwProblem *problem = annealing->run->problem;
    mw_solution_from_timetable(annealing->current, problem, timetable);
    if (annealing->goal.weights[MW_EARLINESS] == 0)
        return;
    /* The timing pass puts the other jobs back where they were. */
    for (int i = 0; i < problem->n_jobs; i++) {
        const MwProblemJob *job = &problem->jobs[i];
        if (mw_problem_has_steps(job) && timetable->end[job->last_operation] >= job->due)
            annealing->current->hold[i] = timetable->start[job->last_operation];
    }
}

/* Draws a direction along the front, with each objective counted by its size in the first plan. */
static MwGoal draw_weighting(MwRun *run, const MwTimetable *first)
{
    MwGoal goal = {0};
    for (int i = 0; i < run->pareto.length; i++) {
        MwObjective objective = run->pareto.items[i];
        double draw = mw_random_real(&run->random);
        goal.weights[objective] =
            (draw * draw * draw + 1e-4) / (1 + fabs(first->objectives[objective]));
    }
    return goal;
}

/* Filling gaps finds good schedules sooner, but with setups or waiting it cannot express them all.
 */
static MwDecodeFlags flags_for_round(const MwProblem *problem, int round)
{
    if (round % 2 == 0)
        return MW_DECODE_WAIT | MW_DECODE_FILL_GAPS;
    return MW_DECODE_WAIT | (problem->n_operations <= SMALL_SHOP ? MW_DECODE_PINS_IN_TURN : 0);
}

void mw_auto_any_shop(MwRun *run, const MwTimetable *first)
{
    const MwProblem *problem = run->problem;
    gboolean is_trade_off = run->pareto.length > 0;
    mw_run_name_method(run, is_trade_off ? _("Annealing towards one trade-off after another")
                                         : _("Annealing on order, machines and waiting"));
    g_autoptr(MwTimetable) best = mw_timetable_new(problem);
    Annealing annealing = {
        .run = run,
        .current = mw_solution_new(problem),
        .trial = mw_solution_new(problem),
        .timetable = mw_timetable_new(problem),
    };
    double sweeps = FIRST_ROUND_SWEEPS;
    for (int round = run->thread; mw_run_goes_on(run); round++) {
        annealing.goal = is_trade_off ? draw_weighting(run, first) : run->goal;
        annealing.guide = guide_for(&annealing.goal, problem);
        annealing.temperature = 0;
        mw_run_fetch_best(run, &annealing.goal, best);
        take_up(&annealing, best);
        /* A small shop may need a leap, to a place where other pins are in reach. */
        if (problem->n_operations <= SMALL_SHOP && mw_random_below(&run->random, 2))
            mw_solution_shuffle(annealing.current, problem, &run->random);
        anneal_round(&annealing, flags_for_round(problem, round), sweeps);

        double longest = is_trade_off ? TRADE_OFF_ROUND_SWEEPS : LONGEST_ROUND_SWEEPS;
        sweeps = MIN(2 * sweeps, MIN(longest, 20.0 * problem->n_operations + FIRST_ROUND_SWEEPS));
    }
    mw_solution_free(annealing.current);
    mw_solution_free(annealing.trial);
    mw_timetable_free(annealing.timetable);
}
