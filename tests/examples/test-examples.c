/* The built-in shops, and the random ones. */
#include "solver/algorithms/algorithms.h"
#include "solver/algorithms/baseline.h"
#include "solver/examples/examples.h"
#include "solver/examples/random-shop.h"
#include "solver/examples/taillard.h"
#include "solver/formats/formats.h"
#include "solver/model/faults.h"
#include "solver/search/solver.h"

static MwShop *build(const char *name)
{
    g_autoptr(GError) error = NULL;
    MwShop *shop = mw_example_build(name, &error);

    g_assert_no_error(error);
    return shop;
}

static MwShop *draw(MwShopRecipe recipe)
{
    g_autoptr(GError) error = NULL;
    MwShop *shop = mw_random_shop(&recipe, &error);

    g_assert_no_error(error);
    return shop;
}

static void assert_is_ready(const MwShop *shop)
{
    g_autoptr(GError) error = NULL;

    mw_shop_check(shop, &error);
    g_assert_no_error(error);
    g_assert_nonnull(shop->name);
}

static MwGoal goal_of(const MwShop *shop)
{
    MwGoal goal = mw_goal_of(MW_MAKESPAN);

    if (shop->settings.objective)
        g_assert_true(mw_goal_parse(shop->settings.objective, &goal, NULL));
    g_assert_true(mw_goal_applies(&goal, shop, NULL));
    return goal;
}

static MwResult *search(const MwShop *shop, guint64 iterations)
{
    g_autoptr(GError) error = NULL;
    MwRequest request = mw_request_default(&mw_algorithm_auto);

    request.goal = goal_of(shop);
    request.seconds = 0;
    request.iterations = iterations;
    request.threads = 1;

    MwResult *result = mw_solve(shop, &request, &error);
    g_assert_no_error(error);
    return result;
}

static const MwOption *first_option(const MwShop *shop, int job, int step)
{
    return mw_operation_option(mw_job_step(mw_shop_job(shop, job), step), 0);
}

static void test_every_example_is_ready_to_solve(void)
{
    int count;
    const MwExample *examples = mw_examples(&count);
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);

    for (int i = 0; i < count; i++) {
        g_autoptr(MwShop) shop = build(examples[i].name);
        assert_is_ready(shop);
        goal_of(shop);
        g_assert_true(g_hash_table_add(names, (char *)examples[i].name));
    }
    g_assert_true(g_hash_table_contains(names, "ta80"));
    g_assert_true(g_hash_table_contains(names, "ta120"));
}

static void test_an_unknown_name_is_refused(void)
{
    g_autoptr(GError) error = NULL;

    g_assert_null(mw_example_build("ta81", &error));
    g_assert_error(error, MW_ERROR, MW_ERROR_INPUT);
    g_assert_nonnull(strstr(error->message, "ta81"));
}

/* Park and Miller, "Random number generators: good ones are hard to find", give this check. */
static void test_the_generator_passes_its_published_check(void)
{
    int seed = 1;

    for (int i = 0; i < 10000; i++)
        mw_taillard_draw(&seed, 1, 99);
    g_assert_cmpint(seed, ==, 1043618065);
}

static void test_ta01_begins_as_published(void)
{
    static const int machines[] = {7, 13, 5, 8, 4};
    static const int times[] = {94, 66, 10, 53, 26};
    g_autoptr(MwShop) shop = build("ta01");

    g_assert_cmpint(mw_shop_count_operations(shop), ==, 15 * 15);
    g_assert_false(shop->permutation);
    for (int step = 0; step < 5; step++) {
        g_assert_cmpint(first_option(shop, 0, step)->machine + 1, ==, machines[step]);
        g_assert_cmpint(first_option(shop, 0, step)->time, ==, times[step] * MW_ONE);
    }
}

