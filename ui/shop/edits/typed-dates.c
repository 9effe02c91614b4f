#include "ui/shop/edits/typed-dates.h"

#include "solver/formats/dates.h"
#include "solver/model/calendar.h"
#include "ui/shop/edits/typed-times.h"

#include <glib/gi18n.h>

#define JULIAN_DAY_OF_1970 719163
#define DAYS_PER_WEEK 7
#define FIRST_YEAR 1900
#define LAST_YEAR 9000
/* A date without a year may lie this far in the past before it means next year's. */
#define GRACE_DAYS 60

gint64 mw_midnight_before(gint64 date)
{
    return date - (date % MW_SECONDS_PER_DAY + MW_SECONDS_PER_DAY) % MW_SECONDS_PER_DAY;
}

gint64 mw_local_midnight(void)
{
    return mw_today() / (MW_MS_PER_DAY / MW_SECONDS_PER_DAY);
}

static char *format_date(gint64 date, const char *format)
{
    g_autoptr(GDateTime) moment = g_date_time_new_from_unix_utc(date);
    return moment ? g_date_time_format(moment, format) : g_strdup("");
}

char *mw_spell_day(gint64 date)
{
    return format_date(date, "%F");
}

char *mw_spell_date(gint64 date)
{
    return format_date(date, date % 60 == 0 ? "%F %R" : "%F %T");
}

char *mw_spell_time_of_day(int minutes)
{
    return g_strdup_printf("%02d:%02d", minutes / 60, minutes % 60);
}

char *mw_spell_moment(const MwShop *shop, MwTime moment, gboolean is_deadline)
{
    g_autoptr(GDateTime) date = mw_shop_has_dates(shop) ? mw_shop_date_at(shop, moment) : NULL;
    if (!date)
        return mw_spell_number(moment);

    /* A tick may be coarser than a second: say the whole minute if it stands for the same tick. */
    gint64 seconds = g_date_time_to_unix(date) + (g_date_time_get_microsecond(date) >= 500000);
    gint64 midnight = mw_midnight_before(seconds + MW_SECONDS_PER_DAY / 2);
    gint64 minute = midnight + (seconds - midnight + MW_SECONDS_PER_DAY + 30) / 60 * 60;
    minute -= MW_SECONDS_PER_DAY;
    if (mw_shop_time_at(shop, minute) == moment)
        seconds = minute;
    if (mw_shop_time_at(shop, seconds) != moment)
        return mw_spell_number(moment);
    if (is_deadline && seconds == midnight)
        return format_date(seconds - 1, "%F 24:00");
    return mw_spell_date(seconds);
}

static int group_number(const GMatchInfo *match, int group)
{
    g_autofree char *digits = g_match_info_fetch(match, group);
    return digits ? (int)g_ascii_strtoll(digits, NULL, 10) : 0;
}

static GMatchInfo *find(const char *pattern, const char *text)
{
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_CASELESS, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    return g_regex_match(regex, text, 0, &match) ? g_steal_pointer(&match) : NULL;
}

/* Seconds after midnight, or MW_NONE. */
static int read_time_of_day(const char *text)
{
    g_autoptr(GMatchInfo) match = find(
        "^([0-9]{1,2})(?:[:.h]?([0-5][0-9]))?(?::([0-5][0-9]))?\\s*(?:([ap])\\.?m\\.?)?$", text);
    if (!match)
        return MW_NONE;
    int hour = group_number(match, 1);
    g_autofree char *half = g_match_info_fetch(match, 4);
    if (half && *half) {
        if (hour < 1 || hour > 12)
            return MW_NONE;
        hour = hour % 12 + (g_ascii_tolower(*half) == 'p' ? 12 : 0);
    }
    int seconds = hour * 3600 + group_number(match, 2) * 60 + group_number(match, 3);
    return seconds <= MW_SECONDS_PER_DAY ? seconds : MW_NONE;
}

gboolean mw_typed_time_of_day(const char *text, int *minutes, GError **error)
{
    g_autofree char *trimmed = mw_trimmed_copy(text);
    int seconds = read_time_of_day(trimmed);
    if (seconds == MW_NONE || seconds % 60 != 0)
        return mw_fail(error, MW_ERROR_INPUT, _("“%s” is not a time of day. Try 6:00 or 14:30."),
                       text);
    *minutes = seconds / 60;
    return TRUE;
}

static void set_day(GDate *date, int day, int month, int year)
{
    g_date_clear(date, 1);
    if (day <= 31 && month <= 12 && g_date_valid_dmy(day, month, year))
        g_date_set_dmy(date, day, month, year);
}

/* The year first, dots, and the Chinese 月 for the month mean the same everywhere. The rest is up
 * to the locale. */
static gboolean read_full_day(const char *text, GDate *date)
{
    g_autoptr(GMatchInfo) year_first =
        find("^([0-9]{4})[-/.年]([0-9]{1,2})[-/.月]([0-9]{1,2})日?$", text);
    g_autoptr(GMatchInfo) month_first = find("^([0-9]{1,2})月([0-9]{1,2})日? ([0-9]{4})$", text);
    g_autoptr(GMatchInfo) dots = find("^([0-9]{1,2})\\.([0-9]{1,2})\\.\\s?([0-9]{4})$", text);
    if (year_first)
        set_day(date, group_number(year_first, 3), group_number(year_first, 2),
                group_number(year_first, 1));
    else if (month_first)
        set_day(date, group_number(month_first, 2), group_number(month_first, 1),
                group_number(month_first, 3));
    else if (dots)
        set_day(date, group_number(dots, 1), group_number(dots, 2), group_number(dots, 3));
    else if (g_regex_match_simple("(^|[^0-9])[0-9]{1,2}([^0-9]|$)", text, 0, 0))
        g_date_set_parse(date, text);
    return g_date_valid(date) && g_date_get_year(date) >= FIRST_YEAR &&
           g_date_get_year(date) <= LAST_YEAR;
}

