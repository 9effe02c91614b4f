/* Studies of made-up runs, whose outcome is known. */
#include "tests/experiment/suites.h"

#include "solver/experiment/comparison.h"
#include "solver/experiment/experiment.h"
#include "solver/experiment/grid-files.h"
#include "solver/experiment/settings.h"
#include "solver/experiment/study-tables.h"
#include "solver/experiment/tuning.h"

#include <math.h>

static MwRecord *add_run(GPtrArray *runs, const char *shop, const char *algorithm, double value)
{
    MwRecord *record = mw_record_new();

    record->shop = g_intern_string(shop);
    record->key = (MwRunKey){record->shop,
                             g_intern_string(algorithm),
                             g_intern_string(""),
                             {g_intern_string("makespan"), .seconds = 1, .target = NAN},
                             runs->len};
    record->value = value;
    record->seconds = 1;
    g_ptr_array_add(runs, record);
    return record;
}

/* Of the values from `first` upwards. */
static void add_runs(GPtrArray *runs, const char *shop, const char *algorithm, int first, int count)
{
    for (int i = 0; i < count; i++)
        add_run(runs, shop, algorithm, first + i);
}

static MwStudy *assert_outcome(GPtrArray *runs, MwOutcome outcome, const char *words)
{
    MwStudy *study = mw_study_new(runs, NAN);

    g_test_message("%s", study->comparison->verdict);
    g_assert_cmpint(study->comparison->outcome, ==, outcome);
    g_assert_nonnull(strstr(study->comparison->verdict, words));
    return study;
}

static void test_verdict_on_one_shop(void)
{
    g_autoptr(GPtrArray) runs = mw_record_list_new();

    add_runs(runs, "s", "worse", 200, 3);
    mw_study_unref(assert_outcome(runs, MW_OUTCOME_ALONE, "Only “worse”"));

    /* Three and three cannot give less than p = 2 / 20, but four and four can: 2 / 70. */
    add_runs(runs, "s", "better", 100, 3);
    mw_study_unref(assert_outcome(runs, MW_OUTCOME_TOO_FEW, "at least 4 runs"));
    add_run(runs, "s", "worse", 203);
    add_run(runs, "s", "better", 103);
    mw_study_unref(assert_outcome(runs, MW_OUTCOME_WINNER, "“better” is better than “worse”"));

    add_run(runs, "s", "worse", 99);
    mw_study_unref(assert_outcome(runs, MW_OUTCOME_UNCLEAR, "chance"));
}

static void test_a_stray_run_does_not_turn_the_verdict(void)
{
    g_autoptr(GPtrArray) runs = mw_record_list_new();

    add_runs(runs, "s", "steady", 200, 9);
    add_runs(runs, "s", "usually", 100, 8);
    add_run(runs, "s", "usually", 5000);
    mw_study_unref(assert_outcome(runs, MW_OUTCOME_WINNER, "“usually” is better than “steady”"));
}

static void test_verdict_may_depend_on_the_shop(void)
{
    g_autoptr(GPtrArray) runs = mw_record_list_new();
    const char *const shops[] = {"s1", "s2", "s3"};

    for (int i = 0; i < 3; i++) {
        add_runs(runs, shops[i], "a", i < 2 ? 100 : 300, 8);
        add_runs(runs, shops[i], "b", 200, 8);
    }
    mw_study_unref(assert_outcome(runs, MW_OUTCOME_MIXED, "“b” is better on 1 of the 3"));
}

static void test_many_shops_are_compared_by_ranks(void)
{
    g_autoptr(GPtrArray) runs = mw_record_list_new();

    for (int i = 1; i <= 12; i++) {
        g_autofree char *shop = g_strdup_printf("s%d", i);
        add_run(runs, shop, "c", 10 * i);
        add_run(runs, shop, "a", 10 * i + 1);
        add_run(runs, shop, "b", 10 * i + 2);
    }
    add_run(runs, "unfinished", "b", 1);

    /* With the same ranks on all 12 shops, chi squared is 12 x 2, and W is 1. */
    g_autoptr(MwStudy) study = assert_outcome(runs, MW_OUTCOME_WINNER, "“c” is better than each");
    g_assert_true(study->comparison->is_by_ranks);
    g_assert_cmpfloat_with_epsilon(study->comparison->friedman.chi_squared, 24, 1e-9);
    g_assert_cmpuint(study->comparison->tests->len, ==, 3);
    g_assert_cmpstr(study->shops[9].label, ==, "s10");
}

static void test_gap_and_time_to_target(void)
{
    g_autoptr(GPtrArray) runs = mw_record_list_new();
    const MwImprovement steps[] = {{0.1, 130}, {0.4, 110}, {0.6, 100}};
    MwRecord *quick = add_run(runs, "s", "a", 100);

    quick->improvements = g_memdup2(steps, sizeof steps);
    quick->n_improvements = 3;
    add_run(runs, "s", "a", 110);
    add_run(runs, "s", "a", 150);

    /* The median, 110, is reached after 0.4 s, after 1 s, and never. */
    g_autoptr(MwStudy) study = mw_study_new(runs, NAN);
    g_assert_cmpfloat_with_epsilon(study->groups[0].gap, 20, 1e-9);
    g_assert_cmpint(study->groups[0].n_reached, ==, 2);
    g_assert_cmpfloat(study->groups[0].times.values[0], ==, 0.4);
    g_assert_cmpfloat(study->groups[0].time_to_target, ==, 1);
}

