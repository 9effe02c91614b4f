/* Opening and saving: whatever goes wrong, neither the open shop nor a file is lost. */
#include "tests/window/fixture.h"

#include "solver/algorithms/algorithms.h"
#include "solver/formats/formats.h"
#include "ui/state/preferences.h"

#include <signal.h>
#include <sys/resource.h>

#define DUE (5 * MW_ONE)

static MwTime first_due_date_in(GFile *file)
{
    g_autoptr(MwShop) shop = mw_shop_read_file(file, NULL, NULL);

    g_assert_nonnull(shop);
    return mw_shop_job(shop, 0)->due;
}

static GFile *open_and_edit(MwWindow *window)
{
    GFile *file = copy_two_jobs();

    open_file(window, file);
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, TWO_JOBS_NAME);
    set_first_due_date(window, DUE);
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, "• " TWO_JOBS_NAME);
    return file;
}

static void test_a_bad_file_leaves_the_open_shop(MwWindow *window)
{
    static const char *const cases[][2] = {
        {"", "empty"},
        {"{\"format\": \"millwright-shop\",\n\"version\": 1,\n\"machines\": [", "Line 3"},
        {"{\"format\": \"millwright-shop\", \"version\": 1, \"machines\": [], \"jobs\": [{\"name\":"
         " \"J\", \"operations\": [{\"options\": [{\"machine\": \"<Lathe>\"}]}]}]}",
         "<Lathe>"},
    };
    g_autoptr(GFile) good = open_and_edit(window);
    const MwShop *shop = shop_of(window);

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GFile) file = write_scratch_file("bad.millwright", cases[i][0]);

        mw_window_open(window, &(MwSource){.file = file}, MW_OPEN_TO_SOLVE);
        mw_test_answer(cases[i][1], "Close");
        g_assert_true(shop_of(window) == shop);
    }
}

static void test_a_recent_file_that_is_gone_leaves_the_list(MwWindow *window)
{
    g_autoptr(GFile) file = write_scratch_file("gone.millwright", "");

    mw_recent_files_add(file);
    g_assert_true(g_file_delete(file, NULL, NULL));
    mw_test_click(window, "gone.millwright");
    mw_test_answer("gone.millwright", "Close");
    MW_WAIT_UNTIL(!mw_test_shows_text(window, "gone.millwright"));
}

static void test_nonsense_among_the_recent_files_is_left_out(MwWindow *window)
{
    const char *const stored[] = {"", "%zz", "file:///plans/a%FF.millwright", "<b>&", NULL};

    g_settings_set_strv(mw_preferences(), "recent-files", stored);
    g_auto(GStrv) listed = mw_recent_files();
    g_assert_cmpstrv(listed, ((const char *[]){stored[2], NULL}));
    MW_WAIT_UNTIL(mw_test_shows_text(window, "/plans"));
    g_settings_reset(mw_preferences(), "recent-files");
}

static void test_the_file_keeps_goal_settings_and_plan(MwWindow *window)
{
    g_autoptr(GFile) file = open_and_edit(window);

    mw_test_pick(window, "Goal", "Meet the due dates");
    mw_test_pick(window, "Algorithm", mw_algorithm_dispatch.label);
    gtk_expander_set_expanded(mw_test_find(window, GTK_TYPE_EXPANDER, "Tuning"), TRUE);
    mw_test_pick(window, "Rule", "Earliest due date");
    mw_test_type(window, "Time limit in seconds", "1.5");
    mw_test_type(window, "Seed", "42");
    solve(window);
    save(window);
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, TWO_JOBS_NAME);

    g_autofree char *first = read_text(file);
    open_file(window, file);

    const MwRequest *request = mw_planner_get_request(planner_of(window));
    g_assert_cmpint(mw_goal_sole_objective(&request->goal), ==, MW_TARDINESS);
    g_assert_true(request->algorithm == &mw_algorithm_dispatch);
    g_assert_cmpfloat(request->seconds, ==, 1.5);
    g_assert_cmpuint(request->seed, ==, 42);
    g_assert_true(mw_test_shows_text(window, "Earliest due date"));

    /* The chair is due, so it goes first and ends at 5; the table's drilling follows. */
    g_assert_cmpint(mw_planner_get_plan(planner_of(window))->makespan, ==, 9 * MW_ONE);
    g_assert_true(mw_test_shows_text(window, "A plan that was saved"));

    save(window);
    g_autofree char *second = read_text(file);
    g_assert_cmpstr(first, ==, second);
}

