/* A table of texts and numbers, for the screen, the terminal, the report and files alike. */
#pragma once

#include <glib.h>

/* In place of a count of decimals. */
#define MW_GRID_TEXT (-1)
#define MW_GRID_AS_NEEDED (-2) /* up to three */
#define MW_GRID_P_VALUE (-3)

typedef struct {
    const char *title; /* translated */
    const char *key;   /* its heading in CSV, the same in every language */
    int decimals;      /* shown to people; CSV and workbooks keep all */
} MwGridColumn;

typedef struct {
    char *text;    /* in a column of text */
    double number; /* in any other; NAN for none */
} MwGridCell;

/* Nobody changes a grid once it is handed on. */
typedef struct {
    const char *title; /* translated, like the note */
    char *note;        /* how to read it */
    GArray *columns;
    GArray *cells; /* row by row */
} MwGrid;

MwGrid *mw_grid_new(const char *title);
MwGrid *mw_grid_ref(const MwGrid *grid);
void mw_grid_unref(MwGrid *grid);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwGrid, mw_grid_unref)

/* An empty array that holds a reference to each of its grids. */
GPtrArray *mw_grid_list_new(void);

/* A grid is filled cell by cell, and the first row declares the columns as it goes. The titles
 * and keys must last as long as the program. */
void mw_grid_put_text(MwGrid *self, const char *title, const char *key, const char *text);
void mw_grid_put_number(MwGrid *self, const char *title, const char *key, int decimals,
                        double number);

int mw_grid_n_rows(const MwGrid *self);

static inline int mw_grid_n_columns(const MwGrid *self)
{
    return (int)self->columns->len;
}

static inline const MwGridColumn *mw_grid_column(const MwGrid *self, int column)
{
    return &g_array_index(self->columns, MwGridColumn, column);
}

static inline gboolean mw_grid_holds_text(const MwGrid *self, int column)
{
    return mw_grid_column(self, column)->decimals == MW_GRID_TEXT;
}

static inline const MwGridCell *mw_grid_cell(const MwGrid *self, int row, int column)
{
    return &g_array_index(self->cells, MwGridCell, (gsize)row * self->columns->len + column);
}

/* A cell as people read it, in their locale. */
char *mw_grid_describe(const MwGrid *self, int row, int column);
