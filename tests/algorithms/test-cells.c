/* The greedy start and the operators of Rezaeipanah et al. Where an operator draws, the test lists
 * every outcome that there can be. */
#include "solver/search/parts/cell-operators.h"
#include "tests/algorithms/workbench.h"

typedef void (*Crossover)(MwCells *, MwChromosome *, const MwChromosome *const[2]);

static void join(MwCells *cells, MwChromosome *chromosome)
{
    mw_join_stretches(cells, chromosome);
}

/* Jobs 1 and 2 start in the first cell, and jobs 3 and 4 in the second. */
static Workbench *car_parts(gboolean by_jobs)
{
    return workbench_new(load_shop("rules/car-parts"), by_jobs);
}

static void note_outcome(GTree *outcomes, const Workbench *bench, const MwChromosome *chromosome)
{
    GString *text = g_string_new(NULL);
    for (int i = 0; i < bench->encoding->length; i++)
        g_string_append_c(text, (char)('1' + chromosome->genes[i]));
    g_tree_insert(outcomes, g_string_free(text, FALSE), NULL);
}

static int compare_texts(gconstpointer a, gconstpointer b, gpointer unused)
{
    return g_strcmp0(a, b);
}

static GTree *new_outcomes(void)
{
    return g_tree_new_full(compare_texts, NULL, g_free, NULL);
}

static void assert_outcomes(GTree *outcomes, const char *expected)
{
    g_autoptr(GString) all = g_string_new(NULL);
    for (GTreeNode *node = g_tree_node_first(outcomes); node; node = g_tree_node_next(node))
        g_string_append_printf(all, all->len > 0 ? " %s" : "%s", (char *)g_tree_node_key(node));
    g_assert_cmpstr(all->str, ==, expected);
}

static void assert_children(gboolean by_jobs, Crossover cross, const char *first,
                            const char *second, const char *expected)
{
    g_autoptr(Workbench) bench = car_parts(by_jobs);
    g_autoptr(MwCells) cells = mw_cells_new(bench->encoding);
    g_autoptr(GTree) outcomes = new_outcomes();
    const MwChromosome *parents[] = {chromosome_of(bench, first), chromosome_of(bench, second)};
    MwChromosome *child = random_chromosome(bench);
    for (int i = 0; i < 200; i++) {
        cross(cells, child, parents);
        note_outcome(outcomes, bench, child);
    }
    assert_outcomes(outcomes, expected);
}

static void assert_mutants(void (*mutate)(MwCells *, MwChromosome *), const char *genes,
                           const char *expected)
{
    g_autoptr(Workbench) bench = car_parts(TRUE);
    g_autoptr(MwCells) cells = mw_cells_new(bench->encoding);
    g_autoptr(GTree) outcomes = new_outcomes();
    for (int i = 0; i < 200; i++) {
        MwChromosome *mutant = chromosome_of(bench, genes);
        mutate(cells, mutant);
        note_outcome(outcomes, bench, mutant);
    }
    assert_outcomes(outcomes, expected);
}

/* Only job 1 moves, out of the first cell. So the second cell goes first, which is the paper's
 * better order, and job 2 goes before job 1. */
static void test_the_greediest_start_by_hand(void)
{
    g_autoptr(Workbench) bench = car_parts(TRUE);
    g_autoptr(MwCells) cells = mw_cells_new(bench->encoding);
    g_assert_cmpfloat(cells->cell_burden[0], ==, 1);
    g_assert_cmpfloat(cells->cell_burden[1], ==, 0);
    g_assert_cmpfloat(cells->job_burden[0], ==, 4 + 5 + 12);
    g_autoptr(GTree) outcomes = new_outcomes();
    MwChromosome *start = random_chromosome(bench);
    for (int i = 0; i < 50; i++) {
        mw_cells_start_greedily(cells, start, 100, MW_MACHINES_SOONEST);
        note_outcome(outcomes, bench, start);
    }
    assert_outcomes(outcomes, "3421 4321");
}

/* The last step of job 1 takes 12 on M3, in the other cell, or here 21 on M1. Whichever jobs come
 * first, it would bring M3's load to 24 at most, and M1's to 25 at least. */
