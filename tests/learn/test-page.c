/* The Learn page in the real window. */
#include "tests/window/fixture.h"

#include "solver/algorithms/algorithms.h"
#include "solver/learn/lesson.h"
#include "ui/learn/learn-page.h"
#include "ui/learn/presentation.h"
#include "ui/learn/stage.h"
#include "ui/views/export-dialog.h"

#include <math.h>
#include <string.h>

static const MwSessionState *state_of(MwWindow *window)
{
    return mw_session_state(
        mw_learn_page_get_session(mw_test_find(window, MW_TYPE_LEARN_PAGE, NULL)));
}

static void wait_for_step(MwWindow *window, gint64 index)
{
    MW_WAIT_UNTIL(state_of(window)->step && state_of(window)->step->index == index);
}

static void show_page(MwWindow *window)
{
    gtk_widget_activate_action(GTK_WIDGET(window), "win.show-page", "s", "learn");
    MW_WAIT_UNTIL(mw_test_find(window, MW_TYPE_LEARN_PAGE, NULL));
}

static void learn_on(MwWindow *window, const char *example)
{
    open_source(window, (MwSource){.example = example});
    show_page(window);
    wait_for_step(window, 0);
}

static void act(gpointer root, const char *action, const char *target)
{
    GtkWidget *stage = mw_test_find(root, MW_TYPE_STAGE, NULL);
    g_assert_true(gtk_widget_activate_action_variant(stage, action,
                                                     target ? g_variant_new_string(target) : NULL));
}

static void give_answer(MwWindow *window, int answer)
{
    mw_test_click(mw_test_find(window, MW_TYPE_STAGE, NULL),
                  state_of(window)->step->answers->pdata[answer]);
}

static void test_stepping_and_predicting(MwWindow *window)
{
    learn_on(window, "job-6x6");
    mw_test_click(window, "Next Step");
    wait_for_step(window, 1);
    g_assert_true(mw_test_shows_text(window, "is the length of the critical path"));
    mw_test_click(window, "Step Back");
    wait_for_step(window, 0);

    mw_test_click(window, "Predict");
    act(window, "step.run-to", "question");
    MW_WAIT_UNTIL(mw_test_shows_text(window, "Which move does tabu search take?"));
    const MwStep *step = state_of(window)->step;
    g_assert_false(mw_test_shows_text(window, step->sentence->str));
    give_answer(window, g_bit_nth_lsf(step->right_answers, -1));
    g_assert_true(mw_test_shows_text(window, "Right: that"));
    g_assert_true(mw_test_shows_text(window, step->sentence->str));

    gint64 index = step->index;
    mw_test_click(window, "Watch");
    mw_test_click(window, "Play");
    MW_WAIT_UNTIL(state_of(window)->step->index > index);
    mw_test_click(window, "Pause");

    /* What the class is given. */
    mw_test_type(window, "Seed", "77");
    g_assert_cmpuint(mw_planner_get_request(planner_of(window))->seed, ==, 77);
    g_assert_true(mw_planner_get_request(planner_of(window))->algorithm == &mw_algorithm_tabu);
    wait_for_step(window, 0);
}

static void do_task(MwWindow *window, const MwScreen *screen)
{
    const MwSessionState *state = state_of(window);
    wait_for_step(window, screen->first_step);
    while (screen->is_by_hand && state->step->kind != MW_END)
        give_answer(window, 0);
    if (!screen->is_by_hand && !mw_test_shows_text(window, screen->question))
        mw_test_click(window, "Take Me There");
    MW_WAIT_UNTIL(mw_test_shows_text(window, screen->question));
}

