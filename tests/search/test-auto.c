/* The methods behind `auto`: each shortcut against the long way round. */
#include "solver/algorithms/algorithms.h"
#include "solver/algorithms/auto/insertion.h"
#include "solver/algorithms/auto/lineup.h"
#include "solver/algorithms/auto/pressure.h"
#include "solver/algorithms/auto/relocation.h"
#include "solver/examples/examples.h"
#include "solver/examples/random-shop.h"
#include "solver/model/faults.h"
#include "solver/model/verify.h"
#include "solver/search/decoder.h"
#include "solver/search/pins.h"
#include "solver/search/reassignment.h"
#include "tests/model/shops.h"

#include <math.h>
#include <string.h>

static gboolean begin_any_trial(MwRelocator *relocator, int kind, int operation)
{
    if (kind == 0)
        return mw_relocate_hold(relocator, operation);
    return kind == 1 ? mw_relocate_run(relocator, operation)
                     : mw_relocate_operation(relocator, operation);
}

static void assert_network_agrees_with_verifier(MwNetwork *network, const MwGoal *goal)
{
    g_autoptr(MwSchedule) schedule =
        mw_timetable_to_schedule(mw_network_timetable(network), network->problem);
    g_autoptr(GError) error = NULL;
    mw_verify(schedule, &error);
    g_assert_no_error(error);
    g_assert_cmpfloat_with_epsilon(mw_network_price(network).goal,
                                   mw_goal_value(goal, schedule->objectives), 1e-6);
}

static void test_a_network_agrees_with_the_verifier(void)
{
    int n_kept = 0;
    int n_undone = 0;
    for (guint32 seed = 0; seed < (g_test_thorough() ? 5000U : 120U); seed++) {
        g_autoptr(GRand) numbers = g_rand_new_with_seed(seed);
        g_autoptr(MwShop) shop = make_random_shop(numbers, (ShopSize){8, 5, 3, MW_NETWORK_RULES});
        if (!mw_shop_check(shop, NULL))
            continue;
        g_autoptr(MwProblem) problem = mw_problem_new(shop);
        MwGoal goal = make_random_goal(numbers, shop);
        g_autoptr(MwTimetable) first = mw_find_plan_for_pins(problem, &goal, NULL);
        if (!first)
            continue;
        g_autoptr(MwSolution) solution = mw_solution_new(problem);
        mw_solution_from_timetable(solution, problem, first);
        g_autoptr(MwNetwork) network = mw_network_new(problem, &goal);
        g_assert_true(mw_network_load(network, solution));

        MwRandom random = mw_random_seeded(seed, 0);
        g_autoptr(MwRelocator) relocator = mw_relocator_new(network, &random);
        g_autofree int *critical = g_new(int, problem->n_operations);
        for (int i = 0; i < 90; i++) {
            if (i % 10 == 0)
                mw_survey_pressure(network, critical);
            double before = mw_network_price(network).guide;
            int operation = mw_random_below(&random, problem->n_operations);
            if (!begin_any_trial(relocator, i % 3, operation))
                continue;
            gboolean is_kept = mw_network_settle(network, i % 2 ? INFINITY : 0);
            n_kept += is_kept;
            n_undone += !is_kept;
            if (!is_kept)
                g_assert_cmpfloat(mw_network_price(network).guide, ==, before);
            assert_network_agrees_with_verifier(network, &goal);
        }
    }
    g_assert_cmpint(n_kept, >, 1000);
    g_assert_cmpint(n_undone, >, 500);
}

