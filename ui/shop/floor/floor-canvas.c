#include "ui/shop/floor/floor-canvas-private.h"

#include "ui/shop/edits/floor-edits.h"
#include "ui/shop/floor/floor-painter.h"
#include "ui/shop/forms/field-entry.h"
#include "ui/shop/forms/form-row.h"
#include "ui/shop/forms/parts.h"
#include "ui/shop/forms/popups.h"
#include "ui/views/widget-theme.h"

#include <glib/gi18n.h>
#include <math.h>

#define MIN_ZOOM 0.05
#define MAX_ZOOM 4
#define MAX_FITTED_ZOOM 1.15
#define MARGIN 20
#define MAX_LABELS 300
#define NAME_ENTRY_WIDTH 150
#define CURVE_TOLERANCE 0.25 /* pixels; Cairo's own 0.1 takes more edges than a screen can show */

G_DEFINE_FINAL_TYPE(MwFloorCanvas, mw_floor_canvas, GTK_TYPE_WIDGET)

enum {
    PROP_SNAPS = 1,
};

static MwRect visible_floor(MwFloorCanvas *self)
{
    return (MwRect){self->left, self->top, gtk_widget_get_width(GTK_WIDGET(self)) / self->zoom,
                    gtk_widget_get_height(GTK_WIDGET(self)) / self->zoom};
}

MwRect mw_floor_canvas_to_widget(const MwFloorCanvas *self, MwRect rect)
{
    return (MwRect){(rect.x - self->left) * self->zoom, (rect.y - self->top) * self->zoom,
                    rect.width * self->zoom, rect.height * self->zoom};
}

static void redraw(MwFloorCanvas *self)
{
    gtk_widget_queue_allocate(GTK_WIDGET(self));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void mw_floor_canvas_pan(MwFloorCanvas *self, double dx, double dy)
{
    /* Some of the plan always stays in view. */
    MwRect view = visible_floor(self);
    MwRect plan = mw_rect_grow(self->floor->bounds, -MARGIN);
    self->left = CLAMP(self->left + dx / self->zoom, plan.x - view.width, mw_rect_right(plan));
    self->top = CLAMP(self->top + dy / self->zoom, plan.y - view.height, mw_rect_bottom(plan));
    self->is_fitting = FALSE;
    redraw(self);
}

void mw_floor_canvas_zoom_at(MwFloorCanvas *self, double zoom, double x, double y)
{
    zoom = CLAMP(zoom, MIN_ZOOM, MAX_ZOOM);
    self->left += x / self->zoom - x / zoom;
    self->top += y / self->zoom - y / zoom;
    self->zoom = zoom;
    mw_floor_canvas_pan(self, 0, 0);
}

void mw_floor_canvas_zoom(MwFloorCanvas *self, double factor)
{
    mw_floor_canvas_zoom_at(self, self->zoom * factor, gtk_widget_get_width(GTK_WIDGET(self)) / 2.0,
                            gtk_widget_get_height(GTK_WIDGET(self)) / 2.0);
}

void mw_floor_canvas_fit(MwFloorCanvas *self)
{
    self->is_fitting = TRUE;
    self->needs_fit = TRUE;
    redraw(self);
}

void mw_floor_canvas_reveal(MwFloorCanvas *self, MwItem item)
{
    self->to_reveal = item;
    redraw(self);
}

static void settle_view(MwFloorCanvas *self, int width, int height)
{
    MwRect plan = self->floor->bounds;
    MwRect view = visible_floor(self);
    gboolean is_cut = mw_rect_overlap(plan, view) < plan.width * plan.height - 1;
    if (self->is_fitting && (self->needs_fit || is_cut)) {
        double zoom = MIN((width - MARGIN) / MAX(plan.width, 1),
                          (height - 4.0 * MARGIN) / MAX(plan.height, 1));
        self->zoom = CLAMP(zoom, MIN_ZOOM, MAX_FITTED_ZOOM);
        self->left = mw_rect_centre_x(plan) - width / self->zoom / 2;
        self->top = mw_rect_centre_y(plan) - (height - MARGIN) / self->zoom / 2;
    } else if (!self->is_fitting && self->to_reveal.index != MW_NONE) {
        MwRect rect = mw_rect_grow(mw_floor_rect(self->floor, self->to_reveal), MARGIN);
        self->left = MIN(MAX(self->left, mw_rect_right(rect) - view.width), rect.x);
        self->top = MIN(MAX(self->top, mw_rect_bottom(rect) - view.height), rect.y);
    }
    self->needs_fit = FALSE;
    self->to_reveal = MW_NO_ITEM;
}

static void allocate_over(MwFloorCanvas *self, GtkWidget *child, MwItem item)
{
    MwRect rect = mw_floor_rect(self->floor, item);
    if (child == self->name_row && item.part == MW_PART_CELL)
        rect.height = MW_BOX_HEADING;
    rect = mw_floor_canvas_to_widget(self, rect);

    GtkAllocation place = {(int)rect.x, (int)rect.y};
    gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, &place.width, NULL, NULL, NULL);
    place.width = MAX(place.width, child == self->name_row ? NAME_ENTRY_WIDTH : 0);
    place.width = MAX(place.width, (int)rect.width);
    gtk_widget_measure(child, GTK_ORIENTATION_VERTICAL, place.width, &place.height, NULL, NULL,
                       NULL);
    place.height = MAX(place.height, (int)rect.height);
    if (child == self->name_row) {
        place.x = MAX(MIN(place.x, gtk_widget_get_width(GTK_WIDGET(self)) - place.width), 0);
        place.y = MAX(MIN(place.y, gtk_widget_get_height(GTK_WIDGET(self)) - place.height), 0);
    }
    gtk_widget_size_allocate(child, &place, -1);
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    MwFloorCanvas *self = MW_FLOOR_CANVAS(widget);
    if (!self->floor)
        return;
    self->needs_fit |= width != self->width || height != self->height;
    self->width = width;
    self->height = height;
    settle_view(self, width, height);
    for (int i = 0; i < (int)self->labels->len; i++)
        allocate_over(self, g_ptr_array_index(self->labels, i), mw_floor_item(self->floor, i));
    if (self->name_row)
        allocate_over(self, self->name_row, self->renamed);
    mw_present_popovers(widget);
}

