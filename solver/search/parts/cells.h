/* A shop as Rezaeipanah et al. see it, and their greedy start (their Table 4).
 *
 * A job belongs to the cell of its first machine, on the route that has the fewest moves between
 * cells. Machines outside all cells make one more cell, so a shop without cells is one cell. */
#pragma once

#include "solver/search/parts/encoding.h"

typedef enum {
    MW_MACHINES_SOONEST,      /* left to the decoder: the one that ends the operation first */
    MW_MACHINES_LEAST_LOADED, /* the one whose total work stays lowest, job after job */
    MW_MACHINES_FEWEST_MOVES, /* and of such routes, the quickest */
    MW_N_MACHINE_RULES,
} MwMachineRule;

typedef struct {
    MwEncoding *encoding;
    int n_cells;
    int *cell_of;        /* by job */
    int *route;          /* by operation: its choice on the route with the fewest moves */
    double *cell_burden; /* the moves that leave it */
    double *job_burden;  /* its moves times its work */

    /* For the operators to work in. */
    int *cell_order;
    int *job_order;
    gboolean *job_flags;
} MwCells;

MwCells *mw_cells_new(MwEncoding *encoding);
void mw_cells_free(MwCells *cells);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwCells, mw_cells_free)

/* Orders the cells, and the jobs within each, by tournaments of so many that the lightest burden
 * wins. A string by operations takes all first steps in that order, then all second steps, and so
 * on. Does not evaluate the chromosome. */
void mw_cells_start_greedily(MwCells *cells, MwChromosome *chromosome, int tournament,
                             MwMachineRule rule);
