#include "ui/shop/forms/choice-button.h"

struct _MwChoiceButton {
    GtkButton parent_instance;
    GtkLabel *label;
};

G_DEFINE_FINAL_TYPE(MwChoiceButton, mw_choice_button, GTK_TYPE_BUTTON)

static void mw_choice_button_class_init(MwChoiceButtonClass *klass)
{
}

static void mw_choice_button_init(MwChoiceButton *self)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    self->label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                               "hexpand", TRUE, "max-width-chars", 8, NULL);
    gtk_box_append(GTK_BOX(box), GTK_WIDGET(self->label));
    gtk_box_append(GTK_BOX(box), gtk_image_new_from_icon_name("pan-down-symbolic"));
    gtk_button_set_child(GTK_BUTTON(self), box);
    gtk_widget_add_css_class(GTK_WIDGET(self), "choice");
}

void mw_choice_button_set_text(MwChoiceButton *self, const char *text)
{
    if (g_str_equal(gtk_label_get_text(self->label), text))
        return;
    gtk_label_set_text(self->label, text);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text,
                                   -1);
}
