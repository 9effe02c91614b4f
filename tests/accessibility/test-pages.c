/* The way to every page and dialog. What is checked there is in tour.h and audit.h. */
#include "solver/algorithms/algorithms.h"
#include "solver/learn/lesson.h"
#include "tests/accessibility/access-keys.h"
#include "tests/accessibility/audit.h"
#include "tests/accessibility/tour.h"
#include "tests/support/input.h"
#include "tests/window/fixture.h"
#include "ui/learn/learn-page.h"
#include "ui/learn/stage.h"
#include "ui/shop/shop-page.h"
#include "ui/views/gantt-area.h"
#include "ui/views/plot-area.h"

static void act_in(MwWindow *window, GType type, const char *action)
{
    MW_WAIT_UNTIL(mw_test_find(window, type, NULL));
    g_assert_true(gtk_widget_activate_action(mw_test_find(window, type, NULL), action, NULL));
}

static void tour_action(MwWindow *window, GType type, const char *action)
{
    act_in(window, type, action);
    mw_tour_dialog(window, action);
}

static void show_page(MwWindow *window, const char *name)
{
    gtk_widget_activate_action(GTK_WIDGET(window), "win.show-page", "s", name);
    mw_test_settle();
}

static void open_page(MwWindow *window, const char *example, const char *page)
{
    open_source(window, (MwSource){.example = example});
    show_page(window, page);
}

static void open_sample(MwWindow *window, const char *name)
{
    g_autoptr(GFile) file =
        g_file_new_for_path(g_test_get_filename(G_TEST_DIST, "data", name, NULL));

    mw_window_open(window, &(MwSource){.file = file}, MW_OPEN_TO_VIEW);
}

static void solve_briefly(MwWindow *window)
{
    MwRequest request = *mw_planner_get_request(planner_of(window));

    request.seconds = 0.1;
    mw_planner_set_request(planner_of(window), &request);
    solve(window);
    MW_WAIT_UNTIL(mw_test_find(window, MW_TYPE_GANTT_AREA, NULL));
}

static void test_the_welcome_page_and_the_dialogs(MwWindow *window)
{
    static const char *const actions[] = {"win.new-random", "win.preferences", "win.help",
                                          "win.shortcuts", "win.about"};

    mw_tour(window, "Welcome");
    for (gsize i = 0; i < G_N_ELEMENTS(actions); i++)
        tour_action(window, MW_TYPE_WINDOW, actions[i]);
}

static void test_importing(MwWindow *window)
{
    open_page(window, "three-by-three", "solve");
    open_sample(window, "imports/good/week-plan.xlsx");
    MW_WAIT_UNTIL(mw_test_shows_text(mw_test_find_window(GTK_TYPE_WINDOW), "3 operations"));
    mw_tour_dialog(window, "Import");
    open_sample(window, "imports/bad/day-or-month.csv");
    MW_WAIT_UNTIL(mw_test_shows_text(mw_test_find_window(GTK_TYPE_WINDOW), "month"));
    mw_tour_dialog(window, "Import with a question");
    open_sample(window, "imports/bad/newer.millwright");
    mw_tour_dialog(window, "A file that does not open");
    tour_action(window, MW_TYPE_WINDOW, "win.save-copy");
}

static void test_an_empty_shop(MwWindow *window)
{
    open_page(window, NULL, "shop");
    mw_tour(window, "Empty shop");
    act_in(window, MW_TYPE_SHOP_PAGE, "shop.add-cell");
    mw_tour(window, "A cell");
    act_in(window, MW_TYPE_SHOP_PAGE, "shop.add-job");
    show_page(window, "solve");
    mw_tour(window, "Not ready to solve");
    tour_action(window, MW_TYPE_WINDOW, "win.close");
}

static void tour_context_menu(MwWindow *window, GType type)
{
    gtk_widget_grab_focus(mw_test_find(window, type, NULL));
    mw_test_press_key(GDK_KEY_F10, GDK_SHIFT_MASK);
    mw_tour_popover(window, g_type_name(type));
}

static void tour_button(MwWindow *window, const char *name)
{
    mw_test_click(window, name);
    mw_tour_popover(window, name);
}

