#include "solver/formats/dates.h"

#include "solver/formats/encoding.h"
#include "solver/model/calendar.h"

#include <math.h>

#define JULIAN_1970 719163 /* GDate's number for 1970-01-01 */
#define LONGEST_DATE 80
#define MS_PER_HOUR (60 * MW_MS_PER_MINUTE)

/* The numbers and words of a date, in the order they came. */
typedef struct {
    int numbers[3];
    int n_digits[3];
    int n_numbers;
    int named_month;
    gboolean is_morning;
    gboolean is_afternoon;
} Parts;

static int month_named(const char *word)
{
    static const char *const months[] = {
        "jan january januar jän jänner ene enero",
        "feb february februar febrero",
        "mar march mär märz mrz maerz marzo",
        "apr april abr abril",
        "may mai mayo",
        "jun june juni junio",
        "jul july juli julio",
        "aug august ago agosto",
        "sep sept september septiembre setiembre",
        "oct october okt oktober octubre",
        "nov november noviembre",
        "dec december dez dezember dic diciembre",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(months); i++)
        if (mw_is_among(word, months[i]))
            return (int)i + 1;
    return 0;
}

static gboolean take_word(Parts *parts, const char *word)
{
    static const char fillers[] =
        "t z utc gmt cet cest at of st nd rd th m h uhr um den de del las 年 月 日 号 分 "
        "mon tue tues wed thu thur thurs fri sat sun monday tuesday wednesday thursday friday "
        "saturday sunday mo di mi do fr sa so montag dienstag mittwoch donnerstag freitag samstag "
        "sonntag lun mié jue vie sáb dom lunes martes miércoles jueves viernes sábado domingo "
        "星期一 星期二 星期三 星期四 星期五 星期六 星期日 周一 周二 周三 周四 周五 周六 周日";
    int month = month_named(word);
    if (month > 0)
        parts->named_month = month; /* the last one: in Spanish, "mar" is also Tuesday */
    else if (mw_is_among(word, "am a 上午 日上午"))
        parts->is_morning = TRUE;
    else if (mw_is_among(word, "pm p 下午 日下午"))
        parts->is_afternoon = TRUE;
    else
        return mw_is_among(word, fillers);
    return TRUE;
}

static int take_digits(const char **at, gint64 *number)
{
    const int most = 9;
    int n_digits = 0;
    for (*number = 0; g_ascii_isdigit(**at) && n_digits < most; (*at)++, n_digits++)
        *number = *number * 10 + (**at - '0');
    return n_digits;
}

/* Returns how many of hours, minutes and seconds there were; 0 if this is no clock. */
static int take_clock(const char **at, gint64 *milliseconds)
{
    gint64 numbers[3] = {0};
    int n_parts = 1;
    if (take_digits(at, &numbers[0]) == 0)
        return 0;
    for (; n_parts < 3 && **at == ':'; n_parts++) {
        (*at)++;
        if (take_digits(at, &numbers[n_parts]) != 2 || numbers[n_parts] >= 60)
            return 0;
    }
    *milliseconds = ((numbers[0] * 60 + numbers[1]) * 60 + numbers[2]) * 1000;
    if (n_parts == 3 && (**at == '.' || **at == ',') && g_ascii_isdigit((*at)[1])) {
        (*at)++;
        for (int worth = 100; g_ascii_isdigit(**at); (*at)++, worth /= 10)
            *milliseconds += worth * (**at - '0');
    }
    return n_parts > 1 ? n_parts : 0;
}

gboolean mw_clock_parse(const char *text, gint64 *milliseconds)
{
    return take_clock(&text, milliseconds) > 0 && *text == '\0';
}

/* Behind a whole date: "0630", "063000", "6.30", "6h30" or "6时30分". */
static gboolean take_clock_without_colon(MwDate *date, const char **at)
{
    static const char *const marks[] = {".", "h", "时", "点"};
    gint64 hours = 0;
    gint64 minutes = 0;
    gint64 seconds = 0;
    int n_digits = take_digits(at, &hours);
    date->n_clock_parts = n_digits == (int)strlen("hhmmss") ? 3 : 2;
    if (date->n_clock_parts == 3) {
        seconds = hours % 100;
        hours /= 100;
    }
    gboolean is_clock = n_digits == (int)strlen("hhmm") || date->n_clock_parts == 3;
    if (is_clock) {
        minutes = hours % 100;
        hours /= 100;
    }
    for (gsize i = 0; !is_clock && i < G_N_ELEMENTS(marks); i++) {
        if (g_str_has_prefix(*at, marks[i])) {
            *at += strlen(marks[i]);
            is_clock = take_digits(at, &minutes) != 1;
        }
    }
    date->time_of_day = ((hours * 60 + minutes) * 60 + seconds) * 1000;
    return is_clock && minutes < 60 && seconds < 60;
}

static gboolean take_number(Parts *parts, MwDate *date, const char **at)
{
    const char *start = *at;
    gint64 number = 0;
    int n_digits = take_digits(at, &number);
    if (**at == ':') {
        if (date->n_clock_parts > 0)
            return FALSE;
        *at = start;
        date->n_clock_parts = take_clock(at, &date->time_of_day);
        if (**at == '+' || **at == '-' || g_str_has_prefix(*at, " +"))
            *at += strspn(*at, " +-0123456789:"); /* the offset of a time zone */
        return date->n_clock_parts > 0;
    }
    if (parts->n_numbers == 0 && n_digits >= (int)strlen("yyyymmdd")) {
        number /= n_digits > (int)strlen("yyyymmdd") ? 10 : 1; /* the ninth begins the clock */
        *at = start + strlen("yyyymmdd");
        *parts = (Parts){{number / 10000, number / 100 % 100, number % 100}, {4, 2, 2}, 3};
        return TRUE;
    }
    const char *word = *at + strspn(*at, " ");
    if (date->n_clock_parts == 0 && (g_str_equal(word, "am") || g_str_equal(word, "pm"))) {
        date->n_clock_parts = 1;
        date->time_of_day = number * MS_PER_HOUR;
        return TRUE;
    }
    if (parts->n_numbers >= (parts->named_month ? 2 : 3)) {
        *at = start;
        return date->n_clock_parts == 0 && take_clock_without_colon(date, at);
    }
    if (n_digits > 4)
        return FALSE;
    date->has_dots |= parts->n_numbers == 0 && **at == '.';
    parts->numbers[parts->n_numbers] = (int)number;
    parts->n_digits[parts->n_numbers++] = n_digits;
    return TRUE;
}

