/* Lists the formats that a shop can be saved in, each with what it would drop. Picking one closes
 * the dialog and saves a copy. */
#pragma once

#include "solver/model/shop.h"

#include <adwaita.h>

#define MW_TYPE_FORMAT_DIALOG (mw_format_dialog_get_type())
G_DECLARE_FINAL_TYPE(MwFormatDialog, mw_format_dialog, MW, FORMAT_DIALOG, AdwWindow)

/* `name` is the file name to suggest, without an extension. Show it with gtk_window_present(). */
MwFormatDialog *mw_format_dialog_new(GtkWindow *parent, const MwShop *shop, const char *name);
