/* The solving of one document: what to ask for, the runs so far, and the plan on show.
 *
 * Signal "request-changed" ()
 * Signal "changed" (): a run began, paused or ended, or another plan is on show.
 * Signal "progressed" (): the run on show has news, up to 25 times a second.
 * Signal "finished" (MwSearch *search): the latest run has ended with a result.
 * Signal "failed" (MwSearch *search): a run was refused. The plan on show stays. */
#pragma once

#include "ui/state/document.h"
#include "ui/state/search.h"

#define MW_MAX_RUNS 50

#define MW_TYPE_PLANNER (mw_planner_get_type())
G_DECLARE_FINAL_TYPE(MwPlanner, mw_planner, MW, PLANNER, GObject)

/* `kept` is the plan that came with the shop, or NULL. A planner that goes away stops its run. */
MwPlanner *mw_planner_new(MwDocument *document, const MwRequest *request, const MwAnalysis *kept);

MwDocument *mw_planner_get_document(MwPlanner *self);
const MwRequest *mw_planner_get_request(MwPlanner *self);
void mw_planner_set_request(MwPlanner *self, const MwRequest *request);

/* Solves the shop as it is now. A run that is under way is stopped, and joins the earlier ones. */
void mw_planner_solve(MwPlanner *self);

/* The same, starting from the plan on show. That needs a plan that is not stale, and no run. */
gboolean mw_planner_can_continue(MwPlanner *self);
void mw_planner_continue(MwPlanner *self);

/* The same from any plan, stale or not, as steadily as the terms ask. It is an undoable step. */
void mw_planner_replan(MwPlanner *self);

/* Every run that has a plan to start from keeps what started before their `now`. */
MwReplanTerms mw_planner_get_terms(MwPlanner *self);
void mw_planner_set_terms(MwPlanner *self, MwReplanTerms terms);

/* One undoable step to this shop and this plan. A run that is under way is stopped. When a run
 * replaces such a plan, or one that came with the shop, that is an undoable step too. */
void mw_planner_commit(MwPlanner *self, const MwShop *shop, const MwAnalysis *plan,
                       const char *label);

/* A trial remembers the shop and the plan on show. Ending it without keeping it goes back to them,
 * as one undoable step. */
void mw_planner_begin_trial(MwPlanner *self);
void mw_planner_end_trial(MwPlanner *self, gboolean keeps);
gboolean mw_planner_is_trying(MwPlanner *self);

void mw_planner_stop(MwPlanner *self);
void mw_planner_set_paused(MwPlanner *self, gboolean paused);
gboolean mw_planner_is_running(MwPlanner *self);
gboolean mw_planner_is_paused(MwPlanner *self);

/* The MwSearches that have ended with a result, newest first. Past MW_MAX_RUNS, the oldest one
 * without a name goes. */
GListModel *mw_planner_get_runs(MwPlanner *self);

/* Adds a run that ended elsewhere, or takes one off the list. The plan on show stays. */
void mw_planner_keep(MwPlanner *self, MwSearch *run);
void mw_planner_forget(MwPlanner *self, MwSearch *run);

/* The run on show, which has a result; NULL if there is none, or a kept plan. */
MwSearch *mw_planner_get_shown(MwPlanner *self);

/* Brings back one of the runs, unless one is under way. */
void mw_planner_show(MwPlanner *self, MwSearch *run);

/* The plan on show, or NULL. */
const MwAnalysis *mw_planner_get_plan(MwPlanner *self);

/* Makes another schedule of the run on show the plan: a point of its trade-off. */
void mw_planner_choose(MwPlanner *self, const MwAnalysis *plan);

/* Whether the shop has changed since the plan on show was made. */
gboolean mw_planner_is_stale(MwPlanner *self);
