/* One machine's matrix of setup times, and the families that are its rows and columns. */
#pragma once

#include "ui/shop/editor.h"

#include <adwaita.h>

#define MW_TYPE_SETUPS_EDITOR (mw_setups_editor_get_type())
G_DECLARE_FINAL_TYPE(MwSetupsEditor, mw_setups_editor, MW, SETUPS_EDITOR, AdwBin)

GtkWidget *mw_setups_editor_new(MwEditor *editor);
