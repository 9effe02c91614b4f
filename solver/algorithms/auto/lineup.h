/* A shop with one job order, as that order and the state of the machines before each job.
 *
 * A change to the order is priced from its first place on. Beyond its last place it can only delay
 * or hasten the rest, so most changes are given up a few jobs later. Each step goes to whichever of
 * its machines is cheapest when its turn comes. */
#pragma once

#include "solver/algorithms/auto/tariff.h"
#include "solver/search/solution.h"

typedef struct MwLineup MwLineup;

/* The job at place `from` goes to place `to`. Those between make way, or the one there goes back.
 */
typedef struct {
    int from;
    int to;
    gboolean is_swap;
} MwReordering;

/* Not for pinned starts, for waiting on purpose, or for a table of states that would be huge. */
gboolean mw_lineup_suits(const MwProblem *problem, const MwGoal *goal);

MwLineup *mw_lineup_new(const MwProblem *problem, const MwGoal *goal);
void mw_lineup_free(MwLineup *lineup);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwLineup, mw_lineup_free)

/* Takes the order of the jobs from a solution, or gives it to one together with the machines. */
void mw_lineup_load(MwLineup *lineup, const MwSolution *solution);
void mw_lineup_store(const MwLineup *lineup, MwSolution *solution);

/* Makes the change if it costs at most `tolerance` more by the guide. */
gboolean mw_lineup_try(MwLineup *lineup, MwReordering change, double tolerance);

MwPrice mw_lineup_price(const MwLineup *lineup);

/* What a typical change costs: the scale for a temperature. */
double mw_lineup_typical_price(const MwLineup *lineup);
