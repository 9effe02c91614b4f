/* The form beside the plan: goal, algorithm, limits and tuning. */
#include "tests/window/fixture.h"

#include "solver/algorithms/algorithms.h"
#include "tests/support/input.h"
#include "ui/solve/solve-page.h"

static const MwRequest *request_of(MwWindow *window)
{
    return mw_planner_get_request(planner_of(window));
}

static void test_a_value_out_of_range_is_marked_and_not_taken(MwWindow *window)
{
    const char *range = "A number from 0.001 to 604800.";

    open_source(window, (MwSource){.example = "three-by-three"});
    mw_test_type(window, "Time limit in seconds", "-4");
    g_assert_true(mw_test_shows_text(window, range));
    g_assert_cmpfloat(request_of(window)->seconds, ==, MW_DEFAULT_SECONDS);
    activate(window, "win.solve");
    g_assert_false(mw_planner_is_running(planner_of(window)));

    mw_test_type(window, "Time limit in seconds", "2.5");
    g_assert_false(mw_test_shows_text(window, range));
    g_assert_cmpfloat(request_of(window)->seconds, ==, 2.5);
}

static void test_a_long_choice_is_shown_in_full(MwWindow *window)
{
    const char *choice = mw_algorithm_tssa.label;

    open_source(window, (MwSource){.example = "three-by-three"});
    mw_test_pick(window, "Algorithm", choice);
    mw_test_wait_for_frame(GTK_WIDGET(window));

    GtkWidget *drop_down = mw_test_find(window, GTK_TYPE_DROP_DOWN, "Algorithm");
    PangoLayout *text = gtk_label_get_layout(mw_test_find(drop_down, GTK_TYPE_LABEL, choice));
    g_assert_false(pango_layout_is_ellipsized(text));
    g_assert_cmpint(pango_layout_get_line_count(text), >, 1);
}

static void test_the_form_stands_still_under_an_open_list(MwWindow *window)
{
    open_source(window, (MwSource){.example = "three-by-three"});
    mw_test_pick(window, "Algorithm", mw_algorithm_greedy_ga.label);
    gtk_expander_set_expanded(mw_test_find(window, GTK_TYPE_EXPANDER, "Tuning"), TRUE);
    mw_test_bring_forward(GTK_WINDOW(window));
    mw_test_resize(GTK_WINDOW(window), 800, 500);

    GtkWidget *list = mw_test_find(window, GTK_TYPE_DROP_DOWN, "Algorithm");
    GtkWidget *form = gtk_widget_get_ancestor(list, GTK_TYPE_VIEWPORT);
    gtk_widget_grab_focus(list);
    mw_test_press_key(GDK_KEY_space, 0);
    MW_WAIT_UNTIL(mw_test_find(list, GTK_TYPE_POPOVER, NULL));
    GtkAdjustment *scrolled = gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(form));
    g_assert_cmpfloat(gtk_adjustment_get_upper(scrolled), >,
                      gtk_adjustment_get_page_size(scrolled));
    for (const MwAlgorithm *const *algorithm = mw_algorithms(); *algorithm; algorithm++) {
        mw_test_press_key(GDK_KEY_Down, 0);
        g_assert_cmpfloat(gtk_adjustment_get_value(scrolled), ==, 0);
    }

    mw_test_press_key(GDK_KEY_Escape, 0);
    MW_WAIT_UNTIL(gtk_viewport_get_scroll_to_focus(GTK_VIEWPORT(form)));
}

