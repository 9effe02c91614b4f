/* The insertion heuristic of Nawaz, Enscore and Ham (NEH), for strings by jobs. */
#pragma once

#include "solver/search/parts/encoding.h"

/* Takes the jobs as they stand in the string, and puts each where, among those before it, it costs
 * least; of equal places, the first. If the run ends meanwhile, the rest stay as they are. Does not
 * evaluate the result. `partial` is a chromosome to work in. */
void mw_insert_jobs(MwEncoding *encoding, MwChromosome *chromosome, MwChromosome *partial);
