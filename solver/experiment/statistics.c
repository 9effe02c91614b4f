#include "solver/experiment/statistics.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_sort.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <string.h>

#define MOST_EXACT MW_MOST_VALUES_FOR_EXACT_TEST

/* Ranks are doubled, so that those of ties are whole numbers too. */
#define LARGEST_DOUBLED_SUM (MOST_EXACT * (MOST_EXACT + 1))

void mw_sort_values(double *values, int count)
{
    gsl_sort(values, 1, count);
}

double mw_quantile(MwValues sorted, double share)
{
    return gsl_stats_quantile_from_sorted_data(sorted.values, 1, sorted.count, share);
}

MwSummary mw_summarise(MwValues sorted)
{
    if (sorted.count == 0)
        return (MwSummary){0, NAN, NAN, NAN, NAN, NAN, NAN, NAN};
    return (MwSummary){
        .count = sorted.count,
        .best = sorted.values[0],
        .worst = sorted.values[sorted.count - 1],
        .mean = gsl_stats_mean(sorted.values, 1, sorted.count),
        .deviation = sorted.count > 1 ? gsl_stats_sd(sorted.values, 1, sorted.count) : NAN,
        .median = mw_quantile(sorted, 0.5),
        .lower_quartile = mw_quantile(sorted, 0.25),
        .upper_quartile = mw_quantile(sorted, 0.75),
    };
}

double mw_rank(const double *values, int count, double *ranks)
{
    g_autofree size_t *order = g_new(size_t, count);
    double ties = 0;

    gsl_sort_index(order, values, 1, count);
    for (int first = 0, end = 0; first < count; first = end) {
        end = first + 1;
        while (end < count && values[order[end]] == values[order[first]])
            end++;
        for (int place = first; place < end; place++)
            ranks[order[place]] = (first + 1 + end) / 2.0;
        ties += pow(end - first, 3) - (end - first);
    }
    return ties;
}

static double two_sided_normal_p(double z)
{
    return MIN(1, 2 * gsl_cdf_ugaussian_Q(z));
}

/* Counts, for every sum, the ways to choose `chosen` of the ranks. */
static double exact_p(const double *ranks, int count, int chosen, double observed_sum)
{
    int ways[MOST_EXACT + 1][LARGEST_DOUBLED_SUM + 1] = {{1}};
    int reach = 0;

    for (int i = 0; i < count; i++) {
        int doubled = (int)(2 * ranks[i]);
        for (int taken = MIN(i + 1, chosen); taken > 0; taken--) {
            for (int sum = 0; sum <= reach; sum++)
                ways[taken][sum + doubled] += ways[taken - 1][sum];
        }
        reach += doubled;
    }

    double all = 0;
    double at_most = 0;
    double at_least = 0;
    for (int sum = 0; sum <= reach; sum++) {
        all += ways[chosen][sum];
        at_most += sum <= 2 * observed_sum ? ways[chosen][sum] : 0;
        at_least += sum >= 2 * observed_sum ? ways[chosen][sum] : 0;
    }
    return MIN(1, 2 * MIN(at_most, at_least) / all);
}

static double approximate_p(double u, double first_count, double second_count, double ties)
{
    double count = first_count + second_count;
    double pairs = first_count * second_count;
    double variance = pairs / 12 * (count + 1 - ties / (count * (count - 1)));

    return variance > 0 ? two_sided_normal_p((fabs(u - pairs / 2) - 0.5) / sqrt(variance)) : 1;
}

MwMannWhitney mw_mann_whitney(MwValues first, MwValues second)
{
    int count = first.count + second.count;
    g_autofree double *pooled = g_new(double, count);
    g_autofree double *ranks = g_new(double, count);

    memcpy(pooled, first.values, first.count * sizeof(double));
    memcpy(pooled + first.count, second.values, second.count * sizeof(double));

    double ties = mw_rank(pooled, count, ranks);
    double sum = 0;
    for (int i = 0; i < first.count; i++)
        sum += ranks[i];

    double u = sum - first.count * (first.count + 1.0) / 2;
    return (MwMannWhitney){
        .u = u,
        .p = count <= MOST_EXACT ? exact_p(ranks, count, first.count, sum)
                                 : approximate_p(u, first.count, second.count, ties),
        .chance_to_win = 1 - u / ((double)first.count * second.count),
    };
}

double mw_mann_whitney_least_p(int first_count, int second_count)
{
    if (first_count + second_count > MOST_EXACT)
        return approximate_p(0, first_count, second_count, 0);

    double orders = 1;
    for (int i = 1; i <= first_count; i++)
        orders = orders * (second_count + i) / i;
    return MIN(1, 2 / orders);
}

MwFriedman mw_friedman(const double *values, int n_blocks, int n_treatments, double *mean_ranks)
{
    g_autofree double *ranks = g_new(double, n_treatments);
    double blocks = n_blocks;
    double treatments = n_treatments;
    double ties = 0;

    memset(mean_ranks, 0, n_treatments * sizeof(double));
    for (int block = 0; block < n_blocks; block++) {
        ties += mw_rank(values + (gsize)block * n_treatments, n_treatments, ranks);
        for (int i = 0; i < n_treatments; i++)
            mean_ranks[i] += ranks[i];
    }

    double spread = 0;
    for (int i = 0; i < n_treatments; i++) {
        mean_ranks[i] /= blocks;
        spread += pow(mean_ranks[i] - (treatments + 1) / 2, 2);
    }

    double untied = 1 - ties / (blocks * treatments * (treatments * treatments - 1));
    if (untied <= 0)
        return (MwFriedman){.p = 1};

    double chi_squared = 12 * blocks * spread / (treatments * (treatments + 1)) / untied;
    return (MwFriedman){
        .chi_squared = chi_squared,
        .p = gsl_cdf_chisq_Q(chi_squared, treatments - 1),
        .concordance = chi_squared / (blocks * (treatments - 1)),
    };
}

double mw_rank_difference_p(double difference, int n_blocks, int n_treatments)
{
    double error = sqrt(n_treatments * (n_treatments + 1.0) / (6.0 * n_blocks));

    return two_sided_normal_p(fabs(difference) / error);
}

void mw_holm(double *p, int count)
{
    g_autofree size_t *order = g_new(size_t, count);
    double largest = 0;

    gsl_sort_index(order, p, 1, count);
    for (int place = 0; place < count; place++) {
        largest = MAX(largest, p[order[place]] * (count - place));
        p[order[place]] = MIN(1, largest);
    }
}
