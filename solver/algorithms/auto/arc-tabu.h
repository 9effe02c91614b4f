/* Tabu search on the makespan that remembers the arcs it has reversed and the machines it has left.
 * It is stricter than the tabu list of Zhang et al., and so gets further in a short walk. */
#pragma once

#include "solver/search/graph.h"

typedef struct MwArcTabu MwArcTabu;

MwArcTabu *mw_arc_tabu_new(MwRun *run, MwGraph *graph);
void mw_arc_tabu_free(MwArcTabu *tabu);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwArcTabu, mw_arc_tabu_free)

/* Walks from the graph's schedule until `patience` moves have brought nothing better, or the run's
 * progress passes `until`. Offers the best of the walk and, if the run goes on, leaves it in the
 * graph. */
void mw_arc_tabu_improve(MwArcTabu *tabu, int patience, double until);