static void test_the_shop_page(MwWindow *window)
{
    open_page(window, "machine-shop", "shop");
    act_in(window, MW_TYPE_SHOP_PAGE, "shop.settings");
    mw_tour(window, "Shop");

    act_in(window, MW_TYPE_SHOP_PAGE, "shop.show-shifts");
    tour_button(window, "Pick a Holiday");
    act_in(window, MW_TYPE_SHOP_PAGE, "shop.show-setups");
    tour_button(window, "Add Family");
    tour_button(window, "Machine");
    tour_context_menu(window, g_type_from_name("MwSheetView"));
    act_in(window, MW_TYPE_SHOP_PAGE, "shop.show-floor");
    tour_context_menu(window, g_type_from_name("MwFloorCanvas"));
    act_in(window, MW_TYPE_SHOP_PAGE, "shop.add-machine");
    mw_test_click(window, "Add Downtime");
    mw_tour(window, "A machine");
    act_in(window, MW_TYPE_SHOP_PAGE, "shop.add-job");
    mw_tour(window, "A job");
    act_in(window, MW_TYPE_SHOP_PAGE, "shop.settings");
    gtk_widget_activate_action(mw_test_find(window, GTK_TYPE_LIST_VIEW, "Jobs"), "list.select-item",
                               "(ubb)", 0, FALSE, FALSE);
    mw_test_click(window, "Step Details");
    mw_tour(window, "A job with steps");
    tour_button(window, "Step Menu");
}

static void test_the_solve_page(MwWindow *window)
{
    static const char *const forms[] = {"plan.move",      "plan.correct-time", "plan.break-down",
                                        "plan.add-order", "plan.set-now",      "plan.keep"};

    open_page(window, "machine-shop", "solve");
    mw_tour(window, "Ready to solve");
    solve_briefly(window);
    mw_gantt_area_select_slot(mw_test_find(window, MW_TYPE_GANTT_AREA, NULL), 0);
    for (gsize i = 0; i < G_N_ELEMENTS(forms); i++)
        tour_action(window, MW_TYPE_GANTT_AREA, forms[i]);
    tour_context_menu(window, MW_TYPE_GANTT_AREA);
    act_in(window, MW_TYPE_GANTT_AREA, "plan.begin-trial");
    tour_action(window, MW_TYPE_GANTT_AREA, "plan.side-by-side");
    mw_tour(window, "Solve");
    tour_action(window, MW_TYPE_WINDOW, "win.export");
    tour_action(window, MW_TYPE_WINDOW, "win.export-report");
    tour_action(window, MW_TYPE_WINDOW, "win.export-table");
}

static void test_goals_and_tuning(MwWindow *window)
{
    open_page(window, "due-6x3", "solve");
    mw_test_pick(window, "Goal", "A mix with weights");
    mw_tour(window, "Weights");
    mw_test_pick(window, "Goal", "Explore trade-offs");
    solve_briefly(window);
    mw_tour(window, "Trade-offs");
}

static void show_part(MwWindow *window, const char *title)
{
    gtk_toggle_button_set_active(mw_test_find(window, GTK_TYPE_TOGGLE_BUTTON, title), TRUE);
    mw_test_settle();
}

static void test_the_compare_page(MwWindow *window)
{
    open_page(window, "job-10x10", "compare");
    show_part(window, "Race");
    mw_test_pick(window, "All get equal", "Evaluations");
    mw_test_type(window, "Evaluations", "1000");
    mw_test_click(window, "Start Race");
    MW_WAIT_UNTIL(mw_test_shows_text(window, "this race"));

    show_part(window, "Experiment");
    mw_test_type(window, "Runs of each", "3");
    mw_test_type(window, "Iterations a run", "30");
    mw_test_click(window, "Start");
    MW_WAIT_UNTIL(mw_test_shows_text(window, "1 shop · 6 runs"));

    show_part(window, "Tuning");
    mw_test_pick(window, "Algorithm to Tune", mw_algorithm_tabu.label);
    mw_test_type(window, "Runs of each", "1");
    mw_test_type(window, "Iterations a run", "10");
    mw_test_click(window, "Start");
    MW_WAIT_UNTIL(mw_test_shows_text(window, "The trials point to"));
    mw_tour(window, "Compare");
}

