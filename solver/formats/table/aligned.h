/* Splits a table whose columns are parted by spaces, as in a printed report, into a book. */
#pragma once

#include "solver/formats/table/book.h"

/* NULL, without an error, unless the first `length` bytes of the text have a header that names the
 * jobs; and after a cancellation. Lines that do not fit are errors in the reader. */
MwBook *mw_aligned_split(MwReader *reader, const char *text, gsize length);
