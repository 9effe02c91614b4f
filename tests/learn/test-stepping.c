#include "tests/learn/suites.h"

#include "solver/algorithms/algorithms.h"
#include "solver/examples/examples.h"
#include "solver/examples/random-shop.h"
#include "solver/learn/by-hand.h"
#include "solver/learn/pseudocode.h"
#include "solver/learn/yardstick.h"
#include "solver/model/analysis.h"
#include "solver/model/error.h"
#include "solver/search/solver.h"

#include <math.h>
#include <string.h>

typedef struct {
    const char *algorithm;
    const char *shop;
    const char *settings; /* that bring every kind of step within a short run */
    guint64 iterations;   /* annealers on strings spend 1,000 before their first step */
} Case;

static const Case cases[] = {
    {"tssa", "job-10x10", "patience=8 elite_size=2 temperature_divisor=1000", 300},
    {"tabu", "job-10x10", "", 100},
    {"sar", "job-6x6", "chain_length=5 cooling=0.6", 400},
    {"samed", "job-10x10", "memory=2 temperature=0.6", 1500},
    {"samed-lb", "job-10x10", "memory=2 temperature=0.6", 1500},
    {"samed-fss", "flow-20x10", "memory=2 temperature=0.6 cost_scale=5", 1500},
    {"csa", "flow-20x10", "memory=2 population=4 long_iteration=2 cost_scale=5", 1300},
    {"tabu-sa", "flow-20x10", "memory=2 long_iteration=2 cost_scale=5", 1300},
    {"sa", "flexible-15x8", "chain_length=3 delta=50", 1200},
    {"ga", "job-6x6", "population=8", 120},
    {"ga-ls", "print-shop", "population=4 search_length=3 mutation_rate=0.5", 40},
    {"greedy-ga", "flexible-15x8", "population=6 archive=3 generations=3 improvements=2", 200},
    {"nsga2", "due-6x3", "population=6", 100},
    {"nrga", "due-6x3", "population=6", 100},
    {"neh", "flow-20x10", "", 1000},
    {"shifting-bottleneck", "job-6x6", "", 1000},
    {"dispatch", "machine-shop", "rule=atcs", 1000},
};

MwShop *example_shop(const char *name)
{
    g_autoptr(GError) error = NULL;
    MwShop *shop = mw_example_build(name, &error);
    g_assert_no_error(error);
    return shop;
}

MwRequest request_for(const char *algorithm, const char *settings)
{
    MwRequest request = mw_request_default(mw_algorithm_find(algorithm, NULL));
    g_auto(GStrv) assignments = g_strsplit(settings, " ", -1);
    for (int i = 0; assignments[i]; i++)
        g_assert_true(mw_request_set_parameter(&request, assignments[i], NULL));
    request.threads = 1;
    request.seconds = 0;
    return request;
}

MwStep *seek_step(MwStepper *stepper, gint64 index, MwSigns signs)
{
    g_autoptr(GError) error = NULL;
    MwStep *step = mw_stepper_seek(stepper, index, signs, NULL, &error);
    g_assert_no_error(error);
    return step;
}

static void assert_same_step(const MwStep *a, const MwStep *b)
{
    g_assert_cmpint(a->index, ==, b->index);
    g_assert_cmpuint(a->signs, ==, b->signs);
    g_assert_cmpstr(a->sentence->str, ==, b->sentence->str);
    g_assert_cmpmem(a->facts, sizeof a->facts, b->facts, sizeof b->facts);
    g_assert_cmpint(a->trail.length, ==, b->trail.length);
    g_assert_cmpuint(a->candidates->len, ==, b->candidates->len);
    g_assert_cmpuint(a->members->len, ==, b->members->len);
    for (int i = 0; i < a->n_memories; i++)
        g_assert_cmpuint(a->memories[i].entries->len, ==, b->memories[i].entries->len);
    for (int i = 0; i < a->n_operations; i++) {
        g_assert_cmpint(a->bars[i].machine, ==, b->bars[i].machine);
        g_assert_cmpfloat(a->bars[i].start, ==, b->bars[i].start);
    }
}

