/* The tabu list of Zhang et al., section 5.4. It remembers the operations that a move reordered,
 * with their positions on the machine, and forbids a move that would put them all back. */
#pragma once

#include "solver/search/neighbourhood.h"

typedef struct MwPositionTabu MwPositionTabu;

MwPositionTabu *mw_position_tabu_new(const MwGraph *graph, int longest_tenure);
void mw_position_tabu_free(MwPositionTabu *tabu);

/* Forgets everything. Call it whenever the graph has been loaded. */
void mw_position_tabu_reset(MwPositionTabu *tabu);

/* For how many moves, this one included, its latest ban lasts; 0 if it has none. */
int mw_position_tabu_time_left(const MwPositionTabu *tabu, const MwNeighbourhood *neighbourhood,
                               MwMove move);

static inline gboolean mw_position_tabu_forbids(const MwPositionTabu *tabu,
                                                const MwNeighbourhood *neighbourhood, MwMove move)
{
    return mw_position_tabu_time_left(tabu, neighbourhood, move) > 0;
}

/* Notes a move that is being made; its undoing is tabu for the next `tenure` moves. */
void mw_position_tabu_add(MwPositionTabu *tabu, const MwNeighbourhood *neighbourhood, MwMove move,
                          int tenure);
