/* What edits of the floor plan, the calendars and the names do to a shop. */
#include "tests/shop/fixture.h"

#include "ui/charts/export.h"
#include "ui/shop/edits/floor-edits.h"
#include "ui/shop/edits/problems.h"
#include "ui/shop/edits/routes.h"
#include "ui/shop/edits/shifts.h"
#include "ui/shop/edits/unit-change.h"
#include "ui/shop/floor/floor-painter.h"

static GArray *only(MwPart part, int index)
{
    return g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(MwItem)), &(MwItem){part, index},
                               1);
}

static void assert_floor_is_tidy(const MwShop *shop)
{
    g_autoptr(MwFloor) floor = mw_floor_new(shop);
    for (int a = 0; a < floor->n_cards; a++) {
        for (int b = 0; b < a; b++)
            g_assert_cmpfloat(mw_rect_overlap(floor->cards[a], floor->cards[b]), ==, 0);
        for (int cell = 0; cell < floor->n_boxes; cell++) {
            int inside =
                mw_shop_machine(shop, a)->cell == cell ? MW_CARD_WIDTH * MW_CARD_HEIGHT : 0;
            g_assert_cmpfloat(mw_rect_overlap(floor->cards[a], floor->boxes[cell]), ==, inside);
        }
    }
}

static void test_a_shop_without_positions_is_laid_out_tidily(void)
{
    g_autoptr(MwShop) shop = load_shop("plant-300");
    assert_floor_is_tidy(shop);
}

static void test_a_machine_joins_the_cell_that_it_is_dropped_on(void)
{
    g_autoptr(MwShop) shop = load_shop("rules/car-parts");
    g_autoptr(MwFloor) floor = mw_floor_new(shop);
    g_autoptr(GArray) first = only(MW_PART_MACHINE, 0);
    mw_floor_move(shop, first, (int)(floor->cards[2].x - floor->cards[0].x),
                  (int)(floor->cards[2].y - floor->cards[0].y));
    g_assert_cmpint(mw_shop_machine(shop, 0)->cell, ==, 1);
    assert_floor_is_tidy(shop);

    mw_floor_move(shop, first, 0, 2000);
    g_assert_cmpint(mw_shop_machine(shop, 0)->cell, ==, MW_NONE);
    assert_floor_is_tidy(shop);
}

static void test_traffic_counts_the_jobs_that_go_each_way(void)
{
    /* M1 to M2 and M3 to M4 twice each; M2 to M3 and M4 to M5 once. */
    g_autoptr(MwShop) shop = load_shop("rules/car-parts");
    g_autoptr(MwTraffic) traffic = mw_traffic_new(shop);
    g_assert_cmpuint(traffic->flows->len, ==, 4);
    for (guint i = 0; i < traffic->flows->len; i++) {
        const MwFlow *flow = &g_array_index(traffic->flows, MwFlow, i);
        g_assert_cmpint(flow->to.index, ==, flow->from.index + 1);
        g_assert_cmpfloat(flow->weight, ==, flow->from.index % 2 == 0 ? 2 : 1);
    }
}

static void test_the_floor_plan_exports_as_png_and_pdf(void)
{
    g_autoptr(MwShop) shop = load_shop("rules/car-parts");
    g_autoptr(MwChart) chart = mw_floor_chart_new(shop, 0);
    const char *signatures[] = {[MW_EXPORT_PNG] = "\x89PNG", [MW_EXPORT_PDF] = "%PDF"};
    for (MwExportFormat format = MW_EXPORT_PNG; format <= MW_EXPORT_PDF; format++) {
        MwExportOptions options = mw_export_options_default(format);
        options.width = MW_MIN_PICTURE_SIZE;
        g_autoptr(GBytes) bytes = mw_chart_export(chart, &options, NULL, NULL);
        g_assert_cmpmem(g_bytes_get_data(bytes, NULL), 4, signatures[format], 4);
    }
}

static void test_deleting_a_machine_reports_what_it_takes_along(void)
{
    g_autoptr(MwShop) shop = load_shop("rules/car-parts");
    g_assert_true(mw_step_add_machine(shop, mw_job_step(mw_shop_edit_job(shop, 3), 0), 4, NULL));
    g_autoptr(GArray) third = only(MW_PART_MACHINE, 2);
    MwLoss loss = {0};
    mw_floor_remove(shop, third, &loss);
    g_assert_cmpint(loss.jobs, ==, 3);
    g_assert_cmpint(loss.steps_removed, ==, 2);
    g_assert_cmpint(loss.steps_narrowed, ==, 1);
    assert_routes(shop, "P1: M1 4, M2 5; P2: M1 6, M2 4; P3: M4 6, M5 14; P4: M5 5, M4 3");
}

static void test_a_new_name_reaches_the_kept_plans(void)
{
    g_autoptr(MwShop) shop = load_shop("rules/car-parts");
    MwPlan *plan = mw_plan_new("Monday");
    mw_plan_add(plan, (MwPlanEntry){"P1", 1, "M1", 0, 4 * MW_ONE});
    g_ptr_array_add(shop->plans, plan);
    g_assert_false(mw_part_rename(shop, MW_PART_MACHINE, 0, "M2", NULL));
    g_assert_true(mw_part_rename(shop, MW_PART_MACHINE, 0, "<Säge & 锯>", NULL));
    g_autofree char *file = file_of(shop);
    g_assert_null(strstr(file, "\"M1\""));
    g_assert_nonnull(strstr(strstr(file, "Monday"), "<Säge & 锯>"));
}

