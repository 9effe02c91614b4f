#include "ui/shop/floor/floor-view.h"

#include "ui/shop/commands.h"
#include "ui/shop/edits/floor-edits.h"
#include "ui/shop/floor/floor-canvas.h"
#include "ui/shop/forms/parts.h"

#include <glib/gi18n.h>

#define ZOOM_STEP 1.25

struct _MwFloorView {
    GtkBox parent_instance;
    MwEditor *editor;
    MwFloorCanvas *canvas;
    GtkStack *bars;
    GtkWidget *empty_hint;
    GtkWidget *zoom_buttons;
    GMenuModel *item_menu;
    GMenuModel *floor_menu;
};

G_DEFINE_FINAL_TYPE(MwFloorView, mw_floor_view, GTK_TYPE_BOX)

static void refresh(MwFloorView *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    const MwShop *shop = mw_editor_get_shop(self->editor);
    const MwSelection *selection = mw_editor_get_selection(self->editor);
    gboolean is_empty = mw_shop_n_machines(shop) + mw_shop_n_cells(shop) == 0;
    gboolean has_machines = FALSE;
    for (guint i = 0; i < selection->items->len; i++)
        has_machines |= g_array_index(selection->items, MwItem, i).part == MW_PART_MACHINE;

    gtk_stack_set_visible_child_name(self->bars, selection->is_routing ? "routing" : "tools");
    gtk_widget_set_visible(self->empty_hint, is_empty);
    gtk_widget_set_visible(self->zoom_buttons, !is_empty);
    gtk_widget_action_set_enabled(widget, "floor.rename", selection->items->len > 0);
    gtk_widget_action_set_enabled(widget, "floor.group", has_machines);
    gtk_widget_action_set_enabled(widget, "floor.choose-cell", has_machines);
    gtk_widget_action_set_enabled(widget, "floor.tidy", !is_empty);
    gtk_widget_action_set_enabled(widget, "floor.export", !is_empty);
}

static void add(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwFloorCanvas *canvas = MW_FLOOR_VIEW(widget)->canvas;
    MwPosition position = g_str_has_suffix(action, "-here")
                              ? mw_floor_canvas_get_menu_position(canvas)
                              : (MwPosition){0};
    mw_floor_canvas_add(canvas, strstr(action, "cell") ? MW_PART_CELL : MW_PART_MACHINE, position);
}

static void rename_item(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwFloorView *self = MW_FLOOR_VIEW(widget);
    mw_floor_canvas_rename(self->canvas, mw_editor_get_current_item(self->editor));
}

static void group(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwFloorView *self = MW_FLOOR_VIEW(widget);
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    const GArray *items = mw_editor_get_selection(self->editor)->items;
    MwItem cell = {MW_PART_CELL, mw_floor_add_cell(shop, items, (MwPosition){0})};
    mw_editor_commit(self->editor, shop, _("Group into a cell"));
    mw_floor_canvas_rename(self->canvas, cell);
}

static void choose_cell(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwFloorView *self = MW_FLOOR_VIEW(widget);
    mw_choose_cell(self->editor, GTK_WIDGET(self->bars));
}

static void select_all(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwFloorView *self = MW_FLOOR_VIEW(widget);
    g_autoptr(MwFloor) floor = mw_floor_new(mw_editor_get_shop(self->editor));
    int count = floor->n_boxes + floor->n_cards;
    g_autofree MwItem *items = g_new(MwItem, count);
    for (int i = 0; i < count; i++)
        items[i] = mw_floor_item(floor, i);
    mw_editor_select_items(self->editor, items, count);
}

static void tidy(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwFloorView *self = MW_FLOOR_VIEW(widget);
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    mw_floor_tidy(shop);
    mw_editor_commit(self->editor, shop, _("Tidy up"));
    mw_floor_canvas_fit(self->canvas);
}

static void zoom(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwFloorCanvas *canvas = MW_FLOOR_VIEW(widget)->canvas;
    if (g_str_has_suffix(action, "fit"))
        mw_floor_canvas_fit(canvas);
    else
        mw_floor_canvas_zoom(canvas, g_str_has_suffix(action, "in") ? ZOOM_STEP : 1 / ZOOM_STEP);
}

static void export(GtkWidget *widget, const char *action, GVariant *parameter)
{
    mw_export_floor_plan(MW_FLOOR_VIEW(widget)->editor, widget);
}

static void finish_route(MwFloorView *self)
{
    mw_editor_set_routing(self->editor, FALSE);
    mw_floor_view_focus(self);
}

static void mw_floor_view_class_init(MwFloorViewClass *klass)
{
    static const MwWidgetAction actions[] = {
        {"floor.add-machine", add},
        {"floor.add-machine-here", add},
        {"floor.add-cell", add},
        {"floor.add-cell-here", add},
        {"floor.rename", rename_item},
        {"floor.group", group},
        {"floor.choose-cell", choose_cell},
        {"floor.select-all", select_all},
        {"floor.tidy", tidy},
        {"floor.zoom-in", zoom},
        {"floor.zoom-out", zoom},
        {"floor.zoom-fit", zoom},
        {"floor.export", export},
    };
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    mw_install_actions(klass, actions, G_N_ELEMENTS(actions));

    g_type_ensure(MW_TYPE_FLOOR_CANVAS);
    gtk_widget_class_set_template_from_resource(widget_class, MW_SHOP_TEMPLATE("floor/floor-view"));
    gtk_widget_class_bind_template_child(widget_class, MwFloorView, canvas);
    gtk_widget_class_bind_template_child(widget_class, MwFloorView, bars);
    gtk_widget_class_bind_template_child(widget_class, MwFloorView, empty_hint);
    gtk_widget_class_bind_template_child(widget_class, MwFloorView, zoom_buttons);
    gtk_widget_class_bind_template_child(widget_class, MwFloorView, item_menu);
    gtk_widget_class_bind_template_child(widget_class, MwFloorView, floor_menu);
    gtk_widget_class_bind_template_callback(widget_class, finish_route);
}

static void mw_floor_view_init(MwFloorView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_autoptr(GSimpleActionGroup) settings = g_simple_action_group_new();
    g_autoptr(GPropertyAction) snap = g_property_action_new("snap", self->canvas, "snaps");
    g_action_map_add_action(G_ACTION_MAP(settings), G_ACTION(snap));
    gtk_widget_insert_action_group(GTK_WIDGET(self), "canvas", G_ACTION_GROUP(settings));
}

GtkWidget *mw_floor_view_new(MwEditor *editor)
{
    MwFloorView *self = g_object_new(MW_TYPE_FLOOR_VIEW, NULL);
    self->editor = editor;
    mw_floor_canvas_start(self->canvas, editor, self->item_menu, self->floor_menu);
    mw_editor_watch(editor, self, G_CALLBACK(refresh));
    return GTK_WIDGET(self);
}

void mw_floor_view_focus(MwFloorView *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
    mw_floor_canvas_reveal(self->canvas, mw_editor_get_current_item(self->editor));
}
