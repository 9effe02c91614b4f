/* The Compare page, in the real window. */
#include "tests/window/fixture.h"

#include "solver/algorithms/algorithms.h"
#include "solver/experiment/settings.h"
#include "ui/compare/compare-page.h"
#include "ui/compare/experiment-pane.h"
#include "ui/compare/repetition.h"
#include "ui/compare/study-view.h"
#include "ui/solve/presets-button.h"
#include "ui/views/export-dialog.h"

static GtkWidget *show_part(MwWindow *window, const char *title)
{
    GtkWidget *page;

    gtk_widget_activate_action(GTK_WIDGET(window), "win.show-page", "s", "compare");
    MW_WAIT_UNTIL((page = mw_test_find(window, MW_TYPE_COMPARE_PAGE, NULL)));
    gtk_toggle_button_set_active(mw_test_find(page, GTK_TYPE_TOGGLE_BUTTON, title), TRUE);
    mw_test_wait_for_frame(page);
    return page;
}

static GtkWidget *open_part(MwWindow *window, const char *title)
{
    open_source(window, (MwSource){.example = "ta01"});
    return show_part(window, title);
}

static guint count_runs(MwWindow *window)
{
    return g_list_model_get_n_items(mw_planner_get_runs(planner_of(window)));
}

static void act_on_run(GtkWidget *page, const char *action, int index)
{
    g_assert_true(gtk_widget_activate_action(mw_test_find(page, GTK_TYPE_LIST_BOX, "Runs"), action,
                                             "i", index));
}

static void test_a_race_is_run_and_its_runs_are_kept(MwWindow *window)
{
    GtkWidget *page = open_part(window, "Race");

    mw_test_pick(page, "All get equal", "Evaluations");
    mw_test_type(page, "Evaluations", "3000");
    mw_test_click(page, "Start Race");
    MW_WAIT_UNTIL(mw_test_shows_text(page, "wins this race"));
    MW_WAIT_UNTIL(count_runs(window) == 4);

    g_autoptr(MwSearch) run = g_list_model_get_item(mw_planner_get_runs(planner_of(window)), 1);
    show_part(window, "Runs");
    act_on_run(page, "runs.repeat", 1);
    MW_WAIT_UNTIL(mw_test_shows_text(window, "the very same plan"));
    mw_test_type(page, "Name of the run", "Again <&>");
    gtk_toggle_button_set_active(mw_test_find(page, GTK_TYPE_TOGGLE_BUTTON, "Two Plans"), TRUE);
    act_on_run(page, "runs.delete", 1);
    g_assert_cmpuint(count_runs(window), ==, 4);
    MW_WAIT_UNTIL(mw_test_shows_text(page, "The two plans are the same"));
    mw_test_wait_for_frame(page);

    act_on_run(page, "runs.show", 1);
    g_assert_true(mw_planner_get_shown(planner_of(window)) == run);
    g_assert_true(mw_planner_get_request(planner_of(window))->algorithm ==
                  mw_search_get_result(run)->request.algorithm);
}

static MwSearch *wait_for_end(MwSearch *search)
{
    MW_WAIT_UNTIL(!mw_search_is_running(search));
    return search;
}

static void test_a_run_that_was_cut_short_is_repeated_by_its_count(MwWindow *window)
{
    open_source(window, (MwSource){.example = "ta01"});
    MwRequest request = mw_request_default(&mw_algorithm_tabu);
    request.threads = 1;
    request.seconds = 0;
    request.evaluations = G_MAXINT64;

    g_autoptr(MwSearch) run = mw_search_start(shop_of(window), &request, NULL, (MwReplanTerms){0});
    MW_WAIT_UNTIL(mw_search_get_result(run) && mw_search_get_result(run)->iterations > 0);
    mw_search_stop(run);
    g_assert_true(mw_run_repeats_exactly(wait_for_end(run)));

    g_autoptr(MwSearch) again = wait_for_end(mw_repeat_run(run));
    g_assert_cmpuint(mw_search_get_result(again)->iterations, ==,
                     mw_search_get_result(run)->iterations);
    g_assert_cmpstr(mw_describe_repetition(run, again), ==, "The run gave the very same plan");

    request = mw_request_default(&mw_algorithm_auto);
    request.threads = 1;
    request.seconds = 0.01;
    g_autoptr(MwSearch) paced =
        mw_search_start(shop_of(window), &request, NULL, (MwReplanTerms){0});
    g_assert_false(mw_run_repeats_exactly(wait_for_end(paced)));
}

static void export_as(GtkWidget *page, int subject, const char *name, const char *start)
{
    g_autofree char *path = mw_test_scratch_path(name);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    MwExportDialog *dialog;

    mw_test_click(page, "Export Results…");
    MW_WAIT_UNTIL((dialog = mw_test_find_window(MW_TYPE_EXPORT_DIALOG)));
    mw_export_dialog_select(dialog, subject);
    mw_export_dialog_save(dialog, file);
    MW_WAIT_UNTIL(!mw_test_find_window(MW_TYPE_EXPORT_DIALOG));

    g_autofree char *content = read_text(file);
    g_assert_true(g_str_has_prefix(content, start));
}

