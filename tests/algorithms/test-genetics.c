/* Crossover, selection, breeding and ranking. */
#include "solver/algorithms/nsga2.h"
#include "solver/search/parts/crossover.h"
#include "tests/algorithms/workbench.h"

#include <math.h>

/* Enough for a share to lie within SHARE_ERROR of its probability by five standard deviations. */
#define N_DRAWS 20000
#define SHARE_ERROR 0.018

/* The first parent gives 1 and 2. The second, without its first 1 and 2, is 3 3 2 1 and gives 3
 * and 3. That leaves 1 2 of the first. */
static void test_ppx_by_hand(void)
{
    g_autoptr(Workbench) bench = workbench_new(make_uniform_shop(3, 2), FALSE);
    const MwChromosome *parents[] = {chromosome_of(bench, "1 2 1 3 2 3"),
                                     chromosome_of(bench, "3 2 3 1 2 1")};
    MwChromosome *child = random_chromosome(bench);
    mw_cross_by_template(bench->encoding, child, parents, (const int[]){0, 0, 1, 1, 0, 0});
    assert_genes(bench, child, "1 2 3 3 1 2");
}

static int *places_of_operations(Workbench *bench, const MwChromosome *chromosome)
{
    const int *sequence = mw_chromosome_solution(chromosome, bench->encoding)->sequence;
    int *places = g_new0(int, bench->problem->n_operations);
    for (int i = 0; i < bench->problem->n_operations; i++)
        places[sequence[i]] = i;
    return places;
}

static void test_ppx_keeps_what_the_parents_agree_on(void)
{
    for (guint32 seed = 0; seed < 40; seed++) {
        g_autoptr(Workbench) bench = workbench_at_random(seed);
        const MwChromosome *parents[] = {random_chromosome(bench), random_chromosome(bench)};
        MwChromosome *child = random_chromosome(bench);
        mw_cross_ppx(bench->encoding, child, parents);
        assert_is_valid(bench, child);
        g_autofree int *first = places_of_operations(bench, parents[0]);
        g_autofree int *second = places_of_operations(bench, parents[1]);
        g_autofree int *places = places_of_operations(bench, child);
        for (int a = 0; a < bench->problem->n_operations; a++) {
            g_assert_true(!child->choice || child->choice[a] == parents[0]->choice[a] ||
                          child->choice[a] == parents[1]->choice[a]);
            for (int b = 0; b < bench->problem->n_operations; b++)
                g_assert_true(first[a] > first[b] || second[a] > second[b] ||
                              places[a] <= places[b]);
        }
    }
}

/* Job 2 stays second and fifth; 3 3 1 1 fill the rest. */
static void test_keeping_places_by_hand(void)
{
    g_autoptr(Workbench) bench = workbench_new(make_uniform_shop(3, 2), FALSE);
    const MwChromosome *parents[] = {chromosome_of(bench, "1 2 1 3 2 3"),
                                     chromosome_of(bench, "2 2 3 3 1 1")};
    MwChromosome *child = random_chromosome(bench);
    mw_cross_keeping_places(bench->encoding, child, parents, (gboolean[]){FALSE, TRUE, FALSE});
    assert_genes(bench, child, "3 2 3 1 2 1");
}

static void assert_shares(const int *counts, const double *expected, int length)
{
    for (int i = 0; i < length; i++)
        g_assert_cmpfloat_with_epsilon((double)counts[i] / N_DRAWS, expected[i], SHARE_ERROR);
}

/* Of the nine pairs in a tournament, the fittest is in five, and the least fit wins one. */
static void test_selection_has_the_right_odds(void)
{
    const double fitness[] = {1, 0, 3};
    const double odds[][3] = {
        [MW_SELECT_ROULETTE] = {0.25, 0, 0.75},
        [MW_SELECT_TOURNAMENT] = {3.0 / 9, 1.0 / 9, 5.0 / 9},
        [MW_SELECT_RANDOM] = {1.0 / 3, 1.0 / 3, 1.0 / 3},
    };
    MwRandom random = mw_random_seeded(1, 0);
    for (MwParentSelection selection = 0; selection <= MW_SELECT_RANDOM; selection++) {
        int counts[3] = {0};
        for (int i = 0; i < N_DRAWS; i++)
            counts[mw_select(&random, selection, fitness, 3)]++;
        assert_shares(counts, odds[selection], 3);
    }
}

