#include "ui/widgets/dialogs.h"

#include <glib/gi18n.h>

#define DETAILS_WIDTH_CHARS 52
#define DETAILS_MAX_HEIGHT 280

typedef struct {
    MwAnswered answered;
    gpointer data;
    char *harmless;
} Asking;

/* An answer may close the parent, which GTK 4.8 would still touch when the dialog is freed. */
static void forget_parent(GtkWindow *dialog)
{
    gtk_window_set_transient_for(dialog, NULL);
}

static AdwMessageDialog *dialog_new(GtkWidget *parent, const char *heading, const char *body)
{
    GtkWindow *window = GTK_WINDOW(gtk_widget_get_ancestor(parent, GTK_TYPE_WINDOW));
    GtkWidget *dialog = adw_message_dialog_new(window, heading, body);

    g_signal_connect(dialog, "unrealize", G_CALLBACK(forget_parent), NULL);
    return ADW_MESSAGE_DIALOG(dialog);
}

static void give_answer(Asking *asking, const char *answer)
{
    MwAnswered answered = asking->answered;

    asking->answered = NULL;
    if (answered)
        answered(answer, asking->data);
}

static void asking_end(gpointer data, GClosure *closure)
{
    Asking *asking = data;

    give_answer(asking, asking->harmless);
    g_free(asking->harmless);
    g_free(asking);
}

void mw_ask(GtkWidget *parent, const MwPrompt *prompt, MwAnswered answered, gpointer data)
{
    AdwMessageDialog *dialog = dialog_new(parent, prompt->heading, prompt->body);
    Asking *asking = g_new(Asking, 1);

    *asking = (Asking){answered, data, g_strdup(prompt->answers[0].id)};
    adw_message_dialog_set_close_response(dialog, asking->harmless);
    adw_message_dialog_set_default_response(dialog, asking->harmless);
    for (int i = 0; i < MW_MAX_ANSWERS && prompt->answers[i].id; i++) {
        const MwPromptAnswer *answer = &prompt->answers[i];

        adw_message_dialog_add_response(dialog, answer->id, answer->label);
        adw_message_dialog_set_response_appearance(dialog, answer->id, answer->appearance);
        if (answer->appearance == ADW_RESPONSE_SUGGESTED)
            adw_message_dialog_set_default_response(dialog, answer->id);
    }
    g_signal_connect_data(dialog, "response", G_CALLBACK(give_answer), asking, asking_end,
                          G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
}

void mw_show_message(GtkWidget *parent, const char *heading, const char *details)
{
    AdwMessageDialog *dialog = dialog_new(parent, heading, NULL);
    g_autofree char *text = g_utf8_make_valid(details, -1);
    gboolean is_list = strchr(text, '\n') != NULL;
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "label", text, "selectable", TRUE, "wrap", TRUE, "wrap-mode",
                     PANGO_WRAP_WORD_CHAR, "max-width-chars", DETAILS_WIDTH_CHARS, "justify",
                     is_list ? GTK_JUSTIFY_LEFT : GTK_JUSTIFY_CENTER, "can-focus", FALSE, NULL);

    if (is_list)
        label = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", label, "hscrollbar-policy",
                             GTK_POLICY_NEVER, "propagate-natural-height", TRUE,
                             "propagate-natural-width", TRUE, "max-content-height",
                             DETAILS_MAX_HEIGHT, NULL);
    adw_message_dialog_set_extra_child(dialog, label);
    adw_message_dialog_add_response(dialog, "close", _("_Close"));
    adw_message_dialog_set_default_response(dialog, "close");
    gtk_window_present(GTK_WINDOW(dialog));
}
