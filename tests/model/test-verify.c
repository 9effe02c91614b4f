/* The verifier, on a schedule worked out on paper and on ways to break it. */
#include "solver/model/error.h"
#include "solver/model/verify.h"
#include "tests/model/shops.h"

#include <string.h>

/* In hours from Monday 00:00. M1 works from 08:00 to 12:00 and needs 1 h to go from red to blue.
 * M2 stands in another cell, 2 h away. */
static MwShop *make_shop(void)
{
    MwShop *shop = make_job_shop(2, "1:3 2:2, 1:2 2:0 2:1");
    shop->time_unit = MW_UNIT_HOURS;
    shop->start = A_MONDAY;
    MwShift mornings = {0x1f, 8 * 60, 12 * 60};
    g_array_append_val(mw_shop_add_calendar(shop, "Mornings")->shifts, mornings);
    mw_shop_add_cell(shop, "North");
    mw_shop_add_cell(shop, "South");
    MwTransfer way = {1, 0, UNITS(2)};
    g_array_append_val(shop->transfers, way);
    mw_shop_machine(shop, 0)->calendar = 0;
    mw_shop_machine(shop, 0)->cell = 0;
    mw_shop_machine(shop, 1)->cell = 1;
    mw_machine_add_setup(mw_shop_machine(shop, 0), "red", "blue", UNITS(1));

    MwJob *first = mw_shop_edit_job(shop, 0);
    first->release = UNITS(9);
    first->due = UNITS(20);
    first->earliness_weight = UNITS(0.5);
    mw_job_step(first, 0)->family = g_strdup("red");
    MwJob *second = mw_shop_edit_job(shop, 1);
    second->due = UNITS(30);
    second->tardiness_weight = UNITS(3);
    second->trips = 2;
    mw_job_step(second, 0)->family = g_strdup("blue");
    mw_job_step(second, 2)->pin_start = UNITS(40);
    return shop;
}

static MwSchedule *make_schedule(const MwShop *shop)
{
    const MwSlot slots[] = {{0, UNITS(9), UNITS(12)},
                            {1, UNITS(14), UNITS(16)},
                            {0, UNITS(33), UNITS(35)},
                            {1, UNITS(39), UNITS(39)},
                            {1, UNITS(40), UNITS(41)}};
    MwSchedule *schedule = mw_schedule_new(shop);
    memcpy(schedule->slots, slots, sizeof slots);
    return schedule;
}

static void test_a_valid_schedule_gets_its_objectives(void)
{
    g_autoptr(MwShop) shop = make_shop();
    g_autoptr(MwSchedule) schedule = make_schedule(shop);
    g_assert_true(mw_verify(schedule, NULL));
    const double expected[MW_N_OBJECTIVES] = {
        [MW_MAKESPAN] = 41,     [MW_TARDINESS] = 3 * 11,    [MW_EARLINESS] = 0.5 * 4,
        [MW_MAX_LATENESS] = 11, [MW_LATE_JOBS] = 1,         [MW_FLOW_TIME] = 7 + 41,
        [MW_MOVES] = 2,         [MW_TRANSFER_TIME] = 2 + 4, [MW_SETUP_TIME] = 1,
    };
    for (int i = 0; i < MW_N_OBJECTIVES; i++)
        g_assert_cmpfloat(mw_value_to_double(schedule->objectives[i]), ==, expected[i]);
}

typedef struct {
    const char *name;
    int slot;
    int machine;
    double start;
    double end;
    const char *message;
} Breakage;

static const Breakage breakages[] = {
    {"missing", 1, MW_NONE, 0, 0, "J1, step 2: it is not scheduled"},
    {"wrong-machine", 1, 0, 14, 16, "cannot run on M1"},
    {"before-release", 0, 0, 8, 11, "before its job is ready at 9"},
    {"no-transfer", 1, 1, 13.999, 15.999, "ready at 14"},
    {"one-trip-short", 3, 1, 37, 37, "ready at 39"},
    {"too-short", 1, 1, 14, 15.999, "does not last"},
    {"no-time-takes-time", 3, 1, 39, 40, "does not last"},
    {"overlap", 1, 1, 39, 41, "overlaps J1, step 2 on M2"},
    {"setup-overnight", 2, 0, 32, 34, "no room for its setup"},
    {"off-its-pin", 4, 1, 41, 42, "left its pin"},
    {"absurdly-late", 1, 1, 9e14, 9e14 + 2, "limit"},
};

