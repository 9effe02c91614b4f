/* The longest that the table of a very large plan holds up the window. */
#include "tests/bench/bench.h"
#include "tests/charts/plans.h"
#include "tests/support/gui.h"
#include "ui/views/table-view.h"

#include <time.h>

#define N_FRAMES 45

static double thread_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

/* In milliseconds of the main thread's processor time. */
static double longest_frame(GtkWidget *table)
{
    double longest = 0;
    for (int frame = 0; frame < N_FRAMES; frame++) {
        double began = thread_seconds();
        mw_test_wait_for_frame(table);
        longest = MAX(longest, thread_seconds() - began);
    }
    return 1000 * longest;
}

int main(void)
{
    mw_test_init_display();
    g_autoptr(MwAnalysis) plan = mw_test_random_plan(MW_SHOP_KIND_JOB, 1000, 100);
    g_autoptr(MwAnalysis) next = mw_test_delayed_plan(plan, MW_ONE);
    MwTableView *table = g_object_new(MW_TYPE_TABLE_VIEW, NULL);
    mw_table_view_set_table(table, &mw_operations_table);
    GtkWindow *window = mw_test_show(GTK_WIDGET(table), 1140, 520);

    mw_table_view_set_analysis(table, plan);
    mw_bench_at_most("Longest frame as a table of 100,000 operations opens",
                     longest_frame(GTK_WIDGET(table)), 75, "ms");
    mw_table_view_set_analysis(table, next);
    mw_bench_at_most("Longest frame as its plan changes", longest_frame(GTK_WIDGET(table)), 75,
                     "ms");
    mw_test_destroy_window(window);
    return mw_bench_exit_status();
}