/* Taillard's bound: a machine's load, between the shortest way to it and the shortest from it. */
static MwTime flow_shop_bound(const MwShop *shop)
{
    MwTime bound = 0;

    for (int machine = 0; machine < mw_shop_n_machines(shop); machine++) {
        MwTime load = 0;
        MwTime least_before = G_MAXINT64;
        MwTime least_after = G_MAXINT64;

        for (int job = 0; job < mw_shop_n_jobs(shop); job++) {
            MwTime before = 0;
            MwTime after = 0;
            for (int step = 0; step < mw_shop_n_machines(shop); step++) {
                MwTime *sum = step < machine ? &before : step > machine ? &after : &load;
                *sum += first_option(shop, job, step)->time;
            }
            least_before = MIN(least_before, before);
            least_after = MIN(least_after, after);
        }
        bound = MAX(bound, least_before + load + least_after);
    }
    return bound;
}

static void test_ta001_has_its_published_bound(void)
{
    g_autoptr(MwShop) shop = build("ta001");

    g_assert_true(shop->permutation);
    g_assert_cmpint(flow_shop_bound(shop), ==, 1232 * MW_ONE);
}

static void test_the_car_parts_take_27(void)
{
    g_autoptr(MwShop) shop = build("car-parts");
    g_autoptr(MwResult) result = search(shop, 1000);

    g_assert_cmpfloat(result->value, ==, 27);
}

static double tardiness_of(const MwResult *result)
{
    return mw_value_to_double(mw_result_schedule(result, 0)->objectives[MW_TARDINESS]);
}

/* A newcomer should see late jobs at first, and then see the search deal with them. */
static void test_search_beats_dispatching(gconstpointer name)
{
    g_autoptr(MwShop) shop = build(name);
    MwGoal goal = goal_of(shop);
    g_autoptr(MwResult) dispatched = mw_baseline(shop, &goal, NULL);
    g_autoptr(MwResult) searched = search(shop, 20000);

    g_assert_cmpfloat(tardiness_of(searched), <, tardiness_of(dispatched));
    g_assert_cmpfloat(searched->value, <, dispatched->value);
}

static void test_random_shops_are_ready_at_any_size(void)
{
    static const int sizes[] = {1, 2, 7, 23};

    for (int kind = 0; kind < MW_N_SHOP_KINDS; kind++) {
        for (int i = 0; i < 16; i++) {
            MwShopRecipe recipe = {kind, sizes[i / 4], sizes[i % 4], i % 3 / 2.0, i % 2, 1, i};
            g_autoptr(MwShop) shop = draw(recipe);

            assert_is_ready(shop);
            goal_of(shop);
            g_assert_cmpint(mw_shop_n_jobs(shop), ==, recipe.jobs);
            g_assert_cmpint(mw_shop_n_machines(shop), ==, recipe.machines);
        }
    }
}

static GBytes *file_of(MwShopKind kind, guint32 seed)
{
    MwShopRecipe recipe = mw_shop_recipe_default(kind);

    recipe.seed = seed;
    g_autoptr(MwShop) shop = draw(recipe);
    g_clear_pointer(&shop->name, g_free);
    return mw_shop_to_bytes(shop);
}

static void test_the_seed_decides_the_shop(void)
{
    for (int kind = 0; kind < MW_N_SHOP_KINDS; kind++) {
        g_autoptr(GBytes) first = file_of(kind, 7);
        g_autoptr(GBytes) again = file_of(kind, 7);
        g_autoptr(GBytes) other = file_of(kind, 8);

        g_assert_true(g_bytes_equal(first, again));
        g_assert_false(g_bytes_equal(first, other));
    }
}

static void test_a_plant_has_every_rule_it_promises(void)
{
    g_autoptr(MwShop) shop = draw(mw_shop_recipe_default(MW_SHOP_KIND_PLANT));

    g_assert_cmphex(mw_shop_rules(shop), ==,
                    MW_RULE_ALTERNATIVES | MW_RULE_TRANSFERS | MW_RULE_CALENDARS | MW_RULE_SETUPS);
}

