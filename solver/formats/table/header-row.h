/* Finds the row of a sheet that holds the headings. */
#pragma once

#include "solver/formats/table/book.h"

#define MW_HEADER_SEARCH_ROWS 60
#define MW_HEADER_SEARCH_COLUMNS 256

/* The index of the row that names the most roles, at least two; or MW_NONE. `assignments` is as
 * MwReadOptions.columns. */
int mw_find_named_header(const MwSheet *sheet, const char *const *assignments, int *n_roles);

/* That row; else the first that has as many words as any. */
int mw_guess_header(const MwSheet *sheet, const char *const *assignments);

gboolean mw_row_is_all_words(MwBookRow row);

/* Whether the cell, which may be NULL, says this name in any case. */
gboolean mw_is_titled(const MwBookCell *cell, const char *name);

/* The two sides of an assignment such as "time=Hours". */
MwRole mw_assigned_role(const char *assignment);
const char *mw_assigned_name(const char *assignment);
