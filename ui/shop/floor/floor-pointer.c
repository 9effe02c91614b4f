/* The pointer on the floor plan: clicks, drags, the wheel and pinching. */
#include "ui/shop/floor/floor-canvas-private.h"

#include "ui/shop/commands.h"
#include "ui/shop/forms/popups.h"
#include "ui/widgets/gestures.h"

#include <math.h>

#define DRAG_THRESHOLD 6
#define WHEEL_PAN 48
#define WHEEL_ZOOM 1.15

static MwItem item_at(const MwFloorCanvas *self, double x, double y)
{
    return mw_floor_item_at(self->floor, self->left + x / self->zoom, self->top + y / self->zoom);
}

static int snap(const MwFloorCanvas *self, double position)
{
    int step = self->snaps ? MW_FLOOR_GRID : 1;
    return (int)round(position / step) * step;
}

MwPosition mw_floor_canvas_position_at(const MwFloorCanvas *self, double x, double y)
{
    return (MwPosition){TRUE, snap(self, self->left + x / self->zoom - MW_CARD_WIDTH / 2.0),
                        snap(self, self->top + y / self->zoom - MW_CARD_HEIGHT / 2.0)};
}

void mw_floor_canvas_get_drag_offset(const MwFloorCanvas *self, int *dx, int *dy)
{
    MwRect held = mw_floor_rect(self->floor, self->pressed);
    *dx = snap(self, held.x + self->drag_span.width) - (int)held.x;
    *dy = snap(self, held.y + self->drag_span.height) - (int)held.y;
}

MwRect mw_floor_canvas_get_band(const MwFloorCanvas *self)
{
    MwRect span = self->drag_span;
    return (MwRect){MIN(span.x, mw_rect_right(span)), MIN(span.y, mw_rect_bottom(span)),
                    fabs(span.width), fabs(span.height)};
}

static gboolean is_adding(gpointer controller)
{
    return (gtk_event_controller_get_current_event_state(controller) &
            (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) != 0;
}

static gboolean is_on_entry(MwFloorCanvas *self, double x, double y)
{
    return gtk_widget_pick(GTK_WIDGET(self), x, y, GTK_PICK_DEFAULT) != GTK_WIDGET(self);
}

static void on_drag_begin(MwFloorCanvas *self, double x, double y, GtkGesture *gesture)
{
    guint button = gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(gesture));
    if (button == GDK_BUTTON_SECONDARY || is_on_entry(self, x, y)) {
        gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_DENIED);
        return;
    }
    gtk_widget_grab_focus(GTK_WIDGET(self));
    mw_floor_canvas_stop_renaming(self);
    self->is_pressed = TRUE;
    self->pressed = item_at(self, x, y);
    self->drag = button == GDK_BUTTON_MIDDLE ? MW_DRAG_VIEW : MW_DRAG_NONE;
    self->drag_span = (MwRect){self->left + x / self->zoom, self->top + y / self->zoom};
}

static void start_drag(MwFloorCanvas *self, GtkGesture *gesture)
{
    const MwSelection *selection = mw_editor_get_selection(self->editor);
    if (self->pressed.index == MW_NONE) {
        gboolean is_touch =
            gtk_gesture_single_get_current_sequence(GTK_GESTURE_SINGLE(gesture)) != NULL;
        self->drag = is_touch || selection->is_routing ? MW_DRAG_VIEW : MW_DRAG_BAND;
        return;
    }
    g_array_set_size(self->dragged, 0);
    if (mw_items_find(selection->items, self->pressed) != MW_NONE) {
        g_array_append_vals(self->dragged, selection->items->data, selection->items->len);
    } else {
        g_array_append_val(self->dragged, self->pressed);
        if (selection->job == MW_NONE)
            mw_editor_select_items(self->editor, &self->pressed, 1);
    }
    self->drag = MW_DRAG_ITEMS;
}

