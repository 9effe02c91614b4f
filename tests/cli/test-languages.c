/* What people read follows the locale, and what programs read does not. */
#include "tests/cli/shell.h"

#define GERMAN "export LC_ALL=de_DE.UTF-8; "
#define CHINESE "export LC_ALL=zh_CN.UTF-8; "

/* One job, which ends at 1234.5 minutes. */
#define LONG_JOB_CSV "job,machine,time (min)\nA,M1,1234.5\n"

static void test_the_summary_follows_the_locale(void)
{
    write_text("shop.csv", LONG_JOB_CSV);
    run(0, GERMAN "mw solve shop.csv --iterations 1");
    assert_matches(output(), "1 Auftrag, 1 Maschine");
    assert_matches(output(), "makespan = 1234,5");
    run(0, CHINESE "mw solve shop.csv --iterations 1");
    assert_matches(output(), "\\p{Han}.*makespan = 1234\\.5");
}

/* Fractions, thousands and dates in each kind of file. Measured seconds are left out. */
static char *write_files(const char *locale)
{
    g_autofree char *line = g_strdup_printf(
        "export LC_ALL=%s; set -e; rm -f runs.jsonl; "
        "search='example:machine-shop --algorithm sa --iterations 3 --threads 1 "
        "--objective tardiness+0.125*makespan'; "
        "mw convert example:machine-shop -; "
        "mw convert example:machine-shop shop.csv --force; cat shop.csv; "
        "mw solve $search --json --export plan.csv --trace trace.csv > result.json; "
        "mw experiment $search --set temperature=0.5 --runs 2 --out runs.jsonl > /dev/null; "
        "mw report runs.jsonl --table summary --export report.csv > /dev/null; "
        "cat plan.csv; cut -d, -f1-10 report.csv; "
        "grep -v seconds result.json; sed -n '1p; $s/^[0-9.e-]*,//p' trace.csv",
        locale);

    run(0, line);
    return g_strdup(output());
}

static void test_files_ignore_the_locale(void)
{
    g_autofree char *english = write_files("C.UTF-8");
    g_autofree char *german = write_files("de_DE.UTF-8");
    g_autofree char *chinese = write_files("zh_CN.UTF-8");

    assert_matches(english, "0\\.125");
    g_assert_cmpstr(german, ==, english);
    g_assert_cmpstr(chinese, ==, english);
}

static void test_chinese_reaches_a_pdf(void)
{
    write_text("shop.csv", "job,machine,time\n齿轮,车床,3\n");
    run(0, CHINESE "mw solve shop.csv --iterations 1 --export plan.pdf > /dev/null && "
                   "pdftotext plan.pdf -");
    assert_matches(output(), "齿轮");
    assert_matches(output(), "车床");
}

static void test_chinese_wraps_without_spaces(void)
{
    run(0, CHINESE "mw algorithms tssa | wc --max-line-length");
    g_assert_cmpint(g_ascii_strtoll(output(), NULL, 10), >, 60);
    g_assert_cmpint(g_ascii_strtoll(output(), NULL, 10), <=, 80);
}

void add_language_tests(void)
{
    g_test_add_func("/languages/the-summary-follows-the-locale",
                    test_the_summary_follows_the_locale);
    g_test_add_func("/languages/files-ignore-the-locale", test_files_ignore_the_locale);
    g_test_add_func("/languages/chinese-reaches-a-pdf", test_chinese_reaches_a_pdf);
    g_test_add_func("/languages/chinese-wraps-without-spaces", test_chinese_wraps_without_spaces);
}
