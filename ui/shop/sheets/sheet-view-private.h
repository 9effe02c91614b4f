/* What the view of a sheet shares with the files that paint it and that handle its input. */
#pragma once

#include "ui/shop/sheets/sheet-view.h"

#define MW_CELL_PADDING 8

struct _MwSheetView {
    GtkWidget parent_instance;
    MwEditor *editor;
    MwSheet *sheet;
    GMenu *menu;
    GtkAdjustment *scroll[2]; /* by GtkOrientation */

    int row_height;  /* of the headings too */
    int gutter;      /* the width of the rows' titles */
    GArray *edges;   /* int: where each column begins, and where the last one ends */
    GArray *longest; /* int: the most characters that were seen in each column */
    GArray *widths;  /* int: what each column was dragged to, or 0 to fit its text */
    GHashTable *layouts;

    MwSheetCell cursor;
    MwSheetCell corner;   /* of the range, across from the cursor */
    int tabbed_from;      /* the column that Enter returns to, or MW_NONE */
    MwSheetCell revealed; /* to scroll to at the next layout; a row of MW_NONE for none */
    MwSheetCell pressed;  /* where a drag began; MW_NONE stands for a heading or a title */
    int resized;          /* the column whose edge is being dragged, or MW_NONE */

    GtkWidget *entry;      /* over the cursor; visible while a value is typed */
    GtkWidget *reason;     /* below it; visible after a value was refused */
    gboolean is_replacing; /* typing began with a letter, so the arrow keys leave the cell */
};

/* In the widget's pixels. */
GdkRectangle mw_sheet_view_cell_rect(const MwSheetView *self, MwSheetCell cell);

/* The nearest cell; a row or a column of MW_NONE over the headings or the titles. */
MwSheetCell mw_sheet_view_cell_at(const MwSheetView *self, double x, double y);

/* The column whose heading ends near this point, or MW_NONE. */
int mw_sheet_view_edge_at(const MwSheetView *self, double x, double y);

/* A width of 0 fits the column to its text again. */
void mw_sheet_view_set_width(MwSheetView *self, int column, int width);

/* Scrolls to the corner. */
void mw_sheet_view_select(MwSheetView *self, MwSheetCell cursor, MwSheetCell corner);

/* A row or a column of MW_NONE stands for all, less the blank row, and leaves the view where it is.
 */
void mw_sheet_view_select_lines(MwSheetView *self, MwSheetCell from, MwSheetCell to);

/* With `replaces` the entry starts out empty. Ending fails if the value is refused. */
void mw_sheet_view_begin_typing(MwSheetView *self, gboolean replaces);
gboolean mw_sheet_view_end_typing(MwSheetView *self);
void mw_sheet_view_cancel_typing(MwSheetView *self);

/* Kept from frame to frame, since laying text out is most of the cost of painting. */
PangoLayout *mw_sheet_view_lay_out(MwSheetView *self, const char *text, int width,
                                   gboolean is_bold);
void mw_sheet_view_paint(MwSheetView *self, GtkSnapshot *snapshot);

void mw_sheet_view_install_commands(GtkWidgetClass *widget_class);
void mw_sheet_view_add_keys(MwSheetView *self);
void mw_sheet_view_add_pointer(MwSheetView *self);
