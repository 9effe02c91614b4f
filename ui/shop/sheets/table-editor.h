/* The table of all operations, with its filter and its commands for rows. */
#pragma once

#include "ui/shop/editor.h"

#define MW_TYPE_TABLE_EDITOR (mw_table_editor_get_type())
G_DECLARE_FINAL_TYPE(MwTableEditor, mw_table_editor, MW, TABLE_EDITOR, GtkBox)

GtkWidget *mw_table_editor_new(MwEditor *editor);

void mw_table_editor_search(MwTableEditor *self);
