/* Importing and saving copies, in the real window. */
#include "solver/examples/examples.h"
#include "solver/formats/import.h"
#include "tests/support/gui.h"
#include "ui/import/format-dialog.h"
#include "ui/import/import-dialog.h"
#include "ui/import/remembered.h"
#include "ui/window/window.h"

#include <glib/gstdio.h>
#include <sys/stat.h>

#define ORDERS "job,machine,time\nAxle,Saw,3\nAxle,Lathe,2\nHub,Lathe,4\n"

typedef struct {
    MwWindow *window;
} Fixture;

static void set_up(Fixture *fixture, gconstpointer data)
{
    fixture->window = mw_window_new(NULL);
    gtk_window_present(GTK_WINDOW(fixture->window));
    mw_test_wait_for_frame(GTK_WIDGET(fixture->window));
}

static void tear_down(Fixture *fixture, gconstpointer data)
{
    mw_test_destroy_window(GTK_WINDOW(fixture->window));
}

static void activate(Fixture *fixture, const char *action)
{
    g_assert_true(gtk_widget_activate_action(GTK_WIDGET(fixture->window), action, NULL));
}

static gpointer wait_for_window(GType type)
{
    gpointer window;

    MW_WAIT_UNTIL((window = mw_test_find_window(type)));
    return window;
}

static MwImportDialog *wait_for_preview(const char *text)
{
    MwImportDialog *dialog = wait_for_window(MW_TYPE_IMPORT_DIALOG);

    MW_WAIT_UNTIL(mw_test_shows_text(dialog, text));
    return dialog;
}

static void open_path(Fixture *fixture, const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);

    mw_window_open(fixture->window, &(MwSource){.file = file}, MW_OPEN_TO_VIEW);
}

static void open_text(Fixture *fixture, const char *name, const char *text)
{
    g_autofree char *path = mw_test_scratch_path(name);

    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    open_path(fixture, path);
}

static MwDocument *wait_for_document(Fixture *fixture)
{
    MW_WAIT_UNTIL(mw_window_get_project(fixture->window));
    return mw_project_get_document(mw_window_get_project(fixture->window));
}

static const MwShop *wait_for_shop(Fixture *fixture)
{
    return mw_document_get_shop(wait_for_document(fixture));
}

static const MwShop *open_example(Fixture *fixture, const char *name)
{
    mw_window_open(fixture->window, &(MwSource){.example = name}, MW_OPEN_TO_VIEW);
    return wait_for_shop(fixture);
}

static void paste(Fixture *fixture, const char *text)
{
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(fixture->window)), text);
    activate(fixture, "win.import-clipboard");
}

static gboolean can_import(MwImportDialog *dialog)
{
    return gtk_widget_is_sensitive(mw_test_find(dialog, GTK_TYPE_BUTTON, "Import"));
}

static void assign(MwImportDialog *dialog, const char *header, MwRole role)
{
    g_autofree char *name = g_strdup_printf("Meaning of the column “%s”", header);

    mw_test_pick(dialog, name, mw_role_info(role)->label);
}

static MwTime first_time(const MwShop *shop)
{
    return mw_operation_option(mw_job_step(mw_shop_job(shop, 0), 0), 0)->time;
}

static MwShop *read_when_written(const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    MwShop *shop;

    MW_WAIT_UNTIL((shop = mw_shop_read_file(file, NULL, NULL)));
    return shop;
}

static void test_nothing_changes_before_import(Fixture *fixture, gconstpointer data)
{
    const MwShop *before = open_example(fixture, "three-by-three");

    open_text(fixture, "orders.csv", ORDERS);
    mw_test_click(wait_for_preview("2 jobs, 2 machines, 3 operations"), "Cancel");
    MW_WAIT_UNTIL(!mw_test_find_window(MW_TYPE_IMPORT_DIALOG));
    g_assert_true(wait_for_shop(fixture) == before);

    open_text(fixture, "orders.csv", ORDERS);
    mw_test_click(wait_for_preview("Axle"), "Import");
    MW_WAIT_UNTIL(mw_shop_n_jobs(wait_for_shop(fixture)) == 2);
    g_assert_false(mw_project_has_shop_file(mw_window_get_project(fixture->window)));
}

static void test_a_mended_file_is_read_again(Fixture *fixture, gconstpointer data)
{
    g_autofree char *path = mw_test_scratch_path("tbd.csv");

    g_assert_true(g_file_set_contents(path, "job,machine,Guess\nA,Saw,tbd\nB,Saw,tbd\n", -1, NULL));
    open_path(fixture, path);
    MwImportDialog *dialog = wait_for_preview("Guess");
    assign(dialog, "Guess", MW_ROLE_TIME);
    wait_for_preview("“tbd” is not a time");
    g_assert_true(g_file_set_contents(path, "job,machine,Guess\nA,Saw,1h30\nB,Saw,2h\n", -1, NULL));
    mw_test_click(dialog, "Read the File Again");
    mw_test_click(wait_for_preview("2 jobs, 1 machine, 2 operations"), "Import");
    g_assert_cmpint(first_time(wait_for_shop(fixture)), ==, 90 * MW_ONE);
}

