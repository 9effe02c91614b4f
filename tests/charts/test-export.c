#include "tests/charts/pictures.h"
#include "tests/charts/plans.h"
#include "tests/charts/suites.h"

#include "solver/formats/formats.h"
#include "solver/model/error.h"
#include "ui/charts/gantt-chart.h"
#include "ui/charts/report.h"
#include "ui/charts/tables.h"

static GBytes *export(const MwChart *chart, const MwExportOptions *options)
{
    g_autoptr(GError) error = NULL;
    GBytes *bytes = mw_chart_export(chart, options, NULL, &error);
    g_assert_no_error(error);
    return bytes;
}

static int count_in(const char *text, const char *part)
{
    int count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

static void test_pdf(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    g_autoptr(MwChart) chart = mw_gantt_chart_new(plan, NULL);
    MwExportOptions options = mw_export_options_default(MW_EXPORT_PDF);
    g_autoptr(GBytes) pdf = export(chart, &options);

    g_autofree char *text = mw_test_ask_poppler(pdf, "pdftotext -raw - -");
    const char *expected[] = {"Paper & Sons", "<b>Axle & pin", "=1+1 (late)", "Mon 1 Mar",
                              "Turning",      "Lathe",         "Setup",       "Transfer"};
    for (guint index = 0; index < G_N_ELEMENTS(expected); index++)
        assert_contains(text, expected[index]);

    g_autofree char *information = mw_test_ask_poppler(pdf, "pdfinfo -");
    assert_contains(information, "(A3)");
    const int heading_lines = 2;
    g_autofree char *images = mw_test_ask_poppler(pdf, "pdfimages -list -");
    g_assert_cmpint(count_in(images, "\n"), ==, heading_lines);
}

static void test_title_and_legend(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    g_autoptr(MwChart) chart = mw_gantt_chart_new(plan, NULL);
    MwExportOptions options = {MW_EXPORT_PDF, "Week 9", .has_legend = FALSE, .is_portrait = TRUE};
    g_auto(GStrv) pages = mw_test_pdf_pages(chart, &options);
    assert_contains(pages[0], "Week 9");
    g_assert_null(strstr(pages[0], "Paper & Sons"));
    g_assert_null(strstr(pages[0], "Transfer"));

    int n_pages;
    cairo_surface_t *preview = mw_chart_preview(chart, &options, 5, 297, 297, &n_pages);
    g_assert_cmpint(cairo_image_surface_get_width(preview), ==, 210);
    g_assert_cmpint(n_pages, ==, 1);
    cairo_surface_destroy(preview);
}

static void test_picture_sizes(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    g_autoptr(MwChart) chart = mw_gantt_chart_new(plan, NULL);
    MwExportOptions options = {MW_EXPORT_PNG, .width = 2001, .height = 777};

    /* A PNG gives its size in bytes 16 to 23. */
    g_autoptr(GBytes) png = export(chart, &options);
    const guint32 *header = g_bytes_get_data(png, NULL);
    g_assert_cmpuint(GUINT32_FROM_BE(header[4]), ==, 2001);
    g_assert_cmpuint(GUINT32_FROM_BE(header[5]), ==, 777);

    options.format = MW_EXPORT_SVG;
    g_autoptr(GBytes) svg = export(chart, &options);
    g_autofree char *text = g_strndup(g_bytes_get_data(svg, NULL), g_bytes_get_size(svg));
    assert_contains(text, "viewBox=\"0 0 2001 777\"");
    g_assert_null(strstr(text, "<b>"));
    g_assert_null(strstr(text, "<image"));
}

static void test_refusals(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    g_autoptr(MwChart) chart = mw_gantt_chart_new(plan, NULL);
    g_autoptr(GError) too_wide = NULL;
    MwExportOptions options = {MW_EXPORT_PNG, .width = MW_MAX_PICTURE_SIZE + 1};
    g_assert_null(mw_chart_export(chart, &options, NULL, &too_wide));
    g_assert_error(too_wide, MW_ERROR, MW_ERROR_USAGE);

    g_autoptr(GError) cancelled = NULL;
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    options.format = MW_EXPORT_PDF;
    g_assert_null(mw_chart_export(chart, &options, cancellable, &cancelled));
    g_assert_error(cancelled, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void test_long_plan(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_random_plan(MW_SHOP_KIND_JOB, 200, 3);
    g_autoptr(MwChart) chart = mw_gantt_chart_new(plan, NULL);
    MwExportOptions options = {MW_EXPORT_PDF, .paper = MW_PAPER_A4};
    g_auto(GStrv) pages = mw_test_pdf_pages(chart, &options);
    g_assert_cmpuint(g_strv_length(pages), >, 1);
    for (guint page = 0; pages[page]; page++) {
        g_autofree char *number = g_strdup_printf("Page %u of %u", page + 1, g_strv_length(pages));
        assert_contains(pages[page], number);
        assert_contains(pages[page], "M3");
    }

    options.is_one_page = TRUE;
    g_auto(GStrv) fitted = mw_test_pdf_pages(chart, &options);
    g_assert_cmpuint(g_strv_length(fitted), ==, 1);
}

static void test_tall_plan(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_random_plan(MW_SHOP_KIND_JOB, 1, 75);
    g_autoptr(MwChart) chart = mw_gantt_chart_new(plan, NULL);
    g_auto(GStrv) pages = mw_test_pdf_pages(chart, &(MwExportOptions){MW_EXPORT_PDF});
    g_assert_cmpuint(g_strv_length(pages), >, 1);

    g_autofree char *joined = g_strjoinv("\n", pages);
    g_strdelimit(joined, "\n", ' ');
    for (int machine = 1; machine <= 75; machine++) {
        g_autofree char *name = g_strdup_printf(" M%d ", machine);
        g_assert_cmpint(count_in(joined, name), ==, 1);
    }
}

static void test_report(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    g_autoptr(MwChart) report = mw_report_new(plan);
    g_auto(GStrv) pages = mw_test_pdf_pages(report, &(MwExportOptions){MW_EXPORT_PDF});
    g_assert_cmpuint(g_strv_length(pages), ==, 3);
    assert_contains(pages[0], "Saw (bottleneck)");
    assert_contains(pages[0], "=1+1 Mon 1 Mar 14:00 Tue 2 Mar 07:00 17 h");
    g_assert_null(strstr(pages[0], "Axle"));
    assert_contains(pages[1], "Cutting");
    assert_contains(pages[2], "Work List for Lathe");
    assert_contains(pages[2], "2 of 3 30 min Tue 2 Mar 06:00 Tue 2 Mar 07:00 1 h Bench");
}

static void test_long_work_lists(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_random_plan(MW_SHOP_KIND_JOB, 70, 2);
    g_autoptr(MwChart) report = mw_report_new(plan);
    g_auto(GStrv) pages = mw_test_pdf_pages(report, &(MwExportOptions){MW_EXPORT_PDF, ""});
    g_autofree char *all = g_strjoinv("\n", pages);
    assert_contains(all, "Work List for M2, continued");
    for (int job = 1; job <= 70; job++) {
        for (int step = 1; step <= 2; step++) {
            g_autofree char *line = g_strdup_printf("\nJ%d %d of 2 ", job, step);
            g_assert_cmpint(count_in(all, line), ==, 1);
        }
    }
}

/* Among them are steps of no time, times of thousandths and times near the limit. */
static void test_every_rule(void)
{
    g_autofree char *folder = g_test_build_filename(G_TEST_DIST, "data", "rules", NULL);
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    int count = 0;
    for (const char *name; (name = g_dir_read_name(files));) {
        if (!g_str_has_suffix(name, ".millwright"))
            continue;
        g_autoptr(GFile) file = g_file_new_build_filename(folder, name, NULL);
        g_autoptr(MwShop) shop = mw_shop_read_file(file, NULL, NULL);
        g_autoptr(MwAnalysis) plan = mw_test_dispatched_plan(shop);
        g_autoptr(MwChart) chart = mw_gantt_chart_new(plan, &(MwGanttOptions){TRUE, TRUE, TRUE});
        g_autoptr(MwChart) report = mw_report_new(plan);
        const int smallest = MW_MIN_PICTURE_SIZE;
        g_bytes_unref(
            export(chart, &(MwExportOptions){MW_EXPORT_PNG, NULL, TRUE, smallest, smallest}));

        g_auto(GStrv) pages = mw_test_pdf_pages(report, &(MwExportOptions){MW_EXPORT_PDF});
        assert_contains(pages[1], mw_shop_machine(shop, 0)->name);
        count++;
    }
    g_assert_cmpint(count, >, 10);
}

static void test_sorting(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_random_plan(MW_SHOP_KIND_JOB, 12, 2);
    g_autoptr(GArray) by_name = mw_table_sort(&mw_jobs_table, plan, mw_jobs_table.columns[0], TRUE);
    for (int place = 0; place < 12; place++)
        g_assert_cmpint(g_array_index(by_name, int, place), ==, 11 - place);

    const MwColumn *finish = mw_jobs_table.columns[2];
    g_autoptr(GArray) by_finish = mw_table_sort(&mw_jobs_table, plan, finish, FALSE);
    for (int place = 1; place < 12; place++)
        g_assert_cmpint(plan->jobs[g_array_index(by_finish, int, place - 1)].finish, <=,
                        plan->jobs[g_array_index(by_finish, int, place)].finish);
}

static void test_cells(void)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    g_autoptr(GArray) rows = mw_table_sort(&mw_jobs_table, plan, NULL, FALSE);
    g_autofree char *text = mw_table_to_text(&mw_jobs_table, plan, rows);
    g_assert_true(g_str_has_prefix(text, "Job\tDue\tFinish\tLate By\t"));
    assert_contains(text, "\n<b>Axle & pin\tMon 1 Mar 16:00\tMon 1 Mar 11:50\t\t30 min\t");
    assert_contains(text, "'=1+1");
}

void add_export_tests(void)
{
    g_test_add_func("/export/a-pdf-is-vector-with-real-text", test_pdf);
    g_test_add_func("/export/title-legend-and-orientation-are-as-asked", test_title_and_legend);
    g_test_add_func("/export/pictures-have-the-size-asked-for", test_picture_sizes);
    g_test_add_func("/export/a-bad-size-or-a-cancel-gives-an-error", test_refusals);
    g_test_add_func("/export/a-long-plan-repeats-its-labels-on-each-page", test_long_plan);
    g_test_add_func("/export/a-tall-plan-has-each-row-on-one-page", test_tall_plan);
    g_test_add_func("/export/the-report-has-summary-chart-and-work-lists", test_report);
    g_test_add_func("/export/work-lists-name-each-operation-once", test_long_work_lists);
    g_test_add_func("/export/shops-with-any-rule-export", test_every_rule);
    g_test_add_func("/tables/sort-by-figures-and-by-numbers-in-names", test_sorting);
    g_test_add_func("/tables/paste-as-cells-without-formulas", test_cells);
}
