/* A table as it was saved, before anyone asks what it means: sheets of cells, each of which knows
 * its place. CSV and workbooks both become a book. Empty cells and rows are not kept. */
#pragma once

#include "solver/formats/reader.h"

#define MW_MAX_COLUMNS 16384
#define MW_MAX_SHEETS 256

typedef enum {
    MW_BOOK_TEXT,       /* all that a CSV holds */
    MW_BOOK_NUMBER,     /* with a decimal point */
    MW_BOOK_DATE,       /* "2027-03-01" or "2027-03-01 06:00" */
    MW_BOOK_DURATION,   /* "1:30:00" */
    MW_BOOK_ERROR,      /* "#N/A" */
    MW_BOOK_UNCOMPUTED, /* a formula that was saved without its value */
} MwBookKind;

typedef struct {
    const char *text; /* trimmed, and never empty */
    guint32 row;      /* from 1; in a CSV, the line on which the row begins */
    guint16 column;   /* from 0, like `sheet` */
    guint8 sheet;
    guint8 kind;
} MwBookCell;

typedef struct {
    const MwBookCell *cells;
    guint n_cells;
    guint number;
} MwBookRow;

typedef struct {
    char *name;
    gboolean is_hidden;
    guint n_hidden_rows;
    MwBookCell *cells; /* row by row; a GArray would be slow for so many */
    guint n_cells;
    guint room;
    GArray *row_starts; /* guint: indices into `cells` */
    GArray *row_widths; /* guint: for a CSV, each row's fields, the empty ones too */
} MwSheet;

typedef struct {
    GPtrArray *sheets;
    char separator; /* 0 for a workbook */
    gboolean ends_in_mid_line;
    GStringChunk *strings;
    gsize n_cells;
} MwBook;

MwBook *mw_book_new(void);
void mw_book_free(MwBook *book);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwBook, mw_book_free)

MwSheet *mw_book_add_sheet(MwBook *book, const char *name);

/* Appends a cell, whose text must last as long as the book, to the last sheet. FALSE at a limit. */
gboolean mw_book_add(MwReader *reader, MwBook *book, MwBookCell cell);

/* Puts cells that were added out of order in their places; of two in one place the first stays. */
void mw_sheet_sort(MwSheet *sheet);

static inline MwSheet *mw_book_sheet(const MwBook *book, guint sheet)
{
    return g_ptr_array_index(book->sheets, sheet);
}

static inline guint mw_sheet_n_rows(const MwSheet *sheet)
{
    return sheet->row_starts->len;
}

/* By index among the rows that hold something. */
MwBookRow mw_sheet_row(const MwSheet *sheet, guint index);

/* The index of the first row whose number is this or higher. */
guint mw_sheet_find_row(const MwSheet *sheet, guint number);

/* NULL for an empty cell, and for the column MW_NONE. */
const MwBookCell *mw_row_cell(MwBookRow row, int column);

static inline const MwBookCell *mw_row_last(MwBookRow row)
{
    return &row.cells[row.n_cells - 1];
}

/* "A" for 0, "AA" for 26. */
MwNumberText mw_column_letters(int column);

/* "Line 3, column C" or "Sheet “Plan”, cell C3"; and the same for the cell's whole row. */
char *mw_book_describe_cell(const MwBook *book, const MwBookCell *cell);
char *mw_book_describe_row(const MwBook *book, const MwBookCell *cell);

/* An error or a warning that begins with the cell's place. The first returns FALSE. */
gboolean mw_book_fail(MwReader *reader, const MwBook *book, const MwBookCell *cell,
                      const char *format, ...) G_GNUC_PRINTF(4, 5);
void mw_book_warn(MwReader *reader, const MwBook *book, const MwBookCell *cell, const char *format,
                  ...) G_GNUC_PRINTF(4, 5);