static void test_a_lineup_agrees_with_the_decoder(void)
{
    int n_made = 0;
    int n_refused = 0;
    for (guint32 seed = 0; seed < (g_test_thorough() ? 5000U : 120U); seed++) {
        g_autoptr(GRand) numbers = g_rand_new_with_seed(seed);
        g_autoptr(MwShop) shop =
            make_random_shop(numbers, (ShopSize){8, 5, 3, MW_RULES_ALL & ~MW_RULE_PINNED_STARTS});
        shop->permutation = TRUE;
        if (!mw_shop_check(shop, NULL))
            continue;
        g_autoptr(MwProblem) problem = mw_problem_new(shop);
        MwGoal goal = make_random_goal(numbers, shop);
        if (!mw_lineup_suits(problem, &goal))
            continue;
        g_autoptr(MwDecoder) decoder = mw_decoder_new(problem, &goal, MW_DECODE_APPEND);
        g_autoptr(MwSolution) solution = mw_solution_new(problem);
        g_autoptr(MwLineup) lineup = mw_lineup_new(problem, &goal);
        mw_lineup_load(lineup, solution);
        for (int i = 0; i < 40; i++) {
            int from = g_rand_int_range(numbers, 0, problem->n_jobs);
            int to = (from + g_rand_int_range(numbers, 1, problem->n_jobs)) % problem->n_jobs;
            double before = mw_lineup_price(lineup).guide;
            double tolerance = i % 2 ? INFINITY : 0;
            gboolean is_made =
                mw_lineup_try(lineup, (MwReordering){from, to, i % 3 == 0}, tolerance);
            n_made += is_made;
            n_refused += !is_made;
            g_assert_cmpfloat(mw_lineup_price(lineup).guide, <=, before + tolerance);
            mw_lineup_store(lineup, solution);
            g_assert_cmpfloat_with_epsilon(mw_lineup_price(lineup).goal,
                                           mw_decode(decoder, solution), 1e-6);
        }
    }
    g_assert_cmpint(n_made, >, 1000);
    g_assert_cmpint(n_refused, >, 300);
}

static void test_a_reassignment_is_as_good_as_estimated(void)
{
    int n_made = 0;
    for (guint32 seed = 0; seed < 100; seed++) {
        g_autoptr(GRand) numbers = g_rand_new_with_seed(seed);
        g_autoptr(MwShop) shop = make_random_shop(numbers, (ShopSize){7, 5, 4, MW_GRAPH_RULES});
        g_autoptr(MwProblem) problem = mw_problem_new(shop);
        MwGoal goal = mw_goal_of(MW_MAKESPAN);
        g_autoptr(MwDecoder) decoder = mw_decoder_new(problem, &goal, MW_DECODE_APPEND);
        g_autoptr(MwSolution) solution = mw_solution_new(problem);
        g_autoptr(MwGraph) graph = mw_graph_new(problem);
        g_autoptr(MwNeighbourhood) neighbourhood = mw_neighbourhood_new(graph);
        g_autoptr(MwReassignments) list = mw_reassignments_new(problem);
        MwRandom random = mw_random_seeded(seed, 0);
        mw_decode(decoder, solution);
        mw_graph_load_timetable(graph, decoder->timetable);
        for (int i = 0; i < 30; i++, n_made++) {
            mw_neighbourhood_draw_path(neighbourhood, &random);
            mw_reassignments_list(list, neighbourhood);
            if (list->n_moves == 0)
                break;
            MwReassignment move = list->moves[mw_random_below(&random, list->n_moves)];
            mw_graph_move(graph, move.operation, move.choice, move.after);
            g_assert_cmpint(mw_graph_head(graph, move.operation) + graph->tail[move.operation], <=,
                            move.estimate);
            g_autoptr(MwSchedule) schedule =
                mw_timetable_to_schedule(mw_graph_timetable(graph), problem);
            g_assert_true(mw_verify(schedule, NULL));
        }
    }
    g_assert_cmpint(n_made, >, 500);
}

static gint32 makespan_after_moving(const MwFlowOrder *order, int from, int to)
{
    g_autoptr(MwFlowOrder) moved = mw_flow_order_new(order->line);
    mw_flow_order_set(moved, order->jobs, order->length);
    mw_flow_order_insert(moved, to, mw_flow_order_remove(moved, from));
    return mw_flow_order_update(moved);
}

/* Odd seeds have times too long for narrow lanes. */
static MwFlowOrder *make_flow_order(guint32 seed, MwFlowLine *line)
{
    MwRandom random = mw_random_seeded(seed, 0);
    int slowest = seed % 2 ? 100000 : 9;
    *line = (MwFlowLine){.n_jobs = 1 + (int)seed % 37, .n_machines = 1 + (int)seed % 7};
    line->longest_job = slowest * line->n_machines;
    line->times = g_new(gint32, (gsize)line->n_jobs * line->n_machines);
    for (int i = 0; i < line->n_jobs * line->n_machines; i++)
        line->times[i] = mw_random_between(&random, 0, slowest);
    MwFlowOrder *order = mw_flow_order_new(line);
    for (int job = 0; job < line->n_jobs; job++) {
        mw_flow_order_insert(order, mw_random_between(&random, 0, job), job);
        mw_flow_order_update(order);
    }
    return order;
}

