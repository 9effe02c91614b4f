/* A planner's morning in the real window. */
#include "solver/replan/difference.h"
#include "solver/replan/move.h"
#include "tests/replan/morning.h"
#include "tests/window/fixture.h"
#include "ui/replan/form.h"
#include "ui/views/gantt-area.h"

/* Tuesday, 2 March 2027 at 10:00, in a shop that counts minutes from Monday at 06:00. */
#define NOW_TYPED "2027-03-02 10:00"
#define NOW (28 * 60 * MW_ONE)

static const MwAnalysis *plan_of(MwWindow *window)
{
    return mw_planner_get_plan(planner_of(window));
}

static MwGanttArea *chart_of(MwWindow *window)
{
    return mw_test_find(window, MW_TYPE_GANTT_AREA, NULL);
}

static void wait_for_chart(MwWindow *window)
{
    MW_WAIT_UNTIL(chart_of(window) && !mw_planner_is_running(planner_of(window)) &&
                  mw_gantt_area_get_frame(chart_of(window))->gantt->analysis == plan_of(window));
    mw_test_wait_for_frame(GTK_WIDGET(window));
}

static void act(MwWindow *window, const char *action)
{
    g_assert_true(gtk_widget_activate_action(GTK_WIDGET(chart_of(window)), action, NULL));
}

/* Opens a form, and submits it from one of its fields. */
static void fill_in(MwWindow *window, const char *action, const char *field, const char *text)
{
    act(window, action);
    MW_WAIT_UNTIL(mw_test_find_window(MW_TYPE_FORM));
    mw_test_type(mw_test_find_window(MW_TYPE_FORM), field, text);
    MW_WAIT_UNTIL(!mw_test_find_window(MW_TYPE_FORM));
}

static void wait_for_step(MwWindow *window, const char *label)
{
    MwDocument *document = mw_planner_get_document(planner_of(window));
    MW_WAIT_UNTIL(g_strcmp0(mw_document_get_undo_label(document), label) == 0);
    wait_for_chart(window);
}

/* Does to the chart's tool what the pointer would. */
static void drag(MwWindow *window, int slot, int machine, double right)
{
    const MwGanttFrame *frame = mw_gantt_area_get_frame(chart_of(window));
    const MwGanttTool *tool = mw_gantt_area_get_tool(chart_of(window));
    double x = mw_gantt_frame_bar(frame, slot).x;
    int row = frame->gantt->row_of[machine];
    g_assert_true(tool->grab(tool->owner, slot, x));
    frame = mw_gantt_area_get_frame(chart_of(window));
    tool->drag(tool->owner, x + right, mw_rect_middle(mw_gantt_frame_row(frame, row)));
    tool->drop(tool->owner);
}

static void assert_same_places(const MwSchedule *first, const MwSchedule *second, MwTime before)
{
    for (int i = 0; i < first->n_slots; i++) {
        if (first->slots[i].start < before)
            g_assert_false(
                mw_has_moved(&first->slots[i], second->slots[i].machine, second->slots[i].start));
    }
}

static GFile *solve_plant(MwWindow *window)
{
    g_autoptr(GFile) plant =
        g_file_new_for_path(g_test_get_filename(G_TEST_DIST, "data", "plant-60.millwright", NULL));
    g_autofree char *text = read_text(plant);
    GFile *file = write_scratch_file("plant.millwright", text);
    open_file(window, file);

    MwRequest request = *mw_planner_get_request(planner_of(window));
    request.goal = mw_goal_of(MW_TARDINESS);
    request.seconds = 0.3;
    mw_planner_set_request(planner_of(window), &request);
    solve(window);
    wait_for_chart(window);
    return file;
}

/* Returns the slot: the first machine's last. */
static int drag_and_pin(MwWindow *window)
{
    g_autoptr(MwAnalysis) solved = mw_analysis_ref(plan_of(window));
    int slot = solved->machines[0].queue[solved->machines[0].n_queued - 1];
    int forbidden = 0;
    while (mw_may_move_to(solved->schedule, slot, forbidden))
        forbidden++;
    drag(window, slot, forbidden, 0);
    MW_WAIT_UNTIL(mw_test_shows_text(window, "cannot run on"));
    wait_for_chart(window);
    g_assert_true(plan_of(window) == solved);

    drag(window, slot, 0, 40);
    wait_for_step(window, "Move an operation");
    g_assert_cmpint(plan_of(window)->schedule->slots[slot].start, >,
                    solved->schedule->slots[slot].start);
    activate(window, "win.undo");
    g_assert_true(plan_of(window) == solved);
    activate(window, "win.redo");
    wait_for_chart(window);

    mw_gantt_area_select_slot(chart_of(window), slot);
    act(window, "plan.toggle-pin");
    wait_for_step(window, "Pin");
    return slot;
}

