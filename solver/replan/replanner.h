/* Solves from an old plan: repairs it, searches on what has not started, and then takes back what
 * changes it can. It is used like the MwSolver of solver.h, which it wraps. */
#pragma once

#include "solver/replan/old-plan.h"
#include "solver/search/solver.h"

typedef struct {
    MwTime now;        /* as in repair.h */
    double steadiness; /* from 0 to 1, as in steady.h; a trade-off ignores it */
} MwReplanTerms;

typedef struct MwReplanner MwReplanner;

MwReplanner *mw_replanner_new(const MwShop *shop, const MwRequest *request);
void mw_replanner_free(MwReplanner *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwReplanner, mw_replanner_free)

void mw_replanner_set_observer(MwReplanner *self, MwObserver observer, gpointer data);

/* The old plan lies over the replanner's shop and must outlast the run. The result is never worse
 * than its repair. Without this call, the run is a plain search. */
void mw_replanner_start_from(MwReplanner *self, const MwOldPlan *old, MwReplanTerms terms);

/* Each as in solver.h. */
MwResult *mw_replanner_run(MwReplanner *self, GError **error);
void mw_replanner_stop(MwReplanner *self);
void mw_replanner_set_paused(MwReplanner *self, gboolean paused);

/* After a run from an old plan: what that was repaired to. */
const MwSchedule *mw_replanner_get_repaired(const MwReplanner *self);
