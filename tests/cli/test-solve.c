/* The search and its exports, through `solve`. */
#include "tests/cli/shell.h"

#define QUICK " --iterations 200 --threads 1"

static void test_the_summary_gives_the_optimum(void)
{
    write_text("two.csv", TWO_JOBS_CSV);
    run(0, "mw solve two.csv");
    assert_matches(output(), "2 jobs, 2 machines, 4 operations");
    assert_matches(output(), "makespan = 7$");
    assert_matches(output(), "no better schedule exists");
    g_assert_cmpstr(errors(), ==, "");
}

static void test_json_is_all_of_the_output(void)
{
    run(0, "mw solve example:machine-shop --json --seed 5" QUICK " | tee result.json");
    assert_matches(output(), "(?s)\\A\\{\\s*\"format\": \"millwright-result\".*\\}\\n\\z");
    assert_matches(output(), "\"seed\": 5,");
    assert_matches(output(), "\"stopped\": \"iterations\"");
    run(0, "mw check example:machine-shop result.json");
}

/* B has M1 from 0 to 1 and A from 1 to 4. With A frozen there, C cannot have it before 4. */
static void test_replanning_keeps_what_has_started(void)
{
    write_text("two.csv", TWO_JOBS_CSV);
    write_text("three.csv", TWO_JOBS_CSV "C,M1,1\nC,M3,9\n");
    run(0, "mw solve two.csv --json > old.json && mw solve three.csv --from old.json" QUICK);
    assert_matches(output(), "makespan = 10$");
    assert_matches(errors(), "2 operations were added");
    run(0, "mw solve three.csv --from old.json --freeze-before 2" QUICK);
    assert_matches(output(), "makespan = 14$");
    assert_matches(output(), "^0 of 6 operations moved");

    assert_refused(1, "mw solve example:ta21 --from old.json", "old.json: .* another shop");
    assert_refused(2, "mw solve two.csv --freeze-before 2", "add --from");
    assert_refused(2, "mw solve two.csv --from old.json --freeze-before soon", "not “soon”");
}

static void test_each_limit_stops_the_run(void)
{
    run(0, "mw solve example:ta21 --json --time 0.05");
    assert_matches(output(), "\"stopped\": \"time\"");
    run(0, "mw solve example:ta21 --json --time 200 --target 5000");
    assert_matches(output(), "\"stopped\": \"target\"");
    run(0, "mw solve example:ta21 --json --algorithm dispatch");
    assert_matches(output(), "\"stopped\": \"finished\"");
}

static void test_a_seed_repeats_its_schedule(void)
{
    run(0, "plan() { mw solve example:job-10x10 --seed $1 --export $2" QUICK "; };"
           "plan 1 first.csv && plan 1 again.csv && plan 2 other.csv &&"
           "cmp first.csv again.csv && ! cmp first.csv other.csv");
}

/* With the short job first, the flow time is 1 + 5; the makespan is 5 either way. */
static void test_the_objective_is_what_is_minimised(void)
{
    write_text("one.csv", "job,time\nLong,4\nShort,1\n");
    run(0, "mw solve one.csv --objective 'flow_time+0.5*makespan'" QUICK);
    assert_matches(output(), " = 8.5$");
}

/* Short first: a flow time of 1 + 5, and Long is 1 late. Long first: 4 + 5, and none is late. */
static void test_pareto_gives_both_ends_of_a_trade_off(void)
{
    write_text("one.csv", "job,time,due\nLong,4,4\nShort,1,9\n");
    run(0, "mw solve one.csv --pareto flow_time,tardiness --export-trade-offs front.svg" QUICK);
    assert_matches(output(), "^  \\d +6 +1$");
    assert_matches(output(), "^  \\d +9 +0$");
    run(0, "grep -q '<svg' front.svg && mw solve one.csv --pareto flow_time,tardiness --json" QUICK
           " | mw check one.csv - | grep -c obeys");
    g_assert_cmpstr(output(), ==, "2\n");
}

/* Passing on the third machine gives 12. In one order, either job holds the other up: 14. */
static void test_permutation_keeps_one_job_order(void)
{
    write_text("flow.csv", "job,machine,time\nA,M1,1\nA,M2,4\nA,M3,4\nA,M4,1\n"
                           "B,M1,4\nB,M2,1\nB,M3,1\nB,M4,4\n");
    run(0, "mw solve flow.csv --json --iterations 2000 --threads 1 | tee free.json");
    assert_matches(output(), "\"makespan\": 12\\b");
    run(0, "mw solve flow.csv --permutation" QUICK);
    assert_matches(output(), "makespan = 14$");
    run(1, "mw check flow.csv free.json --permutation");
}

static void test_what_cannot_be_solved_exits_with_1(void)
{
    assert_refused(1, "mw solve example:bakery --algorithm tssa", "example:bakery: tssa.*auto");
    assert_refused(1, "mw solve example:ta01 --objective tardiness", "example:ta01: .*due date");
}

