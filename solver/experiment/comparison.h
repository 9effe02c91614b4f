/* Which variant of a study is better, and whether that is more than chance. */
#pragma once

#include "solver/experiment/study.h"

/* From so many shops on, ranks over the shops can show a difference. */
#define MW_MANY_SHOPS 6

/* With more variants than this, only the leader is tested against each of the others. */
#define MW_MOST_VARIANTS_FOR_ALL_PAIRS 10

typedef struct {
    int shop;  /* MW_NONE for a test of mean ranks over all shops */
    int first; /* the variant that is ahead in the ranking */
    int second;
    double statistic; /* Mann-Whitney's U, or the difference of the mean ranks */
    double p;
    double corrected_p; /* by Holm, over all of the comparison's tests */

    /* The chance that a run of the first beats one of the second; over all shops, the share of them
     * on which its mean is the better. Ties count half. */
    double effect;
} MwPairTest;

typedef enum {
    MW_OUTCOME_ALONE,   /* there is one variant */
    MW_OUTCOME_TOO_FEW, /* no result of so few runs could have been significant */
    MW_OUTCOME_SAME,    /* all runs on a shop gave the same value */
    MW_OUTCOME_UNCLEAR, /* the leader is ahead of none by more than chance */
    MW_OUTCOME_MIXED,   /* it clearly loses on some shop */
    MW_OUTCOME_AHEAD,   /* of some of the others */
    MW_OUTCOME_WINNER,  /* ahead of all the others */
} MwOutcome;

typedef struct MwComparison {
    int n_shops;        /* those on which every variant has runs; no other is compared */
    int *ranking;       /* the variants, the leader first */
    double *mean_ranks; /* by variant, of its means on those shops; NAN if there are none */
    gboolean has_friedman;
    MwFriedman friedman;
    gboolean is_by_ranks; /* the tests are of mean ranks; else Mann-Whitney's, shop by shop */
    GArray *tests;        /* MwPairTest */

    MwOutcome outcome;
    int runs_needed; /* if they are too few: of each variant on each shop */
    char *verdict;   /* one sentence, translated */
} MwComparison;

MwComparison *mw_comparison_new(const MwStudy *study);
void mw_comparison_free(MwComparison *self);

/* "0.013" or "< 0.001", in the user's locale. */
char *mw_describe_p(double p);
