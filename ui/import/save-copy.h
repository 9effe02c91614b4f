/* Files that are written for other programs, and that the window does not keep open. Each asks
 * where to save, writes off the main thread, and reports with a toast or a message. */
#pragma once

#include "solver/formats/formats.h"

#include <gtk/gtk.h>

/* `name` is the file name to suggest, without an extension. */
void mw_save_shop_copy(GtkWindow *window, const MwShop *shop, const char *name, MwFormat format);

/* A workbook to fill with orders. */
void mw_save_template(GtkWindow *window);
