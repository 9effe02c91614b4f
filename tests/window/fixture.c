#include "tests/window/fixture.h"

#include "tests/replan/morning.h"
#include "ui/state/preferences.h"

MwWindow *show_new_window(void)
{
    MwWindow *window = mw_window_new(NULL);

    gtk_window_present(GTK_WINDOW(window));
    mw_test_wait_for_frame(GTK_WIDGET(window));
    return window;
}

static void reset_preferences(void)
{
    g_autoptr(GSettingsSchema) schema = NULL;

    g_object_get(mw_preferences(), "settings-schema", &schema, NULL);
    g_auto(GStrv) keys = g_settings_schema_list_keys(schema);
    for (int i = 0; keys[i]; i++)
        g_settings_reset(mw_preferences(), keys[i]);

    /* The smallest that is promised to work, and the quickest to paint. */
    g_settings_set(mw_preferences(), "window-size", "(ii)", 800, 600);
}

static void run_case(gconstpointer data)
{
    reset_preferences();

    MwWindow *window = show_new_window();
    g_object_add_weak_pointer(G_OBJECT(window), (gpointer *)&window);
    ((void (*)(MwWindow *))data)(window);

    /* Unless the test has closed it. */
    if (!window)
        return;

    MwProject *project = mw_window_get_project(window);
    if (project) {
        g_object_add_weak_pointer(G_OBJECT(project), (gpointer *)&project);
        mw_project_close(project);
    }
    mw_test_destroy_window(GTK_WINDOW(window));
    MW_WAIT_UNTIL(project == NULL);
}

void add_window_test(const char *path, void (*test)(MwWindow *window))
{
    g_test_add_data_func(path, test, run_case);
}

GFile *write_scratch_file(const char *name, const char *text)
{
    g_autofree char *path = mw_test_scratch_path(name);

    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    return g_file_new_for_path(path);
}

char *read_text(GFile *file)
{
    char *text = NULL;

    g_assert_true(g_file_load_contents(file, NULL, &text, NULL, NULL, NULL));
    return text;
}

GFile *copy_two_jobs(void)
{
    g_autoptr(GFile) sample = g_file_new_for_path(
        g_test_get_filename(G_TEST_DIST, "data", "window", "two-jobs.millwright", NULL));
    g_autofree char *text = read_text(sample);

    return write_scratch_file("two jobs 车间.millwright", text);
}

void open_source(MwWindow *window, MwSource source)
{
    g_autoptr(MwProject) previous = NULL;

    g_set_object(&previous, mw_window_get_project(window));
    mw_window_open(window, &source, MW_OPEN_TO_VIEW);
    MW_WAIT_UNTIL(mw_window_get_project(window) != previous);
}

void open_file(MwWindow *window, GFile *file)
{
    open_source(window, (MwSource){.file = file});
}

MwPlanner *planner_of(MwWindow *window)
{
    return mw_project_get_planner(mw_window_get_project(window));
}

const MwShop *shop_of(MwWindow *window)
{
    return mw_document_get_shop(mw_planner_get_document(planner_of(window)));
}

void activate(MwWindow *window, const char *action)
{
    g_assert_true(gtk_widget_activate_action(GTK_WIDGET(window), action, NULL));
}

void solve(MwWindow *window)
{
    activate(window, "win.solve");
    g_assert_true(mw_planner_is_running(planner_of(window)));
    MW_WAIT_UNTIL(!mw_planner_is_running(planner_of(window)));
}

void save(MwWindow *window)
{
    activate(window, "win.save");
    g_assert_true(mw_project_is_saving(mw_window_get_project(window)));
    MW_WAIT_UNTIL(!mw_project_is_saving(mw_window_get_project(window)));
}

MwSearch *start_long_search(MwWindow *window)
{
    open_source(window, (MwSource){.example = HARD_EXAMPLE});
    mw_test_type(window, "Time limit in seconds", "3600");
    mw_test_type(window, "Threads", "1");
    activate(window, "win.solve");
    MW_WAIT_UNTIL(mw_planner_get_shown(planner_of(window)));
    return mw_planner_get_shown(planner_of(window));
}

void set_first_due_date(MwWindow *window, MwTime due)
{
    g_autoptr(MwShop) shop = mw_shop_copy(shop_of(window));

    mw_shop_edit_job(shop, 0)->due = due;
    mw_document_commit(mw_planner_get_document(planner_of(window)), shop, "Change due date");
}

int main(int argc, char **argv)
{
    mw_test_init_gui(&argc, &argv);
    add_solving_tests();
    add_request_tests();
    add_file_tests();
    add_habit_tests();
    add_morning_tests();
    add_direction_tests();
    add_compare_tests();
    add_learn_tests();
    add_accessibility_tests();

    int status = g_test_run();
    mw_drafts_flush();
    return status;
}
