/* Mends for where the focus goes in GTK 4.8. */
#pragma once

#include <gtk/gtk.h>

/* Tab would visit every row of this GtkListView or GtkColumnView. Now it leaves from any row, and
 * the arrows still move within. Not for rows that hold controls of their own. */
void mw_make_one_tab_stop(gpointer list);

/* Tab would enter the child of a closed expander, which is then in no window. */
void mw_skip_when_closed(gpointer expander);

/* For a switch that disables a field. A click would leave the focus in that field, out of reach of
 * the keys. */
void mw_focus_when_clicked(gpointer control);

/* A field that is disabled while it has the focus would never learn that it has lost it. */
void mw_set_form_sensitive(gpointer form, gboolean is_sensitive);
