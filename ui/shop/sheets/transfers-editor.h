/* The matrix of the times that it takes to carry a job from cell to cell. */
#pragma once

#include "ui/shop/editor.h"

#include <adwaita.h>

#define MW_TYPE_TRANSFERS_EDITOR (mw_transfers_editor_get_type())
G_DECLARE_FINAL_TYPE(MwTransfersEditor, mw_transfers_editor, MW, TRANSFERS_EDITOR, AdwBin)

GtkWidget *mw_transfers_editor_new(MwEditor *editor);
