/* Access keys, in English and in every translation. The window speaks English, and its labels are
 * looked up in po/, so that one tour does for all languages. */
#pragma once

#include <gtk/gtk.h>

/* The labels on show in `root` that share a key, one pair a line: "" is a pass. A menu's submenus
 * are checked too, each by itself. */
char *mw_audit_access_keys(GtkWidget *root);
