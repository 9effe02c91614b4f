/* How long the Gantt chart takes to paint, at its slowest zoom, and what feeds it. */
#include "tests/bench/bench.h"
#include "tests/charts/plans.h"

#include "ui/charts/export.h"
#include "ui/charts/gantt-chart.h"
#include "ui/charts/gantt-paint.h"

#include <math.h>

/* The chart's share of a window of 1440 x 900. */
static const MwRect area = {0, 0, 1140, 520};

#define REPEATS 9
#define NAMES_WIDTH 80
#define DEEPEST_ZOOM 4096

typedef struct {
    MwGanttFrame frame;
    MwTheme theme;
} View;

/* As on screen: into a new image, with a new canvas. Each time the view moves on by its own width,
 * so that no name is in view that was just painted. */
static void paint(gpointer data)
{
    View *view = data;
    MwTimeScale *scale = &view->frame.scale;
    double span = scale->to - scale->from;
    scale->from = scale->to + span <= mw_gantt_length(view->frame.gantt) ? scale->to : 0;
    scale->to = scale->from + span;

    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)area.width, (int)area.height);
    cairo_t *cr = cairo_create(image);
    g_auto(MwCanvas) canvas = mw_canvas_begin(cr, &view->theme, area, 1);
    mw_fill_rect(&canvas, area, view->theme.background);
    mw_gantt_paint(&canvas, &view->frame, MW_NO_SELECTION);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
}

/* In milliseconds, over each way to show the chart and each doubling of the zoom. */
static double slowest_paint(const MwAnalysis *plan)
{
    static const struct {
        MwGanttOptions options;
        gboolean is_high_contrast;
    } ways[] = {
        {{.folds_closed_time = TRUE}},
        {{.by_job = TRUE, .folds_closed_time = TRUE}},
        {{.shows_critical_path = TRUE}, TRUE},
    };
    double slowest = 0;
    for (guint way = 0; way < G_N_ELEMENTS(ways); way++) {
        g_autoptr(MwGantt) gantt = mw_gantt_new(plan, &ways[way].options);
        View view = {.theme = mw_theme_new(FALSE, ways[way].is_high_contrast)};
        view.frame = mw_gantt_frame(gantt, &view.theme, area, NAMES_WIDTH, 18, 66);
        double length = mw_gantt_length(gantt);

        for (int zoom = 1; zoom <= DEEPEST_ZOOM; zoom *= 2) {
            view.frame.scale.from = length * (1 - 1.0 / zoom) / 2;
            view.frame.scale.to = view.frame.scale.from + length / zoom;
            slowest = fmax(slowest, 1000 * mw_bench_median_seconds(paint, &view, REPEATS));
        }
    }
    return slowest;
}

static void analyse(gpointer plan)
{
    mw_analysis_unref(mw_analysis_new(((MwAnalysis *)plan)->schedule));
}

static void export_pdf(gpointer plan)
{
    g_autoptr(MwChart) chart = mw_gantt_chart_new(plan, NULL);
    MwExportOptions options = mw_export_options_default(MW_EXPORT_PDF);
    g_bytes_unref(mw_chart_export(chart, &options, NULL, NULL));
}

int main(void)
{
    g_autoptr(MwAnalysis) job_shop = mw_test_random_plan(MW_SHOP_KIND_JOB, 100, 20);
    mw_bench_at_most("Paint 2,000 operations", slowest_paint(job_shop), 8, "ms");

    g_autoptr(MwAnalysis) plant = mw_test_random_plan(MW_SHOP_KIND_PLANT, 340, 42);
    g_autofree char *what =
        g_strdup_printf("Paint a plant of %d operations", plant->schedule->n_slots);
    mw_bench_at_most(what, slowest_paint(plant), 8, "ms");
    mw_bench_note("Export it as a PDF", 1000 * mw_bench_median_seconds(export_pdf, plant, 3), "ms");

    g_autoptr(MwAnalysis) large_plant = mw_test_random_plan(MW_SHOP_KIND_PLANT, 20000, 42);
    g_autofree char *large =
        g_strdup_printf("Paint a plant of %d operations", large_plant->schedule->n_slots);
    mw_bench_at_most(large, slowest_paint(large_plant), 16, "ms");

    g_autoptr(MwAnalysis) long_shop = mw_test_random_plan(MW_SHOP_KIND_JOB, 4000, 25);
    mw_bench_at_most("Paint 100,000 operations on 25 machines", slowest_paint(long_shop), 16, "ms");

    g_autoptr(MwAnalysis) wide_shop = mw_test_random_plan(MW_SHOP_KIND_JOB, 1000, 100);
    mw_bench_at_most("Paint 100,000 operations on 100 machines", slowest_paint(wide_shop), 16,
                     "ms");
    mw_bench_note("Analyse them, off the main thread",
                  1000 * mw_bench_median_seconds(analyse, wide_shop, 5), "ms");
    return mw_bench_exit_status();
}
