/* The built-in help: a short guide that can be searched, and needs no network and no viewer. */
#pragma once

#include <gtk/gtk.h>

void mw_show_help(GtkWindow *parent);
