#include "solver/search/graph.h"

#include <assert.h>
#include <string.h>

/* Places in the topological order, both included. */
typedef struct {
    int first;
    int last;
} Window;

static gboolean has_returns(const MwProblem *problem)
{
    g_autofree int *last_job = g_new0(int, problem->n_machines);
    for (int operation = 0; operation < problem->n_operations; operation++) {
        for (int i = problem->first_choice[operation]; i < problem->first_choice[operation + 1];
             i++) {
            int *last = &last_job[problem->choices[i].machine];
            if (*last == problem->job_of[operation] + 1)
                return TRUE;
            *last = problem->job_of[operation] + 1;
        }
    }
    return FALSE;
}

static void link_jobs(MwGraph *graph)
{
    const MwProblem *problem = graph->problem;
    graph->machine[graph->none] = MW_NONE;
    for (int i = 0; i < problem->n_jobs; i++) {
        const MwProblemJob *job = &problem->jobs[i];
        int release = graph->none + 1 + i;
        graph->end[release] = job->release;
        graph->machine[release] = MW_NONE;
        for (int operation = job->first_operation; operation <= job->last_operation; operation++) {
            graph->previous[operation].job = operation - 1;
            graph->next[operation].job = operation + 1;
        }
        if (!mw_problem_has_steps(job))
            continue;
        graph->previous[job->first_operation].job = job->release > 0 ? release : graph->none;
        graph->next[job->last_operation].job = graph->none;
        graph->last_steps[graph->n_last_steps++] = job->last_operation;
    }
}

MwGraph *mw_graph_new(const MwProblem *problem)
{
    int n_nodes = problem->n_operations + 1 + problem->n_jobs;
    MwGraph *graph = g_new(MwGraph, 1);
    *graph = (MwGraph){
        .problem = problem,
        .none = problem->n_operations,
        .previous = g_new0(MwArcs, n_nodes),
        .next = g_new0(MwArcs, n_nodes),
        .duration = g_new0(MwTime, n_nodes),
        .end = g_new0(MwTime, n_nodes),
        .tail = g_new0(MwTime, n_nodes),
        .machine = g_new0(int, n_nodes),
        .choice = g_new0(int, n_nodes),
        .order = g_new0(int, n_nodes),
        .rank = g_new0(int, n_nodes),
        .first_on = g_new(int, problem->n_machines),
        .last_steps = g_new(int, problem->n_jobs),
        .has_returns = has_returns(problem),
        .carried = g_new(int, MAX(n_nodes, problem->n_machines)),
        .is_carried = g_new0(guint8, n_nodes),
        .timetable = mw_timetable_new(problem),
    };
    link_jobs(graph);
    return graph;
}

void mw_graph_free(MwGraph *graph)
{
    g_free(graph->previous);
    g_free(graph->next);
    g_free(graph->duration);
    g_free(graph->end);
    g_free(graph->tail);
    g_free(graph->machine);
    g_free(graph->choice);
    g_free(graph->order);
    g_free(graph->rank);
    g_free(graph->first_on);
    g_free(graph->last_steps);
    g_free(graph->carried);
    g_free(graph->is_carried);
    mw_timetable_free(graph->timetable);
    g_free(graph);
}

static void compute_ends(MwGraph *graph, int first)
{
    const int *restrict order = graph->order;
    const MwArcs *restrict previous = graph->previous;
    const MwTime *restrict duration = graph->duration;
    MwTime *restrict end = graph->end;
#pragma GCC unroll 4
    for (int i = first, count = graph->none; i < count; i++) {
        int operation = order[i];
        MwArcs arcs = previous[operation];
        end[operation] = MAX(end[arcs.job], end[arcs.machine]) + duration[operation];
    }
    MwTime makespan = 0;
    for (int i = 0; i < graph->n_last_steps; i++)
        makespan = MAX(makespan, end[graph->last_steps[i]]);
    graph->makespan = makespan;
}

static void compute_tails(MwGraph *graph, int last)
{
    const int *restrict order = graph->order;
    const MwArcs *restrict next = graph->next;
    const MwTime *restrict duration = graph->duration;
    MwTime *restrict tail = graph->tail;
#pragma GCC unroll 4
    for (int i = last; i >= 0; i--) {
        int operation = order[i];
        MwArcs arcs = next[operation];
        tail[operation] = MAX(tail[arcs.job], tail[arcs.machine]) + duration[operation];
    }
}

static void join(MwGraph *graph, int machine, int first, int second)
{
    if (first == graph->none)
        graph->first_on[machine] = second;
    else
        graph->next[first].machine = second;
    graph->previous[second].machine = first;
}

static void attach(MwGraph *graph, int operation, int choice, int after)
{
    int machine = graph->problem->choices[choice].machine;
    graph->choice[operation] = choice;
    graph->machine[operation] = machine;
    graph->duration[operation] = graph->problem->choices[choice].duration;
    if (graph->duration[operation] == 0) {
        graph->previous[operation].machine = graph->next[operation].machine = graph->none;
        return;
    }
    int before = mw_graph_follower(graph, machine, after);
    join(graph, machine, after, operation);
    join(graph, machine, operation, before);
}