/* NRGA gives the first of two fronts 2/3, and shares that out as 2/3 and 1/3. */
static void test_the_rivals_pick_parents_with_the_right_odds(void)
{
    const MwStanding standings[] = {{.front = 0}, {.front = 0}, {.front = 1}};
    MwRandom random = mw_random_seeded(1, 0);
    int by_tournament[3] = {0};
    int by_roulette[3] = {0};
    for (int i = 0; i < N_DRAWS; i++) {
        by_tournament[mw_pick_by_tournament(&random, standings, 3)]++;
        by_roulette[mw_pick_by_ranked_roulette(&random, standings, 3)]++;
    }
    assert_shares(by_tournament, (double[]){5.0 / 9, 3.0 / 9, 1.0 / 9}, 3);
    assert_shares(by_roulette, (double[]){4.0 / 9, 2.0 / 9, 3.0 / 9}, 3);
}

static void test_generations_are_valid_and_keep_their_elite(void)
{
    for (guint32 seed = 0; seed < 20; seed++) {
        g_autoptr(Workbench) bench = workbench_at_random(seed);
        g_autoptr(MwPopulation) parents = mw_population_new(bench->encoding, 6);
        g_autoptr(MwPopulation) children = mw_population_new(bench->encoding, 6);
        g_autoptr(MwChromosome) spare = mw_chromosome_new(bench->encoding);
        MwBreeding breeding = {seed % 3, 0.8, 0.8, {seed / 2 % 2, 5}, seed % 4 < 2, 2};
        mw_population_draw(parents, 0.5);
        for (int generation = 0; generation < 8; generation++) {
            double best = parents->members[mw_population_best(parents)]->cost;
            g_assert_true(mw_breed(&breeding, children, parents, &spare));
            g_assert_cmpfloat(children->members[0]->cost, ==, best);
            for (int i = 0; i < children->size; i++) {
                assert_is_valid(bench, children->members[i]);
                double cost = children->members[i]->cost;
                g_assert_cmpfloat(mw_evaluate(bench->encoding, children->members[i]), ==, cost);
            }
            mw_populations_exchange(&parents, &children);
        }
    }
}

/* Members with these two objectives. Their cost is their index, to tell them apart. */
static MwPopulation *population_at(Workbench *bench, const double (*points)[2], int count)
{
    MwPopulation *population = mw_population_new(bench->encoding, count);
    bench->encoding->n_objectives = 2;
    for (int i = 0; i < count; i++) {
        population->members[i]->point = (MwPoint){{points[i][0], points[i][1]}};
        population->members[i]->cost = i;
    }
    return population;
}

static void test_the_gauges_show_best_mean_and_spread(void)
{
    g_autoptr(Workbench) bench = workbench_new(make_uniform_shop(1, 1), FALSE);
    const double points[][2] = {{4}, {2}, {4}, {4}, {5}, {5}, {7}, {9}};
    g_autoptr(MwPopulation) population = population_at(bench, points, 8);
    mw_population_show(population, 8);
    g_assert_cmpfloat(bench->run.gauges[MW_GAUGE_POPULATION_BEST], ==, 2);
    g_assert_cmpfloat(bench->run.gauges[MW_GAUGE_POPULATION_MEAN], ==, 5);
    g_assert_cmpfloat(bench->run.gauges[MW_GAUGE_POPULATION_SPREAD], ==, 2);
}

/* The first front is (0,8), (1,6), (4,4), (8,0). The room around (4,4) is 7/8 + 6/8, and around
 * (1,6) it is 4/8 + 4/8. */
