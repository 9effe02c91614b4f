/* What any desktop app does: preferences, a remembered size, shortcuts and About. */
#include "tests/window/fixture.h"

#include "ui/state/preferences.h"
#include "ui/window/pages.h"
#include "ui/window/preferences-window.h"
#include "ui/window/random-shop-dialog.h"

static GtkWindow *open_dialog(MwWindow *window, const char *action, GType type)
{
    GtkWindow *dialog;

    activate(window, action);
    MW_WAIT_UNTIL((dialog = mw_test_find_window(type)));
    return dialog;
}

static void test_preferences_apply_to_the_next_shop(MwWindow *window)
{
    g_autoptr(GFile) file = copy_two_jobs();
    GtkWindow *dialog = open_dialog(window, "win.preferences", MW_TYPE_PREFERENCES_WINDOW);

    mw_recent_files_add(file);
    gtk_spin_button_set_value(mw_test_find(dialog, GTK_TYPE_SPIN_BUTTON, "Time limit in seconds"),
                              45);
    gtk_switch_set_active(mw_test_find(dialog, GTK_TYPE_SWITCH, "List recent files"), FALSE);
    mw_test_destroy_window(dialog);
    open_file(window, file);

    g_auto(GStrv) recent = mw_recent_files();
    g_assert_null(recent[0]);
    g_assert_cmpfloat(mw_planner_get_request(planner_of(window))->seconds, ==, 45);
}

static void assert_new_window_has_size(int expected_width, int expected_height)
{
    GtkWindow *window = GTK_WINDOW(mw_window_new(NULL));
    int width;
    int height;

    gtk_window_get_default_size(window, &width, &height);
    g_assert_cmpint(width, ==, expected_width);
    g_assert_cmpint(height, ==, expected_height);
    mw_test_destroy_window(window);
}

static void test_the_size_is_remembered_unless_it_is_nonsense(MwWindow *window)
{
    g_object_add_weak_pointer(G_OBJECT(window), (gpointer *)&window);
    gtk_window_set_default_size(GTK_WINDOW(window), 900, 700);
    gtk_window_close(GTK_WINDOW(window));
    MW_WAIT_UNTIL(window == NULL);
    assert_new_window_has_size(900, 700);
    g_settings_set(mw_preferences(), "window-size", "(ii)", -5, G_MAXINT);
    assert_new_window_has_size(1280, 800);
    g_settings_set(mw_preferences(), "window-size", "(ii)", 1, 1);
    assert_new_window_has_size(1280, 800);
}

static int least_size(MwWindow *window, GtkOrientation orientation, int for_size)
{
    int minimum;

    gtk_widget_measure(GTK_WIDGET(window), orientation, for_size, &minimum, NULL, NULL, NULL);
    return minimum;
}

static void test_every_page_fits_800_by_600(MwWindow *window)
{
    int count;
    const MwPage *pages = mw_pages(&count);

    open_source(window, (MwSource){.example = "machine-shop"});
    mw_test_type(window, "Time limit in seconds", "0.01");
    solve(window);
    for (int i = 0; i < count; i++) {
        gtk_widget_activate_action(GTK_WIDGET(window), "win.show-page", "s", pages[i].name);
        mw_test_wait_for_frame(GTK_WIDGET(window));
        g_assert_nonnull(mw_test_find(window, pages[i].get_type(), NULL));
        g_assert_cmpint(least_size(window, GTK_ORIENTATION_HORIZONTAL, -1), <=, 800);
        g_assert_cmpint(least_size(window, GTK_ORIENTATION_VERTICAL, 800), <=, 600);
    }
}

static void test_shortcuts_help_and_about_open(MwWindow *window)
{
    GtkWindow *shortcuts = open_dialog(window, "win.shortcuts", GTK_TYPE_SHORTCUTS_WINDOW);

    g_assert_true(mw_test_shows_text(shortcuts, "New random shop"));
    gtk_window_destroy(shortcuts);

    GtkWindow *help = open_dialog(window, "win.help", ADW_TYPE_PREFERENCES_WINDOW);
    g_assert_true(mw_test_shows_text(help, "Choose a goal"));
    gtk_window_destroy(help);

    GtkWindow *about = open_dialog(window, "win.about", ADW_TYPE_ABOUT_WINDOW);
    g_assert_true(mw_test_shows_text(about, "Millwright"));
    gtk_window_destroy(about);
}

static void test_a_random_shop_has_the_size_asked_for(MwWindow *window)
{
    GtkWindow *dialog = open_dialog(window, "win.new-random", MW_TYPE_RANDOM_SHOP_DIALOG);

    mw_test_type(dialog, "Jobs", "7");
    mw_test_type(dialog, "Machines", "4");
    mw_test_click(dialog, "Create");
    MW_WAIT_UNTIL(mw_window_get_project(window));
    g_assert_cmpint(mw_shop_n_jobs(shop_of(window)), ==, 7);
    g_assert_cmpint(mw_shop_n_machines(shop_of(window)), ==, 4);
}

void add_habit_tests(void)
{
    add_window_test("/habits/preferences-apply-to-the-next-shop",
                    test_preferences_apply_to_the_next_shop);
    add_window_test("/habits/the-size-is-remembered-unless-it-is-nonsense",
                    test_the_size_is_remembered_unless_it_is_nonsense);
    add_window_test("/habits/every-page-fits-800-by-600", test_every_page_fits_800_by_600);
    add_window_test("/habits/shortcuts-help-and-about-open", test_shortcuts_help_and_about_open);
    add_window_test("/habits/a-random-shop-has-the-size-asked-for",
                    test_a_random_shop_has_the_size_asked_for);
}
