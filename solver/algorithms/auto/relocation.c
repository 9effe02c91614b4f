#include "solver/algorithms/auto/relocation.h"

#include "solver/search/arithmetic.h"

#include <math.h>

#define ONE_FURTHER 0.5
#define PLACES_PER_MACHINE 16

/* How often a run is sent later, and how often it stops short of the job's end. */
#define DELAY_SHARE 0.7
#define PART_SHARE 0.5

/* In typical operations. */
#define SHORTEST_DELAY 0.5
#define LONGEST_DELAY 20.0

/* Prices while a run is put back, as shares of the typical price of time: for ending later, for
 * pushing another operation, and for taking up a machine. */
#define LEAST_URGENCY 0.02
#define MOST_URGENCY 2.0
#define PUSH_PRICE 0.03
#define WORK_PRICE 0.15

/* What keeps the steps of one job from closing a cycle as they are put back. A path from one
 * operation to another means that the first ends before the second starts. So no step may go before
 * what ends by the time one of their predecessors starts, or after what starts once their next
 * step has ended. */
typedef struct {
    int first;
    int last;
    int predecessors[MW_LONGEST_RUN + 1];
    int n_predecessors;
    MwTime latest_start;
    int next_step;
} Fence;

typedef struct {
    double price;
    int choice;
    int after;
} Place;

MwRelocator *mw_relocator_new(MwNetwork *network, MwRandom *random)
{
    const MwProblem *problem = network->problem;
    MwRelocator *relocator = g_new(MwRelocator, 1);
    *relocator =
        (MwRelocator){network, random, g_new0(int, problem->first_choice[problem->n_operations])};
    return relocator;
}

void mw_relocator_free(MwRelocator *relocator)
{
    g_free(relocator->near);
    g_free(relocator);
}

static inline gboolean is_within(const Fence *fence, int operation)
{
    return operation >= fence->first && operation <= fence->last;
}

static inline void add_predecessor(Fence *fence, const MwNetwork *network, int operation)
{
    if (operation >= network->graph->none || is_within(fence, operation))
        return;
    fence->predecessors[fence->n_predecessors++] = operation;
    fence->latest_start = MAX(fence->latest_start, mw_node_start(&network->nodes[operation]));
}

static inline void raise_fence(Fence *fence, const MwNetwork *network, int first, int last)
{
    fence->first = first;
    fence->last = last;
    fence->n_predecessors = 0;
    fence->latest_start = 0;
    fence->next_step = network->graph->next[last].job;
    add_predecessor(fence, network, network->graph->previous[first].job);
}

static inline gboolean may_go_before(const Fence *fence, const MwNetwork *network, int operation)
{
    if (operation == network->graph->none)
        return TRUE;
    for (int i = 0; i < fence->n_predecessors; i++) {
        if (fence->predecessors[i] == operation)
            return FALSE;
    }
    return network->nodes[operation].end > fence->latest_start && !is_within(fence, operation);
}

static inline gboolean may_go_after(const Fence *fence, const MwNetwork *network, int operation)
{
    int none = network->graph->none;
    if (fence->next_step == none || operation == none || is_within(fence, operation))
        return TRUE;
    return operation != fence->next_step &&
           mw_node_start(&network->nodes[operation]) < network->nodes[fence->next_step].end;
}

/* The last operation on the choice's machine that ends by this time, or `none`. */
static int last_ending_by(MwRelocator *relocator, const Fence *fence, int choice, MwTime time)
{
    const MwGraph *graph = relocator->network->graph;
    const MwNode *nodes = relocator->network->nodes;
    int machine = graph->problem->choices[choice].machine;
    int found = relocator->near[choice];
    if (graph->machine[found] != machine || graph->duration[found] == 0 || is_within(fence, found))
        found = graph->none;
    while (nodes[found].end > time)
        found = graph->previous[found].machine;
    for (int next = mw_graph_follower(graph, machine, found);
         next != graph->none && nodes[next].end <= time; next = graph->next[next].machine)
        found = next;
    relocator->near[choice] = found;
    return found;
}

