#include "tests/views/harness.h"

#include "ui/charts/report.h"
#include "ui/views/export-dialog.h"
#include "ui/views/print.h"

static MwExportDialog *find_dialog(void)
{
    return mw_test_find_window(MW_TYPE_EXPORT_DIALOG);
}

static MwExportDialog *open_dialog(Fixture *fixture, MwSubject subject)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    g_autoptr(MwResult) result = mw_test_result(plan);
    mw_result_view_show(fixture->view, result, plan);
    mw_result_view_export(fixture->view, subject);
    return find_dialog();
}

static GFile *scratch_file(const char *name)
{
    g_autofree char *path = mw_test_scratch_path(name);
    return g_file_new_for_path(path);
}

static GBytes *save_as(MwExportDialog *dialog, const char *name)
{
    g_autoptr(GFile) file = scratch_file(name);
    mw_export_dialog_save(dialog, file);
    MW_WAIT_UNTIL(!find_dialog());
    return g_file_load_bytes(file, NULL, NULL, NULL);
}

static gboolean starts_with(GBytes *bytes, const char *start)
{
    return g_bytes_get_size(bytes) > strlen(start) &&
           memcmp(g_bytes_get_data(bytes, NULL), start, strlen(start)) == 0;
}

static void test_pdf(Fixture *fixture)
{
    MwExportDialog *dialog = open_dialog(fixture, MW_SUBJECT_GANTT);
    MW_WAIT_UNTIL(find_shown(dialog, GTK_TYPE_PICTURE));
    gtk_editable_set_text(find_shown(dialog, ADW_TYPE_ENTRY_ROW), "Week <9>");

    g_autoptr(GBytes) pdf = save_as(dialog, "a & b.pdf");
    g_autofree char *text = mw_test_ask_poppler(pdf, "pdftotext -raw - -");
    assert_contains(text, "Week <9>");
    assert_contains(text, "Lathe");
    MW_WAIT_UNTIL(find_text(fixture->window, "Exported “a & b.pdf”"));
}

static void test_other_subjects(Fixture *fixture)
{
    MwExportDialog *dialog = open_dialog(fixture, MW_SUBJECT_REPORT);
    MW_WAIT_UNTIL(find_text(dialog, "Page 1 of 3"));
    gtk_widget_activate_action(GTK_WIDGET(dialog), "export.next-page", NULL);
    MW_WAIT_UNTIL(find_text(dialog, "Page 2 of 3"));
    g_autoptr(GBytes) report = save_as(dialog, "report.pdf");
    g_autofree char *text = mw_test_ask_poppler(report, "pdftotext -raw - -");
    assert_contains(text, "Work List for Saw");

    g_autoptr(GBytes) picture = save_as(open_dialog(fixture, MW_SUBJECT_CONVERGENCE), "plot.PNG");
    g_assert_true(starts_with(picture, "\x89PNG"));
    g_autoptr(GBytes) csv = save_as(open_dialog(fixture, MW_SUBJECT_TABLE), "plan.csv");
    g_assert_nonnull(g_strstr_len(g_bytes_get_data(csv, NULL), g_bytes_get_size(csv), "Lathe"));
    g_autoptr(GBytes) workbook = save_as(open_dialog(fixture, MW_SUBJECT_TABLE), "plan.xlsx");
    g_assert_true(starts_with(workbook, "PK"));
}

static void test_failure(Fixture *fixture)
{
    MwExportDialog *dialog = open_dialog(fixture, MW_SUBJECT_GANTT);
    g_autoptr(GFile) nowhere = scratch_file("no such folder/lost.pdf");
    mw_export_dialog_save(dialog, nowhere);
    MW_WAIT_UNTIL(mw_test_shows_text(dialog, "lost.pdf"));

    g_autoptr(GBytes) pdf = save_as(dialog, "plan.pdf");
    g_assert_true(starts_with(pdf, "%PDF"));
}

static void test_closing(Fixture *fixture)
{
    MwExportDialog *dialog = open_dialog(fixture, MW_SUBJECT_REPORT);
    mw_test_destroy_window(GTK_WINDOW(dialog));

    mw_result_view_show(fixture->view, NULL, NULL);
    mw_result_view_export(fixture->view, MW_SUBJECT_GANTT);
    g_assert_null(find_dialog());
}

static void test_print(Fixture *fixture)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    g_autoptr(MwChart) report = mw_report_new(plan);
    g_autoptr(GtkPrintOperation) operation = mw_print_operation_new(report);
    g_autoptr(GFile) file = scratch_file("printed.pdf");
    gtk_print_operation_set_export_filename(operation, g_file_peek_path(file));
    g_assert_cmpint(gtk_print_operation_run(operation, GTK_PRINT_OPERATION_ACTION_EXPORT,
                                            fixture->window, NULL),
                    ==, GTK_PRINT_OPERATION_RESULT_APPLY);

    g_autoptr(GBytes) pdf = g_file_load_bytes(file, NULL, NULL, NULL);
    g_autofree char *text = mw_test_ask_poppler(pdf, "pdftotext -raw - -");
    assert_contains(text, "Work List for Bench");
    assert_contains(text, "Page 3 of 3");
}

void add_export_dialog_tests(void)
{
    add_view_test("/export-dialog/previews-and-saves-with-the-title-typed", test_pdf);
    add_view_test("/export-dialog/saves-report-plot-and-tables", test_other_subjects);
    add_view_test("/export-dialog/a-failure-is-shown-and-can-be-retried", test_failure);
    add_view_test("/export-dialog/closes-in-mid-preview", test_closing);
    add_view_test("/print/puts-the-whole-report-on-paper", test_print);
}
