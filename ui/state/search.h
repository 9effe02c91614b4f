/* One run of the solver, as the main thread sees it: while it runs, and as a record afterwards.
 *
 * The worker leaves only its latest result, with at most one wake-up pending.
 *
 * Signal "progressed" (): there is something newer for the getters below to return.
 * Signal "ended" (): the run is over, with a result or an error. */
#pragma once

#include "solver/model/analysis.h"
#include "solver/replan/replanner.h"

#include <gio/gio.h>

#define MW_TYPE_SEARCH (mw_search_get_type())
G_DECLARE_FINAL_TYPE(MwSearch, mw_search, MW, SEARCH, GObject)

/* Starts at once. `from` is NULL, or a schedule to improve on these terms, which may belong to an
 * earlier version of the shop. The search lives until it ends: stop it to be rid of it. */
MwSearch *mw_search_start(const MwShop *shop, const MwRequest *request, const MwSchedule *from,
                          MwReplanTerms terms);

void mw_search_stop(MwSearch *self);
void mw_search_set_paused(MwSearch *self, gboolean paused);
gboolean mw_search_is_paused(MwSearch *self);
gboolean mw_search_is_running(MwSearch *self);

/* Whether it started from a schedule, and that schedule or NULL. */
gboolean mw_search_is_continuation(MwSearch *self);
const MwSchedule *mw_search_get_start(MwSearch *self);

/* What the user calls it, or NULL. */
const char *mw_search_get_name(MwSearch *self);
void mw_search_set_name(MwSearch *self, const char *name);

MwReplanTerms mw_search_get_terms(MwSearch *self);

/* NULL until there is a schedule. Both last until the next signal. */
const MwResult *mw_search_get_result(MwSearch *self);
const MwAnalysis *mw_search_get_analysis(MwSearch *self);

/* What the best dispatching rule makes of the same goal; NULL until that is known, and for a
 * trade-off. */
const MwResult *mw_search_get_baseline(MwSearch *self);

/* NULL unless the run failed. */
const GError *mw_search_get_error(MwSearch *self);

/* Whether it failed because of the shop's faults, and not of the request. */
gboolean mw_search_met_faults(MwSearch *self);