static void assert_is_told(const MwStep *step)
{
    g_assert_cmpint(mw_pseudocode_line(step), !=, MW_NONE);
    g_assert_true(g_str_has_suffix(step->sentence->str, "."));
    g_assert_false(g_regex_match_simple("\\b(nan|inf|null)\\b", step->sentence->str, 0, 0));
    g_assert_cmpint(step->question != NULL, ==, (step->signs & MW_SIGN_QUESTION) != 0);
    g_assert_cmpint(step->question != NULL, ==, step->right_answers != 0);

    /* The draw that it names must be the one that decided. */
    if (!isnan(step->facts[MW_FACT_DRAW]))
        g_assert_cmpint(step->right_answers == 1, ==,
                        step->facts[MW_FACT_DRAW] < step->facts[MW_FACT_CHANCE]);
    for (guint i = 0; i < step->rows->len; i++) {
        const MwGeneRow *rows = (const MwGeneRow *)step->rows->data;
        for (int place = 0; place < step->n_genes; place++) {
            if (rows[i].from_row[place] != MW_NONE)
                g_assert_cmpint(rows[rows[i].from_row[place]].genes[rows[i].from_place[place]], ==,
                                rows[i].genes[place]);
        }
    }
}

static void assert_same_schedules(const MwResult *a, const MwResult *b)
{
    g_assert_cmpuint(a->schedules->len, ==, b->schedules->len);
    if (b->stopped != MW_STOP_OPTIMAL) {
        g_assert_cmpuint(a->iterations, ==, b->iterations);
        g_assert_cmpuint(a->evaluations, ==, b->evaluations);
    }
    for (guint i = 0; i < a->schedules->len; i++) {
        const MwSchedule *first = mw_result_schedule(a, (int)i);
        const MwSchedule *second = mw_result_schedule(b, (int)i);
        for (int slot = 0; slot < first->n_slots; slot++) {
            g_assert_cmpint(first->slots[slot].machine, ==, second->slots[slot].machine);
            g_assert_cmpint(first->slots[slot].start, ==, second->slots[slot].start);
        }
    }
}

static void test_algorithm(gconstpointer data)
{
    const Case *test = data;
    g_autoptr(MwShop) shop = example_shop(test->shop);
    MwRequest request = request_for(test->algorithm, test->settings);
    request.iterations = test->iterations;
    if (g_str_equal(test->shop, "due-6x3"))
        request.pareto = (MwObjectiveList){2, {MW_MAKESPAN, MW_TARDINESS}};
    g_autoptr(MwStepper) stepper = mw_stepper_new(shop, &request);

    g_autoptr(GPtrArray) steps = g_ptr_array_new_with_free_func((GDestroyNotify)mw_step_unref);
    MwSigns seen = 0;
    while (!(seen & MW_SIGN(MW_END))) {
        MwStep *step = seek_step(stepper, steps->len, 0);
        g_assert_cmpint(step->index, ==, steps->len);
        assert_is_told(step);
        seen |= MW_SIGN(step->kind);
        g_ptr_array_add(steps, step);
    }
    for (const MwCodeLine *line = mw_pseudocode(request.algorithm); line->text; line++) {
        if (line->kinds && !(line->kinds & seen))
            g_test_fail_printf("No step lit “%s”", line->text);
    }

    g_autoptr(MwResult) unwatched = mw_solve(shop, &request, NULL);
    assert_same_schedules(((MwStep *)steps->pdata[steps->len - 1])->result, unwatched);

    /* Back past what is kept, forward in a leap, one back and forward again. */
    guint middle = steps->len / 2;
    const guint visits[] = {0, middle, middle - 1, middle, 1, steps->len - 2};
    for (gsize i = 0; i < G_N_ELEMENTS(visits); i++) {
        g_autoptr(MwStep) again = seek_step(stepper, visits[i], 0);
        assert_same_step(again, steps->pdata[visits[i]]);
    }
}

static void test_only_auto_is_left_out(void)
{
    g_assert_cmpuint(G_N_ELEMENTS(cases) + 1, ==, g_strv_length((char **)mw_algorithms()));
    g_autoptr(MwShop) shop = example_shop("three-by-three");
    MwRequest request = request_for("auto", "");
    g_autoptr(MwStepper) stepper = mw_stepper_new(shop, &request);
    g_autoptr(GError) error = NULL;
    g_assert_null(mw_stepper_seek(stepper, 0, 0, NULL, &error));
    g_assert_error(error, MW_ERROR, MW_ERROR_UNSUPPORTED);
}

