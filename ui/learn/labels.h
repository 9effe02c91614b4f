/* Labels that are on show only while they have something to say. */
#pragma once

#include <gtk/gtk.h>

static inline void mw_label_show(GtkLabel *label, const char *text)
{
    if (g_strcmp0(gtk_label_get_text(label), text) != 0)
        gtk_label_set_text(label, text ? text : "");
    gtk_widget_set_visible(GTK_WIDGET(label), text != NULL);
}

static inline void mw_label_show_verdict(GtkLabel *label, const char *text, gboolean is_good)
{
    mw_label_show(label, text);
    gtk_widget_set_css_classes(GTK_WIDGET(label),
                               (const char *[]){"verdict", is_good ? "success" : "warning", NULL});
}
