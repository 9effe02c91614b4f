/* `check`, `convert`, and the reading of shops. */
#include "tests/cli/shell.h"

#define PLAN(b_start, b_end)                                                                       \
    "{\"format\": \"millwright-result\", \"version\": 1, \"schedules\": [{"                        \
    "\"objectives\": {\"makespan\": 1}, \"operations\": ["                                         \
    "{\"job\": \"A\", \"step\": 1, \"machine\": \"M1\", \"start\": 0, \"end\": 3},"                \
    "{\"job\": \"A\", \"step\": 2, \"machine\": \"M2\", \"start\": 3, \"end\": 5},"                \
    "{\"job\": \"B\", \"step\": 1, \"machine\": \"M1\", \"start\": 3, \"end\": 4},"                \
    "{\"job\": \"B\", \"step\": 2, \"machine\": \"M2\", \"start\": " b_start ", \"end\": " b_end   \
    "}]}]}"

/* With ' for ", to be readable. */
#define SHOP(more, saw, steps)                                                                     \
    "{'format': 'millwright-shop', 'version': 1, " more "'machines': [{'name': 'Saw'" saw "}],"    \
    "'jobs': [{'name': 'Door', 'operations': [" steps "]}]}"
#define STEP(machine, time, more)                                                                  \
    "{'options': [{'machine': '" machine "', 'time': " time "}]" more "}"
#define PIN(start) ", 'pin': {'start': " start "}"

static void test_check_works_out_the_objectives(void)
{
    write_text("two.csv", TWO_JOBS_CSV);
    write_text("plan.json", PLAN("5", "9"));
    run(0, "mw check two.csv plan.json");
    assert_matches(output(), "makespan +9$");
    assert_matches(output(), "flow_time +14$");
}

static void test_check_names_what_a_schedule_breaks(void)
{
    write_text("two.csv", TWO_JOBS_CSV);
    write_text("plan.json", PLAN("4", "8"));
    run(1, "mw check two.csv plan.json");
    assert_matches(errors(), "plan.json: schedule 1: .*M2");
}

static void test_an_unfinished_shop_converts_but_does_not_solve(void)
{
    write_text(
        "draft.millwright",
        "{\"format\": \"millwright-shop\", \"version\": 1, \"machines\": [{\"name\": \"M\"}],"
        "\"jobs\": [{\"name\": \"Axle\", \"operations\": [{\"options\": []}]},"
        "{\"name\": \"Hub\", \"operations\": [{\"options\": []}]}]}");
    assert_refused(1, "mw check draft.millwright",
                   "draft.millwright: .*Axle.*\n.*draft.millwright: .*Hub");
    assert_refused(1, "mw solve draft.millwright", "draft.millwright: .*Axle");
    run(0, "mw convert draft.millwright -");
}

static void test_a_bad_file_is_named_with_its_fault(void)
{
    write_text("empty.txt", "");
    write_text("cut.millwright", "{\"format\": \"millwright-shop\",\n\"jobs\": [");
    write_text("negative.csv", "job,machine,time\nA,M1,3\nA,M2,-2\n");
    assert_refused(1, "mw solve missing.txt", "missing.txt.*no such file");
    assert_refused(1, "mw solve empty.txt", "empty.txt.*empty");
    assert_refused(1, "mw solve cut.millwright", "cut.millwright.*2");
    assert_refused(1, "mw solve negative.csv", "negative.csv.*3.*negative");
}

