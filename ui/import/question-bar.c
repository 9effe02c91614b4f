#include "ui/import/question-bar.h"

#include "ui/import/choice-picker.h"

#include <glib/gi18n.h>

/* More answers than this go into a list. */
#define MOST_BUTTONS 4

static const MwQuestion *question_of(MwImportSession *session)
{
    return mw_import_session_get_attempt(session)->reading->question;
}

static void on_answered(GtkButton *button, MwImportSession *session)
{
    mw_import_session_choose(session, question_of(session)->choice,
                             g_object_get_data(G_OBJECT(button), "value"));
}

static GtkWidget *answer_buttons(MwImportSession *session)
{
    const GArray *answers = question_of(session)->answers;
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);

    for (guint i = 0; i < answers->len; i++) {
        const MwAnswer *answer = &g_array_index(answers, MwAnswer, i);
        GtkWidget *button = gtk_button_new_with_label(answer->label);

        gtk_label_set_ellipsize(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(button))),
                                PANGO_ELLIPSIZE_END);
        g_object_set_data_full(G_OBJECT(button), "value", g_strdup(answer->value), g_free);
        g_signal_connect_object(button, "clicked", G_CALLBACK(on_answered), session, 0);
        gtk_box_append(GTK_BOX(row), button);
    }
    return row;
}

static GtkWidget *answer_list(MwImportSession *session)
{
    const MwQuestion *question = question_of(session);
    MwChoicePicker *picker = mw_choice_picker_new(session, question->choice, question->text, FALSE);

    mw_choice_picker_add(picker, NULL, _("Choose…"));
    for (guint i = 0; i < question->answers->len; i++) {
        const MwAnswer *answer = &g_array_index(question->answers, MwAnswer, i);
        mw_choice_picker_add(picker, answer->value, answer->label);
    }
    mw_choice_picker_show(picker, NULL);
    gtk_widget_set_halign(GTK_WIDGET(picker), GTK_ALIGN_START);
    return GTK_WIDGET(picker);
}

GtkWidget *mw_question_bar_new(MwImportSession *session)
{
    const MwQuestion *question = question_of(session);

    if (!question)
        return NULL;

    GtkWidget *bar = gtk_box_new(GTK_ORIENTATION_VERTICAL, 8);
    GtkWidget *text = g_object_new(GTK_TYPE_LABEL, "label", question->text, "xalign", 0.0, "wrap",
                                   TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);

    gtk_widget_add_css_class(bar, "import-part");
    gtk_widget_add_css_class(bar, "import-question");
    gtk_widget_add_css_class(text, "heading");
    gtk_box_append(GTK_BOX(bar), text);
    gtk_box_append(GTK_BOX(bar), question->answers->len <= MOST_BUTTONS ? answer_buttons(session)
                                                                        : answer_list(session));
    return bar;
}
