/* Exact numbers, goals, calendars, copies and faults. */
#include "solver/model/calendar.h"
#include "solver/model/faults.h"
#include "solver/model/limits.h"
#include "solver/model/wording.h"
#include "tests/model/shops.h"

#include <string.h>

static void test_decimals_are_read_exactly(void)
{
    const struct {
        const char *text;
        MwDecimalStatus status;
        MwDecimal value;
    } cases[] = {
        {"0.1", MW_DECIMAL_EXACT, 100},
        {"-12.500000000000000000000", MW_DECIMAL_EXACT, -12500},
        {"1.25e3", MW_DECIMAL_EXACT, 1250000},
        {"999999999999.999", MW_DECIMAL_EXACT, MW_MAX_TIME - 1},
        {"0e999999", MW_DECIMAL_EXACT, 0},
        {"0.0005", MW_DECIMAL_ROUNDED, 1},
        {"0.30000000000000004", MW_DECIMAL_ROUNDED, 300},
        {"1e13", MW_DECIMAL_TOO_LARGE},
        {"99999999999999999999999", MW_DECIMAL_TOO_LARGE},
        {"1,5", MW_DECIMAL_MALFORMED},
        {"1e", MW_DECIMAL_MALFORMED},
        {"", MW_DECIMAL_MALFORMED},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        MwDecimal value = 0;
        g_assert_cmpint(mw_decimal_parse(cases[i].text, -1, &value), ==, cases[i].status);
        g_assert_cmpint(value, ==, cases[i].value);
    }
}

static void test_decimals_are_written_shortest(void)
{
    g_assert_cmpstr(mw_decimal_text(0).text, ==, "0");
    g_assert_cmpstr(mw_decimal_text(-50).text, ==, "-0.05");
    g_assert_cmpstr(mw_decimal_text(100000).text, ==, "100");
    g_assert_cmpstr(mw_value_text((MwValue)MW_MAX_TIME * MW_MAX_TIME + 1).text, ==,
                    "1000000000000000000000000.000001");
}

static void test_goals_are_weighted_sums(void)
{
    MwGoal goal;
    g_assert_true(mw_goal_parse(" tardiness + 0.1*makespan+moves*2e+1", &goal, NULL));
    g_autofree char *text = mw_goal_to_text(&goal);
    g_assert_cmpstr(text, ==, "0.1*makespan+tardiness+20*moves");

    const char *const bad[] = {"",           "speed",          "makespan+",     "2", "-1*makespan",
                               "0*makespan", "makespan*moves", "makespan moves"};
    for (gsize i = 0; i < G_N_ELEMENTS(bad); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_false(mw_goal_parse(bad[i], &goal, &error));
        g_assert_error(error, MW_ERROR, MW_ERROR_USAGE);
    }
}

static void test_lateness_without_due_dates_is_refused(void)
{
    g_autoptr(MwShop) shop = make_job_shop(1, "1:1");
    MwGoal goal = mw_goal_of(MW_TARDINESS);
    g_autoptr(GError) error = NULL;
    g_assert_false(mw_goal_applies(&goal, shop, &error));
    g_assert_nonnull(strstr(error->message, "no job has a due date"));
}

/* Time 0 is Tuesday 00:00, within Monday's night shift. Tuesday's own falls on a holiday. */
static void test_a_night_shift_belongs_to_the_day_it_begins(void)
{
    g_autoptr(MwShop) shop = load_shop("rules/night-shift");
    g_autoptr(GArray) spans = mw_machine_working_spans(shop, 0, (MwSpan){0, UNITS(3000)});
    const MwSpan expected[] = {
        {0, UNITS(100)}, {UNITS(160), UNITS(360)}, {UNITS(2760), UNITS(3000)}};
    g_assert_cmpmem(spans->data, spans->len * sizeof(MwSpan), expected, sizeof expected);

    g_autofree char *when = mw_describe_time(shop, UNITS(2760));
    g_autofree char *how_long = mw_describe_duration(shop, UNITS(150));
    g_assert_cmpstr(when, ==, "Wed 3 Mar 22:00");
    g_assert_cmpstr(how_long, ==, "2 h 30 min");
}

