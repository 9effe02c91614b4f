/* Looks for the plan that moves the fewest operations among those that are good enough. */
#pragma once

#include "solver/replan/old-plan.h"

#include <stdatomic.h>

typedef struct {
    const MwOldPlan *old;
    const MwSchedule *repaired; /* moves little */
    const MwSchedule *found;    /* is at least as good */
    MwGoal goal;
    MwTime now;

    /* The share of the way from `found` back to `repaired`, by the goal, that may be given up. */
    double steadiness;

    guint64 seed;
    gint64 deadline;          /* on the monotonic clock; 0 leaves it to a count of steps */
    const atomic_bool *abort; /* or NULL */
} MwSteadying;

/* Verified, within that allowance, and moves no more than `found`. */
MwSchedule *mw_steady(const MwSteadying *task);
