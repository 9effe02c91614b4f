/* The About window, behind a wrapper because libadwaita replaces it in later releases. */
#pragma once

#include <gtk/gtk.h>

void mw_show_about(GtkWindow *parent);
