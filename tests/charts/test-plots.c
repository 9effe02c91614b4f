#include "tests/charts/pictures.h"
#include "tests/charts/plans.h"
#include "tests/charts/suites.h"

#include "ui/charts/convergence-paint.h"
#include "ui/charts/ticks.h"
#include "ui/charts/trade-offs.h"

#include <math.h>

static const MwRect area = {0, 0, 900, 300};

static MwConvergenceFrame frame_of(const MwConvergence *convergence)
{
    MwTheme theme = mw_theme_new(FALSE, FALSE);
    g_auto(MwCanvas) canvas = mw_canvas_for_measuring(&theme, area, 1);
    return mw_convergence_frame(convergence, &canvas);
}

static MwTradeOffsFrame front_frame_of(const MwTradeOffs *front)
{
    MwTheme theme = mw_theme_new(FALSE, FALSE);
    g_auto(MwCanvas) canvas = mw_canvas_for_measuring(&theme, area, 1);
    return mw_trade_offs_frame(front, &canvas);
}

static char *text_of(MwChart *owned)
{
    g_autoptr(MwChart) chart = owned;
    MwExportOptions options = mw_export_options_default(MW_EXPORT_PDF);
    g_auto(GStrv) pages = mw_test_pdf_pages(chart, &options);
    g_assert_cmpuint(g_strv_length(pages), ==, 1);
    return g_strdup(pages[0]);
}

static void test_ticks(void)
{
    g_autoptr(GArray) even = mw_axis_ticks(&(MwAxis){3, 47, .to = 440}, 80);
    const double tens[] = {10, 20, 30, 40};
    g_assert_cmpmem(even->data, even->len * sizeof(double), tens, sizeof tens);

    /* Hundreds would leave only 1300; fifties give 1300 and 1350. */
    g_autoptr(GArray) narrow = mw_axis_ticks(&(MwAxis){1260, 1390, .to = 160}, 66);
    g_assert_cmpuint(narrow->len, ==, 2);

    g_autoptr(GArray) logarithmic = mw_axis_ticks(&(MwAxis){1, 1000, TRUE, .to = 300}, 80);
    const double powers[] = {1, 10, 100, 1000};
    g_assert_cmpmem(logarithmic->data, logarithmic->len * sizeof(double), powers, sizeof powers);

    g_autoptr(GArray) whole = mw_axis_ticks(&(MwAxis){0, 2, .is_whole = TRUE, .to = 900}, 20);
    g_assert_cmpuint(whole->len, ==, 3);

    g_autofree char *coarse = mw_describe_tick(2.5e6, 5e5);
    g_autofree char *fine = mw_describe_tick(2500010, 10);
    g_assert_cmpstr(coarse, ==, "2.5\u00a0M");
    g_assert_cmpstr(fine, ==, "2500010");
}

static void test_bad_start(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    g_autoptr(MwResult) result = mw_test_result(plan);
    MwConvergence convergence = {result};
    MwAxis values = frame_of(&convergence).values;
    g_assert_cmpfloat(values.low, <, 950);
    g_assert_cmpfloat(values.high, >, 1100);
    g_assert_cmpfloat(values.high, <, 1300);

    result->lower_bound = 0;
    g_assert_cmpfloat(frame_of(&convergence).values.low, >, 950);

    convergence.options.has_log_values = TRUE;
    g_assert_cmpfloat(frame_of(&convergence).values.high, >, 100000);
}

static void test_sample_at(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    g_autoptr(MwResult) result = mw_test_result(plan);
    for (int options = 0; options < 4; options++) {
        MwConvergence convergence = {result, NULL, {options & 1, options >> 1}};
        MwConvergenceFrame frame = frame_of(&convergence);
        double x = mw_axis_place(&frame.progress, options & 1 ? 2510 : 5.02);
        g_assert_cmpuint(mw_convergence_sample_at(&convergence, &frame, x)->iteration, ==, 2500);
    }
}

static void test_method_in_legend(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    g_autoptr(MwResult) result = mw_test_result(plan);
    g_autoptr(MwResult) earlier = mw_test_result(plan);
    g_autoptr(GPtrArray) runs = g_ptr_array_new();
    g_ptr_array_add(runs, earlier);
    MwConvergence convergence = {result, runs};

    earlier->request.goal = mw_goal_of(MW_TARDINESS);
    g_autofree char *plain = text_of(mw_convergence_chart_new(&convergence));
    assert_contains(plain, "Lower bound 15 h 50 min");
    g_assert_null(strstr(plain, "Temperature"));
    g_assert_null(strstr(plain, "Earlier"));

    earlier->request.goal = result->request.goal;
    for (guint index = 0; index < result->samples->len; index++) {
        MwSample *sample = &g_array_index(result->samples, MwSample, index);
        sample->gauges[MW_GAUGE_TEMPERATURE] = 50 * pow(0.9, index);
        sample->gauges[MW_GAUGE_POPULATION_MEAN] = sample->best + 30;
    }
    MwMark reheat = {5, 2500, MW_MARK_REHEAT};
    g_array_append_val(result->marks, reheat);
    g_autofree char *full = text_of(mw_convergence_chart_new(&convergence));
    assert_contains(full, "Temperature");
    assert_contains(full, "Mean and spread");
    assert_contains(full, "Reheat");
    assert_contains(full, "Earlier runs");
    g_assert_null(strstr(full, "Restart"));
}