void mw_graph_load(MwGraph *graph, const int *sequence, const int *choices)
{
    const MwProblem *problem = graph->problem;
    int *last_on = graph->carried;
    for (int machine = 0; machine < problem->n_machines; machine++)
        graph->first_on[machine] = last_on[machine] = graph->none;
    for (int i = 0; i < problem->n_operations; i++) {
        int operation = sequence[i];
        int choice = choices ? choices[operation] : problem->first_choice[operation];
        int machine = problem->choices[choice].machine;
        attach(graph, operation, choice, last_on[machine]);
        if (graph->duration[operation] > 0)
            last_on[machine] = operation;
        graph->order[i] = operation;
        graph->rank[operation] = i;
    }
    compute_ends(graph, 0);
    compute_tails(graph, problem->n_operations - 1);
}

void mw_graph_load_timetable(MwGraph *graph, const MwTimetable *timetable)
{
    g_autoptr(MwSolution) solution = mw_solution_new(graph->problem);
    mw_solution_from_timetable(solution, graph->problem, timetable);
    mw_graph_load(graph, solution->sequence, solution->choice);
}

/* Carries the operation at place `from` to place `to`, and with it all in between that must stay
 * beyond it. `arcs` lead back towards `from`. Written without branches, which would be guesses. */
static inline void carry(MwGraph *graph, int from, int to, const MwArcs *arcs, int direction)
{
    int *restrict order = graph->order;
    int *restrict rank = graph->rank;
    int *restrict carried = graph->carried;
    guint8 *restrict is_carried = graph->is_carried;
    int n_carried = 0;
    carried[n_carried++] = order[from];
    is_carried[order[from]] = TRUE;
    int place = from;
    for (int i = from + direction; i != to + direction; i += direction) {
        int operation = order[i];
        guint8 follows = is_carried[arcs[operation].job] | is_carried[arcs[operation].machine];
        is_carried[operation] = follows;
        carried[n_carried] = operation;
        n_carried += follows;
        order[place] = operation;
        rank[operation] = place;
        place += direction * (1 - follows);
    }
    for (int i = 0; i < n_carried; i++, place += direction) {
        order[place] = carried[i];
        rank[carried[i]] = place;
        is_carried[carried[i]] = FALSE;
    }
}

void mw_graph_take_out(MwGraph *graph, int operation)
{
    if (graph->duration[operation] > 0)
        join(graph, graph->machine[operation], graph->previous[operation].machine,
             graph->next[operation].machine);
    graph->previous[operation].machine = graph->next[operation].machine = graph->none;
}

static Window put_in(MwGraph *graph, int operation, int choice, int after)
{
    attach(graph, operation, choice, after);

    int previous = graph->previous[operation].machine;
    int next = graph->next[operation].machine;
    Window window = {graph->rank[operation], graph->rank[operation]};
    if (previous != graph->none && graph->rank[previous] > window.last) {
        window.last = graph->rank[previous];
        carry(graph, window.first, window.last, graph->previous, 1);
    } else if (next != graph->none && graph->rank[next] < window.first) {
        window.first = graph->rank[next];
        carry(graph, window.last, window.first, graph->next, -1);
    }
    return window;
}

void mw_graph_put_in(MwGraph *graph, int operation, int choice, int after)
{
    put_in(graph, operation, choice, after);
}

static Window relink(MwGraph *graph, int operation, int choice, int after)
{
    mw_graph_take_out(graph, operation);
    return put_in(graph, operation, choice, after);
}

/* Whether every time agrees with its neighbours' and the order is topological: which is to say,
 * that a full recomputation would change nothing. */
G_GNUC_UNUSED static gboolean is_up_to_date(const MwGraph *graph)
{
    for (int operation = 0; operation < graph->none; operation++) {
        MwArcs previous = graph->previous[operation];
        MwArcs next = graph->next[operation];
        if (mw_graph_head(graph, operation) !=
                MAX(graph->end[previous.job], graph->end[previous.machine]) ||
            graph->tail[operation] - graph->duration[operation] !=
                MAX(graph->tail[next.job], graph->tail[next.machine]) ||
            (next.job != graph->none && graph->rank[next.job] < graph->rank[operation]) ||
            (next.machine != graph->none && graph->rank[next.machine] < graph->rank[operation]))
            return FALSE;
    }
    return TRUE;
}

void mw_graph_move(MwGraph *graph, int operation, int choice, int after)
{
    Window window = relink(graph, operation, choice, after);
    compute_ends(graph, window.first);
    compute_tails(graph, window.last);
    assert(is_up_to_date(graph));
}

MwTime mw_graph_try_move(MwGraph *graph, int operation, int choice, int after)
{
    int old_choice = graph->choice[operation];
    int old_after = graph->previous[operation].machine;
    Window there = relink(graph, operation, choice, after);
    compute_ends(graph, there.first);
    MwTime makespan = graph->makespan;
    Window back = relink(graph, operation, old_choice, old_after);
    compute_ends(graph, MIN(there.first, back.first));
    return makespan;
}

const MwTimetable *mw_graph_timetable(MwGraph *graph)
{
    MwTimetable *timetable = graph->timetable;
    memcpy(timetable->choice, graph->choice, graph->none * sizeof(int));
    memcpy(timetable->end, graph->end, graph->none * sizeof(MwTime));
    for (int operation = 0; operation < graph->none; operation++)
        timetable->start[operation] = mw_graph_head(graph, operation);
    timetable->objectives[MW_MAKESPAN] = mw_graph_cost(graph);
    return timetable;
}
