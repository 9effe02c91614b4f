#include "ui/shop/sheets/setups-editor.h"

#include "ui/shop/edits/families.h"
#include "ui/shop/edits/matrices.h"
#include "ui/shop/edits/typed-times.h"
#include "ui/shop/forms/choice-button.h"
#include "ui/shop/forms/parts.h"
#include "ui/shop/forms/popups.h"
#include "ui/shop/sheets/sheet-view.h"
#include "ui/widgets/toast.h"

#include <glib/gi18n.h>

/* The choices of "Copy To…" that come before the single machines. */
enum {
    TO_ALL,
    TO_CELL,
    FIRST_MACHINE
};

struct _MwSetupsEditor {
    AdwBin parent_instance;
    MwEditor *editor;
    MwSheet *matrix; /* the view's */
    GtkStack *pages;
    MwChoiceButton *machine_choice;
    GtkLabel *explanation;
    MwSheetView *view;
};

G_DEFINE_FINAL_TYPE(MwSetupsEditor, mw_setups_editor, ADW_TYPE_BIN)

static int machine_of(MwSetupsEditor *self)
{
    return mw_editor_get_selection(self->editor)->setup_machine;
}

static void refresh(MwSetupsEditor *self)
{
    const MwShop *shop = mw_editor_get_shop(self->editor);
    mw_setup_sheet_set_machine(self->matrix, MAX(machine_of(self), 0));
    mw_sheet_view_update(self->view);
    if (self->matrix->n_rows == 0) {
        gtk_stack_set_visible_child_name(self->pages, machine_of(self) == MW_NONE ? "no-machines"
                                                                                  : "no-families");
        return;
    }
    g_autofree char *title = mw_title_with_unit(shop, _("Time to change over"));
    /* Translators: %s is "Time to change over (min)". */
    g_autofree char *text = g_strdup_printf(
        _("%s, from the family of the row to the family of the column. Give a job its family in "
          "its form, or in the table."),
        title);
    mw_label_update(self->explanation, text);
    mw_choice_button_set_text(self->machine_choice, mw_shop_machine(shop, machine_of(self))->name);
    gtk_stack_set_visible_child_name(self->pages, "matrix");
}

static void choose_machine(gpointer self, int machine)
{
    mw_editor_select_setup_machine(MW_SETUPS_EDITOR(self)->editor, machine);
}

static void offer_machines(MwSetupsEditor *self, GtkWidget *choice)
{
    mw_pick_part(choice, mw_editor_get_shop(self->editor),
                 (MwPartChoice){MW_PART_MACHINE, machine_of(self)}, choose_machine, self);
}

static void copy_setups(gpointer data, int choice)
{
    MwSetupsEditor *self = data;
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    int source = machine_of(self);
    int single = choice - FIRST_MACHINE;
    single += single >= source;
    int count = 0;
    for (int machine = 0; machine < mw_shop_n_machines(shop); machine++) {
        gboolean is_neighbour =
            mw_shop_machine(shop, machine)->cell == mw_shop_machine(shop, source)->cell;
        if (machine != source &&
            (choice == TO_ALL || (choice == TO_CELL && is_neighbour) || machine == single)) {
            mw_shop_copy_setups(shop, source, machine);
            count++;
        }
    }
    if (count == 0) {
        mw_toast(GTK_WIDGET(self), _("There is no such machine"));
        return;
    }
    mw_editor_commit_and_tell(
        self->editor, shop, _("Copy setups"), self,
        ngettext("Setups copied to %d machine", "Setups copied to %d machines", count), count);
}

static void offer_targets(MwSetupsEditor *self, GtkWidget *button)
{
    mw_editor_finish_typing(self->editor);
    const MwShop *shop = mw_editor_get_shop(self->editor);
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    g_ptr_array_add(names, _("All other machines"));
    g_ptr_array_add(names, _("The others in its cell"));
    for (int machine = 0; machine < mw_shop_n_machines(shop); machine++) {
        if (machine != machine_of(self))
            g_ptr_array_add(names, mw_shop_machine(shop, machine)->name);
    }
    mw_pick(button, names, MW_NONE, copy_setups, self);
}

