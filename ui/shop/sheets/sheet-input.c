/* The keys and the clipboard commands of a sheet. */
#include "ui/shop/sheets/sheet-view-private.h"

#include "ui/shop/forms/parts.h"
#include "ui/shop/forms/popups.h"

#include <glib/gi18n.h>

#define WIDTH_STEP 24
#define FAR (G_MAXINT / 2)

static gboolean is_typing(const MwSheetView *self)
{
    return gtk_widget_get_visible(self->entry);
}

static MwSheetCell last_cell(const MwSheetView *self)
{
    return (MwSheetCell){self->sheet->n_rows - 1, mw_sheet_n_columns(self->sheet) - 1};
}

void mw_sheet_view_select_lines(MwSheetView *self, MwSheetCell from, MwSheetCell to)
{
    MwSheetCell last = last_cell(self);
    last.row -= self->sheet->grows;
    mw_sheet_view_select(self, from,
                         (MwSheetCell){from.row == MW_NONE ? last.row : MAX(to.row, 0),
                                       from.column == MW_NONE ? last.column : MAX(to.column, 0)});
    if (from.row == MW_NONE || from.column == MW_NONE)
        self->revealed.row = MW_NONE;
}

static void select_all(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwSheetCell corner = {MW_NONE, MW_NONE};
    mw_sheet_view_select_lines(MW_SHEET_VIEW(widget), corner, corner);
}

static void clear(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwSheetView *self = MW_SHEET_VIEW(widget);
    MwSheetRange range = mw_sheet_view_get_range(self);
    if (self->sheet->grows && range.first.column == 0 &&
        range.last.column == last_cell(self).column) {
        g_signal_emit_by_name(self, "delete-rows");
        return;
    }
    g_auto(MwSheetWrite) write = mw_sheet_fill(range, "");
    mw_sheet_view_write(self, &write, _("Clear cells"));
}

static void copy(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwSheetView *self = MW_SHEET_VIEW(widget);
    g_autofree char *text = mw_sheet_copy(self->sheet, mw_sheet_view_get_range(self));
    gdk_clipboard_set_text(gtk_widget_get_clipboard(widget), text);
    if (g_str_has_suffix(action, "cut"))
        clear(widget, action, parameter);
}

static void paste_text(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    g_autoptr(MwSheetView) self = data;
    g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    if (!text || !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    g_auto(MwSheetWrite) write = mw_sheet_paste(self->sheet, mw_sheet_view_get_range(self), text);
    mw_sheet_view_write(self, &write, _("Paste"));
}

static void paste(GtkWidget *widget, const char *action, GVariant *parameter)
{
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(widget), NULL, paste_text,
                                  g_object_ref(widget));
}

static void fill_down(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwSheetView *self = MW_SHEET_VIEW(widget);
    if (!mw_sheet_view_end_typing(self))
        return;
    g_auto(MwSheetWrite) write = mw_sheet_fill_down(self->sheet, mw_sheet_view_get_range(self));
    mw_sheet_view_write(self, &write, _("Fill down"));
}

static void resize(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwSheetView *self = MW_SHEET_VIEW(widget);
    int width = mw_sheet_view_cell_rect(self, self->cursor).width;
    mw_sheet_view_set_width(self, self->cursor.column,
                            width + (g_str_has_suffix(action, "widen") ? WIDTH_STEP : -WIDTH_STEP));
}

static const struct {
    MwWidgetAction action;
    const char *label;
    const char *keys;
} commands[] = {
    {{"sheet.cut", copy}, N_("Cu_t"), "<Control>x"},
    {{"sheet.copy", copy}, N_("_Copy"), "<Control>c"},
    {{"sheet.paste", paste}, N_("_Paste"), "<Control>v"},
    {{"sheet.clear", clear}, N_("C_lear"), "Delete"},
    {{"sheet.fill-down", fill_down}, N_("Fill _Down"), "<Control>d"},
    {{"sheet.select-all", select_all}, N_("_Select All"), "<Control>a"},
    {{"sheet.widen", resize}, N_("_Widen Column"), "<Alt>Right"},
    {{"sheet.narrow", resize}, N_("_Narrow Column"), "<Alt>Left"},
};