static void test_insertion_finds_the_best_other_place(void)
{
    for (guint32 seed = 0; seed < 40; seed++) {
        MwFlowLine line;
        g_autoptr(MwFlowOrder) order = make_flow_order(seed, &line);
        void *scratch = mw_insertion_scratch_new(&line);
        int first = (int)seed * 5 % line.n_jobs;
        MwInsertions found;
        mw_insert_portably(order, first, scratch, &found);
        for (int lane = 0; lane < MIN(MW_LANES, line.n_jobs - first); lane++) {
            gint32 best = G_MAXINT32;
            for (int to = 0; to < line.n_jobs; to++) {
                if (to != first + lane)
                    best = MIN(best, makespan_after_moving(order, first + lane, to));
            }
            g_assert_cmpint(found.makespan[lane], ==, best);
            if (line.n_jobs > 1)
                g_assert_cmpint(makespan_after_moving(order, first + lane, found.place[lane]), ==,
                                best);
        }
        g_aligned_free(scratch);
        g_free(line.times);
    }
}

static void test_the_vector_kernel_agrees_with_its_twin(void)
{
    MwInsertionKernel kernel = mw_insertion_vector_kernel();
    if (!kernel) {
        g_test_skip("This processor has no AVX2");
        return;
    }
    for (guint32 seed = 0; seed < 150; seed++) {
        MwFlowLine line;
        g_autoptr(MwFlowOrder) order = make_flow_order(seed, &line);
        void *scratch = mw_insertion_scratch_new(&line);
        for (int first = 0; first < line.n_jobs; first += 3) {
            MwInsertions portable;
            MwInsertions vector;
            mw_insert_portably(order, first, scratch, &portable);
            kernel(order, first, scratch, &vector);
            g_assert_cmpmem(&vector, sizeof vector, &portable, sizeof portable);
        }
        g_aligned_free(scratch);
        g_free(line.times);
    }
}

static void assert_reaches(const char *example, guint64 iterations, double optimum)
{
    g_autoptr(MwShop) shop = mw_example_build(example, NULL);
    MwRequest request = request_iterations(&mw_algorithm_auto, iterations);
    request.target = optimum;
    g_autoptr(MwResult) result = solve_or_abort(shop, &request);
    g_assert_cmpfloat(result->value, ==, optimum);
}

/* The optimum is Taillard's. */
static void test_a_flow_shop_is_solved(void)
{
    assert_reaches("ta011", 200000, 1582);
}

/* Cuts each machine's time into operations, and chains those that follow without a gap into jobs:
 * so the best schedule has no idle time, and every job is as long as it. */
static MwShop *make_gapless_shop(GRand *random, int size, int n_steps, int *optimum)
{
    g_autoptr(GPtrArray) routes = g_ptr_array_new_with_free_func(g_free);
    g_autofree int *machines = g_new(int, size);
    for (int job = 0; job < size; job++) {
        g_ptr_array_add(routes, g_strdup(""));
        machines[job] = job + 1;
    }
    *optimum = 0;
    MwRandom shuffler = mw_random_seeded(g_rand_int(random), 0);
    for (int step = 0; step < n_steps; step++) {
        int time = g_rand_int_range(random, 1, 100);
        *optimum += time;
        mw_random_shuffle(&shuffler, machines, size);
        for (int job = 0; job < size; job++) {
            g_autofree char *before = routes->pdata[job];
            routes->pdata[job] =
                g_strdup_printf("%s%s%d:%d", before, step ? " " : "", machines[job], time);
        }
    }
    g_ptr_array_add(routes, NULL);
    g_autofree char *text = g_strjoinv(", ", (char **)routes->pdata);
    return make_job_shop(size, text);
}

static void test_windows_close_in_on_a_gapless_schedule(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    int optimum;
    g_autoptr(MwShop) shop = make_gapless_shop(random, 12, 30, &optimum);
    MwRequest request = request_iterations(&mw_algorithm_auto, 20);
    g_autoptr(MwResult) result = solve_or_abort(shop, &request);
    g_assert_cmpfloat(result->value, ==, optimum);
    g_assert_cmpint(result->stopped, ==, MW_STOP_OPTIMAL);
}

/* Dispatching leaves such a shop several per cent above its machines' mean load. */
static void test_a_large_flexible_shop_is_balanced(void)
{
    MwShopRecipe recipe = {MW_SHOP_KIND_FLEXIBLE, 260, 10, .flexibility = 0.3, .seed = 1};
    g_autoptr(MwShop) shop = mw_random_shop(&recipe, NULL);
    MwRequest request = request_iterations(&mw_algorithm_auto, 60);
    g_autoptr(MwResult) result = solve_or_abort(shop, &request);
    g_assert_cmpfloat(result->value, <, 1.02 * result->lower_bound);
}