static void test_fronts_and_crowding_by_hand(void)
{
    g_autoptr(Workbench) bench = workbench_new(make_uniform_shop(1, 1), FALSE);
    const double points[][2] = {{6, 6}, {1, 6}, {8, 0}, {5, 5}, {4, 4}, {0, 8}};
    g_autoptr(MwPopulation) population = population_at(bench, points, 6);
    MwStanding standings[6];
    mw_rank_by_front(population, 6, standings);
    const int order[] = {2, 5, 4, 1, 3, 0};
    const int fronts[] = {0, 0, 0, 0, 1, 2};
    const double crowding[] = {INFINITY, INFINITY, 13.0 / 8, 1, INFINITY, INFINITY};
    for (int i = 0; i < 6; i++) {
        g_assert_cmpfloat(population->members[i]->cost, ==, order[i]);
        g_assert_cmpint(standings[i].front, ==, fronts[i]);
        g_assert_cmpfloat(standings[i].crowding, ==, crowding[i]);
    }
}

static void test_a_front_is_dominated_by_the_one_before(void)
{
    g_autoptr(Workbench) bench = workbench_new(make_uniform_shop(1, 1), FALSE);
    g_autoptr(MwPopulation) population = mw_population_new(bench->encoding, 40);
    MwStanding standings[40];
    for (int n_objectives = 1; n_objectives <= 4; n_objectives++) {
        bench->encoding->n_objectives = n_objectives;
        for (int i = 0; i < 40 * n_objectives; i++)
            population->members[i % 40]->point.values[i / 40] =
                mw_random_below(&bench->run.random, 5);
        mw_rank_by_front(population, 40, standings);
        for (const MwStanding *here = standings; here < standings + 40; here++) {
            int last_above = -1;
            for (const MwStanding *other = standings; other < standings + 40; other++) {
                if (mw_dominates(other->member, here->member, n_objectives))
                    last_above = MAX(last_above, other->front);
            }
            g_assert_cmpint(here->front, ==, last_above + 1);
        }
    }
}

/* (1,1) dominates three, and (2,2) one. Of the two at (2,2), the later takes the place. */
static void test_strength_by_hand(void)
{
    g_autoptr(Workbench) bench = workbench_new(make_uniform_shop(1, 1), FALSE);
    const double points[][2] = {{2, 2}, {3, 3}, {1, 1}, {2, 2}, {0, 9}};
    g_autoptr(MwPopulation) population = population_at(bench, points, 5);
    MwStanding standings[5];
    mw_rank_by_strength(population, 5, standings);
    const int order[] = {2, 3, 4, 1, 0};
    const int strengths[] = {3, 1, 0, 0, 0};
    for (int i = 0; i < 5; i++) {
        g_assert_cmpfloat(population->members[i]->cost, ==, order[i]);
        g_assert_cmpint(standings[i].strength, ==, strengths[i]);
    }
}

void add_genetics_tests(void)
{
    g_test_add_func("/crossover/ppx-by-hand", test_ppx_by_hand);
    g_test_add_func("/crossover/ppx-preserves", test_ppx_keeps_what_the_parents_agree_on);
    g_test_add_func("/crossover/keeping-places", test_keeping_places_by_hand);
    g_test_add_func("/selection/odds", test_selection_has_the_right_odds);
    g_test_add_func("/selection/rivals", test_the_rivals_pick_parents_with_the_right_odds);
    g_test_add_func("/breeding/generations", test_generations_are_valid_and_keep_their_elite);
    g_test_add_func("/breeding/gauges", test_the_gauges_show_best_mean_and_spread);
    g_test_add_func("/ranking/by-hand", test_fronts_and_crowding_by_hand);
    g_test_add_func("/ranking/fronts", test_a_front_is_dominated_by_the_one_before);
    g_test_add_func("/ranking/strength", test_strength_by_hand);
}
