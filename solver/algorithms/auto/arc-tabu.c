#include "solver/algorithms/auto/arc-tabu.h"

#include "solver/search/reassignment.h"

#include <string.h>

/* Arcs are hashed, as few are forbidden at once. A collision only forbids one more. */
#define ARC_SLOTS (1 << 14)
#define SHORTEST_TENURE 4

/* Long blocks need long memories, and blocks grow with the jobs that each machine has. */
#define TENURE_SPREAD 3
#define SPREAD_PER_JOB 5.0
#define WIDEST_SPREAD 24
#define MACHINE_TENURE 5

/* A quicker machine also shortens the paths that the estimate does not see, the more so the freer
 * work is to move. So the usual difference between an operation's machines counts as this share of
 * an operation, for each other machine that one has. */
#define WORK_SHARE 0.15
#define LEAST_WORK_WEIGHT 0.3
#define MOST_WORK_WEIGHT 12.0

struct MwArcTabu {
    MwRun *run;
    MwGraph *graph;
    MwNeighbourhood *neighbourhood;
    MwReassignments *reassignments; /* NULL without alternative machines */
    int tenure_spread;
    double work_weight;
    guint now;
    guint arc_free_at[ARC_SLOTS];
    guint *choice_free_at;
    MwTime best;
    int *best_order;
    int *best_choice;
};

/* The best move seen so far in one iteration. */
typedef struct {
    MwTime estimate;
    int n_tied;
    int index; /* among the shifts, and then on among the reassignments */
} Pick;

static double work_weight_for(const MwProblem *problem)
{
    double quickest_sum = 0;
    double excess_sum = 1;
    for (int operation = 0; operation < problem->n_operations; operation++) {
        int quickest = mw_problem_quickest(problem, operation);
        MwTime least = problem->choices[quickest].duration;
        for (int i = problem->first_choice[operation]; i < problem->first_choice[operation + 1];
             i++) {
            quickest_sum += i == quickest ? 0 : (double)least;
            excess_sum += (double)(problem->choices[i].duration - least);
        }
    }
    double n_others =
        (double)problem->first_choice[problem->n_operations] / problem->n_operations - 1;
    return CLAMP(WORK_SHARE * n_others * quickest_sum / excess_sum, LEAST_WORK_WEIGHT,
                 MOST_WORK_WEIGHT);
}

MwArcTabu *mw_arc_tabu_new(MwRun *run, MwGraph *graph)
{
    const MwProblem *problem = run->problem;
    MwArcTabu *tabu = g_new0(MwArcTabu, 1);
    tabu->run = run;
    tabu->graph = graph;
    tabu->tenure_spread = (int)MIN(
        TENURE_SPREAD + SPREAD_PER_JOB * problem->n_jobs / problem->n_machines, WIDEST_SPREAD);
    tabu->work_weight = work_weight_for(problem);
    tabu->neighbourhood = mw_neighbourhood_new(graph);
    if (problem->rules & MW_RULE_ALTERNATIVES)
        tabu->reassignments = mw_reassignments_new(problem);
    tabu->choice_free_at = g_new0(guint, problem->first_choice[problem->n_operations]);
    tabu->best_order = g_new(int, problem->n_operations);
    tabu->best_choice = g_new(int, problem->n_operations);
    return tabu;
}

void mw_arc_tabu_free(MwArcTabu *tabu)
{
    mw_neighbourhood_free(tabu->neighbourhood);
    g_clear_pointer(&tabu->reassignments, mw_reassignments_free);
    g_free(tabu->choice_free_at);
    g_free(tabu->best_order);
    g_free(tabu->best_choice);
    g_free(tabu);
}

static inline guint slot_of(int first, int second)
{
    return (((guint)first * 0x9e3779b1U >> 16) + (guint)second) % ARC_SLOTS;
}

static inline gboolean is_forbidden(const MwArcTabu *tabu, MwMove move)
{
    const int *path = tabu->neighbourhood->path;
    int moved = path[move.from];
    for (int place = move.from + 1; place <= move.to; place++) {
        if (tabu->arc_free_at[slot_of(path[place], moved)] > tabu->now)
            return TRUE;
    }
    for (int place = move.to; place < move.from; place++) {
        if (tabu->arc_free_at[slot_of(moved, path[place])] > tabu->now)
            return TRUE;
    }
    return FALSE;
}

static void shift(MwArcTabu *tabu, MwMove move)
{
    const int *path = tabu->neighbourhood->path;
    int moved = path[move.from];
    guint free_at =
        tabu->now + SHORTEST_TENURE + mw_random_below(&tabu->run->random, tabu->tenure_spread);
    for (int place = move.from + 1; place <= move.to; place++)
        tabu->arc_free_at[slot_of(moved, path[place])] = free_at;
    for (int place = move.to; place < move.from; place++)
        tabu->arc_free_at[slot_of(path[place], moved)] = free_at;
    mw_neighbourhood_apply(tabu->neighbourhood, move);
}

