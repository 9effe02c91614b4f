/* Dates as people spell them, and as files keep them. A moment is in milliseconds since 1970-01-01
 * on the shop's wall clock; that holds any tick of any time unit exactly. */
#pragma once

#include "solver/model/shop.h"

#define MW_MS_PER_MINUTE G_GINT64_CONSTANT(60000)
#define MW_MS_PER_DAY G_GINT64_CONSTANT(86400000)

/* 1970-01-01 as a spreadsheet's serial number, in the usual system and in that of 1904. */
#define MW_SERIAL_1970 25569
#define MW_SERIAL_1970_FROM_1904 24107
#define MW_SERIAL_END 2958466 /* the year 10000 */

typedef struct {
    int year;
    int month;
    int day;
    gboolean is_order_open; /* as in 01/02/2027: `day` is the first number, `month` the second */
    gboolean has_dots;
    gboolean has_short_year;
    int n_clock_parts;  /* 0 without a time of day, 3 with seconds */
    gint64 time_of_day; /* in milliseconds */
} MwDate;

/* Takes numbers in any usual order, and the names of months in English, German, Spanish and
 * Chinese. A weekday and a time zone are skipped. */
gboolean mw_date_parse(const char *text, MwDate *date);

/* FALSE if there is no such day. `is_month_first` matters only where the order is open. */
gboolean mw_date_resolve(const MwDate *date, gboolean is_month_first, gint64 *moment);

/* Reads "h:mm" or "h:mm:ss.fff", with any number of hours. */
gboolean mw_clock_parse(const char *text, gint64 *milliseconds);

/* "2027-03-01", and that with "06:00" behind the separator; seconds only where there are any. */
MwNumberText mw_day_text(gint64 moment);
MwNumberText mw_moment_text(gint64 moment, char separator);

/* The moment of a time in a shop that has dates; FALSE if it is outside the years 1900 to 9999. */
gboolean mw_shop_moment(const MwShop *shop, MwTime time, gint64 *moment);

/* The moment of a spreadsheet's serial number, which must be below MW_SERIAL_END. */
gint64 mw_serial_moment(double serial, int serial_1970);

/* The start of the present day, by the local clock. */
gint64 mw_today(void);

static inline gint64 mw_floor_divide(gint64 number, gint64 divisor)
{
    return number / divisor - (number % divisor < 0);
}

static inline gint64 mw_round_divide(gint64 number, gint64 divisor)
{
    return mw_floor_divide(number + divisor / 2, divisor);
}