static void test_no_history(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    g_autoptr(MwResult) result = mw_test_result(plan);
    result->value = result->lower_bound = result->seconds = 0;
    g_array_index(result->samples, MwSample, 0).best = 0;

    for (int n_samples = 1; n_samples >= 0; n_samples--) {
        g_array_set_size(result->samples, n_samples);
        MwConvergence convergence = {result, NULL, {n_samples, TRUE, TRUE}};
        MwConvergenceFrame frame = frame_of(&convergence);
        g_assert_cmpfloat(frame.values.low, <, frame.values.high);
        g_assert_cmpfloat(frame.progress.low, <, frame.progress.high);
        g_autofree char *text = text_of(mw_convergence_chart_new(&convergence));
        assert_contains(text, "Best");
    }
}

static void test_front_hits(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_random_plan(MW_SHOP_KIND_JOB, 3, 3);
    g_autoptr(MwResult) result = mw_test_front(plan, 3);
    MwTradeOffs front = {result, FALSE, 1, 2, 0};
    MwTradeOffsFrame frame = front_frame_of(&front);
    g_assert_cmpint(mw_trade_offs_hit(&front, &frame, mw_axis_place(&frame.axes[1], 40) + 3,
                                      mw_axis_place(&frame.axes[2], 9)),
                    ==, 1);
    g_assert_cmpint(mw_trade_offs_hit(&front, &frame, mw_axis_place(&frame.axes[1], 90),
                                      mw_axis_place(&frame.axes[2], 9)),
                    ==, MW_NONE);

    front.is_parallel = TRUE;
    frame = front_frame_of(&front);
    g_assert_cmpint(
        mw_trade_offs_hit(&front, &frame, area.width / 2, mw_axis_place(&frame.axes[1], 30)), ==,
        2);
}

static void test_front_neighbours(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_random_plan(MW_SHOP_KIND_JOB, 3, 3);
    g_autoptr(MwResult) result = mw_test_front(plan, 3);
    MwTradeOffs front = {result, FALSE, 0, 1, 0};
    g_assert_cmpint(mw_trade_offs_neighbour(&front, 0, 1), ==, 1);
    g_assert_cmpint(mw_trade_offs_neighbour(&front, 0, -1), ==, 0);
    g_assert_cmpint(mw_trade_offs_neighbour(&front, 2, -1), ==, 2);

    g_autoptr(MwSchedule) last = mw_schedule_ref(mw_result_schedule(result, 2));
    g_ptr_array_remove_index(result->schedules, 2);
    g_assert_cmpint(mw_trade_offs_most_like(result, last), ==, 1);
}

static void test_front_export(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_random_plan(MW_SHOP_KIND_JOB, 3, 3);
    g_autoptr(MwResult) result = mw_test_front(plan, 3);
    const char *third = mw_objective_info(MW_FLOW_TIME)->label;
    g_autofree char *scatter =
        text_of(mw_trade_offs_chart_new(&(MwTradeOffs){result, FALSE, 0, 1}));
    g_autofree char *parallel =
        text_of(mw_trade_offs_chart_new(&(MwTradeOffs){result, TRUE, 0, 1}));
    assert_contains(scatter, "3 schedules");
    assert_contains(scatter, "hypervolume");
    g_assert_null(strstr(scatter, third));
    assert_contains(parallel, third);
}

void add_plot_tests(void)
{
    g_test_add_func("/plots/ticks-are-round-numbers", test_ticks);
    g_test_add_func("/plots/neither-a-bad-start-nor-a-weak-bound-flattens", test_bad_start);
    g_test_add_func("/plots/the-pointer-finds-its-sample-on-any-axis", test_sample_at);
    g_test_add_func("/plots/the-legend-names-only-what-the-method-has", test_method_in_legend);
    g_test_add_func("/plots/a-run-without-history-still-plots", test_no_history);
    g_test_add_func("/plots/the-pointer-finds-points-and-lines-of-a-front", test_front_hits);
    g_test_add_func("/plots/a-front-is-walked-in-order-of-an-objective", test_front_neighbours);
    g_test_add_func("/plots/a-front-exports-with-its-measures", test_front_export);
}
