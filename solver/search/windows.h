/* Constraint propagation for a job shop: if the schedule is to end by a given time, within what
 * window must each operation run? If some window closes, that time is a lower bound. And where jobs
 * are nearly as long as the schedule and the machines are full, the windows close in on a best
 * schedule that local search would not find.
 *
 * The rules are edge finding and detectable precedences, as in Baptiste, Le Pape and Nuijten,
 * "Constraint-Based Scheduling". */
#pragma once

#include "solver/search/problem.h"

typedef struct MwWindows MwWindows;

typedef enum {
    MW_WINDOWS_NARROWING,
    MW_WINDOWS_SETTLED,
    MW_WINDOWS_REFUTED, /* no schedule ends by the horizon */
} MwWindowsState;

/* For a shop without alternative machines. Of its other rules, only releases are taken into
 * account.
 */
MwWindows *mw_windows_new(const MwProblem *problem);
void mw_windows_free(MwWindows *windows);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwWindows, mw_windows_free)

/* Starts afresh, with each window as wide as its job allows. */
void mw_windows_open(MwWindows *windows, MwTime horizon);

/* Applies the rules to one machine whose windows have changed. */
MwWindowsState mw_windows_narrow(MwWindows *windows);

/* Orders the operations by the middles of their windows. */
void mw_windows_order(const MwWindows *windows, int *sequence);

/* The shortest horizon, from `bound` up, that a few milliseconds of work do not refute. */
MwTime mw_windows_raise_bound(MwWindows *windows, MwTime bound);
