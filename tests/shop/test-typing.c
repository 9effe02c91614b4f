/* Times and dates as people type them. */
#include "tests/shop/fixture.h"

#include "ui/shop/edits/typed-times.h"

/* One job of one step, in minutes from Monday 1 March 2027 at 06:00. */
static MwShop *dated_shop(void)
{
    MwShop *shop = mw_shop_new();
    mw_shop_add_machine(shop, "Saw");
    mw_operation_add_option(mw_job_add_operation(mw_shop_add_job(shop, "A")), 0, MW_ONE);
    g_assert_true(mw_field_set(shop, MW_FIELD_START, (MwPlace){0}, "2027-03-01 06:00", NULL));
    return shop;
}

static void test_times_are_read_as_people_say_them(void)
{
    static const struct {
        const char *text;
        MwTimeUnit unit;
        MwTime ticks;
    } cases[] = {
        {"90", MW_UNIT_MINUTES, 90000},     {"1:30", MW_UNIT_MINUTES, 90000},
        {"1.5 h", MW_UNIT_MINUTES, 90000},  {"1,5h", MW_UNIT_MINUTES, 90000},
        {"1h30", MW_UNIT_MINUTES, 90000},   {" 1 Hour 30 min ", MW_UNIT_MINUTES, 90000},
        {"９０", MW_UNIT_MINUTES, 90000},   {"1,500", MW_UNIT_MINUTES, 1500000},
        {"45 s", MW_UNIT_MINUTES, 750},     {"1:30", MW_UNIT_HOURS, 1500},
        {"2 d", MW_UNIT_HOURS, 48000},      {"0:01:30", MW_UNIT_SECONDS, 90000},
        {".25", MW_UNIT_NONE, 250},         {"0", MW_UNIT_NONE, 0},
        {"2 Std", MW_UNIT_MINUTES, 120000}, {"1时30分", MW_UNIT_MINUTES, 90000},
        {"PT1H30M", MW_UNIT_HOURS, 1500},
    };
    g_autoptr(MwShop) shop = mw_shop_new();
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        MwTime time = -1;
        shop->time_unit = cases[i].unit;
        mw_typed_duration(shop, cases[i].text, &time, &error);
        g_assert_no_error(error);
        g_assert_cmpint(time, ==, cases[i].ticks);
    }
}

static void test_dates_count_from_the_start(void)
{
    static const struct {
        const char *text;
        MwField field;
        int minutes;
    } cases[] = {
        {"2027-03-02 14:30", MW_FIELD_DUE, 24 * 60 + 510},
        {"2.3.2027 2:30 pm", MW_FIELD_DUE, 24 * 60 + 510},
        {"2 Mar", MW_FIELD_DUE, (18 + 24) * 60}, /* to the end of that day */
        {"2 Mar", MW_FIELD_RELEASE, 18 * 60},    /* from its beginning */
        {"1 Mar", MW_FIELD_RELEASE, 0},
        {"2.3.", MW_FIELD_RELEASE, 18 * 60},
        {"3月2日", MW_FIELD_RELEASE, 18 * 60},
        {"2027年3月2日14：30", MW_FIELD_DUE, 24 * 60 + 510},
        {"8:00", MW_FIELD_PIN_START, 120},
        {"Tue 14:30", MW_FIELD_DUE, 24 * 60 + 510},
        {"wednesday", MW_FIELD_DUE, (18 + 48) * 60},
        {"3 d", MW_FIELD_DUE, 72 * 60},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(MwShop) shop = dated_shop();
        MwField field = cases[i].field;
        g_assert_true(mw_field_set(shop, field, (MwPlace){0}, cases[i].text, NULL));
        g_assert_cmpint(mw_field_get_number(shop, field, (MwPlace){0}), ==,
                        cases[i].minutes * MW_ONE);

        g_autofree char *shown = mw_field_get_text(shop, field, (MwPlace){0});
        g_assert_true(mw_field_set(shop, field, (MwPlace){0}, shown, NULL));
        g_assert_cmpint(mw_field_get_number(shop, field, (MwPlace){0}), ==,
                        cases[i].minutes * MW_ONE);
    }
}

static void test_a_wrong_value_says_why_and_changes_nothing(void)
{
    static const struct {
        MwField field;
        const char *text;
        const char *reason;
    } cases[] = {
        {MW_FIELD_TIME, "soon", "is not a time"},   {MW_FIELD_TIME, "1:75", "is not a time"},
        {MW_FIELD_TIME, "nan", "is not a time"},    {MW_FIELD_TIME, "", "Type a time"},
        {MW_FIELD_TIME, "-5", "negative"},          {MW_FIELD_TIME, "-1 h", "negative"},
        {MW_FIELD_TIME, "1e30", "too large"},       {MW_FIELD_TIME, "0.0001", "too small"},
        {MW_FIELD_QUANTITY, "ten", "not a number"}, {MW_FIELD_TRIPS, "1.5", "whole number"},
        {MW_FIELD_DUE, "2027-02-30", "not a date"}, {MW_FIELD_DUE, "2026-01-01", "before the shop"},
        {MW_FIELD_START, "whenever", "not a date"}, {MW_FIELD_JOB_NAME, "  ", "cannot be empty"},
    };
    g_autoptr(MwShop) shop = dated_shop();
    g_autofree char *before = file_of(shop);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_false(mw_field_set(shop, cases[i].field, (MwPlace){0}, cases[i].text, &error));
        g_test_message("%s", error->message);
        g_assert_nonnull(strstr(error->message, cases[i].reason));
        g_autofree char *after = file_of(shop);
        g_assert_cmpstr(after, ==, before);
    }
}

static void test_a_date_in_a_shop_without_dates_names_the_remedy(void)
{
    g_autoptr(MwShop) shop = dated_shop();
    g_autoptr(GError) error = NULL;
    shop->start = MW_NO_TIME;
    g_assert_false(mw_field_set(shop, MW_FIELD_DUE, (MwPlace){0}, "2027-03-02 14:30", &error));
    g_assert_nonnull(strstr(error->message, "need a start date"));
}

void add_typing_tests(void)
{
    g_test_add_func("/shop/typing/times-are-read-as-people-say-them",
                    test_times_are_read_as_people_say_them);
    g_test_add_func("/shop/typing/dates-count-from-the-start", test_dates_count_from_the_start);
    g_test_add_func("/shop/typing/a-wrong-value-says-why-and-changes-nothing",
                    test_a_wrong_value_says_why_and_changes_nothing);
    g_test_add_func("/shop/typing/a-date-in-a-shop-without-dates-names-the-remedy",
                    test_a_date_in_a_shop_without_dates_names_the_remedy);
}
