/* Reads a book as a shop: chooses the sheet and the layout, and describes them in the reading. */
#pragma once

#include "solver/formats/table/book.h"

/* What it returns counts only if the reader stays clean. */
MwShop *mw_read_table(MwReader *reader, const MwBook *book);

/* Whether the text begins as a table of any layout does. */
gboolean mw_looks_like_table(const GString *text);

/* Fails with MW_ERROR_USAGE if a choice that concerns tables means nothing. */
gboolean mw_check_table_options(const MwReadOptions *options, GError **error);
