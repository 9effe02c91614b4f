/* The form for the machines and cells that are selected on the floor plan. */
#pragma once

#include "ui/shop/editor.h"

#define MW_TYPE_ITEMS_FORM (mw_items_form_get_type())
G_DECLARE_FINAL_TYPE(MwItemsForm, mw_items_form, MW, ITEMS_FORM, GtkBox)

GtkWidget *mw_items_form_new(MwEditor *editor);
