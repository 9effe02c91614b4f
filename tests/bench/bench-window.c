/* The real window: how soon it is up, what it costs when idle, and what it takes from a search. */
#include "app/application.h"
#include "solver/algorithms/algorithms.h"
#include "solver/formats/formats.h"
#include "solver/search/solver.h"
#include "tests/bench/bench.h"
#include "tests/support/gui.h"
#include "ui/window/window.h"

#include <stdio.h>
#include <time.h>

/* With this argument the benchmark is the app itself, and prints a line once it has painted. */
#define AS_APP "--as-app"

#define N_STARTS 5
#define N_SEARCHES 3
#define SEARCH_SECONDS 3
#define SETTLE_SECONDS 3
#define IDLE_SECONDS 3

static void on_first_paint(GdkFrameClock *clock)
{
    g_signal_handlers_disconnect_by_func(clock, on_first_paint, NULL);
    g_print("painted\n");
}

static void on_realized(GtkWidget *window)
{
    g_signal_connect(gtk_widget_get_frame_clock(window), "after-paint", G_CALLBACK(on_first_paint),
                     NULL);
}

static void on_window_added(GtkApplication *application, GtkWindow *window)
{
    g_signal_connect(window, "realize", G_CALLBACK(on_realized), NULL);
}

static int run_as_app(int argc, char **argv)
{
    g_autoptr(GApplication) application = mw_application_new();

    g_signal_connect(application, "window-added", G_CALLBACK(on_window_added), NULL);
    return g_application_run(application, argc, argv);
}

/* Returns once the app has painted. `shop` may be NULL. */
static GSubprocess *start_app(const char *shop)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    GSubprocess *app = g_subprocess_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE, NULL, program, AS_APP,
                                        shop ? "--solve" : NULL, shop, NULL);
    char first;

    if (!app || g_input_stream_read(g_subprocess_get_stdout_pipe(app), &first, 1, NULL, NULL) != 1)
        g_error("The app did not start");
    return app;
}

static void end_app(GSubprocess *app)
{
    g_subprocess_force_exit(app);
    g_subprocess_wait(app, NULL, NULL);
    g_object_unref(app);
}

static void start_and_end_app(gpointer unused)
{
    end_app(start_app(NULL));
}

static double clock_seconds(clockid_t clock)
{
    struct timespec now;

    clock_gettime(clock, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static double resident_megabytes(const char *pid)
{
    g_autofree char *path = g_build_filename("/proc", pid, "status", NULL);
    g_autofree char *status = NULL;

    if (!g_file_get_contents(path, &status, NULL, NULL))
        g_error("The app has ended");
    return g_ascii_strtod(strstr(status, "VmRSS:") + strlen("VmRSS:"), NULL) / 1024;
}

static void measure_idling(const char *when, const char *shop)
{
    GSubprocess *app = start_app(shop);
    const char *pid = g_subprocess_get_identifier(app);
    g_autofree char *processor = g_strconcat("Processor use ", when, NULL);
    g_autofree char *memory = g_strconcat("Memory ", when, NULL);
    clockid_t clock;

    clock_getcpuclockid((pid_t)g_ascii_strtoll(pid, NULL, 10), &clock);
    g_usleep((gulong)SETTLE_SECONDS * G_USEC_PER_SEC);

    double before = clock_seconds(clock);
    g_usleep((gulong)IDLE_SECONDS * G_USEC_PER_SEC);
    mw_bench_at_most(processor, 100 * (clock_seconds(clock) - before) / IDLE_SECONDS, 0.1, "%");
    mw_bench_at_most(memory, resident_megabytes(pid), 150, "MB");
    end_app(app);
}

/* Unlike MW_WAIT_UNTIL, this sleeps as the app does. */
static void wait_for_end(MwPlanner *planner)
{
    while (mw_planner_is_running(planner))
        g_main_context_iteration(NULL, TRUE);
}

static double speed_of(const MwResult *result)
{
    return (double)result->iterations / result->seconds;
}

/* Watched and unwatched runs take turns, on every core, so that painting has none to itself. */
static void measure_watching(MwPlanner *planner, const MwShop *shop)
{
    MwRequest request = mw_request_default(&mw_algorithm_tssa);
    double unwatched = 0;
    double watched = 0;
    double painting = 0;

    request.seconds = SEARCH_SECONDS;
    mw_planner_set_request(planner, &request);
    for (int i = 0; i < N_SEARCHES; i++) {
        g_autoptr(MwResult) result = mw_solve(shop, &request, NULL);
        double before = clock_seconds(CLOCK_THREAD_CPUTIME_ID);

        mw_planner_solve(planner);
        wait_for_end(planner);
        painting += clock_seconds(CLOCK_THREAD_CPUTIME_ID) - before;
        unwatched += speed_of(result);
        watched += speed_of(mw_search_get_result(mw_planner_get_shown(planner)));
    }
    mw_bench_at_least("Search speed kept while watched", 100 * watched / unwatched, 90, "%");
    mw_bench_note("Share of all cores that the main thread takes",
                  100 * painting / (N_SEARCHES * SEARCH_SECONDS * g_get_num_processors()), "%");
}

static void measure_stopping(MwPlanner *planner)
{
    double longest = 0;

    for (int i = 0; i < N_SEARCHES; i++) {
        double began = mw_bench_seconds();

        mw_planner_solve(planner);
        MW_WAIT_UNTIL(mw_bench_seconds() > began + 0.5);
        began = mw_bench_seconds();
        mw_planner_stop(planner);
        wait_for_end(planner);
        longest = MAX(longest, mw_bench_seconds() - began);
    }
    mw_bench_at_most("Stop answered in the window", 1000 * longest, 50, "ms");
}

static void measure_searching(void)
{
    g_autoptr(MwShop) shop = mw_bench_shop("ta21", NULL);
    MwWindow *window = mw_window_new(NULL);

    gtk_window_set_default_size(GTK_WINDOW(window), 1440, 900);
    gtk_window_present(GTK_WINDOW(window));
    mw_window_open(window, &(MwSource){.shop = shop}, MW_OPEN_TO_VIEW);
    MW_WAIT_UNTIL(mw_window_get_project(window));
    mw_test_wait_for_frame(GTK_WIDGET(window));

    MwPlanner *planner = mw_project_get_planner(mw_window_get_project(window));
    measure_watching(planner, shop);
    measure_stopping(planner);
    mw_test_destroy_window(GTK_WINDOW(window));
}

/* A file whose search is over before the app has settled. */
static char *write_brief_shop(void)
{
    char *path = mw_test_scratch_path("brief.millwright");
    g_autoptr(MwShop) shop = mw_bench_shop("ta21", NULL);

    shop->settings.seconds = MW_ONE / 2;

    g_autoptr(GBytes) bytes = mw_shop_to_bytes(shop);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    if (!mw_write_file(file, bytes, NULL, NULL))
        g_error("Could not write %s", path);
    return path;
}

int main(int argc, char **argv)
{
    if (argc > 1 && g_str_equal(argv[1], AS_APP))
        return run_as_app(argc - 1, argv + 1);

    mw_test_init_display();
    mw_bench_at_most("Window up and painted",
                     mw_bench_median_seconds(start_and_end_app, NULL, N_STARTS), 0.5, "s");
    measure_idling("idle on the welcome page", NULL);
    measure_searching();

    g_autofree char *path = write_brief_shop();
    measure_idling("idle with a plan", path);
    return mw_bench_exit_status();
}
