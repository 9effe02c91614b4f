/* Cooling, acceptance, the memories, and SAR's starts. */
#include "solver/search/neighbourhood.h"
#include "solver/search/parts/annealing.h"
#include "solver/search/parts/random-start.h"
#include "tests/algorithms/workbench.h"

/* With ln(1 + delta) = 1 and a deviation of 1/3: 0.5 / (1 + 0.5). */
static void test_cooling_by_hand(void)
{
    g_assert_cmpfloat_with_epsilon(mw_cool(0.5, G_E - 1, 1.0 / 3), 1.0 / 3, 1e-9);
    g_assert_cmpfloat_with_epsilon(mw_cool(0.5, 0, 1), 0.5, 1e-9);
}

static void test_a_rise_passes_with_boltzmanns_odds(void)
{
    MwRandom random = mw_random_seeded(1, 0);
    for (int rise = -1; rise <= 6; rise++) {
        int n_accepted = 0;
        for (int i = 0; i < 20000; i++)
            n_accepted += mw_accepts(&random, rise, 2);
        g_assert_cmpfloat_with_epsilon(n_accepted / 20000.0, MIN(1, exp(-rise / 2.0)), 0.018);
    }
}

static void test_the_tabu_list_by_hand(void)
{
    const int genes[] = {0, 1, 0, 1, 2};
    for (MwTabuKind kind = MW_TABU_JOB_PAIRS; kind <= MW_TABU_PLACE_PAIRS; kind++) {
        MwTabuList list = {kind};
        mw_tabu_add(&list, mw_tabu_key(&list, genes, (MwChange){MW_CHANGE_SWAP, 0, 1}));
        const MwChange back = {MW_CHANGE_SWAP, 1, 0};
        const MwChange same_jobs = {MW_CHANGE_SWAP, 2, 3};
        const MwChange other_jobs = {MW_CHANGE_SWAP, 1, 4};
        g_assert_true(mw_tabu_forbids(&list, mw_tabu_key(&list, genes, back)));
        g_assert_cmpint(mw_tabu_forbids(&list, mw_tabu_key(&list, genes, same_jobs)), ==,
                        kind == MW_TABU_JOB_PAIRS);
        g_assert_false(mw_tabu_forbids(&list, mw_tabu_key(&list, genes, other_jobs)));
    }
}

static void test_an_annealer_makes_no_tabu_move(void)
{
    g_autoptr(Workbench) bench = workbench_new(make_uniform_shop(8, 3), FALSE);
    g_autoptr(MwAnnealer) annealer = mw_annealer_new(bench->encoding, NULL);
    mw_annealer_set_memories(annealer, 0);
    g_assert_cmpint(annealer->memory_size, ==, 10);
    while (annealer->tabu.length < annealer->memory_size)
        mw_annealer_step(annealer);
    for (int i = 0; i < annealer->tabu.length; i++) {
        for (int earlier = 0; earlier < i; earlier++)
            g_assert_cmpuint(annealer->tabu.keys[i], !=, annealer->tabu.keys[earlier]);
    }
}

/* The order 1 2 takes 7, and its only neighbour 11. */
static void test_a_blockage_is_removed_after_its_limit(void)
{
    g_autoptr(Workbench) bench = workbench_new(make_job_shop(2, "1:1 2:5, 1:5 2:1"), TRUE);
    MwChromosome *start = chromosome_of(bench, "1 2");
    mw_evaluate(bench->encoding, start);
    g_autoptr(MwAnnealer) annealer = mw_annealer_new(bench->encoding, start);
    g_assert_cmpfloat(annealer->cost_scale, ==, 4 * bench->run.parameters[MW_ANNEALING_COST_SCALE]);
    mw_annealer_set_memories(annealer, 3);
    annealer->temperature = 1e-9;
    for (int i = 0; i < 3; i++)
        g_assert_false(mw_annealer_step(annealer));
    g_assert_true(mw_annealer_step(annealer));
    g_assert_cmpfloat(annealer->current->cost, ==, 11);
}

static void test_a_short_iteration_ends_at_its_best_and_cools(void)
{
    for (guint32 seed = 0; seed < 8; seed++) {
        g_autoptr(Workbench) bench = workbench_at_random(seed);
        MwEncoding *encoding = bench->encoding;
        g_autoptr(MwPopulation) records = mw_population_new(encoding, 3);
        mw_population_draw(records, 0);
        g_autoptr(MwAnnealer) annealer = mw_annealer_new(encoding, records->members[0]);
        mw_annealer_set_memories(annealer, 20);
        annealer->records = records;
        for (int i = 0; i < 10; i++) {
            double temperature = annealer->temperature;
            encoding->best = annealer->current->cost;
            double before = encoding->best;
            g_assert_true(mw_annealer_short_iteration(annealer));
            assert_is_valid(bench, annealer->current);
            g_assert_cmpint(annealer->tabu.length, ==, 0);
            g_assert_cmpfloat(annealer->temperature, <, temperature);
            if (encoding->best < before) {
                g_assert_cmpfloat(annealer->current->cost, ==, encoding->best);
                g_assert_cmpfloat(records->members[mw_population_best(records)]->cost, <=,
                                  encoding->best);
            }
        }
    }
}

