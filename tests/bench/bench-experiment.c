/* How an experiment scales to two cores, and what a report on 100,000 runs costs. */
#include "tests/bench/bench.h"

#include "solver/experiment/record-json.h"
#include "solver/experiment/runner.h"
#include "solver/experiment/study-tables.h"

#include <glib/gstdio.h>
#include <math.h>

#define N_REPORTED 100000

static MwShop *load_shop(const char *name, gpointer data, GError **error)
{
    return mw_bench_shop(name, NULL);
}

static void ignore(const MwRunnerProgress *progress, const GPtrArray *fresh, gpointer data)
{
}

static double time_runs(const MwExperiment *experiment, int n_threads, MwRecords *records)
{
    g_autoptr(MwRunner) runner = mw_runner_new(n_threads, ignore, NULL);
    double began = mw_bench_seconds();

    if (!mw_runner_run(runner, experiment, MW_WHOLE, records, NULL, NULL))
        g_error("The experiment failed");
    return mw_bench_seconds() - began;
}

/* Real runs, over and over under new seeds. */
static void write_many(const MwRecords *records, const char *path)
{
    FILE *file = g_fopen(path, "w");

    for (guint i = 0; i < N_REPORTED; i++) {
        MwRecord record = *(MwRecord *)records->list->pdata[i % records->list->len];
        record.key.seed = i;

        g_autoptr(GBytes) line = mw_record_to_line(&record);
        fwrite(g_bytes_get_data(line, NULL), 1, g_bytes_get_size(line), file);
    }
    fclose(file);
}

static void time_report(GFile *file)
{
    g_autoptr(MwRecords) records = mw_records_new();
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    double began = mw_bench_seconds();
    double used = mw_bench_cpu_seconds();

    mw_bench_reset_peak();
    if (!mw_runs_read(file, records, warnings, NULL) || records->list->len != N_REPORTED)
        g_error("The runs did not read back");

    g_autoptr(GPtrArray) studies = mw_studies_of(records->list, NAN);
    g_ptr_array_unref(mw_study_tables(studies->pdata[0]));
    mw_bench_at_most("Report on 100,000 runs", mw_bench_seconds() - began, 3, "s");
    mw_bench_note("Its processor time", mw_bench_cpu_seconds() - used, "s");
    mw_bench_at_most("Its peak memory", mw_bench_peak_megabytes(), 300, "MB");
}

int main(void)
{
    g_autoptr(MwDesign) design = mw_design_new();
    g_autoptr(MwRecords) on_one = mw_records_new();
    g_autoptr(MwRecords) on_two = mw_records_new();
    g_autoptr(GFileIOStream) stream = NULL;
    g_autoptr(GFile) file = g_file_new_tmp(NULL, &stream, NULL);

    mw_design_add(design->shops, (const char *[]){"ta01", "ta11", "ta21", NULL});
    mw_design_add(design->algorithms, (const char *[]){"tssa", "sar", NULL});
    design->request.seconds = 0;
    design->request.iterations = 40000;

    g_autoptr(MwExperiment) experiment = mw_experiment_new(design, load_shop, NULL, NULL, NULL);
    double alone = time_runs(experiment, 1, on_one);
    mw_bench_at_least("An experiment on two cores against one",
                      alone / time_runs(experiment, 2, on_two), 1.8, "times as fast");

    write_many(on_one, g_file_peek_path(file));
    time_report(file);
    g_file_delete(file, NULL, NULL);
    return mw_bench_exit_status();
}
