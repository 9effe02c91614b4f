/* How quickly the Shop page opens a shop, shows an edit and scrolls, in a window of 1440 x 900 that
 * is painted without a graphics card. Frames count the main thread's processor time, which leaves
 * out the wait for the display's next refresh. */
#include "solver/formats/formats.h"
#include "tests/bench/bench.h"
#include "tests/support/gui.h"
#include "ui/shop/edits/floor-edits.h"
#include "ui/shop/shop-page.h"

#include <time.h>

#define REPEATS 41
#define FRAME_MS 16
#define STALL_MS 50
#define WHEEL_PIXELS 90

typedef struct {
    MwDocument *document;
    GtkWidget *page;
    GtkWindow *window;
} Desk;

typedef struct {
    double median;
    double slowest;
} Timing;

static double thread_ms(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

/* Unlike mw_test_wait_for_frame(), it paints only what has changed. */
static void await_frame(const Desk *desk)
{
    GdkFrameClock *clock = gtk_widget_get_frame_clock(desk->page);
    gint64 frame = gdk_frame_clock_get_frame_counter(clock);
    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
    MW_WAIT_UNTIL(gdk_frame_clock_get_frame_counter(clock) > frame);
}

static int compare_times(gconstpointer a, gconstpointer b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static Timing time_frames(const Desk *desk, void (*act)(const Desk *desk, int turn))
{
    double times[REPEATS];
    for (int turn = 0; turn < REPEATS; turn++) {
        for (int i = 0; i < 4; i++)
            await_frame(desk);
        double began = thread_ms();
        act(desk, turn);
        await_frame(desk);
        times[turn] = thread_ms() - began;
    }
    qsort(times, REPEATS, sizeof *times, compare_times);
    return (Timing){times[REPEATS / 2], times[REPEATS - 1]};
}

static void change_time(const Desk *desk, int turn)
{
    g_autoptr(MwShop) shop = mw_shop_copy(mw_document_get_shop(desk->document));
    mw_operation_option(mw_job_step(mw_shop_edit_job(shop, 0), 0), 0)->time = (turn + 1) * MW_ONE;
    mw_document_commit(desk->document, shop, "Change time");
}

static void move_machine(const Desk *desk, int turn)
{
    g_autoptr(MwShop) shop = mw_shop_copy(mw_document_get_shop(desk->document));
    g_autoptr(GArray) items = g_array_new(FALSE, FALSE, sizeof(MwItem));
    g_array_append_vals(items, &(MwItem){MW_PART_MACHINE, 0}, 1);
    mw_floor_move(shop, items, turn % 2 == 0 ? MW_FLOOR_GRID : -MW_FLOOR_GRID, 0);
    mw_document_commit(desk->document, shop, "Move");
}

/* Turns of the wheel, with a jump of the scroll bar now and then. */
static void scroll(const Desk *desk, int turn)
{
    GtkScrolledWindow *window = mw_test_find(desk->page, GTK_TYPE_SCROLLED_WINDOW, NULL);
    GtkAdjustment *position = gtk_scrolled_window_get_vadjustment(window);
    double step = turn % 8 == 7 ? gtk_adjustment_get_upper(position) / 7 : WHEEL_PIXELS;
    gtk_adjustment_set_value(position, gtk_adjustment_get_value(position) + step);
}

static void show(Desk *desk, const MwShop *shop)
{
    g_clear_object(&desk->document);
    desk->document = mw_document_new(shop);
    mw_shop_page_set_document(MW_SHOP_PAGE(desk->page), desk->document);
    await_frame(desk);
}

static void time_edits(Desk *desk)
{
    g_autofree char *path =
        g_test_build_filename(G_TEST_DIST, "data", "plant-300.millwright", NULL);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GError) error = NULL;
    g_autoptr(MwShop) shop = mw_shop_read_file(file, NULL, &error);
    g_assert_no_error(error);
    show(desk, shop);
    mw_bench_at_most("plant-300: a moved machine shows", time_frames(desk, move_machine).median,
                     FRAME_MS, "ms");
    mw_test_type(desk->page, "Search jobs", "");
    mw_bench_at_most("plant-300: a new time shows in the job’s form",
                     time_frames(desk, change_time).median, FRAME_MS, "ms");
    gtk_widget_activate_action(desk->page, "shop.show-table", NULL);
    mw_bench_at_most("plant-300: a new time shows in the table",
                     time_frames(desk, change_time).median, FRAME_MS, "ms");
}

static void time_scrolling(const Desk *desk, const char *what)
{
    Timing timing = time_frames(desk, scroll);
    g_autofree char *usual = g_strdup_printf("100,000 operations: %s scrolls, median frame", what);
    g_autofree char *worst = g_strdup_printf("100,000 operations: %s scrolls, slowest frame", what);
    mw_bench_at_most(usual, timing.median, FRAME_MS, "ms");
    mw_bench_at_most(worst, timing.slowest, STALL_MS, "ms");
}

static void time_large_shop(Desk *desk)
{
    MwShopRecipe recipe = {MW_SHOP_KIND_JOB, .jobs = 5000, .machines = 20, .seed = 1};
    g_autoptr(MwShop) made = mw_random_shop(&recipe, NULL);
    g_autoptr(GBytes) file = mw_shop_to_bytes(made);

    double began = mw_bench_seconds();
    double began_ms = thread_ms();
    g_autoptr(MwShop) shop = mw_shop_read_bytes(file, "large.millwright", NULL, NULL);
    show(desk, shop);
    gtk_widget_activate_action(desk->page, "shop.show-table", NULL);
    await_frame(desk);
    mw_bench_at_most("100,000 operations: read, and floor plan and table shown",
                     mw_bench_seconds() - began, 2, "s");
    mw_bench_note("100,000 operations: the main thread’s processor time for that",
                  (thread_ms() - began_ms) / 1e3, "s");

    time_scrolling(desk, "the table");
    mw_bench_note("100,000 operations: a new time shows in the table",
                  time_frames(desk, change_time).median, "ms");
    gtk_widget_activate_action(desk->page, "shop.show-floor", NULL);
    time_scrolling(desk, "the list of jobs");
}

int main(int argc, char **argv)
{
    mw_test_init_gui(&argc, &argv);
    Desk desk = {.page = mw_shop_page_new()};
    desk.window = mw_test_show(desk.page, 1440, 900);
    time_edits(&desk);
    time_large_shop(&desk);
    mw_test_destroy_window(desk.window);
    g_object_unref(desk.document);
    return mw_bench_exit_status();
}
