#include "tests/charts/plans.h"

#include "solver/algorithms/algorithms.h"
#include "solver/model/verify.h"
#include "solver/search/solver.h"

#include <math.h>

#define MONDAY_AT_SIX 1803880800
#define WEEKDAYS 0x1f

static MwAnalysis *verify_and_analyse(MwSchedule *schedule)
{
    g_autoptr(GError) error = NULL;
    mw_verify(schedule, &error);
    g_assert_no_error(error);
    return mw_analysis_new(schedule);
}

static void add_step(MwJob *job, const char *family, int machine, int minutes)
{
    MwOperation *operation = mw_job_add_operation(job);
    operation->family = g_strdup(family);
    mw_operation_add_option(operation, machine, MINUTES(minutes));
}

static MwShop *paper_shop(void)
{
    MwShop *shop = mw_shop_new();
    shop->name = g_strdup("Paper & Sons");
    shop->time_unit = MW_UNIT_MINUTES;
    shop->start = MONDAY_AT_SIX;

    MwShift shifts[] = {{WEEKDAYS, 6 * 60, 10 * 60}, {WEEKDAYS, 10 * 60 + 30, 14 * 60}};
    g_array_append_vals(mw_shop_add_calendar(shop, "Early")->shifts, shifts, 2);
    mw_shop_add_cell(shop, "Cutting");
    mw_shop_add_cell(shop, "Turning");
    MwTransfer transfer = {0, 1, MINUTES(20)};
    g_array_append_val(shop->transfers, transfer);

    mw_shop_add_machine(shop, "Saw");
    mw_shop_add_machine(shop, "Lathe");
    mw_shop_add_machine(shop, "Bench");
    for (int machine = SAW; machine <= LATHE; machine++) {
        mw_shop_machine(shop, machine)->cell = machine;
        mw_shop_machine(shop, machine)->calendar = 0;
    }
    mw_machine_add_setup(mw_shop_machine(shop, LATHE), NULL, "steel", MINUTES(10));
    mw_machine_add_setup(mw_shop_machine(shop, LATHE), "steel", "brass", MINUTES(30));

    MwJob *axle = mw_shop_add_job(shop, "<b>Axle & pin");
    axle->due = MINUTES(600);
    add_step(axle, "steel", SAW, 100);
    add_step(axle, "steel", LATHE, 200);

    MwJob *sum = mw_shop_add_job(shop, "=1+1");
    sum->due = MINUTES(480);
    add_step(sum, "brass", SAW, 330);
    add_step(sum, "brass", LATHE, 60);
    add_step(sum, "brass", BENCH, 0);
    return shop;
}

MwAnalysis *mw_test_paper_plan(void)
{
    static const MwSlot slots[] = {
        [AXLE_ON_SAW] = {SAW, 0, MINUTES(100)},
        [AXLE_ON_LATHE] = {LATHE, MINUTES(120), MINUTES(350)},
        [SUM_ON_SAW] = {SAW, MINUTES(100), MINUTES(460)},
        [SUM_ON_LATHE] = {LATHE, MINUTES(1440), MINUTES(1500)},
        [SUM_ON_BENCH] = {BENCH, MINUTES(1500), MINUTES(1500)},
    };
    g_autoptr(MwShop) shop = paper_shop();
    g_autoptr(MwSchedule) schedule = mw_schedule_new(shop);
    memcpy(schedule->slots, slots, sizeof slots);
    return verify_and_analyse(schedule);
}

MwAnalysis *mw_test_dispatched_plan(const MwShop *shop)
{
    g_autoptr(GError) error = NULL;
    MwRequest request = mw_request_default(&mw_algorithm_dispatch);
    g_autoptr(MwResult) result = mw_solve(shop, &request, &error);
    g_assert_no_error(error);
    return mw_analysis_new(mw_result_schedule(result, 0));
}

MwAnalysis *mw_test_random_plan(MwShopKind kind, int jobs, int machines)
{
    g_autoptr(GError) error = NULL;
    MwShopRecipe recipe = mw_shop_recipe_default(kind);
    recipe.jobs = jobs;
    recipe.machines = machines;
    g_autoptr(MwShop) shop = mw_random_shop(&recipe, &error);
    g_assert_no_error(error);
    return mw_test_dispatched_plan(shop);
}

MwAnalysis *mw_test_delayed_plan(const MwAnalysis *plan, MwTime delay)
{
    g_autoptr(MwSchedule) schedule = mw_schedule_new(plan->shop);
    for (int index = 0; index < schedule->n_slots; index++) {
        MwSlot slot = plan->schedule->slots[index];
        schedule->slots[index] = (MwSlot){slot.machine, slot.start + delay, slot.end + delay};
    }
    return verify_and_analyse(schedule);
}

static MwResult *result_without_schedules(void)
{
    const int n_samples = 101;
    MwRequest request = mw_request_default(&mw_algorithm_dispatch);
    MwResult *result = mw_result_new(&request);
    result->value = 1000;
    result->lower_bound = 950;
    result->seconds = 10;
    result->iterations = 5000;
    result->stopped = MW_STOP_TIME;

    for (int index = 0; index < n_samples; index++) {
        double best = index == 0 ? 100000 : 1100 - 100.0 * (index - 1) / (n_samples - 2);
        MwSample sample = {
            index / 10.0, (guint64)index * 50, best + 20, best, {NAN, NAN, NAN, NAN}};
        g_array_append_val(result->samples, sample);
    }
    return result;
}

MwResult *mw_test_result(const MwAnalysis *plan)
{
    MwResult *result = result_without_schedules();
    g_ptr_array_add(result->schedules, mw_schedule_ref(plan->schedule));
    return result;
}

MwResult *mw_test_front(const MwAnalysis *plan, int n_objectives)
{
    static const int tardiness[] = {90, 40, 30};
    static const int flow_times[] = {5, 9, 1};
    MwResult *result = result_without_schedules();
    result->request.pareto =
        (MwObjectiveList){n_objectives, {MW_MAKESPAN, MW_TARDINESS, MW_FLOW_TIME}};

    for (int index = 0; index < 3; index++) {
        g_autoptr(MwAnalysis) delayed = mw_test_delayed_plan(plan, MINUTES(10 * index));
        delayed->schedule->objectives[MW_TARDINESS] = (MwValue)tardiness[index] * MW_VALUE_ONE;
        delayed->schedule->objectives[MW_FLOW_TIME] = (MwValue)flow_times[index] * MW_VALUE_ONE;
        g_ptr_array_add(result->schedules, mw_schedule_ref(delayed->schedule));
    }
    return result;
}
