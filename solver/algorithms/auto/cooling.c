#include "solver/algorithms/auto/cooling.h"

#include "solver/algorithms/auto/pressure.h"
#include "solver/algorithms/auto/relocation.h"
#include "solver/search/arithmetic.h"

#include <math.h>
#include <string.h>

/* The heat falls slowly to COOL, where little moves any more, and then quickly to FROZEN. */
#define COOL 0.15
#define FROZEN 0.005
#define SLOW_SHARE 0.9

/* How many trials start at a critical operation. A small shop has time to stir the others too. */
#define LEAST_AIMED 0.5
#define MOST_AIMED 0.92
#define STIRRED_OPERATIONS 50.0

/* How many are of each kind. */
#define RUN_SHARE 0.5
#define HOLD_SHARE 0.2

/* The effort between two surveys of the pressure, in passes over the shop. */
#define SURVEY_INTERVAL 10

/* In a shop larger than this, new bests are noted once for each pass's worth of effort. */
#define QUICKLY_COPIED 200

struct MwCooler {
    MwRun *run;
    MwNetwork *network;
    MwRelocator *relocator;
    int *critical;
    int n_critical;
    double aimed_share;
    MwSolution *best;
    MwAccount best_account;
    double best_cost;
    guint64 next_note; /* by the network's effort */
};

MwCooler *mw_cooler_new(MwRun *run, MwNetwork *network)
{
    MwCooler *cooler = g_new(MwCooler, 1);
    *cooler = (MwCooler){
        .run = run,
        .network = network,
        .relocator = mw_relocator_new(network, &run->random),
        .critical = g_new(int, run->problem->n_operations),
        .aimed_share =
            CLAMP(1 - STIRRED_OPERATIONS / run->problem->n_operations, LEAST_AIMED, MOST_AIMED),
        .best = mw_solution_new(run->problem),
    };
    return cooler;
}

void mw_cooler_free(MwCooler *cooler)
{
    mw_relocator_free(cooler->relocator);
    g_free(cooler->critical);
    mw_solution_free(cooler->best);
    g_free(cooler);
}

static void note_if_best(MwCooler *cooler)
{
    MwNetwork *network = cooler->network;
    const MwGraph *graph = network->graph;
    MwRun *run = cooler->run;
    double cost = mw_network_price(network).goal;
    if (!mw_price_beats(cost, cooler->best_cost))
        return;
    cooler->best_cost = cost;
    cooler->best_account = network->account;
    cooler->next_note = network->effort + (graph->none > QUICKLY_COPIED ? graph->none : 0);
    memcpy(cooler->best->sequence, graph->order, graph->none * sizeof(int));
    memcpy(cooler->best->choice, graph->choice, graph->none * sizeof(int));
    memcpy(cooler->best->hold, network->hold, run->problem->n_jobs * sizeof(MwTime));
    if (cost < run->best) {
        const MwTimetable *timetable = mw_network_timetable(network);
        mw_run_offer(run, mw_weigh(&run->goal, timetable->objectives), timetable);
    }
}

static gboolean begin_trial(MwCooler *cooler)
{
    MwRun *run = cooler->run;
    MwRandom *random = &run->random;
    int operation = cooler->n_critical > 0 && mw_random_chance(random, cooler->aimed_share)
                        ? cooler->critical[mw_random_below(random, cooler->n_critical)]
                        : mw_random_below(random, run->problem->n_operations);
    if (run->goal.weights[MW_EARLINESS] > 0 && mw_random_chance(random, HOLD_SHARE))
        return mw_relocate_hold(cooler->relocator, operation);
    if (mw_random_chance(random, RUN_SHARE))
        return mw_relocate_run(cooler->relocator, operation);
    return mw_relocate_operation(cooler->relocator, operation);
}

static double heat_at(double progress, double first)
{
    double cool = MIN(COOL, first);
    if (progress < SLOW_SHARE)
        return first * mw_pow(cool / first, progress / SLOW_SHARE);
    return cool * mw_pow(FROZEN / COOL, (progress - SLOW_SHARE) / (1 - SLOW_SHARE));
}

/* A job that waited on purpose goes on doing so. */
static void load(MwCooler *cooler, const MwTimetable *timetable)
{
    const MwProblem *problem = cooler->run->problem;
    mw_solution_from_timetable(cooler->best, problem, timetable);
    for (int i = 0; i < problem->n_jobs; i++) {
        const MwProblemJob *job = &problem->jobs[i];
        if (cooler->network->tariff.jobs[i].early > 0 && mw_problem_has_steps(job))
            cooler->best->hold[i] = CLAMP(job->due, 0, timetable->end[job->last_operation]);
    }
    mw_network_load(cooler->network, cooler->best);
    cooler->best_cost = INFINITY;
    note_if_best(cooler);
}

void mw_cooler_anneal(MwCooler *cooler, const MwTimetable *start, double heat, double trials)
{
    MwRun *run = cooler->run;
    MwNetwork *network = cooler->network;
    double scale = network->tariff.time_price * network->tariff.typical_time;
    double began = run->progress;
    double temperature = 0;
    guint64 next_survey = 0;
    load(cooler, start);
    for (gint64 i = 0; (double)i < trials && mw_run_next(run, mw_network_price(network).goal);
         i++) {
        if (++network->effort >= next_survey) {
            double progress = MAX((double)i / trials, mw_run_progress_between(run, began, 1));
            temperature = run->gauges[MW_GAUGE_TEMPERATURE] = scale * heat_at(progress, heat);
            mw_network_aim(network, cooler->best_account.makespan,
                           cooler->best_account.max_lateness);
            cooler->n_critical = mw_survey_pressure(network, cooler->critical);
            next_survey = network->effort + (guint64)SURVEY_INTERVAL * run->problem->n_operations;
        }
        if (!begin_trial(cooler))
            continue;
        run->evaluations++;
        if (mw_network_settle(network, mw_draw_tolerance(&run->random, temperature)) &&
            network->effort >= cooler->next_note)
            note_if_best(cooler);
    }
    note_if_best(cooler);
    mw_network_load(network, cooler->best);
}
