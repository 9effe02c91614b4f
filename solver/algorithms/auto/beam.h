/* Beam search that fills a flow line's order from both ends, after Libralesso, Focke, Secardin and
 * Jost, "Iterative beam search algorithms for the permutation flowshop". */
#pragma once

#include "solver/algorithms/auto/flow-line.h"
#include "solver/search/run.h"

/* The widest beam that fits the memory set aside for one. */
int mw_beam_widest(const MwFlowLine *line);

/* Keeps the `width` most promising partial orders at each length. Returns whether it found an order
 * shorter than `to_beat`, and puts it in `jobs`. The more `caution`, the more a partial order's
 * lower bound counts against its idle time. Each partial order is an iteration of the run. */
gboolean mw_beam_search(MwRun *run, const MwFlowLine *line, int width, double caution,
                        gint32 to_beat, int *jobs);
