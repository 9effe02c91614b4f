/* The table of operations and the two matrices, as a spreadsheet's user would treat them. */
#include "tests/shop/fixture.h"

#include "ui/shop/edits/families.h"
#include "ui/shop/edits/matrices.h"
#include "ui/shop/edits/table.h"

#define TIME_COLUMN MW_COLUMN_FIRST_FIELD

static void apply(MwSheet *sheet, MwSheetWrite *write)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(MwShop) shop = mw_sheet_apply(sheet, write, &error);
    g_assert_no_error(error);
    mw_sheet_show(sheet, shop);
}

static void paste(MwSheet *sheet, int row, int column, const char *text)
{
    g_auto(MwSheetWrite) write =
        mw_sheet_paste(sheet, (MwSheetRange){{row, column}, {row, column}}, text);
    apply(sheet, &write);
}

static MwSheet *table_of(const char *text)
{
    g_autoptr(MwShop) shop = mw_shop_new();
    shop->time_unit = MW_UNIT_MINUTES;
    MwSheet *table = mw_operations_new();
    mw_sheet_show(table, shop);
    paste(table, 0, 0, text);
    return table;
}

static MwSheet *small_table(void)
{
    return table_of("A\t1\tM10\t5\nA\t2\tM2\t30\nB\t1\tM2\t7\n");
}

static void assert_cells(const MwSheet *sheet, MwSheetRange range, const char *expected)
{
    g_autofree char *text = mw_sheet_copy(sheet, range);
    g_assert_cmpstr(text, ==, expected);
}

static void test_a_paste_builds_jobs_and_machines(void)
{
    g_autoptr(MwSheet) table = table_of("Job\tStep\tMachine\tTime\r\n"
                                        "\"Pipe 2\"\"\"\t10\tSaw\t1:30\r\n"
                                        "\t20\tLathe\t4\r\n"
                                        "\t20\tMill\t6,5\r\n"
                                        "\r\n"
                                        "Nut\t\tsaw\t2 h\r\n");
    assert_routes(table->shop, "Pipe 2\": Saw 90, Lathe 4 | Mill 6.5; Nut: Saw 120");
}

static void test_a_copy_pasted_into_a_new_shop_gives_the_same_table(void)
{
    g_autoptr(MwShop) plant = load_shop("plant-60");
    g_autoptr(MwSheet) table = mw_operations_new();
    mw_sheet_show(table, plant);
    MwSheetRange all = {{0, 0}, {table->n_rows - 2, MW_N_COLUMNS - 1}};
    g_autofree char *text = mw_sheet_copy(table, all);

    g_autoptr(MwShop) empty = mw_shop_copy(plant);
    g_ptr_array_set_size(empty->jobs, 0);
    mw_sheet_show(table, empty);
    paste(table, 0, 0, text);
    assert_cells(table, all, text);
}

static void test_one_wrong_cell_refuses_the_whole_paste(void)
{
    g_autoptr(MwSheet) table = small_table();
    g_autoptr(GError) error = NULL;
    MwSheetCell corner = {0, TIME_COLUMN};
    g_auto(MwSheetWrite) write = mw_sheet_paste(table, (MwSheetRange){corner, corner}, "1\nx\n3\n");
    g_assert_null(mw_sheet_apply(table, &write, &error));
    g_assert_nonnull(strstr(error->message, "“x”"));
    g_assert_cmpint(write.fault.row, ==, 1);
    assert_routes(table->shop, "A: M10 5, M2 30; B: M2 7");
}

static void test_fill_down_repeats_the_first_row(void)
{
    g_autoptr(MwSheet) table = small_table();
    g_auto(MwSheetWrite) write =
        mw_sheet_fill_down(table, (MwSheetRange){{0, TIME_COLUMN}, {3, TIME_COLUMN}});
    apply(table, &write);
    assert_routes(table->shop, "A: M10 5, M2 5; B: M2 5");
}

static void test_a_step_number_or_a_job_name_moves_the_row(void)
{
    g_autoptr(MwSheet) table = small_table();
    paste(table, 1, MW_COLUMN_STEP, "0.5");
    assert_routes(table->shop, "A: M2 30, M10 5; B: M2 7");
    g_assert_cmpint(table->moved_to_row, ==, 0);
    paste(table, 2, MW_COLUMN_JOB, "A");
    assert_routes(table->shop, "A: M2 30, M10 5, M2 7");
}