static void reassign(MwArcTabu *tabu, MwReassignment move)
{
    const MwProblem *problem = tabu->run->problem;
    guint free_at =
        tabu->now + MACHINE_TENURE + mw_random_below(&tabu->run->random, MACHINE_TENURE);
    for (int i = problem->first_choice[move.operation];
         i < problem->first_choice[move.operation + 1]; i++)
        tabu->choice_free_at[i] = free_at;
    mw_graph_move(tabu->graph, move.operation, move.choice, move.after);
}

static inline void consider(Pick *pick, MwTime estimate, int index, MwRandom *random)
{
    pick->n_tied = estimate < pick->estimate ? 1 : pick->n_tied + 1;
    pick->estimate = estimate;
    if (pick->n_tied == 1 || mw_random_below(random, pick->n_tied) == 0)
        pick->index = index;
}

static int list_reassignments(MwArcTabu *tabu, Pick *pick)
{
    MwReassignments *list = tabu->reassignments;
    const MwGraph *graph = tabu->graph;
    mw_reassignments_list(list, tabu->neighbourhood);
    for (int i = 0; i < list->n_moves; i++) {
        const MwReassignment *move = &list->moves[i];
        MwTime more_work =
            graph->problem->choices[move->choice].duration - graph->duration[move->operation];
        MwTime estimate = move->estimate + (MwTime)(tabu->work_weight * (double)more_work);
        if (estimate <= pick->estimate && tabu->choice_free_at[move->choice] <= tabu->now)
            consider(pick, estimate, tabu->neighbourhood->n_moves + i, &tabu->run->random);
    }
    return list->n_moves;
}

/* Returns FALSE if there is no move: the critical path is then one job, on its only machines. */
static gboolean step(MwArcTabu *tabu)
{
    MwNeighbourhood *neighbourhood = tabu->neighbourhood;
    MwRandom *random = &tabu->run->random;
    tabu->now++;
    mw_neighbourhood_draw_path(neighbourhood, random);
    mw_neighbourhood_list(neighbourhood, MW_N7_WIDE);
    if (neighbourhood->n_moves == 0)
        mw_neighbourhood_list(neighbourhood, MW_N1);

    Pick pick = {G_MAXINT64, 0, MW_NONE};
    int n_shifts = neighbourhood->n_moves;
    int n_moves = n_shifts + (tabu->reassignments ? list_reassignments(tabu, &pick) : 0);
    for (int i = 0; i < n_shifts; i++) {
        MwMove move = neighbourhood->moves[i];
        if (move.estimate <= pick.estimate &&
            (move.estimate < tabu->best || !is_forbidden(tabu, move)))
            consider(&pick, move.estimate, i, random);
    }
    tabu->run->evaluations += n_moves;
    if (n_moves == 0)
        return FALSE;

    int index = pick.index == MW_NONE ? mw_random_below(random, n_moves) : pick.index;
    if (index < n_shifts)
        shift(tabu, neighbourhood->moves[index]);
    else
        reassign(tabu, tabu->reassignments->moves[index - n_shifts]);
    return TRUE;
}

static void keep_best(MwArcTabu *tabu)
{
    MwGraph *graph = tabu->graph;
    tabu->best = graph->makespan;
    memcpy(tabu->best_order, graph->order, graph->none * sizeof(int));
    memcpy(tabu->best_choice, graph->choice, graph->none * sizeof(int));
    mw_graph_offer(graph, tabu->run);
}

void mw_arc_tabu_improve(MwArcTabu *tabu, int patience, double until)
{
    MwRun *run = tabu->run;
    const MwProblem *problem = run->problem;
    MwGraph *graph = tabu->graph;
    if (!mw_run_goes_on(run))
        return;
    tabu->now = 0;
    memset(tabu->arc_free_at, 0, sizeof tabu->arc_free_at);
    memset(tabu->choice_free_at, 0, problem->first_choice[problem->n_operations] * sizeof(guint));
    keep_best(tabu);
    int idle = 0;
    while (mw_run_next(run, mw_graph_cost(graph)) && step(tabu)) {
        if (graph->makespan < tabu->best) {
            keep_best(tabu);
            idle = 0;
        }
        if (idle++ >= patience || run->progress > until)
            break;
    }
    if (mw_run_goes_on(run))
        mw_graph_load(graph, tabu->best_order, tabu->best_choice);
}
