/* I-SCHED of Cruz-Chávez et al., for a job shop: a random order on each machine, its cycles
 * repaired, and then made active.
 *
 * The steps take time in proportion to operations x jobs. If the run ends meanwhile, each hurries
 * to a sequence that is merely valid. */
#pragma once

#include "solver/search/run.h"

typedef struct {
    MwRun *run;
    int *sequence; /* the result: every operation once, each job's in their order */
    int *rank;     /* by operation: how many others are to go before it on its machine */

    int *next;     /* by job: its first operation that is not in the sequence */
    int *queues;   /* the operations, machine after machine */
    int *queue_of; /* by machine, with one more at the end: where it begins in `queues` */
    MwTime *job_free;
    MwTime *machine_free;
} MwRandomStart;

MwRandomStart *mw_random_start_new(MwRun *run);
void mw_random_start_free(MwRandomStart *start);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwRandomStart, mw_random_start_free)

/* All three steps. The sequence lasts until the next call. */
const int *mw_random_start_draw(MwRandomStart *start);

/* Turns the ranks into a sequence. When every job's next operation waits for another on its
 * machine, which is a cycle, the one that waits for the fewest jumps the queue. */
void mw_random_start_repair(MwRandomStart *start);

/* Giffler and Thompson's algorithm: of the operations that compete with the one that could end
 * first, the earliest in the sequence wins. The result replaces the sequence. */
void mw_random_start_activate(MwRandomStart *start);
