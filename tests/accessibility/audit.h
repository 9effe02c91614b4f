/* Checks of what a window shows just now. Each returns its faults, one a line: "" is a pass. */
#pragma once

#include <gtk/gtk.h>

/* Every control and picture has a name, and every chart says in words what it shows. */
char *mw_audit_names(GtkWidget *root);

/* Tab leads to every control, and round to where it began. Ctrl+Tab is tried where Tab stays in one
 * widget, as in a sheet. A list or a group of choices may be one stop: arrows move within it. */
char *mw_audit_tab_order(GtkWindow *window);
