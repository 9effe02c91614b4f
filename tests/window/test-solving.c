/* Runs from the window: starting, pausing, stopping and continuing them, and what they leave. */
#include "tests/window/fixture.h"

#include "tests/support/input.h"
#include "ui/solve/figures.h"
#include "ui/state/same-problem.h"
#include "ui/views/export-dialog.h"
#include "ui/views/gantt-area.h"
#include "ui/window/pages.h"

#define N_RANDOM_ACTIONS 80

/* GTK's file chooser leaks, so the export itself is left to test-outside.py. */
static void test_one_click_solves_an_example_that_can_be_exported(MwWindow *window)
{
    GtkWidget *dialog;

    mw_test_click(window, "Car parts");
    MW_WAIT_UNTIL(mw_window_get_project(window) && mw_planner_get_plan(planner_of(window)));

    /* The makespan that Rezaeipanah, Sarhangnia and Abdollahi give. */
    MW_WAIT_UNTIL(mw_planner_get_plan(planner_of(window))->makespan == 27 * MW_ONE);
    activate(window, "win.stop");
    activate(window, "win.export");
    MW_WAIT_UNTIL((dialog = mw_test_find_window(MW_TYPE_EXPORT_DIALOG)));
    mw_test_click(dialog, "Cancel");
}

static void test_a_proven_plan_says_so_and_names_its_method(MwWindow *window)
{
    g_autoptr(GFile) file = copy_two_jobs();

    open_file(window, file);
    mw_test_click(window, "Find a Plan");
    MW_WAIT_UNTIL(mw_test_shows_text(window, "Found the best possible plan"));

    const MwResult *result = mw_search_get_result(mw_planner_get_shown(planner_of(window)));
    g_assert_cmpint(mw_planner_get_plan(planner_of(window))->makespan, ==, TWO_JOBS_OPTIMUM);
    g_assert_nonnull(result->method);
    g_assert_true(mw_test_shows_text(window, result->method));
    MW_WAIT_UNTIL(mw_test_shows_text(window, "Against rule of thumb"));
}

static void test_figures_compare_with_the_rule_of_thumb_and_the_bound(MwWindow *window)
{
    MwSearch *run = start_long_search(window);

    MW_WAIT_UNTIL(mw_search_get_baseline(run));

    MwResult ours = *mw_search_get_result(run);
    MwResult theirs = *mw_search_get_baseline(run);
    ours.value = 1500;
    ours.lower_bound = 1200;
    theirs.value = 2000;

    const MwAnalysis *plan = mw_search_get_analysis(run);
    g_auto(MwFigure) gain = mw_figure_of(MW_FIGURE_BASELINE, plan, &ours, &theirs);
    g_auto(MwFigure) room = mw_figure_of(MW_FIGURE_BOUND, plan, &ours, &theirs);
    g_assert_cmpstr(gain.value, ==, "25 % better");
    g_assert_cmpstr(room.value, ==, "At most 20 %");

    theirs.value = 1000;
    g_auto(MwFigure) loss = mw_figure_of(MW_FIGURE_BASELINE, plan, &ours, &theirs);
    g_assert_cmpstr(loss.value, ==, "50 % worse");
}

static void test_a_run_pauses_stops_and_continues_from_its_best(MwWindow *window)
{
    MwSearch *first = start_long_search(window);
    MwPlanner *planner = planner_of(window);

    mw_test_click(window, "Pause");
    MW_WAIT_UNTIL(mw_test_shows_text(window, "Paused at"));

    guint64 at_pause = mw_search_get_result(first)->iterations;
    mw_test_click(window, "Resume");
    MW_WAIT_UNTIL(mw_search_get_result(first)->iterations > at_pause);

    /* Stop must reach a run that is paused, too. */
    mw_test_click(window, "Pause");
    mw_test_click(window, "Stop");
    MW_WAIT_UNTIL(mw_test_shows_text(window, "Stopped after"));

    mw_test_type(window, "Time limit in seconds", "0.001");
    mw_test_click(window, "Continue");
    MW_WAIT_UNTIL(g_list_model_get_n_items(mw_planner_get_runs(planner)) == 2);

    MwSearch *second = mw_planner_get_shown(planner);
    g_assert_true(mw_search_is_continuation(second));
    g_assert_cmpfloat(mw_search_get_result(second)->value, <=, mw_search_get_result(first)->value);

    mw_planner_show(planner, first);
    g_assert_true(mw_test_shows_text(window, "Stopped after"));
}

static void test_opening_another_shop_ends_the_search(MwWindow *window)
{
    g_autoptr(GFile) file = copy_two_jobs();
    MwSearch *run = start_long_search(window);

    g_object_add_weak_pointer(G_OBJECT(run), (gpointer *)&run);
    open_file(window, file);
    MW_WAIT_UNTIL(run == NULL);
    g_assert_null(mw_planner_get_plan(planner_of(window)));
    solve(window);
    g_assert_cmpint(mw_planner_get_plan(planner_of(window))->makespan, ==, TWO_JOBS_OPTIMUM);
}