static int count_files_beside(GFile *file)
{
    g_autofree char *path = g_path_get_dirname(g_file_peek_path(file));
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    int count = 0;

    while (g_dir_read_name(folder))
        count++;
    return count - 1;
}

/* A limit on the size of files fails a write halfway, as a full disk does, and binds root too. */
static void test_a_failed_save_leaves_the_old_file_whole(MwWindow *window)
{
    g_autoptr(GFile) file = open_and_edit(window);
    g_autofree char *before = read_text(file);
    struct rlimit usual;

    signal(SIGXFSZ, SIG_IGN);
    g_assert_no_errno(getrlimit(RLIMIT_FSIZE, &usual));
    g_assert_no_errno(setrlimit(RLIMIT_FSIZE, &(struct rlimit){100, usual.rlim_max}));
    save(window);
    g_assert_no_errno(setrlimit(RLIMIT_FSIZE, &usual));
    mw_test_answer("Your changes are still in this window", "Close");

    g_autofree char *after = read_text(file);
    g_assert_cmpstr(after, ==, before);
    g_assert_cmpint(count_files_beside(file), ==, 0);
    g_assert_true(mw_project_is_modified(mw_window_get_project(window)));
    save(window);
    g_assert_cmpint(first_due_date_in(file), ==, DUE);
}

static void test_closing_asks_about_unsaved_changes(MwWindow *window)
{
    g_autoptr(GFile) file = open_and_edit(window);

    gtk_window_close(GTK_WINDOW(window));
    mw_test_answer(TWO_JOBS_NAME, "Cancel");
    g_assert_true(gtk_widget_get_mapped(GTK_WIDGET(window)));
    g_assert_cmpint(first_due_date_in(file), ==, MW_NO_TIME);

    g_object_add_weak_pointer(G_OBJECT(window), (gpointer *)&window);
    gtk_window_close(GTK_WINDOW(window));
    mw_test_answer(TWO_JOBS_NAME, "Save");
    MW_WAIT_UNTIL(window == NULL);
    g_assert_cmpint(first_due_date_in(file), ==, DUE);
}

static void test_a_new_shop_asks_about_unsaved_changes(MwWindow *window)
{
    g_autoptr(GFile) file = open_and_edit(window);

    activate(window, "win.new");
    mw_test_answer(TWO_JOBS_NAME, "Discard");
    g_assert_cmpint(mw_shop_n_jobs(shop_of(window)), ==, 0);
    g_assert_cmpint(first_due_date_in(file), ==, MW_NO_TIME);
}

static void test_a_benchmark_is_never_saved_over(MwWindow *window)
{
    const char *text = "2 2\n0 3 1 2\n0 1 1 4\n";
    g_autoptr(GFile) file = write_scratch_file("tiny.jsp", text);
    g_autofree char *path = g_strconcat(g_file_peek_path(file), MW_SHOP_SUFFIX, NULL);
    g_autoptr(GFile) shop_file = g_file_new_for_path(path);

    open_file(window, file);
    set_first_due_date(window, DUE);
    mw_window_save_to(window, file);
    MW_WAIT_UNTIL(!mw_project_is_modified(mw_window_get_project(window)));

    g_autofree char *after = read_text(file);
    g_assert_cmpstr(after, ==, text);
    g_assert_cmpint(first_due_date_in(shop_file), ==, DUE);
}

static void change_elsewhere(GFile *file)
{
    g_autofree char *text = read_text(file);
    g_autoptr(GString) changed = g_string_new(text);

    g_string_replace(changed, TWO_JOBS_NAME, "Theirs", 1);
    g_assert_true(g_file_set_contents(g_file_peek_path(file), changed->str, -1, NULL));
}

