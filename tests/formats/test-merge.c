#include "solver/formats/merge.h"
#include "tests/formats/tests.h"

static MwShop *saved_shop(void)
{
    g_autoptr(GBytes) bytes = mw_test_file("versions", "shop-1.millwright");
    return mw_shop_read_bytes(bytes, "shop", NULL, NULL);
}

static MwMerge *merge_text(const MwShop *shop, const char *text, GError **error)
{
    g_autoptr(MwImport) import = mw_import_open_text(text, NULL);
    g_autoptr(MwReading) orders = mw_import_read(import, NULL, NULL);
    return mw_merge_orders(shop, orders, error);
}

static void test_keeps_what_the_orders_leave_out(void)
{
    g_autoptr(MwShop) shop = saved_shop();
    g_autoptr(GBytes) before = mw_shop_to_bytes(shop);
    g_autoptr(MwMerge) merge = merge_text(
        shop, "job,machine,hours,due\nFRAME,saw,0.5,2027-03-01 08:00\n,booth,1,\nLid,Press,2,\n",
        NULL);
    g_autofree char *sketch = mw_sketch_shop(merge->shop);
    g_assert_cmpstr(sketch, ==,
                    "minutes from 2027-03-01 06:00; Frame quantity=4 release=1 due=120 weight=2 "
                    "earliness=0.5 trips=2: “Cut” Saw@Cutting 30 pin=1, <Red> Booth@Finishing 60; "
                    "Door: Saw@Cutting 3, <Blue> Booth@Finishing 4.5; Lid: Press 120");
    g_assert_cmpuint(mw_shop_machine(merge->shop, 1)->setups->len, ==, 2);
    g_assert_cmpint(merge->n_absent_jobs, ==, 1);
    g_autofree char *summary = mw_merge_describe(merge);
    g_assert_cmpstr(summary, ==, "1 new job, 1 changed job, 1 new machine");
    g_autoptr(GBytes) after = mw_shop_to_bytes(shop);
    g_assert_true(g_bytes_equal(before, after));
}

static void test_own_export_changes_nothing(void)
{
    g_autoptr(MwShop) shop = saved_shop();
    g_autoptr(GBytes) table = mw_shop_to_format(shop, MW_FORMAT_CSV, NULL);
    g_autofree char *text = g_strndup(g_bytes_get_data(table, NULL), g_bytes_get_size(table));
    g_autoptr(MwMerge) merge = merge_text(shop, text, NULL);
    g_assert_cmpint(merge->n_unchanged_jobs, ==, 2);
}

static void test_dates_need_a_start(void)
{
    g_autoptr(MwShop) shop = saved_shop();
    shop->start = MW_NO_TIME;
    g_autoptr(GError) error = NULL;
    g_assert_null(merge_text(shop, "job,hours,due\nA,1,2027-03-01\n", &error));
    g_assert_error(error, MW_ERROR, MW_ERROR_INPUT);
}

void mw_add_merge_tests(void)
{
    g_test_add_func("/merge/keeps-what-the-orders-leave-out", test_keeps_what_the_orders_leave_out);
    g_test_add_func("/merge/own-export-changes-nothing", test_own_export_changes_nothing);
    g_test_add_func("/merge/dates-need-a-start", test_dates_need_a_start);
}
