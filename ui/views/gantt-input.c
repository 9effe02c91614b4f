/* What the pointer, a touchpad and the keyboard do to a Gantt chart. */
#include "ui/views/gantt-area.h"

#include "ui/charts/summary.h"
#include "ui/views/widget-theme.h"
#include "ui/widgets/gestures.h"

#include <math.h>

#define WHEEL_ZOOM 1.25
#define WHEEL_PAN 60
#define PIXELS_PER_WHEEL_STEP 25
#define DRAG_THRESHOLD 4

typedef struct {
    MwGanttArea *area;
    double pointer_x;
    gboolean is_panning;
    gboolean is_carrying; /* a bar, for the tool */
    double dragged_x;
    double dragged_y;
    double pinch_scale;
} Input;

static void on_motion(Input *input, double x, double y)
{
    const MwGanttFrame *frame = mw_gantt_area_get_frame(input->area);
    gboolean is_on_bar = frame && mw_gantt_frame_hit(frame, x, y).slot != MW_NONE;
    input->pointer_x = x;
    if (!input->is_panning && !input->is_carrying)
        gtk_widget_set_cursor_from_name(GTK_WIDGET(input->area), is_on_bar ? "pointer" : NULL);
}

/* With Ctrl the wheel zooms. Without, it goes along the time where there are no rows to scroll. */
static gboolean on_scroll(Input *input, double dx, double dy, GtkEventControllerScroll *controller)
{
    const MwGanttFrame *frame = mw_gantt_area_get_frame(input->area);
    GdkModifierType keys =
        gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(controller));
    gboolean is_wheel = gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_WHEEL;
    if (!frame)
        return GDK_EVENT_PROPAGATE;

    if (keys & GDK_CONTROL_MASK) {
        double steps = is_wheel ? dy : dy / PIXELS_PER_WHEEL_STEP;
        mw_gantt_area_zoom_at(input->area, pow(WHEEL_ZOOM, -steps), input->pointer_x);
        return GDK_EVENT_STOP;
    }
    if (is_wheel && mw_gantt_frame_height(frame) <= frame->plot.height + 0.5) {
        mw_gantt_area_pan(input->area, (dx + dy) * WHEEL_PAN, 0);
        return GDK_EVENT_STOP;
    }
    return GDK_EVENT_PROPAGATE;
}

static void on_pinch_begin(Input *input)
{
    input->pinch_scale = 1;
}

static void on_pinch(Input *input, double scale, GtkGesture *gesture)
{
    double x = input->pointer_x;
    double y;
    gtk_gesture_get_bounding_box_center(gesture, &x, &y);
    mw_gantt_area_zoom_at(input->area, scale / input->pinch_scale, x);
    input->pinch_scale = scale;
}

static void on_drag_begin(Input *input)
{
    input->is_panning = input->is_carrying = FALSE;
    input->dragged_x = input->dragged_y = 0;
    gtk_widget_grab_focus(GTK_WIDGET(input->area));
}

static gboolean grab_bar(MwGanttArea *area, double x, double y)
{
    const MwGanttFrame *frame = mw_gantt_area_get_frame(area);
    const MwGanttTool *tool = mw_gantt_area_get_tool(area);
    int slot = frame && tool->grab ? mw_gantt_frame_hit(frame, x, y).slot : MW_NONE;
    return slot != MW_NONE && tool->grab(tool->owner, slot, x);
}

static void on_drag(Input *input, double x, double y, GtkGestureDrag *gesture)
{
    double from_x, from_y;
    gtk_gesture_drag_get_start_point(gesture, &from_x, &from_y);
    if (!input->is_panning && !input->is_carrying) {
        if (hypot(x, y) < DRAG_THRESHOLD)
            return;
        input->is_carrying = grab_bar(input->area, from_x, from_y);
        input->is_panning = !input->is_carrying;
        gtk_widget_set_cursor_from_name(GTK_WIDGET(input->area), "grabbing");
    }

    const MwGanttTool *tool = mw_gantt_area_get_tool(input->area);
    if (input->is_carrying) {
        tool->drag(tool->owner, from_x + x, from_y + y);
        return;
    }
    mw_gantt_area_pan(input->area, input->dragged_x - x, input->dragged_y - y);
    input->dragged_x = x;
    input->dragged_y = y;
}