static void close_and_see_all_finalised(MwWindow *window, MwSearch *run)
{
    gpointer objects[] = {window, run, mw_window_get_project(window), planner_of(window),
                          mw_planner_get_document(planner_of(window))};

    for (gsize i = 0; i < G_N_ELEMENTS(objects); i++)
        g_object_add_weak_pointer(objects[i], &objects[i]);
    gtk_window_close(GTK_WINDOW(window));
    for (gsize i = 0; i < G_N_ELEMENTS(objects); i++)
        MW_WAIT_UNTIL(objects[i] == NULL);
}

static void test_closing_in_mid_search_leaves_nothing(MwWindow *window)
{
    close_and_see_all_finalised(window, start_long_search(window));
}

static void test_closing_in_a_pause_leaves_nothing(MwWindow *window)
{
    MwSearch *run = start_long_search(window);

    mw_test_click(window, "Pause");
    close_and_see_all_finalised(window, run);
}

static void test_an_edit_in_mid_search_makes_the_plan_stale(MwWindow *window)
{
    const char *notice = "The shop has changed since this plan was made";

    start_long_search(window);
    set_first_due_date(window, 100 * MW_ONE);
    g_assert_true(mw_planner_is_running(planner_of(window)));
    g_assert_true(mw_test_shows_text(window, notice));
    activate(window, "win.undo");
    g_assert_false(mw_test_shows_text(window, notice));
}

static void test_renaming_the_shop_keeps_the_plan_fresh(MwWindow *window)
{
    g_autoptr(GFile) file = copy_two_jobs();

    open_file(window, file);
    solve(window);

    g_autoptr(MwShop) shop = mw_shop_copy(shop_of(window));
    g_free(shop->name);
    shop->name = g_strdup("Joinery");
    mw_document_commit(mw_planner_get_document(planner_of(window)), shop, "Rename");
    g_assert_false(mw_planner_is_stale(planner_of(window)));
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, "• Joinery");
}

static void rename_and_recolour(MwWindow *window)
{
    g_autoptr(MwShop) shop = mw_shop_copy(shop_of(window));
    MwJob *job = mw_shop_edit_job(shop, 0);

    job->colour = 0x123456;
    job->name[0] = 'X';
    mw_shop_machine(shop, 0)->name[0] = 'Y';
    mw_shop_machine(shop, 0)->position = (MwPosition){TRUE, 40, 40};
    mw_document_commit(mw_planner_get_document(planner_of(window)), shop, "Tidy");
}

static void assert_looks_are_carried_over(MwWindow *window)
{
    MwPlanner *planner = planner_of(window);
    MwGanttArea *chart = mw_test_find(window, MW_TYPE_GANTT_AREA, NULL);
    g_autoptr(MwAnalysis) solved = mw_analysis_ref(mw_planner_get_plan(planner));

    rename_and_recolour(window);
    g_assert_false(mw_planner_is_stale(planner));
    g_assert_nonnull(mw_planner_get_shown(planner));
    g_assert_true(mw_planner_get_plan(planner)->shop == shop_of(window));
    g_assert_true(mw_schedules_coincide(mw_planner_get_plan(planner)->schedule, solved->schedule));
    g_assert_cmpint(mw_gantt_area_get_frame(chart)->gantt->own_colours[0], ==, 0x123456);

    activate(window, "win.undo");
    g_assert_true(mw_planner_get_plan(planner)->shop == solved->shop);
    MW_WAIT_UNTIL(mw_gantt_area_get_frame(chart)->gantt->own_colours[0] == MW_NONE);
}

static void test_names_and_colours_reach_a_plan_that_stays_fresh(MwWindow *window)
{
    g_autoptr(GFile) file = copy_two_jobs();

    open_file(window, file);
    solve(window);
    mw_test_wait_for_frame(GTK_WIDGET(window));
    assert_looks_are_carried_over(window);

    MwRequest request = *mw_planner_get_request(planner_of(window));
    request.seconds = 0.1;
    g_assert_true(mw_objective_list_parse("makespan,flow_time", &request.pareto, NULL));
    mw_planner_set_request(planner_of(window), &request);
    solve(window);
    assert_looks_are_carried_over(window);
}

static void test_equal_jobs_that_change_places_pose_another_problem(void)
{
    g_autoptr(MwShop) shop = mw_shop_new();

    mw_shop_add_job(shop, "A");
    mw_shop_add_job(shop, "B");

    g_autoptr(MwShop) reordered = mw_shop_copy(shop);
    g_ptr_array_add(reordered->jobs, g_ptr_array_steal_index(reordered->jobs, 0));
    g_assert_false(mw_shops_pose_same_problem(shop, reordered));
}