static void on_drag_update(MwFloorCanvas *self, double dx, double dy, GtkGesture *gesture)
{
    if (!self->is_pressed)
        return;
    if (self->drag == MW_DRAG_NONE && hypot(dx, dy) >= DRAG_THRESHOLD)
        start_drag(self, gesture);
    if (self->drag == MW_DRAG_VIEW)
        mw_floor_canvas_pan(self, self->drag_span.width * self->zoom - dx,
                            self->drag_span.height * self->zoom - dy);
    self->drag_span.width = dx / self->zoom;
    self->drag_span.height = dy / self->zoom;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void select_band(MwFloorCanvas *self, gboolean keeps_selection)
{
    MwRect band = mw_floor_canvas_get_band(self);
    g_autoptr(GArray) items = g_array_copy(mw_editor_get_selection(self->editor)->items);
    if (!keeps_selection)
        g_array_set_size(items, 0);
    for (int i = 0; i < self->floor->n_boxes + self->floor->n_cards; i++) {
        MwItem item = mw_floor_item(self->floor, i);
        MwRect rect = mw_floor_rect(self->floor, item);
        /* A card needs only to be touched, a box to be enclosed. */
        double needed = item.part == MW_PART_CELL ? rect.width * rect.height - 1 : 0;
        if (mw_rect_overlap(band, rect) > needed && mw_items_find(items, item) == MW_NONE)
            g_array_append_val(items, item);
    }
    mw_editor_select_items(self->editor, (const MwItem *)items->data, (int)items->len);
}

static void click(MwFloorCanvas *self, MwItem item, gboolean is_added)
{
    if (mw_editor_get_selection(self->editor)->is_routing) {
        if (item.part == MW_PART_MACHINE && item.index != MW_NONE)
            mw_extend_route(self->editor, GTK_WIDGET(self), item.index, is_added);
    } else if (item.index != MW_NONE && is_added) {
        mw_editor_toggle_item(self->editor, item);
    } else if (!is_added) {
        mw_editor_select_items(self->editor, &item, item.index == MW_NONE ? 0 : 1);
    }
}

static void double_click(MwFloorCanvas *self, MwItem item, double x, double y)
{
    gboolean is_on_name = item.index != MW_NONE &&
                          (item.part == MW_PART_MACHINE ||
                           self->drag_span.y < self->floor->boxes[item.index].y + MW_BOX_HEADING);
    if (is_on_name)
        mw_floor_canvas_rename(self, item);
    else
        mw_floor_canvas_add(self, MW_PART_MACHINE, mw_floor_canvas_position_at(self, x, y));
}

static void on_drag_end(MwFloorCanvas *self, double dx, double dy, GtkGesture *gesture)
{
    MwFloorDrag drag = self->drag;
    gboolean was_pressed = self->is_pressed;
    self->drag = MW_DRAG_NONE;
    self->is_pressed = FALSE;
    gtk_widget_queue_draw(GTK_WIDGET(self));
    if (!was_pressed)
        return;

    if (drag == MW_DRAG_ITEMS) {
        int right = 0;
        int down = 0;
        mw_floor_canvas_get_drag_offset(self, &right, &down);
        mw_floor_canvas_move(self, self->dragged, right, down);
    } else if (drag == MW_DRAG_BAND) {
        select_band(self, is_adding(gesture));
    } else if (drag == MW_DRAG_NONE) {
        double x = 0;
        double y = 0;
        gtk_gesture_drag_get_start_point(GTK_GESTURE_DRAG(gesture), &x, &y);
        if (self->n_presses == 2 && !is_adding(gesture) &&
            !mw_editor_get_selection(self->editor)->is_routing)
            double_click(self, self->pressed, x, y);
        else
            click(self, self->pressed, is_adding(gesture));
    }
}

void mw_floor_canvas_cancel_drag(MwFloorCanvas *self)
{
    self->is_pressed = FALSE;
    self->drag = MW_DRAG_NONE;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void mw_floor_canvas_open_menu(MwFloorCanvas *self, MwItem item, double x, double y)
{
    gboolean is_item = item.index != MW_NONE;
    if (is_item && mw_items_find(mw_editor_get_selection(self->editor)->items, item) == MW_NONE)
        mw_editor_select_items(self->editor, &item, 1);
    self->menu_position = mw_floor_canvas_position_at(self, x, y);
    mw_pop_up_menu(self, is_item ? self->item_menu : self->floor_menu,
                   &(GdkRectangle){(int)x, (int)y, 1, 1});
}

static void on_pressed(MwFloorCanvas *self, int n_presses, double x, double y, GtkGesture *gesture)
{
    GdkEvent *event = gtk_event_controller_get_current_event(GTK_EVENT_CONTROLLER(gesture));
    self->n_presses = n_presses;
    if (gdk_event_triggers_context_menu(event) && !is_on_entry(self, x, y)) {
        gtk_widget_grab_focus(GTK_WIDGET(self));
        mw_floor_canvas_open_menu(self, item_at(self, x, y), x, y);
    }
}

static void light(MwFloorCanvas *self, MwItem item)
{
    if (item.part == MW_PART_CELL)
        item = MW_NO_ITEM;
    if (item.index == self->lit.index)
        return;
    gboolean adds_step = item.index != MW_NONE && mw_editor_get_selection(self->editor)->is_routing;
    self->lit = item;
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), adds_step ? "pointer" : NULL);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self),
                                item.index == MW_NONE || adds_step
                                    ? NULL
                                    : mw_part_name(self->shop, item.part, item.index));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void on_motion(MwFloorCanvas *self, double x, double y)
{
    /* GTK repeats the last motion after each layout, which must not undo what the keys have lit. */
    if (x == self->pointer_x && y == self->pointer_y)
        return;
    self->pointer_x = x;
    self->pointer_y = y;
    light(self, item_at(self, x, y));
}

