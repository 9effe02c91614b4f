/* Summaries of samples, and the rank tests that compare them. Smaller values are better throughout.
 * The tests assume nothing about the distributions, and all allow for ties. */
#pragma once

#include <glib.h>

/* A p-value below this counts as a real difference. */
#define MW_SIGNIFICANCE 0.05

/* Mann-Whitney's p is exact for up to this many values in both samples together. */
#define MW_MOST_VALUES_FOR_EXACT_TEST 20

typedef struct {
    const double *values;
    int count;
} MwValues;

/* Of no values, all is NAN; of one, the deviation. */
typedef struct {
    int count;
    double best;
    double worst;
    double mean;
    double deviation; /* of a sample: over count - 1 */
    double median;
    double lower_quartile;
    double upper_quartile;
} MwSummary;

void mw_sort_values(double *values, int count);

/* Both need sorted values. A quantile lies on the line between its two neighbours. */
MwSummary mw_summarise(MwValues sorted);
double mw_quantile(MwValues sorted, double share);

/* Fills in each value's rank, from 1; equal values share the mean of theirs. Returns the sum of
 * t³ - t over all runs of t equal values, by which the tests correct their variance. */
double mw_rank(const double *values, int count, double *ranks);

typedef struct {
    double u; /* the pairs in which the first sample's value is the larger, ties counting half */
    double p; /* two-sided */

    /* Vargha and Delaney's A: the chance that a value of the first sample beats one of the second,
     * ties counting half. */
    double chance_to_win;
} MwMannWhitney;

/* Neither sample may be empty. Larger ones get the normal approximation, corrected for ties and
 * continuity. */
MwMannWhitney mw_mann_whitney(MwValues first, MwValues second);

/* The p that samples of these sizes would give if they did not overlap at all. */
double mw_mann_whitney_least_p(int first_count, int second_count);

typedef struct {
    double chi_squared;
    double p;
    double concordance; /* Kendall's W: 1 if all blocks give the same ranks */
} MwFriedman;

/* `values` holds block after block, each with one value for each of two treatments or more. Fills
 * in each treatment's mean rank, 1 being the best. */
MwFriedman mw_friedman(const double *values, int n_blocks, int n_treatments, double *mean_ranks);

/* The two-sided p for a difference between two of those mean ranks (Demšar, "Statistical
 * Comparisons of Classifiers over Multiple Data Sets"). */
double mw_rank_difference_p(double difference, int n_blocks, int n_treatments);

/* Holm's correction for making several tests at once, in place. */
void mw_holm(double *p, int count);
