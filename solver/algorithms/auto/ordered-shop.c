/* One job order with due dates, setups or shifts: ever longer coolings of that order. */
#include "solver/algorithms/auto/lineup.h"
#include "solver/algorithms/auto/methods.h"
#include "solver/search/arithmetic.h"
#include "solver/search/decoder.h"

#include <glib/gi18n.h>
#include <math.h>

/* A cooling's trials, for each job. */
#define FIRST_TRIALS 50.0
#define MOST_TRIALS_PER_JOB                                                                        \
    2000.0 /* times the number of jobs, beyond which a new start is better */
#define GROWTH 5

/* In typical prices. A short cooling starts cooler. */
#define LINE_HOTTEST 1.5
#define LINE_COLDEST 0.05
#define TRIALS_FOR_LINE_HEAT 2000.0

#define SWAP_SHARE 0.3

/* The lineup picks machines greedily, so the rest of the budget goes to a method that does not. */
#define SHARE_WITH_ALTERNATIVES 0.7

typedef struct {
    MwRun *run;
    MwLineup *lineup;
    MwDecoder *decoder;
    MwSolution *solution;
    double until; /* by the run's progress */
} Annealing;

/* Most go a few places, and some across the whole order. */
static MwReordering draw_change(MwRandom *random, int n_jobs)
{
    double reach = mw_random_real(random);
    int distance = MIN((int)mw_pow(n_jobs, reach * reach), n_jobs - 1);
    int first = mw_random_below(random, n_jobs - distance);
    gboolean is_swap = mw_random_chance(random, SWAP_SHARE);
    return mw_random_below(random, 2) ? (MwReordering){first, first + distance, is_swap}
                                      : (MwReordering){first + distance, first, is_swap};
}

static void offer_if_best(Annealing *annealing)
{
    MwRun *run = annealing->run;
    if (!mw_price_beats(mw_lineup_price(annealing->lineup).goal, run->best))
        return;
    mw_lineup_store(annealing->lineup, annealing->solution);
    mw_run_offer(run, mw_decode(annealing->decoder, annealing->solution),
                 annealing->decoder->timetable);
}

/* Over this many trials for each job, or faster to end by `until`. */
static void cool(Annealing *annealing, double trials_each)
{
    MwRun *run = annealing->run;
    MwLineup *lineup = annealing->lineup;
    int n_jobs = run->problem->n_jobs;
    double hottest =
        MAX(LINE_HOTTEST * sqrt(MIN(trials_each / TRIALS_FOR_LINE_HEAT, 1)), LINE_COLDEST);
    double began = run->progress;
    for (gint64 round = 0; (double)round < trials_each && run->progress < annealing->until;
         round++) {
        double progress =
            MAX((double)round / trials_each, mw_run_progress_between(run, began, annealing->until));
        double temperature = run->gauges[MW_GAUGE_TEMPERATURE] =
            mw_lineup_typical_price(lineup) * hottest * mw_pow(LINE_COLDEST / hottest, progress);
        for (int i = 0; i < n_jobs; i++) {
            if (!mw_run_next(run, mw_lineup_price(lineup).goal))
                return;
            MwReordering change = draw_change(&run->random, n_jobs);
            run->evaluations++;
            if (mw_lineup_try(lineup, change, mw_draw_tolerance(&run->random, temperature)))
                offer_if_best(annealing);
        }
    }
}

void mw_auto_ordered_shop(MwRun *run, const MwTimetable *first)
{
    const MwProblem *problem = run->problem;
    mw_run_name_method(run, _("Annealing on the job order"));
    g_autoptr(MwLineup) lineup = mw_lineup_new(problem, &run->goal);
    g_autoptr(MwDecoder) decoder = mw_decoder_new(problem, &run->goal, MW_DECODE_APPEND);
    g_autoptr(MwSolution) solution = mw_solution_new(problem);
    double until = problem->rules & MW_RULE_ALTERNATIVES ? SHARE_WITH_ALTERNATIVES : 1;
    Annealing annealing = {run, lineup, decoder, solution, until};
    for (double trials_each = FIRST_TRIALS; mw_run_goes_on(run) && run->progress < until;) {
        double began = run->progress;
        mw_run_fetch_best(run, &run->goal, decoder->timetable);
        mw_solution_from_timetable(solution, problem, decoder->timetable);
        mw_lineup_load(lineup, solution);
        cool(&annealing, trials_each);

        /* A cooling that would leave too little for a longer one takes all that is left. */
        gboolean is_last = GROWTH * GROWTH * (run->progress - began) > until - run->progress;
        trials_each = MIN(trials_each * GROWTH * (is_last ? GROWTH : 1),
                          MOST_TRIALS_PER_JOB * problem->n_jobs);
    }
    if (mw_run_goes_on(run))
        mw_auto_any_shop(run, first);
}
