/* Reads 10,000 and 100,000 operations from CSV, a workbook and a shop file. Each read has a process
 * of its own, so that the peak memory is that of the reader alone. */
#include "solver/formats/formats.h"
#include "tests/bench/bench.h"

#include <glib/gstdio.h>
#include <stdio.h>

#define STEPS_PER_JOB 10

static void read_file(gpointer file)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(MwShop) shop = mw_shop_read_file(file, NULL, &error);
    if (!shop)
        g_error("%s", error->message);
}

static int report_reading(const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    mw_bench_reset_peak();
    double seconds = mw_bench_median_seconds(read_file, file, 3);
    printf("%f %f\n", seconds, mw_bench_peak_megabytes());
    return 0;
}

/* Orders as an export has them: names, quantities, and two dates in every row. */
static MwShop *make_orders(int n_operations)
{
    MwShopRecipe recipe = {MW_SHOP_KIND_JOB, n_operations / STEPS_PER_JOB, STEPS_PER_JOB,
                           .has_due_dates = TRUE, .seed = 1};
    MwShop *shop = mw_random_shop(&recipe, NULL);
    shop->time_unit = MW_UNIT_MINUTES;
    shop->start = 1800000000;
    for (int i = 0; i < mw_shop_n_jobs(shop); i++) {
        MwJob *job = mw_shop_edit_job(shop, i);
        job->release = i * MW_ONE;
        job->quantity = (1 + i % 50) * MW_ONE;
        for (int step = 0; step < STEPS_PER_JOB; step++)
            mw_operation_option(mw_job_step(job, step), 0)->time_per_piece =
                (1 + step) * MW_ONE / 4;
    }
    return shop;
}

static double measure(const char *program, MwFormat format, int n_operations, double *megabytes)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(MwShop) shop = make_orders(n_operations);
    g_autoptr(GBytes) bytes = mw_shop_to_format(shop, format, &error);
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autoptr(GFile) file = g_file_new_build_filename(folder, "orders", NULL);
    const char *command[] = {program, g_file_peek_path(file), NULL};
    g_autofree char *output = NULL;
    int status = 0;
    if (!bytes || !mw_write_file(file, bytes, NULL, &error) ||
        !g_spawn_sync(NULL, (char **)command, NULL, G_SPAWN_DEFAULT, NULL, NULL, &output, NULL,
                      &status, &error) ||
        !g_spawn_check_wait_status(status, &error))
        g_error("%s", error->message);
    g_file_delete(file, NULL, NULL);
    g_rmdir(folder);

    char *rest = NULL;
    double seconds = g_ascii_strtod(output, &rest);
    *megabytes = g_ascii_strtod(rest, NULL);
    return seconds;
}

int main(int argc, char **argv)
{
    if (argc > 1)
        return report_reading(argv[1]);

    const MwFormat formats[] = {MW_FORMAT_CSV, MW_FORMAT_XLSX, MW_FORMAT_MILLWRIGHT};
    for (gsize i = 0; i < G_N_ELEMENTS(formats); i++) {
        double megabytes = 0;
        double small = measure(argv[0], formats[i], 10000, &megabytes);
        double large = measure(argv[0], formats[i], 100000, &megabytes);
        g_autofree char *what = g_strdup_printf("Import 100,000 operations from .%s",
                                                mw_format_info(formats[i])->extensions[0]);
        mw_bench_at_most(what, large, 2, "s");
        mw_bench_at_most("  peak memory", megabytes, 300, "MB");
        mw_bench_at_most("  against 10,000", large / small, 15, "times");
    }
    return mw_bench_exit_status();
}
