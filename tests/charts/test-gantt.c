#include "tests/charts/pictures.h"
#include "tests/charts/plans.h"
#include "tests/charts/suites.h"

#include "ui/charts/gantt-paint.h"
#include "ui/charts/summary.h"
#include "ui/charts/type-case.h"

#include <math.h>

#define WIDTH 1600
#define HEIGHT 400
#define NAMES_WIDTH 100

enum {
    SAW_ROW = 1,
    LATHE_ROW = 3,
    BENCH_ROW = 5
};

static MwGanttFrame frame_of(const MwGantt *gantt)
{
    MwTheme theme = mw_theme_new(FALSE, FALSE);
    return mw_gantt_frame(gantt, &theme, (MwRect){0, 0, WIDTH, HEIGHT}, NAMES_WIDTH, 18, 60);
}

static cairo_surface_t *paint(const MwGanttFrame *frame, const MwTheme *theme,
                              MwGanttSelection selection)
{
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(image);
    g_auto(MwCanvas) canvas = mw_canvas_begin(cr, theme, (MwRect){0, 0, WIDTH, HEIGHT}, 1);
    mw_fill_rect(&canvas, canvas.area, theme->background);
    mw_gantt_paint(&canvas, frame, selection);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_destroy(cr);
    return image;
}

/* Near the top of where a bar would be, clear of any label. */
static guint32 pixel_at(cairo_surface_t *image, const MwGanttFrame *frame, int row, MwTime time)
{
    MwRect place = mw_gantt_frame_span(frame, row, (MwSpan){time, time});
    return mw_test_pixel(image, place.x, place.y + 4);
}

static MwGanttHit hit_at(const MwGanttFrame *frame, int row, MwTime time)
{
    return mw_gantt_frame_hit(frame, mw_time_scale_x(&frame->scale, time),
                              mw_rect_middle(mw_gantt_frame_row(frame, row)));
}

static void test_rows(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    g_autoptr(MwGantt) gantt = mw_gantt_new(plan, &(MwGanttOptions){0});
    const char *names[] = {"Cutting", "Saw", "Turning", "Lathe", "Other machines", "Bench"};
    g_assert_cmpint(mw_gantt_n_rows(gantt), ==, G_N_ELEMENTS(names));
    for (int row = 0; row < mw_gantt_n_rows(gantt); row++)
        g_assert_cmpstr(mw_gantt_row_name(gantt, row), ==, names[row]);

    mw_gantt_keep_rows(gantt, LATHE_ROW, LATHE_ROW + 1);
    g_assert_cmpint(mw_gantt_n_rows(gantt), ==, 2);
    g_assert_cmpstr(mw_gantt_row_name(gantt, 0), ==, "Turning");
    g_assert_cmpint(mw_gantt_row_of_slot(gantt, AXLE_ON_LATHE), ==, 1);
    g_assert_cmpint(mw_gantt_row_of_slot(gantt, AXLE_ON_SAW), ==, MW_NONE);
}

static void test_hits(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    g_autoptr(MwGantt) gantt = mw_gantt_new(plan, &(MwGanttOptions){0});
    MwGanttFrame frame = frame_of(gantt);

    g_assert_cmpint(hit_at(&frame, SAW_ROW, MINUTES(99)).slot, ==, AXLE_ON_SAW);
    g_assert_cmpint(hit_at(&frame, SAW_ROW, MINUTES(101)).slot, ==, SUM_ON_SAW);
    g_assert_cmpint(hit_at(&frame, BENCH_ROW, MINUTES(1502)).slot, ==, SUM_ON_BENCH);
    g_assert_cmpint(hit_at(&frame, LATHE_ROW, MINUTES(400)).kind, ==, MW_HIT_NOTHING);
    g_assert_cmpint(hit_at(&frame, LATHE_ROW, MINUTES(460)).kind, ==, MW_HIT_SETUP);
    g_assert_cmpint(hit_at(&frame, SAW_ROW - 1, MINUTES(50)).row, ==, MW_NONE);

    MwGanttHit night = hit_at(&frame, LATHE_ROW, MINUTES(900));
    g_assert_cmpint(night.kind, ==, MW_HIT_CLOSED);
    g_autofree char *text = mw_summarise_break(plan->shop, LATHE, night.closed, MINUTES(900));
    g_assert_cmpstr(text, ==, "Lathe is closed\nFrom Mon 1 Mar 14:00 to Tue 2 Mar 06:00");
}

