#include "tests/bench/bench.h"

#include "solver/examples/examples.h"
#include "solver/formats/formats.h"

#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#define FOLDER_VARIABLE "MILLWRIGHT_BENCH_FOLDER"
#define DEEPEST_FOLDER 4

static gboolean has_missed;

static double read_clock(clockid_t clock)
{
    struct timespec now;

    clock_gettime(clock, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

double mw_bench_seconds(void)
{
    return read_clock(CLOCK_MONOTONIC);
}

double mw_bench_cpu_seconds(void)
{
    return read_clock(CLOCK_PROCESS_CPUTIME_ID);
}

static int compare_doubles(const void *a, const void *b)
{
    double first = *(const double *)a;
    double second = *(const double *)b;

    return (first > second) - (first < second);
}

double mw_bench_median_seconds(void (*work)(gpointer data), gpointer data, int repeats)
{
    g_autofree double *times = g_new(double, repeats);

    for (int i = 0; i < repeats; i++) {
        double start = mw_bench_seconds();
        work(data);
        times[i] = mw_bench_seconds() - start;
    }
    qsort(times, repeats, sizeof *times, compare_doubles);
    return times[repeats / 2];
}

double mw_bench_peak_megabytes(void)
{
    static const char key[] = "VmHWM:";
    g_autofree char *status = NULL;

    if (!g_file_get_contents("/proc/self/status", &status, NULL, NULL) || !strstr(status, key))
        g_error("This system does not report peak memory");
    return g_ascii_strtod(strstr(status, key) + strlen(key), NULL) * 1024 / 1e6;
}

void mw_bench_reset_peak(void)
{
#ifdef __GLIBC__
    malloc_trim(0);
#endif
    /* See proc(5). Where this fails, the peak stays that of the whole process. */
    FILE *file = fopen("/proc/self/clear_refs", "w");
    if (file) {
        fputs("5", file);
        fclose(file);
    }
}

static void print_figure(const char *what, double figure, const char *unit)
{
    g_print(ABS(figure) < 999.5 ? "%s: %.3g" : "%s: %.0f", what, figure);
    if (*unit)
        g_print(" %s", unit);
}

static void print_target(const char *relation, double target, gboolean is_met)
{
    g_print(" (%s %g)%s\n", relation, target, is_met ? "" : "  MISSED");
    has_missed |= !is_met;
}

void mw_bench_at_most(const char *what, double figure, double target, const char *unit)
{
    print_figure(what, figure, unit);
    print_target("at most", target, figure <= target);
}

void mw_bench_at_least(const char *what, double figure, double target, const char *unit)
{
    print_figure(what, figure, unit);
    print_target("at least", target, figure >= target);
}

void mw_bench_note(const char *what, double figure, const char *unit)
{
    print_figure(what, figure, unit);
    g_print("\n");
}

int mw_bench_exit_status(void)
{
    return has_missed ? EXIT_FAILURE : EXIT_SUCCESS;
}

static char *find_below(const char *folder, const char *prefix, int depth)
{
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    const char *entry;

    while (entries && (entry = g_dir_read_name(entries))) {
        g_autofree char *path = g_build_filename(folder, entry, NULL);
        if (g_str_has_prefix(entry, prefix) && g_file_test(path, G_FILE_TEST_IS_REGULAR))
            return g_steal_pointer(&path);

        char *found = depth > 0 ? find_below(path, prefix, depth - 1) : NULL;
        if (found)
            return found;
    }
    return NULL;
}

char *mw_bench_find_file(const char *name)
{
    const char *folder = g_getenv(FOLDER_VARIABLE);
    g_autofree char *prefix = g_strconcat(name, ".", NULL);

    return folder ? find_below(folder, prefix, DEEPEST_FOLDER) : NULL;
}

static MwShop *load_shop(const char *name, const MwShopRecipe *stand_in, GError **error)
{
    g_autofree char *path = mw_bench_find_file(name);

    if (path) {
        g_autoptr(GFile) file = g_file_new_for_path(path);
        return mw_shop_read_file(file, NULL, error);
    }

    MwShop *example = mw_example_build(name, stand_in ? NULL : error);
    if (example || !stand_in)
        return example;

    g_print("(A generated shop of %d jobs on %d machines stands in for %s.)\n", stand_in->jobs,
            stand_in->machines, name);
    return mw_random_shop(stand_in, error);
}

MwShop *mw_bench_shop(const char *name, const MwShopRecipe *stand_in)
{
    g_autoptr(GError) error = NULL;
    MwShop *shop = load_shop(name, stand_in, &error);

    if (!shop) {
        g_printerr("%s\n", error->message);
        exit(EXIT_FAILURE);
    }
    return shop;
}