static double mean_options(double flexibility)
{
    g_autoptr(MwShop) shop = draw((MwShopRecipe){MW_SHOP_KIND_FLEXIBLE, 50, 9, flexibility});
    int options = 0;

    for (int job = 0; job < 50; job++) {
        for (int step = 0; step < 9; step++)
            options += mw_operation_n_options(mw_job_step(mw_shop_job(shop, job), step));
    }
    return options / (50.0 * 9);
}

static void test_flexibility_sets_the_number_of_options(void)
{
    g_assert_cmpfloat(mean_options(0), ==, 1);
    g_assert_cmpfloat_with_epsilon(mean_options(0.5), 5, 0.3);
    g_assert_cmpfloat(mean_options(1), ==, 9);
}

static double share_late(MwShopKind kind, double tightness)
{
    g_autoptr(MwShop) shop = draw((MwShopRecipe){kind, 40, 8, 0.5, TRUE, tightness, 1});
    MwGoal goal = goal_of(shop);
    g_autoptr(MwResult) result = mw_baseline(shop, &goal, NULL);

    return mw_value_to_double(mw_result_schedule(result, 0)->objectives[MW_LATE_JOBS]) / 40;
}

static void test_tightness_sets_how_many_jobs_are_late(void)
{
    for (int kind = 0; kind < MW_N_SHOP_KINDS; kind++) {
        g_assert_cmpfloat(share_late(kind, 0), <=, 0.2);
        g_assert_cmpfloat(share_late(kind, 1), >, 0.5);
    }
}

static void test_a_recipe_out_of_range_is_refused(void)
{
    static const struct {
        MwShopRecipe recipe;
        MwError code;
    } cases[] = {
        {{MW_SHOP_KIND_JOB, 0, 5}, MW_ERROR_USAGE},
        {{MW_SHOP_KIND_FLEXIBLE, 5, 5, 1.5}, MW_ERROR_USAGE},
        {{MW_SHOP_KIND_FLOW, 1001, 1000}, MW_ERROR_LIMIT},
        {{MW_SHOP_KIND_PLANT, G_MAXINT, G_MAXINT}, MW_ERROR_LIMIT},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(mw_random_shop(&cases[i].recipe, &error));
        g_assert_error(error, MW_ERROR, (int)cases[i].code);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/examples/every-one-is-ready-to-solve", test_every_example_is_ready_to_solve);
    g_test_add_func("/examples/an-unknown-name-is-refused", test_an_unknown_name_is_refused);
    g_test_add_func("/examples/the-car-parts-take-27", test_the_car_parts_take_27);
    g_test_add_data_func("/examples/search-beats-dispatching/machine-shop", "machine-shop",
                         test_search_beats_dispatching);
    g_test_add_data_func("/examples/search-beats-dispatching/print-shop", "print-shop",
                         test_search_beats_dispatching);
    g_test_add_data_func("/examples/search-beats-dispatching/bakery", "bakery",
                         test_search_beats_dispatching);
    g_test_add_func("/taillard/the-generator-passes-its-published-check",
                    test_the_generator_passes_its_published_check);
    g_test_add_func("/taillard/ta01-begins-as-published", test_ta01_begins_as_published);
    g_test_add_func("/taillard/ta001-has-its-published-bound", test_ta001_has_its_published_bound);
    g_test_add_func("/random/shops-are-ready-at-any-size", test_random_shops_are_ready_at_any_size);
    g_test_add_func("/random/the-seed-decides-the-shop", test_the_seed_decides_the_shop);
    g_test_add_func("/random/a-plant-has-every-rule-it-promises",
                    test_a_plant_has_every_rule_it_promises);
    g_test_add_func("/random/flexibility-sets-the-number-of-options",
                    test_flexibility_sets_the_number_of_options);
    g_test_add_func("/random/tightness-sets-how-many-jobs-are-late",
                    test_tightness_sets_how_many_jobs_are_late);
    g_test_add_func("/random/a-recipe-out-of-range-is-refused",
                    test_a_recipe_out_of_range_is_refused);
    return g_test_run();
}
