/* Finds a sheet's header row, and gives each column a role: by the user's word, else by its heading
 * and what stands below it. */
#pragma once

#include "solver/formats/table/book.h"
#include "solver/formats/table/heading.h"

#define MW_HEADER_SEARCH_ROWS 60

typedef struct {
    const MwBookCell *title; /* or NULL */
    MwHeading heading;       /* its role is what the column was given */
    gboolean is_assigned;    /* by the user */
    MwRole lost_role;        /* the one that went to a likelier column */
} MwHeaderColumn;

typedef struct {
    const MwSheet *sheet;
    int row;                 /* its index in the sheet, or MW_NONE if the data begins at once */
    guint first_row;         /* of the data */
    GArray *columns;         /* MwHeaderColumn */
    int by_role[MW_N_ROLES]; /* a column, or MW_NONE */
} MwHeader;

/* The index of the row that names the most roles, at least two; or MW_NONE. `assignments` is as
 * MwReadOptions.columns. */
int mw_find_named_header(const MwSheet *sheet, const char *const *assignments, int *n_roles);

/* That row; else the first that has as many words as any. */
int mw_guess_header(const MwSheet *sheet, const char *const *assignments);

MwHeader *mw_header_new(const MwSheet *sheet, int row, const char *const *assignments);
void mw_header_free(MwHeader *header);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwHeader, mw_header_free)

static inline MwHeaderColumn *mw_header_column(const MwHeader *header, int column)
{
    return &g_array_index(header->columns, MwHeaderColumn, column);
}

static inline gboolean mw_header_has(const MwHeader *header, MwRole role)
{
    return header->by_role[role] != MW_NONE;
}

/* Whether the columns give the steps a length. */
gboolean mw_header_has_times(const MwHeader *header);

/* The column that "Hours" or "#3" stands for, or MW_NONE. */
int mw_header_find(const MwHeader *header, const char *name);

/* "“Hours”", or "#3" for a column without a heading. */
char *mw_header_describe(const MwHeader *header, int column);

/* Whether most of the first cells below the heading pass; `if_empty` if there are none. */
gboolean mw_header_mostly(const MwHeader *header, int column,
                          gboolean (*passes)(const MwBookCell *cell), gboolean if_empty);
