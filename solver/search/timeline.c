#include "solver/search/timeline.h"

#include "solver/model/calendar.h"

#define BUCKETS_PER_SPAN 8
#define LONGEST_PLAIN_TABLE_WEEKS 104

/* The time after which neither downtime nor a holiday comes. */
static MwTime last_irregularity(const MwShop *shop, const MwMachine *machine)
{
    MwTime last = 0;
    for (guint i = 0; i < machine->downtime->len; i++)
        last = MAX(last, g_array_index(machine->downtime, MwSpan, i).end);
    if (machine->calendar == MW_NONE)
        return last;
    const GArray *holidays = mw_shop_calendar(shop, machine->calendar)->holidays;
    for (guint i = 0; i < holidays->len; i++) {
        /* A holiday also removes the night shift that ends on the day after. */
        gint64 days = g_array_index(holidays, int, i) + G_GINT64_CONSTANT(2);
        MwTime over = mw_shop_time_at(shop, days * MW_SECONDS_PER_DAY);
        if (over <= 2 * mw_shop_calendar_limit(shop))
            last = MAX(last, over);
    }
    return last;
}

/* An empty span stands first and an endless gap last, so that look-ups need no other test. */
static void fill_spans(MwTimeline *timeline, const GArray *working, MwTime unit)
{
    timeline->spans = g_new0(MwWorkingSpan, working->len + 2);
    MwTime worked = 0;
    for (guint i = 0; i < working->len; i++) {
        MwSpan span = g_array_index(working, MwSpan, i);
        MwTime length = (span.end - span.start) / unit;
        timeline->spans[i + 1] = (MwWorkingSpan){span.start / unit, worked, worked + length};
        worked += length;
    }
    timeline->spans[working->len + 1] = (MwWorkingSpan){G_MAXINT64, worked, G_MAXINT64};
    timeline->table_work = worked;
}

static void fill_buckets(MwTimeline *timeline, gint64 most_buckets)
{
    while (timeline->table_end >> timeline->bucket_bits > most_buckets)
        timeline->bucket_bits++;
    gint64 n_buckets = (timeline->table_end >> timeline->bucket_bits) + 1;
    timeline->span_by_time = g_new(int, n_buckets);
    timeline->span_by_work = g_new(int, n_buckets);
    int by_time = 0;
    int by_work = 0;
    for (gint64 bucket = 0; bucket < n_buckets; bucket++) {
        MwTime first = bucket << timeline->bucket_bits;
        while (timeline->spans[by_time + 1].start <= first)
            by_time++;
        while (timeline->spans[by_work].worked_after <= first)
            by_work++;
        timeline->span_by_time[bucket] = by_time;
        timeline->span_by_work[bucket] = by_work;
    }
}

MwTimeline *mw_timeline_new(const MwShop *shop, int machine, MwTime unit, MwTime horizon)
{
    MwTime period = unit;
    if (mw_shop_machine(shop, machine)->calendar != MW_NONE) {
        period = mw_shop_time_at(shop, shop->start + 7 * MW_SECONDS_PER_DAY);
        horizon = MIN(horizon, LONGEST_PLAIN_TABLE_WEEKS * period);
    }
    MwTime regular = MAX(horizon, last_irregularity(shop, mw_shop_machine(shop, machine)));
    MwTime end = (regular / unit + 1) * unit + period;
    g_autoptr(GArray) working = mw_machine_working_spans(shop, machine, (MwSpan){0, end});

    MwTimeline *timeline = g_new0(MwTimeline, 1);
    timeline->table_end = end / unit;
    timeline->period = period / unit;
    timeline->period_work = mw_spans_cover(working, (MwSpan){end - period, end}) / unit;
    fill_spans(timeline, working, unit);
    fill_buckets(timeline, BUCKETS_PER_SPAN * (gint64)working->len);
    return timeline;
}

void mw_timeline_free(MwTimeline *timeline)
{
    g_free(timeline->spans);
    g_free(timeline->span_by_time);
    g_free(timeline->span_by_work);
    g_free(timeline);
}
