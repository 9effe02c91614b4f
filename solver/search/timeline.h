/* A machine's own clock, which stands still outside its working time.
 *
 * On that clock an operation or a setup is one unbroken stretch, whatever breaks it spans, so the
 * search plans each machine in *worked* time and converts only where a job changes machines.
 * A NULL timeline is a machine that always works. */
#pragma once

#include "solver/model/shop.h"

typedef struct {
    MwTime start;
    MwTime worked_before; /* by `start` */
    MwTime worked_after;  /* by the span's end */
} MwWorkingSpan;

/* A table of spans, after which the last week repeats for ever. Each direction has an index by
 * equal buckets, so that a look-up seldom has to step past a span. */
typedef struct {
    MwWorkingSpan *spans;
    int *span_by_time;
    int *span_by_work;
    int bucket_bits;
    MwTime table_end;
    MwTime table_work;
    MwTime period;
    MwTime period_work;
} MwTimeline;

/* In units of `unit` ticks; the table reaches at least to `horizon` ticks. */
MwTimeline *mw_timeline_new(const MwShop *shop, int machine, MwTime unit, MwTime horizon);
void mw_timeline_free(MwTimeline *timeline);

/* How much the machine has worked by this time, which is not negative. */
static inline MwTime mw_timeline_worked(const MwTimeline *timeline, MwTime time)
{
    if (!timeline)
        return time;
    MwTime periods = 0;
    if (G_UNLIKELY(time >= timeline->table_end)) {
        periods = (time - timeline->table_end) / timeline->period + 1;
        time -= periods * timeline->period;
    }
    const MwWorkingSpan *span =
        &timeline->spans[timeline->span_by_time[time >> timeline->bucket_bits]];
    while (span[1].start <= time)
        span++;
    return MIN(span->worked_before + time - span->start, span->worked_after) +
           periods * timeline->period_work;
}

/* When the machine goes on after this much work: after the break, if one falls there. */
static inline MwTime mw_timeline_start(const MwTimeline *timeline, MwTime worked)
{
    if (!timeline)
        return worked;
    MwTime periods = 0;
    if (G_UNLIKELY(worked >= timeline->table_work)) {
        periods = (worked - timeline->table_work) / timeline->period_work + 1;
        worked -= periods * timeline->period_work;
    }
    const MwWorkingSpan *span =
        &timeline->spans[timeline->span_by_work[worked >> timeline->bucket_bits]];
    while (span->worked_after <= worked)
        span++;
    return span->start + worked - span->worked_before + periods * timeline->period;
}

/* When the machine has done this much work, more than none: before the break, if one falls there.
 */
static inline MwTime mw_timeline_end(const MwTimeline *timeline, MwTime worked)
{
    return mw_timeline_start(timeline, worked - 1) + 1;
}
