/* For a widget with gestures of its own. */
#pragma once

#include <gtk/gtk.h>

/* A gesture holds on to its widget until the button is released. If that release never comes, GTK
 * 4.8 would never free the widget. */
void mw_end_gestures_when_hidden(GtkWidget *widget);
