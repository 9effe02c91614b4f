/* The graph and its neighbourhoods, against a recomputation that uses neither order nor window. */
#include "solver/model/verify.h"
#include "solver/search/position-tabu.h"
#include "tests/model/shops.h"

#include <string.h>

#define MOST_NODES 128

/* Table 1 of Zhang et al., and the solution of their Fig. 2, with operations counted from 0. */
static const char three_by_three[] = "1:3 2:2 3:5, 1:3 3:5 2:1, 2:2 1:5 3:3";
static const int figure_2[] = {3, 6, 0, 4, 1, 7, 5, 8, 2};

typedef struct {
    MwShop *shop;
    MwProblem *problem;
    MwGraph *graph;
    MwNeighbourhood *neighbourhood;
    MwRandom random;
} Bench;

static Bench set_up(MwShop *shop, const int *sequence)
{
    Bench bench = {.shop = shop, .problem = mw_problem_new(shop), .random = mw_random_seeded(1, 0)};
    bench.graph = mw_graph_new(bench.problem);
    bench.neighbourhood = mw_neighbourhood_new(bench.graph);
    g_autoptr(MwSolution) solution = mw_solution_new(bench.problem);
    mw_solution_shuffle(solution, bench.problem, &bench.random);
    mw_graph_load(bench.graph, sequence ? sequence : solution->sequence, NULL);
    mw_neighbourhood_draw_path(bench.neighbourhood, &bench.random);
    return bench;
}

static void tear_down(Bench *bench)
{
    mw_neighbourhood_free(bench->neighbourhood);
    mw_graph_free(bench->graph);
    mw_problem_free(bench->problem);
    mw_shop_unref(bench->shop);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Bench, tear_down)

/* Relaxes every arc until nothing changes, which a cycle would never allow. */
static void assert_longest_paths(const MwGraph *graph, const MwArcs *arcs, const MwTime *lengths)
{
    MwTime expected[MOST_NODES] = {0};
    int count = graph->none;
    memcpy(expected + count, lengths + count, (1 + graph->problem->n_jobs) * sizeof(MwTime));
    gboolean changed = TRUE;
    for (int round = 0; changed; round++) {
        g_assert_cmpint(round, <=, count);
        changed = FALSE;
        for (int i = 0; i < count; i++) {
            MwTime length =
                MAX(expected[arcs[i].job], expected[arcs[i].machine]) + graph->duration[i];
            changed |= length != expected[i];
            expected[i] = length;
        }
    }
    g_assert_cmpmem(lengths, count * sizeof(MwTime), expected, count * sizeof(MwTime));
}

/* Balas and Vazacopoulos's estimate, spelt out: new heads, new tails, and their largest sum. */
static MwTime plain_estimate(const MwNeighbourhood *neighbourhood, MwMove move)
{
    const MwGraph *graph = neighbourhood->graph;
    int first = MIN(move.from, move.to);
    int count = ABS(move.to - move.from) + 1;
    int order[MOST_NODES];
    for (int i = 0; i < count; i++)
        order[i] = neighbourhood->path[first + (i + (move.to > move.from ? 1 : count - 1)) % count];

    MwTime heads[MOST_NODES];
    MwTime time = graph->end[graph->previous[neighbourhood->path[first]].machine];
    for (int i = 0; i < count; i++) {
        heads[i] = MAX(time, graph->end[graph->previous[order[i]].job]);
        time = heads[i] + graph->duration[order[i]];
    }
    MwTime tail = graph->tail[graph->next[neighbourhood->path[first + count - 1]].machine];
    MwTime longest = 0;
    for (int i = count - 1; i >= 0; i--) {
        tail = graph->duration[order[i]] + MAX(tail, graph->tail[graph->next[order[i]].job]);
        longest = MAX(longest, heads[i] + tail);
    }
    return longest;
}

static void assert_moves_are_distinct_and_estimated(const MwNeighbourhood *neighbourhood)
{
    for (int i = 0; i < neighbourhood->n_moves; i++) {
        MwMove move = neighbourhood->moves[i];
        g_assert_cmpint(move.estimate, ==, plain_estimate(neighbourhood, move));
        for (int k = 0; k < i; k++)
            g_assert_false(neighbourhood->moves[k].from == move.from &&
                           neighbourhood->moves[k].to == move.to);
    }
}

