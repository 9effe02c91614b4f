#include "solver/model/calendar.h"

#include "solver/model/limits.h"

#define DAYS_PER_WEEK 7
#define WEEKDAY_OF_DAY_ZERO 3 /* 1970-01-01 was a Thursday */
#define SECONDS_PER_YEAR (MW_SECONDS_PER_DAY * G_GINT64_CONSTANT(36525) / 100)

static const struct {
    const char *name;
    int seconds;
} units[] = {
    [MW_UNIT_NONE] = {NULL, 0},
    [MW_UNIT_SECONDS] = {"seconds", 1},
    [MW_UNIT_MINUTES] = {"minutes", 60},
    [MW_UNIT_HOURS] = {"hours", 3600},
    [MW_UNIT_DAYS] = {"days", MW_SECONDS_PER_DAY},
};

int mw_time_unit_seconds(MwTimeUnit unit)
{
    return units[unit].seconds;
}

const char *mw_time_unit_name(MwTimeUnit unit)
{
    return units[unit].name;
}

gboolean mw_shop_has_dates(const MwShop *shop)
{
    return shop->start != MW_NO_TIME && shop->time_unit != MW_UNIT_NONE;
}

static gint64 divide_down(MwValue dividend, gint64 divisor)
{
    return (gint64)(dividend / divisor - (dividend % divisor < 0));
}

static gint64 seconds_at(const MwShop *shop, MwTime time)
{
    MwValue thousandths = (MwValue)time * mw_time_unit_seconds(shop->time_unit);
    return shop->start + divide_down(thousandths + MW_ONE / 2, MW_ONE);
}

GDateTime *mw_shop_date_at(const MwShop *shop, MwTime time)
{
    return g_date_time_new_from_unix_utc(seconds_at(shop, time));
}

MwTime mw_shop_time_at(const MwShop *shop, gint64 seconds)
{
    int unit = mw_time_unit_seconds(shop->time_unit);
    return divide_down((MwValue)(seconds - shop->start) * MW_ONE + unit / 2, unit);
}

MwTime mw_shop_calendar_limit(const MwShop *shop)
{
    return mw_shop_time_at(shop, shop->start + MW_MAX_CALENDAR_YEARS * SECONDS_PER_YEAR);
}

static int compare_starts(gconstpointer a, gconstpointer b)
{
    MwTime first = ((const MwSpan *)a)->start;
    MwTime second = ((const MwSpan *)b)->start;
    return (first > second) - (first < second);
}

static void add_span(GArray *spans, MwSpan span, MwSpan range)
{
    MwSpan cut = {MAX(span.start, range.start), MIN(span.end, range.end)};
    if (cut.start < cut.end)
        g_array_append_val(spans, cut);
}

/* Sorts the spans, and joins those that touch or overlap. */
static void unite(GArray *spans)
{
    g_array_sort(spans, compare_starts);
    MwSpan *span = (MwSpan *)spans->data;
    guint kept = 0;
    for (guint i = 0; i < spans->len; i++) {
        if (kept > 0 && span[i].start <= span[kept - 1].end)
            span[kept - 1].end = MAX(span[kept - 1].end, span[i].end);
        else
            span[kept++] = span[i];
    }
    g_array_set_size(spans, kept);
}

static gboolean is_holiday(const MwCalendar *calendar, gint64 day)
{
    for (guint i = 0; i < calendar->holidays->len; i++) {
        if (g_array_index(calendar->holidays, int, i) == day)
            return TRUE;
    }
    return FALSE;
}

