/* A choice of machines that keeps the busiest one's work low, whatever the order. Where jobs far
 * outnumber machines, that decides the makespan. */
#pragma once

#include "solver/search/graph.h"

/* Changes the graph's machines, and keeps its order. */
void mw_balance_machines(MwGraph *graph, MwRun *run);
