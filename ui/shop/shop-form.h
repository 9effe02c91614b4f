/* The form for the shop as a whole: its name, time unit, start, job order and kept plans. */
#pragma once

#include "ui/shop/editor.h"

#define MW_TYPE_SHOP_FORM (mw_shop_form_get_type())
G_DECLARE_FINAL_TYPE(MwShopForm, mw_shop_form, MW, SHOP_FORM, GtkBox)

GtkWidget *mw_shop_form_new(MwEditor *editor);
