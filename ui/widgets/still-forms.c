#include "ui/widgets/still-forms.h"

#include <gtk/gtk.h>

static void follow_focus_again(GtkViewport *form, GtkWidget *popover)
{
    g_signal_handlers_disconnect_by_func(popover, follow_focus_again, form);
    gtk_viewport_set_scroll_to_focus(form, TRUE);
}

static gboolean on_any_map(GSignalInvocationHint *hint, guint n_values, const GValue *values,
                           gpointer data)
{
    GtkWidget *popover = g_value_get_object(&values[0]);
    if (!GTK_IS_POPOVER(popover))
        return TRUE;

    for (GtkWidget *above = popover; above; above = gtk_widget_get_parent(above)) {
        if (GTK_IS_VIEWPORT(above) && gtk_viewport_get_scroll_to_focus(GTK_VIEWPORT(above))) {
            gtk_viewport_set_scroll_to_focus(GTK_VIEWPORT(above), FALSE);
            g_signal_connect_object(popover, "unmap", G_CALLBACK(follow_focus_again), above,
                                    G_CONNECT_SWAPPED);
        }
    }
    return TRUE;
}

/* A hook, since GTK keeps the popovers of its own controls to itself. */
void mw_hold_forms_still_under_popovers(void)
{
    g_autoptr(GTypeClass) widgets = g_type_class_ref(GTK_TYPE_WIDGET);

    g_signal_add_emission_hook(g_signal_lookup("map", G_TYPE_FROM_CLASS(widgets)), 0, on_any_map,
                               NULL, NULL);
}