static void test_the_machine_rules_by_hand(void)
{
    MwShop *shop = load_shop("rules/car-parts");
    mw_operation_add_option(mw_job_step(mw_shop_edit_job(shop, 0), 2), 0, UNITS(21));
    g_autoptr(Workbench) bench = workbench_new(shop, FALSE);
    g_autoptr(MwCells) cells = mw_cells_new(bench->encoding);
    MwChromosome *start = random_chromosome(bench);
    const MwChoiceOfMachine *choices = bench->problem->choices;

    mw_cells_start_greedily(cells, start, 1, MW_MACHINES_FEWEST_MOVES);
    g_assert_cmpint(choices[start->choice[2]].machine, ==, 0);
    mw_cells_start_greedily(cells, start, 1, MW_MACHINES_SOONEST);
    g_assert_cmpint(start->choice[2], ==, MW_NONE);
    mw_cells_start_greedily(cells, start, 1, MW_MACHINES_LEAST_LOADED);
    g_assert_cmpint(choices[start->choice[2]].machine, ==, 2);
}

/* The first parent gives 12 or 34, and the second the other cell in its own order. */
static void test_the_cell_crossover_by_hand(void)
{
    assert_children(TRUE, mw_cross_cells, "1 2 3 4", "4 3 2 1", "1243 3421");
    assert_children(FALSE, mw_cross_cells, "1 3 1 3 1 3 2 4 2 4", "4 4 2 2 3 3 3 1 1 1",
                    "1313132424 1414132323 2323131414 4422333111");
}

/* The cells stay in the first parent's order, and each is in either parent's. */
static void test_the_job_crossover_by_hand(void)
{
    assert_children(TRUE, mw_cross_jobs, "1 3 2 4", "4 3 2 1", "1234 1243 2134 2143");
}

/* 3, 12 and 4 are three stretches. */
static void test_the_mutations_by_hand(void)
{
    assert_mutants(mw_mutate_cells, "3 1 2 4", "1234 3412 4123");
    assert_mutants(mw_mutate_jobs, "3 1 2 4", "3214 4123");
}

/* 3 joins 4, 4 joins 3, or 12 has nowhere to go. */
static void test_joining_stretches_by_hand(void)
{
    assert_mutants(join, "3 1 2 4", "1234 3124 3412");
}

static int count_stretches(const MwCells *cells, const int *genes)
{
    int count = 0;
    for (int place = 0; place < cells->encoding->length; count++)
        place = mw_stretch_at(cells, genes, place).end;
    return count;
}

static void test_all_children_are_valid(void)
{
    for (guint32 seed = 0; seed < 60; seed++) {
        g_autoptr(Workbench) bench = workbench_at_random(seed);
        g_autoptr(MwCells) cells = mw_cells_new(bench->encoding);
        MwChromosome *start = random_chromosome(bench);
        mw_cells_start_greedily(cells, start, 2, seed % MW_N_MACHINE_RULES);
        mw_evaluate(bench->encoding, start);
        assert_is_valid(bench, start);

        const MwChromosome *parents[] = {start, random_chromosome(bench)};
        MwChromosome *child = random_chromosome(bench);
        for (int i = 0; i < 10; i++) {
            (i % 2 ? mw_cross_cells : mw_cross_jobs)(cells, child, parents);
            assert_is_valid(bench, child);
            mw_mutate_cells(cells, child);
            assert_is_valid(bench, child);
            mw_mutate_jobs(cells, child);
            assert_is_valid(bench, child);
            int before = count_stretches(cells, child->genes);
            gboolean has_joined = mw_join_stretches(cells, child);
            assert_is_valid(bench, child);
            g_assert_cmpint(count_stretches(cells, child->genes) < before, ==, has_joined);
        }
    }
}

void add_cell_tests(void)
{
    g_test_add_func("/cells/greedy-start", test_the_greediest_start_by_hand);
    g_test_add_func("/cells/machine-rules", test_the_machine_rules_by_hand);
    g_test_add_func("/cells/cell-crossover", test_the_cell_crossover_by_hand);
    g_test_add_func("/cells/job-crossover", test_the_job_crossover_by_hand);
    g_test_add_func("/cells/mutations", test_the_mutations_by_hand);
    g_test_add_func("/cells/joining", test_joining_stretches_by_hand);
    g_test_add_func("/cells/valid", test_all_children_are_valid);
}