static gint64 midnight_of(const GDate *date)
{
    return ((gint64)g_date_get_julian(date) - JULIAN_DAY_OF_1970) * MW_SECONDS_PER_DAY;
}

static gboolean read_day(const char *text, gint64 near, gint64 *midnight)
{
    GDate date;
    g_date_clear(&date, 1);
    if (g_regex_match_simple("[0-9]{4}|[0-9]+[^0-9]+[0-9]+[^0-9]+[0-9]", text, 0, 0)) {
        if (!read_full_day(text, &date))
            return FALSE;
        *midnight = midnight_of(&date);
        return TRUE;
    }

    gint64 earliest = near - (gint64)GRACE_DAYS * MW_SECONDS_PER_DAY;
    g_autoptr(GDateTime) first = g_date_time_new_from_unix_utc(earliest);
    for (int ahead = 0; first && ahead <= 1; ahead++) {
        g_autofree char *full = g_strdup_printf("%s %d", text, g_date_time_get_year(first) + ahead);
        if (read_full_day(full, &date) && midnight_of(&date) >= earliest) {
            *midnight = midnight_of(&date);
            return TRUE;
        }
    }
    return FALSE;
}

static gboolean names_weekday(const char *word, gint64 day)
{
    g_autofree char *typed = g_utf8_casefold(word, -1);
    g_autofree char *both = format_date(day, "%a\n%A");
    g_autofree char *folded = g_utf8_casefold(both, -1);
    g_auto(GStrv) names = g_strsplit(folded, "\n", -1);
    return g_strv_contains((const char *const *)names, typed);
}

/* The first such day from `near` on. */
static gboolean read_weekday(const char *text, gint64 near, gint64 *midnight)
{
    for (int ahead = 0; ahead < DAYS_PER_WEEK; ahead++) {
        *midnight = mw_midnight_before(near) + (gint64)ahead * MW_SECONDS_PER_DAY;
        if (names_weekday(text, *midnight))
            return TRUE;
    }
    return FALSE;
}

gboolean mw_typed_date(const char *text, gint64 near, MwTypedDate *date, GError **error)
{
    /* This form has plain digits and colons for the full-width ones of Asian keyboards. */
    g_autofree char *plain = g_utf8_normalize(text, -1, G_NORMALIZE_NFKC);
    g_autofree char *day = mw_trimmed_copy(plain ? plain : "");
    g_autoptr(GMatchInfo) clock = find(
        "(?:^|[\\s,]+|(?<=[0-9])T|(?<=日))([0-9]{1,2}(?::[0-9:]+\\s*(?:[ap]m)?|\\s*[ap]m))$", day);
    gboolean is_valid = *day != '\0';
    *date = (MwTypedDate){mw_midnight_before(near), MW_NONE};
    if (clock) {
        int start = 0;
        g_autofree char *time = g_match_info_fetch(clock, 1);
        g_match_info_fetch_pos(clock, 0, &start, NULL);
        day[start] = '\0';
        date->seconds = read_time_of_day(time);
        is_valid = date->seconds != MW_NONE;
    }
    if (is_valid && (*day == '\0' || read_weekday(day, near, &date->midnight) ||
                     read_day(day, near, &date->midnight)))
        return TRUE;

    g_autofree char *example = mw_spell_day(near);
    return mw_fail(error, MW_ERROR_INPUT, _("“%s” is not a date. Write it like %s."), text,
                   example);
}

gboolean mw_typed_moment(const MwShop *shop, const char *text, MwTime old, gboolean is_deadline,
                         MwTime *moment, GError **error)
{
    gboolean is_time_alone = g_regex_match_simple("^\\s*[0-9]+(:|\\s*[ap]m)", text, 0, 0);
    if (!mw_shop_has_dates(shop)) {
        MwTypedDate unused;
        if (mw_typed_duration(shop, text, moment, error))
            return TRUE;
        if (!is_time_alone && mw_typed_date(text, mw_local_midnight(), &unused, NULL)) {
            g_clear_error(error);
            mw_fail(error, MW_ERROR_INPUT,
                    _("Dates need a start date. Set one in the shop’s settings."));
        }
        return FALSE;
    }
    if (!strchr(text, ':') && mw_typed_duration(shop, text, moment, NULL))
        return TRUE;

    g_autoptr(GDateTime) before = old == MW_NO_TIME ? NULL : mw_shop_date_at(shop, old);
    gint64 near =
        before ? MAX(g_date_time_to_unix(before) - is_deadline, shop->start) : shop->start;
    MwTypedDate date;
    gboolean names_no_date =
        is_time_alone || !g_regex_match_simple("(?<![0-9:])[0-9]++(?!:|\\s*[ap]m)", text, 0, 0);
    if (!mw_typed_date(text, names_no_date ? near : shop->start, &date, error))
        return FALSE;

    gint64 seconds = date.midnight + MAX(date.seconds, 0);
    if (date.seconds == MW_NONE && is_deadline)
        seconds += MW_SECONDS_PER_DAY;
    else if (date.seconds == MW_NONE && seconds == mw_midnight_before(shop->start))
        seconds = shop->start;
    if (seconds < shop->start) {
        g_autofree char *start = mw_spell_date(shop->start);
        return mw_fail(error, MW_ERROR_INPUT, _("“%s” is before the shop’s start, %s."), text,
                       start);
    }
    *moment = mw_shop_time_at(shop, seconds);
    return TRUE;
}