static gboolean add_family(gpointer data, const char *name, GError **error)
{
    MwSetupsEditor *self = data;
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    if (!mw_shop_add_family(shop, machine_of(self), name, error))
        return FALSE;
    mw_editor_commit(self->editor, shop, _("Add family"));
    return TRUE;
}

static void ask_for_family(MwSetupsEditor *self, GtkWidget *button)
{
    mw_ask_text(button, _("New family"), "", add_family, self);
}

static const char *family_at_cursor(MwSetupsEditor *self)
{
    return mw_sheet_column(self->matrix, mw_sheet_view_get_cursor(self->view).column)->title;
}

static gboolean rename_family(gpointer data, const char *name, GError **error)
{
    MwSetupsEditor *self = data;
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    if (g_str_equal(name, family_at_cursor(self)))
        return TRUE;
    if (!mw_shop_rename_family(shop, family_at_cursor(self), name, error))
        return FALSE;
    mw_editor_commit(self->editor, shop, _("Rename family"));
    return TRUE;
}

static void ask_for_new_name(MwSetupsEditor *self, GtkWidget *button)
{
    mw_ask_text(button, _("New name"), family_at_cursor(self), rename_family, self);
}

static void delete_family(MwSetupsEditor *self)
{
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    g_autofree char *family = g_strdup(family_at_cursor(self));
    mw_shop_remove_family(shop, family);
    mw_editor_commit_and_tell(self->editor, shop, _("Delete family"), self,
                              _("“%s” deleted from all jobs and machines"), family);
}

static gboolean grab_focus(GtkWidget *widget)
{
    MwSetupsEditor *self = MW_SETUPS_EDITOR(widget);
    return self->matrix->n_rows > 0 && gtk_widget_grab_focus(GTK_WIDGET(self->view));
}

/* GTK would grab the focus for the sheet, and Tab would pass the buttons by. */
static gboolean move_focus(GtkWidget *widget, GtkDirectionType direction)
{
    return gtk_widget_child_focus(gtk_widget_get_first_child(widget), direction);
}

static void mw_setups_editor_class_init(MwSetupsEditorClass *klass)
{
    GTK_WIDGET_CLASS(klass)->grab_focus = grab_focus;
    GTK_WIDGET_CLASS(klass)->focus = move_focus;
    g_type_ensure(MW_TYPE_SHEET_VIEW);
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_SHOP_TEMPLATE("sheets/setups-editor"));
    gtk_widget_class_bind_template_child(widget_class, MwSetupsEditor, pages);
    gtk_widget_class_bind_template_child(widget_class, MwSetupsEditor, machine_choice);
    gtk_widget_class_bind_template_child(widget_class, MwSetupsEditor, explanation);
    gtk_widget_class_bind_template_child(widget_class, MwSetupsEditor, view);
    gtk_widget_class_bind_template_callback(widget_class, ask_for_family);
    gtk_widget_class_bind_template_callback(widget_class, offer_machines);
    gtk_widget_class_bind_template_callback(widget_class, offer_targets);
    gtk_widget_class_bind_template_callback(widget_class, ask_for_new_name);
    gtk_widget_class_bind_template_callback(widget_class, delete_family);
}

static void mw_setups_editor_init(MwSetupsEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *mw_setups_editor_new(MwEditor *editor)
{
    MwSetupsEditor *self = g_object_new(MW_TYPE_SETUPS_EDITOR, NULL);
    self->editor = editor;
    self->matrix = mw_setup_sheet_new();
    mw_sheet_view_start(self->view, editor, self->matrix, NULL);
    mw_editor_watch(editor, self, G_CALLBACK(refresh));
    return GTK_WIDGET(self);
}
