/* Stepping: what it costs a search that nobody watches, how soon a step shows, and its memory. */
#include "tests/bench/bench.h"

#include "solver/algorithms/algorithms.h"
#include "solver/learn/stepper.h"
#include "solver/learn/yardstick.h"
#include "solver/search/solver.h"
#include "ui/charts/steps/board.h"

#include <math.h>
#include <string.h>

#define FAR_STEP 100000
#define N_SHOWN 40
#define N_STEPS_BACK 70 /* enough to pass beyond the steps that are kept */

typedef struct {
    MwStepper *stepper;
    gint64 index;
    cairo_surface_t *surface;
} Stepping;

static double count_instructions(const char *program, const char *algorithm, const char *iterations)
{
    const char *arguments[] = {
        "valgrind", "--tool=cachegrind", "--cache-sim=no", "--cachegrind-out-file=/dev/null",
        program,    algorithm,           iterations,       NULL};
    g_autofree char *output = NULL;
    g_autoptr(GError) error = NULL;
    int status;
    if (!g_spawn_sync(NULL, (char **)arguments, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL,
                      &output, &status, &error) ||
        !g_spawn_check_wait_status(status, &error))
        g_error("%s", error->message);
    const char *count = strstr(output, "refs:");
    if (!count)
        g_error("Cachegrind gave no count: %s", output);
    g_autoptr(GString) digits = g_string_new(count + strlen("refs:"));
    g_string_replace(digits, ",", "", 0);
    return g_ascii_strtod(digits->str, NULL);
}

/* Two per cent of a time is lost in the noise of a machine; of a count of instructions it is not.
 */
static void measure_loss(const char *algorithm, const char *iterations)
{
    g_autofree char *valgrind = g_find_program_in_path("valgrind");
    if (!valgrind) {
        g_print("What unwatched %s loses is not measured: that needs Valgrind\n", algorithm);
        return;
    }
    double start = count_instructions(MW_SPEED_BARE, algorithm, "1");
    double bare = count_instructions(MW_SPEED_BARE, algorithm, iterations) - start;
    double shipped = count_instructions(MW_SPEED_SHIPPED, algorithm, iterations) - start;
    g_autofree char *what =
        g_strdup_printf("Instructions that telling adds to unwatched %s", algorithm);
    mw_bench_at_most(what, 100 * (shipped / bare - 1), 2, "%");
}

/* The board of a window of 1440 x 900. */
static void show_next_step(Stepping *stepping)
{
    g_autoptr(MwStep) step = mw_stepper_seek(stepping->stepper, stepping->index++, 0, NULL, NULL);
    MwTheme theme = mw_theme_new(FALSE, FALSE);
    theme.font_size = 14;
    cairo_t *cr = cairo_create(stepping->surface);
    g_auto(MwCanvas) canvas = mw_canvas_begin(cr, &theme, (MwRect){0, 0, 1150, 620}, 1);
    MwLook look = mw_still_look(step, FALSE);
    mw_fill_rect(&canvas, canvas.area, theme.background);
    mw_paint_board(&canvas, &look, MW_VIEW_NONE);
    cairo_destroy(cr);
}

static double seconds_to_seek(MwStepper *stepper, gint64 index)
{
    double began = mw_bench_cpu_seconds();
    mw_step_unref(mw_stepper_seek(stepper, index, 0, NULL, NULL));
    return mw_bench_cpu_seconds() - began;
}

static void measure_stepping(const MwShop *shop, const MwAlgorithm *algorithm)
{
    MwRequest request = mw_request_default(algorithm);
    g_autoptr(MwStepper) stepper = mw_stepper_new(shop, &request);
    Stepping stepping = {stepper, 0, cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 1150, 620)};
    g_autofree char *shown = g_strdup_printf("Make and paint a step of %s", algorithm->name);
    show_next_step(&stepping); /* loads the fonts */
    double began = mw_bench_cpu_seconds();
    for (int i = 0; i < N_SHOWN; i++)
        show_next_step(&stepping);
    mw_bench_at_most(shown, 1000 * (mw_bench_cpu_seconds() - began) / N_SHOWN, 16, "ms");
    cairo_surface_destroy(stepping.surface);

    seconds_to_seek(stepper, FAR_STEP);
    double first = seconds_to_seek(stepper, FAR_STEP - 1);
    double slowest = first;
    for (int i = 2; i <= N_STEPS_BACK; i++)
        slowest = fmax(slowest, seconds_to_seek(stepper, FAR_STEP - i));
    mw_bench_at_most("  one step back from step 100,000", 1000 * first, 100, "ms");
    mw_bench_at_most("  the slowest of 70, which replays", 1000 * slowest, 100, "ms");
}

static void measure_memory(const MwShop *shop)
{
    MwRequest request = mw_request_default(&mw_algorithm_tssa);
    g_autoptr(MwStepper) stepper = mw_stepper_new(shop, &request);
    double early = 0;
    for (gint64 index = 0; index <= 50 * FAR_STEP; index += 4000) {
        seconds_to_seek(stepper, index);
        if (index == FAR_STEP) {
            mw_bench_reset_peak();
            early = mw_bench_peak_megabytes();
        }
    }
    mw_bench_at_most("Growth while playing from step 100,000 to 5,000,000",
                     mw_bench_peak_megabytes() - early, 2, "MB");
}

/* A search ends at the lower bound, so a long run needs a shop whose optimum lies above that. */
static MwShop *hard_six_by_six(void)
{
    MwRequest request = mw_request_default(&mw_algorithm_tssa);
    request.iterations = 1;
    for (MwShopRecipe recipe = {MW_SHOP_KIND_JOB, 6, 6};; recipe.seed++) {
        g_autoptr(MwShop) shop = mw_random_shop(&recipe, NULL);
        MwYardstick yardstick = mw_yardstick(shop, &request);
        g_autoptr(MwResult) result = mw_solve(shop, &request, NULL);
        if (yardstick.is_proven && yardstick.optimum > result->lower_bound)
            return g_steal_pointer(&shop);
    }
}

int main(void)
{
    measure_loss("tssa", "10000");
    measure_loss("sa", "20000");
    measure_loss("ga", "5000");

    g_autoptr(MwShop) shop = hard_six_by_six();
    const MwAlgorithm *const algorithms[] = {&mw_algorithm_tssa, &mw_algorithm_sar,
                                             &mw_algorithm_samed, &mw_algorithm_ga};
    for (gsize i = 0; i < G_N_ELEMENTS(algorithms); i++)
        measure_stepping(shop, algorithms[i]);
    measure_memory(shop);
    return mw_bench_exit_status();
}