static void test_colours(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    g_autoptr(MwGantt) gantt = mw_gantt_new(plan, &(MwGanttOptions){0});
    MwGanttFrame frame = frame_of(gantt);

    for (int style = 0; style < 4; style++) {
        MwTheme theme = mw_theme_new(style & 1, style >> 1);
        guint32 sum = mw_test_rgb(mw_theme_job_colour(&theme, plan->shop, SUM));
        cairo_surface_t *image = paint(&frame, &theme, MW_NO_SELECTION);
        g_assert_cmphex(pixel_at(image, &frame, SAW_ROW, MINUTES(200)), ==, sum);
        g_assert_cmphex(pixel_at(image, &frame, SAW_ROW, MINUTES(255)), ==,
                        pixel_at(image, &frame, LATHE_ROW, MINUTES(870)));
        g_assert_cmphex(pixel_at(image, &frame, SAW_ROW, MINUTES(255)), !=,
                        pixel_at(image, &frame, BENCH_ROW, MINUTES(255)));

        MwRect late = mw_gantt_frame_bar(&frame, SUM_ON_LATHE);
        MwRect punctual = mw_gantt_frame_bar(&frame, SUM_ON_SAW);
        g_assert_cmphex(mw_test_pixel(image, late.x + 9, mw_rect_bottom(late) + 2), ==,
                        mw_test_rgb(theme.bad));
        g_assert_cmphex(mw_test_pixel(image, punctual.x + 9, mw_rect_bottom(punctual) + 2), !=,
                        mw_test_rgb(theme.bad));
        cairo_surface_destroy(image);
    }
}

/* The lathe's setup of 30 begins six seconds before the evening, and ends the next morning. */
static void test_setup_over_night(void)
{
    g_autoptr(MwAnalysis) paper = mw_test_paper_plan();
    g_autoptr(MwSchedule) schedule = mw_schedule_new(paper->shop);
    for (int slot = 0; slot < schedule->n_slots; slot++) {
        MwTime delay = slot >= SUM_ON_LATHE ? MINUTES(30) - MW_ONE / 10 : 0;
        schedule->slots[slot] = paper->schedule->slots[slot];
        schedule->slots[slot].start += delay;
        schedule->slots[slot].end += delay;
    }
    g_autoptr(MwAnalysis) plan = mw_analysis_new(schedule);
    g_assert_cmpint(plan->steps[SUM_ON_LATHE].setup_start, ==, MINUTES(480) - MW_ONE / 10);

    g_autoptr(MwGantt) gantt = mw_gantt_new(plan, &(MwGanttOptions){0});
    MwGanttFrame frame = frame_of(gantt);
    MwTheme theme = mw_theme_new(FALSE, FALSE);
    cairo_surface_t *image = paint(&frame, &theme, MW_NO_SELECTION);
    MwRect night = mw_gantt_frame_span(&frame, LATHE_ROW, (MwSpan){MINUTES(870), MINUTES(870)});
    for (int down = 0; down < 8; down++)
        g_assert_cmphex(mw_test_pixel(image, night.x, mw_rect_middle(night) + down), ==,
                        pixel_at(image, &frame, SAW_ROW, MINUTES(870)));
    cairo_surface_destroy(image);
}

static void test_selection(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    g_autoptr(MwGantt) gantt = mw_gantt_new(plan, &(MwGanttOptions){0});
    MwGanttFrame frame = frame_of(gantt);
    MwTheme theme = mw_theme_new(FALSE, FALSE);

    cairo_surface_t *image = paint(&frame, &theme, (MwGanttSelection){AXLE, AXLE_ON_SAW});
    g_assert_cmphex(pixel_at(image, &frame, LATHE_ROW, MINUTES(200)), ==,
                    mw_test_rgb(mw_theme_job_colour(&theme, plan->shop, AXLE)));
    g_assert_cmphex(pixel_at(image, &frame, SAW_ROW, MINUTES(200)), !=,
                    mw_test_rgb(mw_theme_job_colour(&theme, plan->shop, SUM)));
    cairo_surface_destroy(image);
}

/* Wherever a machine works throughout a pixel, that pixel must be painted. */
static void test_thin_bars(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_random_plan(MW_SHOP_KIND_JOB, 4000, 2);
    g_autoptr(MwGantt) gantt = mw_gantt_new(plan, &(MwGanttOptions){0});
    MwGanttFrame frame = frame_of(gantt);
    MwTheme theme = mw_theme_new(FALSE, FALSE);
    cairo_surface_t *image = paint(&frame, &theme, MW_NO_SELECTION);

    const MwMachineFacts *machine = &plan->machines[plan->bottleneck];
    g_assert_cmpint(machine->idle, <, plan->makespan / WIDTH);
    MwRect strip = mw_gantt_frame_span(&frame, plan->bottleneck, (MwSpan){0, plan->makespan});
    for (int x = (int)strip.x + 2; x < mw_rect_right(strip) - 2; x++)
        g_assert_cmphex(mw_test_pixel(image, x, mw_rect_middle(strip)), !=, 0xffffff);
    cairo_surface_destroy(image);
}

