/* Designs, the runner, and files of runs. */
#include "tests/experiment/suites.h"

#include "solver/algorithms/algorithms.h"
#include "solver/examples/examples.h"
#include "solver/experiment/presets.h"
#include "solver/experiment/ready-made.h"
#include "solver/experiment/record-json.h"
#include "solver/experiment/runner.h"
#include "solver/experiment/settings.h"
#include "solver/search/random.h"
#include "solver/search/solver.h"

#include <math.h>

#define SAMPLE g_test_get_filename(G_TEST_DIST, "data", "experiment", "version-1.jsonl", NULL)
#define N_SAMPLE_RUNS 4

static MwShop *load_example(const char *name, gpointer data, GError **error)
{
    return mw_example_build(name + strlen(MW_EXAMPLE_PREFIX), error);
}

static MwExperiment *prepare(const MwDesign *design)
{
    g_autoptr(GError) error = NULL;
    MwExperiment *experiment = mw_experiment_new(design, load_example, NULL, NULL, &error);

    g_assert_no_error(error);
    return experiment;
}

static void test_ready_made_experiments_can_start(void)
{
    int count;
    const MwReadyMade *all = mw_ready_made(&count);

    for (int i = 0; i < count; i++) {
        g_autoptr(MwDesign) design = mw_ready_made_design(&all[i]);
        g_autoptr(MwExperiment) experiment = prepare(design);
        g_assert_cmpuint(experiment->variants->len, >=, 2);
        g_assert_cmpfloat(mw_experiment_count(experiment) * all[i].seconds, <=, 2 * 60);
    }
}

static void test_suggested_values_are_valid(void)
{
    for (const MwAlgorithm *const *algorithm = mw_algorithms(); *algorithm; algorithm++) {
        for (int i = 0; i < (*algorithm)->n_parameters; i++) {
            const MwParameter *parameter = &(*algorithm)->parameters[i];
            g_autofree char *list = mw_parameter_suggest_values(parameter);
            g_auto(GStrv) values = g_strsplit(list ? list : "", ",", -1);
            double value;
            for (int k = 0; values[k]; k++)
                g_assert_true(mw_parameter_parse(parameter, values[k], &value, NULL));
        }
    }
}

static void stop_after_three(const MwRunnerProgress *progress, const GPtrArray *fresh,
                             gpointer runner)
{
    if (progress->n_done >= 3)
        mw_runner_stop(*(MwRunner **)runner);
}

static void test_a_run_that_is_cut_short_is_not_recorded(void)
{
    g_autoptr(MwDesign) design = mw_design_new();
    g_autoptr(MwRecords) records = mw_records_new();
    g_autoptr(MwRunner) runner = NULL;

    mw_design_add(design->shops, (const char *[]){"example:ta11", NULL});
    mw_design_add(design->algorithms, (const char *[]){"tssa", NULL});
    design->request.seconds = 0;
    design->request.iterations = 300;
    design->runs = MW_MAX_SEEDS / 10;

    g_autoptr(MwExperiment) experiment = prepare(design);
    runner = mw_runner_new(3, stop_after_three, &runner);
    g_assert_true(mw_runner_run(runner, experiment, MW_WHOLE, records, NULL, NULL));
    g_assert_cmpuint(records->list->len, <, design->runs);
    for (guint i = 0; i < records->list->len; i++)
        g_assert_cmpuint(((MwRecord *)records->list->pdata[i])->iterations, ==, 300);
}

static void test_budgets_of_a_race_are_kept(void)
{
    g_autoptr(MwShop) shop = mw_example_build("ta11", NULL);
    MwRequest request = mw_request_default(&mw_algorithm_tssa);

    request.threads = 1;
    request.seconds = 0;
    request.evaluations = 20000;
    g_autoptr(MwResult) counted = mw_solve(shop, &request, NULL);
    g_assert_cmpuint(counted->evaluations, >=, 20000);
    g_assert_cmpuint(counted->evaluations, <, 21000);

    /* However busy the machine is, the process has had that much of it. */
    clock_t before = clock();
    request.evaluations = 0;
    request.seconds = 0.05;
    request.counts_processor_time = TRUE;
    g_autoptr(MwResult) timed = mw_solve(shop, &request, NULL);
    g_assert_cmpint(timed->stopped, ==, MW_STOP_TIME);
    g_assert_cmpfloat((double)(clock() - before) / CLOCKS_PER_SEC, >=, 0.05);
}

static void test_version_1_reads_and_writes_back(void)
{
    g_autoptr(MwRecords) records = read_runs(SAMPLE, 0);
    g_autoptr(MwShop) shop = mw_example_build("ta01", NULL);
    g_autoptr(GBytes) written = mw_runs_to_bytes(records->list);
    g_autofree char *text = NULL;

    g_assert_cmpuint(records->list->len, ==, N_SAMPLE_RUNS);
    g_assert_true(g_file_get_contents(SAMPLE, &text, NULL, NULL));
    g_assert_cmpmem(g_bytes_get_data(written, NULL), g_bytes_get_size(written), text, strlen(text));

    /* Were the fingerprint to change, nobody could resume an experiment after an update. */
    const MwRecord *first = records->list->pdata[0];
    g_free(shop->name);
    shop->name = g_strdup("Another name");
    g_assert_cmpstr(mw_shop_fingerprint(shop), ==, first->key.fingerprint);
    mw_shop_edit_job(shop, 0)->release = 1;
    g_assert_cmpstr(mw_shop_fingerprint(shop), !=, first->key.fingerprint);
}