static void test_tuning_is_taken_and_can_be_reset(MwWindow *window)
{
    MwRequest expected = mw_request_default(&mw_algorithm_tabu);

    open_source(window, (MwSource){.example = "three-by-three"});
    mw_test_pick(window, "Algorithm", mw_algorithm_tabu.label);
    g_assert_true(mw_test_shows_text(window, mw_algorithm_tabu.summary));
    gtk_expander_set_expanded(mw_test_find(window, GTK_TYPE_EXPANDER, "Tuning"), TRUE);
    mw_test_type(window, "Tabu tenure", "17");
    g_assert_true(mw_request_set_parameter(&expected, "tenure=17", NULL));
    g_assert_cmpmem(request_of(window)->parameters, sizeof(expected.parameters),
                    expected.parameters, sizeof(expected.parameters));
    g_assert_true(mw_test_shows_text(window, "Tuning (1 change)"));

    mw_test_click(window, "Reset to Defaults");
    for (int i = 0; i < mw_algorithm_tabu.n_parameters; i++)
        g_assert_cmpfloat(request_of(window)->parameters[i], ==,
                          mw_algorithm_tabu.parameters[i].default_value);
}

static void test_every_algorithm_has_a_form_that_takes_its_defaults(MwWindow *window)
{
    open_source(window, (MwSource){.example = "three-by-three"});
    for (const MwAlgorithm *const *algorithm = mw_algorithms(); *algorithm; algorithm++) {
        mw_test_pick(window, "Algorithm", (*algorithm)->label);
        g_assert_true(request_of(window)->algorithm == *algorithm);
        g_assert_true(mw_solve_page_finish_typing(mw_test_find(window, MW_TYPE_SOLVE_PAGE, NULL)));
    }
}

static void test_an_algorithm_that_will_not_do_says_why(MwWindow *window)
{
    const char *reason = "Cannot honour this shop’s alternative machines";

    open_source(window, (MwSource){.example = "machine-shop"});
    mw_test_pick(window, "Algorithm", mw_algorithm_tssa.label);
    g_assert_true(mw_test_shows_text(window, reason));
    solve(window);
    g_assert_null(mw_planner_get_plan(planner_of(window)));
    mw_test_answer(reason, "Switch and Solve");
    MW_WAIT_UNTIL(mw_planner_get_plan(planner_of(window)));
    g_assert_true(request_of(window)->algorithm == &mw_algorithm_auto);
}

static void test_a_goal_that_means_nothing_says_so(MwWindow *window)
{
    const char *reason = "No job has a due date";

    open_source(window, (MwSource){.example = "three-by-three"});
    mw_test_pick(window, "Goal", "Meet the due dates");
    g_assert_true(mw_test_shows_text(window, reason));
    set_first_due_date(window, 5 * MW_ONE);
    g_assert_false(mw_test_shows_text(window, reason));
}

static void test_a_mix_takes_weights_but_not_all_zero(MwWindow *window)
{
    open_source(window, (MwSource){.example = "print-shop"});
    mw_test_pick(window, "Goal", "A mix with weights");
    mw_test_type(window, mw_objective_info(MW_TARDINESS)->label, "0");
    g_assert_true(mw_test_shows_text(window, "Give at least one of these a weight"));
    mw_test_type(window, mw_objective_info(MW_MAKESPAN)->label, "0.5");
    mw_test_type(window, mw_objective_info(MW_SETUP_TIME)->label, "2");

    MwGoal expected = {{[MW_MAKESPAN] = 0.5, [MW_SETUP_TIME] = 2}};
    g_assert_cmpmem(&request_of(window)->goal, sizeof(MwGoal), &expected, sizeof(MwGoal));
}

static void test_a_goal_brings_an_algorithm_that_can_reach_it(MwWindow *window)
{
    open_source(window, (MwSource){.example = "three-by-three"});
    mw_test_pick(window, "Algorithm", mw_algorithm_tabu.label);
    mw_test_pick(window, "Goal", "Least work in progress");
    g_assert_false(request_of(window)->algorithm->makespan_only);
    MW_WAIT_UNTIL(mw_test_shows_text(window, "Switched to"));
}

