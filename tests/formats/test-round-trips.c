/* Whatever is written reads back as the same shop, unless the format has said what it drops. */
#include "solver/examples/random-shop.h"
#include "tests/formats/tests.h"

static const char *const awkward_names[] = {
    "=1+1",  "<b>",        "'=x",        "'plain",    "-",     "@home", "00417",   "1.50",
    "Total", "Job",        "a,b",        "a;b",       "a|b",   "a\\|b", "a/b",     "a",
    "b",     "\"quoted\"", "two\nlines", "tab\there", "Fräse", "车床",  "_x0041_", "# 1",
    "n/a",   "2027-03-01", "M 1, M 2",   "=\"7\"",    "&amp;", "\x01",
};

static const char *name_at(int offset, int index)
{
    return awkward_names[(offset + index) % G_N_ELEMENTS(awkward_names)];
}

static MwDecimal some_number(GRand *random)
{
    const MwDecimal scales[] = {1, MW_ONE, 10 * MW_ONE, MW_ONE * MW_ONE};
    return g_rand_int_range(random, 0, 5000) * scales[g_rand_int_range(random, 0, 4)];
}

static void add_step(GRand *random, MwJob *job, int n_machines, int offset)
{
    MwOperation *operation = mw_job_add_operation(job);
    if (g_rand_boolean(random))
        operation->name = g_strdup(name_at(offset, g_rand_int_range(random, 0, 30)));
    if (g_rand_boolean(random))
        operation->family = g_strdup(name_at(offset, g_rand_int_range(random, 0, 30)));
    for (int machine = g_rand_int_range(random, 0, n_machines); machine < n_machines; machine += 3)
        mw_operation_add_option(operation, machine, some_number(random))->time_per_piece =
            g_rand_boolean(random) ? some_number(random) : 0;
}

/* With everything that a table holds. */
static MwShop *table_shop(guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    MwShop *shop = mw_shop_new();
    int offset = (int)seed * 7;
    int n_machines = g_rand_int_range(random, 1, 9);
    shop->time_unit = g_rand_int_range(random, MW_UNIT_NONE, MW_UNIT_DAYS + 1);
    if (shop->time_unit != MW_UNIT_NONE && g_rand_boolean(random))
        shop->start = 1800000000 + g_rand_int_range(random, 0, 48) * 3600;
    for (int i = 0; i < n_machines; i++) {
        mw_shop_add_cell(shop, name_at(offset, i + 11));
        mw_shop_add_machine(shop, name_at(offset, i))->cell =
            g_rand_int_range(random, MW_NONE, i + 1);
    }
    for (int j = g_rand_int_range(random, 0, 6); j >= 0; j--) {
        MwJob *job = mw_shop_add_job(shop, name_at(offset, 5 * j + (int)seed));
        job->quantity = g_rand_int_range(random, 1, 3) * MW_ONE;
        job->release = j == 0 ? 0 : some_number(random) % (1000 * MW_ONE);
        job->due = g_rand_boolean(random) ? some_number(random) % (50000 * MW_ONE) : MW_NO_TIME;
        job->tardiness_weight = some_number(random);
        job->earliness_weight = g_rand_boolean(random) ? MW_ONE : some_number(random);
        job->trips = g_rand_int_range(random, 1, 3);
        for (int step = g_rand_int_range(random, 0, 3); step >= 0; step--)
            add_step(random, job, n_machines, offset);
    }
    return shop;
}

static void assert_round_trip(const MwShop *shop, MwFormat format)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = mw_shop_to_format(shop, format, &error);
    g_assert_no_error(error);
    g_autofree char *name = g_strconcat("shop.", mw_format_info(format)->extensions[0], NULL);
    g_autoptr(MwShop) again = mw_shop_read_bytes(bytes, name, NULL, &error);
    g_assert_no_error(error);
    g_autofree char *before = mw_sketch_shop(shop);
    g_autofree char *after = mw_sketch_shop(again);
    g_assert_cmpstr(after, ==, before);
    g_assert_cmpint(again->permutation, ==, shop->permutation);
}

