/* Asks for the kind and size of a random shop. Set "transient-for", and present it.
 *
 * Signal "chosen" (const MwShopRecipe *recipe): the user settled on a valid recipe. */
#pragma once

#include <adwaita.h>

#define MW_TYPE_RANDOM_SHOP_DIALOG (mw_random_shop_dialog_get_type())
G_DECLARE_FINAL_TYPE(MwRandomShopDialog, mw_random_shop_dialog, MW, RANDOM_SHOP_DIALOG, AdwWindow)