static void answer_question(MwWindow *window, const MwScreen *screen)
{
    const MwSessionState *state = state_of(window);
    if (screen->ask == MW_ASK_CHOICE) {
        give_answer(window, g_bit_nth_lsf(state->step->right_answers, -1));
        return;
    }
    double right = mw_right_answer(screen->ask, state->step, &state->yardstick);
    gboolean is_given_away = mw_test_shows_text(window, state->step->sentence->str);
    g_assert_false(is_given_away && screen->ask == MW_FACT_CHANCE);
    mw_test_type(window, "Your answer", mw_double_text(2 * right + 10).text);
    g_assert_true(mw_test_shows_text(window, "It is less."));
    mw_test_type(window, "Your answer", mw_double_text(round(right)).text);
    g_assert_true(mw_test_shows_text(window, state->step->sentence->str));
}

static void open_lesson(MwWindow *window, const char *title)
{
    MW_WAIT_UNTIL(mw_test_find(window, ADW_TYPE_ACTION_ROW, title));
    gtk_widget_activate(mw_test_find(window, ADW_TYPE_ACTION_ROW, title));
}

static void test_every_lesson_to_its_end(MwWindow *window)
{
    mw_test_click(window, "Take a Lesson");
    g_autoptr(GPtrArray) lessons = mw_builtin_lessons();
    for (guint i = 0; i < lessons->len; i++) {
        const MwLesson *lesson = lessons->pdata[i];
        open_lesson(window, lesson->title);
        for (guint k = 0; k < lesson->screens->len; k++) {
            const MwScreen *screen = mw_lesson_screen(lesson, (int)k);
            MW_WAIT_UNTIL(mw_test_shows_text(window, screen->text));
            do_task(window, screen);
            g_assert_false(mw_test_shows_text(window, screen->explanation));
            answer_question(window, screen);
            g_assert_true(mw_test_shows_text(window, "Right."));
            g_assert_true(mw_test_shows_text(window, screen->explanation));
            mw_test_click(window, k + 1 < lesson->screens->len ? "Continue" : "Finish");
        }
    }
}

static void choose_lesson(MwWindow *window, const char *name, const char *text)
{
    g_autoptr(GFile) file = write_scratch_file(name, text);
    mw_test_click(window, "Open a Lesson…");
    mw_test_choose_file(g_file_peek_path(file));
}

static void test_a_teachers_lesson_follows_an_edit(MwWindow *window)
{
    learn_on(window, "job-4x4");
    mw_test_click(window, "Lessons");
    choose_lesson(window, "broken.lesson", "<lesson>\n<title>Mine</title>\n<screen/></lesson>");
    mw_test_answer("broken.lesson, line 3", "Close");

    choose_lesson(window, "mine.lesson",
                  "<lesson><title>R&amp;D &lt;b&gt;</title><screen algorithm='dispatch' step='2'>"
                  "<text>Our shop</text><task until='end'>Go</task>"
                  "<question answer='cost'>How long?</question></screen></lesson>");
    MW_WAIT_UNTIL(mw_test_shows_text(window, "Our shop"));
    mw_test_click(window, "Take Me There");
    MW_WAIT_UNTIL(mw_test_shows_text(window, "How long?"));
    set_first_due_date(window, 5 * MW_ONE);
    wait_for_step(window, 1);
    g_assert_true(state_of(window)->step->shop == shop_of(window));
    g_assert_false(mw_test_shows_text(window, "How long?"));
}

static void test_a_large_shop_offers_a_small_one(MwWindow *window)
{
    learn_on(window, "job-20x20");
    g_assert_true(mw_test_shows_text(window, "too large for some of the views"));
    mw_test_click(window, "Next Step");
    wait_for_step(window, 1);
    mw_test_click(window, "Use a Small Shop");
    wait_for_step(window, 0);
    g_assert_cmpint(state_of(window)->step->n_operations, ==, 4 * 4);
    g_assert_cmpint(mw_shop_n_jobs(shop_of(window)), ==, 20);
}

static GtkWindow *present(MwWindow *window)
{
    mw_test_click(window, "Present");
    MW_WAIT_UNTIL(mw_test_find_window(MW_TYPE_PRESENTATION));
    return mw_test_find_window(MW_TYPE_PRESENTATION);
}

static void click_forward(GtkWindow *presentation)
{
    g_assert_true(
        gtk_widget_activate_action(GTK_WIDGET(presentation), "presentation.forward", NULL));
}

