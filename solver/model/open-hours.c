#include "solver/model/open-hours.h"

#include "solver/model/calendar.h"

GPtrArray *mw_open_hours_new(const MwShop *shop, MwTime horizon)
{
    GPtrArray *open_hours = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    g_autofree GArray **by_calendar = g_new0(GArray *, mw_shop_n_calendars(shop) + 1);
    MwSpan range = {0, horizon};

    for (int index = 0; index < mw_shop_n_machines(shop); index++) {
        const MwMachine *machine = mw_shop_machine(shop, index);
        GArray **shared = machine->downtime->len == 0 ? &by_calendar[machine->calendar + 1] : NULL;
        GArray *spans =
            shared && *shared ? g_array_ref(*shared) : mw_machine_working_spans(shop, index, range);
        if (shared)
            *shared = spans;
        g_ptr_array_add(open_hours, spans);
    }
    return open_hours;
}

GArray *mw_spans_subtract(const GArray *spans, const GArray *taken)
{
    GArray *left = g_array_new(FALSE, FALSE, sizeof(MwSpan));
    for (guint index = 0; index < spans->len; index++) {
        MwSpan rest = mw_span_at(spans, index);
        for (guint next = mw_spans_first_after(taken, rest.start);
             next < taken->len && mw_span_at(taken, next).start < rest.end; next++) {
            MwSpan before = {rest.start, mw_span_at(taken, next).start};
            if (before.start < before.end)
                g_array_append_val(left, before);
            rest.start = mw_span_at(taken, next).end;
        }
        if (rest.start < rest.end)
            g_array_append_val(left, rest);
    }
    return left;
}

GArray *mw_open_hours_closed_for_all(const GPtrArray *open_hours, MwTime horizon)
{
    GArray *closed = g_array_new(FALSE, FALSE, sizeof(MwSpan));
    MwSpan all = {0, horizon};
    g_array_append_val(closed, all);

    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    for (guint machine = 0; machine < open_hours->len && closed->len > 0; machine++) {
        if (!g_hash_table_add(seen, open_hours->pdata[machine]))
            continue;
        g_autoptr(GArray) before = closed;
        closed = mw_spans_subtract(before, open_hours->pdata[machine]);
    }
    return closed;
}

guint mw_spans_first_after(const GArray *spans, MwTime time)
{
    guint low = 0;
    guint high = spans->len;
    while (low < high) {
        guint middle = low + (high - low) / 2;
        if (mw_span_at(spans, middle).end > time)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

MwTime mw_spans_within(const GArray *spans, MwSpan range)
{
    if (range.end <= range.start)
        return 0;

    MwTime total = 0;
    for (guint index = mw_spans_first_after(spans, range.start); index < spans->len; index++) {
        MwSpan span = mw_span_at(spans, index);
        if (span.start >= range.end)
            break;
        total += MIN(span.end, range.end) - MAX(span.start, range.start);
    }
    return total;
}

MwTime mw_spans_count_back(const GArray *spans, MwTime end, MwTime amount)
{
    if (amount == 0)
        return end;

    for (guint count = MIN(mw_spans_first_after(spans, end) + 1, spans->len); count > 0; count--) {
        MwSpan span = mw_span_at(spans, count - 1);
        MwTime available = MAX(MIN(span.end, end) - span.start, 0);
        if (available >= amount)
            return span.start + available - amount;
        amount -= available;
    }
    return 0;
}
