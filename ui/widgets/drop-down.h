/* A drop-down of strings that fits a narrow place: its button shortens the text, its list never. */
#pragma once

#include <gtk/gtk.h>

/* Takes the list, which may be NULL. */
GtkWidget *mw_drop_down_new(GtkStringList *labels);
