#include "ui/shop/forms/parts.h"

#define SCROLL_MARGIN 48

void mw_set_child_count(gpointer box, int count, GtkWidget *(*make)(gpointer data), gpointer data)
{
    int present = 0;
    for (GtkWidget *child = gtk_widget_get_first_child(box); child;
         child = gtk_widget_get_next_sibling(child))
        present++;

    for (; present > count; present--) {
        if (GTK_IS_BOX(box))
            gtk_box_remove(box, gtk_widget_get_last_child(box));
        else
            gtk_flow_box_remove(box, gtk_widget_get_last_child(box));
    }
    for (; present < count; present++) {
        if (GTK_IS_BOX(box)) {
            gtk_box_append(box, make(data));
        } else {
            gtk_flow_box_append(box, make(data));
            gtk_widget_set_focusable(gtk_widget_get_last_child(box), FALSE);
        }
    }
}

int mw_child_index(gpointer box, gpointer widget)
{
    while (gtk_widget_get_parent(widget) != box)
        widget = gtk_widget_get_parent(widget);
    int index = 0;
    while ((widget = gtk_widget_get_prev_sibling(widget)))
        index++;
    return index;
}

static gboolean scroll_when_laid_out(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    if (gtk_widget_get_mapped(widget) && gtk_widget_get_height(widget) == 0)
        return G_SOURCE_CONTINUE;
    GtkWidget *window = gtk_widget_get_ancestor(widget, GTK_TYPE_SCROLLED_WINDOW);
    graphene_rect_t bounds;
    if (window && gtk_widget_compute_bounds(widget, window, &bounds)) {
        GtkAdjustment *position = gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(window));
        double top = gtk_adjustment_get_value(position) + bounds.origin.y;
        gtk_adjustment_clamp_page(position, top - SCROLL_MARGIN,
                                  top + bounds.size.height + SCROLL_MARGIN);
    }
    return G_SOURCE_REMOVE;
}

void mw_scroll_into_view(GtkWidget *widget)
{
    gtk_widget_add_tick_callback(widget, scroll_when_laid_out, NULL, NULL);
}

void mw_label_update(gpointer label, const char *text)
{
    if (!g_str_equal(gtk_label_get_text(label), text))
        gtk_label_set_text(label, text);
}

void mw_install_actions(gpointer widget_class, const MwWidgetAction *actions, gsize count)
{
    for (gsize i = 0; i < count; i++)
        gtk_widget_class_install_action(widget_class, actions[i].name, NULL, actions[i].activate);
}
