#include "ui/shop/edits/shifts.h"

#include "solver/model/calendar.h"
#include "ui/shop/edits/typed-dates.h"

#include <glib/gi18n.h>

#define AT(hour, minute) ((hour)*60 + (minute))
#define MINUTES_PER_WEEK (MW_DAYS_PER_WEEK * MW_MINUTES_PER_DAY)
#define MAX_HOLIDAYS_AT_ONCE 366

const MwShiftPreset mw_shift_presets[MW_N_SHIFT_PRESETS] = {
    {N_("Day shift"), {{MW_WORKDAYS, AT(8, 0), AT(12, 0)}, {MW_WORKDAYS, AT(12, 30), AT(16, 30)}}},
    {N_("Early shift"), {{MW_WORKDAYS, AT(6, 0), AT(14, 0)}}},
    {N_("Two shifts"), {{MW_WORKDAYS, AT(6, 0), AT(14, 0)}, {MW_WORKDAYS, AT(14, 0), AT(22, 0)}}},
    {N_("Three shifts"),
     {{MW_WORKDAYS, AT(6, 0), AT(14, 0)},
      {MW_WORKDAYS, AT(14, 0), AT(22, 0)},
      {MW_WORKDAYS, AT(22, 0), AT(6, 0)}}},
    {N_("Around the clock"), {{MW_EVERY_DAY, AT(0, 0), AT(24, 0)}}},
};

void mw_calendar_apply_preset(MwCalendar *calendar, const MwShiftPreset *preset)
{
    g_array_set_size(calendar->shifts, 0);
    for (guint i = 0; i < G_N_ELEMENTS(preset->shifts) && preset->shifts[i].days; i++)
        g_array_append_val(calendar->shifts, preset->shifts[i]);
}

int mw_shift_length(const MwShift *shift)
{
    return shift->to - shift->from + (shift->to > shift->from ? 0 : MW_MINUTES_PER_DAY);
}

int mw_calendar_weekly_minutes(const MwCalendar *calendar)
{
    gboolean is_open[MINUTES_PER_WEEK] = {0};
    for (guint i = 0; i < calendar->shifts->len; i++) {
        const MwShift *shift = &g_array_index(calendar->shifts, MwShift, i);
        for (int day = 0; day < MW_DAYS_PER_WEEK; day++) {
            int start = day * MW_MINUTES_PER_DAY + shift->from;
            int length = shift->days & 1U << day ? mw_shift_length(shift) : 0;
            for (int minute = start; minute < start + length; minute++)
                is_open[minute % MINUTES_PER_WEEK] = TRUE;
        }
    }
    int total = 0;
    for (int minute = 0; minute < MINUTES_PER_WEEK; minute++)
        total += is_open[minute];
    return total;
}

void mw_calendar_add_shift(MwCalendar *calendar, MwShift shift)
{
    for (guint i = 0; i < calendar->shifts->len; i++) {
        MwShift *other = &g_array_index(calendar->shifts, MwShift, i);
        if (other->from == shift.from && other->to == shift.to) {
            other->days |= shift.days;
            return;
        }
    }
    g_array_append_val(calendar->shifts, shift);
}

static MwShift shift_of(guint days, int from, int length)
{
    from = (from + MW_MINUTES_PER_DAY) % MW_MINUTES_PER_DAY;
    return (MwShift){days, from, (from + length - 1) % MW_MINUTES_PER_DAY + 1};
}

void mw_calendar_add_next_shift(MwCalendar *calendar)
{
    MwShift last = {MW_WORKDAYS, .to = AT(8, 0)};
    if (calendar->shifts->len > 0)
        last = g_array_index(calendar->shifts, MwShift, calendar->shifts->len - 1);
    MwShift next = shift_of(last.days, last.to, AT(8, 0));
    g_array_append_val(calendar->shifts, next);
}

gboolean mw_shift_stretch(MwShift *shift, int from_by, int to_by)
{
    int length = mw_shift_length(shift) - from_by + to_by;
    if ((from_by == 0 && to_by == 0) || length <= 0 || length > MW_MINUTES_PER_DAY)
        return FALSE;
    *shift = shift_of(shift->days, shift->from + from_by, length);
    return TRUE;
}

void mw_calendar_toggle_day(MwCalendar *calendar, int shift, int weekday)
{
    MwShift *changed = &g_array_index(calendar->shifts, MwShift, shift);
    changed->days ^= 1U << weekday;
    if (changed->days == 0)
        g_array_remove_index(calendar->shifts, shift);
}

static void add_holiday(GArray *holidays, int day)
{
    guint place = 0;
    for (guint i = 0; i < holidays->len; i++) {
        if (g_array_index(holidays, int, i) == day)
            return;
        if (g_array_index(holidays, int, i) < day)
            place = i + 1;
    }
    g_array_insert_val(holidays, place, day);
}

gboolean mw_calendar_add_holidays(MwCalendar *calendar, const char *text, gint64 near,
                                  GError **error)
{
    g_autofree char *word = g_regex_escape_string(C_("between two dates", "to"), -1);
    /* Chinese has no spaces around the word. */
    g_autofree char *pattern =
        g_strdup_printf("(?<!\\p{Latin})(?:to|%s)(?!\\p{Latin})|\\s-\\s|–", word);
    g_auto(GStrv) ends = g_regex_split_simple(pattern, text, G_REGEX_CASELESS, 0);
    gboolean is_range = g_strv_length(ends) == 2;

    MwTypedDate first;
    if (!mw_typed_date(is_range ? ends[0] : text, near, &first, error))
        return FALSE;
    MwTypedDate last = first;
    if (is_range && !mw_typed_date(ends[1], first.midnight, &last, error))
        return FALSE;
    if (first.seconds != MW_NONE || last.seconds != MW_NONE)
        return mw_fail(error, MW_ERROR_INPUT,
                       _("A holiday is a whole day. For part of one, give the machine downtime."));

    int from = (int)(first.midnight / MW_SECONDS_PER_DAY);
    int to = (int)(last.midnight / MW_SECONDS_PER_DAY);
    if (to < from)
        return mw_fail(error, MW_ERROR_INPUT, _("The last day comes before the first."));
    if (to - from >= MAX_HOLIDAYS_AT_ONCE)
        return mw_fail(error, MW_ERROR_INPUT, _("That is more than a year of holidays."));
    for (int day = from; day <= to; day++)
        add_holiday(calendar->holidays, day);
    return TRUE;
}

void mw_machine_add_downtime(const MwShop *shop, MwMachine *machine)
{
    MwTime length = MW_ONE;
    if (mw_shop_has_dates(shop))
        length = mw_shop_time_at(shop, shop->start + MW_SECONDS_PER_DAY);
    MwTime start = 0;
    for (guint i = 0; i < machine->downtime->len; i++)
        start = MAX(start, g_array_index(machine->downtime, MwSpan, i).end + length);
    MwSpan span = {start, start + length};
    g_array_append_val(machine->downtime, span);
}

char *mw_weekday_name(int weekday)
{
    /* 2001 began on a Monday. */
    g_autoptr(GDateTime) date = g_date_time_new_utc(2001, 1, 1 + weekday, 0, 0, 0);
    return g_date_time_format(date, "%a");
}