/* A second click on what is selected lets go of it. */
static void click(MwGanttArea *area, double x, double y)
{
    const MwGanttFrame *frame = mw_gantt_area_get_frame(area);
    if (!frame)
        return;

    MwGanttHit hit = mw_gantt_frame_hit(frame, x, y);
    MwGanttSelection selection = mw_gantt_area_get_selection(area);
    if (hit.kind == MW_HIT_NAME && frame->gantt->options.by_job) {
        int job = mw_gantt_row(frame->gantt, hit.row)->index;
        mw_gantt_area_select_job(area, job == selection.job ? MW_NONE : job);
    } else {
        mw_gantt_area_select_slot(area, hit.slot == selection.slot ? MW_NONE : hit.slot);
    }
}

static void on_drag_end(Input *input, double dx, double dy, GtkGestureDrag *gesture)
{
    const MwGanttTool *tool = mw_gantt_area_get_tool(input->area);
    double x, y;
    gtk_widget_set_cursor(GTK_WIDGET(input->area), NULL);
    if (input->is_carrying && tool->drop)
        tool->drop(tool->owner);
    else if (!input->is_panning && gtk_gesture_drag_get_start_point(gesture, &x, &y))
        click(input->area, x, y);
    input->is_panning = input->is_carrying = FALSE;
}

/* The operation nearest to the time, in the first row from `row` on that has any. */
static int slot_from_row(const MwGantt *gantt, int row, int direction, MwTime time)
{
    for (; row >= 0 && row < mw_gantt_n_rows(gantt); row += direction) {
        int slot = mw_gantt_nearest_slot(gantt, row, time);
        if (slot != MW_NONE)
            return slot;
    }
    return MW_NONE;
}

static int slot_in_route(const MwAnalysis *analysis, int slot, int direction)
{
    const int *first_slot = &analysis->schedule->first_slot[analysis->steps[slot].job];
    return CLAMP(slot + direction, first_slot[0], first_slot[1] - 1);
}

static int slot_in_row(const MwGantt *gantt, int slot, int direction)
{
    const MwAnalysis *analysis = gantt->analysis;
    if (gantt->options.by_job)
        return slot_in_route(analysis, slot, direction);

    MwLane lane = mw_gantt_lane(gantt, mw_gantt_row_of_slot(gantt, slot));
    if (lane.length == 0)
        return slot;
    int place = mw_lane_first_after(gantt, lane, 0, analysis->schedule->slots[slot].start);
    gboolean is_in_lane = analysis->steps[slot].working > 0;
    place += is_in_lane ? direction : MIN(direction, 0);
    return mw_lane_slot(lane, CLAMP(place, 0, lane.length - 1));
}

/* Where an arrow key, Home or End leads from the selection; MW_NONE if nowhere. */
static int slot_for_key(const MwGanttFrame *frame, MwGanttSelection selection, guint key,
                        gboolean follows_route)
{
    const MwGantt *gantt = frame->gantt;
    int slot = selection.slot;
    if (slot == MW_NONE && selection.job != MW_NONE)
        return gantt->analysis->schedule->first_slot[selection.job];
    if (slot == MW_NONE || mw_gantt_row_of_slot(gantt, slot) == MW_NONE)
        return slot_from_row(gantt, mw_gantt_frame_row_at(frame, frame->plot.y), 1,
                             mw_time_scale_range(&frame->scale).start);

    const MwSlot *times = &gantt->analysis->schedule->slots[slot];
    int row = mw_gantt_row_of_slot(gantt, slot);
    int direction = key == GDK_KEY_Left || key == GDK_KEY_Up ? -1 : 1;
    if (key == GDK_KEY_Up || key == GDK_KEY_Down)
        return slot_from_row(gantt, row + direction, direction, (times->start + times->end) / 2);
    if (key == GDK_KEY_Home || key == GDK_KEY_End)
        return mw_gantt_nearest_slot(gantt, row, key == GDK_KEY_Home ? 0 : gantt->horizon);
    return follows_route ? slot_in_route(gantt->analysis, slot, direction)
                         : slot_in_row(gantt, slot, direction);
}

