/* The decisions that make a schedule: in what order, and on which machines. decoder.h turns them
 * into times. */
#pragma once

#include "solver/search/random.h"
#include "solver/search/timetable.h"

typedef struct {
    /* Every operation once, each job's in their order. If the shop has one job order, that is the
     * order of the jobs' first operations here. */
    int *sequence;
    /* By operation. MW_NONE leaves it to the decoder, which takes the machine that ends soonest. */
    int *choice;
    /* By job: its last step does not start before this. Above 0, the job waits on purpose. */
    MwTime *hold;
} MwSolution;

/* Job after job, with no machine chosen and no waiting. */
MwSolution *mw_solution_new(const MwProblem *problem);
void mw_solution_free(MwSolution *solution);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwSolution, mw_solution_free)

void mw_solution_copy(MwSolution *to, const MwSolution *from, const MwProblem *problem);

/* Draws the sequence, every interleaving of the jobs being as likely as any other. */
void mw_solution_shuffle(MwSolution *solution, const MwProblem *problem, MwRandom *random);

/* Sets the sequence to whole jobs, one after the other in this order. */
void mw_solution_set_job_order(MwSolution *solution, const MwProblem *problem, const int *jobs);

/* Takes the machines from a timetable, and its order on each of them. */
void mw_solution_from_timetable(MwSolution *solution, const MwProblem *problem,
                                const MwTimetable *timetable);
