#include "ui/shop/shifts/week-grid.h"

#include "ui/shop/edits/shifts.h"
#include "ui/shop/edits/typed-dates.h"
#include "ui/views/widget-theme.h"
#include "ui/widgets/gestures.h"

#include <glib/gi18n.h>
#include <math.h>

#define DAY_HEIGHT 26
#define HEADING_HEIGHT 26
#define NAMES_WIDTH 52
#define MARGIN 20
#define SNAP_MINUTES 30
#define EDGE_REACH 6
#define HOURS_PER_LABEL 3

typedef enum {
    GRIP_NEW,
    GRIP_WHOLE,
    GRIP_BEGINNING,
    GRIP_END,
} Grip;

/* What lies at a point. */
typedef struct {
    Grip grip;
    int shift;
    int day;
    double minute;
} Hit;

struct _MwWeekGrid {
    GtkWidget parent_instance;
    MwEditor *editor;
    MwShop *preview; /* the shop as the drag would leave it, or NULL */
};

G_DEFINE_FINAL_TYPE(MwWeekGrid, mw_week_grid, GTK_TYPE_WIDGET)

static MwCalendar *calendar_in(MwWeekGrid *self, const MwShop *shop)
{
    return mw_shop_calendar(shop, mw_editor_get_selection(self->editor)->calendar);
}

static double pixels_per_minute(MwWeekGrid *self)
{
    int width = gtk_widget_get_width(GTK_WIDGET(self)) - NAMES_WIDTH - MARGIN;
    return (double)MAX(width, 1) / MW_MINUTES_PER_DAY;
}

static MwRect rect_of(MwWeekGrid *self, int day, int from, int to)
{
    return (MwRect){NAMES_WIDTH + from * pixels_per_minute(self), HEADING_HEIGHT + day * DAY_HEIGHT,
                    (to - from) * pixels_per_minute(self), DAY_HEIGHT};
}

/* The shift that begins on this day, up to midnight; and what is left of it on the next day. */
static void split_shift(MwWeekGrid *self, const MwShift *shift, int day, MwRect parts[2])
{
    int end = shift->from + mw_shift_length(shift);
    parts[0] = rect_of(self, day, shift->from, MIN(end, MW_MINUTES_PER_DAY));
    parts[1] = rect_of(self, (day + 1) % MW_DAYS_PER_WEEK, 0, MAX(end - MW_MINUTES_PER_DAY, 0));
}

static void paint_lines(MwWeekGrid *self, const MwCanvas *canvas)
{
    const MwTheme *theme = canvas->theme;
    double bottom = HEADING_HEIGHT + MW_DAYS_PER_WEEK * DAY_HEIGHT;
    for (int hour = 0; hour <= 24; hour++) {
        double x = rect_of(self, 0, hour * 60, 0).x;
        gboolean has_label = hour % HOURS_PER_LABEL == 0;
        mw_draw_vertical(canvas, x, HEADING_HEIGHT, bottom,
                         has_label ? theme->border : theme->grid);
        if (!has_label)
            continue;
        g_autofree char *label = mw_spell_time_of_day(hour * 60);
        MwTextStyle style = {&theme->dim_text, 0.9, .align = MW_ALIGN_CENTRE};
        x = MIN(x, canvas->area.width - mw_text_width(canvas, label, style) / 2 - 2);
        mw_draw_text(canvas, x, HEADING_HEIGHT / 2.0 + 1, label, style);
    }
    for (int day = 0; day <= MW_DAYS_PER_WEEK; day++) {
        MwRect row = rect_of(self, day, 0, MW_MINUTES_PER_DAY);
        mw_draw_horizontal(canvas, row.y, row.x, mw_rect_right(row), theme->grid);
        if (day == MW_DAYS_PER_WEEK)
            break;
        g_autofree char *name = mw_weekday_name(day);
        mw_draw_text(canvas, 10, mw_rect_middle(row), name,
                     (MwTextStyle){.max_width = NAMES_WIDTH - 12});
    }
}

static void paint_shift(MwWeekGrid *self, const MwCanvas *canvas, const MwShift *shift,
                        MwColour colour)
{
    g_autofree char *from = mw_spell_time_of_day(shift->from);
    g_autofree char *to = mw_spell_time_of_day(shift->to);
    g_autofree char *hours = g_strdup_printf("%s–%s", from, to);
    MwColour ink = mw_colour_for_text_on(colour);
    MwTextStyle style = {&ink, .align = MW_ALIGN_CENTRE};
    double needed = mw_text_width(canvas, hours, style);
    for (int day = 0; day < MW_DAYS_PER_WEEK; day++) {
        MwRect parts[2];
        split_shift(self, shift, day, parts);
        for (int i = 0; i < 2 && shift->days & 1U << day && parts[i].width > 0; i++) {
            MwRect bar = {parts[i].x + 1, parts[i].y + 3, MAX(parts[i].width - 1, 2),
                          DAY_HEIGHT - 5};
            mw_path_rounded(canvas->cr, bar, MIN(4, bar.width / 2));
            mw_set_colour(canvas->cr, colour);
            cairo_fill(canvas->cr);
            if (needed + 4 < bar.width)
                mw_draw_text(canvas, mw_rect_centre_x(bar), mw_rect_middle(bar), hours, style);
        }
    }
}