/* Goes a few places from `after`, as far as the fence allows and as is of use. */
static int wander(MwRelocator *relocator, const Fence *fence, int machine, int after, int steps)
{
    const MwNetwork *network = relocator->network;
    const MwGraph *graph = network->graph;
    for (; steps < 0 && after != graph->none && may_go_before(fence, network, after); steps++)
        after = graph->previous[after].machine;
    for (; steps > 0; steps--) {
        int next = mw_graph_follower(graph, machine, after);
        next = next == fence->first ? graph->next[next].machine : next;
        if (next == graph->none || !may_go_after(fence, network, next))
            break;
        after = next;
    }
    return after;
}

gboolean mw_relocate_operation(MwRelocator *relocator, int operation)
{
    MwNetwork *network = relocator->network;
    const MwProblem *problem = network->problem;
    const MwGraph *graph = network->graph;
    MwRandom *random = relocator->random;
    int choice = problem->first_choice[operation] +
                 mw_random_below(random, mw_problem_n_choices(problem, operation));
    gboolean stays = choice == graph->choice[operation];
    int old_after = graph->previous[operation].machine;
    int after = graph->none;
    if (problem->choices[choice].duration > 0) {
        Fence fence;
        raise_fence(&fence, network, operation, operation);
        const MwNode *node = &network->nodes[operation];
        after = stays ? old_after
                      : last_ending_by(relocator, &fence, choice, node->end - node->duration / 2);
        int steps = stays;
        while (mw_random_chance(random, ONE_FURTHER))
            steps++;
        int machine = problem->choices[choice].machine;
        int direction = mw_random_below(random, 2) ? 1 : -1;
        int start = after;
        after = wander(relocator, &fence, machine, start, direction * steps);
        if (stays && after == old_after)
            after = wander(relocator, &fence, machine, start, -direction * steps);
    }
    if (stays && after == old_after)
        return FALSE;
    mw_network_take_out(network, operation);
    mw_network_put_in(network, operation, choice, after);
    return TRUE;
}

/* Of going between `after` and its follower, for an operation that can start at `earliest` by the
 * machine's clock. `end` is set to when it would end. */
static double price_of_place(const MwNetwork *network, const MwChoiceOfMachine *choice, int after,
                             MwTime earliest, MwTime *end)
{
    const MwProblemMachine *machine = &network->problem->machines[choice->machine];
    const MwTariff *tariff = &network->tariff;
    int family_before = mw_network_family(network, after);
    MwTime setups = mw_problem_setup(machine, family_before, choice->family);
    MwTime worked = MAX(earliest, network->nodes[after].worked + setups) + choice->duration;
    *end = mw_timeline_end(machine->timeline, worked);

    double harm = 0;
    int before = mw_graph_follower(network->graph, choice->machine, after);
    if (before != network->graph->none) {
        const MwNode *node = &network->nodes[before];
        const MwPressure *pressure = &network->pressure[before];
        int family_after = mw_network_family(network, before);
        MwTime setup = mw_problem_setup(machine, choice->family, family_after);
        MwTime pushed = worked + setup + node->duration;
        MwTime excess = pushed - MAX(pressure->latest, node->worked);
        harm = pressure->rate * (double)MAX(excess, 0) +
               PUSH_PRICE * tariff->time_price * (double)MAX(pushed - node->worked, 0);
        setups += setup - mw_problem_setup(machine, family_before, family_after);
    }
    return harm + tariff->setup * (double)setups +
           WORK_PRICE * tariff->time_price * (double)(setups + choice->duration);
}

