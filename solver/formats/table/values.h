/* The numbers, times and dates in a table's cells, read by the conventions of their file. */
#pragma once

#include "solver/formats/dates.h"
#include "solver/formats/table/entries.h"
#include "solver/formats/table/spelling.h"

typedef struct {
    MwReader *reader;
    const MwEntries *entries;
    char decimal_mark;
    gboolean is_month_first;
    gboolean has_dates;
    gboolean are_numbers_dates; /* the user has said that plain numbers are serial dates */
    gboolean are_numbers_times; /* or that they are not */
    MwTimeUnit unit;            /* the shop's */
    MwTimeUnit plain_unit;      /* of numbers for which the file names none */
    gint64 start;               /* time 0 as a moment, if there are dates */
    gboolean has_rounded;
} MwConventions;

typedef enum {
    MW_DATE_NONE,
    MW_DATE_IMPOSSIBLE,
    MW_DATE_NEVER, /* what databases put for "none": the year 1900 or 9999 */
    MW_DATE_DAY,
    MW_DATE_STAMPED_DAY, /* at 00:00:00, as programs print a date that has no time of day */
    MW_DATE_MOMENT,
} MwDateKind;

gboolean mw_cell_measure(const MwConventions *conventions, const MwBookCell *cell,
                         MwMeasure *measure);
gboolean mw_cell_date(const MwConventions *conventions, const MwBookCell *cell, MwRole role,
                      MwDate *date);

/* A date, or a number that could be a spreadsheet's serial number for one. */
MwDateKind mw_cell_moment(const MwConventions *conventions, const MwBookCell *cell, MwRole role,
                          gint64 *moment);

/* The unit that the entry's row or the column's heading names. */
MwTimeUnit mw_stated_unit(const MwEntries *entries, guint entry, MwRole role);

/* An entry's number for a role: a time in the shop's unit, counted from time 0 for a release or a
 * due date. FALSE if there is none, or after an error. */
gboolean mw_read_value(MwConventions *conventions, guint entry, MwRole role, MwFine *value);

/* To three decimals, with one warning for the file. */
MwDecimal mw_round_value(MwConventions *conventions, const MwBookCell *cell, MwFine value);

/* Whether the cell holds a value; an error if it is a formula's failure. It may be NULL. */
gboolean mw_check_cell(MwReader *reader, const MwBook *book, const MwBookCell *cell);