static void add_shifts(GArray *spans, const MwShop *shop, const MwCalendar *calendar, gint64 day,
                       MwSpan range)
{
    int weekday =
        (int)((day % DAYS_PER_WEEK + DAYS_PER_WEEK + WEEKDAY_OF_DAY_ZERO) % DAYS_PER_WEEK);
    gint64 midnight = day * MW_SECONDS_PER_DAY;
    for (guint i = 0; i < calendar->shifts->len; i++) {
        const MwShift *shift = &g_array_index(calendar->shifts, MwShift, i);
        if (!(shift->days & (1U << weekday)))
            continue;
        int to = shift->to > shift->from ? shift->to : shift->to + MW_MINUTES_PER_DAY;
        MwSpan span = {mw_shop_time_at(shop, midnight + shift->from * 60),
                       mw_shop_time_at(shop, midnight + to * 60)};
        add_span(spans, span, range);
    }
}

GArray *mw_calendar_open_spans(const MwShop *shop, int calendar, MwSpan range)
{
    GArray *spans = g_array_new(FALSE, FALSE, sizeof(MwSpan));
    range.start = MAX(range.start, 0);
    if (calendar == MW_NONE || !mw_shop_has_dates(shop)) {
        add_span(spans, range, range);
        return spans;
    }
    /* A night shift reaches into the range from the day before. */
    gint64 first_day = divide_down(seconds_at(shop, range.start), MW_SECONDS_PER_DAY) - 1;
    gint64 last_day = divide_down(seconds_at(shop, range.end), MW_SECONDS_PER_DAY);
    for (gint64 day = first_day; day <= last_day; day++) {
        if (!is_holiday(mw_shop_calendar(shop, calendar), day))
            add_shifts(spans, shop, mw_shop_calendar(shop, calendar), day, range);
    }
    unite(spans);
    return spans;
}

/* The index of the first span that ends after this time. */
static guint first_span_after(const GArray *spans, MwTime time)
{
    guint low = 0;
    guint high = spans->len;
    while (low < high) {
        guint middle = (low + high) / 2;
        if (g_array_index(spans, MwSpan, middle).end > time)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

GArray *mw_machine_working_spans(const MwShop *shop, int machine, MwSpan range)
{
    const MwMachine *worker = mw_shop_machine(shop, machine);
    g_autoptr(GArray) open = mw_calendar_open_spans(shop, worker->calendar, range);
    g_autoptr(GArray) downtime = g_array_new(FALSE, FALSE, sizeof(MwSpan));
    for (guint i = 0; i < worker->downtime->len; i++)
        add_span(downtime, g_array_index(worker->downtime, MwSpan, i), range);
    if (downtime->len == 0)
        return g_steal_pointer(&open);
    unite(downtime);

    GArray *working = g_array_new(FALSE, FALSE, sizeof(MwSpan));
    for (guint i = 0; i < open->len; i++) {
        MwSpan rest = g_array_index(open, MwSpan, i);
        for (guint k = first_span_after(downtime, rest.start); k < downtime->len; k++) {
            MwSpan down = g_array_index(downtime, MwSpan, k);
            if (down.start >= rest.end)
                break;
            add_span(working, (MwSpan){rest.start, down.start}, range);
            rest.start = down.end;
        }
        add_span(working, rest, range);
    }
    return working;
}

MwTime mw_spans_cover(const GArray *spans, MwSpan range)
{
    MwTime covered = 0;
    for (guint i = first_span_after(spans, range.start); i < spans->len; i++) {
        MwSpan span = g_array_index(spans, MwSpan, i);
        if (span.start >= range.end)
            break;
        covered += MAX(0, MIN(span.end, range.end) - MAX(span.start, range.start));
    }
    return covered;
}

MwSpan mw_spans_fit(const GArray *spans, MwTime ready, MwTime work)
{
    MwSpan fit = {G_MAXINT64, G_MAXINT64};
    for (guint i = first_span_after(spans, ready); i < spans->len; i++) {
        MwSpan span = g_array_index(spans, MwSpan, i);
        MwTime from = MAX(span.start, ready);
        fit.start = MIN(fit.start, from);
        if (work <= span.end - from) {
            fit.end = from + work;
            break;
        }
        work -= span.end - from;
    }
    return fit;
}
