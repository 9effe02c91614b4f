/* A workbook keeps dates and times as plain numbers; only a cell's style tells them apart. */
#pragma once

#include "solver/formats/table/book.h"

typedef struct {
    MwBookKind kind; /* a number, a date or a duration */
    int n_digits;    /* for a format such as 00000, which pads with zeros; else 0 */
} MwNumberStyle;

/* Appends an MwNumberStyle for each cell style. FALSE after an error. */
gboolean mw_read_styles(MwReader *reader, GBytes *xml, GArray *styles);

/* The number as its cell shows it, in a spelling that no locale changes; empty to leave it as it
 * is. */
MwNumberText mw_style_number(const char *number, MwNumberStyle style, int serial_1970,
                             MwBookKind *kind);