/* The solver verifies what they return. */
static void test_each_method_improves_on_dispatching(void)
{
    static const struct {
        ShopSize size;
        guint64 iterations;
    } kinds[] = {
        {{20, 20, 10, MW_RULE_RELEASES}, 8000},
        {{20, 12, 8, MW_GRAPH_RULES}, 4000},
        {{70, 80, 60, MW_GRAPH_RULES}, 60},
        {{20, 12, 8, MW_RULE_SETUPS | MW_RULE_CALENDARS | MW_RULE_TRANSFERS}, 4000},
    };
    for (guint i = 0; i < G_N_ELEMENTS(kinds); i++) {
        int n_improved = 0;
        for (guint32 seed = 0; seed < 3; seed++) {
            g_autoptr(GRand) random = g_rand_new_with_seed(seed);
            g_autoptr(MwShop) shop = make_random_shop(random, kinds[i].size);
            MwRequest request = request_iterations(&mw_algorithm_auto, kinds[i].iterations);
            request.threads = 1 + (int)seed;
            g_autoptr(MwResult) result = solve_or_abort(shop, &request);
            n_improved += result->stopped == MW_STOP_OPTIMAL ||
                          result->value < g_array_index(result->samples, MwSample, 0).best;
        }
        g_assert_cmpint(n_improved, >=, 2);
    }
}

static void test_threads_share_a_flow_shop_and_a_population(void)
{
    static const char *const runs[][2] = {{"ta001", "makespan"},
                                          {"ta001", "flow_time"},
                                          {"car-parts", "makespan"},
                                          {"bakery", "tardiness"}};
    for (guint i = 0; i < G_N_ELEMENTS(runs); i++) {
        g_autoptr(MwShop) shop = mw_example_build(runs[i][0], NULL);
        MwRequest request = request_iterations(&mw_algorithm_auto, 6000);
        request.threads = 4;
        g_assert_true(mw_goal_parse(runs[i][1], &request.goal, NULL));
        g_autoptr(MwResult) result = solve_or_abort(shop, &request);
        g_assert_cmpfloat(result->value, >=, result->lower_bound);
    }
}

static void test_degenerate_shops_are_solved(void)
{
    static const char *const routes[] = {"1:0 2:0", "1:3", "1:3 2:3"};
    static const double makespans[] = {0, 120, 123};
    for (guint i = 0; i < 3 * G_N_ELEMENTS(routes); i++) {
        g_autoptr(GString) text = g_string_new(routes[i / 3]);
        for (int job = 1; job < 40; job++)
            g_string_append_printf(text, ", %s", routes[i / 3]);
        g_autoptr(MwShop) shop = make_job_shop(2, text->str);
        shop->permutation = i % 3 == 1;
        MwRequest request = mw_request_default(&mw_algorithm_auto);
        request.seconds = 0.001;
        request.threads = 8;
        request.goal = mw_goal_of(i % 3 == 2 ? MW_FLOW_TIME : MW_MAKESPAN);
        g_autoptr(MwResult) result = solve_or_abort(shop, &request);
        g_assert_cmpfloat(
            mw_value_to_double(mw_result_schedule(result, 0)->objectives[MW_MAKESPAN]), ==,
            makespans[i / 3]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/network/agrees-with-the-verifier", test_a_network_agrees_with_the_verifier);
    g_test_add_func("/lineup/agrees-with-the-decoder", test_a_lineup_agrees_with_the_decoder);
    g_test_add_func("/reassignment/is-as-good-as-estimated",
                    test_a_reassignment_is_as_good_as_estimated);
    g_test_add_func("/insertion/finds-the-best-other-place",
                    test_insertion_finds_the_best_other_place);
    g_test_add_func("/insertion/vector-kernel-agrees-with-its-twin",
                    test_the_vector_kernel_agrees_with_its_twin);
    g_test_add_func("/auto/solves-a-flow-shop", test_a_flow_shop_is_solved);
    g_test_add_func("/auto/windows-close-in", test_windows_close_in_on_a_gapless_schedule);
    g_test_add_func("/auto/balances-machines", test_a_large_flexible_shop_is_balanced);
    g_test_add_func("/auto/improves-on-dispatching", test_each_method_improves_on_dispatching);
    g_test_add_func("/auto/threads-share-their-work",
                    test_threads_share_a_flow_shop_and_a_population);
    g_test_add_func("/auto/solves-degenerate-shops", test_degenerate_shops_are_solved);
    return g_test_run();
}
