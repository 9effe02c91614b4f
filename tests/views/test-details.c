#include "tests/views/harness.h"

#include "ui/views/gantt-area.h"
#include "ui/views/plot-area.h"
#include "ui/views/table-cell.h"

/* Rows are not kept in the order in which they stand, so this goes by their places on screen. */
static gboolean stands_above(GtkWidget *table, const char *upper, const char *lower)
{
    graphene_rect_t first, second;
    return find_text(table, upper) && find_text(table, lower) &&
           gtk_widget_compute_bounds(find_text(table, upper), table, &first) &&
           gtk_widget_compute_bounds(find_text(table, lower), table, &second) &&
           first.origin.y < second.origin.y;
}

static void test_jobs(Fixture *fixture)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    mw_result_view_show(fixture->view, NULL, plan);
    GtkWidget *jobs = show_details(fixture, "jobs");
    MW_WAIT_UNTIL(stands_above(jobs, "<b>Axle & pin", "=1+1"));
    g_assert_true(gtk_widget_has_css_class(find_text(jobs, "17 h"), "error"));

    GtkColumnView *table = find_shown(jobs, GTK_TYPE_COLUMN_VIEW);
    g_autoptr(GtkColumnViewColumn) late_by =
        g_list_model_get_item(gtk_column_view_get_columns(table), 3);
    gtk_column_view_sort_by_column(table, late_by, GTK_SORT_DESCENDING);
    MW_WAIT_UNTIL(stands_above(jobs, "=1+1", "<b>Axle & pin"));

    MwGanttArea *area = find_shown(fixture->view, MW_TYPE_GANTT_AREA);
    gtk_selection_model_select_item(gtk_column_view_get_model(table), 0, TRUE);
    g_assert_cmpint(mw_gantt_area_get_selection(area).job, ==, SUM);
    mw_gantt_area_select_slot(area, AXLE_ON_SAW);
    g_assert_true(gtk_selection_model_is_selected(gtk_column_view_get_model(table), 1));
}

static void test_load(Fixture *fixture)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    mw_result_view_show(fixture->view, NULL, plan);
    GtkWidget *load = show_details(fixture, "load");
    MW_WAIT_UNTIL(find_text(load, "Saw (bottleneck)") && find_text(load, "84 %"));
    g_assert_nonnull(find_text(load, "Setup"));

    g_autoptr(MwAnalysis) plain = mw_test_random_plan(MW_SHOP_KIND_JOB, 3, 2);
    mw_result_view_show(fixture->view, NULL, plain);
    MW_WAIT_UNTIL(find_shown(load, MW_TYPE_TABLE_CELL));
    g_assert_null(find_text(load, "Saw (bottleneck)"));
    g_assert_null(find_text(load, "Setup"));
}

static const MwSchedule *shown_schedule(Fixture *fixture)
{
    return mw_result_view_get_analysis(fixture->view)->schedule;
}

static void count(int *counter)
{
    (*counter)++;
}

static void test_trade_offs(Fixture *fixture)
{
    g_autoptr(MwAnalysis) plan = mw_test_random_plan(MW_SHOP_KIND_JOB, 4, 3);
    g_autoptr(MwResult) front = mw_test_front(plan, 3);
    g_autoptr(MwAnalysis) first = mw_analysis_new(mw_result_schedule(front, 0));
    int n_chosen = 0;
    g_signal_connect_swapped(fixture->view, "schedule-chosen", G_CALLBACK(count), &n_chosen);
    g_assert_null(find_text(fixture->view, "Trade-offs"));

    mw_result_view_show(fixture->view, front, first);
    MW_WAIT_UNTIL(find_text(fixture->view, "Hypervolume") && find_text(fixture->view, "3"));
    press_key(find_shown(fixture->view, MW_TYPE_PLOT_AREA), GDK_KEY_Right, 0);
    MW_WAIT_UNTIL(n_chosen == 1);
    g_assert_true(shown_schedule(fixture) == mw_result_schedule(front, 1));

    g_autoptr(MwResult) newer = mw_test_front(plan, 3);
    g_autoptr(MwAnalysis) newer_first = mw_analysis_new(mw_result_schedule(newer, 0));
    mw_result_view_show(fixture->view, newer, newer_first);
    MW_WAIT_UNTIL(shown_schedule(fixture) == mw_result_schedule(newer, 1));

    /* The count does not wait for the measures, or it would lag behind the headline. */
    g_autoptr(MwResult) smaller = mw_test_front(plan, 3);
    g_ptr_array_set_size(smaller->schedules, 2);
    g_autoptr(MwAnalysis) smaller_first = mw_analysis_new(mw_result_schedule(smaller, 0));
    mw_result_view_show(fixture->view, smaller, smaller_first);
    g_assert_nonnull(mw_test_find(fixture->view, GTK_TYPE_LABEL, "2"));

    g_autoptr(MwResult) single = mw_test_result(plan);
    mw_result_view_show(fixture->view, single, plan);
    g_assert_true(shown_schedule(fixture) == plan->schedule);
    g_assert_null(find_text(fixture->view, "Trade-offs"));
    g_assert_null(find_text(fixture->view, "Hypervolume"));
}

static gboolean clipboard_holds(GtkWidget *widget, GType type)
{
    return gdk_content_formats_contain_gtype(
        gdk_clipboard_get_formats(gtk_widget_get_clipboard(widget)), type);
}

static void test_copy(Fixture *fixture)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    mw_result_view_show(fixture->view, NULL, plan);
    mw_result_view_copy(fixture->view);
    MW_WAIT_UNTIL(find_text(fixture->window, "Copied as a picture"));
    g_assert_true(clipboard_holds(fixture->widget, GDK_TYPE_TEXTURE));

    GtkWidget *load = show_details(fixture, "load");
    MW_WAIT_UNTIL(find_text(load, "Lathe"));
    gtk_widget_child_focus(load, GTK_DIR_TAB_FORWARD);
    mw_result_view_copy(fixture->view);
    MW_WAIT_UNTIL(clipboard_holds(fixture->widget, G_TYPE_STRING));

    g_auto(GValue) text = G_VALUE_INIT;
    g_value_init(&text, G_TYPE_STRING);
    gdk_content_provider_get_value(
        gdk_clipboard_get_content(gtk_widget_get_clipboard(fixture->widget)), &text, NULL);
    assert_contains(g_value_get_string(&text), "\nLathe\t59 %\t4 h 20 min\t40 min\t3 h 30 min\n");
}

void add_details_tests(void)
{
    add_view_test("/details/jobs-sort-and-share-the-charts-selection", test_jobs);
    add_view_test("/details/machine-load-names-the-bottleneck", test_load);
    add_view_test("/details/a-chosen-trade-off-stays-chosen-as-the-front-moves", test_trade_offs);
    add_view_test("/details/copy-gives-a-picture-or-cells-by-focus", test_copy);
}
