/* Moves on a critical path, which are the only ones that can shorten a schedule.
 *
 * A *block* is a run of the path on one machine. Each move takes one operation past others of its
 * block. The names are those of Błażewicz, Domschke and Pesch, "The job shop scheduling problem:
 * conventional and new solution techniques", as used by Zhang et al. */
#pragma once

#include "solver/search/graph.h"

typedef enum {
    MW_N1,      /* swap any two neighbours */
    MW_N4,      /* to either end of the block, under Dell'Amico and Trubian's test for cycles */
    MW_N5,      /* swap the first two, or the last two */
    MW_N6,      /* to either end of the block, under Balas and Vazacopoulos's test */
    MW_N7,      /* N6, and also the first or last operation into the block */
    MW_N7_WIDE, /* N7 under either test */
} MwNeighbourhoodKind;

/* The operation at place `from` on the path goes just past the one at place `to`. */
typedef struct {
    MwTime estimate; /* the longest path through the operations that change places */
    int from;
    int to;
} MwMove;

typedef struct {
    MwGraph *graph;
    int *path;
    int length;
    MwMove *moves;
    int n_moves;
    int *path_storage;
} MwNeighbourhood;

MwNeighbourhood *mw_neighbourhood_new(MwGraph *graph);
void mw_neighbourhood_free(MwNeighbourhood *neighbourhood);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwNeighbourhood, mw_neighbourhood_free)

/* Draws one of the graph's critical paths. */
void mw_neighbourhood_draw_path(MwNeighbourhood *neighbourhood, MwRandom *random);

/* Lists the moves on that path, with Balas and Vazacopoulos's estimates. None closes a cycle. If
 * even N1 has none, the path is one job, and no order on these machines is shorter. */
void mw_neighbourhood_list(MwNeighbourhood *neighbourhood, MwNeighbourhoodKind kind);

/* The move's true makespan. */
MwTime mw_neighbourhood_try(const MwNeighbourhood *neighbourhood, MwMove move);

/* Changes the graph. The path and the list stay as they were, and no longer apply. */
void mw_neighbourhood_apply(const MwNeighbourhood *neighbourhood, MwMove move);
