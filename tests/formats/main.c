#include "solver/formats/dates.h"
#include "solver/model/calendar.h"
#include "tests/formats/tests.h"

#include <locale.h>

static void sketch_number(GString *out, const char *label, MwDecimal number, MwDecimal usual)
{
    if (number != usual)
        g_string_append_printf(out, " %s=%s", label, mw_decimal_text(number).text);
}

static void sketch_step(GString *out, const MwShop *shop, const MwOperation *operation)
{
    if (operation->name)
        g_string_append_printf(out, "“%s” ", operation->name);
    if (operation->family)
        g_string_append_printf(out, "<%s> ", operation->family);
    for (int i = 0; i < mw_operation_n_options(operation); i++) {
        const MwOption *option = mw_operation_option(operation, i);
        const MwMachine *machine = mw_shop_machine(shop, option->machine);
        g_string_append_printf(out, "%s%s", i > 0 ? "|" : "", machine->name);
        if (machine->cell != MW_NONE)
            g_string_append_printf(out, "@%s", mw_shop_cell(shop, machine->cell)->name);
        g_string_append_printf(out, " %s", mw_decimal_text(option->time).text);
        if (option->time_per_piece != 0)
            g_string_append_printf(out, "+%sx", mw_decimal_text(option->time_per_piece).text);
    }
    sketch_number(out, "pin", operation->pin_start, MW_NO_TIME);
}

char *mw_sketch_shop(const MwShop *shop)
{
    GString *out = g_string_new(mw_time_unit_name(shop->time_unit));
    if (shop->start != MW_NO_TIME)
        g_string_append_printf(out, " from %s", mw_moment_text(shop->start * 1000, ' ').text);
    for (int j = 0; j < mw_shop_n_jobs(shop); j++) {
        const MwJob *job = mw_shop_job(shop, j);
        g_string_append_printf(out, "%s%s", out->len > 0 ? "; " : "", job->name);
        sketch_number(out, "quantity", job->quantity, MW_ONE);
        sketch_number(out, "release", job->release, 0);
        sketch_number(out, "due", job->due, MW_NO_TIME);
        sketch_number(out, "weight", job->tardiness_weight, MW_ONE);
        sketch_number(out, "earliness", job->earliness_weight, MW_ONE);
        sketch_number(out, "trips", job->trips * MW_ONE, MW_ONE);
        for (int step = 0; step < mw_job_n_steps(job); step++) {
            g_string_append(out, step == 0 ? ": " : ", ");
            sketch_step(out, shop, mw_job_step(job, step));
        }
    }
    return g_string_free(out, FALSE);
}

char *mw_sketch_reading(GBytes *bytes, const char *file_name, const MwReadOptions *options)
{
    g_autoptr(GPtrArray) lines = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    g_autoptr(GError) error = NULL;
    MwReadOptions with_warnings = options ? *options : (MwReadOptions){0};
    with_warnings.warnings = lines;
    g_autoptr(MwShop) shop = mw_shop_read_bytes(bytes, file_name, &with_warnings, &error);
    if (!shop)
        return g_strconcat("error: ", error->message, NULL);
    g_ptr_array_insert(lines, 0, mw_sketch_shop(shop));
    g_ptr_array_add(lines, g_strdup(""));
    return g_strjoinv("\n", (GStrv)lines->pdata);
}

GBytes *mw_text_bytes(const char *text)
{
    return g_bytes_new(text, strlen(text));
}

GBytes *mw_test_file(const char *folder, const char *name)
{
    g_autoptr(GFile) file =
        g_file_new_for_path(g_test_get_filename(G_TEST_DIST, "data", folder, name, NULL));
    g_autoptr(GError) error = NULL;
    GBytes *bytes = mw_read_file(file, NULL, &error);
    g_assert_no_error(error);
    return bytes;
}

void mw_assert_contains(const char *text, const char *part)
{
    if (!strstr(text, part))
        g_test_fail_printf("expected «%s» in «%s»", part, text);
}

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    g_test_init(&argc, &argv, NULL);
    mw_add_file_tests();
    mw_add_merge_tests();
    mw_add_round_trip_tests();
    mw_add_table_tests();
    mw_add_workbook_tests();
    return g_test_run();
}
