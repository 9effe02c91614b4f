#include "ui/shop/sheets/sheet-view-private.h"

#include "ui/shop/forms/parts.h"
#include "ui/shop/forms/popups.h"
#include "ui/state/signals.h"
#include "ui/views/widget-theme.h"
#include "ui/widgets/direction.h"

#include <glib/gi18n.h>

#define ROW_PADDING 10
#define SORT_MARK_WIDTH 16
#define ROWS_TO_FIT 60
#define MAX_FITTED_LENGTH 36
#define MAX_TITLE_WIDTH 220
#define REASON_WIDTH 380
#define MIN_COLUMN_WIDTH 32
#define EDGE_REACH 5

G_DEFINE_FINAL_TYPE_WITH_CODE(MwSheetView, mw_sheet_view, GTK_TYPE_WIDGET,
                              G_IMPLEMENT_INTERFACE(GTK_TYPE_SCROLLABLE, NULL))

enum {
    PROP_HADJUSTMENT = 1,
    PROP_VADJUSTMENT,
    PROP_HSCROLL_POLICY,
    PROP_VSCROLL_POLICY,
};

static int edge(const MwSheetView *self, int column)
{
    return g_array_index(self->edges, int, column);
}

static int scrolled(const MwSheetView *self, GtkOrientation way)
{
    return self->scroll[way] ? (int)gtk_adjustment_get_value(self->scroll[way]) : 0;
}

static gboolean has_cells(const MwSheetView *self)
{
    return self->sheet && self->sheet->n_rows > 0 && self->edges->len > 1;
}

GdkRectangle mw_sheet_view_cell_rect(const MwSheetView *self, MwSheetCell cell)
{
    return (GdkRectangle){
        self->gutter + edge(self, cell.column) - scrolled(self, GTK_ORIENTATION_HORIZONTAL),
        (cell.row + 1) * self->row_height - scrolled(self, GTK_ORIENTATION_VERTICAL),
        edge(self, cell.column + 1) - edge(self, cell.column), self->row_height};
}

MwSheetCell mw_sheet_view_cell_at(const MwSheetView *self, double x, double y)
{
    MwSheetCell cell = {MW_NONE, MW_NONE};
    if (y >= self->row_height) {
        int row = ((int)y + scrolled(self, GTK_ORIENTATION_VERTICAL)) / self->row_height - 1;
        cell.row = MIN(row, self->sheet->n_rows - 1);
    }
    double along = x - self->gutter + scrolled(self, GTK_ORIENTATION_HORIZONTAL);
    while (x >= self->gutter && cell.column + 1 < mw_sheet_n_columns(self->sheet) &&
           edge(self, cell.column + 1) <= along)
        cell.column++;
    return cell;
}

int mw_sheet_view_edge_at(const MwSheetView *self, double x, double y)
{
    if (!has_cells(self) || y >= self->row_height)
        return MW_NONE;
    int column = mw_sheet_view_cell_at(self, x - EDGE_REACH, y).column;
    if (column == MW_NONE)
        return MW_NONE;
    GdkRectangle cell = mw_sheet_view_cell_rect(self, (MwSheetCell){0, column});
    return ABS(x - cell.x - cell.width) <= EDGE_REACH ? column : MW_NONE;
}

static int text_width(MwSheetView *self, const char *text, gboolean is_bold)
{
    int width = 0;
    pango_layout_get_pixel_size(mw_sheet_view_lay_out(self, text, MAX_TITLE_WIDTH, is_bold), &width,
                                NULL);
    return width;
}

/* A column widens for the longest text at its top and at the cursor, and never narrows again. */
static int fit_length(MwSheetView *self, int column)
{
    int *longest = &g_array_index(self->longest, int, column);
    for (int i = -1; i < MIN(self->sheet->n_rows, ROWS_TO_FIT); i++) {
        MwSheetCell cell = {i < 0 ? self->cursor.row : i, column};
        g_autofree char *text = mw_sheet_text(self->sheet, cell, NULL);
        *longest = MAX(*longest, MIN((int)g_utf8_strlen(text, -1), MAX_FITTED_LENGTH));
    }
    return MAX(*longest, mw_sheet_column(self->sheet, column)->width);
}

