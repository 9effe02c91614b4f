/* What must hold on any shop. `-m thorough` tries fifty times as many. */
#include "solver/algorithms/algorithms.h"
#include "solver/model/faults.h"
#include "solver/model/verify.h"
#include "solver/search/bounds.h"
#include "solver/search/decoder.h"
#include "tests/model/shops.h"
#include "tests/search/enumeration.h"

#include <math.h>
#include <string.h>

static guint32 trials(guint32 quick)
{
    return g_test_thorough() ? 50 * quick : quick;
}

static void test_auto_finds_the_enumerated_optimum(void)
{
    int n_solved = 0;
    for (guint32 seed = 0; seed < trials(300); seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(MwShop) shop =
            make_random_shop(random, (ShopSize){3, 2 + seed % 2, 2 + seed % 3 / 2, MW_RULES_ALL});
        MwRequest request = request_iterations(&mw_algorithm_auto, 300000);
        request.goal = make_random_goal(random, shop);
        double optimum = enumerate_optimum(shop, &request.goal);
        request.target = optimum;

        g_autoptr(GError) error = NULL;
        g_autoptr(MwResult) result = mw_solve(shop, &request, &error);
        if (isinf(optimum)) {
            g_assert_error(error, MW_ERROR, MW_ERROR_INPUT);
            continue;
        }
        if (error || result->value != optimum || result->lower_bound > optimum)
            g_test_fail_printf("seed %u: the optimum is %g, but got %g with bound %g (%s)", seed,
                               optimum, error ? NAN : result->value,
                               error ? NAN : result->lower_bound,
                               error ? error->message : "no error");
        n_solved++;
    }
    g_assert_cmpint(n_solved, >, 200);
}

static void assert_valid_and_bounded(MwSchedule *schedule, const double *bounds)
{
    g_autoptr(GError) error = NULL;
    mw_verify(schedule, &error);
    g_assert_no_error(error);
    for (int i = 0; i < MW_N_OBJECTIVES; i++)
        g_assert_cmpfloat(bounds[i], <=, mw_value_to_double(schedule->objectives[i]));
}

static void test_every_algorithm_is_valid_or_refuses(void)
{
    for (const MwAlgorithm *const *algorithm = mw_algorithms(); *algorithm; algorithm++) {
        int n_solved = 0;
        for (guint32 seed = 0; seed < trials(24); seed++) {
            g_autoptr(GRand) random = g_rand_new_with_seed(seed);
            MwRules rules = seed % 4 == 0 ? MW_RULES_ALL : (*algorithm)->rules;
            g_autoptr(MwShop) shop =
                make_random_shop(random, (ShopSize){1 + seed % 9, 5, 1 + seed % 5, rules});
            MwRequest request = request_iterations(*algorithm, 1 + seed % 3 * 20);
            if (!(*algorithm)->makespan_only)
                request.goal = make_random_goal(random, shop);

            g_autoptr(GError) error = NULL;
            g_autoptr(MwResult) result = mw_solve(shop, &request, &error);
            if (error) {
                g_assert_true(error->code == MW_ERROR_UNSUPPORTED || strstr(error->message, "pin"));
                continue;
            }
            g_autoptr(MwProblem) problem = mw_problem_new(shop);
            double bounds[MW_N_OBJECTIVES];
            mw_lower_bounds(problem, bounds);
            assert_valid_and_bounded(mw_result_schedule(result, 0), bounds);
            n_solved++;
        }
        g_assert_cmpint(n_solved, >=, 8);
    }
}

static void assert_decoder_agrees_with_verifier(const MwDecoder *decoder)
{
    g_autoptr(MwSchedule) schedule = mw_timetable_to_schedule(decoder->timetable, decoder->problem);
    g_assert_cmpint(mw_verify(schedule, NULL), ==, decoder->timetable->pins_missed_by == 0);
    for (int i = 0; i < MW_N_OBJECTIVES && decoder->timetable->pins_missed_by == 0; i++)
        g_assert_cmpfloat(decoder->timetable->objectives[i], ==,
                          mw_value_to_double(schedule->objectives[i]));
}

