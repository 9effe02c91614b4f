#include "solver/algorithms/auto/insertion.h"

#include <string.h>

#define VECTOR_BYTES 32

void *mw_insertion_scratch_new(const MwFlowLine *line)
{
    return g_aligned_alloc(2 * (gsize)line->n_machines, VECTOR_BYTES, VECTOR_BYTES);
}

static void consider(MwInsertions *insertions, int lane, int place, gint32 makespan)
{
    if (makespan >= insertions->makespan[lane])
        return;
    insertions->makespan[lane] = makespan;
    insertions->place[lane] = place;
}

void mw_insert_portably(const MwFlowOrder *order, int first, void *scratch,
                        MwInsertions *insertions)
{
    const MwFlowLine *line = order->line;
    int width = line->n_machines;
    gint32 *row = scratch;
    for (int lane = 0; lane < MW_LANES; lane++) {
        int from = first + lane;
        insertions->makespan[lane] = G_MAXINT32;
        insertions->place[lane] = 0;
        if (from >= order->length)
            continue;
        const gint32 *times = mw_flow_times(line, order->jobs[from]);
        memcpy(row, mw_flow_heads(order, from), width * sizeof(gint32));
        for (int place = from + 1; place < order->length; place++) {
            mw_flow_append(row, mw_flow_times(line, order->jobs[place]), width, row);
            consider(insertions, lane, place,
                     mw_flow_through(row, times, mw_flow_tails(order, place + 1), width));
        }
        memcpy(row, mw_flow_tails(order, from + 1), width * sizeof(gint32));
        for (int place = from - 1; place >= 0; place--) {
            mw_flow_prepend(row, mw_flow_times(line, order->jobs[place]), width, row);
            consider(insertions, lane, place,
                     mw_flow_through(mw_flow_heads(order, place), times, row, width));
        }
    }
}