static void try_machine(MwRelocator *relocator, const Fence *fence, int operation, int index,
                        MwTime not_before, double urgency, Place *best)
{
    const MwNetwork *network = relocator->network;
    const MwProblem *problem = network->problem;
    const MwGraph *graph = network->graph;
    const MwChoiceOfMachine *choice = &problem->choices[index];
    int previous = graph->previous[operation].job;
    MwTime arrival = network->nodes[previous].end;
    if (previous < graph->none)
        arrival += mw_problem_transfer(problem, mw_problem_job_of(problem, operation),
                                       graph->machine[previous], choice->machine);
    arrival = MAX(arrival, not_before);
    if (choice->duration == 0) {
        if (urgency * (double)arrival < best->price)
            *best = (Place){urgency * (double)arrival, index, graph->none};
        return;
    }
    MwTime earliest = mw_timeline_worked(problem->machines[choice->machine].timeline, arrival);
    int after = last_ending_by(relocator, fence, index, arrival);
    for (int i = 0; i < PLACES_PER_MACHINE && may_go_after(fence, network, after); i++) {
        int before = mw_graph_follower(graph, choice->machine, after);
        if (may_go_before(fence, network, before)) {
            MwTime end;
            double price = price_of_place(network, choice, after, earliest, &end);
            price += urgency * (double)end;
            if (price < best->price)
                *best = (Place){price, index, after};
        }
        if (before == graph->none || urgency * (double)network->nodes[before].end > best->price)
            return;
        after = before;
    }
}

static double draw_magnitude(MwRandom *random, double least, double most)
{
    return least * mw_pow(most / least, mw_random_real(random));
}

gboolean mw_relocate_run(MwRelocator *relocator, int operation)
{
    MwNetwork *network = relocator->network;
    const MwProblem *problem = network->problem;
    const MwTariff *tariff = &network->tariff;
    const MwProblemJob *job = mw_problem_job_of(problem, operation);
    MwRandom *random = relocator->random;
    gboolean delays = mw_random_chance(random, DELAY_SHARE);
    int lowest = MAX(job->first_operation, operation - MW_LONGEST_RUN / 2);
    int first = delays ? operation : mw_random_between(random, lowest, operation);
    int last = MIN(job->last_operation, first + MW_LONGEST_RUN - 1);
    if (mw_random_chance(random, PART_SHARE))
        last = mw_random_between(random, operation, last);
    double urgency = tariff->time_price * draw_magnitude(random, LEAST_URGENCY, MOST_URGENCY);
    MwTime not_before = 0;
    if (delays)
        not_before =
            mw_node_start(&network->nodes[first]) +
            (MwTime)(tariff->typical_time * draw_magnitude(random, SHORTEST_DELAY, LONGEST_DELAY));

    Fence fence;
    raise_fence(&fence, network, first, last);
    for (int step = first; step <= last; step++)
        mw_network_take_out(network, step);
    for (int step = first; step <= last; step++) {
        Place best = {INFINITY, MW_NONE};
        for (int choice = problem->first_choice[step]; choice < problem->first_choice[step + 1];
             choice++)
            try_machine(relocator, &fence, step, choice, MAX(not_before, problem->pin[step]),
                        urgency, &best);
        if (best.choice == MW_NONE) {
            mw_network_undo(network);
            return FALSE;
        }
        add_predecessor(&fence, network, best.after);
        mw_network_put_in(network, step, best.choice, best.after);
    }
    return TRUE;
}

gboolean mw_relocate_hold(MwRelocator *relocator, int operation)
{
    MwNetwork *network = relocator->network;
    MwRandom *random = relocator->random;
    int job = network->problem->job_of[operation];
    const MwJobTariff *terms = &network->tariff.jobs[job];
    if (terms->early == 0)
        return FALSE;
    MwTime end = network->nodes[network->problem->jobs[job].last_operation].end;
    MwTime change = (MwTime)draw_magnitude(random, 1, 4 * network->tariff.typical_time + 1);
    MwTime until = end + (mw_random_below(random, 2) ? change : -change);
    until = mw_random_below(random, 4) == 0 ? terms->due : CLAMP(until, 0, MAX(terms->due, 0));
    mw_network_hold(network, job, MAX(until, 0));
    return TRUE;
}