static gboolean split(const char *text, Parts *parts, MwDate *date)
{
    static const char marks[] = " ./-,()";
    for (const char *at = text; *at;) {
        if (strchr(marks, *at)) {
            at++;
        } else if (g_ascii_isdigit(*at)) {
            if (!take_number(parts, date, &at))
                return FALSE;
        } else {
            g_autofree char *word = g_strndup(at, strcspn(at, " ./-,()0123456789"));
            at += strlen(word);
            if (!take_word(parts, word))
                return FALSE;
        }
    }
    return TRUE;
}

static gboolean arrange(const Parts *parts, MwDate *date)
{
    if (parts->n_numbers != (parts->named_month ? 2 : 3))
        return FALSE;
    int last = parts->n_numbers - 1;
    gboolean is_year_first = parts->n_digits[0] == 4;
    int year_digits = parts->n_digits[is_year_first ? 0 : last];
    date->year = parts->numbers[is_year_first ? 0 : last];
    date->day = parts->numbers[is_year_first ? last : 0];
    date->month = parts->named_month ? parts->named_month : parts->numbers[1];
    date->is_order_open = !is_year_first && !parts->named_month;
    date->has_short_year = year_digits == 2;
    if (date->has_short_year)
        date->year += date->year < 70 ? 2000 : 1900;
    return year_digits == 2 || year_digits == 4;
}

gboolean mw_date_parse(const char *text, MwDate *date)
{
    *date = (MwDate){0};
    if (strnlen(text, LONGEST_DATE) == LONGEST_DATE)
        return FALSE;
    g_autofree char *folded = mw_fold_name(text);
    Parts parts = {0};
    if (!split(folded, &parts, date) || !arrange(&parts, date))
        return FALSE;

    const gint64 noon = 12 * MS_PER_HOUR;
    if (parts.is_afternoon && date->n_clock_parts > 0 && date->time_of_day < noon)
        date->time_of_day += noon;
    else if (parts.is_morning && date->time_of_day / MS_PER_HOUR == 12)
        date->time_of_day -= noon;
    return date->time_of_day <= MW_MS_PER_DAY;
}

static gint64 start_of(int year, int month, int day)
{
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_dmy(&date, day, month, year);
    return ((gint64)g_date_get_julian(&date) - JULIAN_1970) * MW_MS_PER_DAY;
}

gboolean mw_date_resolve(const MwDate *date, gboolean is_month_first, gint64 *moment)
{
    gboolean is_swapped = date->is_order_open && is_month_first;
    int day = is_swapped ? date->month : date->day;
    int month = is_swapped ? date->day : date->month;
    if (day > 31 || month > 12 || !g_date_valid_dmy(day, month, date->year))
        return FALSE;
    *moment = start_of(date->year, month, day) + date->time_of_day;
    return *moment < start_of(10000, 1, 1);
}

MwNumberText mw_day_text(gint64 moment)
{
    GDate date;
    g_date_clear(&date, 1);
    gint64 day = mw_floor_divide(moment, MW_MS_PER_DAY) + JULIAN_1970;
    g_date_set_julian(&date, MAX(day, 1));
    MwNumberText result;
    g_snprintf(result.text, sizeof result.text, "%04d-%02d-%02d", g_date_get_year(&date),
               g_date_get_month(&date), g_date_get_day(&date));
    return result;
}

MwNumberText mw_moment_text(gint64 moment, char separator)
{
    int milliseconds = (int)(moment - mw_floor_divide(moment, MW_MS_PER_DAY) * MW_MS_PER_DAY);
    int seconds = milliseconds / 1000;
    MwNumberText result;
    int length = g_snprintf(result.text, sizeof result.text, "%s%c%02d:%02d:%02d.%03d",
                            mw_day_text(moment).text, separator, seconds / 3600, seconds / 60 % 60,
                            seconds % 60, milliseconds % 1000);
    if (milliseconds % MW_MS_PER_MINUTE == 0)
        result.text[length - strlen(":ss.fff")] = '\0';
    else if (milliseconds % 1000 == 0)
        result.text[length - strlen(".fff")] = '\0';
    return result;
}

gboolean mw_shop_moment(const MwShop *shop, MwTime time, gint64 *moment)
{
    /* A tick is a thousandth of the unit, so as many milliseconds as the unit has seconds. */
    MwValue exact =
        (MwValue)shop->start * 1000 + (MwValue)time * mw_time_unit_seconds(shop->time_unit);
    *moment = (gint64)exact;
    return exact >= start_of(1900, 3, 1) && exact < start_of(10000, 1, 1);
}

gint64 mw_serial_moment(double serial, int serial_1970)
{
    return llround(serial * (double)MW_MS_PER_DAY) - serial_1970 * MW_MS_PER_DAY;
}

gint64 mw_today(void)
{
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    return start_of(g_date_time_get_year(now), g_date_time_get_month(now),
                    g_date_time_get_day_of_month(now));
}