static void test_fresh_names_count_on(void)
{
    g_autoptr(MwShop) shop = mw_shop_new();
    mw_shop_add_job(shop, "Shaft");
    mw_shop_add_job(shop, "WO-009");
    mw_shop_duplicate_job(shop, 1);
    mw_shop_duplicate_job(shop, 1);
    mw_shop_duplicate_job(shop, 0);
    assert_routes(shop, "Shaft:; Shaft 2:; WO-009:; WO-011:; WO-010:");
}

static void test_another_unit_keeps_the_lengths(void)
{
    g_autoptr(MwShop) shop = load_shop("rules/car-parts");
    int n_rounded = 0;
    g_assert_true(mw_shop_convert_unit(shop, MW_UNIT_MINUTES, &n_rounded, NULL));
    g_assert_true(mw_shop_convert_unit(shop, MW_UNIT_HOURS, &n_rounded, NULL));
    assert_field(shop, MW_FIELD_TIME, (MwPlace){0, 2}, "0.2");
    /* Of the ten times, only 12, 6, 6 and 3 minutes are whole thousandths of an hour. */
    g_assert_cmpint(n_rounded, ==, 6);
}

static void test_shifts_stretch_across_midnight(void)
{
    MwShift shift = {MW_WORKDAYS, 14 * 60, 22 * 60};
    g_assert_true(mw_shift_stretch(&shift, 120, 120));
    g_assert_cmpint(shift.to, ==, 24 * 60);
    g_assert_true(mw_shift_stretch(&shift, 0, 6 * 60));
    g_assert_cmpint(shift.to, ==, 6 * 60);
    g_assert_false(mw_shift_stretch(&shift, 14 * 60, 0));
    g_assert_cmpint(mw_shift_length(&shift), ==, 14 * 60);
}

static void test_holidays_take_a_range_across_new_year(void)
{
    const int first_of_december_2027 = 21153;
    g_autoptr(MwShop) shop = mw_shop_new();
    MwCalendar *calendar = mw_shop_add_calendar(shop, "Days");
    gint64 near = (gint64)first_of_december_2027 * 86400;
    g_assert_true(mw_calendar_add_holidays(calendar, "24 Dec to 2 Jan", near, NULL));
    g_assert_true(mw_calendar_add_holidays(calendar, "2027-12-25", near, NULL));
    g_assert_cmpuint(calendar->holidays->len, ==, 10);
    g_assert_cmpint(g_array_index(calendar->holidays, int, 0), ==, first_of_december_2027 + 23);
}

static void test_a_due_date_that_cannot_be_met_is_a_warning(void)
{
    /* P1 needs 21, and P2 needs 10. */
    g_autoptr(MwShop) shop = load_shop("rules/car-parts");
    mw_shop_edit_job(shop, 0)->due = 20 * MW_ONE;
    mw_shop_edit_job(shop, 1)->due = 10 * MW_ONE;
    int n_blocking = -1;
    g_autoptr(GArray) problems = mw_shop_list_problems(shop, &n_blocking);
    g_assert_cmpint(n_blocking, ==, 0);
    g_assert_cmpuint(problems->len, ==, 1);
    g_assert_cmpint(g_array_index(problems, MwFault, 0).job, ==, 0);
}

void add_edit_tests(void)
{
    g_test_add_func("/shop/edits/a-shop-without-positions-is-laid-out-tidily",
                    test_a_shop_without_positions_is_laid_out_tidily);
    g_test_add_func("/shop/edits/a-machine-joins-the-cell-that-it-is-dropped-on",
                    test_a_machine_joins_the_cell_that_it_is_dropped_on);
    g_test_add_func("/shop/edits/traffic-counts-the-jobs-that-go-each-way",
                    test_traffic_counts_the_jobs_that_go_each_way);
    g_test_add_func("/shop/edits/the-floor-plan-exports-as-png-and-pdf",
                    test_the_floor_plan_exports_as_png_and_pdf);
    g_test_add_func("/shop/edits/deleting-a-machine-reports-what-it-takes-along",
                    test_deleting_a_machine_reports_what_it_takes_along);
    g_test_add_func("/shop/edits/a-new-name-reaches-the-kept-plans",
                    test_a_new_name_reaches_the_kept_plans);
    g_test_add_func("/shop/edits/fresh-names-count-on", test_fresh_names_count_on);
    g_test_add_func("/shop/edits/another-unit-keeps-the-lengths",
                    test_another_unit_keeps_the_lengths);
    g_test_add_func("/shop/edits/shifts-stretch-across-midnight",
                    test_shifts_stretch_across_midnight);
    g_test_add_func("/shop/edits/holidays-take-a-range-across-new-year",
                    test_holidays_take_a_range_across_new_year);
    g_test_add_func("/shop/edits/a-due-date-that-cannot-be-met-is-a-warning",
                    test_a_due_date_that_cannot_be_met_is_a_warning);
}
