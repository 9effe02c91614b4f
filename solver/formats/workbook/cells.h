/* The cells of a worksheet, and the strings that they share. */
#pragma once

#include "solver/formats/table/book.h"

/* What all sheets of a workbook have in common. */
typedef struct {
    MwReader *reader;
    MwBook *book;
    GPtrArray *strings; /* the shared ones, kept in the book */
    GArray *styles;     /* MwNumberStyle */
    int serial_1970;
    gsize n_text_bytes; /* of all cells together, as if nothing were shared or merged */
} MwWorkbook;

/* Both are FALSE after an error or a cancellation. The second fills the book's last sheet. */
gboolean mw_read_shared_strings(MwWorkbook *workbook, GBytes *xml);
gboolean mw_read_worksheet(MwWorkbook *workbook, GBytes *xml);