static void assert_rejected(MwSchedule *schedule, const char *message)
{
    g_autoptr(GError) error = NULL;
    g_assert_false(mw_verify(schedule, &error));
    g_assert_error(error, MW_ERROR, MW_ERROR_INPUT);
    if (!strstr(error->message, message))
        g_test_fail_printf("“%s” lacks “%s”", error->message, message);
}

static void test_a_broken_schedule_is_rejected(gconstpointer data)
{
    const Breakage *breakage = data;
    g_autoptr(MwShop) shop = make_shop();
    g_autoptr(MwSchedule) schedule = make_schedule(shop);
    schedule->slots[breakage->slot] =
        (MwSlot){breakage->machine, UNITS(breakage->start + 0.0001), UNITS(breakage->end + 0.0001)};
    assert_rejected(schedule, breakage->message);
}

static void test_work_pauses_over_a_break_but_starts_and_ends_outside_it(void)
{
    g_autoptr(MwShop) shop = make_job_shop(1, "1:2");
    MwSpan down = {UNITS(4), UNITS(6)};
    g_array_append_val(mw_shop_machine(shop, 0)->downtime, down);
    g_autoptr(MwSchedule) schedule = mw_schedule_new(shop);
    schedule->slots[0] = (MwSlot){0, UNITS(3), UNITS(7)};
    g_assert_true(mw_verify(schedule, NULL));
    schedule->slots[0] = (MwSlot){0, UNITS(3), UNITS(5)};
    assert_rejected(schedule, "does not last");
    schedule->slots[0] = (MwSlot){0, UNITS(2), UNITS(6)};
    assert_rejected(schedule, "not working");
    schedule->slots[0] = (MwSlot){0, UNITS(4), UNITS(8)};
    assert_rejected(schedule, "not working");
}

/* No two jobs meet twice, yet together the machines want J1 < J2 < J3 < J1. */
static void test_one_job_order_rejects_a_circle_of_three(void)
{
    g_autoptr(MwShop) shop = make_job_shop(3, "1:1 3:1, 2:1 1:1, 3:1 2:1");
    g_autoptr(MwSchedule) schedule = mw_schedule_new(shop);
    for (int i = 0; i < 6; i++) {
        int machine = mw_operation_option(mw_job_step(mw_shop_job(shop, i / 2), i % 2), 0)->machine;
        schedule->slots[i] = (MwSlot){machine, UNITS(i % 2), UNITS(i % 2 + 1)};
    }
    g_assert_true(mw_verify(schedule, NULL));
    shop->permutation = TRUE;
    assert_rejected(schedule, "one job order");
}

static void test_a_plan_binds_by_name(void)
{
    g_autoptr(MwShop) shop = make_shop();
    g_autoptr(MwSchedule) schedule = make_schedule(shop);
    g_autoptr(MwPlan) plan = mw_schedule_to_plan(schedule, "Monday");
    g_autoptr(MwSchedule) bound = mw_schedule_from_plan(shop, plan, NULL);
    g_assert_cmpint(bound->slots[2].start, ==, UNITS(33));

    mw_plan_add(plan, (MwPlanEntry){"J1", 2, "M2", 0, 0});
    g_autoptr(GError) error = NULL;
    g_assert_null(mw_schedule_from_plan(shop, plan, &error));
    g_assert_cmpstr(error->message, ==, "J1, step 2 is scheduled twice");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/verify/objectives", test_a_valid_schedule_gets_its_objectives);
    for (gsize i = 0; i < G_N_ELEMENTS(breakages); i++) {
        g_autofree char *path = g_strconcat("/verify/rejects/", breakages[i].name, NULL);
        g_test_add_data_func(path, &breakages[i], test_a_broken_schedule_is_rejected);
    }
    g_test_add_func("/verify/breaks", test_work_pauses_over_a_break_but_starts_and_ends_outside_it);
    g_test_add_func("/verify/one-job-order", test_one_job_order_rejects_a_circle_of_three);
    g_test_add_func("/plan/binds-by-name", test_a_plan_binds_by_name);
    return g_test_run();
}
