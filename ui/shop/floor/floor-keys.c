/* The keyboard on the floor plan. Keys that only stand for an action are in floor-view.ui. */
#include "ui/shop/floor/floor-canvas-private.h"

#include "ui/shop/commands.h"

#define KEY_PAN 64

static MwItem first_item(const MwFloorCanvas *self)
{
    if (self->floor->n_cards > 0)
        return (MwItem){MW_PART_MACHINE, 0};
    return self->floor->n_boxes > 0 ? (MwItem){MW_PART_CELL, 0} : MW_NO_ITEM;
}

/* While a route is being built the job stays selected, so the keys only light a machine. */
static void light_neighbour(MwFloorCanvas *self, int dx, int dy)
{
    MwItem next = self->lit.index == MW_NONE ? first_item(self) : self->lit;
    if (self->lit.index != MW_NONE) {
        do
            next = mw_floor_neighbour(self->floor, next, dx, dy);
        while (next.part == MW_PART_CELL);
    }
    if (next.index == MW_NONE)
        return;
    self->lit = next;
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   mw_part_name(self->shop, next.part, next.index), -1);
    mw_floor_canvas_reveal(self, next);
}

static void select_neighbour(MwFloorCanvas *self, int dx, int dy, gboolean extends)
{
    MwItem current = mw_editor_get_current_item(self->editor);
    MwItem next = current.index == MW_NONE ? first_item(self)
                                           : mw_floor_neighbour(self->floor, current, dx, dy);
    if (next.index == MW_NONE)
        return;
    if (!extends)
        mw_editor_select_items(self->editor, &next, 1);
    else if (mw_items_find(mw_editor_get_selection(self->editor)->items, next) == MW_NONE)
        mw_editor_toggle_item(self->editor, next);
    else
        mw_editor_toggle_item(self->editor, current);
    mw_floor_canvas_reveal(self, next);
}

static void on_arrow(MwFloorCanvas *self, int dx, int dy, GdkModifierType state)
{
    const MwSelection *selection = mw_editor_get_selection(self->editor);
    if (state & GDK_ALT_MASK) {
        mw_floor_canvas_pan(self, dx * KEY_PAN, dy * KEY_PAN);
    } else if (state & GDK_CONTROL_MASK) {
        int step = self->snaps ? MW_FLOOR_GRID : 1;
        mw_floor_canvas_move(self, selection->items, dx * step, dy * step);
        mw_floor_canvas_reveal(self, mw_editor_get_current_item(self->editor));
    } else if (selection->is_routing) {
        light_neighbour(self, dx, dy);
    } else {
        select_neighbour(self, dx, dy, (state & GDK_SHIFT_MASK) != 0);
    }
}

static void on_enter(MwFloorCanvas *self, GdkModifierType state)
{
    MwItem current = mw_editor_get_current_item(self->editor);
    if (!mw_editor_get_selection(self->editor)->is_routing) {
        if (current.index != MW_NONE)
            mw_floor_canvas_rename(self, current);
    } else if (self->lit.index != MW_NONE) {
        mw_extend_route(self->editor, GTK_WIDGET(self), self->lit.index,
                        (state & GDK_SHIFT_MASK) != 0);
    }
}

static void open_menu(MwFloorCanvas *self)
{
    MwItem item = mw_editor_get_current_item(self->editor);
    MwRect rect = {0, 0, self->width, self->height};
    if (item.index != MW_NONE)
        rect = mw_floor_canvas_to_widget(self, mw_floor_rect(self->floor, item));
    mw_floor_canvas_open_menu(self, item, CLAMP(mw_rect_centre_x(rect), 0, self->width - 1),
                              CLAMP(mw_rect_centre_y(rect), 0, self->height - 1));
}

static gboolean on_key(MwFloorCanvas *self, guint key, guint code, GdkModifierType state)
{
    if (!gtk_widget_is_focus(GTK_WIDGET(self)))
        return GDK_EVENT_PROPAGATE;
    if (key >= GDK_KEY_Left && key <= GDK_KEY_Down)
        on_arrow(self, (key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                 (key == GDK_KEY_Down) - (key == GDK_KEY_Up), state);
    else if ((key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) && !(state & GDK_CONTROL_MASK))
        on_enter(self, state);
    else if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && state & GDK_SHIFT_MASK))
        open_menu(self);
    else if (key == GDK_KEY_Escape && self->is_pressed)
        mw_floor_canvas_cancel_drag(self);
    else
        return GDK_EVENT_PROPAGATE;
    return GDK_EVENT_STOP;
}

void mw_floor_canvas_add_keys(MwFloorCanvas *self)
{
    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}
