/* A short cut through the rows of a worksheet, for as long as they are spelt as spreadsheets spell
 * them. It is several times quicker than libxml2, which stays the judge of everything else. */
#pragma once

#include <glib.h>

typedef struct {
    const char *start; /* an attribute's value ends with its quote; "" for one that is absent */
    gsize length;
} MwSlice;

typedef struct {
    MwSlice place; /* the attributes r, t and s */
    MwSlice type;
    MwSlice style;
    MwSlice text; /* valid UTF-8, in which &amp; and its four kin are still escaped */
    gboolean has_formula;
    gboolean has_value;
} MwPlainCell;

#define MW_MOST_PLAIN_CELLS 256

typedef struct {
    MwSlice number;
    gboolean is_hidden;
    int n_cells;
    MwPlainCell cells[MW_MOST_PLAIN_CELLS];
} MwPlainRow;

/* Where the rows begin; NULL if the sheet is not plain up to there. */
const char *mw_find_plain_rows(const char *xml, const char *end);

/* Reads one whole row, and returns what follows it; NULL if no plain row begins here. */
const char *mw_take_plain_row(const char *at, const char *end, MwPlainRow *row);
