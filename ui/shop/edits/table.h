/* All operations of a shop as a sheet that can be sorted and filtered. As in a spreadsheet, rows
 * stay where they are when a value changes, until the order or the filter is next set. */
#pragma once

#include "ui/shop/edits/sheet.h"
#include "ui/shop/edits/table-rows.h"

MwSheet *mw_operations_new(void);

/* These need a shop on show. MW_NONE for the column gives the shop's own order. */
void mw_operations_sort(MwSheet *sheet, int column, gboolean is_descending);
void mw_operations_filter(MwSheet *sheet, const char *words);

/* The MwPlace of each row but the last, which is blank. */
const GArray *mw_operations_rows(const MwSheet *sheet);
