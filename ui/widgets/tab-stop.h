/* In GTK 4.8, Tab visits every row of a list, so that a long one holds the focus captive. */
#pragma once

#include <gtk/gtk.h>

/* Tab then leaves this GtkListView or GtkColumnView from any row; the arrows still move within.
 * Not for rows that hold controls of their own. */
void mw_make_one_tab_stop(gpointer list);
