/* The disjunctive graph of a schedule: each operation follows its job's previous step and its
 * machine's previous operation. For the makespan of shops with no rule but releases and alternative
 * machines.
 *
 * The graph keeps its operations in a topological order. A move repairs only the window of that
 * order which it disturbs, then recomputes ends from the window on and tails from the window back.
 */
#pragma once

#include "solver/search/run.h"

#define MW_GRAPH_RULES (MW_RULE_RELEASES | MW_RULE_ALTERNATIVES)

typedef struct {
    int job;
    int machine;
} MwArcs;

/* The arrays are by operation, and go on past the last one: `none` stands for a missing neighbour
 * and takes no time, and after it each job has a node that ends at its release. So no loop has to
 * ask whether a neighbour exists. An operation of no time has no machine arcs. */
typedef struct {
    const MwProblem *problem;
    int none;
    MwArcs *previous; /* JP and MP */
    MwArcs *next;     /* JS and MS */
    MwTime *duration;
    MwTime *end;  /* its head, L(0, v), plus its duration */
    MwTime *tail; /* L(v, n), which includes its duration */
    int *machine;
    int *choice;
    int *order;      /* topological */
    int *rank;       /* its place in `order` */
    int *first_on;   /* by machine */
    int *last_steps; /* of all jobs that have steps */
    int n_last_steps;
    MwTime makespan;
    gboolean has_returns; /* some job can come back to a machine */

    int *carried;
    guint8 *is_carried;
    MwTimetable *timetable;
} MwGraph;

MwGraph *mw_graph_new(const MwProblem *problem);
void mw_graph_free(MwGraph *graph);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwGraph, mw_graph_free)

/* Takes the order on each machine from a sequence. `choices` may be NULL if there are no
 * alternatives. The graph's own `order` and `choice` are such a pair: copy them to keep it. */
void mw_graph_load(MwGraph *graph, const int *sequence, const int *choices);

/* The same from the machines and the order of a timetable. */
void mw_graph_load_timetable(MwGraph *graph, const MwTimetable *timetable);

/* Puts the operation on the choice's machine, right after `after` (`none` for the front).
 * The caller makes sure that this closes no cycle. */
void mw_graph_move(MwGraph *graph, int operation, int choice, int after);

/* The makespan that this move would give. Leaves the schedule as it was. */
MwTime mw_graph_try_move(MwGraph *graph, int operation, int choice, int after);

/* The two halves of a move, for callers that keep times of their own: these mend the arcs and the
 * order, and nothing else. Between them the operation is on no machine. */
void mw_graph_take_out(MwGraph *graph, int operation);
void mw_graph_put_in(MwGraph *graph, int operation, int choice, int after);

/* What comes after this operation on the machine; after `none`, the machine's first. */
static inline int mw_graph_follower(const MwGraph *graph, int machine, int operation)
{
    return operation == graph->none ? graph->first_on[machine] : graph->next[operation].machine;
}

static inline MwTime mw_graph_head(const MwGraph *graph, int operation)
{
    return graph->end[operation] - graph->duration[operation];
}

static inline double mw_graph_cost(const MwGraph *graph)
{
    return mw_problem_scale(graph->problem, (double)graph->makespan);
}

/* The graph's schedule; it lasts until the next call. */
const MwTimetable *mw_graph_timetable(MwGraph *graph);

static inline void mw_graph_offer(MwGraph *graph, MwRun *run)
{
    if (mw_graph_cost(graph) < run->best)
        mw_run_offer(run, mw_graph_cost(graph), mw_graph_timetable(graph));
}
