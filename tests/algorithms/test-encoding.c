/* Strings, their evaluation, and small changes to them. */
#include "solver/examples/random-shop.h"
#include "solver/search/parts/change.h"
#include "tests/algorithms/workbench.h"

/* Azizi et al., section III.A: the 5th, 9th and 11th genes are steps 2, 3 and 4 of job 1. */
static void test_the_kth_gene_of_a_job_is_its_kth_step(void)
{
    g_autoptr(Workbench) bench = workbench_new(make_uniform_shop(4, 4), FALSE);
    MwChromosome *string = chromosome_of(bench, "4 2 4 1 1 3 2 4 1 4 1 3 3 2 2 3");
    const int *sequence = mw_chromosome_solution(string, bench->encoding)->sequence;
    const int expected[] = {12, 4, 13, 0, 1, 8, 5, 14, 2, 15, 3, 9, 10, 6, 7, 11};
    g_assert_cmpmem(sequence, sizeof expected, expected, sizeof expected);
}

/* Rezaeipanah et al., Figs. 1 and 2. */
static void test_the_car_parts_take_48_or_27(void)
{
    g_autoptr(Workbench) bench = workbench_new(load_shop("rules/car-parts"), TRUE);
    g_assert_cmpfloat(mw_evaluate(bench->encoding, chromosome_of(bench, "3 4 1 2")), ==, 27);
    g_assert_cmpfloat(mw_evaluate(bench->encoding, chromosome_of(bench, "1 2 3 4")), ==, 48);
}

/* Zhang et al., Fig. 2: the critical path runs through their operations 4, 1, 8, 9 and 3. */
static void test_the_three_by_three_takes_19(void)
{
    g_autoptr(Workbench) bench = workbench_new(load_shop("rules/three-by-three"), FALSE);
    MwChromosome *string = chromosome_of(bench, "2 3 1 2 1 3 2 3 1");
    g_assert_cmpfloat(mw_evaluate(bench->encoding, string), ==, 19);
    const MwTime *start = bench->encoding->decoder->timetable->start;
    const int path[] = {3, 0, 7, 8, 2};
    const MwTime starts[] = {0, 3, 6, 11, 14};
    for (gsize i = 0; i < G_N_ELEMENTS(path); i++)
        g_assert_cmpint(start[path[i]], ==, starts[i]);
}

static void test_the_quick_makespan_is_the_decoders(void)
{
    for (guint32 seed = 0; seed < 18; seed++) {
        MwShopRecipe recipe = {seed % 3, 1 + seed % 7 * 2, 2 + seed % 5, 0.6, .seed = seed + 1};
        gboolean by_jobs = recipe.kind == MW_SHOP_KIND_JOB && seed % 2;
        g_autoptr(Workbench) bench = workbench_new(mw_random_shop(&recipe, NULL), by_jobs);
        MwEncoding *encoding = bench->encoding;
        g_assert_nonnull(encoding->quick);
        MwChromosome *string = random_chromosome(bench);
        for (int i = 0; i < 300; i++) {
            /* No change, one, several, and a string that has nothing to do with the last. */
            MwMoves moves = {i / 4 % 2, 1 + i % 30};
            for (int n_changes = i % 4; n_changes > 0; n_changes--)
                mw_change_apply(string, mw_change_draw(encoding, string, moves));
            string = i % 50 == 49 ? random_chromosome(bench) : string;
            MwTime quick = mw_quick_makespan(encoding->quick, string->genes, string->choice);
            g_assert_cmpfloat(
                mw_problem_scale(bench->problem, (double)quick), ==,
                mw_decode(encoding->decoder, mw_chromosome_solution(string, encoding)));
        }
    }
}

/* A step of no time waits for no machine: job 2 ends at 0 + 3, while job 1 holds M1 until 5. */
static void test_a_step_of_no_time_holds_no_machine(void)
{
    g_autoptr(Workbench) bench = workbench_new(make_job_shop(2, "1:5, 1:0 2:3"), FALSE);
    for (int again = 0; again < 2; again++)
        g_assert_cmpfloat(mw_evaluate(bench->encoding, chromosome_of(bench, "1 2 2")), ==, 5);
}

