#include "ui/widgets/notice.h"

struct _MwNotice {
    AdwBin parent_instance;
    GtkWidget *box;
    GtkWidget *label;
};

G_DEFINE_FINAL_TYPE(MwNotice, mw_notice, ADW_TYPE_BIN)

static void mw_notice_class_init(MwNoticeClass *class)
{
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_ALERT);
}

static void mw_notice_init(MwNotice *self)
{
    self->box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    self->label =
        g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "wrap", TRUE, "wrap-mode",
                     PANGO_WRAP_WORD_CHAR, "lines", 2, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    gtk_box_append(GTK_BOX(self->box), self->label);
    adw_bin_set_child(ADW_BIN(self), self->box);
    gtk_widget_add_css_class(GTK_WIDGET(self), "notice");
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}

void mw_notice_set_text(MwNotice *self, const char *text)
{
    gtk_label_set_text(GTK_LABEL(self->label), text ? text : "");
    gtk_widget_set_visible(GTK_WIDGET(self), text != NULL);
}

void mw_notice_add_button(MwNotice *self, const char *label, const char *action)
{
    GtkWidget *button = gtk_button_new_with_mnemonic(label);

    gtk_widget_set_valign(button, GTK_ALIGN_CENTER);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), action);
    g_object_bind_property(button, "sensitive", button, "visible", G_BINDING_SYNC_CREATE);
    gtk_box_append(GTK_BOX(self->box), button);
}
