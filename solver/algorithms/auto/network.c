#include "solver/algorithms/auto/network.h"

#include <assert.h>
#include <string.h>

/* Each operation that moves touches itself, its job's next step and a follower, both ways. */
#define MOST_TOUCHED (6 * MW_LONGEST_RUN + 1)

typedef struct {
    int operation;
    int choice;
    int after;
} Origin;

typedef struct {
    int operation;
    MwNode node;
} OldNode;

typedef struct {
    int operation;
    MwTime end;
    MwTime worked;
} OldTimes;

typedef struct MwTrial {
    MwAccount account; /* before the trial */
    Origin origins[MW_LONGEST_RUN];
    int n_out;
    int n_in;
    OldNode touched[MOST_TOUCHED];
    int n_touched;
    OldTimes *changed;
    int n_changed;
    int held_job;
    MwTime old_hold;
    guint64 *pending; /* a bit for each place in the order */
    float *forecast;  /* by pending operation: what its change is expected to cost */
} Trial;

MwNetwork *mw_network_new(const MwProblem *problem, const MwGoal *goal)
{
    int n_operations = problem->n_operations;
    MwNetwork *network = g_new0(MwNetwork, 1);
    network->problem = problem;
    mw_tariff_init(&network->tariff, problem, goal);
    network->graph = mw_graph_new(problem);
    network->graph->rank[n_operations] = network->graph->order[n_operations] = n_operations;
    network->nodes = g_new0(MwNode, n_operations + 1 + problem->n_jobs);
    network->pressure = g_new0(MwPressure, n_operations + 1);
    network->hold = g_new0(MwTime, problem->n_jobs);
    for (int operation = 0; operation < n_operations; operation++) {
        network->nodes[operation].ended_job =
            mw_problem_is_last(problem, operation) ? problem->job_of[operation] : MW_NONE;
        network->nodes[operation].is_pinned = problem->pin[operation] != MW_NO_TIME;
    }
    for (int job = 0; job < problem->n_jobs; job++) {
        MwNode *release = &network->nodes[n_operations + 1 + job];
        release->end = release->worked = problem->jobs[job].release;
    }
    network->trial = g_new0(Trial, 1);
    network->trial->changed = g_new(OldTimes, n_operations);
    network->trial->held_job = MW_NONE;
    network->trial->pending = g_new0(guint64, n_operations / 64 + 1);
    network->trial->forecast = g_new0(float, n_operations + 1);
    return network;
}

void mw_network_free(MwNetwork *network)
{
    g_free(network->trial->changed);
    g_free(network->trial->pending);
    g_free(network->trial->forecast);
    g_free(network->trial);
    mw_tariff_clear(&network->tariff);
    mw_graph_free(network->graph);
    g_free(network->nodes);
    g_free(network->pressure);
    g_free(network->hold);
    g_free(network);
}

/* Sets all that follows from the operation's machine and its neighbours', short of its times. */
static void describe(MwNetwork *network, int operation)
{
    const MwProblem *problem = network->problem;
    const MwGraph *graph = network->graph;
    const MwChoiceOfMachine *choice = &problem->choices[graph->choice[operation]];
    const MwProblemMachine *machine = &problem->machines[choice->machine];
    MwArcs previous = graph->previous[operation];
    MwNode *node = &network->nodes[operation];
    node->duration = choice->duration;
    node->timeline = choice->duration > 0 ? machine->timeline : NULL;
    node->setup = choice->duration > 0
                      ? mw_problem_setup(machine, mw_network_family(network, previous.machine),
                                         choice->family)
                      : 0;
    if (problem->n_cells > 1 && previous.job < graph->none) {
        int from = graph->machine[previous.job];
        node->is_move = mw_problem_is_move(problem, from, choice->machine);
        node->transfer = mw_problem_transfer(problem, mw_problem_job_of(problem, operation), from,
                                             choice->machine);
    }
    if (node->is_pinned)
        node->floor = mw_timeline_worked(node->timeline, problem->pin[operation]) + node->duration;
    else if (node->ended_job != MW_NONE)
        node->floor = mw_timeline_worked(node->timeline, network->hold[node->ended_job]);
}

static inline MwTime earliest_worked(const MwNode *nodes, const MwNode *node, MwArcs previous)
{
    MwTime by_job = mw_timeline_worked(node->timeline, nodes[previous.job].end + node->transfer);
    MwTime by_machine = nodes[previous.machine].worked + node->setup;
    MwTime worked = MAX(by_job, by_machine) + node->duration;
    return MAX(worked, node->floor);
}

static inline void set_times(MwNode *node, MwTime worked)
{
    node->worked = worked;
    node->end = mw_timeline_end(node->timeline, worked);
}

static inline void add_price(MwPrice *sum, MwPrice price, double sign)
{
    sum->goal += sign * price.goal;
    sum->guide += sign * price.guide;
}

