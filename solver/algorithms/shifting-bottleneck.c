/* The shifting bottleneck procedure of Adams, Balas and Zawack. Machines get their order one at a
 * time, always the one that would delay the shop most even if it were the only one left. */
#include "solver/algorithms/algorithms.h"
#include "solver/search/decision.h"
#include "solver/search/graph.h"
#include "solver/search/parts/one-machine.h"

#include <glib/gi18n.h>

enum {
    ROUNDS,
    MOST_NODES,
    N_PARAMETERS
};

static const MwParameter parameters[N_PARAMETERS] = {
    [ROUNDS] = {"rounds", N_("Rounds"),
                N_("How often, at most, the machines that have an order are each ordered anew "
                   "after another has joined them"),
                MW_PARAMETER_INTEGER, 3, 0, 1000},
    [MOST_NODES] = {"most_nodes", N_("Most nodes"),
                    N_("How far it searches for one machine’s best order; with 1, it takes the "
                       "step with the longest tail first"),
                    MW_PARAMETER_INTEGER, 1000, 1, 10000},
};

typedef struct {
    MwRun *run;
    MwNode *nodes;
    int *order;    /* topological */
    int *first_on; /* by machine: where its list begins */
    int *machines; /* those that have an order come first */
    int n_ordered;
    MwTime makespan;
    MwOneMachine *single;
} Shop;

static Shop new_shop(MwRun *run)
{
    const MwProblem *problem = run->problem;
    Shop shop = {
        .run = run,
        .nodes = g_new0(MwNode, problem->n_operations),
        .order = g_new0(int, problem->n_operations),
        .first_on = g_new(int, problem->n_machines),
        .machines = g_new(int, problem->n_machines),
        .single = mw_one_machine_new(run, problem->n_operations),
    };
    for (int machine = 0; machine < problem->n_machines; machine++) {
        shop.first_on[machine] = MW_NONE;
        shop.machines[machine] = machine;
    }
    for (int operation = problem->n_operations - 1; operation >= 0; operation--) {
        const MwChoiceOfMachine *step = &problem->choices[problem->first_choice[operation]];
        shop.nodes[operation] = (MwNode){step->duration, .follower = MW_NONE,
                                         .same_machine = shop.first_on[step->machine]};
        if (step->duration > 0)
            shop.first_on[step->machine] = operation;
    }
    return shop;
}

static void clear_shop(Shop *shop)
{
    g_free(shop->nodes);
    g_free(shop->order);
    g_free(shop->first_on);
    g_free(shop->machines);
    mw_one_machine_free(shop->single);
}

static int successor(const Shop *shop, int operation, gboolean by_job)
{
    if (!by_job)
        return shop->nodes[operation].follower;
    return mw_problem_is_last(shop->run->problem, operation) ? MW_NONE : operation + 1;
}

/* Sets the order and the heads. Returns FALSE if the graph has a cycle. */
static gboolean find_heads(Shop *shop)
{
    const MwProblem *problem = shop->run->problem;
    MwNode *nodes = shop->nodes;
    for (int i = 0; i < problem->n_operations; i++) {
        nodes[i].head = mw_problem_job_of(problem, i)->release;
        nodes[i].n_before = !mw_problem_is_first(problem, i);
    }
    for (int i = 0; i < problem->n_operations; i++) {
        if (nodes[i].follower != MW_NONE)
            nodes[nodes[i].follower].n_before++;
    }
    int length = 0;
    for (int i = 0; i < problem->n_operations; i++) {
        if (nodes[i].n_before == 0)
            shop->order[length++] = i;
    }
    for (int i = 0; i < length; i++) {
        const MwNode *node = &nodes[shop->order[i]];
        for (int by_job = 0; by_job < 2; by_job++) {
            int next = successor(shop, shop->order[i], by_job);
            if (next == MW_NONE)
                continue;
            nodes[next].head = MAX(nodes[next].head, node->head + node->duration);
            if (--nodes[next].n_before == 0)
                shop->order[length++] = next;
        }
    }
    return length == problem->n_operations;
}

/* The same, with the tails and the makespan. */
static gboolean find_longest_paths(Shop *shop)
{
    if (!find_heads(shop))
        return FALSE;
    shop->makespan = 0;
    for (int i = shop->run->problem->n_operations - 1; i >= 0; i--) {
        MwNode *node = &shop->nodes[shop->order[i]];
        node->tail = 0;
        for (int by_job = 0; by_job < 2; by_job++) {
            int next = successor(shop, shop->order[i], by_job);
            if (next != MW_NONE)
                node->tail = MAX(node->tail, shop->nodes[next].duration + shop->nodes[next].tail);
        }
        shop->makespan = MAX(shop->makespan, node->head + node->duration);
    }
    return TRUE;
}