static void paint(GtkWidget *widget, const MwCanvas *canvas)
{
    MwWeekGrid *self = MW_WEEK_GRID(widget);
    const MwShop *shop = self->preview ? self->preview : mw_editor_get_shop(self->editor);
    const GArray *shifts = calendar_in(self, shop)->shifts;
    paint_lines(self, canvas);
    for (int i = 0; i < (int)shifts->len; i++)
        paint_shift(self, canvas, &g_array_index(shifts, MwShift, i),
                    mw_theme_series_colour(canvas->theme, i));
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    mw_snapshot_painting(widget, snapshot, paint);
}

static Hit hit_at(MwWeekGrid *self, double x, double y)
{
    Hit hit = {GRIP_NEW, MW_NONE, (int)floor((y - HEADING_HEIGHT) / DAY_HEIGHT),
               CLAMP((x - NAMES_WIDTH) / pixels_per_minute(self), 0, MW_MINUTES_PER_DAY)};
    hit.day = CLAMP(hit.day, 0, MW_DAYS_PER_WEEK - 1);
    const GArray *shifts = calendar_in(self, mw_editor_get_shop(self->editor))->shifts;
    for (int i = 0; i < (int)shifts->len * MW_DAYS_PER_WEEK; i++) {
        const MwShift *shift = &g_array_index(shifts, MwShift, i / MW_DAYS_PER_WEEK);
        int day = i % MW_DAYS_PER_WEEK;
        MwRect parts[2];
        split_shift(self, shift, day, parts);
        MwRect last = parts[parts[1].width > 0];
        if (!(shift->days & 1U << day) ||
            !(mw_rect_contains(parts[0], x, y) || mw_rect_contains(last, x, y)))
            continue;
        hit.shift = i / MW_DAYS_PER_WEEK;
        hit.grip = GRIP_WHOLE;
        if (mw_rect_contains(parts[0], x, y) && x < parts[0].x + EDGE_REACH)
            hit.grip = GRIP_BEGINNING;
        else if (mw_rect_contains(last, x, y) && x >= mw_rect_right(last) - EDGE_REACH)
            hit.grip = GRIP_END;
    }
    return hit;
}

static int snapped(double minute)
{
    return (int)round(minute / SNAP_MINUTES) * SNAP_MINUTES;
}

/* Whether the drag changes anything. */
static gboolean apply_drag(MwCalendar *calendar, Hit from, Hit to)
{
    if (from.grip == GRIP_NEW) {
        MwShift added = {0, snapped(MIN(from.minute, to.minute)),
                         snapped(MAX(from.minute, to.minute))};
        for (int day = MIN(from.day, to.day); day <= MAX(from.day, to.day); day++)
            added.days |= 1U << day;
        if (added.to > added.from)
            mw_calendar_add_shift(calendar, added);
        return added.to > added.from;
    }
    int minutes = snapped(to.minute - from.minute);
    return mw_shift_stretch(&g_array_index(calendar->shifts, MwShift, from.shift),
                            from.grip == GRIP_END ? 0 : minutes,
                            from.grip == GRIP_BEGINNING ? 0 : minutes);
}

static void drop_preview(MwWeekGrid *self)
{
    g_clear_pointer(&self->preview, mw_shop_unref);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void on_drag_update(MwWeekGrid *self, double dx, double dy, GtkGestureDrag *drag)
{
    double x = 0;
    double y = 0;
    gtk_gesture_drag_get_start_point(drag, &x, &y);
    gtk_gesture_set_state(GTK_GESTURE(drag), GTK_EVENT_SEQUENCE_CLAIMED);
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    drop_preview(self);
    if (gtk_widget_get_mapped(GTK_WIDGET(self)) &&
        apply_drag(calendar_in(self, shop), hit_at(self, x, y), hit_at(self, x + dx, y + dy)))
        self->preview = g_steal_pointer(&shop);
}

static void on_drag_end(MwWeekGrid *self)
{
    g_autoptr(MwShop) shop = g_steal_pointer(&self->preview);
    if (shop)
        mw_editor_commit(self->editor, shop, _("Change shifts"));
}

static void on_motion(MwWeekGrid *self, double x, double y)
{
    static const char *const cursors[] = {[GRIP_NEW] = "crosshair",
                                          [GRIP_WHOLE] = "grab",
                                          [GRIP_BEGINNING] = "ew-resize",
                                          [GRIP_END] = "ew-resize"};
    if (!self->preview && gtk_widget_get_mapped(GTK_WIDGET(self)))
        gtk_widget_set_cursor_from_name(GTK_WIDGET(self), cursors[hit_at(self, x, y).grip]);
}

static void dispose(GObject *object)
{
    g_clear_pointer(&MW_WEEK_GRID(object)->preview, mw_shop_unref);
    G_OBJECT_CLASS(mw_week_grid_parent_class)->dispose(object);
}

static void mw_week_grid_class_init(MwWeekGridClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = dispose;
    GTK_WIDGET_CLASS(klass)->snapshot = snapshot;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void mw_week_grid_init(MwWeekGrid *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    GtkGesture *drag = gtk_gesture_drag_new();
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    g_signal_connect_swapped(drag, "cancel", G_CALLBACK(drop_preview), self);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(drag));
    mw_end_gestures_when_hidden(widget);

    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    gtk_widget_add_controller(widget, motion);
    gtk_widget_set_size_request(widget, -1, HEADING_HEIGHT + MW_DAYS_PER_WEEK * DAY_HEIGHT + 12);
    mw_widget_follow_theme(widget);
}

void mw_week_grid_start(MwWeekGrid *self, MwEditor *editor)
{
    self->editor = editor;
    mw_editor_watch(editor, self, G_CALLBACK(drop_preview));
}
