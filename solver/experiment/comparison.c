#include "solver/experiment/comparison.h"

#include <glib/gi18n.h>
#include <math.h>

#define LEAST_SHOWN_P 0.001

/* The study's shops on which every variant has runs, with each variant's mean on each. */
typedef struct {
    const MwStudy *study;
    GArray *shops;
    GArray *means;
    int fewest_runs;
    gboolean has_differences;
} Blocks;

static void blocks_clear(Blocks *blocks)
{
    g_array_unref(blocks->shops);
    g_array_unref(blocks->means);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Blocks, blocks_clear)

static Blocks find_blocks(const MwStudy *study)
{
    Blocks blocks = {study, g_array_new(FALSE, FALSE, sizeof(int)),
                     g_array_new(FALSE, FALSE, sizeof(double)), G_MAXINT};

    for (int index = 0; index < study->n_shops; index++) {
        const MwStudyShop *shop = &study->shops[index];
        if (shop->n_groups < study->n_variants)
            continue;

        g_array_append_val(blocks.shops, index);
        for (int i = 0; i < shop->n_groups; i++) {
            const MwSummary *summary = &shop->groups[i].summary;

            /* Equal means must tie, whatever rounding their sums went through. */
            double mean = g_ascii_strtod(mw_double_text(summary->mean).text, NULL);
            g_array_append_val(blocks.means, mean);
            blocks.fewest_runs = MIN(blocks.fewest_runs, summary->count);
            blocks.has_differences |= summary->worst > shop->best;
        }
    }
    return blocks;
}

/* On a single shop the runs' own ranks decide, as they do in its tests: one stray run can turn the
 * means around. A shop's values lie together, group after group. */
static void replace_means_by_ranks(const Blocks *blocks)
{
    const MwStudyShop *shop = &blocks->study->shops[g_array_index(blocks->shops, int, 0)];
    const double *all = shop->groups[0].values.values;
    MwValues last = shop->groups[shop->n_groups - 1].values;
    int count = (int)(last.values - all) + last.count;
    g_autofree double *ranks = g_new(double, count);

    mw_rank(all, count, ranks);
    for (int i = 0; i < shop->n_groups; i++) {
        MwValues own = shop->groups[i].values;
        double sum = 0;
        for (int run = 0; run < own.count; run++)
            sum += ranks[own.values - all + run];
        g_array_index(blocks->means, double, i) = sum / own.count;
    }
}

static int compare_ranks(gconstpointer a, gconstpointer b, gpointer data)
{
    const double *ranks = data;
    double first = ranks[*(const int *)a];
    double second = ranks[*(const int *)b];

    return (first > second) - (first < second);
}

static void rank_variants(MwComparison *self, const Blocks *blocks)
{
    int count = blocks->study->n_variants;

    self->ranking = g_new(int, count);
    self->mean_ranks = g_new(double, count);
    for (int i = 0; i < count; i++) {
        self->ranking[i] = i;
        self->mean_ranks[i] = NAN;
    }
    if (self->n_shops == 0 || count < 2)
        return;
    if (self->n_shops == 1)
        replace_means_by_ranks(blocks);
    self->friedman =
        mw_friedman((const double *)blocks->means->data, self->n_shops, count, self->mean_ranks);
    g_qsort_with_data(self->ranking, count, sizeof(int), compare_ranks, self->mean_ranks);
}

/* How many variants, from the leader down, are tested against all that come after them. */
static int count_challengers(int n_variants)
{
    return n_variants <= MW_MOST_VARIANTS_FOR_ALL_PAIRS ? n_variants - 1 : 1;
}

/* With fewer runs of each variant on each shop, not even samples that lie wholly apart would stay
 * significant after the correction. */
static int count_runs_needed(int n_shops, int n_variants)
{
    double n_tests = 0;
    int runs = 1;

    for (int place = 0; place < count_challengers(n_variants); place++)
        n_tests += (double)MAX(n_shops, 1) * (n_variants - 1 - place);
    while (mw_mann_whitney_least_p(runs, runs) * n_tests >= MW_SIGNIFICANCE)
        runs++;
    return runs;
}

static void test_ranks(MwComparison *self, const Blocks *blocks, int first, int second)
{
    int n_variants = blocks->study->n_variants;
    double difference = self->mean_ranks[second] - self->mean_ranks[first];
    double wins = 0;

    for (int shop = 0; shop < self->n_shops; shop++) {
        const double *means = &g_array_index(blocks->means, double, (gsize)shop *n_variants);
        wins += (means[first] < means[second]) + 0.5 * (means[first] == means[second]);
    }

    MwPairTest test = {MW_NONE,
                       first,
                       second,
                       difference,
                       mw_rank_difference_p(difference, self->n_shops, n_variants),
                       .effect = wins / self->n_shops};
    g_array_append_val(self->tests, test);
}