/* The floor as it looks in mid-drag, and the cell that would take the drop. */
static MwFloor *floor_in_drag(MwFloorCanvas *self, MwItem *target)
{
    int dx = 0;
    int dy = 0;
    mw_floor_canvas_get_drag_offset(self, &dx, &dy);
    MwFloor *floor = mw_floor_new(self->shop);
    for (int i = 0; i < floor->n_cards + floor->n_boxes; i++) {
        MwItem item = mw_floor_item(self->floor, i);
        gboolean is_cell = item.part == MW_PART_CELL;
        MwRect *rect = is_cell ? &floor->boxes[item.index] : &floor->cards[item.index];
        if (is_cell ? mw_items_find(self->dragged, item) != MW_NONE
                    : mw_items_cover_machine(self->dragged, self->shop, item.index)) {
            rect->x += dx;
            rect->y += dy;
        }
    }
    *target = MW_NO_ITEM;
    if (self->pressed.part == MW_PART_MACHINE)
        *target =
            (MwItem){MW_PART_CELL, mw_floor_cell_under(floor, floor->cards[self->pressed.index])};
    return floor;
}

static MwFloorScene scene_of(MwFloorCanvas *self)
{
    const MwSelection *selection = mw_editor_get_selection(self->editor);
    return (MwFloorScene){self->shop,     self->floor,      self->traffic,
                          selection->job, selection->items, self->lit};
}

static void paint(MwFloorCanvas *self, cairo_t *cr, const MwTheme *theme)
{
    MwFloorScene scene = scene_of(self);
    g_autoptr(MwFloor) moved = self->drag == MW_DRAG_ITEMS ? floor_in_drag(self, &scene.lit) : NULL;
    scene.floor = moved ? moved : self->floor;

    cairo_set_tolerance(cr, CURVE_TOLERANCE);
    cairo_scale(cr, self->zoom, self->zoom);
    cairo_translate(cr, -self->left, -self->top);
    g_auto(MwCanvas) canvas = mw_canvas_begin(cr, theme, visible_floor(self),
                                              gtk_widget_get_scale_factor(GTK_WIDGET(self)));
    mw_floor_paint(&scene, &canvas);
    if (self->drag == MW_DRAG_BAND)
        mw_fill_rect(&canvas, mw_floor_canvas_get_band(self),
                     mw_colour_with_alpha(theme->accent, 0.2));
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    MwFloorCanvas *self = MW_FLOOR_CANVAS(widget);
    if (!self->floor)
        return;
    MwTheme theme = mw_widget_theme(widget);
    /* Without a graphics card, each pixel of the node costs time even if nothing is on it. */
    graphene_rect_t area = GRAPHENE_RECT_INIT(0, 0, self->width, self->height);
    MwRect plan =
        mw_floor_canvas_to_widget(self, mw_rect_grow(self->floor->bounds, MW_FLOOR_OVERHANG));
    if (self->drag == MW_DRAG_NONE)
        graphene_rect_intersection(
            &area, &GRAPHENE_RECT_INIT(plan.x, plan.y, plan.width, plan.height), &area);
    graphene_rect_round_extents(&area, &area);
    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &area);
    paint(self, cr, &theme);
    cairo_destroy(cr);
    if (self->name_row)
        gtk_widget_snapshot_child(widget, self->name_row, snapshot);
}

