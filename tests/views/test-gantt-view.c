#include "tests/views/harness.h"

#include "ui/views/gantt-view.h"

static MwGanttArea *show_plan(Fixture *fixture, const MwAnalysis *plan)
{
    mw_result_view_show(fixture->view, NULL, plan);
    mw_test_wait_for_frame(fixture->widget);
    return find_shown(fixture->view, MW_TYPE_GANTT_AREA);
}

static void activate(MwGanttArea *area, const char *action)
{
    g_assert_true(gtk_widget_activate_action(GTK_WIDGET(area), action, NULL));
}

static int selected_slot(MwGanttArea *area)
{
    return mw_gantt_area_get_selection(area).slot;
}

static void test_zoom(Fixture *fixture)
{
    g_autoptr(MwAnalysis) plan = mw_test_random_plan(MW_SHOP_KIND_JOB, 10, 5);
    MwGanttArea *area = show_plan(fixture, plan);
    const MwTimeScale *scale = &mw_gantt_area_get_frame(area)->scale;
    double length = scale->to;
    MwTime pointed_at = mw_time_scale_time(scale, 300);

    mw_gantt_area_zoom_at(area, 4, 300);
    g_assert_cmpfloat_with_epsilon(mw_time_scale_x(scale, pointed_at), 300, 0.1);
    g_assert_cmpfloat_with_epsilon(scale->to - scale->from, length / 4, 1);

    GtkAdjustment *scrollbar = gtk_scrollable_get_hadjustment(GTK_SCROLLABLE(area));
    gtk_adjustment_set_value(scrollbar, gtk_adjustment_get_upper(scrollbar));
    g_assert_cmpfloat_with_epsilon(scale->to, length, 1);
    mw_gantt_area_pan(area, -1e6, -1e6);
    g_assert_cmpfloat(scale->from, ==, 0);
    g_assert_cmpfloat(gtk_adjustment_get_value(scrollbar), ==, 0);

    activate(area, "gantt.fit");
    g_assert_cmpfloat(scale->to, ==, length);
    activate(area, "gantt.zoom-in");
    g_assert_false(mw_gantt_area_is_fitted(area));
    activate(area, "gantt.zoom-out");
    g_assert_true(mw_gantt_area_is_fitted(area));
}

static void test_keyboard(Fixture *fixture)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    MwGanttArea *area = show_plan(fixture, plan);
    mw_gantt_area_zoom_at(area, 8, 0);

    const struct {
        guint key;
        GdkModifierType modifiers;
        int slot;
    } presses[] = {
        {GDK_KEY_Right, 0, AXLE_ON_SAW},
        {GDK_KEY_Right, 0, SUM_ON_SAW},
        {GDK_KEY_Right, 0, SUM_ON_SAW},
        {GDK_KEY_Down, 0, AXLE_ON_LATHE},
        {GDK_KEY_Left, GDK_SHIFT_MASK, AXLE_ON_SAW},
        {GDK_KEY_End, 0, SUM_ON_SAW},
        {GDK_KEY_Right, GDK_SHIFT_MASK, SUM_ON_LATHE},
        {GDK_KEY_Down, 0, SUM_ON_BENCH},
    };
    for (guint index = 0; index < G_N_ELEMENTS(presses); index++) {
        press_key(area, presses[index].key, presses[index].modifiers);
        g_assert_cmpint(selected_slot(area), ==, presses[index].slot);
    }
    g_assert_cmpint(mw_time_scale_range(&mw_gantt_area_get_frame(area)->scale).end, >,
                    MINUTES(1440));

    gtk_widget_activate_action(fixture->widget, "result.unselect", NULL);
    g_assert_cmpint(selected_slot(area), ==, MW_NONE);
}