static void test_folding(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    const MwSpan spans[] = {{MINUTES(240), MINUTES(270)}, {MINUTES(480), MINUTES(1440)}};
    g_autoptr(GArray) closed = g_array_new(FALSE, FALSE, sizeof(MwSpan));
    g_array_append_vals(closed, spans, 2);
    g_autoptr(GArray) folds = mw_folds_new(plan->shop, closed);

    g_assert_cmpuint(folds->len, ==, 1);
    g_assert_cmpfloat(mw_folds_position(folds, MINUTES(480)), ==, MINUTES(480));
    g_assert_cmpfloat(mw_folds_position(folds, MINUTES(1500)), ==, MINUTES(480 + 30 + 60));
    for (MwTime time = 0; time < MINUTES(1600); time += MINUTES(7))
        g_assert_cmpint(llabs(mw_folds_time(folds, mw_folds_position(folds, time)) - time), <=, 1);
}

/* The paper plan, with the bench on the others' shifts. With `is_round_the_clock`, the lathe is
 * not. */
static MwGantt *paper_gantt_on_shifts(gboolean is_round_the_clock)
{
    g_autoptr(MwAnalysis) paper = mw_test_paper_plan();
    g_autoptr(MwShop) shop = mw_shop_copy(paper->shop);
    mw_shop_machine(shop, BENCH)->calendar = mw_shop_machine(shop, SAW)->calendar;
    if (is_round_the_clock)
        mw_shop_machine(shop, LATHE)->calendar = MW_NONE;
    g_autoptr(MwAnalysis) plan = mw_test_dispatched_plan(shop);
    return mw_gantt_new(plan, &(MwGanttOptions){0});
}

static void test_shared_axis(void)
{
    g_autoptr(MwGantt) days = paper_gantt_on_shifts(FALSE);
    g_autoptr(MwGantt) more_days = paper_gantt_on_shifts(FALSE);
    g_autoptr(MwGantt) nights_too = paper_gantt_on_shifts(TRUE);

    mw_gantt_share_axis(days, more_days);
    g_assert_nonnull(mw_folds_find(days->folds, MINUTES(1000)));
    g_assert_nonnull(mw_folds_find(more_days->folds, MINUTES(1000)));

    mw_gantt_share_axis(days, nights_too);
    g_assert_null(mw_folds_find(days->folds, MINUTES(1000)));
    g_assert_cmpfloat(mw_gantt_length(days), ==, mw_gantt_length(nights_too));
}

/* Nights of 4 to 20 hours each leave a seam of 30 minutes, however unevenly they come. */
static void test_uneven_folds(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(GArray) closed = g_array_new(FALSE, FALSE, sizeof(MwSpan));
    MwSpan night = {0};
    for (int index = 0; index < 200; index++) {
        night.start = night.end + MINUTES(g_rand_int_range(random, 2, index % 70 ? 600 : 300000));
        night.end = night.start + MINUTES(g_rand_int_range(random, 240, 1200));
        g_array_append_val(closed, night);
    }

    g_autoptr(GArray) folds = mw_folds_new(plan->shop, closed);
    MwTime taken_out = 0;
    for (guint index = 0; index < closed->len; index++) {
        night = g_array_index(closed, MwSpan, index);
        taken_out += night.end - night.start - MINUTES(30);
        MwTime morning = night.end + MINUTES(1);
        g_assert_cmpfloat(mw_folds_position(folds, morning), ==, morning - taken_out);
        g_assert_cmpint(mw_folds_time(folds, (double)(morning - taken_out)), ==, morning);
        g_assert_null(mw_folds_find(folds, night.start));
        g_assert_nonnull(mw_folds_find(folds, night.start + 1));
    }
}

