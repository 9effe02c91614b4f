/* The menus that add to a design, by design.add-algorithm, design.add-shop and design.add-file.
 * Both are GtkMenuButtonCreatePopupFuncs, since they are long and seldom opened. */
#pragma once

#include <gtk/gtk.h>

/* In place of a name, among the shops. */
#define MW_OPEN_SHOP ""

void mw_make_algorithm_menu(GtkMenuButton *button, gpointer data);
void mw_make_shop_menu(GtkMenuButton *button, gpointer data);