static void test_a_clicker_leads_through_a_lesson(MwWindow *window)
{
    g_autoptr(GFile) file = write_scratch_file(
        "class.lesson",
        "<lesson><title>Class</title>"
        "<screen shop='example:job-4x4' algorithm='tabu' set='start=random'><text>First text</text>"
        "<task until='path'>First task</task><question answer='orders'>How many?</question>"
        "<explanation>24 to the fourth</explanation></screen>"
        "<screen shop='example:flow-6x4' algorithm='neh' step='3'><text>Second text</text>"
        "<task until='question'>Look</task><question answer='choice'>Where?</question>"
        "<explanation>The cheapest place</explanation></screen></lesson>");
    mw_window_open(window, &(MwSource){.file = file}, MW_OPEN_TO_VIEW);
    MW_WAIT_UNTIL(mw_test_shows_text(window, "First text"));
    GtkWindow *presentation = present(window);
    g_assert_true(mw_test_shows_text(presentation, "First text"));
    click_forward(presentation);
    g_assert_true(mw_test_shows_text(presentation, "First task"));
    click_forward(presentation);
    MW_WAIT_UNTIL(mw_test_shows_text(presentation, "How many?"));
    g_assert_false(mw_test_shows_text(presentation, "24 to the fourth"));
    click_forward(presentation);
    g_assert_true(mw_test_shows_text(presentation, "It is 331"));
    g_assert_true(mw_test_shows_text(presentation, "24 to the fourth"));

    click_forward(presentation);
    g_assert_true(mw_test_shows_text(presentation, "Second text"));
    click_forward(presentation);
    MW_WAIT_UNTIL(mw_test_shows_text(presentation, "Where?"));
    click_forward(presentation);
    g_assert_true(mw_test_shows_text(presentation, "The cheapest place"));
    click_forward(presentation);
    MW_WAIT_UNTIL(!mw_test_find_window(MW_TYPE_PRESENTATION));
    MW_WAIT_UNTIL(mw_test_shows_text(window, "You have finished “Class”"));
}

static void test_presenting_and_handing_out(MwWindow *window)
{
    learn_on(window, "job-4x4");
    GtkWindow *presentation = present(window);
    click_forward(presentation);
    wait_for_step(window, 1);
    g_assert_true(mw_test_shows_text(presentation, state_of(window)->step->sentence->str));
    mw_test_destroy_window(presentation);

    act(window, "learn.handout", NULL);
    MW_WAIT_UNTIL(mw_test_find_window(ADW_TYPE_WINDOW));
    mw_test_click(mw_test_find_window(ADW_TYPE_WINDOW), "Preview");
    MW_WAIT_UNTIL(mw_test_find_window(MW_TYPE_EXPORT_DIALOG));
    g_autofree char *path = mw_test_scratch_path("handout.pdf");
    g_autoptr(GFile) file = g_file_new_for_path(path);
    mw_export_dialog_save(mw_test_find_window(MW_TYPE_EXPORT_DIALOG), file);
    MW_WAIT_UNTIL(!mw_test_find_window(MW_TYPE_EXPORT_DIALOG));
    g_autofree char *text = read_text(file);
    g_assert_true(g_str_has_prefix(text, "%PDF"));
}

void add_learn_tests(void)
{
    add_window_test("/learn/stepping-and-predicting", test_stepping_and_predicting);
    add_window_test("/learn/every-lesson-to-its-end", test_every_lesson_to_its_end);
    add_window_test("/learn/a-teachers-lesson-follows-an-edit",
                    test_a_teachers_lesson_follows_an_edit);
    add_window_test("/learn/a-large-shop-offers-a-small-one", test_a_large_shop_offers_a_small_one);
    add_window_test("/learn/a-clicker-leads-through-a-lesson",
                    test_a_clicker_leads_through_a_lesson);
    add_window_test("/learn/presenting-and-handing-out", test_presenting_and_handing_out);
}
