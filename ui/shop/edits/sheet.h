/* A view of a shop as rows and columns of text, and what a spreadsheet does with a range of them.
 * The table of operations and the two matrices are sheets. */
#pragma once

#include "solver/model/error.h"
#include "solver/model/shop.h"

typedef struct MwSheet MwSheet;

typedef struct {
    int row;
    int column;
} MwSheetCell;

/* Both corners belong to it. */
typedef struct {
    MwSheetCell first;
    MwSheetCell last;
} MwSheetRange;

typedef struct {
    char *title;
    const char *help; /* translated, or NULL */
    int width;        /* in digits */
    gboolean is_numeric;
} MwSheetColumn;

typedef enum {
    MW_LOOK_PLAIN,
    MW_LOOK_DIM,    /* repeated from the row above, or implied */
    MW_LOOK_CLOSED, /* it can hold nothing */
} MwCellLook;

/* Text to write, and what came of it. */
typedef struct {
    MwSheetCell corner;
    GPtrArray *lines; /* of GStrv, one for each row */
    gboolean is_paste;

    MwSheetCell fault; /* the cell whose text was refused */
    gboolean has_changed;
} MwSheetWrite;

typedef struct {
    /* Brings the sheet's rows and columns up to date with `sheet->shop`. `old` may be NULL. */
    void (*update)(MwSheet *sheet, const MwShop *old);
    char *(*text)(const MwSheet *sheet, MwSheetCell cell, MwCellLook *look);
    gboolean (*write)(MwSheet *sheet, MwShop *copy, MwSheetWrite *write, GError **error);
    void (*clear)(MwSheet *sheet);
} MwSheetKind;

/* The first member of each kind's own struct. */
struct MwSheet {
    const MwSheetKind *kind;
    MwShop *shop;
    int n_rows;
    GArray *columns;       /* MwSheetColumn */
    GPtrArray *row_titles; /* none if the rows are only numbered */
    gboolean grows;        /* its last row is blank, and writing there or beyond adds rows */
    int moved_to_row;      /* where the last write's first row is now, or MW_NONE */
    int sorted_by;         /* a column, or MW_NONE */
    gboolean is_descending;
};

/* For the kinds: `size` bytes that begin with an empty sheet. */
gpointer mw_sheet_new(const MwSheetKind *kind, gsize size);
void mw_sheet_free(MwSheet *sheet);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwSheet, mw_sheet_free)

void mw_sheet_show(MwSheet *sheet, const MwShop *shop);

/* `look` may be NULL. */
char *mw_sheet_text(const MwSheet *sheet, MwSheetCell cell, MwCellLook *look);

/* Tab-separated lines, quoted as spreadsheets do. */
char *mw_sheet_copy(const MwSheet *sheet, MwSheetRange range);

/* Each prepares a write. One pasted value fills the range; a line of the sheet's own headings is
 * skipped. Filling down repeats the range's first row or, if it has only one, the row above. */
MwSheetWrite mw_sheet_fill(MwSheetRange range, const char *text);
MwSheetWrite mw_sheet_paste(const MwSheet *sheet, MwSheetRange range, const char *text);
MwSheetWrite mw_sheet_fill_down(const MwSheet *sheet, MwSheetRange range);
void mw_sheet_write_clear(MwSheetWrite *write);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MwSheetWrite, mw_sheet_write_clear)

/* The sheet's shop with all of the write in it, or NULL if any cell refuses its text. */
MwShop *mw_sheet_apply(MwSheet *sheet, MwSheetWrite *write, GError **error);

/* What the write puts into the cell, or NULL if it leaves it alone. */
const char *mw_sheet_write_text(const MwSheetWrite *write, MwSheetCell cell);

static inline const MwSheetColumn *mw_sheet_column(const MwSheet *sheet, int column)
{
    return &g_array_index(sheet->columns, MwSheetColumn, column);
}

static inline int mw_sheet_n_columns(const MwSheet *sheet)
{
    return (int)sheet->columns->len;
}
