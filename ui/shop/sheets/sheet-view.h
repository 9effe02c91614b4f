/* A sheet on screen, which behaves like a spreadsheet. It draws only the cells in view, so its
 * length costs nothing. Put it into a scrolled window.
 *
 * Signal "heading-clicked" (int column).
 * Signal "delete-rows" (): Delete was pressed on whole rows of a sheet that grows. */
#pragma once

#include "ui/shop/editor.h"
#include "ui/shop/edits/sheet.h"

#define MW_TYPE_SHEET_VIEW (mw_sheet_view_get_type())
G_DECLARE_FINAL_TYPE(MwSheetView, mw_sheet_view, MW, SHEET_VIEW, GtkWidget)

/* Once. Takes the sheet. `menu`, which may be NULL, follows the view's own commands. */
void mw_sheet_view_start(MwSheetView *self, MwEditor *editor, MwSheet *sheet, GMenuModel *menu);

/* Shows the editor's shop. Call it after each change, and after sorting or filtering. */
void mw_sheet_view_update(MwSheetView *self);

MwSheetCell mw_sheet_view_get_cursor(MwSheetView *self);
MwSheetRange mw_sheet_view_get_range(MwSheetView *self);

/* Selects the cell, or the nearest that there is, and scrolls to it. */
void mw_sheet_view_set_cursor(MwSheetView *self, MwSheetCell cell);

/* Commits all of the write as one edit; or else none of it, and shows why at the cell. */
gboolean mw_sheet_view_write(MwSheetView *self, MwSheetWrite *write, const char *label);

/* Below a button of the tool bar. */
void mw_sheet_view_open_menu(MwSheetView *self, GtkWidget *button);
