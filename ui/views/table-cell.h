/* One cell of a table view: its text, and the column's picture if it has one. */
#pragma once

#include "ui/charts/tables.h"

#include <gtk/gtk.h>

#define MW_TYPE_TABLE_CELL (mw_table_cell_get_type())
G_DECLARE_FINAL_TYPE(MwTableCell, mw_table_cell, MW, TABLE_CELL, GtkBox)

GtkWidget *mw_table_cell_new(const MwColumn *column);

/* With NULL for the analysis, the cell lets go of what it showed. */
void mw_table_cell_show(MwTableCell *self, const MwAnalysis *analysis, int row);