static void test_other_limits_and_versions_stay_apart(void)
{
    g_autoptr(GPtrArray) runs = mw_record_list_new();

    add_run(runs, "s", "a", 1)->key.fingerprint = g_intern_string("before");
    add_run(runs, "s", "a", 2)->key.conditions.seconds = 5;
    add_runs(runs, "s", "a", 3, 2);

    g_autoptr(GPtrArray) studies = mw_studies_of(runs, NAN);
    g_assert_cmpuint(studies->len, ==, 3);
    g_assert_cmpfloat(((MwStudy *)studies->pdata[0])->groups[0].summary.mean, ==, 3.5);
    g_assert_cmpint(((MwStudy *)studies->pdata[2])->age, ==, 1);
}

static void test_tuning_finds_the_best_of_each_factor(void)
{
    g_autoptr(MwDesign) design = mw_design_new();
    g_autoptr(GPtrArray) runs = mw_record_list_new();

    design->kind = MW_DESIGN_TAGUCHI;
    mw_design_add(design->algorithms, (const char *[]){"tabu", NULL});
    mw_design_add(design->varied, (const char *[]){"tenure=5,10,20", "patience=100,200,300",
                                                   "cycle_gap=10,20,30", NULL});

    g_autoptr(GArray) variants = mw_design_variants(design, NULL);
    g_assert_cmpuint(variants->len, ==, 9);
    for (guint i = 0; i < variants->len; i++) {
        const MwRequest *variant = &g_array_index(variants, MwRequest, i);
        const char *settings = mw_settings_of(variant);
        double value = 100 - 10 * !!strstr(settings, "tenure=20") -
                       20 * !!strstr(settings, "patience=100") -
                       5 * !!strstr(settings, "cycle_gap=20");
        MwRecord *run = add_run(runs, "s", "tabu", value);
        run->key.settings = settings;
        run->key.conditions.factors = mw_design_factors(design);
    }

    g_autoptr(GPtrArray) studies = mw_studies_of(runs, NAN);
    const MwTuning *tuning = ((MwStudy *)studies->pdata[0])->tuning;
    g_assert_nonnull(strstr(tuning->verdict, "“tabu cycle_gap=20 patience=100 tenure=20”"));

    /* The first three rows have the first tenure, and give 80, 95 and 100. */
    g_assert_cmpfloat_with_epsilon(tuning->factors[0].ratios[0],
                                   -10 * log10((80 * 80 + 95 * 95 + 100 * 100) / 3.0), 1e-9);
}

static void test_names_stay_text_in_files(void)
{
    g_autoptr(GPtrArray) runs = mw_record_list_new();

    add_runs(runs, "=1+1, R&D_50%", "a", 1, 2);

    g_autoptr(MwStudy) study = mw_study_new(runs, NAN);
    g_autoptr(GPtrArray) grids = mw_study_tables(study);
    g_autoptr(GBytes) csv = mw_grids_to_bytes(grids, MW_GRID_CSV, NULL);
    g_autoptr(GBytes) latex = mw_grids_to_bytes(grids, MW_GRID_LATEX, NULL);
    g_assert_nonnull(g_strstr_len(g_bytes_get_data(csv, NULL), (gssize)g_bytes_get_size(csv),
                                  "\n\"'=1+1, R&D_50%\",a,2,1,1.5,1.5,"));
    g_assert_nonnull(g_strstr_len(g_bytes_get_data(latex, NULL), (gssize)g_bytes_get_size(latex),
                                  "=1+1, R\\&D\\_50\\% & a & $2$ & $1$ & $1.50$"));
}

void add_study_tests(void)
{
    g_test_add_func("/study/verdict-on-one-shop", test_verdict_on_one_shop);
    g_test_add_func("/study/a-stray-run-does-not-turn-the-verdict",
                    test_a_stray_run_does_not_turn_the_verdict);
    g_test_add_func("/study/verdict-may-depend-on-the-shop", test_verdict_may_depend_on_the_shop);
    g_test_add_func("/study/many-shops-are-compared-by-ranks",
                    test_many_shops_are_compared_by_ranks);
    g_test_add_func("/study/gap-and-time-to-target", test_gap_and_time_to_target);
    g_test_add_func("/study/other-limits-and-versions-stay-apart",
                    test_other_limits_and_versions_stay_apart);
    g_test_add_func("/study/tuning-finds-the-best-of-each-factor",
                    test_tuning_finds_the_best_of_each_factor);
    g_test_add_func("/study/names-stay-text-in-files", test_names_stay_text_in_files);
}