static void test_live_search(Fixture *fixture)
{
    g_autoptr(MwAnalysis) best = mw_test_random_plan(MW_SHOP_KIND_JOB, 10, 5);
    g_autoptr(MwAnalysis) first = mw_test_delayed_plan(best, best->makespan / 4);
    g_autoptr(MwResult) at_first = mw_test_result(first);
    g_autoptr(MwResult) later = mw_test_result(best);
    g_autoptr(MwResult) at_last = mw_test_result(best);
    at_first->stopped = later->stopped = MW_STOP_NOT_YET;
    MwGanttArea *area = find_shown(fixture->view, MW_TYPE_GANTT_AREA);

    mw_result_view_show(fixture->view, at_first, first);
    mw_gantt_area_select_slot(area, 7);
    double length = mw_gantt_area_get_frame(area)->scale.to;
    mw_result_view_show(fixture->view, later, best);
    g_assert_cmpfloat(mw_gantt_area_get_frame(area)->scale.to, ==, length);
    mw_result_view_show(fixture->view, at_last, best);
    g_assert_cmpfloat(mw_gantt_area_get_frame(area)->scale.to, <, first->makespan);
    g_assert_cmpint(selected_slot(area), ==, 7);

    g_autoptr(MwAnalysis) other = mw_test_paper_plan();
    show_plan(fixture, other);
    g_assert_cmpint(selected_slot(area), ==, MW_NONE);
    show_plan(fixture, NULL);
    g_assert_null(mw_gantt_area_get_frame(area));
}

static void test_rows_and_table(Fixture *fixture)
{
    g_autoptr(MwAnalysis) plan = mw_test_paper_plan();
    MwGanttArea *area = show_plan(fixture, plan);
    GtkWidget *gantt = find_shown(fixture->view, MW_TYPE_GANTT_VIEW);

    gtk_widget_activate_action(gantt, "gantt.rows", "s", "jobs");
    g_assert_cmpstr(mw_gantt_row_name(mw_gantt_area_get_frame(area)->gantt, 1), ==, "=1+1");
    activate(area, "gantt.critical-path");
    g_assert_true(mw_gantt_area_get_frame(area)->gantt->options.shows_critical_path);

    gtk_widget_activate_action(gantt, "gantt.rows", "s", "table");
    MW_WAIT_UNTIL(find_text(gantt, "<b>Axle & pin") && find_text(gantt, "Tue 2 Mar 06:00"));
    GtkColumnView *table = find_shown(gantt, GTK_TYPE_COLUMN_VIEW);
    gtk_selection_model_select_item(gtk_column_view_get_model(table), SUM_ON_LATHE, TRUE);
    g_assert_cmpint(selected_slot(area), ==, SUM_ON_LATHE);
}

static void test_table_opens_at_selection(Fixture *fixture)
{
    g_autoptr(MwAnalysis) plan = mw_test_random_plan(MW_SHOP_KIND_JOB, 12, 5);
    MwGanttArea *area = show_plan(fixture, plan);
    GtkWidget *gantt = find_shown(fixture->view, MW_TYPE_GANTT_VIEW);
    mw_gantt_area_select_slot(area, plan->schedule->n_slots - 1);

    gtk_widget_activate_action(gantt, "gantt.rows", "s", "table");
    MW_WAIT_UNTIL(find_shown(gantt, GTK_TYPE_COLUMN_VIEW));
    GtkAdjustment *scroll = gtk_scrollable_get_vadjustment(find_shown(gantt, GTK_TYPE_COLUMN_VIEW));
    MW_WAIT_UNTIL(gtk_adjustment_get_value(scroll) > gtk_adjustment_get_upper(scroll) / 2);
}

void add_gantt_view_tests(void)
{
    add_view_test("/gantt-view/zooms-at-the-pointer-and-pans-within-the-plan", test_zoom);
    add_view_test("/gantt-view/keys-walk-rows-and-routes-and-scroll-along", test_keyboard);
    add_view_test("/gantt-view/a-live-search-keeps-axis-and-selection", test_live_search);
    add_view_test("/gantt-view/jobs-and-a-table-show-the-same-schedule", test_rows_and_table);
    add_view_test("/gantt-view/the-table-opens-at-the-selection", test_table_opens_at_selection);
}