/* Arrows with Ctrl, and Page Up and Down, are left to the scrolled window. */
static gboolean on_key(Input *input, guint key, guint code, GdkModifierType keys)
{
    MwGanttArea *area = input->area;
    const MwGanttFrame *frame = mw_gantt_area_get_frame(area);
    MwGanttSelection selection = mw_gantt_area_get_selection(area);
    if (!frame || keys & (GDK_CONTROL_MASK | GDK_ALT_MASK))
        return GDK_EVENT_PROPAGATE;

    switch (key) {
    case GDK_KEY_Left:
    case GDK_KEY_Right:
    case GDK_KEY_Up:
    case GDK_KEY_Down:
    case GDK_KEY_Home:
    case GDK_KEY_End: {
        int slot = slot_for_key(frame, selection, key, (keys & GDK_SHIFT_MASK) != 0);
        if (slot != MW_NONE)
            mw_gantt_area_select_slot(area, slot);
        return GDK_EVENT_STOP;
    }
    default:
        return GDK_EVENT_PROPAGATE;
    }
}

static char *summarise_hit(const MwGanttFrame *frame, MwGanttHit hit, double x)
{
    const MwAnalysis *analysis = frame->gantt->analysis;
    int index = hit.row == MW_NONE ? MW_NONE : mw_gantt_row(frame->gantt, hit.row)->index;
    switch (hit.kind) {
    case MW_HIT_BAR:
        return mw_summarise_operation(analysis, hit.slot);
    case MW_HIT_SETUP:
        return mw_summarise_setup(analysis, hit.slot);
    case MW_HIT_NAME:
        return frame->gantt->options.by_job ? mw_summarise_job(analysis, index)
                                            : mw_summarise_machine(analysis, index);
    case MW_HIT_CLOSED:
        return mw_summarise_break(analysis->shop, index, hit.closed,
                                  mw_time_scale_time(&frame->scale, x));
    default:
        return NULL;
    }
}

static gboolean on_query_tooltip(MwGanttArea *area, int x, int y, gboolean by_keyboard,
                                 GtkTooltip *tooltip)
{
    const MwGanttFrame *frame = mw_gantt_area_get_frame(area);
    if (!frame)
        return FALSE;

    g_autofree char *summary = summarise_hit(frame, mw_gantt_frame_hit(frame, x, y), x);
    return mw_tooltip_set_summary(tooltip, x, y, summary);
}

static gpointer add(Input *input, gpointer controller, const char *signal, GCallback callback)
{
    g_signal_connect_swapped(controller, signal, callback, input);
    gtk_widget_add_controller(GTK_WIDGET(input->area), controller);
    return controller;
}

void mw_gantt_area_add_input(MwGanttArea *self)
{
    Input *input = g_new0(Input, 1);
    input->area = self;
    g_object_set_data_full(G_OBJECT(self), "input", input, g_free);

    gpointer motion =
        add(input, gtk_event_controller_motion_new(), "motion", G_CALLBACK(on_motion));
    g_signal_connect_swapped(motion, "enter", G_CALLBACK(on_motion), input);
    add(input, gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES), "scroll",
        G_CALLBACK(on_scroll));
    add(input, gtk_event_controller_key_new(), "key-pressed", G_CALLBACK(on_key));

    gpointer pinch = add(input, gtk_gesture_zoom_new(), "scale-changed", G_CALLBACK(on_pinch));
    g_signal_connect_swapped(pinch, "begin", G_CALLBACK(on_pinch_begin), input);

    gpointer drag = add(input, gtk_gesture_drag_new(), "drag-update", G_CALLBACK(on_drag));
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), input);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), input);
    mw_end_gestures_when_hidden(GTK_WIDGET(self));

    gtk_widget_set_has_tooltip(GTK_WIDGET(self), TRUE);
    g_signal_connect(self, "query-tooltip", G_CALLBACK(on_query_tooltip), NULL);
}