static void test_annealing_goes_on_past_the_bound(void)
{
    g_autoptr(MwShop) shop = example_shop("three-by-three");
    MwRequest request = request_for("sa", "");
    request.iterations = 1100;
    g_autoptr(MwResult) unwatched = mw_solve(shop, &request, NULL);
    g_assert_cmpint(unwatched->stopped, ==, MW_STOP_OPTIMAL);
    g_autoptr(MwStepper) stepper = mw_stepper_new(shop, &request);
    g_autoptr(MwStep) end = seek_step(stepper, 0, MW_SIGN(MW_END));
    g_assert_cmpint(end->index, >, 100);
    assert_same_schedules(end->result, unwatched);
}

/* The rule's own words, checked on what the step shows. */
static void test_tabu_takes_the_best_allowed_move(void)
{
    g_autoptr(MwShop) shop = example_shop("job-10x10");
    MwRequest request = request_for("tabu", "neighbourhood=n5 tenure=5 cycle_gap=0");
    g_autoptr(MwStepper) stepper = mw_stepper_new(shop, &request);
    for (gint64 index = 0, round = 0; round < 30; round++) {
        g_autoptr(MwStep) step = seek_step(stepper, index, MW_SIGN_TABU);
        g_autoptr(MwStep) made = seek_step(stepper, step->index + 1, 0);
        g_assert_cmpint(step->kind, ==, MW_CHOOSE);
        double lowest = INFINITY;
        for (guint i = 0; i < step->candidates->len; i++) {
            const MwCandidate *move = &g_array_index(step->candidates, MwCandidate, i);
            lowest = move->is_tabu ? lowest : MIN(lowest, move->value);
        }
        if (isfinite(lowest))
            g_assert_cmpfloat(made->facts[MW_FACT_COST], ==, lowest);
        for (guint i = 0; i < step->path->len; i++) {
            const MwBar *bar = &step->bars[g_array_index(step->path, int, i)];
            g_assert_cmpfloat(bar->end + bar->tail, ==, step->facts[MW_FACT_COST]);
        }
        index = made->index;
    }
}

static void test_seeking_stops_at_the_first_improvement(void)
{
    g_autoptr(MwShop) shop = example_shop("job-10x10");
    MwRequest request = request_for("tssa", "");
    g_autoptr(MwStepper) stepper = mw_stepper_new(shop, &request);
    g_autoptr(MwStep) from = seek_step(stepper, 400, 0);
    g_autoptr(MwStep) found = seek_step(stepper, 401, MW_SIGN_IMPROVEMENT);
    g_autoptr(MwStep) before = seek_step(stepper, found->index - 1, 0);
    g_assert_cmpfloat(before->facts[MW_FACT_BEST], ==, from->facts[MW_FACT_BEST]);
    g_assert_cmpfloat(found->facts[MW_FACT_BEST], <, from->facts[MW_FACT_BEST]);
}

static gpointer cancel(gpointer cancellable)
{
    g_cancellable_cancel(cancellable);
    return NULL;
}

