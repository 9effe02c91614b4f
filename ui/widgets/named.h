/* Controls that a screen reader can name. */
#pragma once

#include <gtk/gtk.h>

/* Names the widget for screen readers. */
void mw_set_accessible_name(gpointer widget, const char *name);

/* A flat button whose label is both its tooltip and its accessible name. A click calls
 * `clicked (data, button)`. */
GtkWidget *mw_icon_button_new(const char *icon, const char *label, GCallback clicked,
                              gpointer data);

/* Names the controls that GTK 4.8 and libadwaita 1.2 leave nameless in the windows
 * that they make: help, shortcuts and About. */
void mw_name_stock_controls(gpointer window);

/* Likewise for the four arrows of a calendar. */
void mw_name_calendar_arrows(GtkCalendar *calendar);
