/* The front of a search for trade-offs, with its measures. A click or the arrow keys choose one of
 * its schedules; as the front changes, the choice moves to the schedule that is most like it.
 *
 * Signal "chosen" (): the user has chosen. */
#pragma once

#include "ui/charts/trade-offs.h"

#include <adwaita.h>

#define MW_TYPE_TRADE_OFFS_VIEW (mw_trade_offs_view_get_type())
G_DECLARE_FINAL_TYPE(MwTradeOffsView, mw_trade_offs_view, MW, TRADE_OFFS_VIEW, AdwBin)

/* NULL, or a result that is no trade-off, leaves the view empty. */
void mw_trade_offs_view_set_result(MwTradeOffsView *self, const MwResult *result);

/* The result's first schedule until the user chooses another; NULL if the view is empty. */
const MwSchedule *mw_trade_offs_view_get_chosen(MwTradeOffsView *self);

/* NULL if the view is empty. */
MwChart *mw_trade_offs_view_create_chart(MwTradeOffsView *self);
