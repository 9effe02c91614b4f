/* Dates and times of day as people type them. A date is in seconds since 1970-01-01, zoneless. */
#pragma once

#include "solver/model/error.h"
#include "solver/model/shop.h"

typedef struct {
    gint64 midnight; /* with which the day begins */
    int seconds;     /* after it, up to 24:00; MW_NONE if no time of day was typed */
} MwTypedDate;

/* "2027-03-02 14:30", "2.3.2027", "2 Mar 2:30 pm", "Fri 14:30", the locale's own order, or a time
 * of day alone. A weekday is the first such from `near` on. A missing day is that of `near`, and a
 * missing year the one that comes closest after it. */
gboolean mw_typed_date(const char *text, gint64 near, MwTypedDate *date, GError **error);

/* "6", "6:30", "2 pm" or "24:00", as minutes after midnight. */
gboolean mw_typed_time_of_day(const char *text, int *minutes, GError **error);

/* A point in the shop's time: a date, if it has dates, or a length of time from its start. `old`
 * is the value to be replaced, or MW_NO_TIME. A deadline's bare date means the end of that day. */
gboolean mw_typed_moment(const MwShop *shop, const char *text, MwTime old, gboolean is_deadline,
                         MwTime *moment, GError **error);

/* Each reads back with the function above of the same name. */
char *mw_spell_day(gint64 date);
char *mw_spell_date(gint64 date);
char *mw_spell_time_of_day(int minutes);
char *mw_spell_moment(const MwShop *shop, MwTime moment, gboolean is_deadline);

gint64 mw_midnight_before(gint64 date);

/* The midnight with which today began, by the user's clock. */
gint64 mw_local_midnight(void);
