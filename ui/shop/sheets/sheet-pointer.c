/* What the pointer does on a sheet: select, open the menu, sort, and drag a column's edge. */
#include "ui/shop/sheets/sheet-view-private.h"

#include "ui/shop/forms/popups.h"
#include "ui/widgets/gestures.h"

static gboolean is_selected(MwSheetView *self, MwSheetCell cell)
{
    MwSheetRange range = mw_sheet_view_get_range(self);
    return cell.row >= range.first.row && cell.row <= range.last.row &&
           MAX(cell.column, 0) >= range.first.column && cell.column <= range.last.column;
}

static gboolean is_on_sheet(MwSheetView *self, double x, double y)
{
    return gtk_widget_pick(GTK_WIDGET(self), x, y, GTK_PICK_DEFAULT) == GTK_WIDGET(self);
}

static void on_pressed(MwSheetView *self, int n_presses, double x, double y,
                       GtkEventController *click)
{
    /* A value that was already refused once is given up. */
    if (!is_on_sheet(self, x, y) ||
        (!gtk_widget_get_visible(self->reason) && !mw_sheet_view_end_typing(self)))
        return;
    MwSheetCell cell = mw_sheet_view_cell_at(self, x, y);
    gtk_widget_grab_focus(GTK_WIDGET(self));
    self->pressed = cell;
    self->resized = mw_sheet_view_edge_at(self, x, y);
    if (self->resized != MW_NONE) {
        if (n_presses == 2)
            mw_sheet_view_set_width(self, self->resized, 0);
    } else if (gdk_event_triggers_context_menu(gtk_event_controller_get_current_event(click))) {
        if (!is_selected(self, cell))
            mw_sheet_view_select_lines(self, cell, cell);
        mw_pop_up_menu(self, G_MENU_MODEL(self->menu), &(GdkRectangle){(int)x, (int)y, 1, 1});
    } else if (gtk_event_controller_get_current_event_state(click) & GDK_SHIFT_MASK) {
        self->pressed.row = cell.row == MW_NONE ? MW_NONE : self->cursor.row;
        self->pressed.column = cell.column == MW_NONE ? MW_NONE : self->cursor.column;
        mw_sheet_view_select_lines(self, self->pressed, cell);
    } else {
        mw_sheet_view_select_lines(self, cell, cell);
        if (cell.row == MW_NONE && cell.column != MW_NONE)
            g_signal_emit_by_name(self, "heading-clicked", cell.column);
        else if (n_presses == 2 && cell.column != MW_NONE)
            mw_sheet_view_begin_typing(self, FALSE);
    }
}

static void on_drag(MwSheetView *self, double dx, double dy, GtkGestureDrag *drag)
{
    double x = 0;
    double y = 0;
    if (gtk_widget_get_visible(self->entry) || !gtk_gesture_drag_get_start_point(drag, &x, &y))
        return;
    if (self->resized != MW_NONE && self->resized < mw_sheet_n_columns(self->sheet) && dx != 0) {
        int left = mw_sheet_view_cell_rect(self, (MwSheetCell){0, self->resized}).x;
        mw_sheet_view_set_width(self, self->resized, MAX((int)(x + dx) - left, 1));
    }
    if (self->pressed.row == MW_NONE)
        return;
    /* Over the headings or the titles, the range grows by what lies just out of view. */
    MwSheetCell to =
        mw_sheet_view_cell_at(self, MAX(x + dx, self->gutter), MAX(y + dy, self->row_height));
    to.row -= y + dy < self->row_height;
    to.column -= x + dx < self->gutter;
    mw_sheet_view_select_lines(self, self->pressed, to);
}

static gboolean on_tooltip(MwSheetView *self, int x, int y, gboolean by_key, GtkTooltip *tooltip)
{
    MwSheetCell cell = mw_sheet_view_cell_at(self, x, y);
    if (by_key || cell.row != MW_NONE || cell.column == MW_NONE)
        return FALSE;
    const char *help = mw_sheet_column(self->sheet, cell.column)->help;
    GdkRectangle area = mw_sheet_view_cell_rect(self, (MwSheetCell){0, cell.column});
    area.y = 0;
    gtk_tooltip_set_text(tooltip, help);
    gtk_tooltip_set_tip_area(tooltip, &area);
    return help != NULL;
}

static void on_motion(MwSheetView *self, double x, double y)
{
    gboolean is_at_edge = mw_sheet_view_edge_at(self, x, y) != MW_NONE;
    if (is_at_edge != (gtk_widget_get_cursor(GTK_WIDGET(self)) != NULL))
        gtk_widget_set_cursor_from_name(GTK_WIDGET(self), is_at_edge ? "col-resize" : NULL);
}

void mw_sheet_view_add_pointer(MwSheetView *self)
{
    GtkGesture *click = gtk_gesture_click_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), 0);
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_pressed), self);

    GtkGesture *drag = gtk_gesture_drag_new();
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag), self);

    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);

    gpointer controllers[] = {click, drag, motion};
    for (guint i = 0; i < G_N_ELEMENTS(controllers); i++)
        gtk_widget_add_controller(GTK_WIDGET(self), controllers[i]);
    mw_end_gestures_when_hidden(GTK_WIDGET(self));
    gtk_widget_set_has_tooltip(GTK_WIDGET(self), TRUE);
    g_signal_connect(self, "query-tooltip", G_CALLBACK(on_tooltip), NULL);
}