static void test_on_shop(MwComparison *self, const MwStudy *study, int shop, int first, int second)
{
    const MwGroup *groups = study->shops[shop].groups;
    MwMannWhitney found = mw_mann_whitney(groups[first].values, groups[second].values);
    MwPairTest test = {shop, first, second, found.u, found.p, .effect = found.chance_to_win};

    g_array_append_val(self->tests, test);
}

static void test_pairs(MwComparison *self, const Blocks *blocks)
{
    const MwStudy *study = blocks->study;

    for (int block = 0; block < (self->is_by_ranks ? 1 : self->n_shops); block++) {
        for (int place = 0; place < count_challengers(study->n_variants); place++) {
            for (int later = place + 1; later < study->n_variants; later++) {
                if (self->is_by_ranks)
                    test_ranks(self, blocks, self->ranking[place], self->ranking[later]);
                else
                    test_on_shop(self, study, g_array_index(blocks->shops, int, block),
                                 self->ranking[place], self->ranking[later]);
            }
        }
    }

    MwPairTest *tests = (MwPairTest *)self->tests->data;
    g_autofree double *p = g_new(double, self->tests->len);
    for (guint i = 0; i < self->tests->len; i++)
        p[i] = tests[i].p;
    mw_holm(p, (int)self->tests->len);
    for (guint i = 0; i < self->tests->len; i++)
        tests[i].corrected_p = p[i];
}

/* How the leader fared against one rival. */
typedef struct {
    int n_wins;
    int n_losses;
    double largest_p; /* of the wins */
    double effect;    /* of the last of them */
} Score;

static Score *score_rivals(const MwComparison *self, int n_variants)
{
    Score *scores = g_new0(Score, n_variants);

    if (self->is_by_ranks && self->friedman.p >= MW_SIGNIFICANCE)
        return scores;
    for (guint i = 0; i < self->tests->len; i++) {
        const MwPairTest *test = &g_array_index(self->tests, MwPairTest, i);
        Score *score = &scores[test->second];
        if (test->first != self->ranking[0] || test->corrected_p >= MW_SIGNIFICANCE)
            continue;
        if (!self->is_by_ranks && test->effect < 0.5) {
            score->n_losses++;
            continue;
        }
        score->n_wins++;
        score->largest_p = MAX(score->largest_p, test->corrected_p);
        score->effect = test->effect;
    }
    return scores;
}

char *mw_describe_p(double p)
{
    return g_strdup_printf(p < LEAST_SHOWN_P ? "< %.3f" : "%.3f", MAX(p, LEAST_SHOWN_P));
}

static char *describe_win(const MwComparison *self, const MwStudy *study, const Score *scores)
{
    const char *leader = study->variants[self->ranking[0]].label;
    const char *rival = study->variants[self->ranking[1]].label;
    const Score *score = &scores[self->ranking[1]];
    int fewest_wins = self->n_shops;
    double largest_p = 0;

    for (int place = 1; place < study->n_variants; place++) {
        fewest_wins = MIN(fewest_wins, scores[self->ranking[place]].n_wins);
        largest_p = MAX(largest_p, scores[self->ranking[place]].largest_p);
    }

    g_autofree char *figure = mw_describe_p(largest_p);
    g_autofree char *p = g_strconcat(largest_p < LEAST_SHOWN_P ? "p " : "p = ", figure, NULL);
    gboolean is_pair = study->n_variants == 2;
    gboolean is_partial = !self->is_by_ranks && fewest_wins < self->n_shops;
    if (is_pair && self->n_shops == 1)
        return g_strdup_printf(_("“%s” is better than “%s”: one of its runs beats one of the "
                                 "other’s %.0f times in 100 (%s)."),
                               leader, rival, 100 * score->effect, p);
    if (is_pair && is_partial)
        return g_strdup_printf(
            _("“%s” is better than “%s” on %d of the %d shops (%s), and clearly worse on none."),
            leader, rival, fewest_wins, self->n_shops, p);
    if (is_pair)
        return g_strdup_printf(_("“%s” is better than “%s” across these shops (%s)."), leader,
                               rival, p);
    if (is_partial)
        return g_strdup_printf(_("“%s” is better than each of the others on at least %d of the %d "
                                 "shops (%s), and clearly worse on none."),
                               leader, fewest_wins, self->n_shops, p);
    return g_strdup_printf(_("“%s” is better than each of the others (%s)."), leader, p);
}

