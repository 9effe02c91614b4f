/* `experiment` and `report`, as a script calls them. */
#include "tests/experiment/suites.h"

#include "solver/experiment/design.h"

#include <gio/gio.h>
#include <signal.h>

#define EXPERIMENT                                                                                 \
    "experiment example:job-10x10 example:ta01 --algorithm tabu --algorithm sa "                   \
    "--vary tenure=5,9 --iterations 60 --threads 2 "
#define N_RUNS_PER_SEED 6

static GSubprocess *start(const char *arguments)
{
    g_autoptr(GSubprocessLauncher) launcher =
        g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_MERGE);
    g_autofree char *folder = scratch_path(NULL);
    g_autofree char *program = g_shell_quote(MW_TEST_CLI);
    g_autofree char *line = g_strjoin(" ", program, arguments, NULL);
    g_auto(GStrv) words = NULL;

    g_assert_true(g_shell_parse_argv(line, NULL, &words, NULL));
    g_subprocess_launcher_set_cwd(launcher, folder);
    return g_subprocess_launcher_spawnv(launcher, (const char *const *)words, NULL);
}

static void expect(const char *arguments, int status, const char *words)
{
    g_autoptr(GSubprocess) process = start(arguments);
    g_autofree char *output = NULL;

    g_assert_true(g_subprocess_communicate_utf8(process, NULL, NULL, &output, NULL, NULL));
    if (g_subprocess_get_exit_status(process) != status || !strstr(output, words))
        g_error("Expected status %d and “%s” of “%s”, but got:\n%s", status, words, arguments,
                output);
}

/* Empty if there is no such file. */
static char *read_text(const char *name)
{
    g_autofree char *path = scratch_path(name);
    char *text = NULL;

    return g_file_get_contents(path, &text, NULL, NULL) ? text : g_strdup("");
}

static void write_text(const char *name, const char *text)
{
    g_autofree char *path = scratch_path(name);

    g_assert_true(g_file_set_contents(path, text, -1, NULL));
}

static guint count_lines(const char *name)
{
    g_autofree char *text = read_text(name);
    guint count = 0;

    for (const char *at = text; *at; at++)
        count += *at == '\n';
    return count;
}

/* Each run of the part is in the whole, with the same outcome. */
static void assert_is_part(const char *part_name, const char *whole_name)
{
    g_autofree char *part_path = scratch_path(part_name);
    g_autofree char *whole_path = scratch_path(whole_name);
    g_autoptr(MwRecords) part = read_runs(part_path, 0);
    g_autoptr(MwRecords) whole = read_runs(whole_path, 0);

    g_assert_cmpuint(part->list->len, ==, count_lines(part_name));
    for (guint i = 0; i < part->list->len; i++) {
        const MwRecord *run = part->list->pdata[i];
        const MwRecord *twin = mw_records_find(whole, &run->key);
        g_assert_nonnull(twin);
        g_assert_cmpmem(run->objectives, sizeof run->objectives, twin->objectives,
                        sizeof twin->objectives);
    }
}

static void test_three_shards_give_the_whole(void)
{
    expect(EXPERIMENT "--runs 3 --out whole.jsonl", 0, "18 of 18 runs");
    for (int shard = 1; shard <= 3; shard++) {
        g_autofree char *name = g_strdup_printf("%d.jsonl", shard);
        g_autofree char *line =
            g_strdup_printf(EXPERIMENT "--runs 3 --shard %d/3 --out %s", shard, name);
        expect(line, 0, "6 of 6 runs");
        assert_is_part(name, "whole.jsonl");
    }
    expect("report 1.jsonl 2.jsonl 3.jsonl 2.jsonl", 0, "2 shops · 18 runs");
}

static void test_a_killed_experiment_resumes(void)
{
    g_autoptr(GSubprocess) victim = start(EXPERIMENT "--runs 100000 --out killed.jsonl");

    while (count_lines("killed.jsonl") < 2)
        g_usleep(2000);
    g_subprocess_send_signal(victim, SIGKILL);
    g_assert_true(g_subprocess_wait(victim, NULL, NULL));

    g_autofree char *left = read_text("killed.jsonl");
    g_autofree char *torn = g_strconcat(left, "{\"format\": \"millwright-run\", \"ver", NULL);
    guint n_left = count_lines("killed.jsonl");
    guint n_seeds = n_left / N_RUNS_PER_SEED + 2;
    g_autofree char *resume = g_strdup_printf(EXPERIMENT "--runs %u --out killed.jsonl", n_seeds);
    g_autofree char *whole = g_strdup_printf(EXPERIMENT "--runs %u --out whole.jsonl", n_seeds);

    write_text("killed.jsonl", torn);
    expect("report killed.jsonl", 0, "half written");
    expect(resume, 0, "half written");
    expect(whole, 0, "done before: 0");
    g_assert_cmpuint(count_lines("killed.jsonl"), ==, n_seeds * N_RUNS_PER_SEED);
    assert_is_part("killed.jsonl", "whole.jsonl");

    g_autofree char *resumed = read_text("killed.jsonl");
    g_assert_cmpint(strncmp(resumed, left, strrchr(left, '\n') - left), ==, 0);
}

