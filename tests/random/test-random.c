/* Seeded random actions on the real application. It passes if nothing crashes, warns or hangs, and
 * all of ours is freed at the end. MW_SEED picks another seed, and -m thorough does 2,000. */
#include "app/application.h"
#include "tests/random/actions.h"
#include "tests/random/outside-world.h"
#include "tests/random/toolkit-warnings.h"
#include "tests/support/gui.h"
#include "tests/support/input.h"
#include "tests/support/widgets.h"
#include "ui/state/preferences.h"
#include "ui/window/window.h"

#include <signal.h>
#include <unistd.h>

#define QUICK_ACTIONS 60
#define THOROUGH_ACTIONS 2000
#define MOST_SECONDS_AN_ACTION 120
#define MOST_SHOP_WINDOWS 2

/* Our objects that have been seen and are not yet finalised. The leak checker misses one that the
 * toolkit still points to. Addresses are negated, or this table would hide the others from it. */
static GHashTable *living;

static gpointer disguise(gpointer object)
{
    return GSIZE_TO_POINTER(~GPOINTER_TO_SIZE(object));
}

static void on_finalised(gpointer data, GObject *object)
{
    g_hash_table_remove(living, disguise(object));
}

static void watch(gpointer object)
{
    if (object && mw_test_is_ours(object) &&
        g_hash_table_insert(living, disguise(object), (gpointer)G_OBJECT_TYPE_NAME(object)))
        g_object_weak_ref(object, on_finalised, NULL);
}

static void watch_window(GtkWindow *window)
{
    g_autoptr(GPtrArray) widgets = mw_test_widgets_in(window);

    for (guint i = 0; i < widgets->len; i++)
        watch(widgets->pdata[i]);
    if (MW_IS_WINDOW(window))
        watch(mw_window_get_project(MW_WINDOW(window)));
}

/* The newest modal window, or else the newest. There is always one, but never a crowd. */
static GtkWindow *choose_window(GApplication *application)
{
    GList *shop_windows = gtk_application_get_windows(GTK_APPLICATION(application));
    if (!shop_windows) {
        g_application_activate(application);
        mw_test_settle();
    } else if (g_list_length(shop_windows) > MOST_SHOP_WINDOWS) {
        gtk_window_destroy(g_list_last(shop_windows)->data);
    }

    g_autoptr(GPtrArray) windows = mw_test_windows();
    for (guint i = windows->len; i-- > 0;) {
        if (gtk_window_get_modal(windows->pdata[i]))
            return windows->pdata[i];
    }
    return windows->pdata[windows->len - 1];
}

static void close_everything(void)
{
    GListModel *windows = gtk_window_get_toplevels();

    while (g_list_model_get_n_items(windows) > 0) {
        g_autoptr(GtkWindow) window =
            g_list_model_get_item(windows, g_list_model_get_n_items(windows) - 1);
        gtk_window_destroy(window);
    }
}

static void name_survivor(gpointer address, gpointer type, gpointer data)
{
    g_test_message("not yet freed: %s", (const char *)type);
}

/* The sanitizer then prints where the main thread was. */
static void on_hang(int number)
{
    abort();
}

static void act(GApplication *application, GRand *random)
{
    if (mw_world_answer(random)) {
        mw_test_settle();
        return;
    }

    mw_world_put_text_on_clipboards();
    mw_test_bring_forward(choose_window(application));

    /* That ran the main loop, so the window may be another by now. */
    GtkWindow *window = choose_window(application);
    watch_window(window);
    mw_act_at_random(window, random);
}

static void test_random_actions(void)
{
    const char *seed = g_getenv("MW_SEED") ? g_getenv("MW_SEED") : "1";
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)g_ascii_strtoull(seed, NULL, 10));
    g_autoptr(GApplication) application = mw_application_new();

    mw_excuse_toolkit_warnings();
    living = g_hash_table_new(NULL, NULL);
    mw_world_begin();
    g_settings_set(mw_preferences(), "window-size", "(ii)", 1000, 660);
    g_settings_set_int(mw_preferences(), "time-limit", 1);
    g_assert_true(g_application_register(application, NULL, NULL));
    mw_window_present_for(GTK_APPLICATION(application), &(MwSource){.example = "machine-shop"},
                          MW_OPEN_TO_SOLVE);
    MW_WAIT_UNTIL(mw_test_shows_text(choose_window(application), "Finishes"));

    signal(SIGALRM, on_hang);
    for (int i = 1; i <= (g_test_thorough() ? THOROUGH_ACTIONS : QUICK_ACTIONS); i++) {
        alarm(MOST_SECONDS_AN_ACTION);
        g_test_message("seed %s, action %d", seed, i);
        act(application, random);
    }
    alarm(0);

    close_everything();
    mw_test_settle();
    g_hash_table_foreach(living, name_survivor, NULL);
    MW_WAIT_UNTIL(g_hash_table_size(living) == 0);
    mw_drafts_flush();
}

static gpointer leak_a_shop(gpointer data)
{
    mw_shop_add_job(mw_shop_new(), "Lost");
    return NULL;
}

/* A thread of its own leaves no stray pointer to it on a stack. */
static void test_a_leak_is_caught(void)
{
#ifndef __SANITIZE_ADDRESS__
    g_test_skip("Only the sanitized build looks for leaks");
    return;
#endif
    if (g_test_subprocess()) {
        g_thread_join(g_thread_new("leak", leak_a_shop, NULL));
        return;
    }
    g_test_trap_subprocess(NULL, 0, G_TEST_SUBPROCESS_DEFAULT);
    g_test_trap_assert_failed();
    g_test_trap_assert_stderr("*LeakSanitizer: detected memory leaks*");
}

int main(int argc, char **argv)
{
    mw_test_init_gui(&argc, &argv);
    g_test_add_func("/random/a-leak-is-caught", test_a_leak_is_caught);
    g_test_add_func("/random/actions", test_random_actions);
    return g_test_run();
}