static void on_leave(MwFloorCanvas *self)
{
    light(self, MW_NO_ITEM);
}

static gboolean on_scroll(MwFloorCanvas *self, double dx, double dy, GtkEventController *controller)
{
    GdkModifierType state = gtk_event_controller_get_current_event_state(controller);
    GdkScrollUnit unit =
        gtk_event_controller_scroll_get_unit(GTK_EVENT_CONTROLLER_SCROLL(controller));
    double pixels = unit == GDK_SCROLL_UNIT_WHEEL ? WHEEL_PAN : 1;
    if (state & GDK_CONTROL_MASK)
        mw_floor_canvas_zoom_at(self, self->zoom * pow(WHEEL_ZOOM, -dy * pixels / WHEEL_PAN),
                                self->pointer_x, self->pointer_y);
    else if (state & GDK_SHIFT_MASK)
        mw_floor_canvas_pan(self, dy * pixels, dx * pixels);
    else
        mw_floor_canvas_pan(self, dx * pixels, dy * pixels);
    return GDK_EVENT_STOP;
}

static void on_pinch_begin(MwFloorCanvas *self)
{
    self->zoom_before_pinch = self->zoom;
    mw_floor_canvas_cancel_drag(self);
}

static void on_pinch(MwFloorCanvas *self, double scale, GtkGesture *gesture)
{
    double x = 0;
    double y = 0;
    gtk_gesture_get_bounding_box_center(gesture, &x, &y);
    mw_floor_canvas_zoom_at(self, self->zoom_before_pinch * scale, x, y);
}

void mw_floor_canvas_add_pointer(MwFloorCanvas *self)
{
    GtkGesture *drag = gtk_gesture_drag_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    g_signal_connect_swapped(drag, "cancel", G_CALLBACK(mw_floor_canvas_cancel_drag), self);

    GtkGesture *press = gtk_gesture_click_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(press), 0);
    g_signal_connect_swapped(press, "pressed", G_CALLBACK(on_pressed), self);

    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);

    GtkEventController *wheel =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
    g_signal_connect_swapped(wheel, "scroll", G_CALLBACK(on_scroll), self);

    GtkGesture *pinch = gtk_gesture_zoom_new();
    g_signal_connect_swapped(pinch, "begin", G_CALLBACK(on_pinch_begin), self);
    g_signal_connect_swapped(pinch, "scale-changed", G_CALLBACK(on_pinch), self);

    gpointer controllers[] = {drag, press, motion, wheel, pinch};
    for (guint i = 0; i < G_N_ELEMENTS(controllers); i++)
        gtk_widget_add_controller(GTK_WIDGET(self), controllers[i]);
    mw_end_gestures_when_hidden(GTK_WIDGET(self));
}
