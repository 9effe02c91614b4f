/* The best other place for each of sixteen neighbouring jobs of a flow line, by Taillard's
 * acceleration: heads and tails are known on both sides of every gap, so each gap costs one pass
 * over the machines. In the vector kernel every lane takes one of the jobs. */
#pragma once

#include "solver/algorithms/auto/flow-line.h"

#define MW_LANES 16

/* Lane i is the job at place `first + i`. Among equal places it takes the nearest after its own,
 * or else the nearest before. */
typedef struct {
    gint32 makespan[MW_LANES]; /* G_MAXINT32 in a lane with no job or no other place */
    int place[MW_LANES];       /* in the order without the job */
} MwInsertions;

/* The order is up to date. `scratch` comes from mw_insertion_scratch_new(). */
typedef void (*MwInsertionKernel)(const MwFlowOrder *order, int first, void *scratch,
                                  MwInsertions *insertions);

/* Free it with g_aligned_free(). */
void *mw_insertion_scratch_new(const MwFlowLine *line);

void mw_insert_portably(const MwFlowOrder *order, int first, void *scratch,
                        MwInsertions *insertions);

/* The vector kernel, or NULL if this processor cannot run it. Both give the same answers. */
MwInsertionKernel mw_insertion_vector_kernel(void);

/* The makespan with a job of these times between these heads and tails. */
static inline gint32 mw_flow_through(const gint32 *heads, const gint32 *times, const gint32 *tails,
                                     int count)
{
    gint32 end = 0;
    gint32 makespan = 0;
    for (int i = 0; i < count; i++) {
        end = MAX(end, heads[i]) + times[i];
        makespan = MAX(makespan, end + tails[i]);
    }
    return makespan;
}
