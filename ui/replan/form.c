#include "ui/replan/form.h"

#include <glib/gi18n.h>

#define WIDTH 400
#define MARGIN 18

struct _MwForm {
    GtkWindow parent_instance;
    GtkListBox *fields;
    GtkWidget *complaint;
    GtkWidget *last_read;
    MwFormAccept accept;
    gpointer owner;
};

G_DEFINE_FINAL_TYPE(MwForm, mw_form, GTK_TYPE_WINDOW)

void mw_close_on_escape(GtkWindow *window)
{
    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(keys),
                                         gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0),
                                                          gtk_named_action_new("window.close")));
    gtk_widget_add_controller(GTK_WIDGET(window), keys);
}

static void submit(MwForm *self)
{
    g_autoptr(GError) error = NULL;
    if (self->last_read)
        gtk_widget_remove_css_class(self->last_read, "error");
    if (self->accept(self->owner, self, &error)) {
        gtk_window_close(GTK_WINDOW(self));
        return;
    }
    gtk_label_set_text(GTK_LABEL(self->complaint), error->message);
    gtk_widget_set_visible(self->complaint, TRUE);
    gtk_widget_add_css_class(self->last_read, "error");
    gtk_accessible_update_relation(GTK_ACCESSIBLE(self->last_read),
                                   GTK_ACCESSIBLE_RELATION_DESCRIBED_BY, self->complaint, NULL, -1);
    gtk_widget_grab_focus(self->last_read);
}

static GtkWidget *new_paragraph(const char *text, const char *style)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE,
                                    "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", 40, NULL);
    gtk_widget_add_css_class(label, style);
    return label;
}

static GtkWidget *new_header(MwForm *self, const char *button)
{
    AdwHeaderBar *header = g_object_new(ADW_TYPE_HEADER_BAR, "show-start-title-buttons", FALSE,
                                        "show-end-title-buttons", FALSE, NULL);
    GtkWidget *cancel = gtk_button_new_with_mnemonic(_("_Cancel"));
    GtkWidget *apply = gtk_button_new_with_mnemonic(button);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(cancel), "window.close");
    gtk_widget_add_css_class(apply, "suggested-action");
    g_signal_connect_swapped(apply, "clicked", G_CALLBACK(submit), self);
    adw_header_bar_pack_start(header, cancel);
    adw_header_bar_pack_end(header, apply);
    return GTK_WIDGET(header);
}

MwForm *mw_form_new(gpointer owner, const char *title, const char *hint, const char *button,
                    MwFormAccept accept)
{
    GtkBox *box = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 12,
                               "margin-top", MARGIN, "margin-bottom", MARGIN, "margin-start",
                               MARGIN, "margin-end", MARGIN, "width-request", WIDTH, NULL);
    MwForm *self = g_object_new(MW_TYPE_FORM, "title", title, "transient-for",
                                gtk_widget_get_root(owner), "modal", TRUE, "destroy-with-parent",
                                TRUE, "resizable", FALSE, "child", box, NULL);
    self->owner = owner;
    self->accept = accept;
    self->fields = g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
    self->complaint = new_paragraph("", "error");
    gtk_widget_set_visible(self->complaint, FALSE);
    gtk_widget_add_css_class(GTK_WIDGET(self->fields), "boxed-list");
    gtk_box_append(box, new_paragraph(hint, "dim-label"));
    gtk_box_append(box, GTK_WIDGET(self->fields));
    gtk_box_append(box, self->complaint);
    gtk_window_set_titlebar(GTK_WINDOW(self), new_header(self, button));
    mw_close_on_escape(GTK_WINDOW(self));
    return self;
}

void mw_form_add_text(MwForm *self, const char *title, char *text)
{
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "text", text ? text : "", "valign",
                                    GTK_ALIGN_CENTER, "width-chars", 18, NULL);
    AdwActionRow *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", title, "focusable", FALSE, NULL);
    adw_action_row_add_suffix(row, entry);
    adw_action_row_set_activatable_widget(row, entry);
    gtk_accessible_update_property(GTK_ACCESSIBLE(entry), GTK_ACCESSIBLE_PROPERTY_LABEL, title, -1);
    g_signal_connect_swapped(entry, "activate", G_CALLBACK(submit), self);
    gtk_list_box_append(self->fields, GTK_WIDGET(row));
    if (!gtk_window_get_focus(GTK_WINDOW(self)))
        gtk_widget_grab_focus(entry);
    g_free(text);
}

void mw_form_add_choice(MwForm *self, const char *title, int chosen, GtkStringList *choices)
{
    gtk_list_box_append(self->fields, g_object_new(ADW_TYPE_COMBO_ROW, "title", title, "model",
                                                   choices, "selected", (guint)chosen, NULL));
    g_object_unref(choices);
}

static GtkWidget *entry_of(MwForm *self, int field)
{
    return adw_action_row_get_activatable_widget(
        ADW_ACTION_ROW(gtk_list_box_get_row_at_index(self->fields, field)));
}

void mw_form_set_placeholder(MwForm *self, int field, const char *text)
{
    gtk_entry_set_placeholder_text(GTK_ENTRY(entry_of(self, field)), text);
}

const char *mw_form_get_text(MwForm *self, int field)
{
    self->last_read = entry_of(self, field);
    return gtk_editable_get_text(GTK_EDITABLE(self->last_read));
}

int mw_form_get_choice(MwForm *self, int field)
{
    self->last_read = GTK_WIDGET(gtk_list_box_get_row_at_index(self->fields, field));
    return (int)adw_combo_row_get_selected(ADW_COMBO_ROW(self->last_read));
}

static void mw_form_class_init(MwFormClass *class)
{
}

static void mw_form_init(MwForm *self)
{
}
