/* Writing text into rows of the table of operations.
 *
 * As in a spreadsheet, a cell speaks for its row alone. Another job name moves the row to that job,
 * which is made if need be. Step numbers only give the order, so 1.5 lies between 1 and 2, and rows
 * of one job with the same number are alternatives. */
#pragma once

#include "ui/shop/edits/sheet.h"
#include "ui/shop/edits/table-rows.h"

/* `rows` are those of `old`, of which `copy` is a copy; lines past their end add rows. An unknown
 * machine is made when it is pasted or its row is new. `first` gets the first row's new place. */
gboolean mw_rows_write(const MwShop *old, const GArray *rows, MwShop *copy, MwSheetWrite *write,
                       MwPlace *first, GError **error);