static void test_editing_a_copy_leaves_the_original(void)
{
    g_autoptr(MwShop) shop = load_shop("rules/setups");
    g_autoptr(MwShop) copy = mw_shop_copy(shop);
    mw_operation_option(mw_job_step(mw_shop_edit_job(copy, 0), 0), 0)->time = UNITS(99);
    g_array_set_size(mw_shop_machine(copy, 0)->setups, 0);
    g_assert_cmpint(mw_operation_option(mw_job_step(mw_shop_job(shop, 0), 0), 0)->time, ==,
                    UNITS(5));
    g_assert_cmpuint(mw_shop_machine(shop, 0)->setups->len, ==, 4);
    g_assert_true(mw_shop_job(copy, 1) == mw_shop_job(shop, 1));
}

static void assert_one_fault(const MwShop *shop, MwError code, const char *pattern)
{
    g_autoptr(GArray) faults = mw_shop_find_faults(shop);
    g_assert_cmpuint(faults->len, ==, 1);
    const MwFault *fault = &g_array_index(faults, MwFault, 0);
    g_assert_cmpint(fault->code, ==, code);
    if (!g_pattern_match_simple(pattern, fault->message))
        g_test_fail_printf("“%s” is not “%s”", fault->message, pattern);
}

static MwOperation *edit_step(MwShop *shop, int job, int step)
{
    return mw_job_step(mw_shop_edit_job(shop, job), step);
}

static void test_an_unfinished_step_is_named(void)
{
    g_autoptr(MwShop) shop = make_job_shop(2, "1:3 2:2");
    edit_step(shop, 0, 1)->pin_machine = 0;
    assert_one_fault(shop, MW_ERROR_INPUT, "J1, step 2: *pinned to M1*");
    edit_step(shop, 0, 1)->pin_machine = MW_NONE;
    mw_operation_option(edit_step(shop, 0, 1), 0)->time = -1;
    assert_one_fault(shop, MW_ERROR_INPUT, "J1, step 2: *negative");
    g_array_set_size(edit_step(shop, 0, 1)->options, 0);
    assert_one_fault(shop, MW_ERROR_INPUT, "J1, step 2: *no machine*");
}

static void test_impossible_pins_name_each_other(void)
{
    g_autoptr(MwShop) shop = make_job_shop(2, "1:3 2:2, 2:4");
    edit_step(shop, 0, 1)->pin_start = UNITS(2);
    assert_one_fault(shop, MW_ERROR_INPUT, "J1, step 2: *before its job can be there");
    edit_step(shop, 0, 1)->pin_start = UNITS(3);
    edit_step(shop, 1, 0)->pin_start = UNITS(4);
    assert_one_fault(shop, MW_ERROR_INPUT, "J2, step 1: *clashes*J1, step 2 on M2");
    edit_step(shop, 1, 0)->pin_start = UNITS(5);
    g_assert_true(mw_shop_check(shop, NULL));
}

static void test_a_calendar_must_work_and_be_exact(void)
{
    g_autoptr(MwShop) shop = load_shop("rules/long-operation");
    GArray *shifts = mw_shop_calendar(shop, 0)->shifts;
    g_array_index(shifts, MwShift, 0).from = 8 * 60 + 20;
    assert_one_fault(shop, MW_ERROR_INPUT, "Days: *08:20*use minutes");
    g_array_set_size(shifts, 0);
    assert_one_fault(shop, MW_ERROR_INPUT, "Days: *Mill never works");
}

static void test_times_past_a_limit_are_refused_by_its_name(void)
{
    g_autoptr(MwShop) shop = make_job_shop(1, "1:6e11, 1:6e11");
    assert_one_fault(shop, MW_ERROR_LIMIT, "*10^12*");
    g_autoptr(MwShop) with_calendar = load_shop("rules/long-operation");
    mw_operation_option(edit_step(with_calendar, 0, 0), 0)->time = UNITS(24 * 365 * 50);
    assert_one_fault(with_calendar, MW_ERROR_LIMIT, "Mill: *100 years");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/decimal/read", test_decimals_are_read_exactly);
    g_test_add_func("/decimal/write", test_decimals_are_written_shortest);
    g_test_add_func("/goal/parse", test_goals_are_weighted_sums);
    g_test_add_func("/goal/applies", test_lateness_without_due_dates_is_refused);
    g_test_add_func("/calendar/night-shift", test_a_night_shift_belongs_to_the_day_it_begins);
    g_test_add_func("/shop/copy", test_editing_a_copy_leaves_the_original);
    g_test_add_func("/faults/step", test_an_unfinished_step_is_named);
    g_test_add_func("/faults/pins", test_impossible_pins_name_each_other);
    g_test_add_func("/faults/calendar", test_a_calendar_must_work_and_be_exact);
    g_test_add_func("/faults/limits", test_times_past_a_limit_are_refused_by_its_name);
    return g_test_run();
}