static void test_a_file_reads_however_it_was_saved(void)
{
    g_autofree char *path = scratch_path("runs.jsonl");
    g_autofree char *clean = NULL;
    gsize length;

    g_assert_true(g_file_get_contents(SAMPLE, &clean, NULL, NULL));

    g_autoptr(GString) text = g_string_new(clean);
    for (int copy = 0; copy < 60; copy++)
        g_string_append_printf(text, "\n%s", clean);
    g_string_replace(text, "\n", "\r\n", 0);
    g_string_replace(text, "\r\n", "\r", 2);
    g_string_replace(text, "\"tenure\": 12", "\"tenure\":1.2e1", 1);
    g_autofree char *wide = g_convert(text->str, -1, "UTF-16", "UTF-8", NULL, &length, NULL);
    g_assert_true(g_file_set_contents(path, wide, (gssize)length, NULL));

    g_autoptr(MwRecords) records = read_runs(path, 0);
    g_assert_cmpuint(records->list->len, ==, N_SAMPLE_RUNS);
}

/* Each is refused with a reason, or can be written and read again. */
static void test_damaged_lines_do_no_harm(void)
{
    g_autoptr(MwRecords) records = read_runs(SAMPLE, 0);
    g_autoptr(MwRecordParser) parser = mw_record_parser_new();
    MwRandom random = mw_random_seeded(1, 0);
    const char pieces[] = "\"{}[],:-e0919 n\\";

    for (int round = 0; round < 3000; round++) {
        g_autoptr(GBytes) bytes = mw_record_to_line(records->list->pdata[round % N_SAMPLE_RUNS]);
        g_autoptr(GString) line =
            g_string_new_len(g_bytes_get_data(bytes, NULL), (gssize)g_bytes_get_size(bytes));
        g_autoptr(GError) error = NULL;
        line->str[mw_random_below(&random, (int)line->len)] =
            pieces[mw_random_below(&random, sizeof pieces)];

        g_autoptr(MwRecord) record = mw_record_parse(parser, line, &error);
        g_assert_true(!record == !!error);
        if (!record)
            continue;

        g_autoptr(GBytes) again = mw_record_to_line(record);
        g_string_append_len(g_string_truncate(line, 0), g_bytes_get_data(again, NULL),
                            (gssize)g_bytes_get_size(again));
        g_autoptr(MwRecord) reread = mw_record_parse(parser, line, NULL);
        g_assert_nonnull(reread);
    }
}

static void test_presets_come_back(void)
{
    const char *name = "Long [memory] 100% 车间";
    MwRequest saved = mw_request_default(&mw_algorithm_tabu);
    MwRequest used = mw_request_default(&mw_algorithm_auto);

    g_assert_true(mw_request_set_parameter(&saved, "tenure=33", NULL));
    g_assert_true(mw_presets_store("Gone", &saved, NULL));
    g_assert_true(mw_presets_store(name, &saved, NULL));
    g_assert_true(mw_presets_store("Gone", NULL, NULL));

    g_autoptr(GArray) presets = mw_presets_load(NULL);
    g_assert_cmpuint(presets->len, ==, 1);

    const MwPreset *preset = &g_array_index(presets, MwPreset, 0);
    g_assert_cmpstr(preset->name, ==, name);
    g_assert_true(mw_settings_apply(preset->algorithm, preset->settings, &used, NULL));
    g_assert_cmpstr(mw_settings_of(&used), ==, mw_settings_of(&saved));
}

static void test_damaged_presets_leave_the_others(void)
{
    const char *text =
        "\xff\n[A]\nalgorithm=tabu\nparameters=\n[Tor\nn\n[B]\nalgorithm=sa\nparameters=\n";
    g_autofree char *folder = g_build_filename(g_get_user_config_dir(), "millwright", NULL);
    g_autofree char *path = g_build_filename(folder, "presets.ini", NULL);
    g_autofree char *copy = g_strconcat(path, ".damaged", NULL);
    g_autofree char *kept = NULL;
    MwRequest request = mw_request_default(&mw_algorithm_tabu);

    g_mkdir_with_parents(folder, 0700);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    g_autoptr(GArray) before = mw_presets_load(NULL);
    g_assert_cmpuint(before->len, ==, 2);

    g_assert_true(mw_presets_store("C", &request, NULL));
    g_autoptr(GArray) after = mw_presets_load(NULL);
    g_assert_cmpuint(after->len, ==, 3);
    g_assert_true(g_file_get_contents(copy, &kept, NULL, NULL));
    g_assert_cmpstr(kept, ==, text);
}

void add_runs_tests(void)
{
    g_test_add_func("/design/ready-made-experiments-can-start",
                    test_ready_made_experiments_can_start);
    g_test_add_func("/design/suggested-values-are-valid", test_suggested_values_are_valid);
    g_test_add_func("/runner/a-run-that-is-cut-short-is-not-recorded",
                    test_a_run_that_is_cut_short_is_not_recorded);
    g_test_add_func("/runner/budgets-of-a-race-are-kept", test_budgets_of_a_race_are_kept);
    g_test_add_func("/file/version-1-reads-and-writes-back", test_version_1_reads_and_writes_back);
    g_test_add_func("/file/reads-however-it-was-saved", test_a_file_reads_however_it_was_saved);
    g_test_add_func("/file/damaged-lines-do-no-harm", test_damaged_lines_do_no_harm);
    g_test_add_func("/presets/come-back", test_presets_come_back);
    g_test_add_func("/presets/damaged-ones-leave-the-others",
                    test_damaged_presets_leave_the_others);
}