static void wait_for_step(MwWindow *window, const MwAlgorithm *algorithm)
{
    const MwSessionState *state =
        mw_session_state(mw_learn_page_get_session(mw_test_find(window, MW_TYPE_LEARN_PAGE, NULL)));

    MW_WAIT_UNTIL(state->step && (!algorithm || state->step->algorithm == algorithm));
}

static void test_the_learn_page(MwWindow *window)
{
    const MwAlgorithm *const families[] = {&mw_algorithm_dispatch, &mw_algorithm_sa,
                                           &mw_algorithm_ga, &mw_algorithm_shifting_bottleneck,
                                           &mw_algorithm_tabu};

    open_page(window, "job-4x4", "learn");
    for (gsize i = 0; i < G_N_ELEMENTS(families); i++) {
        mw_test_pick(window, "Algorithm", families[i]->label);
        wait_for_step(window, families[i]);
        mw_tour(window, families[i]->name);
    }
    tour_action(window, MW_TYPE_STAGE, "learn.handout");

    g_autoptr(GPtrArray) lessons = mw_builtin_lessons();
    const MwLesson *lesson = lessons->pdata[0];
    show_part(window, "Lessons");
    MW_WAIT_UNTIL(mw_test_find(window, ADW_TYPE_ACTION_ROW, lesson->title));
    gtk_widget_activate(mw_test_find(window, ADW_TYPE_ACTION_ROW, lesson->title));
    wait_for_step(window, NULL);
    mw_tour(window, "A lesson");
    tour_action(window, MW_TYPE_STAGE, "learn.present");
}

static void test_the_audits_can_fail(void)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));

    gtk_box_append(box, gtk_button_new_with_label("Fine"));
    gtk_box_append(box, gtk_button_new_from_icon_name("list-add-symbolic"));
    gtk_box_append(box, g_object_new(GTK_TYPE_BUTTON, "label", "Aloof", "focusable", FALSE, NULL));
    gtk_box_append(box, g_object_new(MW_TYPE_PLOT_AREA, NULL));

    GtkWindow *window = mw_test_show(GTK_WIDGET(box), 200, 200);
    g_autofree char *names = mw_audit_names(GTK_WIDGET(window));
    g_autofree char *order = mw_audit_tab_order(window);
    g_assert_cmpstr(names, ==,
                    "GtkButton in GtkBox in AdwWindow has no name\n"
                    "MwPlotArea in GtkBox in AdwWindow has no name\n"
                    "MwPlotArea in GtkBox in AdwWindow has no description\n");
    g_assert_cmpstr(order, ==, "GtkButton “Aloof” in GtkBox in AdwWindow is not reached by Tab\n");
    mw_test_destroy_window(window);
}

static void test_a_shared_access_key_is_found(void)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));

    gtk_box_append(box, gtk_button_new_with_mnemonic("_Drill"));
    gtk_box_append(box, gtk_button_new_with_mnemonic("_Saw"));
    gtk_box_append(box, gtk_button_new_with_mnemonic("Grin_d"));

    GtkWindow *window = mw_test_show(GTK_WIDGET(box), 200, 200);
    g_autofree char *clashes = mw_audit_access_keys(GTK_WIDGET(window));
    g_assert_cmpstr(clashes, ==, "“Grin_d” has the key of “_Drill”\n");
    mw_test_destroy_window(window);
}

static void test_the_tours_met_every_widget(void)
{
    g_autofree char *unseen = mw_tour_find_unseen();

    g_assert_cmpstr(unseen, ==, "");
}

void add_accessibility_tests(void)
{
    g_test_add_func("/accessibility/the-audits-can-fail", test_the_audits_can_fail);
    g_test_add_func("/accessibility/a-shared-access-key-is-found",
                    test_a_shared_access_key_is_found);
    add_window_test("/accessibility/welcome", test_the_welcome_page_and_the_dialogs);
    add_window_test("/accessibility/import", test_importing);
    add_window_test("/accessibility/empty-shop", test_an_empty_shop);
    add_window_test("/accessibility/shop", test_the_shop_page);
    add_window_test("/accessibility/solve", test_the_solve_page);
    add_window_test("/accessibility/goals", test_goals_and_tuning);
    add_window_test("/accessibility/compare", test_the_compare_page);
    add_window_test("/accessibility/learn", test_the_learn_page);
    g_test_add_func("/accessibility/the-tours-met-every-widget", test_the_tours_met_every_widget);
}