void mw_sheet_view_install_commands(GtkWidgetClass *widget_class)
{
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_autoptr(GtkShortcut) shortcut =
            gtk_shortcut_new(gtk_shortcut_trigger_parse_string(commands[i].keys),
                             gtk_named_action_new(commands[i].action.name));
        mw_install_actions(widget_class, &commands[i].action, 1);
        gtk_widget_class_add_shortcut(widget_class, shortcut);
    }
}

static void fill_menu(GMenu *menu)
{
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_autoptr(GMenuItem) item = g_menu_item_new(_(commands[i].label), commands[i].action.name);
        g_menu_item_set_attribute(item, "accel", "s", commands[i].keys);
        g_menu_append_item(menu, item);
    }
}

/* Past the first or the last cell, the focus leaves the sheet. */
static gboolean tab(MwSheetView *self, int direction)
{
    if (!mw_sheet_view_end_typing(self))
        return GDK_EVENT_STOP;
    int n_columns = mw_sheet_n_columns(self->sheet);
    int next = self->cursor.row * n_columns + self->cursor.column + direction;
    if (next < 0 || next >= self->sheet->n_rows * n_columns)
        return GDK_EVENT_PROPAGATE;
    int origin = self->tabbed_from == MW_NONE ? self->cursor.column : self->tabbed_from;
    mw_sheet_view_set_cursor(self, (MwSheetCell){next / n_columns, next % n_columns});
    self->tabbed_from = origin;
    return GDK_EVENT_STOP;
}

static void enter(MwSheetView *self, int direction)
{
    if (!mw_sheet_view_end_typing(self))
        return;
    int column = self->tabbed_from == MW_NONE ? self->cursor.column : self->tabbed_from;
    mw_sheet_view_set_cursor(self, (MwSheetCell){self->cursor.row + direction, column});
}

/* How far the key moves, in rows and columns; nowhere for any other key. */
static MwSheetCell stride_of(MwSheetView *self, guint key, gboolean is_far)
{
    int step = is_far ? FAR : 1;
    int page = MAX(gtk_widget_get_height(GTK_WIDGET(self)) / self->row_height - 2, 1);
    switch (key) {
    case GDK_KEY_Left:
    case GDK_KEY_Right:
        return (MwSheetCell){0, key == GDK_KEY_Left ? -step : step};
    case GDK_KEY_Up:
    case GDK_KEY_Down:
        return (MwSheetCell){key == GDK_KEY_Up ? -step : step, 0};
    case GDK_KEY_Page_Up:
    case GDK_KEY_Page_Down:
        return (MwSheetCell){key == GDK_KEY_Page_Up ? -page : page, 0};
    case GDK_KEY_Home:
        return (MwSheetCell){is_far ? -FAR : 0, -FAR};
    case GDK_KEY_End:
        return (MwSheetCell){is_far ? FAR : 0, FAR};
    default:
        return (MwSheetCell){0, 0};
    }
}

static gboolean navigate(MwSheetView *self, guint key, GdkModifierType state)
{
    MwSheetCell stride = stride_of(self, key, (state & GDK_CONTROL_MASK) != 0);
    gboolean is_for_text =
        is_typing(self) && stride.column != 0 && !(self->is_replacing && ABS(stride.column) == 1);
    if ((stride.row == 0 && stride.column == 0) || is_for_text)
        return GDK_EVENT_PROPAGATE;
    if (!mw_sheet_view_end_typing(self))
        return GDK_EVENT_STOP;
    gboolean extends = (state & GDK_SHIFT_MASK) != 0;
    MwSheetCell from = extends ? self->corner : self->cursor;
    MwSheetCell to = {from.row + stride.row, from.column + stride.column};
    /* The first jump down stops at the last row that holds something. */
    int last_filled = last_cell(self).row - self->sheet->grows;
    if (stride.row == FAR && from.row < last_filled)
        to.row = last_filled;
    mw_sheet_view_select(self, extends ? self->cursor : to, to);
    return GDK_EVENT_STOP;
}