static void test_a_morning(MwWindow *window)
{
    g_autoptr(GFile) file = solve_plant(window);
    int pinned = drag_and_pin(window);
    g_autoptr(MwAnalysis) early = mw_analysis_ref(plan_of(window));
    fill_in(window, "plan.keep", "Name", "Early");
    act(window, "plan.why");
    MW_WAIT_UNTIL(mw_test_shows_text(window, "In the shop, of which"));

    /* The last machine comes too late in every route to hold up the pinned operation. */
    int broken = mw_shop_n_machines(early->shop) - 1;
    fill_in(window, "plan.set-now", "It is now", NOW_TYPED);
    g_assert_cmpint(mw_planner_get_terms(planner_of(window)).now, ==, NOW);
    mw_gantt_area_select_slot(chart_of(window), early->machines[broken].queue[0]);
    fill_in(window, "plan.break-down", "For how long", "2 h");
    wait_for_step(window, "Mark a machine as down");
    const GArray *downtime = mw_shop_machine(shop_of(window), broken)->downtime;
    g_assert_cmpint(g_array_index(downtime, MwSpan, downtime->len - 1).end, ==, NOW + 120 * MW_ONE);

    fill_in(window, "plan.add-order", "Name", "Rush <1>");
    wait_for_step(window, "Add a rush order");
    g_autoptr(MwAnalysis) repaired = mw_analysis_ref(plan_of(window));
    act(window, "plan.replan");
    wait_for_step(window, "Replan");
    g_autoptr(MwAnalysis) replanned = mw_analysis_ref(plan_of(window));
    assert_same_places(early->schedule, replanned->schedule, NOW);
    g_assert_cmpint(replanned->schedule->slots[pinned].start, ==,
                    early->schedule->slots[pinned].start);
    g_assert_cmpint(replanned->jobs[60].start, >=, NOW);
    g_assert_true(replanned->schedule->objectives[MW_TARDINESS] <=
                  repaired->schedule->objectives[MW_TARDINESS]);
    MW_WAIT_UNTIL(mw_test_shows_text(window, "Rush <1> is new"));

    gtk_widget_activate_action(GTK_WIDGET(chart_of(window)), "plan.compare-kept", "i", 0);
    MW_WAIT_UNTIL(mw_test_shows_text(window, "Early → this plan"));
    activate(window, "win.undo");
    g_assert_true(plan_of(window) == repaired);
    activate(window, "win.redo");

    gtk_widget_activate_action(GTK_WIDGET(chart_of(window)), "plan.steadiness", "i", 20);
    save(window);
    open_file(window, file);
    g_assert_cmpint(mw_planner_get_terms(planner_of(window)).now, ==, NOW);
    g_assert_cmpfloat(mw_planner_get_terms(planner_of(window)).steadiness, ==, 0.2);
    assert_same_places(replanned->schedule, plan_of(window)->schedule, G_MAXINT64);
    g_assert_cmpstr(((MwPlan *)shop_of(window)->plans->pdata[0])->name, ==, "Early");
}

static void test_a_discarded_trial_leaves_no_trace(MwWindow *window)
{
    g_autoptr(GFile) file = copy_two_jobs();
    open_file(window, file);
    solve(window);
    wait_for_chart(window);
    g_autoptr(MwAnalysis) plan = mw_analysis_ref(plan_of(window));
    act(window, "plan.begin-trial");
    mw_gantt_area_select_slot(chart_of(window), plan->machines[0].queue[0]);
    act(window, "plan.move-later");
    wait_for_step(window, "Move an operation");
    g_assert_cmpint(plan_of(window)->machines[0].queue[1], ==, plan->machines[0].queue[0]);

    set_first_due_date(window, MW_ONE);
    mw_test_click(window, "Repair");
    wait_for_step(window, "Repair the plan");
    g_assert_false(mw_planner_is_stale(planner_of(window)));
    mw_test_click(window, "Discard");
    g_assert_true(plan_of(window) == plan);
    g_assert_true(shop_of(window) == plan->shop);
}

static void test_saving_asks_about_a_trial(MwWindow *window)
{
    g_autoptr(GFile) file = copy_two_jobs();
    open_file(window, file);
    solve(window);
    wait_for_chart(window);
    MwTime due = mw_shop_job(shop_of(window), 0)->due;
    act(window, "plan.begin-trial");
    set_first_due_date(window, 77 * MW_ONE);

    activate(window, "win.save");
    mw_test_answer("Save the Trial?", "Discard It and Save");
    MW_WAIT_UNTIL(!mw_project_is_modified(mw_window_get_project(window)));
    g_assert_false(mw_planner_is_trying(planner_of(window)));
    open_file(window, file);
    g_assert_nonnull(plan_of(window));
    g_assert_cmpint(mw_shop_job(shop_of(window), 0)->due, ==, due);
}

static void test_finding_lifts_a_filter_in_its_way(MwWindow *window)
{
    g_autoptr(GFile) file = solve_plant(window);
    const MwShop *shop = shop_of(window);
    MwGanttArea *chart = chart_of(window);
    int last = mw_shop_n_machines(shop) - 1;
    g_autofree char *filter =
        g_strconcat("cell:", mw_shop_cell(shop, mw_shop_machine(shop, 0)->cell)->name, NULL);
    gtk_widget_activate_action(GTK_WIDGET(chart), "plan.filter", "s", filter);
    g_assert_cmpint(mw_gantt_area_get_frame(chart)->gantt->row_of[last], ==, MW_NONE);
    mw_gantt_area_select_job(chart, 0);
    mw_test_wait_for_frame(GTK_WIDGET(window));

    gtk_editable_set_text(mw_test_find(window, GTK_TYPE_SEARCH_ENTRY, NULL),
                          mw_shop_machine(shop, last)->name);
    MW_WAIT_UNTIL(mw_gantt_area_get_selection(chart).slot ==
                  plan_of(window)->machines[last].queue[0]);
    g_assert_cmpint(mw_gantt_area_get_frame(chart)->gantt->row_of[last], !=, MW_NONE);
}

void add_morning_tests(void)
{
    add_window_test("/morning/whole", test_a_morning);
    add_window_test("/morning/discarded-trial", test_a_discarded_trial_leaves_no_trace);
    add_window_test("/morning/saved-trial", test_saving_asks_about_a_trial);
    add_window_test("/morning/find-and-filter", test_finding_lifts_a_filter_in_its_way);
}
