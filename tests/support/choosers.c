#include "tests/support/choosers.h"

#include "ui/widgets/file-chooser.h"

typedef struct {
    MwFileChosen chosen;
    gpointer data;
    char *name;
    GtkWidget *window;
} Question;

static GQueue questions;

static void answer(Question *question, GFile *file)
{
    g_queue_remove(&questions, question);
    g_signal_handlers_disconnect_by_data(question->window, question);
    question->chosen(file, question->data);
    g_free(question->name);
    g_free(question);
}

static void cancel(Question *question)
{
    answer(question, NULL);
}

gboolean mw_test_file_is_asked_for(const char **name)
{
    const Question *question = g_queue_peek_head(&questions);

    if (question && name)
        *name = question->name;
    return question != NULL;
}

void mw_test_answer_with_file(GFile *file)
{
    answer(g_queue_peek_head(&questions), file);
}

static void ask(GtkWidget *parent, const char *name, MwFileChosen chosen, gpointer data)
{
    Question *question = g_new(Question, 1);

    *question =
        (Question){chosen, data, g_strdup(name), gtk_widget_get_ancestor(parent, GTK_TYPE_WINDOW)};
    g_signal_connect_swapped(question->window, "unrealize", G_CALLBACK(cancel), question);
    g_queue_push_tail(&questions, question);
}

/* meson.build has the linker send the program's calls to these. */
typeof(mw_choose_file_to_open) mw_test_ask_to_open __asm__("__wrap_mw_choose_file_to_open");
typeof(mw_choose_file_to_save) mw_test_ask_to_save __asm__("__wrap_mw_choose_file_to_save");
typeof(mw_choose_folder) mw_test_ask_for_folder __asm__("__wrap_mw_choose_folder");

void mw_test_ask_to_open(GtkWidget *parent, const MwFileChoice *choice, MwFileChosen chosen,
                         gpointer data)
{
    ask(parent, NULL, chosen, data);
}

void mw_test_ask_to_save(GtkWidget *parent, const MwFileChoice *choice, MwFileChosen chosen,
                         gpointer data)
{
    ask(parent, choice->name ? choice->name : "", chosen, data);
}

void mw_test_ask_for_folder(GtkWidget *parent, const char *title, MwFileChosen chosen,
                            gpointer data)
{
    ask(parent, NULL, chosen, data);
}