static gboolean is_letter(guint key)
{
    gboolean is_accent = key >= GDK_KEY_dead_grave && key <= GDK_KEY_dead_greek;
    return is_accent || key == GDK_KEY_Multi_key || g_unichar_isprint(gdk_keyval_to_unicode(key));
}

static gboolean on_key_at_rest(MwSheetView *self, guint key, GdkModifierType state,
                               GtkEventControllerKey *keys)
{
    if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && state & GDK_SHIFT_MASK)) {
        GdkRectangle cell = mw_sheet_view_cell_rect(self, self->cursor);
        cell.y = CLAMP(cell.y, 0, gtk_widget_get_height(GTK_WIDGET(self)) - cell.height);
        mw_pop_up_menu(self, G_MENU_MODEL(self->menu), &cell);
    } else if (key == GDK_KEY_space && state & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) {
        MwSheetCell line = self->cursor;
        *(state & GDK_SHIFT_MASK ? &line.column : &line.row) = MW_NONE;
        mw_sheet_view_select_lines(self, line, self->corner);
    } else if (key == GDK_KEY_F2 || key == GDK_KEY_BackSpace) {
        mw_sheet_view_begin_typing(self, key == GDK_KEY_BackSpace);
    } else if (is_letter(key) && !(state & GDK_CONTROL_MASK)) {
        mw_sheet_view_begin_typing(self, TRUE);
        if (is_typing(self))
            gtk_event_controller_key_forward(
                keys, GTK_WIDGET(gtk_editable_get_delegate(GTK_EDITABLE(self->entry))));
    } else {
        return GDK_EVENT_PROPAGATE;
    }
    return GDK_EVENT_STOP;
}

static gboolean on_key(MwSheetView *self, guint key, guint code, GdkModifierType state,
                       GtkEventControllerKey *keys)
{
    GtkWidget *focus = gtk_widget_get_focus_child(GTK_WIDGET(self));
    gboolean has_control = (state & GDK_CONTROL_MASK) != 0;
    int direction = state & GDK_SHIFT_MASK ? -1 : 1;
    if (state & GDK_ALT_MASK || (focus && GTK_IS_POPOVER(focus)))
        return GDK_EVENT_PROPAGATE;
    if ((key == GDK_KEY_Tab || key == GDK_KEY_ISO_Left_Tab) && !has_control)
        return tab(self, direction);
    if ((key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) && !has_control) {
        enter(self, direction);
        return GDK_EVENT_STOP;
    }
    if (key == GDK_KEY_Escape || (key == GDK_KEY_z && has_control && is_typing(self))) {
        mw_sheet_view_set_cursor(self, self->cursor);
        return GDK_EVENT_STOP;
    }
    return navigate(self, key, state) ||
           (!is_typing(self) && on_key_at_rest(self, key, state, keys));
}

/* Later, since the focus may be leaving because the window is going away. */
static gboolean end_typing_if_left(gpointer data)
{
    MwSheetView *self = data;
    if (self->editor && gtk_widget_get_root(data) && !gtk_widget_get_focus_child(data))
        mw_sheet_view_end_typing(self);
    return G_SOURCE_REMOVE;
}

static void on_focus_left(MwSheetView *self)
{
    if (self->entry && is_typing(self))
        g_idle_add_full(G_PRIORITY_DEFAULT, end_typing_if_left, g_object_ref(self), g_object_unref);
}

void mw_sheet_view_add_keys(MwSheetView *self)
{
    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);

    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_focus_left), self);

    gtk_widget_add_controller(GTK_WIDGET(self), keys);
    gtk_widget_add_controller(GTK_WIDGET(self), focus);
    fill_menu(self->menu);
}
