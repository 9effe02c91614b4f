/* NEH, the one-machine problem and the shifting bottleneck. */
#include "solver/examples/examples.h"
#include "solver/search/parts/insertion.h"
#include "solver/search/parts/one-machine.h"
#include "tests/algorithms/workbench.h"

#define MOST_TASKS 6

/* 2 1 takes 10 and 1 2 takes 12. Job 3 then gives 14 in front, 14 between and 11 behind. */
static void test_inserting_jobs_by_hand(void)
{
    for (int is_quick = 0; is_quick < 2; is_quick++) {
        g_autoptr(Workbench) bench =
            workbench_new(make_job_shop(2, "1:4 2:3, 1:2 2:5, 1:4 2:1"), TRUE);
        if (!is_quick)
            g_clear_pointer(&bench->encoding->quick, mw_quick_makespan_free);
        MwChromosome *order = chromosome_of(bench, "1 2 3");
        mw_insert_jobs(bench->encoding, order, chromosome_of(bench, "1 2 3"));
        assert_genes(bench, order, "2 1 3");
        g_assert_cmpfloat(mw_evaluate(bench->encoding, order), ==, 11);
    }
}

static void test_inserting_jobs_keeps_them_all(void)
{
    for (guint32 seed = 1; seed < 40; seed += 2) {
        g_autoptr(Workbench) bench = workbench_at_random(seed);
        MwChromosome *order = random_chromosome(bench);
        mw_insert_jobs(bench->encoding, order, random_chromosome(bench));
        assert_is_valid(bench, order);
    }
}

/* The makespans that the literature reports for NEH on Taillard's flow shops. */
static void test_neh_gives_its_published_makespans(void)
{
    const struct {
        const char *name;
        double makespan;
    } cases[] = {{"ta001", 1286}, {"ta011", 1680}, {"ta021", 2410}};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(MwShop) shop = mw_example_build(cases[i].name, NULL);
        MwRequest request = request_iterations(&mw_algorithm_neh, 1);
        g_autoptr(MwResult) result = solve_or_abort(shop, &request);
        g_assert_cmpfloat(result->value, ==, cases[i].makespan);
    }
}

/* Schrage's rule starts the long task at 0, so the urgent one ends at 6, and 6 + 10 = 16. Waiting
 * for it gives 1 + 1 + 10 = 12. */
static void test_one_machine_by_hand(void)
{
    g_autoptr(Workbench) bench = workbench_new(make_uniform_shop(1, 1), FALSE);
    g_autoptr(MwOneMachine) machine = mw_one_machine_new(&bench->run, 2);
    machine->tasks[machine->n_tasks++] = (MwTask){0, 5, 0};
    machine->tasks[machine->n_tasks++] = (MwTask){1, 1, 10};
    g_assert_cmpint(mw_one_machine_solve(machine, 1), ==, 16);
    g_assert_cmpint(mw_one_machine_solve(machine, 10), ==, 12);
    g_assert_cmpint(machine->best_order[0], ==, 1);
}

/* The best of all orders of the tasks in the set `left`, from this time on. */
static MwTime enumerate(const MwTask *tasks, guint left, MwTime now)
{
    MwTime best = left ? G_MAXINT64 : 0;
    for (int i = 0; i < MOST_TASKS; i++) {
        if (!(left & 1U << i))
            continue;
        MwTime end = MAX(now, tasks[i].head) + tasks[i].duration;
        MwTime rest = enumerate(tasks, left & ~(1U << i), end);
        best = MIN(best, MAX(end + tasks[i].tail, rest));
    }
    return best;
}

static void test_one_machine_finds_the_optimum(void)
{
    g_autoptr(Workbench) bench = workbench_new(make_uniform_shop(1, 1), FALSE);
    g_autoptr(MwOneMachine) machine = mw_one_machine_new(&bench->run, MOST_TASKS);
    MwRandom *random = &bench->run.random;
    for (int trial = 0; trial < 400; trial++) {
        machine->n_tasks = 1 + trial % MOST_TASKS;
        for (MwTask *task = machine->tasks; task < machine->tasks + machine->n_tasks; task++) {
            task->head = mw_random_below(random, 25);
            task->duration = mw_random_between(random, 1, 9);
            task->tail = mw_random_below(random, 25);
        }
        MwTime optimum = enumerate(machine->tasks, (1U << machine->n_tasks) - 1, 0);
        g_assert_cmpint(mw_one_machine_solve(machine, 1000), ==, optimum);
        MwTime now = 0;
        for (int place = 0; place < machine->n_tasks; place++) {
            const MwTask *task = &machine->tasks[machine->best_order[place]];
            now = MAX(now, task->head) + task->duration;
            g_assert_cmpint(now + task->tail, <=, optimum);
        }
    }
}

/* M3 has 13 of work and nothing for it before 3, so 16 cannot be beaten. */
static void test_the_shifting_bottleneck_solves_the_three_by_three(void)
{
    g_autoptr(MwShop) shop = load_shop("rules/three-by-three");
    MwRequest request = request_iterations(&mw_algorithm_shifting_bottleneck, 100);
    g_autoptr(MwResult) result = solve_or_abort(shop, &request);
    g_assert_cmpfloat(result->value, ==, 16);
    g_assert_cmpuint(result->iterations, ==, 3);
}

void add_constructive_tests(void)
{
    g_test_add_func("/neh/by-hand", test_inserting_jobs_by_hand);
    g_test_add_func("/neh/valid", test_inserting_jobs_keeps_them_all);
    g_test_add_func("/neh/published", test_neh_gives_its_published_makespans);
    g_test_add_func("/one-machine/by-hand", test_one_machine_by_hand);
    g_test_add_func("/one-machine/optimum", test_one_machine_finds_the_optimum);
    g_test_add_func("/shifting-bottleneck/three-by-three",
                    test_the_shifting_bottleneck_solves_the_three_by_three);
}
