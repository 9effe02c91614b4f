#include "tests/formats/fuzz.h"

#include "solver/formats/results.h"
#include "solver/formats/table/table.h"
#include "solver/formats/workbook/workbook.h"
#include "solver/model/faults.h"

/* Whatever was read can be checked and saved, and then reads back to the same bytes. */
static void check_shop(const MwShop *shop)
{
    g_array_unref(mw_shop_find_faults(shop));
    g_autoptr(GBytes) saved = mw_shop_to_bytes(shop);
    g_autoptr(GError) error = NULL;
    g_autoptr(MwShop) again = mw_shop_read_bytes(saved, "again.millwright", NULL, &error);
    g_assert_no_error(error);
    g_autoptr(GBytes) resaved = mw_shop_to_bytes(again);
    g_assert_true(g_bytes_equal(saved, resaved));
}

static void check_messages(const MwReading *reading)
{
    for (guint i = 0; i < reading->errors->len; i++)
        g_assert_true(g_utf8_validate(reading->errors->pdata[i], -1, NULL));
    for (guint i = 0; i < reading->warnings->len; i++)
        g_assert_true(g_utf8_validate(reading->warnings->pdata[i], -1, NULL));
}

/* Answers each question, as the window would, until there is a shop or an error. */
static void read_as(GBytes *bytes, const char *file_name, const char *format)
{
    g_autoptr(MwImport) import = mw_import_open_bytes(bytes, file_name, NULL, NULL);
    g_autoptr(GPtrArray) answers = g_ptr_array_new_with_free_func(g_free);
    MwReadOptions options = {.format = format};
    for (int round = 0; import && round < MW_N_CHOICES; round++) {
        g_autoptr(MwReading) reading = mw_import_read(import, &options, NULL);
        check_messages(reading);
        g_assert_true((reading->shop != NULL) == (reading->n_errors == 0 && !reading->question));
        if (reading->shop)
            check_shop(reading->shop);
        if (!reading->question)
            return;
        const GArray *offers = reading->question->answers;
        char *answer =
            g_strdup(g_array_index(offers, MwAnswer, g_bytes_get_size(bytes) % offers->len).value);
        g_ptr_array_add(answers, answer);
        *mw_read_options_choice(&options, reading->question->choice) = answer;
    }
}

static void add_part(GHashTable *parts, const char *path, const char *text, gsize length)
{
    g_hash_table_insert(parts, (char *)path, g_bytes_new(text, length));
}

/* Checksums keep a fuzzer out of a zip file, so this takes the parts with a form feed after each.
 */
static void read_parts(GBytes *bytes)
{
    static const char *const paths[] = {
        "xl/workbook.xml",         "xl/_rels/workbook.xml.rels", "xl/styles.xml",
        "xl/sharedstrings.xml",    "xl/worksheets/sheet1.xml",   "xl/worksheets/sheet2.xml",
        "xl/worksheets/sheet3.xml"};
    g_autoptr(GHashTable) parts =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_bytes_unref);
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    for (gsize i = 0, start = 0; i < G_N_ELEMENTS(paths) && start < size; i++) {
        const char *feed = memchr(data + start, '\f', size - start);
        gsize end = feed ? (gsize)(feed - data) : size;
        add_part(parts, paths[i], data + start, end - start);
        start = end + 1;
    }
    g_auto(MwReader) reader = mw_reader_start(NULL);
    g_autoptr(MwBook) book = mw_read_workbook_parts(&reader, parts);
    g_autoptr(MwShop) shop = book ? mw_read_table(&reader, book) : NULL;
    check_messages(reader.reading);
    if (mw_reader_is_clean(&reader))
        check_shop(shop);
}

static void read_result(GBytes *bytes)
{
    g_autoptr(GPtrArray) plans = mw_plans_read_bytes(bytes, "fuzz.json", NULL);
    g_assert_true(!plans || plans->len > 0);
}

static void read_numbers(GBytes *bytes)
{
    read_as(bytes, "fuzz.txt", NULL);
}

void mw_fuzz(const char *target, GBytes *bytes)
{
    static const struct {
        const char *name;
        void (*read)(GBytes *bytes);
    } targets[] = {
        {"result", read_result},    {"sheets", read_parts},   {"numbers", read_numbers},
        {"lesson", mw_fuzz_lesson}, {"runs", mw_fuzz_runs},   {"presets", mw_fuzz_presets},
        {"goals", mw_fuzz_goals},   {"times", mw_fuzz_times},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(targets); i++) {
        if (g_str_equal(target, targets[i].name)) {
            targets[i].read(bytes);
            return;
        }
    }
    read_as(bytes, "fuzz", target); /* the others are named for their formats */
}

int LLVMFuzzerTestOneInput(const guint8 *data, gsize size)
{
    g_autoptr(GBytes) bytes = g_bytes_new(data, size);
    g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
    mw_fuzz(g_getenv("MILLWRIGHT_FUZZ_TARGET"), bytes);
    return 0;
}
