#include "ui/shop/sheets/table-editor.h"

#include "ui/shop/edits/table.h"
#include "ui/shop/edits/typed-times.h"
#include "ui/shop/forms/parts.h"
#include "ui/shop/sheets/sheet-view.h"

#include <glib/gi18n.h>

struct _MwTableEditor {
    GtkBox parent_instance;
    MwEditor *editor;
    MwSheet *table; /* the view's */
    GtkWidget *search;
    GtkLabel *count;
    MwSheetView *view;
    GMenuModel *row_menu;
};

G_DEFINE_FINAL_TYPE(MwTableEditor, mw_table_editor, GTK_TYPE_BOX)

static int n_filled_rows(MwTableEditor *self)
{
    return (int)mw_operations_rows(self->table)->len;
}

/* NULL on the blank row. */
static const MwPlace *row_at_cursor(MwTableEditor *self)
{
    int row = mw_sheet_view_get_cursor(self->view).row;
    return row < n_filled_rows(self) ? &g_array_index(mw_operations_rows(self->table), MwPlace, row)
                                     : NULL;
}

static void refresh(MwTableEditor *self)
{
    mw_sheet_view_update(self->view);
    int count = n_filled_rows(self);
    g_autofree char *text = g_strdup_printf(ngettext("%'d row", "%'d rows", count), count);
    mw_label_update(self->count, mw_shop_n_jobs(self->table->shop) > 0
                                     ? text
                                     : _("Type or paste a job, a step, a machine and a time"));
}

static gboolean focus_sheet(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(MW_TABLE_EDITOR(widget)->view));
}

static void show_top(MwTableEditor *self, int column)
{
    refresh(self);
    mw_sheet_view_set_cursor(self->view, (MwSheetCell){0, column});
}

static void filter(MwTableEditor *self)
{
    mw_editor_finish_typing(self->editor);
    mw_operations_filter(self->table, gtk_editable_get_text(GTK_EDITABLE(self->search)));
    show_top(self, mw_sheet_view_get_cursor(self->view).column);
}

static void stop_filtering(MwTableEditor *self)
{
    gtk_editable_set_text(GTK_EDITABLE(self->search), "");
    focus_sheet(GTK_WIDGET(self));
}

/* Ascending, descending, and back to the shop's own order. */
static void cycle_order(MwTableEditor *self, int column)
{
    gboolean is_again = self->table->sorted_by == column;
    mw_operations_sort(self->table, is_again && self->table->is_descending ? MW_NONE : column,
                       is_again);
    show_top(self, column);
}

static void sort(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwTableEditor *self = MW_TABLE_EDITOR(widget);
    int column = mw_sheet_view_get_cursor(self->view).column;
    mw_editor_finish_typing(self->editor);
    mw_operations_sort(self->table, g_str_has_suffix(action, "unsort") ? MW_NONE : column,
                       g_str_has_suffix(action, "down"));
    show_top(self, column);
}

/* The same as typing the job's name and a step number between two into the blank row. */
static void add_row(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwTableEditor *self = MW_TABLE_EDITOR(widget);
    mw_editor_finish_typing(self->editor);
    focus_sheet(widget);
    const MwPlace *above = row_at_cursor(self);
    int blank = n_filled_rows(self);
    if (!above) {
        mw_sheet_view_set_cursor(self->view, (MwSheetCell){blank, MW_COLUMN_JOB});
        return;
    }
    g_auto(MwSheetWrite) write =
        mw_sheet_fill((MwSheetRange){{blank, MW_COLUMN_JOB}, {blank, MW_COLUMN_STEP}}, "");
    GStrv line = g_ptr_array_index(write.lines, 0);
    g_autofree char *number = mw_spell_number((above->item + 1) * MW_ONE + MW_ONE / 2);
    mw_replace_text(&line[MW_COLUMN_JOB], mw_shop_job(self->table->shop, above->part)->name);
    mw_replace_text(&line[MW_COLUMN_STEP], number);
    if (mw_sheet_view_write(self->view, &write, _("Add step")))
        mw_sheet_view_set_cursor(self->view,
                                 (MwSheetCell){self->table->moved_to_row, MW_COLUMN_MACHINE});
}

static void delete_rows(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwTableEditor *self = MW_TABLE_EDITOR(widget);
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    MwSheetRange range = mw_sheet_view_get_range(self->view);
    int count = MIN(range.last.row + 1, n_filled_rows(self)) - range.first.row;
    if (count <= 0)
        return;
    mw_rows_remove(shop, &g_array_index(mw_operations_rows(self->table), MwPlace, range.first.row),
                   count);
    mw_editor_commit_and_tell(self->editor, shop, _("Delete rows"), self,
                              ngettext("%d row deleted", "%d rows deleted", count), count);
    mw_sheet_view_set_cursor(self->view, range.first);
}

static void on_delete_rows(GtkWidget *widget)
{
    delete_rows(widget, NULL, NULL);
}

static void show_job(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwTableEditor *self = MW_TABLE_EDITOR(widget);
    const MwPlace *row = row_at_cursor(self);
    if (!row)
        return;
    mw_editor_select_job(self->editor, row->part, row->item);
    gtk_widget_activate_action(widget, "shop.show-floor", NULL);
}

static void open_menu(MwTableEditor *self, GtkWidget *button)
{
    mw_sheet_view_open_menu(self->view, button);
}

void mw_table_editor_search(MwTableEditor *self)
{
    gtk_widget_grab_focus(self->search);
}

static void mw_table_editor_class_init(MwTableEditorClass *klass)
{
    static const MwWidgetAction actions[] = {
        {"table.add-row", add_row},   {"table.delete-rows", delete_rows},
        {"table.show-job", show_job}, {"table.sort-up", sort},
        {"table.sort-down", sort},    {"table.unsort", sort},
    };
    mw_install_actions(klass, actions, G_N_ELEMENTS(actions));
    GTK_WIDGET_CLASS(klass)->grab_focus = focus_sheet;
    g_type_ensure(MW_TYPE_SHEET_VIEW);
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_SHOP_TEMPLATE("sheets/table-editor"));
    gtk_widget_class_bind_template_child(widget_class, MwTableEditor, search);
    gtk_widget_class_bind_template_child(widget_class, MwTableEditor, count);
    gtk_widget_class_bind_template_child(widget_class, MwTableEditor, view);
    gtk_widget_class_bind_template_child(widget_class, MwTableEditor, row_menu);
    gtk_widget_class_bind_template_callback(widget_class, filter);
    gtk_widget_class_bind_template_callback(widget_class, focus_sheet);
    gtk_widget_class_bind_template_callback(widget_class, stop_filtering);
    gtk_widget_class_bind_template_callback(widget_class, open_menu);
    gtk_widget_class_bind_template_callback(widget_class, cycle_order);
    gtk_widget_class_bind_template_callback(widget_class, on_delete_rows);
}

static void mw_table_editor_init(MwTableEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *mw_table_editor_new(MwEditor *editor)
{
    MwTableEditor *self = g_object_new(MW_TYPE_TABLE_EDITOR, NULL);
    self->editor = editor;
    self->table = mw_operations_new();
    mw_sheet_view_start(self->view, editor, self->table, self->row_menu);
    mw_editor_watch(editor, self, G_CALLBACK(refresh));
    return GTK_WIDGET(self);
}