static void test_columns_are_assigned_and_remembered(Fixture *fixture, gconstpointer data)
{
    open_text(fixture, "monday.csv", "Ticket,Whither,Howlong\nA,Saw,90\n");
    MwImportDialog *dialog = wait_for_preview("Howlong");
    g_assert_false(can_import(dialog));

    /* In quick succession, so that each choice meets the last one still being read. */
    assign(dialog, "Ticket", MW_ROLE_JOB);
    assign(dialog, "Whither", MW_ROLE_MACHINE);
    assign(dialog, "Howlong", MW_ROLE_TIME);
    mw_test_pick(dialog, "Times are in", "Hours");
    mw_test_click(dialog, "Import");

    const MwShop *shop = wait_for_shop(fixture);
    g_assert_cmpstr(mw_shop_machine(shop, 0)->name, ==, "Saw");
    g_assert_cmpint(shop->time_unit, ==, MW_UNIT_HOURS);
    g_assert_cmpint(first_time(shop), ==, 90 * MW_ONE);

    open_text(fixture, "tuesday.csv", "Ticket,Whither,Howlong\nB,Saw,5\nC,Mill,6\n");
    dialog = wait_for_preview("2 jobs, 2 machines, 2 operations");
    mw_test_click(dialog, "Reset Columns");
    MW_WAIT_UNTIL(mw_test_shows_text(dialog, "in the way"));
}

static void test_stale_remembered_columns_are_ignored(Fixture *fixture, gconstpointer data)
{
    const char *text = "Job,Machine,Time,Whim\nA,Saw,90,x\n";
    g_autoptr(MwImport) import = mw_import_open_text(text, NULL);
    g_autoptr(MwReading) reading = mw_import_read(import, NULL, NULL);

    mw_remembered_store(reading->header_key, (const char *[]){"no_role=#1", "time=#99", "", NULL},
                        "fortnights");
    open_text(fixture, "orders.csv", text);
    mw_test_click(wait_for_preview("Whim"), "Import");
    g_assert_cmpint(first_time(wait_for_shop(fixture)), ==, 90 * MW_ONE);
}

static void test_ambiguous_dates_are_asked_about(Fixture *fixture, gconstpointer data)
{
    open_text(fixture, "dates.csv", "job,time (h),release\nA,1,01/02/2027\n");
    MwImportDialog *dialog = wait_for_preview("Answer the question");
    g_assert_false(can_import(dialog));
    g_assert_false(mw_test_shows_text(dialog, "--dates"));

    mw_test_click(dialog, "2 January 2027");
    mw_test_click(dialog, "Import");

    g_autoptr(GBytes) bytes = mw_shop_to_bytes(wait_for_shop(fixture));
    gsize size;
    const char *json = g_bytes_get_data(bytes, &size);
    g_assert_nonnull(g_strstr_len(json, (gssize)size, "2027-01-02T00:00"));
}

static void test_every_error_is_listed(Fixture *fixture, gconstpointer data)
{
    open_text(fixture, "bad.csv", "job,machine,time\nA,Saw,<b>soon\nB,Saw,4\nC,Saw,-2\nD,Saw,x\n");
    MwImportDialog *dialog = wait_for_preview("3 errors");

    g_assert_true(mw_test_shows_text(dialog, "“<b>soon”"));
    g_assert_true(mw_test_shows_text(dialog, "negative"));
    g_assert_true(mw_test_shows_text(dialog, "“x”"));
    g_assert_false(can_import(dialog));
}

static void test_a_file_beyond_help_gets_a_message(Fixture *fixture, gconstpointer data)
{
    open_text(fixture, "nothing.csv", "");
    mw_test_answer("empty", "Close");
    g_assert_null(mw_window_get_project(fixture->window));

    paste(fixture, "");
    mw_test_answer("clipboard", "Close");
}

static void test_a_benchmark_needs_no_preview(Fixture *fixture, gconstpointer data)
{
    open_text(fixture, "tiny.jsp", "2 2\n0 13 1 12\n1 14 0 11\n");
    g_assert_cmpint(first_time(wait_for_shop(fixture)), ==, 13 * MW_ONE);
}

static void test_one_of_several_instances_is_picked(Fixture *fixture, gconstpointer data)
{
    open_text(fixture, "set.txt",
              "instance first\n2 2\n0 13 1 12\n1 14 0 11\n"
              "instance second\n2 2\n0 23 1 22\n1 24 0 21\n");
    MwImportDialog *dialog = wait_for_preview("Answer the question");
    mw_test_click(dialog, "second");
    MW_WAIT_UNTIL(mw_test_shows_text(dialog, "M1: 23"));
    mw_test_click(dialog, "Import");
    g_assert_cmpint(first_time(wait_for_shop(fixture)), ==, 23 * MW_ONE);
}

