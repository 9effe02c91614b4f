#include "tests/learn/suites.h"

#include "solver/learn/lesson.h"

#include <glib/gstdio.h>
#include <math.h>
#include <string.h>

#define SCREEN_BODY                                                                                \
    "<text>a</text><task until='end'>b</task><question answer='cost'>c</question></screen>"

/* A student must be able to get there by pressing Next. */
#define FARTHEST_TASK 400

static MwLesson *read_lesson(const char *contents, gssize length, GError **error)
{
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autofree char *path = g_build_filename(folder, "mine.lesson", NULL);
    g_assert_true(g_file_set_contents(path, contents, length, NULL));
    g_autoptr(GFile) file = g_file_new_for_path(path);
    MwLesson *lesson = mw_lesson_read(file, NULL, error);
    g_unlink(path);
    g_rmdir(folder);
    return lesson;
}

static void test_every_question_has_an_answer(void)
{
    g_autoptr(GPtrArray) lessons = mw_builtin_lessons();
    g_assert_cmpuint(lessons->len, ==, 6);
    for (guint i = 0; i < lessons->len; i++) {
        const MwLesson *lesson = lessons->pdata[i];
        for (guint k = 0; k < lesson->screens->len; k++) {
            const MwScreen *screen = mw_lesson_screen(lesson, (int)k);
            if (screen->is_by_hand)
                continue;
            g_autoptr(MwStepper) stepper = mw_stepper_new(screen->shop, &screen->request);
            g_autoptr(MwStep) step = seek_step(stepper, screen->first_step, screen->until);
            MwYardstick yardstick = {0};
            if (screen->ask == MW_ASK_OVER_OPTIMUM) {
                yardstick = mw_yardstick(screen->shop, &screen->request);
                g_assert_true(yardstick.is_proven);
            }
            double answer = mw_right_answer(screen->ask, step, &yardstick);
            g_test_message("%s, %u: step %d, %g: %s", lesson->title, k + 1, (int)step->index + 1,
                           answer, step->sentence->str);
            g_assert_true(step->signs & screen->until);
            g_assert_cmpint(step->index - screen->first_step, <, FARTHEST_TASK);
            if (screen->ask == MW_ASK_CHOICE)
                g_assert_nonnull(step->question);
            else
                g_assert_cmpfloat(answer, >=, 0);
        }
    }
}

static void test_a_fault_is_named_with_its_line(void)
{
    static const char *const faults[][2] = {
        {"", "line 1: The file is empty"},
        {"just words", "line 1: This is not well-formed XML"},
        {"<lesson>\n<title>a & b</title></lesson>", "line 2: This is not well-formed XML"},
        {"<shop/>", "line 1: A lesson begins with <lesson>"},
        {"<lesson version='2'/>", "needs a newer Millwright"},
        {"<lesson><title>a</title></lesson>", "<lesson> lacks a <screen>"},
        {"<lesson>\n\n<titel>a</titel></lesson>", "line 3: <titel> does not belong"},
        {"<lesson>\n<screen/></lesson>", "line 2: <screen> lacks the attribute “algorithm”"},
        {"<lesson>\n<screen algorithm='taboo'/></lesson>", "line 2: There is no algorithm “taboo”"},
        {"<lesson>\n<screen algorithm='auto'/></lesson>", "cannot be stepped through"},
        {"<lesson>\n<screen algorithm='sa' sead='2'/></lesson>", "no attribute “sead”"},
        {"<lesson>\n<screen algorithm='sa' seed='x'/></lesson>", "line 2: “seed” is “x”"},
        {"<lesson>\n<screen algorithm='tabu' set='tenure=-4'/></lesson>",
         "line 2: The parameter tenure"},
        {"<lesson>\n<screen algorithm='sa' shop='gone.csv'/></lesson>", "gone.csv"},
        {"<lesson>\n<screen algorithm='tabu' shop='example:bakery'/></lesson>", "line 2: "},
        {"<lesson><screen algorithm='sa'>\n<task until='x'>a</task></screen></lesson>",
         "line 2: There is no kind of step “x”"},
        {"<lesson><screen algorithm='sa'>\n\n<question answer='42'>a</question></screen></lesson>",
         "line 3: There is no answer “42”"},
        {"<lesson>\n<screen algorithm='sa'>\n<text>a</text></screen></lesson>",
         "line 2: <screen> lacks a <task>"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(faults); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(read_lesson(faults[i][0], -1, &error));
        g_assert_true(g_str_has_prefix(error->message, "mine.lesson, line "));
        if (!strstr(error->message, faults[i][1]))
            g_test_fail_printf("“%s” lacks “%s”", error->message, faults[i][1]);
    }
}

static void test_it_reads_however_it_was_saved(void)
{
    const char *text = "<lesson>\r\n<title> Größe\r\n  &amp; Co </title>\r\n"
                       "<screen algorithm='sa' seed='7' step='3'>" SCREEN_BODY "</lesson>\r\n";
    const char *const encodings[][2] = {
        {"UTF-8", ""}, {"UTF-8", "\xef\xbb\xbf"}, {"UTF-16", ""}, {"WINDOWS-1252", ""}};
    for (gsize i = 0; i < G_N_ELEMENTS(encodings); i++) {
        gsize length;
        g_autofree char *marked = g_strconcat(encodings[i][1], text, NULL);
        g_autofree char *saved =
            g_convert(marked, -1, encodings[i][0], "UTF-8", NULL, &length, NULL);
        g_autoptr(GError) error = NULL;
        g_autoptr(MwLesson) lesson = read_lesson(saved, (gssize)length, &error);
        g_assert_no_error(error);
        g_assert_cmpstr(lesson->title, ==, "Größe & Co");
        g_assert_null(mw_lesson_screen(lesson, 0)->shop);
        g_assert_cmpuint(mw_lesson_screen(lesson, 0)->request.seed, ==, 7);
        g_assert_cmpint(mw_lesson_screen(lesson, 0)->first_step, ==, 2);
    }
}

static void test_answers_as_students_type_them(void)
{
    g_assert_cmpfloat(mw_read_answer(" 12,5 % "), ==, 12.5);
    g_assert_cmpfloat(mw_read_answer("331 776"), ==, 331776);
    g_assert_cmpfloat(mw_read_answer("331,776,000"), ==, 331776000);
    g_assert_true(isnan(mw_read_answer("twelve")) && isnan(mw_read_answer("")));
    g_assert_true(mw_answer_is_right(MW_FACT_CHANCE, 53, 54.9));
    g_assert_false(mw_answer_is_right(MW_FACT_BLOCKS, 3, 2));
}

void add_lesson_tests(void)
{
    g_test_add_func("/lessons/every-question-has-an-answer", test_every_question_has_an_answer);
    g_test_add_func("/lessons/a-fault-is-named-with-its-line", test_a_fault_is_named_with_its_line);
    g_test_add_func("/lessons/it-reads-however-it-was-saved", test_it_reads_however_it_was_saved);
    g_test_add_func("/lessons/answers-as-students-type-them", test_answers_as_students_type_them);
}
