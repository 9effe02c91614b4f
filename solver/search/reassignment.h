/* Moves that give a critical operation to another of its machines, after Mastrolilli and
 * Gambardella, "Effective neighbourhood functions for the flexible job shop problem". */
#pragma once

#include "solver/search/neighbourhood.h"

typedef struct {
    MwTime estimate; /* the longest path through the operation in its new place */
    int operation;
    int choice;
    int after;
} MwReassignment;

typedef struct {
    MwReassignment *moves;
    int n_moves;
    int *passed; /* by machine: where the last look along it began, which is near the next */
} MwReassignments;

MwReassignments *mw_reassignments_new(const MwProblem *problem);
void mw_reassignments_free(MwReassignments *reassignments);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwReassignments, mw_reassignments_free)

/* Lists, for each operation of the drawn path and each of its other machines, the best place
 * there. None closes a cycle. */
void mw_reassignments_list(MwReassignments *reassignments, const MwNeighbourhood *neighbourhood);
