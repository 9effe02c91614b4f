/* The search itself: its speed on one core, how soon it starts and stops, and its memory. */
#include "solver/algorithms/algorithms.h"
#include "solver/algorithms/auto/insertion.h"
#include "solver/search/solver.h"
#include "tests/bench/bench.h"

static MwResult *solve(const MwShop *shop, const MwRequest *request)
{
    g_autoptr(GError) error = NULL;
    MwResult *result = mw_solve(shop, request, &error);
    g_assert_no_error(error);
    return result;
}

static void measure_tabu_speed(const char *name, const char *what, double target)
{
    g_autoptr(MwShop) shop = mw_bench_shop(name, NULL);
    MwRequest request = mw_request_default(&mw_algorithm_tssa);
    request.threads = 1;
    request.seconds = 2;
    g_autoptr(MwResult) result = solve(shop, &request);
    mw_bench_at_least(what, (double)result->iterations / result->seconds / 1e6, target,
                      "million a second");
}

static double peak_of_run(const MwShop *shop, MwRequest request, double seconds)
{
    mw_bench_reset_peak();
    request.seconds = seconds;
    mw_result_unref(solve(shop, &request));
    return mw_bench_peak_megabytes();
}

static void measure_growth(void)
{
    g_autoptr(MwShop) shop = mw_bench_shop("ta21", NULL);
    MwRequest request = mw_request_default(&mw_algorithm_auto);
    double short_run = peak_of_run(shop, request, 0.5);
    double long_run = peak_of_run(shop, request, 5);
    mw_bench_note("Peak memory in 0.5 s on 20x20", short_run, "MB");
    mw_bench_at_most("Peak memory in 5 s", long_run, short_run + 1, "MB");
}

static void measure_plant(void)
{
    MwShopRecipe recipe = mw_shop_recipe_default(MW_SHOP_KIND_PLANT);
    recipe.jobs = 300;
    recipe.machines = 42;
    g_autoptr(MwShop) shop = mw_bench_shop("plant-300", &recipe);
    MwRequest request = mw_request_default(&mw_algorithm_auto);
    request.goal = mw_goal_of(MW_TARDINESS);
    request.seconds = 1;
    mw_bench_reset_peak();
    g_autoptr(MwResult) result = solve(shop, &request);
    mw_bench_at_most("First plan of a 300-job plant",
                     g_array_index(result->samples, MwSample, 0).seconds, 0.3, "s");
    mw_bench_at_most("Its peak memory", mw_bench_peak_megabytes(), 100, "MB");
}

typedef struct {
    MwSolver *solver;
    double asked;
} Stopper;

static void stop_after_a_while(const MwResult *so_far, gpointer data)
{
    Stopper *stopper = data;
    if (so_far->seconds < 1 || stopper->asked > 0)
        return;
    stopper->asked = mw_bench_seconds();
    mw_solver_stop(stopper->solver);
}

static void measure_promptness(const MwShop *shop, const char *size)
{
    MwRequest request = mw_request_default(&mw_algorithm_auto);
    g_autoptr(MwSolver) solver = mw_solver_new(shop, &request);
    Stopper stopper = {solver};
    mw_solver_set_observer(solver, stop_after_a_while, &stopper);
    mw_result_unref(mw_solver_run(solver, NULL));
    g_autofree char *stop = g_strdup_printf("Stop answered, %s", size);
    mw_bench_at_most(stop, 1000 * (mw_bench_seconds() - stopper.asked), 50, "ms");

    double began = mw_bench_seconds();
    double peak = peak_of_run(shop, request, 1);
    g_autofree char *limit = g_strdup_printf("Past the time limit, %s", size);
    mw_bench_at_most(limit, 1000 * (mw_bench_seconds() - began - 1), 50, "ms");
    g_autofree char *memory = g_strdup_printf("Peak memory, %s", size);
    mw_bench_at_most(memory, peak, 300, "MB");
}

typedef struct {
    MwInsertionKernel kernel;
    MwFlowOrder *order;
    void *scratch;
} Insertion;

static void try_every_job(gpointer data)
{
    const Insertion *insertion = data;
    MwInsertions found;
    for (int first = 0; first < insertion->order->length; first += MW_LANES)
        insertion->kernel(insertion->order, first, insertion->scratch, &found);
}

static void measure_vector_kernel(void)
{
    if (!mw_insertion_vector_kernel())
        return;
    g_autoptr(MwShop) shop = mw_bench_shop("ta081", NULL);
    g_autoptr(MwProblem) problem = mw_problem_new(shop);
    g_autoptr(MwFlowLine) line = mw_flow_line_new(problem);
    g_autoptr(MwFlowOrder) order = mw_flow_order_new(line);
    for (int job = 0; job < line->n_jobs; job++)
        mw_flow_order_insert(order, job, job);
    mw_flow_order_update(order);
    Insertion insertion = {mw_insert_portably, order, mw_insertion_scratch_new(line)};
    double portable = mw_bench_median_seconds(try_every_job, &insertion, 201);
    insertion.kernel = mw_insertion_vector_kernel();
    double vector = mw_bench_median_seconds(try_every_job, &insertion, 201);
    mw_bench_at_least("Flow shop insertion, AVX2 against portable", portable / vector, 4, "times");
    g_aligned_free(insertion.scratch);
}

int main(void)
{
    measure_tabu_speed("ta01", "Tabu iterations on 15x15", 1.0);
    measure_tabu_speed("ta41", "Tabu iterations on 30x20", 0.5);
    measure_vector_kernel();
    measure_growth();
    measure_plant();

    g_autoptr(MwShop) small = mw_bench_shop("ta41", NULL);
    measure_promptness(small, "600 operations");
    MwShopRecipe recipe = {MW_SHOP_KIND_JOB, 400, 250, .seed = 1};
    g_autoptr(MwShop) large = mw_random_shop(&recipe, NULL);
    measure_promptness(large, "100,000 operations");
    return mw_bench_exit_status();
}