static void test_swaps_and_insertions_by_hand(void)
{
    g_autoptr(Workbench) bench = workbench_new(make_uniform_shop(5, 1), TRUE);
    MwChromosome *string = chromosome_of(bench, "1 2 3 4 5");
    mw_change_apply(string, (MwChange){MW_CHANGE_SWAP, 0, 3});
    assert_genes(bench, string, "4 2 3 1 5");
    mw_change_apply(string, (MwChange){MW_CHANGE_INSERTION, 0, 3});
    assert_genes(bench, string, "2 3 1 4 5");
    mw_change_apply(string, (MwChange){MW_CHANGE_INSERTION, 4, 1});
    assert_genes(bench, string, "2 5 3 1 4");
}

/* Equation 2 of Azizi et al.: 3 jobs on 2 machines have 2² x (2 + 1) = 12 neighbours. */
static void test_a_full_reach_draws_every_swap_of_two_jobs(void)
{
    g_autoptr(Workbench) bench = workbench_new(make_uniform_shop(3, 2), FALSE);
    MwChromosome *string = chromosome_of(bench, "1 2 2 3 1 3");
    gboolean is_seen[6][6] = {0};
    int n_seen = 0;
    for (int i = 0; i < 500; i++) {
        MwChange swap = mw_change_draw(bench->encoding, string, (MwMoves){MW_CHANGE_SWAP, 1000});
        gboolean *seen = &is_seen[MIN(swap.from, swap.to)][MAX(swap.from, swap.to)];
        n_seen += !*seen;
        *seen = TRUE;
    }
    g_assert_cmpint(n_seen, ==, 12);
}

static void test_another_machine_by_hand(void)
{
    MwShop *shop = make_job_shop(2, "1:4 2:1, 1:3");
    mw_operation_add_option(mw_job_step(mw_shop_edit_job(shop, 0), 1), 0, UNITS(2));
    g_autoptr(Workbench) bench = workbench_new(shop, FALSE);
    MwChromosome *string = chromosome_of(bench, "2 1 1");
    g_assert_cmpfloat(mw_evaluate(bench->encoding, string), ==, 3 + 4 + 1);
    g_assert_cmpfloat(string->strain, ==, 7 * 7 + 1);
    mw_change_apply(string, mw_change_draw_machine(bench->encoding, string, 2));
    g_assert_cmpfloat(mw_evaluate(bench->encoding, string), ==, 3 + 4 + 2);
    g_assert_cmpfloat(string->strain, ==, 9 * 9);
}

static void test_changes_stay_valid_and_within_reach(void)
{
    for (guint32 seed = 0; seed < 40; seed++) {
        g_autoptr(Workbench) bench = workbench_at_random(seed);
        MwChromosome *string = random_chromosome(bench);
        for (int i = 0; i < 60; i++) {
            MwMoves moves = {i % 2, 1 + i % 7};
            MwChange change = mw_change_draw(bench->encoding, string, moves);
            if (change.kind != MW_CHANGE_MACHINE)
                g_assert_cmpint(ABS(change.to - change.from), <=, moves.reach);
            mw_change_apply(string, change);
            assert_is_valid(bench, string);
        }
    }
}

static void test_a_harmful_change_is_taken_back(void)
{
    for (guint32 seed = 0; seed < 20; seed++) {
        g_autoptr(Workbench) bench = workbench_at_random(seed);
        MwChromosome *string = random_chromosome(bench);
        MwChromosome *spare = random_chromosome(bench);
        for (int i = 0; i < 30; i++) {
            double before = string->cost;
            mw_change_if_no_worse(bench->encoding, &string, &spare, (MwMoves){i % 2, 10});
            g_assert_cmpfloat(mw_evaluate(bench->encoding, string), <=, before);
        }
    }
}

void add_encoding_tests(void)
{
    g_test_add_func("/encoding/kth-gene-is-kth-step", test_the_kth_gene_of_a_job_is_its_kth_step);
    g_test_add_func("/encoding/car-parts", test_the_car_parts_take_48_or_27);
    g_test_add_func("/encoding/three-by-three", test_the_three_by_three_takes_19);
    g_test_add_func("/encoding/quick-makespan", test_the_quick_makespan_is_the_decoders);
    g_test_add_func("/encoding/step-of-no-time", test_a_step_of_no_time_holds_no_machine);
    g_test_add_func("/change/by-hand", test_swaps_and_insertions_by_hand);
    g_test_add_func("/change/every-swap", test_a_full_reach_draws_every_swap_of_two_jobs);
    g_test_add_func("/change/machine", test_another_machine_by_hand);
    g_test_add_func("/change/valid", test_changes_stay_valid_and_within_reach);
    g_test_add_func("/change/harm-taken-back", test_a_harmful_change_is_taken_back);
}