static void test_a_changed_shop_or_limit_is_not_counted_as_done(void)
{
    write_text("shop.txt", "2 2\n0 3 1 2\n1 4 0 1\n");
    expect("experiment shop.txt --iterations 5 --runs 2 --out r.jsonl", 0, "done now: 2");
    expect("experiment ./shop.txt --iterations 5 --runs 2 --out r.jsonl", 0, "done now: 0");
    expect("experiment shop.txt --iterations 6 --runs 2 --out r.jsonl", 0, "done now: 2");
    write_text("shop.txt", "2 2\n0 3 1 2\n1 9 0 1\n");
    expect("experiment shop.txt --iterations 5 --runs 2 --out r.jsonl", 0, "shop.txt has changed");
    expect("report r.jsonl", 0, "Set 3 of 3");
}

static void test_it_is_checked_before_the_first_run(void)
{
    g_autofree char *out = scratch_path("r.jsonl");

    expect("experiment example:ta01 lost.txt --out r.jsonl", 1, "lost.txt");
    expect("experiment example:ta01 example:machine-shop --algorithm tssa --out r.jsonl", 1,
           "example:machine-shop: tssa cannot");
    expect("experiment example:ta01 --algorithm tabu --vary tenor=1,2 --out r.jsonl", 2, "tenor");
    expect("experiment example:ta01 --shard 0/3 --out r.jsonl", 2, "--shard");
    g_assert_false(g_file_test(out, G_FILE_TEST_EXISTS));

    write_text("notes.txt", "Not runs");
    expect("experiment example:ta01 --out notes.txt", 1, "not a file of runs");
    g_autofree char *notes = read_text("notes.txt");
    g_assert_cmpstr(notes, ==, "Not runs");
}

static void test_a_tuning_is_confirmed_and_exported(void)
{
    const char *const starts[][2] = {{"r.pdf", "%PDF"}, {"r.png", "\x89PNG"}, {"r.svg", "<?xml"},
                                     {"r.xlsx", "PK"},  {"r.csv", "shop,"},   {"r.tex", "\\begin"}};
    g_autoptr(MwDesign) design = mw_design_new();

    mw_design_add(design->shops, (const char *[]){"example:ta01", NULL});
    mw_design_add(design->algorithms, (const char *[]){"tabu", NULL});
    mw_design_add(design->varied, (const char *[]){"tenure=1,5,9", "start=spt,random", NULL});
    design->kind = MW_DESIGN_TAGUCHI;
    design->runs = 1;
    design->request.iterations = 40;

    /* Six different trials, and then eight seeds each for the outcome and the defaults. */
    g_autofree char *command = mw_design_to_command(design, "my runs.jsonl");
    expect(strchr(command, ' '), 0, "22 of 22 runs");
    expect("report 'my runs.jsonl' --size 400 --export r.pdf --export r.png --export r.svg "
           "--export r.xlsx --export r.csv --export r.tex",
           0, "The trials point to “tabu ");
    for (gsize i = 0; i < G_N_ELEMENTS(starts); i++) {
        g_autofree char *content = read_text(starts[i][0]);
        g_assert_true(g_str_has_prefix(content, starts[i][1]));
    }
}

void add_command_tests(void)
{
    g_test_add_func("/commands/three-shards-give-the-whole", test_three_shards_give_the_whole);
    g_test_add_func("/commands/a-killed-experiment-resumes", test_a_killed_experiment_resumes);
    g_test_add_func("/commands/a-changed-shop-or-limit-is-not-counted-as-done",
                    test_a_changed_shop_or_limit_is_not_counted_as_done);
    g_test_add_func("/commands/it-is-checked-before-the-first-run",
                    test_it_is_checked_before_the_first_run);
    g_test_add_func("/commands/a-tuning-is-confirmed-and-exported",
                    test_a_tuning_is_confirmed_and_exported);
}