static void test_edits_follow_the_sorted_and_filtered_rows(void)
{
    g_autoptr(MwSheet) table = small_table();
    mw_operations_sort(table, MW_COLUMN_MACHINE, FALSE);
    assert_cells(table, (MwSheetRange){{0, 2}, {2, 2}}, "M2\nM2\nM10\n");
    mw_operations_sort(table, TIME_COLUMN, TRUE);
    assert_cells(table, (MwSheetRange){{0, 3}, {2, 3}}, "30\n7\n5\n");
    mw_operations_filter(table, "m2 b");
    g_assert_cmpint(table->n_rows, ==, 2);
    paste(table, 0, TIME_COLUMN, "8");
    assert_routes(table->shop, "A: M10 5, M2 30; B: M2 8");
}

static void test_a_transfer_holds_both_ways_until_the_way_back_is_typed(void)
{
    g_autoptr(MwShop) shop = load_shop("rules/car-parts");
    g_autoptr(MwSheet) matrix = mw_transfer_sheet_new();
    mw_sheet_show(matrix, shop);
    paste(matrix, 0, 1, "5");
    assert_cells(matrix, (MwSheetRange){{0, 0}, {1, 1}}, "\t5\n5\t\n");
    paste(matrix, 1, 0, "8");
    g_assert_cmpint(mw_shop_transfer_time(matrix->shop, 0, 1), ==, 5 * MW_ONE);
    g_assert_cmpint(mw_shop_transfer_time(matrix->shop, 1, 0), ==, 8 * MW_ONE);
}

static void test_setups_run_from_row_to_column_and_can_be_copied(void)
{
    g_autoptr(MwShop) shop = load_shop("rules/car-parts");
    g_assert_true(mw_shop_add_family(shop, 0, "blue", NULL));
    g_assert_true(mw_shop_add_family(shop, 0, "red", NULL));
    g_autoptr(MwSheet) matrix = mw_setup_sheet_new();
    mw_sheet_show(matrix, shop);
    paste(matrix, 0, 0, "1\t2\n\t3\n4\t\n");

    g_autoptr(MwShop) copied = mw_shop_copy(matrix->shop);
    mw_shop_copy_setups(copied, 0, 4);
    MwOperation blue = {.family = (char *)"blue"};
    MwOperation red = {.family = (char *)"red"};
    const MwMachine *machine = mw_shop_machine(copied, 4);
    g_assert_cmpint(mw_machine_setup_time(machine, NULL, &red), ==, 2 * MW_ONE);
    g_assert_cmpint(mw_machine_setup_time(machine, &blue, &red), ==, 3 * MW_ONE);
    g_assert_cmpint(mw_machine_setup_time(machine, &red, &blue), ==, 4 * MW_ONE);
}

void add_sheet_tests(void)
{
    g_test_add_func("/shop/sheets/a-paste-builds-jobs-and-machines",
                    test_a_paste_builds_jobs_and_machines);
    g_test_add_func("/shop/sheets/a-copy-pasted-into-a-new-shop-gives-the-same-table",
                    test_a_copy_pasted_into_a_new_shop_gives_the_same_table);
    g_test_add_func("/shop/sheets/one-wrong-cell-refuses-the-whole-paste",
                    test_one_wrong_cell_refuses_the_whole_paste);
    g_test_add_func("/shop/sheets/fill-down-repeats-the-first-row",
                    test_fill_down_repeats_the_first_row);
    g_test_add_func("/shop/sheets/a-step-number-or-a-job-name-moves-the-row",
                    test_a_step_number_or_a_job_name_moves_the_row);
    g_test_add_func("/shop/sheets/edits-follow-the-sorted-and-filtered-rows",
                    test_edits_follow_the_sorted_and_filtered_rows);
    g_test_add_func("/shop/sheets/a-transfer-holds-both-ways-until-the-way-back-is-typed",
                    test_a_transfer_holds_both_ways_until_the_way_back_is_typed);
    g_test_add_func("/shop/sheets/setups-run-from-row-to-column-and-can-be-copied",
                    test_setups_run_from_row_to_column_and_can_be_copied);
}