static void test_late_jobs_under_the_default_goal_draw_an_offer(MwWindow *window)
{
    g_autoptr(GFile) file = copy_two_jobs();

    /* At a weight of 2, the chair's delay of 2 outweighs the 2 that the finish would gain. */
    open_file(window, file);
    set_first_due_date(window, 5 * MW_ONE);

    g_autoptr(MwShop) shop = mw_shop_copy(shop_of(window));
    mw_shop_edit_job(shop, 0)->tardiness_weight = 2 * MW_ONE;
    mw_document_commit(mw_planner_get_document(planner_of(window)), shop, "Change priority");
    solve(window);
    mw_test_click(window, "Aim to Be on Time");
    MW_WAIT_UNTIL(mw_planner_get_plan(planner_of(window))->n_late == 0);
    g_assert_true(mw_test_shows_text(window, "On time and soon"));
    g_assert_false(mw_test_shows_text(window, "takes no notice"));
}

static void press_key(GtkWidget *widget, guint key)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(widget);
    gboolean is_handled = FALSE;

    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);
        if (GTK_IS_EVENT_CONTROLLER_KEY(controller))
            g_signal_emit_by_name(controller, "key-pressed", key, 0, 0, &is_handled);
    }
    g_assert_true(is_handled);
}

static void test_the_chosen_trade_off_is_the_plan_that_is_saved(MwWindow *window)
{
    g_autoptr(GFile) file = copy_two_jobs();

    /* The chair is on time only if it goes first, and that puts the finish off from 7 to 9. */
    open_file(window, file);
    set_first_due_date(window, 5 * MW_ONE);
    mw_test_pick(window, "Goal", "Explore trade-offs");
    mw_test_type(window, "Time limit in seconds", "3600");
    activate(window, "win.solve");

    MwSearch *run;
    MW_WAIT_UNTIL((run = mw_planner_get_shown(planner_of(window))) &&
                  mw_search_get_result(run)->schedules->len == 2);
    activate(window, "win.stop");
    MW_WAIT_UNTIL(!mw_planner_is_running(planner_of(window)));
    g_assert_cmpint(mw_planner_get_plan(planner_of(window))->makespan, ==, TWO_JOBS_OPTIMUM);

    press_key(mw_test_find(window, GTK_TYPE_WIDGET, "Trade-offs plot"), GDK_KEY_Right);
    MW_WAIT_UNTIL(mw_planner_get_plan(planner_of(window))->makespan == 9 * MW_ONE);
    g_assert_true(mw_test_shows_text(window, "0 of 1"));
    save(window);
    open_file(window, file);
    g_assert_cmpint(mw_planner_get_plan(planner_of(window))->makespan, ==, 9 * MW_ONE);
}

void add_request_tests(void)
{
    add_window_test("/request/late-jobs-under-the-default-goal-draw-an-offer",
                    test_late_jobs_under_the_default_goal_draw_an_offer);
    add_window_test("/request/the-chosen-trade-off-is-the-plan-that-is-saved",
                    test_the_chosen_trade_off_is_the_plan_that_is_saved);
    add_window_test("/request/a-value-out-of-range-is-marked-and-not-taken",
                    test_a_value_out_of_range_is_marked_and_not_taken);
    add_window_test("/request/a-long-choice-is-shown-in-full", test_a_long_choice_is_shown_in_full);
    add_window_test("/request/tuning-is-taken-and-can-be-reset",
                    test_tuning_is_taken_and_can_be_reset);
    add_window_test("/request/every-algorithm-has-a-form-that-takes-its-defaults",
                    test_every_algorithm_has_a_form_that_takes_its_defaults);
    add_window_test("/request/an-algorithm-that-will-not-do-says-why",
                    test_an_algorithm_that_will_not_do_says_why);
    add_window_test("/request/a-goal-that-means-nothing-says-so",
                    test_a_goal_that_means_nothing_says_so);
    add_window_test("/request/the-form-stands-still-under-an-open-list",
                    test_the_form_stands_still_under_an_open_list);
    add_window_test("/request/a-mix-takes-weights-but-not-all-zero",
                    test_a_mix_takes_weights_but_not_all_zero);
    add_window_test("/request/a-goal-brings-an-algorithm-that-can-reach-it",
                    test_a_goal_brings_an_algorithm_that_can_reach_it);
}
