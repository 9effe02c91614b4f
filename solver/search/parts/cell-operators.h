/* The operators of Rezaeipanah et al., sections 4.4 and 4.6. A *stretch* is a longest run of genes
 * whose jobs belong to one cell; the paper calls two stretches of a cell "non-adjacent cells".
 *
 * The paper's crossovers write a child cell by cell. In a string by operations that would run the
 * cells one after the other, so there the first parent's share of the jobs keeps its places. */
#pragma once

#include "solver/search/parts/cells.h"

/* Places in a string: from `first` up to, but not including, `end`. */
typedef struct {
    int first;
    int end;
} MwStretch;

MwStretch mw_stretch_at(const MwCells *cells, const int *genes, int place);

/* Exchanges two stretches that do not overlap. One that is empty marks where the other goes. */
void mw_stretches_exchange(int *genes, MwStretch a, MwStretch b);

/* The parents take turns to give a random one of their stretches, less the jobs that the child
 * has. */
void mw_cross_cells(MwCells *cells, MwChromosome *child, const MwChromosome *const parents[2]);

/* Cell by cell, in the first parent's order, a random parent gives its next job of that cell. */
void mw_cross_jobs(MwCells *cells, MwChromosome *child, const MwChromosome *const parents[2]);

/* Exchanges two random stretches. */
void mw_mutate_cells(MwCells *cells, MwChromosome *chromosome);

/* Exchanges two random genes of one cell. */
void mw_mutate_jobs(MwCells *cells, MwChromosome *chromosome);

/* Steps 4 and 5 of Table 5: moves a random stretch next to another of its cell. Returns FALSE, and
 * changes nothing, if the stretch that it drew is the only one. */
gboolean mw_join_stretches(MwCells *cells, MwChromosome *chromosome);
