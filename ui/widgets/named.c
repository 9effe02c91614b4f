#include "ui/widgets/named.h"

#include <glib/gi18n.h>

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

static const char *stock_name(GtkWidget *widget)
{
    if (GTK_IS_SEARCH_ENTRY(widget))
        return _("Search");
    if (!GTK_IS_BUTTON(widget) || gtk_button_get_label(GTK_BUTTON(widget)))
        return NULL;

    GtkWidget *child = gtk_button_get_child(GTK_BUTTON(widget));
    const char *icon = gtk_button_get_icon_name(GTK_BUTTON(widget));
    if (icon && (strstr(icon, "find") || strstr(icon, "search")))
        return _("Search");
    return GTK_IS_LABEL(child) ? gtk_label_get_text(GTK_LABEL(child))
                               : gtk_widget_get_tooltip_text(widget);
}

void mw_name_stock_controls(gpointer window)
{
    if (stock_name(window))
        mw_set_accessible_name(window, stock_name(window));
    for (GtkWidget *child = gtk_widget_get_first_child(window); child;
         child = gtk_widget_get_next_sibling(child))
        mw_name_stock_controls(child);
}

void mw_name_calendar_arrows(GtkCalendar *calendar)
{
    const char *const names[] = {_("Previous Month"), _("Next Month"), _("Previous Year"),
                                 _("Next Year")};
    GtkWidget *header = gtk_widget_get_first_child(GTK_WIDGET(calendar));
    gsize count = 0;

    for (GtkWidget *child = gtk_widget_get_first_child(header);
         child && count < G_N_ELEMENTS(names); child = gtk_widget_get_next_sibling(child)) {
        if (GTK_IS_BUTTON(child))
            mw_set_accessible_name(child, names[count++]);
    }
}
