#include "ui/widgets/named.h"

void mw_set_accessible_name(gpointer widget, const char *name)
{
    gtk_accessible_update_property(widget, GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

GtkWidget *mw_icon_button_new(const char *icon, const char *label, GCallback clicked, gpointer data)
{
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "icon-name", icon, "tooltip-text", label,
                                     "valign", GTK_ALIGN_CENTER, "has-frame", FALSE, NULL);
    mw_set_accessible_name(button, label);
    g_signal_connect_swapped(button, "clicked", clicked, data);
    return button;
}