static void update_labels(MwFloorCanvas *self)
{
    int count = MIN(self->floor->n_boxes + self->floor->n_cards, MAX_LABELS);
    g_ptr_array_set_size(self->labels, MIN(count, (int)self->labels->len));
    while ((int)self->labels->len < count) {
        GtkWidget *label = g_object_new(ADW_TYPE_BIN, "can-target", FALSE, "accessible-role",
                                        GTK_ACCESSIBLE_ROLE_IMG, NULL);
        gtk_widget_set_parent(label, GTK_WIDGET(self));
        g_ptr_array_add(self->labels, label);
    }
    for (int i = 0; i < count; i++) {
        MwItem item = mw_floor_item(self->floor, i);
        GtkWidget *label = g_ptr_array_index(self->labels, i);
        const char *name = mw_part_name(self->shop, item.part, item.index);
        if (!g_str_equal(gtk_widget_get_name(label), name)) {
            gtk_widget_set_name(label, name);
            mw_set_accessible_name(label, name);
        }
    }
}

static void take_shop(MwFloorCanvas *self, const MwShop *shop)
{
    gboolean has_same_items = self->floor && self->floor->n_cards == mw_shop_n_machines(shop) &&
                              self->floor->n_boxes == mw_shop_n_cells(shop);
    g_clear_pointer(&self->shop, mw_shop_unref);
    g_clear_pointer(&self->floor, mw_floor_free);
    g_clear_pointer(&self->traffic, mw_traffic_free);
    self->shop = mw_shop_ref(shop);
    self->floor = mw_floor_new(shop);
    self->traffic = mw_traffic_new(shop);
    update_labels(self);
    if (!has_same_items) {
        self->lit = self->pressed = self->to_reveal = MW_NO_ITEM;
        mw_floor_canvas_cancel_drag(self);
        mw_floor_canvas_stop_renaming(self);
    }
}

static void refresh(MwFloorCanvas *self)
{
    if (self->shop != mw_editor_get_shop(self->editor))
        take_shop(self, mw_editor_get_shop(self->editor));
    MwItem current = mw_editor_get_current_item(self->editor);
    if (current.part != self->renamed.part || current.index != self->renamed.index)
        mw_floor_canvas_stop_renaming(self);
    if (self->name_row)
        mw_show_fields(self->name_row, self->editor, (MwPlace){self->renamed.index});
    gtk_accessible_update_property(
        GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
        current.index == MW_NONE ? "" : mw_part_name(self->shop, current.part, current.index), -1);

    /* Most edits, such as of a time or a date, leave the picture as it is. */
    MwFloorScene scene = scene_of(self);
    g_autoptr(GBytes) before = self->fingerprint;
    self->fingerprint = mw_floor_fingerprint(&scene);
    if (!before || !g_bytes_equal(before, self->fingerprint))
        redraw(self);
}

void mw_floor_canvas_stop_renaming(MwFloorCanvas *self)
{
    GtkWidget *row = g_steal_pointer(&self->name_row);
    if (!row)
        return;
    if (gtk_widget_get_focus_child(GTK_WIDGET(self)) == row)
        gtk_widget_grab_focus(GTK_WIDGET(self));
    gtk_widget_unparent(row);
}

/* Not at once, since the entry is still handling the key or the focus change that ends it. */
static gboolean close_entry_if_left(gpointer data)
{
    MwFloorCanvas *self = data;
    if (self->name_row && gtk_widget_get_focus_child(GTK_WIDGET(self)) != self->name_row &&
        !mw_form_row_is_marked(MW_FORM_ROW(self->name_row)))
        mw_floor_canvas_stop_renaming(self);
    return G_SOURCE_REMOVE;
}

static void on_entry_left(MwFloorCanvas *self)
{
    g_idle_add_full(G_PRIORITY_DEFAULT, close_entry_if_left, g_object_ref(self), g_object_unref);
}

