#include "ui/shop/forms/form-row.h"

#include "ui/shop/forms/field-entry.h"

#include <glib/gi18n.h>

#define TITLE_WIDTH 9

struct _MwFormRow {
    GtkBox parent_instance;
    GtkBox *line;
    GtkWidget *title;
    GtkWidget *reason;
};

enum {
    PROP_TITLE = 1,
    PROP_FIELD,
};

static GtkBuildableIface *parent_buildable;

static void add_child(GtkBuildable *buildable, GtkBuilder *builder, GObject *child,
                      const char *type)
{
    if (GTK_IS_WIDGET(child))
        mw_form_row_add(MW_FORM_ROW(buildable), child);
    else
        parent_buildable->add_child(buildable, builder, child, type);
}

static void buildable_init(GtkBuildableIface *iface)
{
    parent_buildable = g_type_interface_peek_parent(iface);
    iface->add_child = add_child;
}

G_DEFINE_FINAL_TYPE_WITH_CODE(MwFormRow, mw_form_row, GTK_TYPE_BOX,
                              G_IMPLEMENT_INTERFACE(GTK_TYPE_BUILDABLE, buildable_init))

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    MwFormRow *self = MW_FORM_ROW(object);
    const char *title = g_value_get_string(value);
    if (id == PROP_FIELD) {
        MwField field = mw_field_named(title);
        g_return_if_fail(field != MW_N_FIELDS);
        GtkWidget *entry = GTK_WIDGET(mw_field_entry_new(field));
        gtk_widget_set_hexpand(entry, TRUE);
        mw_form_row_add(self, entry);
        if (mw_field_info(field)->help)
            gtk_widget_set_tooltip_text(self->title, _(mw_field_info(field)->help));
        title = _(mw_field_info(field)->label);
    }
    gtk_label_set_text(GTK_LABEL(self->title), title ? title : "");
    gtk_widget_set_visible(self->title, title != NULL);
}

static void mw_form_row_class_init(MwFormRowClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    GParamFlags flags = G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS;
    object_class->set_property = set_property;
    g_object_class_install_property(object_class, PROP_TITLE,
                                    g_param_spec_string("title", NULL, NULL, NULL, flags));
    g_object_class_install_property(object_class, PROP_FIELD,
                                    g_param_spec_string("field", NULL, NULL, NULL, flags));
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "formrow");
}

static void mw_form_row_init(MwFormRow *self)
{
    self->line = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6));
    self->title = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "visible", FALSE, "wrap", TRUE,
                               "width-chars", TITLE_WIDTH, "max-width-chars", TITLE_WIDTH, NULL);
    self->reason = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "visible", FALSE, "wrap", TRUE,
                                "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", 24,
                                "accessible-role", GTK_ACCESSIBLE_ROLE_ALERT, NULL);
    gtk_widget_set_css_classes(self->reason, (const char *[]){"error", "caption", "reason", NULL});
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
    gtk_box_append(self->line, self->title);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->line));
    gtk_box_append(GTK_BOX(self), self->reason);
}

MwFormRow *mw_form_row_new(const char *title)
{
    return g_object_new(MW_TYPE_FORM_ROW, "title", title, NULL);
}

MwFormRow *mw_form_row_new_for_field(const char *field)
{
    return g_object_new(MW_TYPE_FORM_ROW, "field", field, NULL);
}

void mw_form_row_add(MwFormRow *self, gpointer control)
{
    gtk_box_append(self->line, control);
}

void mw_form_mark(gpointer control, const char *reason)
{
    if (!reason && !gtk_widget_has_css_class(control, "error"))
        return;
    MwFormRow *row = MW_FORM_ROW(gtk_widget_get_ancestor(control, MW_TYPE_FORM_ROW));
    gtk_label_set_text(GTK_LABEL(row->reason), reason ? reason : "");
    gtk_widget_set_visible(row->reason, reason != NULL);
    if (reason)
        gtk_widget_add_css_class(control, "error");
    else
        gtk_widget_remove_css_class(control, "error");
    gtk_accessible_update_state(control, GTK_ACCESSIBLE_STATE_INVALID,
                                reason ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE,
                                -1);
    gtk_accessible_update_property(control, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   reason ? reason : "", -1);
}

gboolean mw_form_row_is_marked(MwFormRow *self)
{
    return gtk_widget_get_visible(self->reason);
}