static void conclude(MwComparison *self, MwOutcome outcome, char *verdict)
{
    self->outcome = outcome;
    self->verdict = verdict;
}

static void conclude_too_few(MwComparison *self)
{
    conclude(self, MW_OUTCOME_TOO_FEW,
             g_strdup_printf(ngettext("The runs are too few to tell which is better: it takes at "
                                      "least %d run of each on every shop.",
                                      "The runs are too few to tell which is better: it takes at "
                                      "least %d runs of each on every shop.",
                                      self->runs_needed),
                             self->runs_needed));
}

static void conclude_without_difference(MwComparison *self, const Blocks *blocks)
{
    const MwStudy *study = blocks->study;

    if (!self->is_by_ranks && blocks->fewest_runs < self->runs_needed)
        conclude_too_few(self);
    else if (!blocks->has_differences)
        conclude(self, MW_OUTCOME_SAME,
                 g_strdup(_("There is no difference: all runs on a shop gave the same result.")));
    else if (self->mean_ranks[self->ranking[0]] == self->mean_ranks[self->ranking[1]])
        conclude(self, MW_OUTCOME_UNCLEAR,
                 g_strdup(_("There is no clear difference: the leaders are level.")));
    else
        conclude(self, MW_OUTCOME_UNCLEAR,
                 g_strdup_printf(_("There is no clear difference: “%s” is ahead, but by no more "
                                   "than chance would explain."),
                                 study->variants[self->ranking[0]].label));
}

static void judge(MwComparison *self, const Blocks *blocks)
{
    const MwStudy *study = blocks->study;
    g_autofree Score *scores = score_rivals(self, study->n_variants);
    const char *leader = study->variants[self->ranking[0]].label;
    const char *nearest = NULL;
    int n_beaten = 0;

    for (int place = 1; place < study->n_variants; place++) {
        const Score *score = &scores[self->ranking[place]];
        const char *rival = study->variants[self->ranking[place]].label;
        if (score->n_losses > 0) {
            conclude(self, MW_OUTCOME_MIXED,
                     g_strdup_printf(_("It depends on the shop: “%s” ranks first, but “%s” is "
                                       "better on %d of the %d."),
                                     leader, rival, score->n_losses, self->n_shops));
            return;
        }
        n_beaten += score->n_wins > 0;
        if (score->n_wins == 0 && !nearest)
            nearest = rival;
    }
    if (n_beaten == 0)
        conclude_without_difference(self, blocks);
    else if (!nearest)
        conclude(self, MW_OUTCOME_WINNER, describe_win(self, study, scores));
    else
        conclude(self, MW_OUTCOME_AHEAD,
                 g_strdup_printf(_("“%s” is better than %d of the %d others, but its lead over "
                                   "“%s” may be chance."),
                                 leader, n_beaten, study->n_variants - 1, nearest));
}

MwComparison *mw_comparison_new(const MwStudy *study)
{
    MwComparison *self = g_new0(MwComparison, 1);
    g_auto(Blocks) blocks = find_blocks(study);

    self->n_shops = (int)blocks.shops->len;
    self->tests = g_array_new(FALSE, FALSE, sizeof(MwPairTest));
    self->runs_needed = count_runs_needed(self->n_shops, study->n_variants);
    rank_variants(self, &blocks);
    if (study->n_variants < 2) {
        conclude(self, MW_OUTCOME_ALONE,
                 g_strdup_printf(_("Only “%s” has run, so there is nothing to compare it with."),
                                 study->variants[0].label));
    } else if (self->n_shops == 0) {
        conclude_too_few(self);
    } else {
        gboolean is_several = study->n_variants > 2;
        self->is_by_ranks = self->n_shops >= MW_MANY_SHOPS &&
                            (is_several || blocks.fewest_runs < self->runs_needed);
        self->has_friedman = self->is_by_ranks || (is_several && self->n_shops > 1);
        test_pairs(self, &blocks);
        judge(self, &blocks);
    }
    return self;
}

void mw_comparison_free(MwComparison *self)
{
    g_array_unref(self->tests);
    g_free(self->ranking);
    g_free(self->mean_ranks);
    g_free(self->verdict);
    g_free(self);
}
