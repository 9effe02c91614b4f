/* Dates, and the time in which a machine works. Clocks never change for summer time, so every date
 * here is a GDateTime in UTC that stands for the shop's own wall clock. */
#pragma once

#include "solver/model/shop.h"

#define MW_SECONDS_PER_DAY 86400

/* 0 for MW_UNIT_NONE. */
int mw_time_unit_seconds(MwTimeUnit unit);

/* As in files ("minutes"); NULL for MW_UNIT_NONE. */
const char *mw_time_unit_name(MwTimeUnit unit);

/* Whether the shop has both a start and a time unit. The three functions below need that. */
gboolean mw_shop_has_dates(const MwShop *shop);

/* NULL if the date would lie outside the years 1 to 9999. */
GDateTime *mw_shop_date_at(const MwShop *shop, MwTime time);

/* The time, to the nearest tick, of a date given in seconds since 1970-01-01. */
MwTime mw_shop_time_at(const MwShop *shop, gint64 seconds);

/* MW_MAX_CALENDAR_YEARS, in the shop's ticks. */
MwTime mw_shop_calendar_limit(const MwShop *shop);

/* The ordered, disjoint MwSpans in which the calendar is open, cut to the range. Time before 0 is
 * never open. With MW_NONE for a calendar, all of the range is. */
GArray *mw_calendar_open_spans(const MwShop *shop, int calendar, MwSpan range);

/* The same for a machine: its calendar's spans, less its downtime. */
GArray *mw_machine_working_spans(const MwShop *shop, int machine, MwSpan range);

/* How much of the range the ordered, disjoint spans cover. */
MwTime mw_spans_cover(const GArray *spans, MwSpan range);

/* When `work` that may begin at `ready` starts and ends, if it is done only within the spans. What
 * lies beyond the last span is G_MAXINT64. */
MwSpan mw_spans_fit(const GArray *spans, MwTime ready, MwTime work);
