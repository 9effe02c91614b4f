/* Whole runs of every algorithm. The solver verifies each schedule, so a result is a valid one. */
#include "solver/examples/examples.h"
#include "solver/model/error.h"
#include "tests/algorithms/workbench.h"

#include <math.h>
#include <string.h>

static void test_the_smallest_shops_are_solved(gconstpointer algorithm)
{
    const struct {
        int machines;
        const char *routes;
        double makespan;
    } cases[] = {
        {1, "1:3", 3},          {3, "1:3 2:4 3:5", 12}, {1, "1:3, 1:4, 1:5", 12},
        {1, "1:2 1:2, 1:1", 5}, {2, "1:0, 2:0", 0},     {4, "2:1,, 2:1", 2},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(MwShop) shop = make_job_shop(cases[i].machines, cases[i].routes);
        MwRequest request = request_iterations(algorithm, 100);
        g_autoptr(MwResult) result = solve_or_abort(shop, &request);
        g_assert_cmpfloat(result->value, ==, cases[i].makespan);
    }
}

/* The workbench knows no lower bound, so here the search runs on though it has nothing to find. */
static void test_a_search_without_moves_ends(gconstpointer data)
{
    const MwAlgorithm *algorithm = data;
    const char *const routes[] = {"1:3", "1:3 1:4", "1:3, 1:3"};
    for (gsize i = 0; i < G_N_ELEMENTS(routes); i++) {
        g_autoptr(MwShop) shop = make_job_shop(1, routes[i]);
        MwRequest request = request_iterations(algorithm, 1500);
        g_autoptr(Workbench) bench = workbench_for(mw_shop_ref(shop), FALSE, &request);
        algorithm->search(&bench->run);
        g_assert_cmpfloat(bench->run.best, ==, i == 0 ? 3 : 8 - (double)i);
    }
}

static void test_any_budget_gives_a_schedule(gconstpointer algorithm)
{
    const char *const names[] = {"job-6x6", "flow-20x10"};
    for (int i = 0; i < 2; i++) {
        g_autoptr(MwShop) shop = mw_example_build(names[i], NULL);
        MwRequest request = request_iterations(algorithm, 1);
        if (!mw_request_check_support(&request, mw_shop_rules(shop), NULL))
            continue;
        request.threads = 2;
        g_autoptr(MwResult) counted = solve_or_abort(shop, &request);
        g_assert_cmpuint(counted->iterations, <=, 1);

        request.iterations = 0;
        g_autoptr(MwSolver) solver = mw_solver_new(shop, &request);
        mw_solver_stop(solver);
        g_autoptr(MwResult) stopped = mw_solver_run(solver, NULL);
        g_assert_cmpfloat(stopped->value, >=, stopped->lower_bound);
    }
}

/* Each parameter has its default, or is at or near its lowest, or is any of its choices. */
static void draw_parameters(GRand *random, MwRequest *request)
{
    const MwAlgorithm *algorithm = request->algorithm;
    do {
        for (int i = 0; i < algorithm->n_parameters; i++) {
            const MwParameter *parameter = &algorithm->parameters[i];
            int n_choices = 0;
            while (parameter->choices && parameter->choices[n_choices].name)
                n_choices++;
            double low = parameter->minimum + g_rand_int_range(random, 0, MAX(n_choices, 4));
            double highest = n_choices > 0 ? n_choices - 1 : parameter->maximum;
            request->parameters[i] =
                g_rand_int_range(random, 0, 4) == 0 ? parameter->default_value : MIN(low, highest);
        }
    } while (algorithm->check_parameters &&
             !algorithm->check_parameters(request->parameters, NULL));
}

/* Long enough to get past the start and into every phase; then once more, from the result. */
static void test_any_shop_goal_and_parameters_work(gconstpointer data)
{
    const MwAlgorithm *algorithm = data;
    int n_solved = 0;
    for (guint32 seed = 0; seed < (g_test_thorough() ? 400 : 12); seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        ShopSize size = {2 + seed % 6, 4, 1 + seed % 4, algorithm->rules};
        g_autoptr(MwShop) shop = make_random_shop(random, size);
        MwRequest request = request_iterations(algorithm, 1400);
        draw_parameters(random, &request);
        if (!algorithm->makespan_only)
            request.goal = make_random_goal(random, shop);
        if (algorithm->finds_trade_offs && seed % 2)
            mw_objective_list_parse("makespan,earliness,tardiness", &request.pareto, NULL);

        g_autoptr(GError) error = NULL;
        g_autoptr(MwResult) result = mw_solve(shop, &request, &error);
        if (error && error->code == MW_ERROR_INPUT && strstr(error->message, "pin"))
            continue;
        g_assert_no_error(error);
        request.iterations = 60;
        g_autoptr(MwSolver) solver = mw_solver_new(shop, &request);
        mw_solver_start_from(solver, mw_result_schedule(result, 0));
        g_autoptr(MwResult) next = mw_solver_run(solver, &error);
        g_assert_no_error(error);
        g_assert_cmpfloat(next->value, <=, result->value + 1e-9);
        n_solved++;
    }
    g_assert_cmpint(n_solved, >=, 6);
}