static void test_type_case(void)
{
    MwTheme theme = mw_theme_new(FALSE, FALSE);
    g_auto(MwCanvas) canvas = mw_canvas_for_measuring(&theme, (MwRect){0}, 1);
    MwTypeCase *type_case = mw_type_case_new(1);
    double width;

    g_assert_true(mw_type_case_measure(type_case, &canvas, "<b> & 000", &width));
    g_assert_cmpfloat_with_epsilon(width, mw_text_width(&canvas, "<b> & 000", (MwTextStyle){0}), 2);

    g_autofree char *long_name = g_strnfill(500, 'x');
    const char *left_to_pango[] = {"Müller", "طلب 12", "a\nb", "", long_name};
    for (guint index = 0; index < G_N_ELEMENTS(left_to_pango); index++)
        g_assert_false(mw_type_case_measure(type_case, &canvas, left_to_pango[index], &width));
    mw_type_case_free(type_case);
}

/* A label on a narrow bar, painted after one on a wide bar that lies outside the image. */
static GBytes *paint_upright_label(const char *name, int n_wide_bars_before)
{
    const MwRect narrow = {0, 0, 20, 60};
    MwTheme theme = mw_theme_new(FALSE, FALSE);
    MwBarLabel label = {.name = name};
    g_autoptr(MwShop) shop = mw_shop_new();
    MwBarLabels *labels = mw_bar_labels_new(shop);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 20, 60);
    cairo_t *cr = cairo_create(image);
    g_auto(MwCanvas) canvas = mw_canvas_begin(cr, &theme, narrow, 1);

    mw_bar_labels_prepare(labels, &canvas);
    for (int bar = 0; bar < n_wide_bars_before; bar++)
        mw_bar_labels_paint(labels, &canvas, (MwRect){100, 0, 100, 60}, &label);
    mw_bar_labels_paint(labels, &canvas, narrow, &label);
    cairo_surface_flush(image);
    GBytes *pixels = g_bytes_new(cairo_image_surface_get_data(image),
                                 (gsize)cairo_image_surface_get_stride(image) * 60);
    mw_bar_labels_free(labels);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
    return pixels;
}

static void test_upright_labels(void)
{
    const char *names[] = {"1003", "Säge"};
    for (guint index = 0; index < G_N_ELEMENTS(names); index++) {
        g_autoptr(GBytes) alone = paint_upright_label(names[index], 0);
        g_autoptr(GBytes) after_others = paint_upright_label(names[index], 2);
        g_assert_true(g_bytes_equal(alone, after_others));
    }
}

static void test_high_contrast(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    g_autoptr(MwGantt) gantt = mw_gantt_new(plan, &(MwGanttOptions){0});
    MwGanttFrame frame = frame_of(gantt);
    MwTheme theme = mw_theme_new(FALSE, TRUE);
    cairo_surface_t *image = paint(&frame, &theme, MW_NO_SELECTION);

    MwRect bar = mw_gantt_frame_bar(&frame, AXLE_ON_SAW);
    g_assert_cmphex(mw_test_pixel(image, bar.x + 4, round(bar.y)), ==, mw_test_rgb(theme.text));
    g_assert_cmphex(mw_test_pixel(image, bar.x, bar.y + 4), ==, mw_test_rgb(theme.text));
    g_assert_cmphex(mw_test_pixel(image, bar.x + 4, bar.y + 4), ==,
                    mw_test_rgb(mw_theme_job_colour(&theme, plan->shop, AXLE)));
    cairo_surface_destroy(image);
}

static void test_steady_axis(void)
{
    g_autoptr(MwAnalysis) best = mw_test_random_plan(MW_SHOP_KIND_JOB, 6, 6);
    g_autoptr(MwAnalysis) worse = mw_test_delayed_plan(best, best->makespan / 4);
    g_autoptr(MwAnalysis) awful = mw_test_delayed_plan(best, best->makespan * 4);
    g_autoptr(MwGantt) gantt = mw_gantt_new(worse, &(MwGanttOptions){0});
    MwTime horizon = gantt->horizon;

    mw_gantt_set_analysis(gantt, best, TRUE);
    g_assert_cmpint(gantt->horizon, ==, horizon);
    mw_gantt_set_analysis(gantt, best, FALSE);
    g_assert_cmpint(gantt->horizon, <, worse->makespan);
    mw_gantt_set_analysis(gantt, awful, TRUE);
    g_assert_cmpint(gantt->horizon, >=, awful->makespan);
    mw_gantt_set_analysis(gantt, best, TRUE);
    g_assert_cmpint(gantt->horizon, <, worse->makespan);
}