static void test_the_decoder_agrees_with_the_verifier(void)
{
    for (guint32 seed = 0; seed < trials(400); seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(MwShop) shop = make_random_shop(random, (ShopSize){7, 4, 3, MW_RULES_ALL});
        if (!mw_shop_check(shop, NULL))
            continue;
        g_autoptr(MwProblem) problem = mw_problem_new(shop);
        g_autoptr(MwSolution) solution = mw_solution_new(problem);
        MwGoal goal = make_random_goal(random, shop);
        goal.weights[MW_EARLINESS] += seed % 2;
        MwRandom numbers = mw_random_seeded(seed, 0);
        mw_solution_shuffle(solution, problem, &numbers);

        double costs[8];
        for (int flags = 0; flags < 8; flags++) {
            g_autoptr(MwDecoder) decoder = mw_decoder_new(problem, &goal, flags);
            costs[flags] = mw_decode(decoder, solution);
            assert_decoder_agrees_with_verifier(decoder);
            if (flags & MW_DECODE_WAIT)
                g_assert_cmpfloat(costs[flags], <=, costs[flags & ~MW_DECODE_WAIT]);
        }
    }
}

static void test_a_seed_repeats_its_run(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    g_autoptr(MwShop) shop = make_random_shop(random, (ShopSize){14, 9, 7, 0});
    for (const MwAlgorithm *const *algorithm = mw_algorithms(); *algorithm; algorithm++) {
        MwRequest request = request_iterations(*algorithm, 30);
        g_autoptr(MwResult) first = solve_or_abort(shop, &request);
        g_autoptr(MwResult) second = solve_or_abort(shop, &request);
        g_assert_cmpuint(first->evaluations, ==, second->evaluations);
        for (int i = 0; i < mw_result_schedule(first, 0)->n_slots; i++)
            g_assert_cmpint(mw_result_schedule(first, 0)->slots[i].start, ==,
                            mw_result_schedule(second, 0)->slots[i].start);
    }
}

static void test_a_front_holds_no_dominated_schedule(void)
{
    g_autoptr(MwShop) shop = load_shop("plant-60");
    MwRequest request = request_iterations(&mw_algorithm_auto, 3000);
    g_assert_true(mw_objective_list_parse("tardiness,setup_time", &request.pareto, NULL));
    g_autoptr(MwResult) result = solve_or_abort(shop, &request);
    g_assert_cmpuint(result->schedules->len, >, 1);
    for (int i = 1; i < (int)result->schedules->len; i++) {
        const MwValue *left = mw_result_schedule(result, i - 1)->objectives;
        const MwValue *right = mw_result_schedule(result, i)->objectives;
        g_assert_true(left[MW_TARDINESS] < right[MW_TARDINESS]);
        g_assert_true(left[MW_SETUP_TIME] > right[MW_SETUP_TIME]);
    }
}

static void test_auto_solves_each_rule_shop_optimally(void)
{
    g_autofree char *table = NULL;
    g_assert_true(g_file_get_contents(
        g_test_get_filename(G_TEST_DIST, "data", "rules", "optima.tsv", NULL), &table, NULL, NULL));
    g_auto(GStrv) rows = g_strsplit(g_strstrip(table), "\n", -1);
    g_assert_cmpuint(g_strv_length(rows), >, 10);
    for (int i = 1; rows[i]; i++) {
        g_auto(GStrv) cells = g_strsplit(rows[i], "\t", 3);
        g_autofree char *name = g_strconcat("rules/", cells[0], NULL);
        g_autoptr(MwShop) shop = load_shop(name);
        MwRequest request = request_iterations(&mw_algorithm_auto, 5000);
        g_assert_true(mw_goal_parse(cells[1], &request.goal, NULL));
        g_autoptr(MwResult) result = solve_or_abort(shop, &request);
        g_assert_cmpfloat(result->value, ==, g_ascii_strtod(cells[2], NULL));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/auto/finds-the-enumerated-optimum", test_auto_finds_the_enumerated_optimum);
    g_test_add_func("/decoder/agrees-with-the-verifier", test_the_decoder_agrees_with_the_verifier);
    g_test_add_func("/algorithms/are-valid-or-refuse", test_every_algorithm_is_valid_or_refuses);
    g_test_add_func("/algorithms/repeat-by-seed", test_a_seed_repeats_its_run);
    g_test_add_func("/auto/solves-each-rule-shop-optimally",
                    test_auto_solves_each_rule_shop_optimally);
    g_test_add_func("/auto/front-holds-no-dominated-schedule",
                    test_a_front_holds_no_dominated_schedule);
    return g_test_run();
}