static void test_the_three_by_three_is_solved(gconstpointer algorithm)
{
    g_autoptr(MwShop) shop = load_shop("rules/three-by-three");
    MwRequest request = request_iterations(algorithm, 20000);
    g_autoptr(MwResult) result = solve_or_abort(shop, &request);
    g_assert_cmpfloat(result->value, ==, 16);
}

static MwResult *run_on(const char *example, const MwAlgorithm *algorithm, guint64 iterations,
                        const char *settings)
{
    g_autoptr(MwShop) shop = mw_example_build(example, NULL);
    MwRequest request = request_with(algorithm, iterations, settings);
    return solve_or_abort(shop, &request);
}

static int count_marks(const MwResult *result, MwMarkKind kind)
{
    int count = 0;
    for (guint i = 0; i < result->marks->len; i++)
        count += g_array_index(result->marks, MwMark, i).kind == kind;
    return count;
}

static void test_convergence_shows_each_methods_turns(void)
{
    const struct {
        const MwAlgorithm *algorithm;
        const char *settings;
        int mark;
        gboolean has_temperature;
        gboolean has_population;
    } cases[] = {
        {&mw_algorithm_sa, "delta=10 chain_length=50", MW_MARK_REHEAT, TRUE, FALSE},
        {&mw_algorithm_samed, "delta=10 memory=3", MW_MARK_REHEAT, TRUE, TRUE},
        {&mw_algorithm_tabu_sa, "long_iteration=1", MW_MARK_REHEAT, TRUE, FALSE},
        {&mw_algorithm_csa, "long_iteration=1", MW_MARK_GENETIC, TRUE, TRUE},
        {&mw_algorithm_csa, "long_iteration=1", MW_MARK_ANNEALING, TRUE, TRUE},
        {&mw_algorithm_sar, "chain_length=2", MW_MARK_RESTART, TRUE, FALSE},
        {&mw_algorithm_greedy_ga, "generations=2 improvements=1", MW_MARK_RESTART, FALSE, TRUE},
        {&mw_algorithm_ga, "", MW_NONE, FALSE, TRUE},
        {&mw_algorithm_nsga2, "", MW_NONE, FALSE, TRUE},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(MwResult) result =
            run_on("job-10x10", cases[i].algorithm, 3000, cases[i].settings);
        const double *gauges =
            g_array_index(result->samples, MwSample, result->samples->len - 1).gauges;
        g_assert_cmpint(!isnan(gauges[MW_GAUGE_TEMPERATURE]), ==, cases[i].has_temperature);
        g_assert_cmpint(!isnan(gauges[MW_GAUGE_POPULATION_MEAN]), ==, cases[i].has_population);
        if (cases[i].mark != MW_NONE)
            g_assert_cmpint(count_marks(result, cases[i].mark), >, 0);
    }
}

/* An annealing is one swap here, so all other iterations are draws of a start. */
static void test_sar_draws_until_a_start_is_under_the_bound(void)
{
    const struct {
        const char *settings;
        guint64 n_draws;
    } cases[] = {{"use_bound=off bound=1", 1}, {"bound=1000000", 1}, {"bound=1 most_draws=7", 7}};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *settings =
            g_strconcat("annealings=3 chain_length=1 cooling=0.01 ", cases[i].settings, NULL);
        g_autoptr(MwResult) result = run_on("job-10x10", &mw_algorithm_sar, 1000, settings);
        g_assert_cmpint(result->stopped, ==, MW_STOP_FINISHED);
        g_assert_cmpuint(result->iterations, ==, 3 * (cases[i].n_draws + 1));
        g_assert_cmpint(count_marks(result, MW_MARK_RESTART), ==, 2);
    }
}

static void test_the_greedy_ga_can_stop_after_its_generations(void)
{
    g_autoptr(MwResult) result =
        run_on("ta021", &mw_algorithm_greedy_ga, 10000,
               "encoding=jobs population=10 generations=4 afterwards=stop");
    g_assert_cmpint(result->stopped, ==, MW_STOP_FINISHED);
    g_assert_cmpuint(result->iterations, ==, 10 + 4 * 10);
}

