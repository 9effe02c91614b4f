/* The selected calendar's week, with a row for each day. Dragging adds, moves and resizes shifts;
 * the form below the grid does the same by keyboard. */
#pragma once

#include "ui/shop/editor.h"

#define MW_TYPE_WEEK_GRID (mw_week_grid_get_type())
G_DECLARE_FINAL_TYPE(MwWeekGrid, mw_week_grid, MW, WEEK_GRID, GtkWidget)

/* Once. */
void mw_week_grid_start(MwWeekGrid *self, MwEditor *editor);