static void test_moves_match_a_full_recomputation(gconstpointer data)
{
    MwNeighbourhoodKind kind = GPOINTER_TO_INT(data);
    int n_applied = 0;
    for (guint32 seed = 0; seed < 60; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_auto(Bench) bench = set_up(
            make_random_shop(random, (ShopSize){9, 8, 2 + seed % 5, MW_RULE_RELEASES}), NULL);
        MwNeighbourhood *neighbourhood = bench.neighbourhood;
        for (int step = 0; step < 60; step++, n_applied++) {
            mw_neighbourhood_draw_path(neighbourhood, &bench.random);
            mw_neighbourhood_list(neighbourhood, kind);
            if (neighbourhood->n_moves == 0)
                break;
            assert_moves_are_distinct_and_estimated(neighbourhood);
            MwMove move =
                neighbourhood->moves[mw_random_below(&bench.random, neighbourhood->n_moves)];
            MwTime before = bench.graph->makespan;
            MwTime tried = mw_neighbourhood_try(neighbourhood, move);
            g_assert_cmpint(bench.graph->makespan, ==, before);

            mw_neighbourhood_apply(neighbourhood, move);
            g_assert_cmpint(bench.graph->makespan, ==, tried);
            assert_longest_paths(bench.graph, bench.graph->previous, bench.graph->end);
            assert_longest_paths(bench.graph, bench.graph->next, bench.graph->tail);
        }
        g_autoptr(MwSchedule) schedule =
            mw_timetable_to_schedule(mw_graph_timetable(bench.graph), bench.problem);
        g_assert_true(mw_verify(schedule, NULL));
    }
    g_assert_cmpint(n_applied, >, 1000);
}

static void test_the_papers_example_has_its_critical_path(void)
{
    g_auto(Bench) bench = set_up(make_job_shop(3, three_by_three), figure_2);
    const int path[] = {3, 0, 7, 8, 2};
    g_assert_cmpint(bench.graph->makespan, ==, 19);
    g_assert_cmpmem(bench.neighbourhood->path, bench.neighbourhood->length * sizeof(int), path,
                    sizeof path);
}

/* The path is J1's first step, a block of all five jobs on M2, and J5's last step. */
static void test_each_neighbourhood_has_its_size_on_a_block_of_five(void)
{
    g_auto(Bench) bench =
        set_up(make_job_shop(3, "1:2 2:3, 2:3, 2:3, 2:3, 2:3 3:2"), (int[]){0, 1, 2, 3, 4, 5, 6});
    const int sizes[] = {[MW_N1] = 4, [MW_N4] = 8, [MW_N5] = 2, [MW_N6] = 8, [MW_N7] = 12};
    for (gsize kind = 0; kind < G_N_ELEMENTS(sizes); kind++) {
        mw_neighbourhood_list(bench.neighbourhood, kind);
        g_assert_cmpint(bench.neighbourhood->n_moves, ==, sizes[kind]);
    }
}

static void make_move(Bench *bench, MwPositionTabu *tabu, MwMove move, int tenure)
{
    mw_position_tabu_add(tabu, bench->neighbourhood, move, tenure);
    mw_neighbourhood_apply(bench->neighbourhood, move);
    mw_neighbourhood_draw_path(bench->neighbourhood, &bench->random);
}

static void test_restoring_positions_is_tabu_for_its_tenure(void)
{
    g_auto(Bench) bench =
        set_up(make_job_shop(1, "1:1, 1:1, 1:1, 1:1, 1:1"), (int[]){0, 1, 2, 3, 4});
    MwPositionTabu *tabu = mw_position_tabu_new(bench.graph, 2);
    mw_position_tabu_reset(tabu);
    MwMove back = {.from = 2, .to = 0};
    MwMove elsewhere = {.from = 3, .to = 4};

    make_move(&bench, tabu, (MwMove){.from = 0, .to = 2}, 2);
    g_assert_true(mw_position_tabu_forbids(tabu, bench.neighbourhood, back));
    g_assert_false(
        mw_position_tabu_forbids(tabu, bench.neighbourhood, (MwMove){.from = 2, .to = 1}));
    make_move(&bench, tabu, elsewhere, 2);
    g_assert_true(mw_position_tabu_forbids(tabu, bench.neighbourhood, back));
    make_move(&bench, tabu, elsewhere, 2);
    g_assert_false(mw_position_tabu_forbids(tabu, bench.neighbourhood, back));
    mw_position_tabu_free(tabu);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    const char *const kinds[] = {"n1", "n4", "n5", "n6", "n7", "n7-wide"};
    for (gsize kind = 0; kind < G_N_ELEMENTS(kinds); kind++) {
        g_autofree char *path =
            g_strdup_printf("/graph/%s/matches-a-full-recomputation", kinds[kind]);
        g_test_add_data_func(path, GINT_TO_POINTER(kind), test_moves_match_a_full_recomputation);
    }
    g_test_add_func("/graph/papers-example", test_the_papers_example_has_its_critical_path);
    g_test_add_func("/graph/neighbourhood-sizes",
                    test_each_neighbourhood_has_its_size_on_a_block_of_five);
    g_test_add_func("/tabu/restoring-positions", test_restoring_positions_is_tabu_for_its_tenure);
    return g_test_run();
}
