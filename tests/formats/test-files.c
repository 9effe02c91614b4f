/* The sample files, in every encoding; saved versions; limits; progress; safe saving. */
#include "solver/model/faults.h"
#include "solver/model/limits.h"
#include "tests/formats/fuzz.h"
#include "tests/formats/tests.h"

#include <glib/gstdio.h>

static MwShop *read_sample(const char *folder, const char *name, GError **error)
{
    g_autoptr(GFile) file = g_file_new_for_path(
        g_test_get_filename(G_TEST_DIST, "data", "imports", folder, name, NULL));
    return mw_shop_read_file(file, NULL, error);
}

static GDir *open_data(const char *folder)
{
    return g_dir_open(g_test_get_filename(G_TEST_DIST, "data", folder, NULL), 0, NULL);
}

/* The expected files have no names of steps, and quantities worked into their times. */
static char *sketch_essence(MwShop *shop)
{
    for (int j = 0; j < mw_shop_n_jobs(shop); j++) {
        MwJob *job = mw_shop_edit_job(shop, j);
        for (int step = 0; step < mw_job_n_steps(job); step++) {
            MwOperation *operation = mw_job_step(job, step);
            g_clear_pointer(&operation->name, g_free);
            for (int i = 0; i < mw_operation_n_options(operation); i++) {
                MwOption *option = mw_operation_option(operation, i);
                *option = (MwOption){option->machine, mw_option_duration(option, job)};
            }
        }
        job->quantity = MW_ONE;
    }
    return mw_sketch_shop(shop);
}

static void test_good_samples(void)
{
    g_autoptr(GDir) folder = open_data("imports/expected");
    int n_read = 0;
    for (const char *name; (name = g_dir_read_name(folder));) {
        if (!g_str_has_suffix(name, ".millwright"))
            continue;
        g_autofree char *sample = g_strndup(name, strlen(name) - strlen(".millwright"));
        g_autoptr(GError) error = NULL;
        g_autoptr(MwShop) shop = read_sample("good", sample, &error);
        g_assert_no_error(error);
        g_autoptr(MwShop) expected = read_sample("expected", name, NULL);
        g_autofree char *got = sketch_essence(shop);
        g_autofree char *wanted = sketch_essence(expected);
        g_assert_cmpstr(got, ==, wanted);
        n_read++;
    }
    g_assert_cmpint(n_read, >=, 19);
}

static void test_bad_samples(void)
{
    g_autoptr(GBytes) list = mw_test_file("imports/expected", "messages.tsv");
    g_autofree char *text = g_strndup(g_bytes_get_data(list, NULL), g_bytes_get_size(list));
    g_auto(GStrv) cells = g_strsplit_set(g_strchomp(text), "\t\n", -1);
    for (int i = 2; cells[i]; i += 2) {
        g_autoptr(GError) error = NULL;
        g_autoptr(MwShop) shop = read_sample("bad", cells[i], &error);
        g_assert_false(shop && mw_shop_check(shop, &error));
        const char *name = strstr(error->message, cells[i]);
        g_assert_true(g_regex_match_simple(
            cells[i + 1], name ? name + strlen(cells[i]) : error->message, G_REGEX_CASELESS, 0));
    }
}

static void assert_survives_saving(const char *text, const char *sketch)
{
    const char *const ways[][2] = {{"UTF-8", ""},          {"UTF-8", "\ufeff"},
                                   {"UTF-16LE", "\ufeff"}, {"UTF-16BE", "\ufeff"},
                                   {"UTF-16LE", ""},       {"WINDOWS-1252", ""}};
    const char *const line_ends[] = {"\n", "\r\n", "\r"};
    for (gsize i = 0; i < G_N_ELEMENTS(ways) * G_N_ELEMENTS(line_ends); i++) {
        const char *const *way = ways[i / G_N_ELEMENTS(line_ends)];
        g_autoptr(GString) saved = g_string_prepend(g_string_new(text), way[1]);
        g_string_replace(saved, "\n", line_ends[i % G_N_ELEMENTS(line_ends)], 0);
        gsize size = 0;
        char *encoded = g_convert(saved->str, -1, way[0], "UTF-8", NULL, &size, NULL);
        g_autoptr(GBytes) bytes = g_bytes_new_take(encoded, size);
        g_autofree char *reading = mw_sketch_reading(bytes, "file", NULL);
        mw_assert_contains(reading, sketch);
    }
}

static void test_encodings_and_line_ends(void)
{
    assert_survives_saving("Auftrag;Maschine;Dauer\nTür;Säge;1,5\n", "Tür: Säge 1.5\n");
    assert_survives_saving("# Größe\n2 2\n0 5 1 6\n1 7 0 8\n", "J1: M1 5, M2 6; J2: M2 7, M1 8\n");
    assert_survives_saving(
        "{\"format\": \"millwright-shop\", \"version\": 1,\n\"machines\": [{\"name\": \"Säge\"}], "
        "\"jobs\": [{\"name\": \"Tür\", "
        "\"operations\": [{\"options\": [{\"machine\": \"Säge\", \"time\": 2}]}]}]}",
        "Tür: Säge 2\n");
}

