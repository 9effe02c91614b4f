/* Help, the lists, and wrong usage. */
#include "tests/cli/shell.h"

static void test_help_names_every_command(void)
{
    run(0, "mw --help");
    assert_matches(output(), "(?s)solve.*check.*convert.*algorithms.*examples");
    run(0, "mw --version");
    assert_matches(output(), "^millwright-cli \\d+\\.\\d+");
}

static void test_help_fits_80_columns(void)
{
    run(0, "mw help; for name in solve check convert algorithms examples; do mw help $name; done");
    assert_matches(output(), "--export FILE");
    assert_matches(output(), "--dates dmy");

    g_auto(GStrv) lines = g_strsplit(output(), "\n", -1);
    for (char **line = lines; *line; line++)
        g_assert_cmpint(g_utf8_strlen(*line, -1), <=, 80);
}

static void test_wrong_usage_exits_with_2(void)
{
    static const char *const cases[][2] = {
        {"mw", "command is missing"},
        {"mw slove", "slove.*solve"},
        {"mw solve", "SHOP is missing"},
        {"mw solve a b", "“b” is one argument too many"},
        {"mw solve a --colour", "--colour"},
        {"mw solve a --time", "--time"},
        {"mw solve a --time soon", "--time.*soon"},
        {"mw solve a --time 0", "--time"},
        {"mw solve a --time nan", "--time"},
        {"mw solve a --threads 0", "--threads.*1 to 256"},
        {"mw solve a --seed -1", "--seed"},
        {"mw solve a --iterations 1.5", "--iterations"},
        {"mw solve a --algorithm magic", "magic.*tssa"},
        {"mw solve a --algorithm tssa --set magic=1", "--set.*magic"},
        {"mw solve a --algorithm tssa --set elite_size=0", "elite_size.*1 to"},
        {"mw solve a --algorithm ga --set population=4 --set elite=9", "elite.*population"},
        {"mw solve a --objective profit", "--objective.*profit"},
        {"mw solve a --pareto makespan", "--pareto"},
        {"mw solve a --pareto makespan,moves --target 3", "--pareto.*--target"},
        {"mw solve a --export plan.doc", "plan.doc.*\\.pdf"},
        {"mw solve a --export plan.png --size 10x10", "--size"},
        {"mw solve a --paper B5", "B5.*A4"},
        {"mw convert a", "OUT is missing"},
        {"mw convert a b.doc", "b.doc"},
        {"mw algorithms magic", "magic.*tssa"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        assert_refused(2, cases[i][0], cases[i][1]);
        assert_matches(errors(), "--help");
    }
}

static void test_algorithms_are_listed_with_their_parameters(void)
{
    run(0, "mw algorithms");
    assert_matches(output(), "^  auto  ");
    run(0, "mw algorithms dispatch");
    assert_matches(output(), "(?s)rule=.*edd");
    run(0, "mw algorithms --json");
    assert_matches(output(), "(?s)\\A\\[.*\"name\": \"tssa\".*\"default\".*\"help\".*\\]\\n\\z");
}

static void test_examples_are_listed_name_first(void)
{
    run(0, "mw check example:$(mw examples | head -n 1 | cut -d ' ' -f 1)");
    assert_matches(output(), "Machine shop");
    run(0, "mw examples | grep -c '^ta[0-9]* '");
    g_assert_cmpstr(output(), ==, "200\n");
    assert_refused(1, "mw check example:forge", "forge.*millwright-cli examples");
}

static void test_output_that_is_lost_is_an_error(void)
{
    assert_refused(1, "mw convert example:car-parts - >/dev/full", "could not be written");
}

void add_usage_tests(void)
{
    g_test_add_func("/usage/help-names-every-command", test_help_names_every_command);
    g_test_add_func("/usage/help-fits-80-columns", test_help_fits_80_columns);
    g_test_add_func("/usage/wrong-usage-exits-with-2", test_wrong_usage_exits_with_2);
    g_test_add_func("/usage/algorithms-are-listed-with-their-parameters",
                    test_algorithms_are_listed_with_their_parameters);
    g_test_add_func("/usage/examples-are-listed-name-first", test_examples_are_listed_name_first);
    g_test_add_func("/usage/output-that-is-lost-is-an-error", test_output_that_is_lost_is_an_error);
}
