/* Drop-downs of strings that fit a narrow place. Each takes the list, which may be NULL. */
#pragma once

#include <gtk/gtk.h>

/* For a bar: its button shortens the text, its list never. */
GtkWidget *mw_drop_down_new(GtkStringList *labels);

/* For a form: its button grows by as many lines as the text needs. */
GtkWidget *mw_wrapping_drop_down_new(GtkStringList *labels);