static void test_any_view(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_random_plan(MW_SHOP_KIND_PLANT, 30, 8);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    MwTheme theme = mw_theme_new(FALSE, FALSE);

    for (int trial = 0; trial < 48; trial++) {
        MwGanttOptions options = {trial & 1, trial >> 1 & 1, trial >> 2 & 1};
        g_autoptr(MwGantt) gantt = mw_gantt_new(plan, &options);
        MwGanttFrame frame = frame_of(gantt);
        int slot = g_rand_int_range(random, 0, plan->schedule->n_slots);
        MwTime time = plan->schedule->slots[slot].start + MINUTES(1) / 2;
        int row = mw_gantt_row_of_slot(gantt, slot);

        double span = frame.scale.to / pow(10, g_rand_double_range(random, 1, 5));
        frame.scale.from = MAX(mw_folds_position(gantt->folds, time) - span / 2, 0);
        frame.scale.to = frame.scale.from + span;
        frame.scroll = mw_gantt_frame_row(&frame, row).y - frame.plot.y;
        g_assert_cmpint(hit_at(&frame, row, time).slot, ==, slot);
        cairo_surface_destroy(
            paint(&frame, &theme, (MwGanttSelection){plan->steps[slot].job, slot}));
    }
}

static double linear(double channel)
{
    return channel <= 0.04045 ? channel / 12.92 : pow((channel + 0.055) / 1.055, 2.4);
}

static double luminance(MwColour colour)
{
    return 0.2126 * linear(colour.red) + 0.7152 * linear(colour.green) +
           0.0722 * linear(colour.blue);
}

/* WCAG asks 4.5 to 1 of small text. */
static void test_label_contrast(void)
{
    for (int index = 0; index < 400; index++) {
        MwTheme theme = mw_theme_new(index & 1, FALSE);
        MwColour colour = mw_theme_series_colour(&theme, index / 2);
        double ratio =
            (luminance(colour) + 0.05) / (luminance(mw_colour_for_text_on(colour)) + 0.05);
        g_assert_cmpfloat(MAX(ratio, 1 / ratio), >=, 4.5);
    }
}

/* Without red or green cones those two channels merge, in the proportions of Viénot, Brettel and
 * Mollon, "Digital video colourmaps for checking the legibility of displays by dichromats". */
static double distance_for_dichromat(MwColour a, MwColour b, double red_share)
{
    double yellow_a = red_share * linear(a.red) + (1 - red_share) * linear(a.green);
    double yellow_b = red_share * linear(b.red) + (1 - red_share) * linear(b.green);
    return hypot(pow(yellow_a, 1 / 2.2) - pow(yellow_b, 1 / 2.2), a.blue - b.blue);
}

static void test_palette(void)
{
    const double least_difference = 12.0 / 255;
    MwTheme theme = mw_theme_new(FALSE, FALSE);
    for (int first = 0; first < 32; first++) {
        for (int second = 0; second < first; second++) {
            MwColour a = mw_theme_series_colour(&theme, first);
            MwColour b = mw_theme_series_colour(&theme, second);
            g_assert_cmpfloat(distance_for_dichromat(a, b, 0.11238), >, least_difference);
            g_assert_cmpfloat(distance_for_dichromat(a, b, 0.29275), >, least_difference);
        }
    }
}

void add_gantt_tests(void)
{
    g_test_add_func("/gantt/machines-stand-under-their-cells", test_rows);
    g_test_add_func("/gantt/the-pointer-finds-bars-setups-and-breaks", test_hits);
    g_test_add_func("/gantt/bars-pause-over-breaks-and-late-work-is-underlined", test_colours);
    g_test_add_func("/gantt/a-setup-pauses-over-night", test_setup_over_night);
    g_test_add_func("/gantt/selecting-lights-the-route-and-fades-the-rest", test_selection);
    g_test_add_func("/gantt/bars-thinner-than-a-pixel-merge-without-gaps", test_thin_bars);
    g_test_add_func("/gantt/nights-fold-but-lunch-does-not", test_folding);
    g_test_add_func("/gantt/two-plans-fold-the-nights-in-which-neither-works", test_shared_axis);
    g_test_add_func("/gantt/uneven-nights-fold-exactly", test_uneven_folds);
    g_test_add_func("/gantt/only-plain-names-are-set-letter-by-letter", test_type_case);
    g_test_add_func("/gantt/an-upright-label-turns-its-letters-too", test_upright_labels);
    g_test_add_func("/gantt/bars-are-outlined-in-high-contrast", test_high_contrast);
    g_test_add_func("/gantt/the-axis-holds-steady-while-a-search-improves", test_steady_axis);
    g_test_add_func("/gantt/any-zoom-and-scroll-paints-and-hits", test_any_view);
    g_test_add_func("/gantt/labels-are-legible-on-every-colour", test_label_contrast);
    g_test_add_func("/gantt/colours-stay-apart-for-the-colour-blind", test_palette);
}
