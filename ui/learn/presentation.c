#include "ui/learn/presentation.h"

#include "ui/learn/labels.h"
#include "ui/learn/stage.h"
#include "ui/learn/step-actions.h"
#include "ui/state/signals.h"
#include "ui/widgets/style.h"

#include <glib/gi18n.h>

#define TALL_SCREEN 900

struct _MwPresentation {
    AdwWindow parent_instance;
    GtkStack *stack;
    GtkWidget *slide;
    GtkLabel *progress;
    GtkLabel *title;
    GtkLabel *text;
    GtkLabel *task;
    MwStage *stage;
    GtkWidget *prompt_box;
    GtkLabel *prompt;
    GtkLabel *explanation;
    GtkLabel *keys;

    MwSession *session;
    MwTutor *tutor;        /* NULL without a lesson */
    const MwScreen *shown; /* only to compare */
};

G_DEFINE_FINAL_TYPE(MwPresentation, mw_presentation, ADW_TYPE_WINDOW)

static gboolean shows_slide(MwPresentation *self)
{
    return gtk_stack_get_visible_child(self->stack) == self->slide;
}

static void turn_to(MwPresentation *self, gboolean is_slide)
{
    gtk_stack_set_visible_child_name(self->stack, is_slide ? "slide" : "run");
    gtk_widget_grab_focus(is_slide ? self->slide : GTK_WIDGET(self->stage));
}

static void show_slide(MwPresentation *self, const MwTutorState *state)
{
    g_autofree char *progress = mw_tutor_describe_progress(self->tutor);
    gtk_label_set_text(self->progress, progress);
    gtk_label_set_text(self->title, state->lesson->title);
    gtk_label_set_text(self->text, state->screen->text);
    gtk_label_set_text(self->task, state->screen->task);
    self->shown = state->screen;
    turn_to(self, TRUE);
}

/* The task, then the question, and then the answer to that. The stage judges a choice itself. */
static char *make_prompt(const MwTutorState *state)
{
    const MwScreen *screen = state->screen;
    if (state->is_answered && screen->ask == MW_ASK_CHOICE)
        return screen->explanation ? NULL : g_strdup(screen->question);
    if (state->is_answered)
        return g_strjoin("  ", screen->question, state->verdict, NULL);
    return g_strdup(state->has_arrived ? screen->question : screen->task);
}

static void show_tutor(MwPresentation *self)
{
    const MwTutorState *state = mw_tutor_state(self->tutor);
    if (!state->lesson) {
        gtk_window_close(GTK_WINDOW(self));
        return;
    }
    if (state->screen != self->shown)
        show_slide(self, state);

    g_autofree char *prompt = make_prompt(state);
    mw_label_show(self->prompt, prompt);
    mw_label_show(self->explanation, state->is_answered ? state->screen->explanation : NULL);
}

static void go_forward(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwPresentation *self = MW_PRESENTATION(widget);
    const MwTutorState *state = self->tutor ? mw_tutor_state(self->tutor) : NULL;
    if (shows_slide(self))
        turn_to(self, FALSE);
    else if (state && state->is_answered)
        mw_tutor_go_on(self->tutor);
    else if (state && state->has_arrived)
        mw_tutor_reveal(self->tutor);
    else
        mw_session_next(self->session);
}

static void go_back(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwPresentation *self = MW_PRESENTATION(widget);
    const MwStep *step = mw_session_state(self->session)->step;
    if (shows_slide(self))
        mw_tutor_go_back(self->tutor);
    else if (self->tutor && (!step || step->index <= self->shown->first_step))
        turn_to(self, TRUE);
    else
        mw_session_previous(self->session);
}

/* Like going forward, but past the steps that the task leads through. */
static void skip(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwPresentation *self = MW_PRESENTATION(widget);
    const MwTutorState *state = self->tutor ? mw_tutor_state(self->tutor) : NULL;
    if (!state || shows_slide(self) || state->has_arrived || state->is_answered)
        go_forward(widget, action, parameter);
    else
        mw_tutor_do_task(self->tutor);
}

