#include "ui/shop/sheets/transfers-editor.h"

#include "ui/shop/edits/matrices.h"
#include "ui/shop/edits/typed-times.h"
#include "ui/shop/forms/parts.h"
#include "ui/shop/sheets/sheet-view.h"

#include <glib/gi18n.h>

struct _MwTransfersEditor {
    AdwBin parent_instance;
    MwEditor *editor;
    GtkStack *pages;
    GtkLabel *explanation;
    MwSheetView *view;
};

G_DEFINE_FINAL_TYPE(MwTransfersEditor, mw_transfers_editor, ADW_TYPE_BIN)

static void refresh(MwTransfersEditor *self)
{
    const MwShop *shop = mw_editor_get_shop(self->editor);
    g_autofree char *title = mw_title_with_unit(shop, _("Time for one trip"));
    /* Translators: %s is "Time for one trip (min)". */
    g_autofree char *text = g_strdup_printf(
        _("%s, from the cell of the row to the cell of the column. The way back takes as long, "
          "unless you type another time for it."),
        title);
    mw_label_update(self->explanation, text);
    mw_sheet_view_update(self->view);
    gtk_stack_set_visible_child_name(self->pages,
                                     mw_shop_n_cells(shop) > 1 ? "matrix" : "no-cells");
}

static void mw_transfers_editor_class_init(MwTransfersEditorClass *klass)
{
    g_type_ensure(MW_TYPE_SHEET_VIEW);
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_SHOP_TEMPLATE("sheets/transfers-editor"));
    gtk_widget_class_bind_template_child(widget_class, MwTransfersEditor, pages);
    gtk_widget_class_bind_template_child(widget_class, MwTransfersEditor, explanation);
    gtk_widget_class_bind_template_child(widget_class, MwTransfersEditor, view);
}

static void mw_transfers_editor_init(MwTransfersEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *mw_transfers_editor_new(MwEditor *editor)
{
    MwTransfersEditor *self = g_object_new(MW_TYPE_TRANSFERS_EDITOR, NULL);
    self->editor = editor;
    mw_sheet_view_start(self->view, editor, mw_transfer_sheet_new(), NULL);
    mw_editor_watch(editor, self, G_CALLBACK(refresh));
    refresh(self);
    mw_sheet_view_set_cursor(self->view, (MwSheetCell){0, 1});
    return GTK_WIDGET(self);
}
