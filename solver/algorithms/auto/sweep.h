/* Annealing in sweeps, for the makespan of large shops. Tabu search makes one move for each pass
 * over the graph; a sweep weighs a swap for every operation in a single pass.
 *
 * Going forwards, all that lies behind has its new head and all that lies ahead still has its true
 * tail, so the paths through two neighbours are known exactly, in either order. Paths are compared
 * by a *soft* maximum, under which a nearly critical path counts too: with thousands of them,
 * shortening the longest alone gains nothing. The next sweep runs backwards. */
#pragma once

#include "solver/search/graph.h"

typedef struct MwSweeper MwSweeper;

MwSweeper *mw_sweeper_new(MwRun *run, MwGraph *graph);
void mw_sweeper_free(MwSweeper *sweeper);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwSweeper, mw_sweeper_free)

/* Cools the graph's schedule over this many sweeps, or faster if the run's progress would pass
 * `until`. Offers the best of the way and, if the run goes on, leaves it in the graph. */
void mw_sweeper_anneal(MwSweeper *sweeper, double sweeps, double until);