static void test_an_empty_shop_is_not_solved(MwWindow *window)
{
    open_source(window, (MwSource){0});
    solve(window);
    g_assert_null(mw_planner_get_plan(planner_of(window)));
    MW_WAIT_UNTIL(mw_test_shows_text(window, "cannot be solved until"));
}

static void act_at_random(MwWindow *window, GRand *random)
{
    static const char *const actions[] = {"win.solve",        "win.stop", "win.pause",
                                          "win.continue",     "win.undo", "win.redo",
                                          "win.show-welcome", "win.back", "win.toggle-sidebar"};
    int n_pages;
    const MwPage *pages = mw_pages(&n_pages);
    int choice = g_rand_int_range(random, -2, G_N_ELEMENTS(actions));

    if (choice >= 0)
        activate(window, actions[choice]);
    else if (choice == -1)
        set_first_due_date(window, g_rand_int_range(random, 1, 500) * MW_ONE);
    else
        gtk_widget_activate_action(GTK_WIDGET(window), "win.show-page", "s",
                                   pages[g_rand_int_range(random, 0, n_pages)].name);
}

static void test_any_order_of_actions_leaves_a_working_window(MwWindow *window)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);

    start_long_search(window);
    for (int i = 0; i < N_RANDOM_ACTIONS; i++) {
        act_at_random(window, random);
        if (g_rand_int_range(random, 0, 3) == 0)
            mw_test_wait_for_frame(GTK_WIDGET(window));
    }

    MwPlanner *planner = planner_of(window);
    activate(window, "win.back");
    activate(window, "win.solve");
    activate(window, "win.stop");
    MW_WAIT_UNTIL(!mw_planner_is_running(planner));
    g_assert_true(mw_planner_get_plan(planner)->shop == shop_of(window));
    g_assert_true(mw_test_shows_text(window, "Stopped after"));
}

static void test_closing_with_the_button_down_frees_the_chart(void)
{
    MwWindow *window = show_new_window();
    open_source(window, (MwSource){.example = "three-by-three"});
    solve(window);
    mw_test_bring_forward(GTK_WINDOW(window));

    GtkWidget *chart;
    MwScreenPoint point;
    MW_WAIT_UNTIL((chart = mw_test_find(window, MW_TYPE_GANTT_AREA, NULL)) &&
                  mw_test_locate(chart, 0.5, 0.2, &point));
    mw_test_move_pointer(point);
    mw_test_set_button(GDK_BUTTON_PRIMARY, TRUE);

    g_object_add_weak_pointer(G_OBJECT(chart), (gpointer *)&chart);
    mw_test_destroy_window(GTK_WINDOW(window));
    mw_test_set_button(GDK_BUTTON_PRIMARY, FALSE);
    g_assert_null(chart);
}

void add_solving_tests(void)
{
    g_test_add_func("/solving/closing-with-the-button-down-frees-the-chart",
                    test_closing_with_the_button_down_frees_the_chart);
    add_window_test("/solving/any-order-of-actions-leaves-a-working-window",
                    test_any_order_of_actions_leaves_a_working_window);
    add_window_test("/solving/one-click-solves-an-example-that-can-be-exported",
                    test_one_click_solves_an_example_that_can_be_exported);
    add_window_test("/solving/a-proven-plan-says-so-and-names-its-method",
                    test_a_proven_plan_says_so_and_names_its_method);
    add_window_test("/solving/figures-compare-with-the-rule-of-thumb-and-the-bound",
                    test_figures_compare_with_the_rule_of_thumb_and_the_bound);
    add_window_test("/solving/a-run-pauses-stops-and-continues-from-its-best",
                    test_a_run_pauses_stops_and_continues_from_its_best);
    add_window_test("/solving/opening-another-shop-ends-the-search",
                    test_opening_another_shop_ends_the_search);
    add_window_test("/solving/closing-in-mid-search-leaves-nothing",
                    test_closing_in_mid_search_leaves_nothing);
    add_window_test("/solving/closing-in-a-pause-leaves-nothing",
                    test_closing_in_a_pause_leaves_nothing);
    add_window_test("/solving/names-and-colours-reach-a-plan-that-stays-fresh",
                    test_names_and_colours_reach_a_plan_that_stays_fresh);
    g_test_add_func("/solving/equal-jobs-that-change-places-pose-another-problem",
                    test_equal_jobs_that_change_places_pose_another_problem);
    add_window_test("/solving/an-edit-in-mid-search-makes-the-plan-stale",
                    test_an_edit_in_mid_search_makes_the_plan_stale);
    add_window_test("/solving/renaming-the-shop-keeps-the-plan-fresh",
                    test_renaming_the_shop_keeps_the_plan_fresh);
    add_window_test("/solving/an-empty-shop-is-not-solved", test_an_empty_shop_is_not_solved);
}
