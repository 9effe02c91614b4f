#include "solver/experiment/study-tables.h"

#include "solver/experiment/comparison.h"
#include "solver/experiment/tuning.h"

#include <glib/gi18n.h>
#include <math.h>

const char *const mw_study_table_names[] = {"summary", "effects", "confirmation",
                                            "ranks",   "tests",   NULL};

static void put_variant(MwGrid *grid, const MwStudy *study, int variant)
{
    mw_grid_put_text(grid, _("Algorithm"), "algorithm", study->variants[variant].label);
}

static void put_front_measures(MwGrid *grid, const MwFrontMeasures *measures)
{
    mw_grid_put_number(grid, _("Hypervolume"), "hypervolume", 3, measures->hypervolume);
    mw_grid_put_number(grid, _("Diversity"), "diversity", 1, measures->diversity);
    mw_grid_put_number(grid, _("Spacing"), "spacing", 2, measures->spacing);
    mw_grid_put_number(grid, _("Quality"), "quality", 3, measures->quality);
}

static void put_group(MwGrid *grid, const MwStudy *study, const MwGroup *group)
{
    const MwStudyShop *shop = &study->shops[group->shop];
    const MwSummary *summary = &group->summary;

    mw_grid_put_text(grid, _("Shop"), "shop", shop->label);
    put_variant(grid, study, group->variant);
    mw_grid_put_number(grid, _("Runs"), "runs", 0, summary->count);
    mw_grid_put_number(grid, _("Best"), "best", MW_GRID_AS_NEEDED, summary->best);
    mw_grid_put_number(grid, _("Mean"), "mean", 2, summary->mean);
    mw_grid_put_number(grid, _("Median"), "median", MW_GRID_AS_NEEDED, summary->median);
    mw_grid_put_number(grid, _("Deviation"), "deviation", 2, summary->deviation);
    if (study->conditions.is_trade_off) {
        put_front_measures(grid, &group->measures);
        return;
    }
    /* xgettext:no-c-format */
    mw_grid_put_number(grid, _("Gap %"), "gap_percent", 2, group->gap);
    mw_grid_put_number(grid, _("Target"), "target", MW_GRID_AS_NEEDED, shop->target);
    mw_grid_put_number(grid, _("Reached"), "reached", 0, group->n_reached);
    mw_grid_put_number(grid, _("After s"), "seconds_to_target", 3, group->time_to_target);
    if (study->tuning)
        mw_grid_put_number(grid, _("S/N dB"), "signal_to_noise", 3,
                           study->tuning->ratios[group->variant]);
}

static MwGrid *summary_of(const MwStudy *study, const char *title)
{
    MwGrid *grid = mw_grid_new(title);

    for (int i = 0; i < study->n_groups; i++)
        put_group(grid, study, &study->groups[i]);
    grid->note = g_strdup(
        study->conditions.is_trade_off
            ? _("A run’s value is the per cent of the box around all fronts that its own front "
                "leaves uncovered. The measures of the fronts are means.")
            : _("The gap is that of the mean to the best run on the shop. The last columns say how "
                "many runs reached the target, and the median time that took."));
    return grid;
}

static MwGrid *ranks_of(const MwStudy *study)
{
    const MwComparison *comparison = study->comparison;
    const MwFriedman *friedman = &comparison->friedman;
    MwGrid *grid = mw_grid_new(_("Ranks"));
    g_autofree char *p = mw_describe_p(friedman->p);

    for (int place = 0; place < study->n_variants; place++) {
        int variant = comparison->ranking[place];
        put_variant(grid, study, variant);
        mw_grid_put_number(grid, _("Mean rank"), "mean_rank", 2, comparison->mean_ranks[variant]);
    }
    grid->note = g_strdup_printf(
        ngettext("Friedman’s test over %d shop: χ² %.3f, p %s, Kendall’s W %.2f. Rank 1 is best.",
                 "Friedman’s test over %d shops: χ² %.3f, p %s, Kendall’s W %.2f. Rank 1 is best.",
                 comparison->n_shops),
        comparison->n_shops, friedman->chi_squared, p, friedman->concordance);
    return grid;
}

