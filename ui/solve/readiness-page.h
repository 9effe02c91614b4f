/* What the Solve page shows until there is a plan: that the shop is ready, or what it lacks. */
#pragma once

#include "solver/model/shop.h"

#include <adwaita.h>

#define MW_TYPE_READINESS_PAGE (mw_readiness_page_get_type())
G_DECLARE_FINAL_TYPE(MwReadinessPage, mw_readiness_page, MW, READINESS_PAGE, AdwBin)

/* Looks for the shop's faults off the main thread, unless it is being solved already. */
void mw_readiness_page_show(MwReadinessPage *self, const MwShop *shop, gboolean is_solving);
