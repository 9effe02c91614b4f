/* What every layout of a table comes down to: a list of entries, each of which has at most one cell
 * for each role. Most entries are one machine for one step; some only tell of a job. */
#pragma once

#include "solver/formats/table/header.h"

typedef struct {
    const MwBookCell *cells[MW_N_ROLES];
    const MwBookCell *units[MW_N_ROLES]; /* the cell that names the unit of a time */
} MwEntry;

typedef struct {
    const MwBook *book;
    guint length;
    guint n_own; /* the entries after these come from other sheets, and make no jobs */
    MwRoles roles;
    MwHeading headings[MW_N_ROLES];
    GPtrArray *cells[MW_N_ROLES]; /* by entry; each may be NULL, or end early */
    GPtrArray *units[MW_N_ROLES];
    GPtrArray *made_cells;
} MwEntries;

MwEntries *mw_entries_new(const MwBook *book);
void mw_entries_free(MwEntries *entries);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwEntries, mw_entries_free)

void mw_entries_add(MwEntries *entries, const MwEntry *entry);

/* Notes that the table has a column for the heading's role. */
void mw_entries_declare(MwEntries *entries, MwHeading heading);

static inline gboolean mw_entries_have(const MwEntries *entries, MwRole role)
{
    return (entries->roles & 1U << role) != 0;
}

/* A cell that says `text` in the place of another, such as "M1" for 1. */
const MwBookCell *mw_entries_make_cell(MwEntries *entries, const MwBookCell *place,
                                       const char *text);

static inline const MwBookCell *mw_entries_cell(const MwEntries *entries, guint entry, MwRole role)
{
    const GPtrArray *cells = entries->cells[role];
    return cells && entry < cells->len ? cells->pdata[entry] : NULL;
}

static inline const MwBookCell *mw_entries_unit(const MwEntries *entries, guint entry, MwRole role)
{
    const GPtrArray *units = entries->units[role];
    return units && entry < units->len ? units->pdata[entry] : NULL;
}

/* An error that begins with the entry's row. Returns FALSE. */
gboolean mw_entries_fail(MwReader *reader, const MwEntries *entries, guint entry,
                         const char *cause);