static void test_an_impossible_shop_is_refused_with_what_is_concerned(void)
{
    static const char *const cases[][2] = {
        {SHOP("", "", STEP("Sew", "1", "")), "Door.*step 1.*Sew"},
        {SHOP("", "", STEP("Saw", "-1", "")), "Door.*step 1.*negative"},
        {SHOP("", "", STEP("Saw", "9e11", "") "," STEP("Saw", "9e11", "")), "limit"},
        {SHOP("", "", STEP("Saw", "5", PIN("0")) "," STEP("Saw", "5", PIN("2"))), "Door.*pin"},
        {SHOP("'time_unit': 'hours', 'start': '2027-03-01T06:00',"
              "'calendars': [{'name': 'Closed', 'shifts': []}],",
              ", 'calendar': 'Closed'", STEP("Saw", "1", "")),
         "Closed.*Saw"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *json = g_strdelimit(g_strdup(cases[i][0]), "'", '"');
        write_text("shop.millwright", json);
        assert_refused(1, "mw solve shop.millwright --export plan.csv", cases[i][1]);
        assert_matches(errors(), "^millwright-cli: shop.millwright: ");
        g_assert_null(read_text("plan.csv"));
    }
}

static void test_a_format_that_is_not_read_is_named(void)
{
    write_text("old.xls", "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1 and so on");
    assert_refused(1, "mw check old.xls", "old.xls.*\\.xls.*\\.xlsx");
}

static void test_one_of_several_instances_must_be_named(void)
{
    write_text("set.txt", "instance first\n1 2\n0 13 1 12\ninstance second\n1 2\n0 23 1 22\n");
    assert_refused(1, "mw solve set.txt", "--instance");
    run(0, "mw solve set.txt --instance second");
    assert_matches(output(), "makespan = 45$");
}

static void test_convert_keeps_a_shop_through_other_formats(void)
{
    run(0, "mw convert example:ta01 a.jsp --force && mw convert a.jsp b.xlsx --force &&"
           "mw convert b.xlsx - --to csv --force | mw convert - c.millwright &&"
           "mw solve c.millwright --algorithm dispatch --json >result.json &&"
           "mw check example:ta01 result.json");
}

static void test_convert_drops_nothing_unless_forced(void)
{
    write_text("old.fjs", "kept");
    assert_refused(1, "mw convert example:bakery old.fjs", "due dates.*--force");

    g_autofree char *text = read_text("old.fjs");
    g_assert_cmpstr(text, ==, "kept");

    run(0, "mw convert example:bakery old.fjs --force && mw check old.fjs");
    assert_matches(errors(), "warning: .*due dates");
    assert_matches(output(), "14 jobs, 11 machines");
    assert_refused(2, "mw convert old.fjs ./old.fjs", "the shop itself");
}

static void test_an_ambiguous_file_names_the_flag_that_settles_it(void)
{
    write_text("dates.csv", "job,time (h),release\nA,1,01/02/2027\n");
    assert_refused(1, "mw check dates.csv", "--dates");
    run(0, "mw convert dates.csv - --dates dmy");
    assert_matches(output(), "2027-02-01T00:00");
    run(0, "mw convert dates.csv - --dates mdy");
    assert_matches(output(), "2027-01-02T00:00");
    assert_refused(2, "mw check dates.csv --dates ymd", "ymd");
}

static void test_columns_and_unit_can_be_given(void)
{
    write_text("odd.csv", "Ticket,Where,Howlong\nA,Saw,90\n");
    run(0, "mw solve odd.csv --column job=Ticket --column machine=Where --column 'time=#3'"
           " --time-unit minutes");
    assert_matches(output(), "makespan +90 +1 h 30 min");
}

static void test_names_survive_the_c_locale(void)
{
    write_text("größen.csv", "job,Länge\nA,5\n");
    run(0, "export LC_ALL=C; mw check größen.csv --column time=Länge");
    assert_matches(output(), "größen");
}

void add_file_tests(void)
{
    g_test_add_func("/check/works-out-the-objectives", test_check_works_out_the_objectives);
    g_test_add_func("/check/names-what-a-schedule-breaks", test_check_names_what_a_schedule_breaks);
    g_test_add_func("/check/an-unfinished-shop-converts-but-does-not-solve",
                    test_an_unfinished_shop_converts_but_does_not_solve);
    g_test_add_func("/convert/keeps-a-shop-through-other-formats",
                    test_convert_keeps_a_shop_through_other_formats);
    g_test_add_func("/convert/drops-nothing-unless-forced",
                    test_convert_drops_nothing_unless_forced);
    g_test_add_func("/reading/a-bad-file-is-named-with-its-fault",
                    test_a_bad_file_is_named_with_its_fault);
    g_test_add_func("/reading/an-ambiguous-file-names-the-flag-that-settles-it",
                    test_an_ambiguous_file_names_the_flag_that_settles_it);
    g_test_add_func("/reading/an-impossible-shop-is-refused-with-what-is-concerned",
                    test_an_impossible_shop_is_refused_with_what_is_concerned);
    g_test_add_func("/reading/a-format-that-is-not-read-is-named",
                    test_a_format_that_is_not_read_is_named);
    g_test_add_func("/reading/one-of-several-instances-must-be-named",
                    test_one_of_several_instances_must_be_named);
    g_test_add_func("/reading/columns-and-unit-can-be-given", test_columns_and_unit_can_be_given);
    g_test_add_func("/reading/names-survive-the-c-locale", test_names_survive_the_c_locale);
}
