/* Runs one request on one shop: the way into the search for the window and the command line. */
#pragma once

#include "solver/search/result.h"

typedef struct MwSolver MwSolver;

/* Gets the result so far, on the thread that called mw_solver_run(): as soon as there is a
 * schedule, then up to 25 times a second. A schedule that has not changed is the same object as
 * last time. Take a reference to keep the result. */
typedef void (*MwObserver)(const MwResult *so_far, gpointer data);

/* Returns at once; all checking and work is left to mw_solver_run(). */
MwSolver *mw_solver_new(const MwShop *shop, const MwRequest *request);
void mw_solver_free(MwSolver *solver);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwSolver, mw_solver_free)

void mw_solver_set_observer(MwSolver *solver, MwObserver observer, gpointer data);

/* Starts from this schedule, and never returns a worse one. The run fails if the schedule is not
 * valid for the solver's shop. */
void mw_solver_start_from(MwSolver *solver, const MwSchedule *schedule);

/* Searches on threads of its own, and blocks until the run ends. Call it once. Fails on a shop
 * with faults, a goal that means nothing for it, or a rule that the algorithm cannot honour. */
MwResult *mw_solver_run(MwSolver *solver, GError **error);

/* Safe from any thread, before or during the run; mw_solver_stop() also from a signal handler.
 * A stopped run still returns a schedule. The clock stands still during a pause. */
void mw_solver_stop(MwSolver *solver);
void mw_solver_set_paused(MwSolver *solver, gboolean paused);

/* Fails as mw_solver_run() would before it searches. */
gboolean mw_request_check(const MwRequest *request, const MwShop *shop, GError **error);

/* A whole run in one call, unobserved. */
MwResult *mw_solve(const MwShop *shop, const MwRequest *request, GError **error);
