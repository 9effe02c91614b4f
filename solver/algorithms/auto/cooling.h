/* One cooling of a network: annealing with moves aimed at what holds up the jobs that cost. */
#pragma once

#include "solver/algorithms/auto/network.h"

typedef struct MwCooler MwCooler;

MwCooler *mw_cooler_new(MwRun *run, MwNetwork *network);
void mw_cooler_free(MwCooler *cooler);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwCooler, mw_cooler_free)

/* Cools from a valid timetable over this many trials, or faster if the budget would end first.
 * `heat` is the first temperature, as the price of that many typical operations. Leaves the best of
 * the way in the network, and has offered it. */
void mw_cooler_anneal(MwCooler *cooler, const MwTimetable *start, double heat, double trials);
