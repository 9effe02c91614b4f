/* Brings a job's earlier steps forward, for an operation that is moved ahead of their end. Each
 * stays on its machine. */
#pragma once

#include "solver/replan/refit.h"

/* How soon the job could be at the machine if its earlier steps had the shop to themselves. Those
 * that have started or are pinned to their time stay, and so do the steps before them. */
MwTime mw_soonest_arrival(const MwRefitter *refitter, const MwSchedule *schedule, int slot,
                          int machine);

/* Changes the wishes of the steps before `slot`, by no more than its own wish asks for. What is in
 * their way is sent behind them. */
void mw_pull_earlier_steps(const MwRefitter *refitter, const MwSchedule *schedule, int slot,
                           MwSlot *wishes);
