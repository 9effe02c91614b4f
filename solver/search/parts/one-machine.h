/* The best order for one machine whose tasks have heads and tails: Carlier's branch and bound on
 * Schrage's rule, from "The one-machine sequencing problem". */
#pragma once

#include "solver/search/heap.h"
#include "solver/search/run.h"

typedef struct {
    MwTime head; /* it cannot start before this */
    MwTime duration;
    MwTime tail; /* and this much must follow its end */
    int operation;
} MwTask;

typedef struct {
    MwRun *run;
    MwTask *tasks; /* the caller sets these two */
    int n_tasks;
    int *best_order; /* indices of tasks */
    MwTime best_length;

    int *order;
    MwTime *start; /* by place in `order` */
    int nodes_left;
    MwHeap waiting;
    MwHeap ready;
} MwOneMachine;

MwOneMachine *mw_one_machine_new(MwRun *run, int most_tasks);
void mw_one_machine_free(MwOneMachine *machine);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwOneMachine, mw_one_machine_free)

/* Finds the order with the least latest end plus tail, and returns that length. It settles for the
 * best so far after `most_nodes`, or when the run ends. One node is Schrage's rule alone, which
 * never puts a task before another that has both a shorter head and a longer tail. */
MwTime mw_one_machine_solve(MwOneMachine *machine, int most_nodes);