static void measure_columns(MwSheetView *self)
{
    const MwSheet *sheet = self->sheet;
    int digit = 0;
    pango_layout_get_pixel_size(mw_sheet_view_lay_out(self, "0", MAX_TITLE_WIDTH, FALSE), &digit,
                                &self->row_height);
    self->row_height += ROW_PADDING;

    g_autofree char *last_number = g_strdup_printf("%03d", sheet->n_rows);
    self->gutter = (int)strlen(last_number) * digit;
    for (guint i = 0; i < sheet->row_titles->len; i++)
        self->gutter =
            MAX(self->gutter, text_width(self, g_ptr_array_index(sheet->row_titles, i), TRUE));
    self->gutter += 2 * MW_CELL_PADDING;

    g_array_set_size(self->longest, sheet->columns->len);
    g_array_set_size(self->widths, sheet->columns->len);
    g_array_set_size(self->edges, 1);
    for (int column = 0; sheet->n_rows > 0 && column < mw_sheet_n_columns(sheet); column++) {
        int title = text_width(self, mw_sheet_column(sheet, column)->title, TRUE) + SORT_MARK_WIDTH;
        int length =
            sheet->grows ? fit_length(self, column) : mw_sheet_column(sheet, column)->width;
        int fitted = MAX(length * digit, title) + 2 * MW_CELL_PADDING;
        int chosen = g_array_index(self->widths, int, column);
        int next = edge(self, column) + (chosen > 0 ? chosen : fitted);
        g_array_append_val(self->edges, next);
    }
}

static MwSheetCell nearest_cell(const MwSheetView *self, MwSheetCell cell)
{
    return (MwSheetCell){MAX(MIN(cell.row, self->sheet->n_rows - 1), 0),
                         MAX(MIN(cell.column, mw_sheet_n_columns(self->sheet) - 1), 0)};
}

static void describe_cursor(MwSheetView *self)
{
    if (!has_cells(self))
        return;
    const GPtrArray *titles = self->sheet->row_titles;
    const char *column = mw_sheet_column(self->sheet, self->cursor.column)->title;
    g_autofree char *row = titles->len > 0 ? g_strdup(g_ptr_array_index(titles, self->cursor.row))
                                           : g_strdup_printf(_("Row %d"), self->cursor.row + 1);
    g_autofree char *text = mw_sheet_text(self->sheet, self->cursor, NULL);
    /* Translators: a cell's row, column and text, for screen readers. */
    g_autofree char *description = g_strdup_printf(_("%s, %s: %s"), row, column, text);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   description, -1);
    mw_set_accessible_name(self->entry, column);
}

