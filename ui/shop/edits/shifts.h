/* Calendars, their shifts and holidays, and a machine's downtime. Weekdays count from Monday, 0. */
#pragma once

#include "solver/model/error.h"
#include "solver/model/shop.h"

#define MW_DAYS_PER_WEEK 7
#define MW_WORKDAYS 0x1F
#define MW_EVERY_DAY 0x7F

typedef struct {
    const char *label; /* pass it through gettext */
    MwShift shifts[3]; /* those without days are not there */
} MwShiftPreset;

#define MW_N_SHIFT_PRESETS 5
extern const MwShiftPreset mw_shift_presets[MW_N_SHIFT_PRESETS];

/* Replaces the shifts, and keeps the holidays. */
void mw_calendar_apply_preset(MwCalendar *calendar, const MwShiftPreset *preset);

/* In minutes. */
int mw_shift_length(const MwShift *shift);

/* The minutes in a week that at least one shift covers. */
int mw_calendar_weekly_minutes(const MwCalendar *calendar);

/* Joins a shift of the same hours if there is one. */
void mw_calendar_add_shift(MwCalendar *calendar, MwShift shift);

/* Appends eight hours that follow the last shift, on its days. */
void mw_calendar_add_next_shift(MwCalendar *calendar);

/* Moves each end by so many minutes, around the clock. Does nothing, and says so, unless the shift
 * changes and then lasts from a minute to a day. */
gboolean mw_shift_stretch(MwShift *shift, int from_by, int to_by);

/* A shift goes with its last day. */
void mw_calendar_toggle_day(MwCalendar *calendar, int shift, int weekday);

/* A date, or a range such as "24 Dec to 2 Jan". The holidays stay in order, each once. */
gboolean mw_calendar_add_holidays(MwCalendar *calendar, const char *text, gint64 near,
                                  GError **error);

/* Appends a stop of a day, or of one unit in a shop without dates, after the machine's last. */
void mw_machine_add_downtime(const MwShop *shop, MwMachine *machine);

/* The locale's "Mon". */
char *mw_weekday_name(int weekday);
