/* One of the tables of ui/charts/tables.h, sorted by a click on a column's title. It follows a
 * live search a few times a second without losing its place, and rests while it is hidden.
 *
 * Signal "row-chosen" (int row): the user selected a row, or MW_NONE. */
#pragma once

#include "ui/charts/tables.h"

#include <adwaita.h>

#define MW_TYPE_TABLE_VIEW (mw_table_view_get_type())
G_DECLARE_FINAL_TYPE(MwTableView, mw_table_view, MW, TABLE_VIEW, AdwBin)

/* Call it once, first. */
void mw_table_view_set_table(MwTableView *self, const MwTable *table);

/* `analysis` may be NULL. */
void mw_table_view_set_analysis(MwTableView *self, const MwAnalysis *analysis);

/* A row of the table, wherever sorting has put it, or MW_NONE. Emits nothing. */
void mw_table_view_select(MwTableView *self, int row);

/* Puts all rows on the clipboard as cells, in the order shown. */
void mw_table_view_copy(MwTableView *self);
