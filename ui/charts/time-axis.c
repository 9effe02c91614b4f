#include "ui/charts/time-axis.h"

#include "solver/model/calendar.h"
#include "ui/charts/ticks.h"

#include <glib/gi18n.h>
#include <math.h>

#define HOUR 3600
#define DAY MW_SECONDS_PER_DAY
#define WEEK (7 * DAY)
#define MONTH (30 * DAY)
#define YEAR (365 * DAY)
#define PADDING 4
#define N_SPELLINGS 3

/* In multiples of the font size. */
#define TIER_HEIGHT 1.65
#define CLOCK_WIDTH 3.7
#define DAY_WIDTH 1.9
#define NARROWEST_NAMED_DAY 4.2

/* A tier's labels, from the longest spelling to the shortest, as for g_date_time_format(). */
typedef const char *Spellings[N_SPELLINGS];

static const Spellings named_days = {
    /* Translators: "Tue 2 Mar" on a time axis; see g_date_time_format() */
    /* xgettext:no-c-format */
    N_("%a %-d %b"),
    /* Translators: "Tue 2" on a time axis */
    /* xgettext:no-c-format */
    N_("%a %-d"),
    "%-d",
};
static const Spellings named_months = {
    /* Translators: "March 2027" on a time axis */
    /* xgettext:no-c-format */
    N_("%OB %Y"),
    /* Translators: "Mar 2027" on a time axis */
    /* xgettext:no-c-format */
    N_("%Ob %Y"),
    "%Ob",
};
static const Spellings years = {"%Y"};
static const Spellings months = {"%Ob"};
static const Spellings days = {"%-d"};
static const Spellings minutes = {"%H:%M"};
static const Spellings seconds = {"%H:%M:%S"};

/* MONTH and YEAR stand for the calendar's own, which vary. */
typedef struct {
    int step; /* in seconds */
    const char *const *spellings;
} Tier;

typedef struct {
    const MwCanvas *canvas;
    const MwShop *shop;
    const MwTimeScale *scale;
    double grid_bottom;
} Axis;

double mw_time_axis_height(const MwShop *shop, const MwTheme *theme)
{
    return round(TIER_HEIGHT * theme->font_size) * (mw_shop_has_dates(shop) ? 2 : 1) + 2;
}

static gboolean shows_dates(const MwShop *shop, const MwTimeScale *scale)
{
    if (!mw_shop_has_dates(shop))
        return FALSE;
    g_autoptr(GDateTime) last = mw_shop_date_at(shop, mw_time_scale_range(scale).end);
    return last != NULL;
}

static MwAxisUnit unit_of(const MwShop *shop, const MwTimeScale *scale)
{
    return mw_axis_unit(shop, (scale->to - scale->from) / MW_ONE);
}

const char *mw_time_axis_unit(const MwShop *shop, const MwTimeScale *scale)
{
    return shows_dates(shop, scale) ? NULL : unit_of(shop, scale).label;
}

static void paint_numbers(const Axis *axis)
{
    const MwCanvas *canvas = axis->canvas;
    const MwTheme *theme = canvas->theme;
    MwSpan range = mw_time_scale_range(axis->scale);
    double ticks = unit_of(axis->shop, axis->scale).size * MW_ONE;
    double digits = log10(MAX((double)range.end / ticks, 1));
    double room = theme->font_size * (4.5 + 0.6 * digits);
    double step = mw_round_step(MAX(room / mw_time_scale_factor(axis->scale), 1) / ticks);
    double bottom = mw_rect_bottom(canvas->area);
    MwTextStyle style = {.colour = &theme->dim_text, .scale = 0.92};

    for (gint64 count = (gint64)ceil((double)range.start / ticks / step);; count++) {
        double value = (double)count * step;
        double x = mw_time_scale_x(axis->scale, llround(value * ticks));
        if (x >= mw_rect_right(canvas->area))
            break;
        g_autofree char *text = mw_describe_tick(value, step);
        mw_draw_vertical(canvas, x, bottom - TIER_HEIGHT * theme->font_size + PADDING,
                         axis->grid_bottom, theme->grid);
        if (x + PADDING + mw_text_width(canvas, text, style) <= mw_rect_right(canvas->area))
            mw_draw_text(canvas, x + PADDING, bottom - TIER_HEIGHT * theme->font_size / 2, text,
                         style);
    }
}

/* The start of the hour, week, month or such that the date lies in. NULL before the year 1. */
static GDateTime *round_down(GDateTime *date, int step)
{
    int year = g_date_time_get_year(date);
    if (step >= YEAR)
        return g_date_time_new_utc(MAX(year - year % (step / YEAR), 1), 1, 1, 0, 0, 0);
    if (step >= MONTH) {
        int month = g_date_time_get_month(date) - 1;
        return g_date_time_new_utc(year, month - month % (step / MONTH) + 1, 1, 0, 0, 0);
    }

    const gint64 first_monday = 4 * DAY;
    gint64 moment = g_date_time_to_unix(date);
    return g_date_time_new_from_unix_utc(moment - ((moment - first_monday) % step + step) % step);
}

/* NULL after the year 9999. */
static GDateTime *step_on(GDateTime *date, int step)
{
    if (step >= YEAR)
        return g_date_time_add_years(date, step / YEAR);
    if (step >= MONTH)
        return g_date_time_add_months(date, step / MONTH);
    return g_date_time_add_seconds(date, step);
}

