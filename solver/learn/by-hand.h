/* Scheduling a small shop by hand, and what to compare the outcome with. Both functions block. */
#pragma once

#include "solver/learn/step.h"

#define MW_MOST_JOBS_BY_HAND MW_MOST_CANDIDATES

/* The schedule after these picks, each the index of an answer of the step before it. Its own
 * answers are the jobs that have work left; once there are none, its kind is MW_END. Fails on a
 * shop with faults or too many jobs. */
MwStep *mw_step_by_hand(const MwShop *shop, const MwGoal *goal, const int *picks, int n_picks,
                        GError **error);

typedef struct {
    double optimum;     /* NAN in a shop that is too large to find out at a glance */
    gboolean is_proven; /* else it is only the best that a short search found */
    double algorithm;   /* what the request's algorithm reaches in a short run; or NAN */
} MwYardstick;

MwYardstick mw_yardstick(const MwShop *shop, const MwRequest *request);
