/* Scheduling a small shop by hand. */
#pragma once

#include "solver/learn/step.h"

#define MW_MOST_JOBS_BY_HAND MW_MOST_CANDIDATES

/* The schedule after these picks, each the index of an answer of the step before it. Its own
 * answers are the jobs that have work left; once there are none, its kind is MW_END. Fails on a
 * shop with faults or too many jobs. */
MwStep *mw_step_by_hand(const MwShop *shop, const MwGoal *goal, const int *picks, int n_picks,
                        GError **error);
