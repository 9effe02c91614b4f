#include "ui/widgets/gestures.h"

static void end_gestures(GtkWidget *widget)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(widget);

    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GtkEventController) controller = g_list_model_get_item(controllers, i);
        if (GTK_IS_GESTURE(controller))
            gtk_event_controller_reset(controller);
    }
}

void mw_end_gestures_when_hidden(GtkWidget *widget)
{
    g_signal_connect(widget, "unmap", G_CALLBACK(end_gestures), NULL);
}