static MwGrid *tests_of(const MwStudy *study)
{
    const MwComparison *comparison = study->comparison;
    MwGrid *grid = mw_grid_new(_("Tests"));

    for (guint i = 0; i < comparison->tests->len; i++) {
        const MwPairTest *test = &g_array_index(comparison->tests, MwPairTest, i);
        if (!comparison->is_by_ranks)
            mw_grid_put_text(grid, _("Shop"), "shop", study->shops[test->shop].label);
        put_variant(grid, study, test->first);
        mw_grid_put_text(grid, _("Against"), "against", study->variants[test->second].label);
        if (comparison->is_by_ranks)
            mw_grid_put_number(grid, _("Ranks ahead"), "ranks_ahead", 2, test->statistic);
        else
            mw_grid_put_number(grid, "U", "u", 1, test->statistic);
        mw_grid_put_number(grid, "p", "p", MW_GRID_P_VALUE, test->p);
        mw_grid_put_number(grid, _("Holm’s p"), "holm_p", MW_GRID_P_VALUE, test->corrected_p);
        mw_grid_put_number(grid, _("Effect"), "effect", 2, test->effect);
    }
    grid->note = g_strdup(
        comparison->is_by_ranks
            ? _("Tests of the mean ranks, with Holm’s correction. The effect is the share of the "
                "shops on which the first has the better mean.")
            : _("Mann-Whitney tests, with Holm’s correction. The effect is Vargha and Delaney’s A: "
                "the chance that a run of the first beats one of the second."));
    return grid;
}

static MwGrid *effects_of(const MwTuning *tuning)
{
    MwGrid *grid = mw_grid_new(_("Main effects"));

    for (int i = 0; i < tuning->n_factors; i++) {
        const MwFactor *factor = &tuning->factors[i];
        for (int level = 0; level < factor->n_levels; level++) {
            mw_grid_put_text(grid, _("Parameter"), "parameter", factor->name);
            mw_grid_put_text(grid, _("Value"), "value", factor->levels[level]);
            mw_grid_put_number(grid, _("S/N dB"), "signal_to_noise", 3, factor->ratios[level]);
            mw_grid_put_number(grid, _("Below the best"), "below_best", 3,
                               factor->ratios[factor->best] - factor->ratios[level]);
        }
    }
    grid->note = g_strdup_printf(_("Signal-to-noise ratios over the array L%d. Higher is better."),
                                 mw_array_rows(tuning->n_factors));
    return grid;
}

MwGrid *mw_study_table(const MwStudy *study, MwStudyTable table)
{
    const MwTuning *tuning = study->tuning;

    /* What a tuning puts to the test is its outcome, and not its trials. */
    const MwStudy *tested = tuning ? tuning->confirmation : study;

    switch (table) {
    case MW_STUDY_RANKS:
        return tested && tested->comparison->has_friedman ? ranks_of(tested) : NULL;
    case MW_STUDY_TESTS:
        return tested && tested->comparison->tests->len > 0 ? tests_of(tested) : NULL;
    case MW_STUDY_EFFECTS:
        return tuning ? effects_of(tuning) : NULL;
    case MW_STUDY_CONFIRMATION:
        return tuning && tested ? summary_of(tested, _("Confirmation")) : NULL;
    default:
        return summary_of(study, tuning ? _("Trials") : _("Summary"));
    }
}

GPtrArray *mw_study_tables(const MwStudy *study)
{
    GPtrArray *grids = mw_grid_list_new();

    for (MwStudyTable table = 0; table < MW_N_STUDY_TABLES; table++) {
        MwGrid *grid = mw_study_table(study, table);
        if (grid)
            g_ptr_array_add(grids, grid);
    }
    return grids;
}