static void test_code_pages_of_two_names(void)
{
    const char *const cases[][3] = {
        {"CP932", "フレーム", "旋盤"},     {"CP932", "軸", "溶接"},
        {"EUC-JP", "フレーム", "旋盤"},    {"UHC", "프레임", "선반"},
        {"GB18030", "齿轮", "车床"},       {"GB18030", "法兰", "磨床"},
        {"IBM850", "Größe", "Öl"},         {"WINDOWS-1252", "Größe", "Öl"},
        {"WINDOWS-1251", "Вал", "Станок"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text =
            g_strdup_printf("job,machine,time\n%s,%s,5\n", cases[i][1], cases[i][2]);
        g_autofree char *saved = g_convert(text, -1, cases[i][0], "UTF-8", NULL, NULL, NULL);
        g_autoptr(GBytes) bytes = mw_text_bytes(saved);
        g_autofree char *reading = mw_sketch_reading(bytes, "file", NULL);
        g_autofree char *sketch = g_strdup_printf("%s: %s 5\n", cases[i][1], cases[i][2]);
        mw_assert_contains(reading, sketch);
    }
}

static void test_version_1_is_read_and_written_unchanged(void)
{
    g_autoptr(GBytes) saved = mw_test_file("versions", "shop-1.millwright");
    g_autofree char *reading = mw_sketch_reading(saved, "shop", NULL);
    g_assert_cmpstr(
        reading, ==,
        "minutes from 2027-03-01 06:00; Frame quantity=4 release=1 due=30 weight=2 earliness=0.5 "
        "trips=2: “Cut” Saw@Cutting 2+1.5x pin=1, <Red> Booth@Finishing 10; "
        "Door: Saw@Cutting 3, <Blue> Booth@Finishing 4.5\n");
    g_autoptr(MwShop) shop = mw_shop_read_bytes(saved, "shop", NULL, NULL);
    g_autoptr(GBytes) again = mw_shop_to_bytes(shop);
    g_assert_true(g_bytes_equal(saved, again));
}

static GBytes *long_table(int n_rows)
{
    GString *text = g_string_new("job,time\n");
    for (int i = 0; i < n_rows; i++)
        g_string_append(text, "A,1\n");
    return g_string_free_to_bytes(text);
}

static void test_too_many_operations(void)
{
    g_autoptr(GBytes) bytes = long_table(MW_MAX_OPERATIONS + 1);
    g_autoptr(GError) error = NULL;
    g_assert_null(mw_shop_read_bytes(bytes, "long.csv", NULL, &error));
    g_assert_error(error, MW_ERROR, MW_ERROR_LIMIT);
}

typedef struct {
    GCancellable *cancellable;
    double fraction;
} Watcher;

static void cancel_halfway(double fraction, gpointer data)
{
    Watcher *watcher = data;
    g_assert_cmpfloat(fraction, >, watcher->fraction);
    watcher->fraction = fraction;
    if (fraction > 0.5)
        g_cancellable_cancel(watcher->cancellable);
}

static void test_progress_and_cancel(void)
{
    g_autoptr(GBytes) bytes = long_table(50000);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    Watcher watcher = {cancellable};
    MwReadOptions options = {
        .cancellable = cancellable, .progress = cancel_halfway, .progress_data = &watcher};
    g_autoptr(GError) error = NULL;
    g_assert_null(mw_shop_read_bytes(bytes, "long.csv", &options, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_assert_cmpfloat(watcher.fraction, <, 0.7);
}

static void test_failed_save_names_the_file(void)
{
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autoptr(GFile) file = g_file_new_build_filename(folder, "missing", "shop.millwright", NULL);
    g_autoptr(GBytes) bytes = mw_text_bytes("{}");
    g_autoptr(GError) error = NULL;
    g_assert_false(mw_write_file(file, bytes, NULL, &error));
    mw_assert_contains(error->message, "shop.millwright: The file cannot be written.");
    g_assert_cmpint(g_rmdir(folder), ==, 0);
}

/* Each file is named for its target, as in csv-long-heading. */
static void test_fuzzers_findings(void)
{
    g_autoptr(GDir) folder = open_data("fuzz");
    g_assert_nonnull(folder);
    for (const char *name; (name = g_dir_read_name(folder));) {
        g_autofree char *target = g_strndup(name, strcspn(name, "-"));
        g_autoptr(GBytes) bytes = mw_test_file("fuzz", name);
        mw_fuzz(target, bytes);
    }
}

void mw_add_file_tests(void)
{
    g_test_add_func("/files/good-samples", test_good_samples);
    g_test_add_func("/files/bad-samples", test_bad_samples);
    g_test_add_func("/files/encodings-and-line-ends", test_encodings_and_line_ends);
    g_test_add_func("/files/version-1-is-read-and-written-unchanged",
                    test_version_1_is_read_and_written_unchanged);
    g_test_add_func("/files/code-pages-of-two-names", test_code_pages_of_two_names);
    g_test_add_func("/files/too-many-operations", test_too_many_operations);
    g_test_add_func("/files/progress-and-cancel", test_progress_and_cancel);
    g_test_add_func("/files/failed-save-names-the-file", test_failed_save_names_the_file);
    g_test_add_func("/files/fuzzers-findings", test_fuzzers_findings);
}