static inline MwPrice price_of_node(const MwTariff *tariff, const MwNode *node)
{
    MwPrice price =
        mw_tariff_price_step(tariff, node->duration, node->setup, node->transfer, node->is_move);
    if (node->ended_job != MW_NONE)
        add_price(&price, mw_tariff_price_end(tariff, node->ended_job, node->end), 1);
    return price;
}

static void find_maxima(MwNetwork *network)
{
    const MwGraph *graph = network->graph;
    MwTime makespan = 0;
    MwTime max_lateness = G_MININT64 / 2;
    for (int i = 0; i < graph->n_last_steps; i++) {
        const MwNode *node = &network->nodes[graph->last_steps[i]];
        makespan = MAX(makespan, node->end);
        max_lateness = MAX(max_lateness, node->end - network->tariff.jobs[node->ended_job].due);
    }
    network->account.makespan = makespan;
    network->account.max_lateness = max_lateness;
}

void mw_network_aim(MwNetwork *network, MwTime makespan, MwTime max_lateness)
{
    mw_tariff_aim(&network->tariff, makespan, max_lateness);
    MwPrice sums = {0};
    for (int operation = 0; operation < network->graph->none; operation++)
        add_price(&sums, price_of_node(&network->tariff, &network->nodes[operation]), 1);
    network->account.sums = sums;
    network->trial->account = network->account;
}

gboolean mw_network_load(MwNetwork *network, const MwSolution *solution)
{
    MwGraph *graph = network->graph;
    mw_graph_load(graph, solution->sequence, solution->choice);
    memcpy(network->hold, solution->hold, network->problem->n_jobs * sizeof(MwTime));
    for (int i = 0; i < graph->none; i++) {
        int operation = graph->order[i];
        MwNode *node = &network->nodes[operation];
        describe(network, operation);
        set_times(node, earliest_worked(network->nodes, node, graph->previous[operation]));
        if (node->is_pinned && node->worked > node->floor)
            return FALSE;
    }
    find_maxima(network);
    mw_network_aim(network, network->account.makespan, network->account.max_lateness);
    return TRUE;
}

MwPrice mw_network_price(const MwNetwork *network)
{
    return mw_tariff_price_account(&network->tariff, &network->account);
}

/* Notes an operation whose neighbours change, once. Its price leaves the account until it settles.
 */
static void touch(MwNetwork *network, int operation)
{
    Trial *trial = network->trial;
    if (operation == network->graph->none)
        return;
    for (int i = 0; i < trial->n_touched; i++) {
        if (trial->touched[i].operation == operation)
            return;
    }
    trial->touched[trial->n_touched++] = (OldNode){operation, network->nodes[operation]};
    add_price(&network->account.sums, price_of_node(&network->tariff, &network->nodes[operation]),
              -1);
}

void mw_network_take_out(MwNetwork *network, int operation)
{
    MwGraph *graph = network->graph;
    Trial *trial = network->trial;
    trial->origins[trial->n_out++] =
        (Origin){operation, graph->choice[operation], graph->previous[operation].machine};
    touch(network, operation);
    touch(network, graph->next[operation].job);
    touch(network, graph->next[operation].machine);
    mw_graph_take_out(graph, operation);
}

void mw_network_put_in(MwNetwork *network, int operation, int choice, int after)
{
    MwGraph *graph = network->graph;
    assert(operation == network->trial->origins[network->trial->n_in].operation);
    network->trial->n_in++;
    mw_graph_put_in(graph, operation, choice, after);
    touch(network, graph->next[operation].machine);
    describe(network, operation);
    MwNode *node = &network->nodes[operation];
    set_times(node, earliest_worked(network->nodes, node, graph->previous[operation]));
}

void mw_network_hold(MwNetwork *network, int job, MwTime until)
{
    network->trial->held_job = job;
    network->trial->old_hold = network->hold[job];
    network->hold[job] = until;
    touch(network, network->problem->jobs[job].last_operation);
}

static void end_trial(MwNetwork *network)
{
    Trial *trial = network->trial;
    network->effort += trial->n_changed + trial->n_touched;
    trial->n_out = trial->n_in = trial->n_touched = trial->n_changed = 0;
    trial->held_job = MW_NONE;
    trial->account = network->account;
}

void mw_network_undo(MwNetwork *network)
{
    Trial *trial = network->trial;
    for (const OldTimes *old = trial->changed; old < trial->changed + trial->n_changed; old++) {
        network->nodes[old->operation].end = old->end;
        network->nodes[old->operation].worked = old->worked;
    }
    for (int i = 0; i < trial->n_touched; i++)
        network->nodes[trial->touched[i].operation] = trial->touched[i].node;
    for (int i = 0; i < trial->n_in; i++)
        mw_graph_take_out(network->graph, trial->origins[i].operation);
    for (int i = trial->n_out - 1; i >= 0; i--) {
        Origin origin = trial->origins[i];
        mw_graph_put_in(network->graph, origin.operation, origin.choice, origin.after);
    }
    if (trial->held_job != MW_NONE)
        network->hold[trial->held_job] = trial->old_hold;
    network->account = trial->account;
    end_trial(network);
}