static void test_a_change_on_disk_is_noticed_and_reloaded(MwWindow *window)
{
    g_autoptr(GFile) file = copy_two_jobs();

    open_file(window, file);
    change_elsewhere(file);
    mw_test_click(window, "Reload");
    MW_WAIT_UNTIL(g_str_equal(shop_of(window)->name, "Theirs"));
    g_assert_false(mw_test_shows_text(window, "Another program has changed"));

    g_assert_true(g_file_delete(file, NULL, NULL));
    MW_WAIT_UNTIL(mw_test_shows_text(window, "has been moved or deleted"));
    g_assert_true(mw_project_is_modified(mw_window_get_project(window)));
}

static void test_saving_over_a_change_on_disk_asks_first(MwWindow *window)
{
    g_autoptr(GFile) file = open_and_edit(window);

    change_elsewhere(file);
    save(window);
    g_assert_cmpint(first_due_date_in(file), ==, MW_NO_TIME);
    mw_test_answer("Its changes would be lost", "Replace");
    MW_WAIT_UNTIL(!mw_project_is_modified(mw_window_get_project(window)));
    g_assert_cmpint(first_due_date_in(file), ==, DUE);
}

static void test_a_draft_comes_back_and_saves_to_its_file(MwWindow *first)
{
    g_autoptr(GFile) file = open_and_edit(first);

    mw_test_destroy_window(GTK_WINDOW(first));

    MwWindow *second = show_new_window();
    mw_test_click(second, "Restore");
    MW_WAIT_UNTIL(mw_window_get_project(second));
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(second)), ==, "• " TWO_JOBS_NAME);
    save(second);
    g_assert_cmpint(first_due_date_in(file), ==, DUE);
    mw_test_destroy_window(GTK_WINDOW(second));

    mw_drafts_flush();
    g_autofree char *path = g_build_filename(g_get_user_state_dir(), "millwright", "drafts", NULL);
    g_autoptr(GDir) drafts = g_dir_open(path, 0, NULL);
    g_assert_null(g_dir_read_name(drafts));
}

/* A copy in the place where the document portal shows a file that was chosen alone. */
static GFile *grant_alone(GFile *file)
{
    g_autofree char *name = g_file_get_basename(file);
    g_autofree char *text = read_text(file);
    g_autofree char *folder = g_build_filename(g_get_user_runtime_dir(), "doc", "1a2b3c4d", NULL);
    g_autofree char *path = g_build_filename(folder, name, NULL);

    g_mkdir_with_parents(folder, 0700);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    return g_file_new_for_path(path);
}

static void choose_folder_of(GFile *file)
{
    g_autoptr(GFile) folder = g_file_get_parent(file);

    mw_test_answer("needs another file", "Choose Folder…");
    mw_test_choose_file(g_file_peek_path(folder));
}

static void test_a_sandbox_asks_for_the_folder_of_a_pair(MwWindow *window)
{
    g_autoptr(GFile) jobs = g_file_new_for_path(
        g_test_get_filename(G_TEST_DIST, "data", "imports", "good", "lekin.job", NULL));
    g_autoptr(GFile) alone = grant_alone(jobs);

    mw_window_open(window, &(MwSource){.file = alone}, MW_OPEN_TO_VIEW);
    choose_folder_of(jobs);
    MW_WAIT_UNTIL(mw_window_get_project(window));
    g_assert_true(g_file_equal(mw_project_get_file(mw_window_get_project(window)), jobs));
}

static void test_a_sandbox_asks_for_the_folder_of_a_lessons_shop(MwWindow *window)
{
    g_autoptr(GFile) shop = copy_two_jobs();
    g_autoptr(GFile) folder = g_file_get_parent(shop);
    g_autoptr(GFile) lesson = g_file_get_child(folder, "my.lesson");
    g_autofree char *name = g_file_get_basename(shop);
    g_autofree char *text =
        g_strdup_printf("<lesson><title>Mine</title><screen shop='%s' algorithm='dispatch'>"
                        "<text>Watch the drill</text><task until='end'>Step</task>"
                        "<question answer='orders'>How many?</question></screen></lesson>",
                        name);

    g_assert_true(g_file_set_contents(g_file_peek_path(lesson), text, -1, NULL));
    g_autoptr(GFile) alone = grant_alone(lesson);
    mw_window_open(window, &(MwSource){.file = alone}, MW_OPEN_TO_VIEW);
    choose_folder_of(lesson);
    MW_WAIT_UNTIL(mw_test_shows_text(window, "Watch the drill"));
}