/* The makespan if this machine, which has no order, got its best one. */
static MwTime solve_alone(Shop *shop, int machine)
{
    MwOneMachine *single = shop->single;
    single->n_tasks = 0;
    for (int i = shop->first_on[machine]; i != MW_NONE; i = shop->nodes[i].same_machine) {
        const MwNode *node = &shop->nodes[i];
        single->tasks[single->n_tasks++] = (MwTask){node->head, node->duration, node->tail, i};
    }
    return mw_one_machine_solve(single, (int)shop->run->parameters[MOST_NODES]);
}

static gboolean impose_solution(Shop *shop)
{
    const MwOneMachine *single = shop->single;
    int follower = MW_NONE;
    for (int place = single->n_tasks - 1; place >= 0; place--) {
        int operation = single->tasks[single->best_order[place]].operation;
        shop->nodes[operation].follower = follower;
        follower = operation;
    }
    return find_longest_paths(shop);
}

/* The machine alone knows nothing of paths between its operations, so its best order can close a
 * cycle. Schrage's cannot. */
static void give_order(Shop *shop, int machine)
{
    solve_alone(shop, machine);
    if (impose_solution(shop))
        return;
    mw_one_machine_solve(shop->single, 1);
    impose_solution(shop);
}

/* Keeps the old order if the new one is worse. */
static void order_anew(Shop *shop, int machine)
{
    MwTime before = shop->makespan;
    for (int i = shop->first_on[machine]; i != MW_NONE; i = shop->nodes[i].same_machine) {
        shop->nodes[i].kept = shop->nodes[i].follower;
        shop->nodes[i].follower = MW_NONE;
    }
    find_longest_paths(shop);
    give_order(shop, machine);
    if (shop->makespan <= before)
        return;
    for (int i = shop->first_on[machine]; i != MW_NONE; i = shop->nodes[i].same_machine)
        shop->nodes[i].follower = shop->nodes[i].kept;
    find_longest_paths(shop);
}

static void reoptimise(Shop *shop)
{
    MwTime before = G_MAXINT64;
    for (int round = 0; round < shop->run->parameters[ROUNDS] && shop->makespan < before; round++) {
        before = shop->makespan;
        for (int i = 0; i < shop->n_ordered && mw_run_goes_on(shop->run); i++)
            order_anew(shop, shop->machines[i]);
    }
}

/* Finds the bottleneck among the machines without an order, and counts it among those with one. */
static int take_bottleneck(Shop *shop)
{
    int worst = shop->n_ordered;
    MwTime longest = -1;
    for (int i = shop->n_ordered; i < shop->run->problem->n_machines; i++) {
        MwTime length = solve_alone(shop, shop->machines[i]);
        MW_TELL(shop->run, MW_NOTE_OPTION, .item = shop->machines[i], .value = (double)length);
        worst = length > longest ? i : worst;
        longest = MAX(longest, length);
    }
    int bottleneck = shop->machines[worst];
    shop->machines[worst] = shop->machines[shop->n_ordered];
    return shop->machines[shop->n_ordered++] = bottleneck;
}

static double cost_of(const Shop *shop)
{
    return mw_problem_scale(shop->run->problem, (double)shop->makespan);
}

static void search(MwRun *run)
{
    Shop shop = new_shop(run);
    find_longest_paths(&shop);
    while (shop.n_ordered < run->problem->n_machines && mw_run_next(run, cost_of(&shop))) {
        int bottleneck = take_bottleneck(&shop);
        MW_TELL(run, MW_BOTTLENECK, .nodes = shop.nodes, .item = bottleneck);
        give_order(&shop, bottleneck);
        MW_TELL(run, MW_SEQUENCE, .nodes = shop.nodes, .item = bottleneck, .value = cost_of(&shop));
        reoptimise(&shop);
        MW_TELL(run, MW_RESEQUENCE, .nodes = shop.nodes, .value = cost_of(&shop));
    }

    /* If the budget ran out, the machines that are left follow the topological order. */
    g_autoptr(MwGraph) graph = mw_graph_new(run->problem);
    mw_graph_load(graph, shop.order, NULL);
    mw_graph_offer(graph, run);
    clear_shop(&shop);
}

const MwAlgorithm mw_algorithm_shifting_bottleneck = {
    .name = "shifting-bottleneck",
    .label = N_("Shifting bottleneck"),
    .summary = N_("Orders one machine at a time, always the one that holds the shop up most"),
    .citation = "Adams, Balas and Zawack, “The shifting bottleneck procedure for job shop "
                "scheduling”",
    .rules = MW_RULE_RELEASES,
    .makespan_only = TRUE,
    .is_constructive = TRUE,
    .parameters = parameters,
    .n_parameters = N_PARAMETERS,
    .search = search,
};