/* M1 wants job 2's second step first and M2 job 1's: a cycle. Job 1's first step jumps its queue,
 * and the rest can keep their turns. */
static void test_repairing_a_cycle_by_hand(void)
{
    g_autoptr(Workbench) bench = workbench_new(make_job_shop(2, "1:1 2:1, 2:1 1:1"), FALSE);
    g_autoptr(MwRandomStart) start = mw_random_start_new(&bench->run);
    memcpy(start->rank, (int[]){1, 0, 1, 0}, 4 * sizeof(int));
    mw_random_start_repair(start);
    const int expected[] = {0, 1, 2, 3};
    g_assert_cmpmem(start->sequence, sizeof expected, expected, sizeof expected);
}

/* Job 2's first step fits on M2 before job 1 gets there. */
static void test_making_a_schedule_active_by_hand(void)
{
    g_autoptr(Workbench) bench = workbench_new(make_job_shop(2, "1:3 2:2, 2:2 1:1"), FALSE);
    g_autoptr(MwRandomStart) start = mw_random_start_new(&bench->run);
    memcpy(start->sequence, (int[]){0, 1, 2, 3}, 4 * sizeof(int));
    mw_random_start_activate(start);
    const int expected[] = {2, 0, 3, 1};
    g_assert_cmpmem(start->sequence, sizeof expected, expected, sizeof expected);
}

static Workbench *random_job_shop(guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    ShopSize size = {2 + seed % 8, 6, 1 + seed % 5, MW_RULE_RELEASES};
    return workbench_new(make_random_shop(random, size), FALSE);
}

/* In an active schedule, no operation fits into an earlier gap. */
static void test_random_starts_are_active(void)
{
    for (guint32 seed = 0; seed < 40; seed++) {
        g_autoptr(Workbench) bench = random_job_shop(seed);
        g_autoptr(MwRandomStart) start = mw_random_start_new(&bench->run);
        g_autoptr(MwDecoder) filler =
            mw_decoder_new(bench->problem, &bench->run.goal, MW_DECODE_FILL_GAPS);
        MwSolution *solution = bench->encoding->solution;
        gsize n_operations = bench->problem->n_operations;
        memcpy(solution->sequence, mw_random_start_draw(start), n_operations * sizeof(int));
        mw_decode(bench->encoding->decoder, solution);
        mw_decode(filler, solution);
        g_assert_cmpmem(filler->timetable->end, n_operations * sizeof(MwTime),
                        bench->encoding->decoder->timetable->end, n_operations * sizeof(MwTime));
    }
}

/* What lets SAR accept or refuse a swap without making it. */
static void test_a_swaps_estimate_is_exact_when_the_makespan_rises(void)
{
    int n_rises = 0;
    for (guint32 seed = 0; seed < 60; seed++) {
        g_autoptr(Workbench) bench = random_job_shop(seed);
        g_autoptr(MwRandomStart) start = mw_random_start_new(&bench->run);
        g_autoptr(MwGraph) graph = mw_graph_new(bench->problem);
        g_autoptr(MwNeighbourhood) swaps = mw_neighbourhood_new(graph);
        mw_graph_load(graph, mw_random_start_draw(start), NULL);
        mw_neighbourhood_draw_path(swaps, &bench->run.random);
        mw_neighbourhood_list(swaps, MW_N1);
        for (int i = 0; i < swaps->n_moves; i++) {
            MwTime exact = mw_neighbourhood_try(swaps, swaps->moves[i]);
            n_rises += exact > graph->makespan;
            g_assert_cmpint(MAX(exact, graph->makespan), ==,
                            MAX(swaps->moves[i].estimate, graph->makespan));
        }
    }
    g_assert_cmpint(n_rises, >, 0);
}

void add_annealing_tests(void)
{
    g_test_add_func("/annealing/cooling", test_cooling_by_hand);
    g_test_add_func("/annealing/acceptance", test_a_rise_passes_with_boltzmanns_odds);
    g_test_add_func("/annealing/tabu-list", test_the_tabu_list_by_hand);
    g_test_add_func("/annealing/no-tabu-move", test_an_annealer_makes_no_tabu_move);
    g_test_add_func("/annealing/blockage", test_a_blockage_is_removed_after_its_limit);
    g_test_add_func("/annealing/short-iteration",
                    test_a_short_iteration_ends_at_its_best_and_cools);
    g_test_add_func("/sar/repair", test_repairing_a_cycle_by_hand);
    g_test_add_func("/sar/activate", test_making_a_schedule_active_by_hand);
    g_test_add_func("/sar/starts-are-active", test_random_starts_are_active);
    g_test_add_func("/sar/estimate", test_a_swaps_estimate_is_exact_when_the_makespan_rises);
}