static void test_tables(void)
{
    for (guint32 seed = 0; seed < 120; seed++) {
        g_autoptr(MwShop) shop = table_shop(seed);
        assert_round_trip(shop, MW_FORMAT_MILLWRIGHT);
        assert_round_trip(shop, MW_FORMAT_CSV);
        assert_round_trip(shop, MW_FORMAT_TSV);
        if (seed < 30)
            assert_round_trip(shop, MW_FORMAT_XLSX);
    }
}

static MwShop *random_shop(MwShopKind kind, int seed)
{
    MwShopRecipe recipe = mw_shop_recipe_default(kind);
    recipe.jobs = 1 + seed % 6;
    recipe.machines = 1 + seed / 6;
    recipe.seed = seed;
    return mw_random_shop(&recipe, NULL);
}

static void test_benchmark_layouts(void)
{
    for (int seed = 0; seed < 36; seed++) {
        g_autoptr(MwShop) job_shop = random_shop(MW_SHOP_KIND_JOB, seed);
        g_autoptr(MwShop) flow_shop = random_shop(MW_SHOP_KIND_FLOW, seed);
        g_autoptr(MwShop) flexible = random_shop(MW_SHOP_KIND_FLEXIBLE, seed);
        assert_round_trip(job_shop, MW_FORMAT_OR_LIBRARY);
        assert_round_trip(job_shop, MW_FORMAT_TAILLARD);
        assert_round_trip(flow_shop, MW_FORMAT_FLOW_SHOP);
        assert_round_trip(flexible, MW_FORMAT_FLEXIBLE);
    }
}

static void test_saving_twice_gives_the_same_bytes(void)
{
    for (int seed = 18; seed < 36; seed++) {
        g_autoptr(MwShop) shop = random_shop(MW_SHOP_KIND_PLANT, seed);
        g_autoptr(GBytes) first = mw_shop_to_bytes(shop);
        g_autoptr(MwShop) again = mw_shop_read_bytes(first, "plant", NULL, NULL);
        g_autoptr(GBytes) second = mw_shop_to_bytes(again);
        g_assert_true(g_bytes_equal(first, second));
    }
}

static void test_losses_are_named(void)
{
    g_autoptr(GBytes) bytes = mw_test_file("versions", "shop-1.millwright");
    g_autoptr(MwShop) shop = mw_shop_read_bytes(bytes, "shop", NULL, NULL);
    g_auto(GStrv) none = mw_format_losses(MW_FORMAT_MILLWRIGHT, shop);
    g_auto(GStrv) of_table = mw_format_losses(MW_FORMAT_CSV, shop);
    g_auto(GStrv) of_numbers = mw_format_losses(MW_FORMAT_OR_LIBRARY, shop);
    g_assert_null(none[0]);
    g_assert_true(g_strv_contains((const char *const *)of_table, "setup times"));
    g_assert_false(g_strv_contains((const char *const *)of_table, "due dates"));
    g_assert_true(g_strv_contains((const char *const *)of_numbers, "due dates"));

    mw_shop_add_machine(shop, "SAW");
    g_autoptr(GError) error = NULL;
    g_assert_null(mw_shop_to_format(shop, MW_FORMAT_CSV, &error));
    mw_assert_contains(error->message, "“Saw” from “SAW”");
}

void mw_add_round_trip_tests(void)
{
    g_test_add_func("/round-trips/tables", test_tables);
    g_test_add_func("/round-trips/benchmark-layouts", test_benchmark_layouts);
    g_test_add_func("/round-trips/saving-twice-gives-the-same-bytes",
                    test_saving_twice_gives_the_same_bytes);
    g_test_add_func("/round-trips/losses-are-named", test_losses_are_named);
}
