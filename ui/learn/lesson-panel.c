#include "ui/learn/lesson-panel.h"

#include "ui/learn/labels.h"
#include "ui/state/signals.h"
#include "ui/widgets/style.h"

#include <glib/gi18n.h>

struct _MwLessonPanel {
    AdwBin parent_instance;
    GtkStack *stack;
    GtkAdjustment *scrolling;
    GtkLabel *title;
    GtkLabel *progress;
    GtkLabel *text;
    GtkLabel *task;
    GtkWidget *go_button;
    GtkLabel *question;
    GtkWidget *answer_box;
    GtkEditable *answer;
    GtkLabel *verdict;
    GtkLabel *explanation;
    GtkWidget *back_button;
    GtkButton *next_button;

    MwTutor *tutor;
    const MwScreen *shown; /* only to compare */
    gboolean wants_answer; /* the student was taken there, and will type next */
};

G_DEFINE_FINAL_TYPE(MwLessonPanel, mw_lesson_panel, ADW_TYPE_BIN)

static void show_screen(MwLessonPanel *self, const MwTutorState *state)
{
    gboolean is_last = state->index + 1 == (int)state->lesson->screens->len;
    g_autofree char *progress = mw_tutor_describe_progress(self->tutor);
    gtk_label_set_text(self->title, state->lesson->title);
    gtk_label_set_text(self->progress, progress);
    gtk_label_set_text(self->text, state->screen->text);
    gtk_label_set_text(self->task, state->screen->task);
    gtk_editable_set_text(self->answer, "");
    gtk_button_set_label(self->next_button, is_last ? _("_Finish") : _("_Continue"));
    gtk_widget_grab_focus(GTK_WIDGET(self->next_button));
    gtk_widget_set_sensitive(self->back_button, state->index > 0);
    gtk_adjustment_set_value(self->scrolling, 0);
    self->wants_answer = FALSE;
}

static void show_question(MwLessonPanel *self, const MwTutorState *state)
{
    const MwScreen *screen = state->screen;
    gboolean takes_number = state->has_arrived && screen->ask != MW_ASK_CHOICE;
    mw_label_show(self->question, state->has_arrived ? screen->question : NULL);
    mw_label_show_verdict(self->verdict, state->verdict, state->is_right);
    mw_label_show(self->explanation, state->is_answered ? screen->explanation : NULL);
    gtk_widget_set_visible(self->answer_box, takes_number);
    if (state->has_arrived && self->wants_answer)
        gtk_widget_grab_focus(takes_number ? GTK_WIDGET(self->answer)
                                           : GTK_WIDGET(self->next_button));
    self->wants_answer &= !state->has_arrived;
    gtk_widget_set_visible(self->go_button, !state->has_arrived && !screen->is_by_hand);
    if (state->is_answered)
        gtk_widget_add_css_class(GTK_WIDGET(self->next_button), "suggested-action");
    else
        gtk_widget_remove_css_class(GTK_WIDGET(self->next_button), "suggested-action");
}

static void show_tutor(MwLessonPanel *self)
{
    const MwTutorState *state = mw_tutor_state(self->tutor);
    gtk_stack_set_visible_child_name(self->stack, state->lesson ? "screen" : "about");
    if (state->lesson && state->screen != self->shown)
        show_screen(self, state);
    if (state->lesson)
        show_question(self, state);
    self->shown = state->screen;
}

static gboolean scroll_to_end(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    GtkAdjustment *scrolling = MW_LESSON_PANEL(widget)->scrolling;
    gtk_adjustment_set_value(scrolling, gtk_adjustment_get_upper(scrolling));
    return G_SOURCE_REMOVE;
}

/* In a low window, the verdict and the explanation would appear out of sight. */
static void on_grown(MwLessonPanel *self)
{
    const MwTutorState *state = self->tutor ? mw_tutor_state(self->tutor) : NULL;
    if (state && (state->verdict || state->is_answered))
        gtk_widget_add_tick_callback(GTK_WIDGET(self), scroll_to_end, NULL, NULL);
}

static void on_leave(MwLessonPanel *self)
{
    mw_tutor_leave(self->tutor);
}

static void on_back(MwLessonPanel *self)
{
    mw_tutor_go_back(self->tutor);
}

static void on_next(MwLessonPanel *self)
{
    mw_tutor_go_on(self->tutor);
}

static void on_go(MwLessonPanel *self)
{
    self->wants_answer = TRUE;
    mw_tutor_do_task(self->tutor);
}

static void on_check(MwLessonPanel *self)
{
    mw_tutor_check(self->tutor, gtk_editable_get_text(self->answer));
    if (mw_tutor_state(self->tutor)->is_answered)
        gtk_widget_grab_focus(GTK_WIDGET(self->next_button));
}

void mw_lesson_panel_set_tutor(MwLessonPanel *self, MwTutor *tutor)
{
    self->tutor = g_object_ref(tutor);
    mw_signal_follow(tutor, "changed", show_tutor, self);
}

static void mw_lesson_panel_dispose(GObject *object)
{
    MwLessonPanel *self = MW_LESSON_PANEL(object);
    if (self->tutor)
        g_signal_handlers_disconnect_by_data(self->tutor, self);
    g_clear_object(&self->tutor);
    G_OBJECT_CLASS(mw_lesson_panel_parent_class)->dispose(object);
}

static void mw_lesson_panel_class_init(MwLessonPanelClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = mw_lesson_panel_dispose;

    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_RESOURCE_PATH "/learn/lesson-panel.ui");
    gtk_widget_class_bind_template_child(widget_class, MwLessonPanel, stack);
    gtk_widget_class_bind_template_child(widget_class, MwLessonPanel, scrolling);
    gtk_widget_class_bind_template_child(widget_class, MwLessonPanel, title);
    gtk_widget_class_bind_template_child(widget_class, MwLessonPanel, progress);
    gtk_widget_class_bind_template_child(widget_class, MwLessonPanel, text);
    gtk_widget_class_bind_template_child(widget_class, MwLessonPanel, task);
    gtk_widget_class_bind_template_child(widget_class, MwLessonPanel, go_button);
    gtk_widget_class_bind_template_child(widget_class, MwLessonPanel, question);
    gtk_widget_class_bind_template_child(widget_class, MwLessonPanel, answer_box);
    gtk_widget_class_bind_template_child(widget_class, MwLessonPanel, answer);
    gtk_widget_class_bind_template_child(widget_class, MwLessonPanel, verdict);
    gtk_widget_class_bind_template_child(widget_class, MwLessonPanel, explanation);
    gtk_widget_class_bind_template_child(widget_class, MwLessonPanel, back_button);
    gtk_widget_class_bind_template_child(widget_class, MwLessonPanel, next_button);
    gtk_widget_class_bind_template_callback(widget_class, on_grown);
    gtk_widget_class_bind_template_callback(widget_class, on_leave);
    gtk_widget_class_bind_template_callback(widget_class, on_back);
    gtk_widget_class_bind_template_callback(widget_class, on_next);
    gtk_widget_class_bind_template_callback(widget_class, on_go);
    gtk_widget_class_bind_template_callback(widget_class, on_check);
}

static void mw_lesson_panel_init(MwLessonPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
