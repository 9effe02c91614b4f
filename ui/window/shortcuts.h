/* The window that lists the keyboard shortcuts of every page. */
#pragma once

#include <gtk/gtk.h>

void mw_show_shortcuts(GtkWindow *parent);
