/* Charts and tables are never mirrored, so neither is what lies on them or moves along them. */
#pragma once

#include <gtk/gtk.h>

/* Keeps the widget, and all that it holds by now, from left to right in every language. */
void mw_keep_left_to_right(GtkWidget *widget);