static void test_an_experiment_is_run_and_exported(MwWindow *window)
{
    GtkWidget *page = open_part(window, "Experiment");

    mw_test_type(page, "Runs of each", "5");
    mw_test_type(page, "Seconds a run", "60");
    mw_test_type(page, "Iterations a run", "100");
    g_assert_true(mw_test_shows_text(page, "10 runs, in at most"));
    g_assert_true(mw_test_shows_text(page, "experiment example:ta01 --algorithm tssa --algorithm "
                                           "samed --time 60 --iterations 100 --runs 5"));
    mw_test_click(page, "Start");

    /* A hundred moves of tabu search are worth far more than a hundred random ones. */
    MW_WAIT_UNTIL(mw_test_shows_text(page, "1 shop · 10 runs"));
    g_assert_true(mw_test_shows_text(page, "“tssa” is better than “samed”"));
    mw_test_pick(page, "Plot", "Time to target");
    MW_WAIT_UNTIL(mw_test_shows_text(page, "The gap is that of"));
    export_as(page, 4, "summary.tex", "\\begin{table}");

    /* Nothing was saved, and another window still finds the runs. */
    GtkWidget *pane = GTK_WIDGET(mw_experiment_pane_new(MW_DESIGN_FULL));
    mw_experiment_pane_set_project(MW_EXPERIMENT_PANE(pane), mw_window_get_project(window));
    GtkWindow *other = mw_test_show(pane, 800, 600);
    mw_test_click(pane, "Show the Last Results");
    MW_WAIT_UNTIL(mw_test_shows_text(pane, "1 shop · 10 runs"));
    mw_test_destroy_window(other);
}

static void test_a_file_of_runs_opens_without_a_shop(MwWindow *window)
{
    g_autoptr(GFile) file = g_file_new_for_path(
        g_test_get_filename(G_TEST_DIST, "data", "experiment", "version-1.jsonl", NULL));

    mw_window_open(window, &(MwSource){.file = file}, MW_OPEN_TO_VIEW);
    MW_WAIT_UNTIL(mw_test_shows_text(window, "too few to tell"));
    MW_WAIT_UNTIL(mw_test_shows_text(window, "Hypervolume"));
}

static guint count_results(GtkWidget *page)
{
    MwStudyView *view = mw_test_find(page, MW_TYPE_STUDY_VIEW, NULL);

    return view ? mw_study_view_get_study(view)->records->len : 0;
}

static void test_an_experiment_is_paused_stopped_and_resumed(MwWindow *window)
{
    GtkWidget *page = open_part(window, "Experiment");

    mw_test_type(page, "Runs of each", "100000");
    mw_test_type(page, "Seconds a run", "0.02");
    mw_test_click(page, "Start");
    MW_WAIT_UNTIL(count_results(page) > 0);
    mw_test_click(page, "Pause");
    mw_test_click(page, "Go On");
    mw_test_click(page, "Stop");
    MW_WAIT_UNTIL(mw_test_shows_text(page, "Stopped after"));

    guint before = count_results(page);
    mw_test_click(page, "Resume");
    mw_test_click(page, "Stop");
    MW_WAIT_UNTIL(mw_test_shows_text(page, "Stopped after"));
    g_assert_cmpuint(count_results(page), >=, before);
}

static void test_a_tuning_is_used_and_saved_as_a_preset(MwWindow *window)
{
    GtkWidget *page = open_part(window, "Tuning");
    const MwRequest *request = mw_planner_get_request(planner_of(window));
    MwRequest usual = *request;

    mw_test_pick(page, "Algorithm to Tune", mw_algorithm_tabu.label);
    mw_test_type(
        page,
        mw_algorithm_tabu.parameters[mw_algorithm_find_parameter(&mw_algorithm_tabu, "tenure")]
            .label,
        "3, 5, 7");
    mw_test_type(page, "Runs of each", "1");
    mw_test_type(page, "Iterations a run", "30");
    g_assert_true(mw_test_shows_text(page, "9 trials and a confirmation: 25 runs"));
    mw_test_click(page, "Start");
    MW_WAIT_UNTIL(mw_test_shows_text(page, "9 trials") &&
                  mw_test_shows_text(page, "The trials point to"));
    mw_test_click(page, "Use These Settings");

    g_autofree char *tuned = mw_request_label(request);
    g_assert_true(g_regex_match_simple("^tabu .*tenure=[357]", tuned, 0, 0));

    GtkWidget *presets = mw_test_find(page, MW_TYPE_PRESETS_BUTTON, NULL);
    GtkWidget *row;
    gtk_menu_button_popup(mw_test_find(presets, GTK_TYPE_MENU_BUTTON, NULL));
    mw_test_type(presets, "Name of the preset", "Mine <&>");
    MW_WAIT_UNTIL((row = mw_test_find(presets, ADW_TYPE_ACTION_ROW, "Mine <&>")));
    mw_planner_set_request(planner_of(window), &usual);
    adw_action_row_activate(ADW_ACTION_ROW(row));

    g_autofree char *restored = mw_request_label(request);
    g_assert_cmpstr(restored, ==, tuned);
}

void add_compare_tests(void)
{
    add_window_test("/compare/a-file-of-runs-opens-without-a-shop",
                    test_a_file_of_runs_opens_without_a_shop);
    add_window_test("/compare/a-race-is-run-and-its-runs-are-kept",
                    test_a_race_is_run_and_its_runs_are_kept);
    add_window_test("/compare/a-run-that-was-cut-short-is-repeated-by-its-count",
                    test_a_run_that_was_cut_short_is_repeated_by_its_count);
    add_window_test("/compare/an-experiment-is-run-and-exported",
                    test_an_experiment_is_run_and_exported);
    add_window_test("/compare/an-experiment-is-paused-stopped-and-resumed",
                    test_an_experiment_is_paused_stopped_and_resumed);
    add_window_test("/compare/a-tuning-is-used-and-saved-as-a-preset",
                    test_a_tuning_is_used_and_saved_as_a_preset);
}
