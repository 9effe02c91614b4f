/* The Taguchi method's reading of a study of trials: a signal-to-noise ratio for each level of each
 * factor, as in equation 12 of Rezaeipanah et al., and the settings that take the best of each. */
#pragma once

#include "solver/experiment/orthogonal-array.h"
#include "solver/experiment/study.h"

typedef struct {
    char *name;
    GStrv levels;
    int n_levels;
    double ratios[MW_ARRAY_LEVELS]; /* in decibels, higher being better; NAN without runs */
    int best;
    double range; /* from the lowest ratio to the highest: how much the factor matters */
} MwFactor;

typedef struct MwTuning {
    MwFactor factors[MW_MAX_FACTORS];
    int n_factors;
    double *ratios; /* of each of the study's variants */

    /* Until every trial has run on every shop, the ratios are not to be trusted. */
    gboolean is_complete;
    const char *algorithm;
    const char *settings; /* the best levels, and the rest as in the trials */

    MwStudy *confirmation; /* those settings against the defaults, or NULL */
    char *verdict;         /* one sentence, translated */
} MwTuning;

/* `confirming` lists the MwRecords of the second stage, or is NULL. Returns NULL if the study does
 * not follow the array that its conditions name. */
MwTuning *mw_tuning_new(const MwStudy *trials, const GPtrArray *confirming);
void mw_tuning_free(MwTuning *self);

/* Gives the request the algorithm and the best settings. Fails if the trials are not complete, or
 * if the algorithm does not take these levels together. */
gboolean mw_tuning_apply(const MwTuning *self, MwRequest *request);

/* The sentence that sums up any study: its tuning's, or else its comparison's. */
const char *mw_study_verdict(const MwStudy *study);