/* `script` lends the program a terminal. Its progress line tells when to press Ctrl+C. */
static void test_ctrl_c_keeps_the_best_so_far(void)
{
    run(0, "{ until grep -qs best screen; do sleep 0.02; done; printf '\\003'; } |"
           "TERM=xterm SHELL=/bin/sh script -qefc 'exec \"$MILLWRIGHT_CLI\" solve example:ta41"
           " --time 200 --json --export plan.csv >result.json' screen");
    assert_matches(output(), "\\[[#.]+\\] .* best ");

    g_autofree char *result = read_text("result.json");
    assert_matches(result, "\"stopped\": \"interrupted\"");
    run(0, "mw check example:ta41 result.json && test -s plan.csv");
}

static void test_each_export_is_of_its_kind(void)
{
    run(0, "mw solve example:print-shop" QUICK " --export a.png --export a.PDF --export a.svg"
           " --export a.csv --export a.xlsx --export-convergence b.svg --trace trace.csv");
    run(0, "head -c 4 a.png | tail -c 3; head -c 4 a.PDF; head -c 2 a.xlsx;"
           "grep -c '<svg' a.svg; grep -c '<svg' b.svg; head -n 1 trace.csv | tr -d '\\r'");
    g_assert_cmpstr(output(), ==, "PNG%PDFPK1\n1\nseconds,iteration,current,best\n");

    g_autofree char *table = read_text("a.csv");
    assert_matches(table, "Seed catalogue.*Platesetter");
}

static void test_flags_shape_the_charts(void)
{
    run(0, "mw solve example:bakery" QUICK " --export a.png --size 640x400 --export a.pdf"
           " --paper letter --orientation portrait --title 'Night <b>shift</b>'");
    run(0, "od -An -tu2 --endian=big -j16 -N8 a.png; pdfinfo a.pdf; pdftotext a.pdf -");
    assert_matches(output(), "\\A +0 +640 +0 +400$");
    assert_matches(output(), "612 x 792 pts");
    assert_matches(output(), "^Night <b>shift</b>");
}

static void test_the_report_has_a_list_for_each_machine(void)
{
    run(0, "mw solve example:print-shop" QUICK " --export-report report.pdf");
    run(0, "pdfinfo report.pdf; pdftotext -f 3 report.pdf -");
    assert_matches(output(), "\\(A4\\)");
    assert_matches(output(), "(?s)Platesetter.*Perfect binder");
}

/* These would search for longer than the test may take. */
static void test_output_paths_are_checked_before_the_search(void)
{
    assert_refused(1, "mw solve example:ta41 --time 999 --export no/plan.pdf",
                   "no/plan.pdf.*folder");
    assert_refused(1, "mkdir a.csv; mw solve example:ta41 --time 999 --trace a.csv", "a.csv");
    assert_refused(2, "mw solve example:ta41 --time 999 --export b.csv --trace ./b.csv", "twice");
}

static void test_an_export_never_replaces_the_shop(void)
{
    write_text("two.csv", TWO_JOBS_CSV);
    assert_refused(2, "ln -s two.csv link.csv; mw solve two.csv --export link.csv", "shop itself");

    g_autofree char *text = read_text("two.csv");
    g_assert_cmpstr(text, ==, TWO_JOBS_CSV);
}

static void test_a_failed_export_loses_nothing_else(void)
{
    run(1, "ln -s /dev/full full.csv; mw solve example:car-parts --export full.csv --export b.csv");
    assert_matches(errors(), "full.csv.*full");
    assert_matches(output(), "makespan = 27");
    run(0, "test -s b.csv");
}

void add_solve_tests(void)
{
    g_test_add_func("/solve/the-summary-gives-the-optimum", test_the_summary_gives_the_optimum);
    g_test_add_func("/solve/json-is-all-of-the-output", test_json_is_all_of_the_output);
    g_test_add_func("/solve/replanning-keeps-what-has-started",
                    test_replanning_keeps_what_has_started);
    g_test_add_func("/solve/each-limit-stops-the-run", test_each_limit_stops_the_run);
    g_test_add_func("/solve/a-seed-repeats-its-schedule", test_a_seed_repeats_its_schedule);
    g_test_add_func("/solve/the-objective-is-what-is-minimised",
                    test_the_objective_is_what_is_minimised);
    g_test_add_func("/solve/pareto-gives-both-ends-of-a-trade-off",
                    test_pareto_gives_both_ends_of_a_trade_off);
    g_test_add_func("/solve/permutation-keeps-one-job-order", test_permutation_keeps_one_job_order);
    g_test_add_func("/solve/what-cannot-be-solved-exits-with-1",
                    test_what_cannot_be_solved_exits_with_1);
    g_test_add_func("/solve/ctrl-c-keeps-the-best-so-far", test_ctrl_c_keeps_the_best_so_far);
    g_test_add_func("/export/each-is-of-its-kind", test_each_export_is_of_its_kind);
    g_test_add_func("/export/flags-shape-the-charts", test_flags_shape_the_charts);
    g_test_add_func("/export/the-report-has-a-list-for-each-machine",
                    test_the_report_has_a_list_for_each_machine);
    g_test_add_func("/export/paths-are-checked-before-the-search",
                    test_output_paths_are_checked_before_the_search);
    g_test_add_func("/export/never-replaces-the-shop", test_an_export_never_replaces_the_shop);
    g_test_add_func("/export/a-failure-loses-nothing-else",
                    test_a_failed_export_loses_nothing_else);
}