void mw_floor_canvas_rename(MwFloorCanvas *self, MwItem item)
{
    mw_editor_select_items(self->editor, &item, 1);
    mw_floor_canvas_stop_renaming(self);
    MwField field = item.part == MW_PART_CELL ? MW_FIELD_CELL_NAME : MW_FIELD_MACHINE_NAME;
    GtkWidget *entry = GTK_WIDGET(mw_field_entry_new(field));
    GtkEventController *focus = gtk_event_controller_focus_new();
    gtk_widget_set_hexpand(entry, TRUE);
    gtk_widget_set_vexpand(entry, TRUE);
    mw_set_accessible_name(entry, _("New name"));
    g_signal_connect_swapped(entry, "finished", G_CALLBACK(gtk_widget_grab_focus), self);
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_entry_left), self);
    gtk_widget_add_controller(entry, focus);

    self->renamed = item;
    self->name_row = GTK_WIDGET(mw_form_row_new(NULL));
    mw_form_row_add(MW_FORM_ROW(self->name_row), entry);
    gtk_widget_set_parent(self->name_row, GTK_WIDGET(self));
    mw_show_fields(entry, self->editor, (MwPlace){item.index});
    mw_floor_canvas_reveal(self, item);
    gtk_widget_grab_focus(entry);
}

void mw_floor_canvas_add(MwFloorCanvas *self, MwPart part, MwPosition position)
{
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    MwItem near = mw_editor_get_current_item(self->editor);
    if (near.part == MW_PART_MACHINE && near.index != MW_NONE)
        near.index = mw_shop_machine(shop, near.index)->cell;
    MwItem item = {part, part == MW_PART_CELL ? mw_floor_add_cell(shop, NULL, position)
                                              : mw_floor_add_machine(shop, near.index, position)};
    mw_editor_commit(self->editor, shop, part == MW_PART_CELL ? _("Add cell") : _("Add machine"));
    self->needs_fit |= !position.is_set;
    mw_floor_canvas_rename(self, item);
}

void mw_floor_canvas_move(MwFloorCanvas *self, const GArray *items, int dx, int dy)
{
    if (items->len == 0 || (dx == 0 && dy == 0))
        return;
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    mw_floor_move(shop, items, dx, dy);
    mw_editor_commit(self->editor, shop, C_("what can be undone", "Move"));
}

MwPosition mw_floor_canvas_get_menu_position(MwFloorCanvas *self)
{
    return self->menu_position;
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    g_value_set_boolean(value, MW_FLOOR_CANVAS(object)->snaps);
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    MW_FLOOR_CANVAS(object)->snaps = g_value_get_boolean(value);
}

static void dispose(GObject *object)
{
    MwFloorCanvas *self = MW_FLOOR_CANVAS(object);
    g_clear_pointer(&self->name_row, gtk_widget_unparent);
    g_clear_pointer(&self->labels, g_ptr_array_unref);
    g_clear_pointer(&self->dragged, g_array_unref);
    g_clear_pointer(&self->fingerprint, g_bytes_unref);
    g_clear_pointer(&self->shop, mw_shop_unref);
    g_clear_pointer(&self->floor, mw_floor_free);
    g_clear_pointer(&self->traffic, mw_traffic_free);
    G_OBJECT_CLASS(mw_floor_canvas_parent_class)->dispose(object);
}

static void mw_floor_canvas_class_init(MwFloorCanvasClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    object_class->dispose = dispose;
    object_class->get_property = get_property;
    object_class->set_property = set_property;
    widget_class->size_allocate = size_allocate;
    widget_class->snapshot = snapshot;
    g_object_class_install_property(
        object_class, PROP_SNAPS,
        g_param_spec_boolean("snaps", NULL, NULL, TRUE,
                             G_PARAM_READWRITE | G_PARAM_CONSTRUCT | G_PARAM_STATIC_STRINGS));
    gtk_widget_class_set_css_name(widget_class, "floorplan");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void mw_floor_canvas_init(MwFloorCanvas *self)
{
    self->zoom = 1;
    self->is_fitting = TRUE;
    self->lit = self->pressed = self->to_reveal = self->renamed = MW_NO_ITEM;
    self->dragged = g_array_new(FALSE, FALSE, sizeof(MwItem));
    self->labels = g_ptr_array_new_with_free_func((GDestroyNotify)gtk_widget_unparent);
    gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
    gtk_widget_set_overflow(GTK_WIDGET(self), GTK_OVERFLOW_HIDDEN);
    mw_widget_follow_theme(GTK_WIDGET(self));
    mw_floor_canvas_add_pointer(self);
    mw_floor_canvas_add_keys(self);
}

void mw_floor_canvas_start(MwFloorCanvas *self, MwEditor *editor, GMenuModel *item_menu,
                           GMenuModel *floor_menu)
{
    self->editor = editor;
    self->item_menu = item_menu;
    self->floor_menu = floor_menu;
    mw_editor_watch(editor, self, G_CALLBACK(refresh));
}
