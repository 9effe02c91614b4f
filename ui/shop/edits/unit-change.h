/* Changing the unit in which a shop counts time. */
#pragma once

#include "solver/model/error.h"
#include "solver/model/shop.h"

/* Converts every time, those of kept plans too, so that 90 minutes become 1.5 hours. To or from
 * MW_UNIT_NONE the numbers stay. `n_rounded` gets the count of the shop's own times that three
 * decimals could not hold. Fails if a time would pass the limit. */
gboolean mw_shop_convert_unit(MwShop *shop, MwTimeUnit unit, int *n_rounded, GError **error);

/* Gives the shop what it lacks for dates: minutes, and a start on the Monday after `today`. */
void mw_shop_ensure_dates(MwShop *shop, gint64 today);
