/* Writes the cells of CSV and TSV. */
#pragma once

#include <glib.h>

/* Appends `text` (NULL for none) as one cell, without a separator: quoted if need be, and behind an
 * apostrophe if a spreadsheet would take it for a formula. Our reader takes both off again. */
void mw_delimited_append_text(GString *out, const char *text);

/* Whether the text, behind any apostrophes, begins as a formula does. */
gboolean mw_looks_like_formula(const char *text);
