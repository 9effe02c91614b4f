#include "tests/charts/plans.h"
#include "tests/charts/suites.h"

#include "solver/model/open-hours.h"

static void test_job_figures(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    g_assert_cmpint(plan->makespan, ==, MINUTES(1500));
    g_assert_cmpint(plan->n_due, ==, 2);
    g_assert_cmpint(plan->n_late, ==, 1);
    g_assert_cmpint(plan->jobs[AXLE].late_by, ==, 0);
    g_assert_cmpint(plan->jobs[AXLE].waiting, ==, MINUTES(350 - 300 - 20));
    g_assert_cmpint(plan->jobs[SUM].start, ==, MINUTES(100));
    g_assert_cmpint(plan->jobs[SUM].late_by, ==, MINUTES(1500 - 480));
    g_assert_cmpint(plan->jobs[SUM].waiting, ==, MINUTES(1500 - 390 - 20));
}

static void test_machine_figures(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    const int open = 240 + 210 + 60;
    g_assert_cmpint(plan->machines[SAW].working, ==, MINUTES(430));
    g_assert_cmpint(plan->machines[SAW].idle, ==, MINUTES(open - 430));
    g_assert_cmpint(plan->machines[LATHE].setup, ==, MINUTES(40));
    g_assert_cmpint(plan->machines[LATHE].idle, ==, MINUTES(open - 260 - 40));
    g_assert_cmpint(plan->machines[BENCH].n_queued, ==, 0);
    g_assert_cmpint(plan->machines[BENCH].instants[0], ==, SUM_ON_BENCH);
    g_assert_cmpint(plan->bottleneck, ==, SAW);
    g_assert_cmpfloat_with_epsilon(plan->busy, (430.0 + 300) / (2 * open + 1500), 1e-12);
}

static void test_setup_before_night(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    g_assert_cmpint(plan->steps[AXLE_ON_LATHE].setup_start, ==, MINUTES(110));
    g_assert_cmpint(plan->steps[SUM_ON_LATHE].setup_start, ==, MINUTES(450));
    g_assert_cmpint(plan->steps[SUM_ON_SAW].setup_start, ==, MINUTES(100));
}

static void test_critical_path(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    const int expected[] = {AXLE_ON_SAW, SUM_ON_SAW, SUM_ON_LATHE, SUM_ON_BENCH};
    g_assert_cmpmem(plan->critical_path, plan->n_critical * sizeof(int), expected, sizeof expected);
    g_assert_false(plan->steps[AXLE_ON_LATHE].is_critical);
}

static void test_critical_path_is_makespan(void)
{
    for (int jobs = 1; jobs <= 12; jobs++) {
        g_autoptr(MwAnalysis) plan = mw_test_random_plan(MW_SHOP_KIND_JOB, jobs, 5);
        MwTime length = 0;
        for (int place = 0; place < plan->n_critical; place++)
            length += plan->steps[plan->critical_path[place]].working;
        g_assert_cmpint(length, ==, plan->makespan);
    }
}

static void test_agrees_with_verifier(void)
{
    for (int jobs = 5; jobs <= 40; jobs += 7) {
        g_autoptr(MwAnalysis) plan = mw_test_random_plan(MW_SHOP_KIND_PLANT, jobs, 8);
        const MwValue *objectives = plan->schedule->objectives;
        MwTime setups = 0;
        MwTime transfers = 0;
        for (int slot = 0; slot < plan->schedule->n_slots; slot++) {
            setups += plan->steps[slot].setup;
            transfers += plan->steps[slot].transfer;
        }
        g_assert_true((MwValue)setups * MW_ONE == objectives[MW_SETUP_TIME]);
        g_assert_true((MwValue)transfers * MW_ONE == objectives[MW_TRANSFER_TIME]);
        g_assert_true((MwValue)plan->n_late * MW_VALUE_ONE == objectives[MW_LATE_JOBS]);

        for (int machine = 0; machine < mw_shop_n_machines(plan->shop); machine++) {
            const MwMachineFacts *facts = &plan->machines[machine];
            for (int place = 1; place < facts->n_queued; place++)
                g_assert_cmpint(plan->steps[facts->queue[place]].setup_start, >=,
                                plan->schedule->slots[facts->queue[place - 1]].end);
        }
    }
}

static void test_closed_for_all(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    g_autoptr(GPtrArray) hours = mw_open_hours_new(plan->shop, plan->makespan);
    g_autoptr(GArray) never = mw_open_hours_closed_for_all(hours, plan->makespan);
    g_assert_cmpuint(never->len, ==, 0);

    g_ptr_array_remove_index(hours, BENCH);
    g_autoptr(GArray) closed = mw_open_hours_closed_for_all(hours, plan->makespan);
    const MwSpan expected[] = {{MINUTES(240), MINUTES(270)}, {MINUTES(480), MINUTES(1440)}};
    g_assert_cmpmem(closed->data, closed->len * sizeof(MwSpan), expected, sizeof expected);
}

void add_analysis_tests(void)
{
    g_test_add_func("/analysis/jobs-wait-when-neither-worked-on-nor-moved", test_job_figures);
    g_test_add_func("/analysis/machines-idle-only-while-open", test_machine_figures);
    g_test_add_func("/analysis/a-setup-counts-back-over-the-night", test_setup_before_night);
    g_test_add_func("/analysis/critical-path-crosses-transfers-and-breaks", test_critical_path);
    g_test_add_func("/analysis/critical-path-of-a-job-shop-is-the-makespan",
                    test_critical_path_is_makespan);
    g_test_add_func("/analysis/totals-agree-with-the-verifier", test_agrees_with_verifier);
    g_test_add_func("/analysis/a-shop-is-closed-only-when-all-machines-are", test_closed_for_all);
}