static void redraw(MwSheetView *self)
{
    gtk_widget_queue_allocate(GTK_WIDGET(self));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void mw_sheet_view_set_width(MwSheetView *self, int column, int width)
{
    g_array_index(self->widths, int, column) = width == 0 ? 0 : MAX(width, MIN_COLUMN_WIDTH);
    measure_columns(self);
    redraw(self);
}

void mw_sheet_view_update(MwSheetView *self)
{
    if (self->sheet->shop != mw_editor_get_shop(self->editor))
        mw_sheet_view_cancel_typing(self);
    mw_sheet_show(self->sheet, mw_editor_get_shop(self->editor));
    self->cursor = nearest_cell(self, self->cursor);
    self->corner = nearest_cell(self, self->corner);
    measure_columns(self);
    describe_cursor(self);

    /* With another number of rows, the scrolled window may gain or lose a scrollbar. */
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

MwSheetCell mw_sheet_view_get_cursor(MwSheetView *self)
{
    return self->cursor;
}

MwSheetRange mw_sheet_view_get_range(MwSheetView *self)
{
    MwSheetCell a = self->cursor;
    MwSheetCell b = self->corner;
    return (MwSheetRange){{MIN(a.row, b.row), MIN(a.column, b.column)},
                          {MAX(a.row, b.row), MAX(a.column, b.column)}};
}

void mw_sheet_view_select(MwSheetView *self, MwSheetCell cursor, MwSheetCell corner)
{
    mw_sheet_view_cancel_typing(self);
    self->cursor = nearest_cell(self, cursor);
    self->corner = self->revealed = nearest_cell(self, corner);
    self->tabbed_from = MW_NONE;
    describe_cursor(self);
    redraw(self);
}

void mw_sheet_view_set_cursor(MwSheetView *self, MwSheetCell cell)
{
    mw_sheet_view_select(self, cell, cell);
}

static void show_refusal(MwSheetView *self, const MwSheetWrite *write, const char *reason)
{
    g_autofree char *text = NULL;
    if (write->is_paste) {
        text = g_strdup_printf(_("Nothing was pasted. Line %d, column %d: %s"),
                               write->fault.row - write->corner.row + 1,
                               write->fault.column - write->corner.column + 1, reason);
    } else if (gtk_widget_get_visible(self->entry)) {
        gtk_widget_add_css_class(self->entry, "error");
    } else {
        mw_sheet_view_set_cursor(self, write->fault);
    }
    gtk_label_set_text(GTK_LABEL(self->reason), text ? text : reason);
    gtk_widget_show(self->reason);
    self->revealed = self->cursor;
    redraw(self);
}

gboolean mw_sheet_view_write(MwSheetView *self, MwSheetWrite *write, const char *label)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(MwShop) shop = mw_sheet_apply(self->sheet, write, &error);
    if (!shop) {
        show_refusal(self, write, error->message);
        return FALSE;
    }
    mw_sheet_view_cancel_typing(self);
    if (!write->has_changed)
        return TRUE;

    mw_editor_commit(self->editor, shop, label);
    int row = self->sheet->moved_to_row;
    if (write->lines->len == 1 && row != MW_NONE && row != write->corner.row) {
        self->cursor.row = row;
        self->corner = self->revealed = self->cursor;
    }
    return TRUE;
}

void mw_sheet_view_begin_typing(MwSheetView *self, gboolean replaces)
{
    MwCellLook look = MW_LOOK_PLAIN;
    g_autofree char *text = mw_sheet_text(self->sheet, self->cursor, &look);
    if (look == MW_LOOK_CLOSED)
        return;
    self->is_replacing = replaces;
    self->revealed = self->cursor;
    gtk_editable_set_text(GTK_EDITABLE(self->entry), replaces ? "" : text);
    gtk_widget_hide(self->reason);
    gtk_widget_show(self->entry);
    gtk_widget_grab_focus(self->entry);
    gtk_editable_set_position(GTK_EDITABLE(self->entry), -1);
    redraw(self);
}

gboolean mw_sheet_view_end_typing(MwSheetView *self)
{
    /* A sheet that is out of view does not follow the shop, and must not write an old one back. */
    if (self->sheet->shop != mw_editor_get_shop(self->editor))
        mw_sheet_view_cancel_typing(self);
    if (!gtk_widget_get_visible(self->entry))
        return TRUE;
    g_auto(MwSheetWrite) write = mw_sheet_fill((MwSheetRange){self->cursor, self->cursor},
                                               gtk_editable_get_text(GTK_EDITABLE(self->entry)));
    return mw_sheet_view_write(self, &write, _("Change cell"));
}

void mw_sheet_view_cancel_typing(MwSheetView *self)
{
    if (gtk_widget_get_focus_child(GTK_WIDGET(self)) == self->entry)
        gtk_widget_grab_focus(GTK_WIDGET(self));
    gtk_widget_hide(self->entry);
    gtk_widget_hide(self->reason);
    gtk_widget_remove_css_class(self->entry, "error");
}

void mw_sheet_view_open_menu(MwSheetView *self, GtkWidget *button)
{
    graphene_rect_t bounds;
    if (mw_sheet_view_end_typing(self) &&
        gtk_widget_compute_bounds(button, GTK_WIDGET(self), &bounds))
        mw_pop_up_menu(self, G_MENU_MODEL(self->menu),
                       &(GdkRectangle){(int)bounds.origin.x, 0, 1, 1});
}

static void configure_scroll(MwSheetView *self, GtkOrientation way, int length, int page)
{
    page = MAX(page, 1);
    if (self->scroll[way])
        gtk_adjustment_configure(self->scroll[way], scrolled(self, way), 0, MAX(length, page),
                                 self->row_height, page, page);
}

static void scroll_to(MwSheetView *self, MwSheetCell cell)
{
    gtk_adjustment_clamp_page(self->scroll[GTK_ORIENTATION_HORIZONTAL], edge(self, cell.column),
                              edge(self, cell.column + 1));
    gtk_adjustment_clamp_page(self->scroll[GTK_ORIENTATION_VERTICAL], cell.row * self->row_height,
                              (cell.row + 1) * self->row_height);
}

static void place_children(MwSheetView *self, int width, int height)
{
    GdkRectangle cell = mw_sheet_view_cell_rect(self, self->cursor);
    GtkRequisition size;
    if (gtk_widget_get_visible(self->entry)) {
        gtk_widget_get_preferred_size(self->entry, &size, NULL);
        cell.width = MAX(cell.width, size.width);
        cell.height = MAX(cell.height, size.height);
        gtk_widget_size_allocate(self->entry, &cell, -1);
    }
    if (gtk_widget_get_visible(self->reason)) {
        GtkAllocation place = {0};
        gtk_widget_get_preferred_size(self->reason, NULL, &size);
        place.width = MIN(size.width, REASON_WIDTH);
        gtk_widget_measure(self->reason, GTK_ORIENTATION_VERTICAL, place.width, &place.height, NULL,
                           NULL, NULL);
        place.x = MAX(MIN(cell.x, width - place.width), 0);
        place.y = cell.y + cell.height + 2;
        if (place.y + place.height > height)
            place.y = cell.y - place.height - 2;
        gtk_widget_size_allocate(self->reason, &place, -1);
    }
    mw_present_popovers(GTK_WIDGET(self));
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    MwSheetView *self = MW_SHEET_VIEW(widget);
    if (!has_cells(self))
        return;
    configure_scroll(self, GTK_ORIENTATION_HORIZONTAL, edge(self, (int)self->edges->len - 1),
                     width - self->gutter);
    configure_scroll(self, GTK_ORIENTATION_VERTICAL, self->sheet->n_rows * self->row_height,
                     height - self->row_height);
    if (self->revealed.row != MW_NONE)
        scroll_to(self, nearest_cell(self, self->revealed));
    self->revealed.row = MW_NONE;
    place_children(self, width, height);
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    MwSheetView *self = MW_SHEET_VIEW(widget);
    if (!has_cells(self))
        return;
    mw_sheet_view_paint(self, snapshot);
    gtk_widget_snapshot_child(widget, self->entry, snapshot);
    gtk_widget_snapshot_child(widget, self->reason, snapshot);
}

static void system_setting_changed(GtkWidget *widget, GtkSystemSetting setting)
{
    MwSheetView *self = MW_SHEET_VIEW(widget);
    GTK_WIDGET_CLASS(mw_sheet_view_parent_class)->system_setting_changed(widget, setting);
    g_hash_table_remove_all(self->layouts);
    if (has_cells(self))
        measure_columns(self);
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    if (id <= PROP_VADJUSTMENT)
        g_value_set_object(value, MW_SHEET_VIEW(object)->scroll[id - PROP_HADJUSTMENT]);
    else
        g_value_set_enum(value, GTK_SCROLL_MINIMUM);
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    MwSheetView *self = MW_SHEET_VIEW(object);
    if (id > PROP_VADJUSTMENT)
        return;
    GtkAdjustment **scroll = &self->scroll[id - PROP_HADJUSTMENT];
    if (g_set_object(scroll, g_value_get_object(value)) && *scroll)
        mw_signal_follow(*scroll, "value-changed", redraw, self);
}

static void dispose(GObject *object)
{
    MwSheetView *self = MW_SHEET_VIEW(object);
    if (self->editor)
        g_signal_handlers_disconnect_by_data(self->editor, self);
    g_clear_object(&self->editor);
    g_clear_pointer(&self->entry, gtk_widget_unparent);
    g_clear_pointer(&self->reason, gtk_widget_unparent);
    G_OBJECT_CLASS(mw_sheet_view_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    MwSheetView *self = MW_SHEET_VIEW(object);
    g_clear_pointer(&self->sheet, mw_sheet_free);
    g_clear_object(&self->scroll[GTK_ORIENTATION_HORIZONTAL]);
    g_clear_object(&self->scroll[GTK_ORIENTATION_VERTICAL]);
    g_object_unref(self->menu);
    g_array_unref(self->edges);
    g_array_unref(self->longest);
    g_array_unref(self->widths);
    g_hash_table_unref(self->layouts);
    G_OBJECT_CLASS(mw_sheet_view_parent_class)->finalize(object);
}

static void mw_sheet_view_class_init(MwSheetViewClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    object_class->get_property = get_property;
    object_class->set_property = set_property;
    object_class->dispose = dispose;
    object_class->finalize = finalize;
    widget_class->size_allocate = size_allocate;
    widget_class->snapshot = snapshot;
    widget_class->system_setting_changed = system_setting_changed;
    g_object_class_override_property(object_class, PROP_HADJUSTMENT, "hadjustment");
    g_object_class_override_property(object_class, PROP_VADJUSTMENT, "vadjustment");
    g_object_class_override_property(object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
    g_object_class_override_property(object_class, PROP_VSCROLL_POLICY, "vscroll-policy");
    g_signal_new("heading-clicked", MW_TYPE_SHEET_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 1, G_TYPE_INT);
    mw_signal_new(MW_TYPE_SHEET_VIEW, "delete-rows");
    mw_sheet_view_install_commands(widget_class);
    gtk_widget_class_set_css_name(widget_class, "sheet");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void mw_sheet_view_init(MwSheetView *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    self->menu = g_menu_new();
    self->edges = g_array_new(FALSE, TRUE, sizeof(int));
    self->longest = g_array_new(FALSE, TRUE, sizeof(int));
    self->widths = g_array_new(FALSE, TRUE, sizeof(int));
    self->layouts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_object_unref);
    self->tabbed_from = MW_NONE;
    self->resized = MW_NONE;
    self->entry = g_object_new(GTK_TYPE_ENTRY, "visible", FALSE, "width-chars", 5,
                               "truncate-multiline", TRUE, NULL);
    self->reason = g_object_new(GTK_TYPE_LABEL, "visible", FALSE, "wrap", TRUE, "wrap-mode",
                                PANGO_WRAP_WORD_CHAR, "xalign", 0.0, "can-target", FALSE,
                                "accessible-role", GTK_ACCESSIBLE_ROLE_ALERT, NULL);
    gtk_widget_set_parent(self->entry, widget);
    mw_keep_left_to_right(widget);
    gtk_widget_set_parent(self->reason, widget);
    gtk_widget_set_focusable(widget, TRUE);
    gtk_widget_set_overflow(widget, GTK_OVERFLOW_HIDDEN);
    gtk_widget_add_css_class(widget, "view");
    mw_widget_follow_theme(widget);
    mw_sheet_view_add_keys(self);
    mw_sheet_view_add_pointer(self);
}

void mw_sheet_view_start(MwSheetView *self, MwEditor *editor, MwSheet *sheet, GMenuModel *menu)
{
    self->editor = g_object_ref(editor);
    self->sheet = sheet;
    if (menu)
        g_menu_append_section(self->menu, NULL, menu);
    g_signal_connect_swapped(editor, "finish-typing", G_CALLBACK(mw_sheet_view_end_typing), self);
}
