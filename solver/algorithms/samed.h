/* The frame that `samed`, `samed-fss` and `samed-lb` share. */
#pragma once

#include "solver/search/parts/annealing.h"

/* Improves an evaluated chromosome in place, and leaves it evaluated. */
typedef void (*MwLocalSearch)(MwChromosome *chromosome, gpointer data);

/* Runs until the run ends, on an annealer whose memories are set. `local_search`, which may be
 * NULL, gets the best of each short iteration. */
void mw_samed_search(MwAnnealer *annealer, MwLocalSearch local_search, gpointer data);