/* On one machine, either the short job goes first or the one that is due does. */
static void test_both_ends_of_a_trade_off_are_found(gconstpointer algorithm)
{
    g_autoptr(MwShop) shop = make_job_shop(1, "1:1, 1:5");
    mw_shop_edit_job(shop, 1)->due = UNITS(5);
    MwRequest request = request_iterations(algorithm, 300);
    g_assert_true(mw_objective_list_parse("flow_time,tardiness", &request.pareto, NULL));
    g_autoptr(MwResult) result = solve_or_abort(shop, &request);
    g_assert_cmpuint(result->schedules->len, ==, 2);
    const double expected[][2] = {{1 + 6, 1}, {5 + 6, 0}};
    for (int i = 0; i < 2; i++) {
        const MwValue *values = mw_result_schedule(result, i)->objectives;
        g_assert_cmpfloat(mw_value_to_double(values[MW_FLOW_TIME]), ==, expected[i][0]);
        g_assert_cmpfloat(mw_value_to_double(values[MW_TARDINESS]), ==, expected[i][1]);
    }
}

static void test_waiting_is_a_parameter(gconstpointer algorithm)
{
    g_autoptr(MwShop) shop = make_job_shop(1, "1:2");
    mw_shop_edit_job(shop, 0)->due = UNITS(10);
    for (int waits = 0; waits < 2; waits++) {
        MwRequest request = request_with(algorithm, 10, waits ? "wait=on" : "wait=off");
        request.goal = mw_goal_of(MW_EARLINESS);
        g_autoptr(MwResult) result = solve_or_abort(shop, &request);
        g_assert_cmpfloat(result->value, ==, waits ? 0 : 8);
    }
}

static void test_refusals_say_what_is_wrong(void)
{
    const struct {
        const MwAlgorithm *algorithm;
        const char *settings;
        const char *message;
    } cases[] = {
        {&mw_algorithm_ga, "population=5 elite=6", "*“elite” is 6*“population”*5"},
        {&mw_algorithm_ga_ls, "population=5 elite=5", "*“elite”*“population”*"},
        {&mw_algorithm_greedy_ga, "population=3", "*“elite_share”*“archive”*“population”*"},
        {&mw_algorithm_sa, "temperature=0.05", "*“final_temperature”*“temperature”*"},
        {&mw_algorithm_sar, "temperature=2 final_temperature=3", "*“final_temperature”*"},
        {&mw_algorithm_sar, "", "sar*setup*auto*"},
        {&mw_algorithm_samed_lb, "", "samed-lb*setup*auto*"},
        {&mw_algorithm_shifting_bottleneck, "", "shifting-bottleneck*setup*auto*"},
    };
    g_autoptr(MwShop) shop = load_shop("rules/setups");
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        MwRequest request = request_with(cases[i].algorithm, 1, cases[i].settings);
        g_autoptr(GError) error = NULL;
        g_assert_null(mw_solve(shop, &request, &error));
        g_assert_true(g_pattern_match_simple(cases[i].message, error->message));
    }
}

static void add_for(const MwAlgorithm *algorithm, const char *name, GTestDataFunc test)
{
    g_autofree char *path = g_strdup_printf("/runs/%s/%s", algorithm->name, name);
    g_test_add_data_func(path, algorithm, test);
}

void add_run_tests(void)
{
    for (const MwAlgorithm *const *next = mw_algorithms(); *next; next++) {
        const MwAlgorithm *algorithm = *next;
        add_for(algorithm, "smallest-shops", test_the_smallest_shops_are_solved);
        add_for(algorithm, "any-budget", test_any_budget_gives_a_schedule);
        if (!algorithm->citation)
            continue;
        add_for(algorithm, "no-moves", test_a_search_without_moves_ends);
        add_for(algorithm, "any-shop", test_any_shop_goal_and_parameters_work);
        if (!algorithm->is_constructive)
            add_for(algorithm, "three-by-three", test_the_three_by_three_is_solved);
        if (algorithm->finds_trade_offs) {
            add_for(algorithm, "trade-off", test_both_ends_of_a_trade_off_are_found);
            add_for(algorithm, "waiting", test_waiting_is_a_parameter);
        }
    }
    g_test_add_func("/runs/convergence", test_convergence_shows_each_methods_turns);
    g_test_add_func("/runs/sar/bound", test_sar_draws_until_a_start_is_under_the_bound);
    g_test_add_func("/runs/greedy-ga/stops", test_the_greedy_ga_can_stop_after_its_generations);
    g_test_add_func("/runs/refusals", test_refusals_say_what_is_wrong);
}
