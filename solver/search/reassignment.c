#include "solver/search/reassignment.h"

MwReassignments *mw_reassignments_new(const MwProblem *problem)
{
    MwReassignments *reassignments = g_new0(MwReassignments, 1);
    reassignments->moves = g_new(MwReassignment, problem->first_choice[problem->n_operations]);
    reassignments->passed = g_new(int, problem->n_machines);
    return reassignments;
}

void mw_reassignments_free(MwReassignments *reassignments)
{
    g_free(reassignments->moves);
    g_free(reassignments->passed);
    g_free(reassignments);
}

/* What ends before the job arrives costs nothing to follow, and includes all that leads to the job.
 * From there on, places are tried for as long as the job's next step cannot lead to them. */
static MwReassignment best_place(const MwGraph *graph, int operation, int choice, int *passed)
{
    const MwChoiceOfMachine *option = &graph->problem->choices[choice];
    int next_step = graph->next[operation].job;
    MwTime arrival = graph->end[graph->previous[operation].job];
    MwTime rest = graph->tail[next_step];
    MwReassignment best = {arrival + rest, operation, choice, graph->none};
    if (option->duration == 0)
        return best;

    int after = *passed;
    while (graph->end[after] > arrival)
        after = graph->previous[after].machine;
    int before = mw_graph_follower(graph, option->machine, after);
    for (; before != graph->none && graph->end[before] <= arrival;
         before = graph->next[before].machine)
        after = before;
    *passed = after;

    best.estimate = G_MAXINT64;
    for (;; after = before, before = graph->next[before].machine) {
        MwTime length =
            MAX(arrival, graph->end[after]) + option->duration + MAX(rest, graph->tail[before]);
        best.after = length < best.estimate ? after : best.after;
        best.estimate = MIN(best.estimate, length);
        if (graph->tail[before] <= rest)
            return best;
    }
}

void mw_reassignments_list(MwReassignments *reassignments, const MwNeighbourhood *neighbourhood)
{
    const MwGraph *graph = neighbourhood->graph;
    const MwProblem *problem = graph->problem;
    for (int machine = 0; machine < problem->n_machines; machine++)
        reassignments->passed[machine] = graph->none;
    int n_moves = 0;
    for (int i = 0; i < neighbourhood->length; i++) {
        int operation = neighbourhood->path[i];
        for (int choice = problem->first_choice[operation];
             choice < problem->first_choice[operation + 1]; choice++) {
            if (choice == graph->choice[operation])
                continue;
            int *passed = &reassignments->passed[problem->choices[choice].machine];
            reassignments->moves[n_moves++] = best_place(graph, operation, choice, passed);
        }
    }
    reassignments->n_moves = n_moves;
}
