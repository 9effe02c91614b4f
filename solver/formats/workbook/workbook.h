/* Reads an Office Open XML workbook (.xlsx, .xlsm) into a book. */
#pragma once

#include "solver/formats/table/book.h"

/* NULL after an error or a cancellation. Another kind of zip file is named in the error. */
MwBook *mw_read_workbook(MwReader *reader, GBytes *zip);

/* The same for parts that mw_package_unpack() has given. */
MwBook *mw_read_workbook_parts(MwReader *reader, GHashTable *parts);