static MwTime time_of(const Axis *axis, GDateTime *date)
{
    return mw_shop_time_at(axis->shop, g_date_time_to_unix(date));
}

/* In the longest spelling that fits between the two edges. */
static void paint_label(const Axis *axis, const Tier *tier, GDateTime *date, MwRect room,
                        MwTextStyle style)
{
    if (room.width < axis->canvas->theme->font_size)
        return;
    for (int index = 0; index < N_SPELLINGS && tier->spellings[index]; index++) {
        g_autofree char *text = g_date_time_format(date, _(tier->spellings[index]));
        if (text && mw_text_width(axis->canvas, text, style) + PADDING + 1 <= room.width) {
            mw_draw_text(axis->canvas, room.x + PADDING, mw_rect_middle(room), text, style);
            return;
        }
    }
}

/* The upper tier names periods, so its first label stays in view; the lower one names moments. */
static void paint_tier(const Axis *axis, const Tier *tier, MwRect strip, gboolean is_upper)
{
    const MwTheme *theme = axis->canvas->theme;
    const MwTimeScale *scale = axis->scale;
    MwTextStyle style = is_upper ? (MwTextStyle){.is_bold = TRUE}
                                 : (MwTextStyle){.colour = &theme->dim_text, .scale = 0.88};
    g_autoptr(GDateTime) first = mw_shop_date_at(axis->shop, mw_time_scale_range(scale).start);
    g_autoptr(GDateTime) date = first ? round_down(first, tier->step) : NULL;
    double last_line = -INFINITY;

    while (date) {
        g_autoptr(GDateTime) start = date;
        date = step_on(start, tier->step);
        MwTime time = time_of(axis, start);
        double x = mw_time_scale_x(scale, time);
        if (x >= mw_rect_right(strip))
            break;
        gboolean is_in_view = x >= strip.x - 0.5;
        if (!is_upper && (!is_in_view || (tier->step < DAY && mw_folds_find(scale->folds, time))))
            continue;

        double next_x = date ? mw_time_scale_x(scale, time_of(axis, date)) : INFINITY;
        if (is_in_view && x - last_line > theme->font_size) {
            mw_draw_vertical(axis->canvas, x, strip.y + PADDING, axis->grid_bottom,
                             is_upper ? theme->border : theme->grid);
            last_line = x;
        }
        x = MAX(x, strip.x);
        MwRect room = {x, strip.y, MIN(next_x, mw_rect_right(strip)) - x, strip.height};
        paint_label(axis, tier, start, room, style);
    }
}

static Tier choose_lower_tier(const Axis *axis)
{
    static const int clock_steps[] = {
        1, 5, 15, 30, 60, 5 * 60, 15 * 60, 30 * 60, HOUR, 2 * HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR};
    double font_size = axis->canvas->theme->font_size;
    double ticks_per_second = (double)MW_ONE / mw_time_unit_seconds(axis->shop->time_unit);
    MwSpan range = mw_time_scale_range(axis->scale);
    double open_second = mw_time_scale_factor(axis->scale) * ticks_per_second;
    double mean_second = axis->scale->width / (double)(range.end - range.start) * ticks_per_second;

    if (mean_second * DAY >= NARROWEST_NAMED_DAY * font_size) {
        for (guint index = 0; index < G_N_ELEMENTS(clock_steps); index++) {
            int step = clock_steps[index];
            double needed = CLOCK_WIDTH * font_size * (step < 60 ? 1.4 : 1);
            if (open_second * step >= needed && step * ticks_per_second >= 1)
                return (Tier){step, step < 60 ? seconds : minutes};
        }
        return (Tier){0};
    }
    if (mean_second * DAY >= DAY_WIDTH * font_size)
        return (Tier){DAY, days};
    if (mean_second * WEEK >= DAY_WIDTH * font_size)
        return (Tier){WEEK, days};
    if (mean_second * MONTH >= CLOCK_WIDTH * font_size)
        return (Tier){MONTH, months};
    if (mean_second * 3 * MONTH >= CLOCK_WIDTH * font_size)
        return (Tier){3 * MONTH, months};

    const int longest_years = 50;
    double step = mw_round_step(MAX(CLOCK_WIDTH * font_size / (mean_second * YEAR), 1));
    return (Tier){(int)MIN(step, longest_years) * YEAR, years};
}

static void paint_dates(const Axis *axis)
{
    MwRect lower_strip = axis->canvas->area;
    MwRect upper_strip = mw_rect_cut_top(&lower_strip, lower_strip.height / 2 + 1);
    Tier lower = choose_lower_tier(axis);
    if (lower.step > 0)
        paint_tier(axis, &lower, lower_strip, FALSE);

    if (lower.step < DAY)
        paint_tier(axis, &(Tier){DAY, named_days}, upper_strip, TRUE);
    else if (lower.step < MONTH)
        paint_tier(axis, &(Tier){MONTH, named_months}, upper_strip, TRUE);
    else if (lower.step < YEAR)
        paint_tier(axis, &(Tier){YEAR, years}, upper_strip, TRUE);
}

void mw_time_axis_paint(const MwCanvas *canvas, const MwShop *shop, const MwTimeScale *scale,
                        double grid_bottom)
{
    Axis axis = {canvas, shop, scale, grid_bottom};
    if (shows_dates(shop, scale))
        paint_dates(&axis);
    else
        paint_numbers(&axis);
}