static void test_pasted_orders_merge_as_one_edit(Fixture *fixture, gconstpointer data)
{
    g_autoptr(MwShop) before = mw_shop_ref(open_example(fixture, "bakery"));
    MwDocument *document = wait_for_document(fixture);

    paste(fixture, "job\tmachine\ttime (min)\nPretzels\tdeck oven\t12\nStollen\tRack oven\t50\n");
    mw_test_click(wait_for_preview("2 new jobs"), "Import");

    const MwShop *after = mw_document_get_shop(document);
    g_assert_cmpint(mw_shop_n_jobs(after), ==, mw_shop_n_jobs(before) + 2);
    g_assert_cmpint(mw_shop_n_machines(after), ==, mw_shop_n_machines(before));
    g_assert_cmphex(mw_shop_rules(after), ==, mw_shop_rules(before));

    activate(fixture, "win.undo");
    g_assert_true(mw_document_get_shop(document) == before);
    g_assert_false(mw_document_can_undo(document));
}

/* A pipe that nobody writes to takes as long to read as the test needs. */
static void test_a_long_import_can_be_cancelled(Fixture *fixture, gconstpointer data)
{
    g_autofree char *path = mw_test_scratch_path("slow.csv");

    g_assert_no_errno(mkfifo(path, 0600));
    FILE *pipe = fopen(path, "r+");
    g_assert_nonnull(pipe);

    open_path(fixture, path);
    MwImportDialog *dialog = wait_for_preview("Reading…");
    g_assert_nonnull(mw_test_find(dialog, GTK_TYPE_PROGRESS_BAR, "Progress"));
    mw_test_click(dialog, "Cancel");
    MW_WAIT_UNTIL(!mw_test_find_window(MW_TYPE_IMPORT_DIALOG));
    g_assert_no_errno(fclose(pipe));
}

static void test_the_template_imports_as_it_is(Fixture *fixture, gconstpointer data)
{
    g_autofree char *path = mw_test_scratch_path("template.xlsx");

    activate(fixture, "win.save-template");
    mw_test_choose_file(path);
    g_autoptr(MwShop) written = read_when_written(path);
    g_autofree char *size = mw_describe_shop_size(written);

    activate(fixture, "win.import");
    mw_test_choose_file(path);
    mw_test_click(wait_for_preview(size), "Import");
    g_assert_cmpint(mw_shop_n_jobs(wait_for_shop(fixture)), >, 0);
}

static GtkWidget *format_row(MwFormatDialog *dialog, MwFormat format)
{
    const MwFormatInfo *info = mw_format_info(format);
    g_autofree char *title = g_strdup_printf("%s (.%s)", info->label, info->extensions[0]);

    return mw_test_find(dialog, ADW_TYPE_ACTION_ROW, title);
}

static void test_a_copy_says_what_it_drops(Fixture *fixture, gconstpointer data)
{
    g_autofree char *path = mw_test_scratch_path("copy.fjs");
    const MwShop *shop = open_example(fixture, "bakery");

    activate(fixture, "win.save-copy");
    MwFormatDialog *dialog = wait_for_window(MW_TYPE_FORMAT_DIALOG);
    GtkWidget *flexible = format_row(dialog, MW_FORMAT_FLEXIBLE);
    MW_WAIT_UNTIL(gtk_widget_is_sensitive(flexible));
    g_assert_true(mw_test_shows_text(flexible, "due dates"));
    g_assert_false(gtk_widget_is_sensitive(format_row(dialog, MW_FORMAT_FLOW_SHOP)));

    adw_action_row_activate(ADW_ACTION_ROW(flexible));
    mw_test_choose_file(path);
    g_autoptr(MwShop) copy = read_when_written(path);
    g_assert_cmpint(mw_shop_count_operations(copy), ==, mw_shop_count_operations(shop));
    g_assert_null(mw_project_get_file(mw_window_get_project(fixture->window)));
}

static void add(const char *name, void (*test)(Fixture *fixture, gconstpointer data))
{
    g_test_add(name, Fixture, NULL, set_up, test, tear_down);
}

int main(int argc, char **argv)
{
    mw_test_init_gui(&argc, &argv);
    add("/import/nothing-changes-before-import", test_nothing_changes_before_import);
    add("/import/columns-are-assigned-and-remembered", test_columns_are_assigned_and_remembered);
    add("/import/a-mended-file-is-read-again", test_a_mended_file_is_read_again);
    add("/import/stale-remembered-columns-are-ignored", test_stale_remembered_columns_are_ignored);
    add("/import/ambiguous-dates-are-asked-about", test_ambiguous_dates_are_asked_about);
    add("/import/every-error-is-listed", test_every_error_is_listed);
    add("/import/a-file-beyond-help-gets-a-message", test_a_file_beyond_help_gets_a_message);
    add("/import/a-benchmark-needs-no-preview", test_a_benchmark_needs_no_preview);
    add("/import/one-of-several-instances-is-picked", test_one_of_several_instances_is_picked);
    add("/import/pasted-orders-merge-as-one-edit", test_pasted_orders_merge_as_one_edit);
    add("/import/a-long-import-can-be-cancelled", test_a_long_import_can_be_cancelled);
    add("/import/the-template-imports-as-it-is", test_the_template_imports_as_it_is);
    add("/copy/says-what-it-drops", test_a_copy_says_what_it_drops);
    return g_test_run();
}