static void toggle_text(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwPresentation *self = MW_PRESENTATION(widget);
    if (self->tutor)
        turn_to(self, !shows_slide(self));
}

static void mw_presentation_dispose(GObject *object)
{
    MwPresentation *self = MW_PRESENTATION(object);
    if (self->tutor)
        g_signal_handlers_disconnect_by_data(self->tutor, self);
    g_clear_object(&self->tutor);
    g_clear_object(&self->session);
    G_OBJECT_CLASS(mw_presentation_parent_class)->dispose(object);
}

static void mw_presentation_class_init(MwPresentationClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = mw_presentation_dispose;

    gtk_widget_class_install_action(widget_class, "presentation.forward", NULL, go_forward);
    gtk_widget_class_install_action(widget_class, "presentation.back", NULL, go_back);
    gtk_widget_class_install_action(widget_class, "presentation.skip", NULL, skip);
    gtk_widget_class_install_action(widget_class, "presentation.text", NULL, toggle_text);

    g_type_ensure(MW_TYPE_STAGE);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_RESOURCE_PATH "/learn/presentation.ui");
    gtk_widget_class_bind_template_child(widget_class, MwPresentation, stack);
    gtk_widget_class_bind_template_child(widget_class, MwPresentation, slide);
    gtk_widget_class_bind_template_child(widget_class, MwPresentation, progress);
    gtk_widget_class_bind_template_child(widget_class, MwPresentation, title);
    gtk_widget_class_bind_template_child(widget_class, MwPresentation, text);
    gtk_widget_class_bind_template_child(widget_class, MwPresentation, task);
    gtk_widget_class_bind_template_child(widget_class, MwPresentation, stage);
    gtk_widget_class_bind_template_child(widget_class, MwPresentation, prompt_box);
    gtk_widget_class_bind_template_child(widget_class, MwPresentation, prompt);
    gtk_widget_class_bind_template_child(widget_class, MwPresentation, explanation);
    gtk_widget_class_bind_template_child(widget_class, MwPresentation, keys);
}

static void mw_presentation_init(MwPresentation *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

static void follow_tutor(MwPresentation *self, MwTutor *tutor)
{
    self->tutor = g_object_ref(tutor);
    gtk_widget_set_visible(self->prompt_box, TRUE);
    gtk_label_set_text(self->keys, _("← → step · Enter skips to the question · 1–9 answer · T text "
                                     "· P play · V view · Esc leave"));
    mw_signal_follow(tutor, "changed", show_tutor, self);
    show_tutor(self);
}

static void fill_screen_of(GtkWindow *window, GtkWidget *parent)
{
    GdkRectangle screen = {0, 0, 1280, 720};
    GdkMonitor *monitor = gdk_display_get_monitor_at_surface(
        gtk_widget_get_display(parent), gtk_native_get_surface(gtk_widget_get_native(parent)));
    if (monitor)
        gdk_monitor_get_geometry(monitor, &screen);
    if (screen.height > TALL_SCREEN)
        gtk_widget_add_css_class(GTK_WIDGET(window), "tall");
    gtk_window_set_default_size(window, screen.width, screen.height);
    gtk_window_set_transient_for(window, GTK_WINDOW(gtk_widget_get_root(parent)));
    gtk_window_fullscreen(window);
}

void mw_present(GtkWidget *parent, MwSession *session, MwTutor *tutor)
{
    MwPresentation *self = g_object_new(MW_TYPE_PRESENTATION, NULL);
    self->session = g_object_ref(session);
    mw_stage_set_session(self->stage, session, tutor);
    mw_add_step_actions(GTK_WIDGET(self), session);
    fill_screen_of(GTK_WINDOW(self), parent);
    gtk_window_present(GTK_WINDOW(self));
    turn_to(self, FALSE);
    if (mw_tutor_state(tutor)->has_session)
        follow_tutor(self, tutor);
}