static void test_a_cancelled_seek_leaves_it_usable(void)
{
    g_autoptr(MwShop) shop = example_shop("job-20x20");
    MwRequest request = request_for("tssa", "");
    g_autoptr(MwStepper) stepper = mw_stepper_new(shop, &request);
    g_autoptr(MwStep) first = seek_step(stepper, 0, 0);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    GThread *canceller = g_thread_new("canceller", cancel, cancellable);
    g_assert_null(mw_stepper_seek(stepper, G_MAXINT64 / 2, 0, cancellable, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_thread_join(canceller);
    g_autoptr(MwStep) third = seek_step(stepper, 2, 0);
    g_assert_cmpint(third->kind, ==, MW_PATH);
}

static void test_a_large_shop_steps_without_pictures(void)
{
    g_autoptr(MwShop) shop = mw_random_shop(&(MwShopRecipe){MW_SHOP_KIND_JOB, 110, 20}, NULL);
    const char *const algorithms[] = {"tssa", "ga", "dispatch", "neh"};
    for (gsize i = 0; i < G_N_ELEMENTS(algorithms); i++) {
        MwRequest request = request_for(algorithms[i], "");
        g_autoptr(MwStepper) stepper = mw_stepper_new(shop, &request);
        for (int index = 0; index < 6; index++) {
            g_autoptr(MwStep) step = seek_step(stepper, index, 0);
            assert_is_told(step);
            g_assert_false(mw_step_fits_view(step, MW_VIEW_SCHEDULE));
        }
    }
}

/* The analysis of a finished plan works them out from the shop, and shares no code with a step. */
static void test_setups_lie_where_the_plan_has_them(void)
{
    g_autoptr(MwShop) shop = example_shop("machine-shop");
    MwRequest request = request_for("dispatch", "");
    g_autoptr(MwStepper) stepper = mw_stepper_new(shop, &request);
    g_autoptr(MwStep) end = seek_step(stepper, 0, MW_SIGN(MW_END));
    g_autoptr(MwAnalysis) analysis = mw_analysis_new(mw_result_schedule(end->result, 0));
    int n_setups = 0;
    for (int i = 0; i < end->n_operations; i++) {
        const MwStepFacts *facts = &analysis->steps[i];
        n_setups += facts->setup > 0;
        g_assert_cmpint(llround(end->bars[i].setup_start * MW_ONE), ==,
                        facts->setup > 0 ? facts->setup_start : 0);
    }
    g_assert_cmpint(n_setups, >, 0);
}

static MwStep *by_hand(const MwShop *shop, const int *picks, int n_picks)
{
    MwGoal goal = mw_goal_of(MW_MAKESPAN);
    return mw_step_by_hand(shop, &goal, picks, n_picks, NULL);
}

static double shortest_by_hand(const MwShop *shop, int *picks, int n_picks)
{
    g_autoptr(MwStep) step = by_hand(shop, picks, n_picks);
    double shortest = step->kind == MW_END ? step->facts[MW_FACT_COST] : INFINITY;
    for (picks[n_picks] = 0; picks[n_picks] < (int)step->answers->len; picks[n_picks]++)
        shortest = fmin(shortest, shortest_by_hand(shop, picks, n_picks + 1));
    return shortest;
}

static void test_by_hand(void)
{
    /* Job after job: the chair ends at 8, the table at 15, and the shelf at 15 + 4 + 3 + 2. */
    g_autoptr(MwShop) shop = example_shop("three-by-three");
    int picks[10] = {0};
    g_autoptr(MwStep) step = by_hand(shop, picks, 9);
    g_assert_cmpint(step->kind, ==, MW_END);
    g_assert_cmpfloat(step->facts[MW_FACT_COST], ==, 24);

    MwRequest request = request_for("dispatch", "rule=lpt");
    MwYardstick yardstick = mw_yardstick(shop, &request);
    g_assert_true(yardstick.is_proven);
    g_assert_cmpfloat(yardstick.optimum, ==, shortest_by_hand(shop, picks, 0));

    g_autoptr(MwShop) large = example_shop("job-20x5");
    g_assert_null(by_hand(large, picks, 0));
}

void add_stepping_tests(void)
{
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/stepping/is-the-real-run/", cases[i].algorithm, NULL);
        g_test_add_data_func(path, &cases[i], test_algorithm);
    }
    g_test_add_func("/stepping/only-auto-is-left-out", test_only_auto_is_left_out);
    g_test_add_func("/stepping/tabu-takes-the-best-allowed-move",
                    test_tabu_takes_the_best_allowed_move);
    g_test_add_func("/stepping/seeking-stops-at-the-first-improvement",
                    test_seeking_stops_at_the_first_improvement);
    g_test_add_func("/stepping/a-cancelled-seek-leaves-it-usable",
                    test_a_cancelled_seek_leaves_it_usable);
    g_test_add_func("/stepping/a-large-shop-steps-without-pictures",
                    test_a_large_shop_steps_without_pictures);
    g_test_add_func("/stepping/annealing-goes-on-past-the-bound",
                    test_annealing_goes_on_past_the_bound);
    g_test_add_func("/stepping/setups-lie-where-the-plan-has-them",
                    test_setups_lie_where_the_plan_has_them);
    g_test_add_func("/stepping/by-hand", test_by_hand);
}
