/* A permutation flow shop as a table of times: every job passes the same machines in the same
 * order, and a schedule is an order of the jobs. */
#pragma once

#include "solver/search/problem.h"

typedef struct {
    int n_jobs;
    int n_machines;
    gint32 *times; /* by job, then by its step */
    gint32 longest_job;
} MwFlowLine;

/* NULL unless the shop is such a line, with no other rule, and its times add up within 31 bits.
 * Steps of no time count as steps, which can only make an order look longer than it is. */
MwFlowLine *mw_flow_line_new(const MwProblem *problem);
void mw_flow_line_free(MwFlowLine *line);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwFlowLine, mw_flow_line_free)

static inline const gint32 *mw_flow_times(const MwFlowLine *line, int job)
{
    return line->times + (gsize)job * line->n_machines;
}

/* `heads` are when the machines fall free; `after` gets the same once the job has followed. */
static inline void mw_flow_append(const gint32 *heads, const gint32 *times, int count,
                                  gint32 *after)
{
    gint32 end = 0;
    for (int i = 0; i < count; i++)
        after[i] = end = MAX(end, heads[i]) + times[i];
}

/* The mirror image: `tails` are how long the rest takes from each machine on. */
static inline void mw_flow_prepend(const gint32 *tails, const gint32 *times, int count,
                                   gint32 *before)
{
    gint32 tail = 0;
    for (int i = count - 1; i >= 0; i--)
        before[i] = tail = MAX(tail, tails[i]) + times[i];
}

/* An order of some of the jobs. Row i of `heads` is after its first i jobs, and row i of `tails`
 * before its last i, so that a change leaves the rows on either side of it as they are. */
typedef struct {
    const MwFlowLine *line;
    int *jobs;
    int length;
    gint32 *heads;
    gint32 *tails;
    int n_heads; /* the rows up to this one are up to date */
    int n_tails;
} MwFlowOrder;

MwFlowOrder *mw_flow_order_new(const MwFlowLine *line);
void mw_flow_order_free(MwFlowOrder *order);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwFlowOrder, mw_flow_order_free)

void mw_flow_order_set(MwFlowOrder *order, const int *jobs, int length);
void mw_flow_order_insert(MwFlowOrder *order, int place, int job);
int mw_flow_order_remove(MwFlowOrder *order, int place);

/* Brings all rows up to date, and returns the makespan. */
gint32 mw_flow_order_update(MwFlowOrder *order);

/* These two are for the gap before the job at `place`. */
static inline const gint32 *mw_flow_heads(const MwFlowOrder *order, int place)
{
    return order->heads + (gsize)place * order->line->n_machines;
}

static inline const gint32 *mw_flow_tails(const MwFlowOrder *order, int place)
{
    return order->tails + (gsize)(order->length - place) * order->line->n_machines;
}
