/* Splits CSV, TSV and their kin into a book of one sheet. */
#pragma once

#include "solver/formats/table/book.h"

/* Finds the separator by itself. NULL after an error or a cancellation. */
MwBook *mw_delimited_split(MwReader *reader, const GString *text);

/* The same for the first lines only, and with no complaint: enough to tell what the text is. */
MwBook *mw_delimited_peek(const GString *text);
