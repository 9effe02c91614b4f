/* A sheet's columns, each with its heading and its role. */
#pragma once

#include "solver/formats/table/header-row.h"
#include "solver/formats/table/heading.h"

typedef struct {
    const MwBookCell *title;      /* or NULL */
    MwHeading heading;            /* its role is what the column was given */
    gboolean is_assigned;         /* by the user */
    MwRole lost_role;             /* the one that went to a likelier column */
    const MwBookCell *unit_below; /* a machine's, in a header of two rows; or NULL */
} MwHeaderColumn;

typedef struct {
    const MwSheet *sheet;
    int row;                 /* its index in the sheet, or MW_NONE if the data begins at once */
    guint first_row;         /* of the data */
    GArray *columns;         /* MwHeaderColumn */
    int by_role[MW_N_ROLES]; /* a column, or MW_NONE */
    MwTimeUnit unit_above;   /* that a title names for all times */
} MwHeader;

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

/* The index of the first row past those that tell what a column holds. */
guint mw_header_end_of_sample(const MwHeader *header);

/* Whether most of the first cells below the heading pass; `if_empty` if there are none. */
gboolean mw_header_mostly(const MwHeader *header, int column,
                          gboolean (*passes)(const MwBookCell *cell), gboolean if_empty);
