/* The makespan of permutation flow shops: ever wider beam searches, and iterated greedy from the
 * best that they find. After Ruiz and Stützle, "A simple and effective iterated greedy algorithm
 * for the permutation flowshop scheduling problem". */
#include "solver/algorithms/auto/beam.h"
#include "solver/algorithms/auto/insertion.h"
#include "solver/algorithms/auto/methods.h"
#include "solver/search/arithmetic.h"
#include "solver/search/decoder.h"

#include <glib/gi18n.h>
#include <string.h>

#define BEAM_SHARE 0.8 /* of the budget, at most */
#define CAUTION 0.02
#define JOBS_REMOVED 3
#define TEMPERATURE 0.08 /* of the mean operation time */

typedef struct {
    MwRun *run;
    const MwFlowLine *line;
    MwInsertionKernel kernel;
    void *scratch;
    MwFlowOrder *order;
    int *current;
    gint32 makespan; /* of `current` */
    MwDecoder *decoder;
    MwSolution *solution;
} Flow;

static void offer(Flow *flow, const int *jobs)
{
    mw_solution_set_job_order(flow->solution, flow->run->problem, jobs);
    mw_run_offer(flow->run, mw_decode(flow->decoder, flow->solution), flow->decoder->timetable);
}

/* The order becomes the current one. */
static void keep(Flow *flow)
{
    flow->makespan = mw_flow_order_update(flow->order);
    memcpy(flow->current, flow->order->jobs, flow->line->n_jobs * sizeof(int));
    if (mw_problem_scale(flow->run->problem, flow->makespan) < flow->run->best)
        offer(flow, flow->current);
}

static void take_up_best(Flow *flow)
{
    const MwProblem *problem = flow->run->problem;
    mw_run_fetch_best(flow->run, &flow->run->goal, flow->decoder->timetable);
    mw_solution_from_timetable(flow->solution, problem, flow->decoder->timetable);
    for (int i = 0; i < problem->n_jobs; i++)
        flow->current[i] = problem->job_of[flow->solution->sequence[i * flow->line->n_machines]];
    mw_flow_order_set(flow->order, flow->current, problem->n_jobs);
    keep(flow);
}

/* Moves jobs to their best places until a whole round shortens nothing. */
static void descend(Flow *flow)
{
    MwFlowOrder *order = flow->order;
    MwRandom *random = &flow->run->random;
    int n_batches = (order->length + MW_LANES - 1) / MW_LANES;
    int batch = mw_random_below(random, n_batches);
    gint32 makespan = mw_flow_order_update(order);
    for (int idle = 0; idle < n_batches && mw_run_goes_on(flow->run); idle++) {
        batch = (batch + 1) % n_batches;
        int first = MAX(MIN(batch * MW_LANES, order->length - MW_LANES), 0);
        MwInsertions insertions;
        flow->kernel(order, first, flow->scratch, &insertions);
        flow->run->evaluations += (guint64)MIN(order->length, MW_LANES) * (order->length - 1);
        int offset = mw_random_below(random, MW_LANES);
        int best = offset;
        for (int i = 1; i < MW_LANES; i++) {
            int lane = (offset + i) % MW_LANES;
            best = insertions.makespan[lane] < insertions.makespan[best] ? lane : best;
        }
        if (insertions.makespan[best] >= makespan)
            continue;
        idle = -1;
        mw_flow_order_insert(order, insertions.place[best],
                             mw_flow_order_remove(order, first + best));
        makespan = mw_flow_order_update(order);
    }
}

static void insert_at_best_place(Flow *flow, int job)
{
    MwFlowOrder *order = flow->order;
    mw_flow_order_update(order);
    gint32 shortest = G_MAXINT32;
    int best = 0;
    int n_tied = 0;
    for (int place = 0; place <= order->length; place++) {
        gint32 makespan =
            mw_flow_through(mw_flow_heads(order, place), mw_flow_times(flow->line, job),
                            mw_flow_tails(order, place), flow->line->n_machines);
        if (makespan > shortest)
            continue;
        n_tied = makespan < shortest ? 1 : n_tied + 1;
        shortest = makespan;
        best = mw_random_below(&flow->run->random, n_tied) == 0 ? place : best;
    }
    flow->run->evaluations += order->length + 1;
    mw_flow_order_insert(order, best, job);
}

static void iterate_greedily(Flow *flow)
{
    MwRun *run = flow->run;
    const MwProblem *problem = run->problem;
    MwFlowOrder *order = flow->order;
    int n_removed = MIN(JOBS_REMOVED, problem->n_jobs - 1);
    double temperature = TEMPERATURE * (double)problem->total_work / problem->n_operations;
    while (mw_run_next(run, mw_problem_scale(problem, flow->makespan))) {
        int removed[JOBS_REMOVED];
        for (int i = 0; i < n_removed; i++)
            removed[i] = mw_flow_order_remove(order, mw_random_below(&run->random, order->length));
        for (int i = 0; i < n_removed; i++)
            insert_at_best_place(flow, removed[i]);
        descend(flow);
        if (mw_flow_order_update(order) - flow->makespan <=
            mw_draw_tolerance(&run->random, temperature))
            keep(flow);
        else
            mw_flow_order_set(order, flow->current, problem->n_jobs);
    }
}

/* Where jobs far outnumber machines, the best order comes close to the bound, so that says more.
 * Threads differ in this, as their beams would otherwise be the same. */
static double draw_caution(const Flow *flow)
{
    double ratio = MIN((double)flow->line->n_jobs / flow->line->n_machines, 20);
    return ratio * ratio * CAUTION * mw_pow(2, 2 * mw_random_real(&flow->run->random) - 1);
}

/* The last beam is as wide as can be finished by `until`. */
static void widen_beams(Flow *flow, double until)
{
    MwRun *run = flow->run;
    int widest = mw_beam_widest(flow->line);
    for (int width = 1; mw_run_goes_on(run);) {
        double began = run->progress;
        if (mw_beam_search(run, flow->line, width, draw_caution(flow), flow->makespan,
                           flow->current)) {
            mw_flow_order_set(flow->order, flow->current, flow->line->n_jobs);
            descend(flow);
            keep(flow);
        }
        take_up_best(flow);
        double affordable = width * (until - run->progress) / MAX(run->progress - began, 1e-9);
        if (width == widest || affordable < width)
            return;
        width = (int)MIN(affordable > 6.0 * width ? 2.5 * width : affordable, widest);
    }
}

void mw_auto_flow_shop(MwRun *run, const MwFlowLine *line)
{
    mw_run_name_method(run, _("Beam search and iterated greedy on the job order"));
    g_autoptr(MwFlowOrder) order = mw_flow_order_new(line);
    g_autoptr(MwDecoder) decoder = mw_decoder_new(run->problem, &run->goal, MW_DECODE_APPEND);
    g_autoptr(MwSolution) solution = mw_solution_new(run->problem);
    g_autofree int *current = g_new(int, line->n_jobs);
    MwInsertionKernel vector_kernel = mw_insertion_vector_kernel();
    Flow flow = {
        .run = run,
        .line = line,
        .kernel = vector_kernel ? vector_kernel : mw_insert_portably,
        .scratch = mw_insertion_scratch_new(line),
        .order = order,
        .current = current,
        .decoder = decoder,
        .solution = solution,
    };
    take_up_best(&flow);
    widen_beams(&flow, BEAM_SHARE);
    iterate_greedily(&flow);
    g_aligned_free(flow.scratch);
}
