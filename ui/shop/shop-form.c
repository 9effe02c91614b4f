#include "ui/shop/shop-form.h"

#include "ui/shop/edits/unit-change.h"
#include "ui/shop/forms/choice-button.h"
#include "ui/shop/forms/field-entry.h"
#include "ui/shop/forms/form-row.h"
#include "ui/shop/forms/parts.h"
#include "ui/shop/forms/popups.h"
#include "ui/state/kept.h"

#include <glib/gi18n.h>

struct _MwShopForm {
    GtkBox parent_instance;
    MwEditor *editor;
    MwChoiceButton *unit_choice;
    GtkSwitch *order_switch;
    GtkWidget *plans_heading;
    GtkWidget *plans;
    GtkLabel *hint;
    int renamed_plan;
};

G_DEFINE_FINAL_TYPE(MwShopForm, mw_shop_form, GTK_TYPE_BOX)

static const char *const unit_labels[] = {
    [MW_UNIT_NONE] = N_("Plain numbers"), [MW_UNIT_SECONDS] = N_("Seconds"),
    [MW_UNIT_MINUTES] = N_("Minutes"),    [MW_UNIT_HOURS] = N_("Hours"),
    [MW_UNIT_DAYS] = N_("Days"),
};

static void change_unit(gpointer data, int unit)
{
    MwShopForm *self = data;
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    g_autoptr(GError) error = NULL;
    int n_rounded = 0;
    if (unit == (int)shop->time_unit)
        return;
    if (!mw_shop_convert_unit(shop, unit, &n_rounded, &error))
        mw_form_mark(self->unit_choice, error->message);
    else if (n_rounded == 0)
        mw_editor_commit(self->editor, shop, _("Change time unit"));
    else
        mw_editor_commit_and_tell(self->editor, shop, _("Change time unit"), self,
                                  ngettext("%d time was rounded to three decimals",
                                           "%d times were rounded to three decimals", n_rounded),
                                  n_rounded);
}

static void offer_units(MwShopForm *self)
{
    g_autoptr(GPtrArray) labels = g_ptr_array_new();
    for (gsize i = 0; i < G_N_ELEMENTS(unit_labels); i++)
        g_ptr_array_add(labels, _(unit_labels[i]));
    mw_pick(self->unit_choice, labels, (int)mw_editor_get_shop(self->editor)->time_unit,
            change_unit, self);
}

static void switch_order(MwShopForm *self)
{
    gboolean is_on = gtk_switch_get_active(self->order_switch);
    if (is_on == mw_editor_get_shop(self->editor)->permutation)
        return;
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    shop->permutation = is_on;
    mw_editor_commit(self->editor, shop, _("Change job order rule"));
}

static const char *plan_name(const MwShop *shop, int index)
{
    const MwPlan *plan = g_ptr_array_index(shop->plans, index);
    return plan->name ? plan->name : _("Unnamed plan");
}

static gboolean rename_plan(gpointer data, const char *name, GError **error)
{
    MwShopForm *self = data;
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    if (self->renamed_plan >= (int)shop->plans->len)
        return TRUE;
    if (!mw_shop_rename_plan(shop, self->renamed_plan, name, error))
        return FALSE;
    mw_editor_commit(self->editor, shop, _("Rename plan"));
    return TRUE;
}

static void ask_for_plan_name(MwShopForm *self, GtkWidget *button)
{
    self->renamed_plan = mw_child_index(self->plans, button);
    mw_ask_text(button, _("Name"), plan_name(mw_editor_get_shop(self->editor), self->renamed_plan),
                rename_plan, self);
}

static void delete_plan(MwShopForm *self, GtkWidget *button)
{
    int index = mw_child_index(self->plans, button);
    g_autoptr(MwShop) shop = mw_editor_begin(self->editor);
    g_autofree char *name = g_strdup(plan_name(shop, index));
    g_ptr_array_remove_index(shop->plans, index);
    mw_editor_commit_and_tell(self->editor, shop, _("Delete plan"), self, _("“%s” deleted"), name);
}

static GtkWidget *new_plan_row(gpointer self)
{
    GtkBox *row = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0));
    gtk_box_append(row, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "ellipsize",
                                     PANGO_ELLIPSIZE_END, NULL));
    gtk_box_append(row, mw_icon_button_new("document-edit-symbolic", _("Rename Plan"),
                                           G_CALLBACK(ask_for_plan_name), self));
    gtk_box_append(row, mw_icon_button_new("user-trash-symbolic", _("Delete Plan"),
                                           G_CALLBACK(delete_plan), self));
    return GTK_WIDGET(row);
}

/* The last plan is left out: it belongs to the Solve page, which writes it anew on saving. */
static void show_plans(MwShopForm *self, const MwShop *shop)
{
    gboolean has_any = FALSE;
    mw_set_child_count(self->plans, (int)shop->plans->len, new_plan_row, self);
    GtkWidget *row = gtk_widget_get_first_child(self->plans);
    for (int i = 0; row; i++, row = gtk_widget_get_next_sibling(row)) {
        gboolean is_listed = g_ptr_array_index(shop->plans, i) != mw_kept_plan(shop);
        mw_label_update(gtk_widget_get_first_child(row), plan_name(shop, i));
        gtk_widget_set_visible(row, is_listed);
        has_any |= is_listed;
    }
    gtk_widget_set_visible(self->plans_heading, has_any);
}

static void refresh(MwShopForm *self)
{
    const MwShop *shop = mw_editor_get_shop(self->editor);
    mw_show_fields(self, self->editor, (MwPlace){0});
    mw_choice_button_set_text(self->unit_choice, _(unit_labels[shop->time_unit]));
    mw_form_mark(self->unit_choice, NULL);
    gtk_switch_set_active(self->order_switch, shop->permutation);
    show_plans(self, shop);
    mw_label_update(self->hint,
                    mw_shop_n_machines(shop) + mw_shop_n_jobs(shop) == 0
                        ? _("Have the jobs in a spreadsheet? Paste them into the Table.")
                        : _("Select a job, a machine or a cell to edit it here."));
}

static void mw_shop_form_class_init(MwShopFormClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, MW_SHOP_TEMPLATE("shop-form"));
    gtk_widget_class_bind_template_child(widget_class, MwShopForm, unit_choice);
    gtk_widget_class_bind_template_child(widget_class, MwShopForm, order_switch);
    gtk_widget_class_bind_template_child(widget_class, MwShopForm, plans_heading);
    gtk_widget_class_bind_template_child(widget_class, MwShopForm, plans);
    gtk_widget_class_bind_template_child(widget_class, MwShopForm, hint);
    gtk_widget_class_bind_template_callback(widget_class, offer_units);
    gtk_widget_class_bind_template_callback(widget_class, switch_order);
}

static void mw_shop_form_init(MwShopForm *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *mw_shop_form_new(MwEditor *editor)
{
    MwShopForm *self = g_object_new(MW_TYPE_SHOP_FORM, NULL);
    self->editor = editor;
    mw_editor_watch(editor, self, G_CALLBACK(refresh));
    return GTK_WIDGET(self);
}
