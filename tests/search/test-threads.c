/* The solver's threads and its ways to stop. Also runs under ThreadSanitizer. */
#include "solver/algorithms/algorithms.h"
#include "solver/examples/examples.h"
#include "solver/examples/random-shop.h"
#include "tests/model/shops.h"

#include <pthread.h>

typedef struct {
    MwSolver *solver;
    int n_reports;
    double last_value;
} Watch;

static MwShop *hard_shop(void)
{
    return mw_example_build("ta21", NULL);
}

static void test_threads_share_out_the_iterations(gconstpointer data)
{
    MwShopRecipe recipe = mw_shop_recipe_default(GPOINTER_TO_INT(data));
    recipe.jobs = 14;
    recipe.machines = 12;
    recipe.tightness = 1;
    g_autoptr(MwShop) shop = mw_random_shop(&recipe, NULL);
    MwRequest request = request_iterations(&mw_algorithm_auto, 10001);
    request.goal = mw_goal_of(recipe.has_due_dates ? MW_TARDINESS : MW_MAKESPAN);
    request.threads = 4;
    g_autoptr(MwResult) result = solve_or_abort(shop, &request);
    if (result->stopped == MW_STOP_OPTIMAL) {
        g_assert_cmpfloat(result->value, ==, result->lower_bound);
        return;
    }
    g_assert_cmpint(result->stopped, ==, MW_STOP_ITERATIONS);
    g_assert_cmpuint(result->iterations, ==, 10001);
}

static void stop_at_third_report(const MwResult *so_far, gpointer data)
{
    Watch *watch = data;
    g_assert_true(watch->n_reports == 0 || so_far->value <= watch->last_value);
    watch->last_value = so_far->value;
    if (++watch->n_reports == 3)
        mw_solver_stop(watch->solver);
}

static void test_an_observed_run_improves_and_can_be_stopped(void)
{
    g_autoptr(MwShop) shop = hard_shop();
    MwRequest request = request_iterations(&mw_algorithm_tssa, 0);
    request.threads = 3;
    g_autoptr(MwSolver) solver = mw_solver_new(shop, &request);
    Watch watch = {.solver = solver};
    mw_solver_set_observer(solver, stop_at_third_report, &watch);
    g_autoptr(MwResult) result = mw_solver_run(solver, NULL);
    g_assert_cmpint(result->stopped, ==, MW_STOP_INTERRUPTED);
    g_assert_cmpfloat(result->value, <=, watch.last_value);
    g_assert_cmpfloat(g_array_index(result->samples, MwSample, result->samples->len - 1).best, ==,
                      result->value);
}

static void pause_for_a_second(const MwResult *so_far, gpointer solver)
{
    mw_solver_set_paused(solver, TRUE);
    g_usleep(G_USEC_PER_SEC);
    mw_solver_stop(solver);
    mw_solver_set_observer(solver, NULL, NULL);
}

static void test_a_pause_holds_the_clock(void)
{
    g_autoptr(MwShop) shop = hard_shop();
    MwRequest request = mw_request_default(&mw_algorithm_tssa);
    request.seconds = 1000;
    g_autoptr(MwSolver) solver = mw_solver_new(shop, &request);
    mw_solver_set_observer(solver, pause_for_a_second, solver);
    gint64 began = g_get_monotonic_time();
    g_autoptr(MwResult) result = mw_solver_run(solver, NULL);
    double elapsed = (double)(g_get_monotonic_time() - began) / G_USEC_PER_SEC;
    g_assert_cmpint(result->stopped, ==, MW_STOP_INTERRUPTED);
    g_assert_cmpfloat(result->seconds, <, elapsed - 0.1);
}

static void test_every_reason_to_stop_is_reported(void)
{
    g_autoptr(MwShop) shop = hard_shop();
    MwRequest request = mw_request_default(&mw_algorithm_auto);
    request.seconds = 0.001;
    request.threads = 16;
    g_autoptr(MwResult) timed = solve_or_abort(shop, &request);
    g_assert_cmpint(timed->stopped, ==, MW_STOP_TIME);

    request = request_iterations(&mw_algorithm_tssa, 0);
    request.target = 2000;
    g_autoptr(MwResult) aimed = solve_or_abort(shop, &request);
    g_assert_cmpint(aimed->stopped, ==, MW_STOP_TARGET);
    g_assert_cmpfloat(aimed->value, <=, 2000);

    request = mw_request_default(&mw_algorithm_dispatch);
    g_autoptr(MwResult) built = solve_or_abort(shop, &request);
    g_assert_cmpint(built->stopped, ==, MW_STOP_FINISHED);

    g_autoptr(MwShop) one_machine = make_job_shop(1, "1:3, 1:4");
    request = request_iterations(&mw_algorithm_auto, 0);
    g_autoptr(MwResult) proven = solve_or_abort(one_machine, &request);
    g_assert_cmpint(proven->stopped, ==, MW_STOP_OPTIMAL);
    g_assert_cmpfloat(proven->value, ==, 7);
}

static void test_going_on_from_a_schedule_is_never_worse(void)
{
    g_autoptr(MwShop) shop = hard_shop();
    MwRequest request = request_iterations(&mw_algorithm_tssa, 2000);
    g_autoptr(MwResult) good = solve_or_abort(shop, &request);
    for (const MwAlgorithm *const *algorithm = mw_algorithms(); *algorithm; algorithm++) {
        request = mw_request_default(*algorithm);
        request.seconds = 0.01;
        g_autoptr(MwSolver) solver = mw_solver_new(shop, &request);
        mw_solver_start_from(solver, mw_result_schedule(good, 0));
        g_autoptr(MwResult) result = mw_solver_run(solver, NULL);
        g_assert_cmpfloat(result->value, <=, good->value);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    const char *const kinds[MW_N_SHOP_KINDS] = {"job", "flow", "flexible", "plant"};
    for (int kind = 0; kind < MW_N_SHOP_KINDS; kind++) {
        g_autofree char *path = g_strdup_printf("/threads/share-out-iterations/%s", kinds[kind]);
        g_test_add_data_func(path, GINT_TO_POINTER(kind), test_threads_share_out_the_iterations);
    }
    g_test_add_func("/threads/observe-and-stop", test_an_observed_run_improves_and_can_be_stopped);
    g_test_add_func("/threads/pause", test_a_pause_holds_the_clock);
    g_test_add_func("/threads/reasons-to-stop", test_every_reason_to_stop_is_reported);
    g_test_add_func("/threads/go-on-from-a-schedule", test_going_on_from_a_schedule_is_never_worse);
    return g_test_run();
}