/* The places in the order between which a trial's changes are spreading. */
typedef struct {
    int first;
    int last_touched;
    double forecast; /* of all that is pending */
} Wave;

/* `none` has the place just past the order's end, where nothing looks. */
static inline void schedule(const MwNetwork *network, Wave *wave, int operation, float forecast)
{
    int place = network->graph->rank[operation];
    network->trial->pending[place / 64] |= (guint64)1 << (place % 64);
    network->trial->forecast[operation] += forecast;
    wave->forecast += forecast;
}

static Wave start_wave(MwNetwork *network)
{
    const MwGraph *graph = network->graph;
    Trial *trial = network->trial;
    Wave wave = {.first = graph->none};
    for (int i = 0; i < trial->n_touched; i++) {
        int operation = trial->touched[i].operation;
        describe(network, operation);
        add_price(&network->account.sums,
                  price_of_node(&network->tariff, &network->nodes[operation]), 1);
        schedule(network, &wave, operation, 0);
        wave.first = MIN(wave.first, graph->rank[operation]);
        wave.last_touched = MAX(wave.last_touched, graph->rank[operation]);
    }
    return wave;
}

static inline void retime(MwNetwork *network, Wave *wave, int operation)
{
    Trial *trial = network->trial;
    MwNode *node = &network->nodes[operation];
    MwTime worked = earliest_worked(network->nodes, node, network->graph->previous[operation]);
    if (worked == node->worked)
        return;
    MwTime old_end = node->end;
    float change = (float)(worked - node->worked);
    trial->changed[trial->n_changed++] = (OldTimes){operation, old_end, node->worked};
    set_times(node, worked);

    MwArcs next = network->graph->next[operation];
    schedule(network, wave, next.job, network->pressure[next.job].by_job * change);
    schedule(network, wave, next.machine, network->pressure[next.machine].by_machine * change);
    if (node->ended_job != MW_NONE) {
        MwPrice *sums = &network->account.sums;
        add_price(sums, mw_tariff_price_end(&network->tariff, node->ended_job, old_end), -1);
        add_price(sums, mw_tariff_price_end(&network->tariff, node->ended_job, node->end), 1);
    }
}

/* Returns FALSE if a pin is missed or the guide's sums look like passing the limit. Either way
 * nothing is left pending. */
static gboolean spread(MwNetwork *network, double limit)
{
    const MwGraph *graph = network->graph;
    Trial *trial = network->trial;
    Wave wave = start_wave(network);
    gboolean is_hopeful = TRUE;
    int last_word = graph->none / 64;
    for (int word = wave.first / 64; word <= last_word; word++) {
        while (trial->pending[word] != 0) {
            int place = word * 64 + __builtin_ctzll(trial->pending[word]);
            trial->pending[word] &= trial->pending[word] - 1;
            int operation = graph->order[place];
            wave.forecast -= trial->forecast[operation];
            trial->forecast[operation] = 0;
            if (!is_hopeful || place == graph->none)
                continue;
            retime(network, &wave, operation);
            const MwNode *node = &network->nodes[operation];
            is_hopeful =
                !(node->is_pinned && node->worked > node->floor) &&
                (place < wave.last_touched || network->account.sums.guide + wave.forecast <= limit);
        }
    }
    return is_hopeful;
}

G_GNUC_UNUSED static gboolean is_up_to_date(const MwNetwork *network)
{
    const MwGraph *graph = network->graph;
    for (int operation = 0; operation < graph->none; operation++) {
        const MwNode *node = &network->nodes[operation];
        if (node->worked != earliest_worked(network->nodes, node, graph->previous[operation]))
            return FALSE;
    }
    return TRUE;
}

gboolean mw_network_settle(MwNetwork *network, double tolerance)
{
    const MwTariff *tariff = &network->tariff;
    const MwAccount *before = &network->trial->account;
    gboolean is_kept = spread(network, before->sums.guide + tolerance);
    if (is_kept && mw_tariff_has_maximum(tariff))
        find_maxima(network);
    if (!is_kept || mw_network_price(network).guide >
                        mw_tariff_price_account(tariff, before).guide + tolerance) {
        mw_network_undo(network);
        return FALSE;
    }
    end_trial(network);
    assert(is_up_to_date(network));
    return TRUE;
}

const MwTimetable *mw_network_timetable(MwNetwork *network)
{
    const MwProblem *problem = network->problem;
    MwTimetable *timetable = network->graph->timetable;
    MwTime setups = 0;
    for (int operation = 0; operation < problem->n_operations; operation++) {
        const MwNode *node = &network->nodes[operation];
        timetable->choice[operation] = network->graph->choice[operation];
        timetable->start[operation] = mw_node_start(node);
        timetable->end[operation] = node->end;
        setups += node->setup;
    }
    mw_score_ends(problem, timetable->end, timetable->objectives);
    mw_timetable_score_moves(timetable, problem);
    timetable->objectives[MW_SETUP_TIME] = mw_problem_scale(problem, (double)setups);
    return timetable;
}