static void test_a_sandbox_gets_no_file_under_another_name(MwWindow *window)
{
    g_autoptr(GFile) other = write_scratch_file("plan", "");
    g_autoptr(GFile) alone = grant_alone(other);
    g_autoptr(GFile) file = open_and_edit(window);

    g_assert_true(g_file_delete(alone, NULL, NULL));
    activate(window, "win.save-as");
    mw_test_choose_file(g_file_peek_path(alone));
    mw_test_answer("Choose a name that ends", "Close");
    save(window);
    g_assert_cmpint(first_due_date_in(file), ==, DUE);
}

static void test_a_damaged_draft_can_be_discarded(MwWindow *first)
{
    g_autofree char *folder = g_build_filename(g_get_user_state_dir(), "millwright/drafts", NULL);
    g_autofree char *shop = g_build_filename(folder, "torn.millwright", NULL);
    g_autofree char *note = g_build_filename(folder, "torn.note", NULL);

    mw_test_destroy_window(GTK_WINDOW(first));
    mw_drafts_flush();
    g_mkdir_with_parents(folder, 0700);
    g_assert_true(g_file_set_contents(shop, "{\"format\": \"millwright-shop\", \"ve", -1, NULL));
    g_assert_true(g_file_set_contents(note, "[Draft]\ntitle=\xff\nuri=%%:\n\x01", -1, NULL));

    MwWindow *second = show_new_window();
    mw_test_click(second, "Restore");
    mw_test_answer("torn.millwright", "Close");
    mw_test_click(second, "Discard…");
    mw_test_answer("cannot be brought back", "Discard");
    MW_WAIT_UNTIL(!g_file_test(shop, G_FILE_TEST_EXISTS));
    mw_test_destroy_window(GTK_WINDOW(second));
}

void add_file_tests(void)
{
    add_window_test("/files/a-bad-file-leaves-the-open-shop", test_a_bad_file_leaves_the_open_shop);
    add_window_test("/files/a-recent-file-that-is-gone-leaves-the-list",
                    test_a_recent_file_that_is_gone_leaves_the_list);
    add_window_test("/files/nonsense-among-the-recent-files-is-left-out",
                    test_nonsense_among_the_recent_files_is_left_out);
    add_window_test("/files/the-file-keeps-goal-settings-and-plan",
                    test_the_file_keeps_goal_settings_and_plan);
    add_window_test("/files/a-failed-save-leaves-the-old-file-whole",
                    test_a_failed_save_leaves_the_old_file_whole);
    add_window_test("/files/closing-asks-about-unsaved-changes",
                    test_closing_asks_about_unsaved_changes);
    add_window_test("/files/a-new-shop-asks-about-unsaved-changes",
                    test_a_new_shop_asks_about_unsaved_changes);
    add_window_test("/files/a-benchmark-is-never-saved-over", test_a_benchmark_is_never_saved_over);
    add_window_test("/files/a-change-on-disk-is-noticed-and-reloaded",
                    test_a_change_on_disk_is_noticed_and_reloaded);
    add_window_test("/files/saving-over-a-change-on-disk-asks-first",
                    test_saving_over_a_change_on_disk_asks_first);
    add_window_test("/files/a-draft-comes-back-and-saves-to-its-file",
                    test_a_draft_comes_back_and_saves_to_its_file);
    add_window_test("/files/a-damaged-draft-can-be-discarded",
                    test_a_damaged_draft_can_be_discarded);
    add_window_test("/files/a-sandbox-gets-no-file-under-another-name",
                    test_a_sandbox_gets_no_file_under_another_name);
    add_window_test("/files/a-sandbox-asks-for-the-folder-of-a-pair",
                    test_a_sandbox_asks_for_the_folder_of_a_pair);
    add_window_test("/files/a-sandbox-asks-for-the-folder-of-a-lessons-shop",
                    test_a_sandbox_asks_for_the_folder_of_a_lessons_shop);
}
