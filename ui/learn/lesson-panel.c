#include "ui/learn/lesson-panel.h"

#include "solver/learn/lesson.h"
#include "solver/model/wording.h"
#include "ui/state/signals.h"
#include "ui/views/errand.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file-chooser.h"
#include "ui/widgets/style.h"
#include "ui/widgets/toast.h"

#include <glib/gi18n.h>
#include <math.h>

/* After so many wrong answers it tells the right one. */
#define MOST_TRIES 2

struct _MwLessonPanel {
    AdwBin parent_instance;
    GtkStack *stack;
    GtkListBox *list;
    GtkViewport *viewport;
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

    MwSession *session;
    MwShop *open_shop;
    MwErrand *reading;
    GPtrArray *lessons; /* beside the rows */
    MwLesson *lesson;   /* being taken, or NULL */
    int screen;
    int n_tries;
    gboolean has_session;
};

G_DEFINE_FINAL_TYPE(MwLessonPanel, mw_lesson_panel, ADW_TYPE_BIN)

static const MwScreen *current_screen(MwLessonPanel *self)
{
    return mw_lesson_screen(self->lesson, self->screen);
}

static double right_answer(MwLessonPanel *self)
{
    const MwSessionState *state = mw_session_state(self->session);
    return mw_right_answer(current_screen(self)->ask, state->step, &state->yardstick);
}

/* Whether the step on show is one that the task leads to, and can answer the question. */
static gboolean has_arrived(MwLessonPanel *self)
{
    const MwScreen *screen = current_screen(self);
    const MwStep *step = mw_session_state(self->session)->step;
    return step && (step->signs & screen->until) &&
           (screen->ask == MW_ASK_CHOICE ? step->question != NULL : !isnan(right_answer(self)));
}

static void show_verdict(MwLessonPanel *self, const char *text, gboolean is_right, gboolean is_over)
{
    gtk_label_set_text(self->verdict, text ? text : "");
    gtk_widget_set_visible(GTK_WIDGET(self->verdict), text != NULL);
    gtk_widget_set_css_classes(GTK_WIDGET(self->verdict),
                               (const char *[]){"heading", is_right ? "success" : "warning", NULL});
    gtk_widget_set_visible(GTK_WIDGET(self->explanation),
                           is_over && current_screen(self)->explanation);
    if (is_over)
        gtk_widget_add_css_class(GTK_WIDGET(self->next_button), "suggested-action");
    else
        gtk_widget_remove_css_class(GTK_WIDGET(self->next_button), "suggested-action");
}

static void follow_session(MwLessonPanel *self)
{
    if (!self->has_session)
        return;
    const MwSessionState *state = mw_session_state(self->session);
    const MwScreen *screen = current_screen(self);
    gboolean is_there = has_arrived(self);
    gtk_widget_set_visible(self->go_button, !is_there && !screen->is_by_hand);
    gtk_widget_set_visible(GTK_WIDGET(self->question), is_there);
    gtk_widget_set_visible(self->answer_box, is_there && screen->ask != MW_ASK_CHOICE);
    if (is_there && screen->ask == MW_ASK_CHOICE && state->guess != MW_NONE) {
        gboolean is_right = (state->step->right_answers >> state->guess & 1) != 0;
        show_verdict(self, is_right ? _("Right.") : _("Not this time."), is_right, TRUE);
    }
}

static void start_screen(MwLessonPanel *self)
{
    const MwScreen *screen = current_screen(self);
    int n_screens = (int)self->lesson->screens->len;
    g_autofree char *progress = g_strdup_printf(_("%d of %d"), self->screen + 1, n_screens);
    gtk_label_set_text(self->title, self->lesson->title);
    gtk_label_set_text(self->progress, progress);
    gtk_label_set_text(self->text, screen->text);
    gtk_label_set_text(self->task, screen->task);
    gtk_label_set_text(self->question, screen->question);
    gtk_label_set_text(self->explanation, screen->explanation ? screen->explanation : "");
    gtk_editable_set_text(self->answer, "");
    gtk_widget_set_sensitive(self->back_button, self->screen > 0);
    gtk_button_set_label(self->next_button,
                         self->screen + 1 < n_screens ? _("_Continue") : _("_Finish"));
    gtk_adjustment_set_value(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(self->viewport)), 0);
    gtk_stack_set_visible_child_name(self->stack, "screen");
    show_verdict(self, NULL, FALSE, FALSE);
    self->n_tries = 0;

    self->has_session = TRUE;
    MwMode mode = screen->ask == MW_ASK_CHOICE ? MW_MODE_PREDICT : MW_MODE_WATCH;
    mw_session_start(self->session, screen->shop ? screen->shop : self->open_shop, &screen->request,
                     screen->is_by_hand ? MW_MODE_BY_HAND : mode, screen->first_step);
}

static void begin_lesson(MwLessonPanel *self, MwLesson *lesson)
{
    self->lesson = lesson;
    self->screen = 0;
    start_screen(self);
    gtk_widget_grab_focus(GTK_WIDGET(self->next_button));
}

static void on_row_activated(MwLessonPanel *self, GtkListBoxRow *row)
{
    begin_lesson(self, self->lessons->pdata[gtk_list_box_row_get_index(row)]);
}

static void on_leave(MwLessonPanel *self)
{
    self->lesson = NULL;
    self->has_session = FALSE;
    gtk_stack_set_visible_child_name(self->stack, "list");
}

static void on_back(MwLessonPanel *self)
{
    self->screen--;
    start_screen(self);
}

static void on_next(MwLessonPanel *self)
{
    if (++self->screen < (int)self->lesson->screens->len) {
        start_screen(self);
        return;
    }
    mw_toast(GTK_WIDGET(self), _("You have finished “%s”"), self->lesson->title);
    on_leave(self);
}

static void on_go(MwLessonPanel *self)
{
    const MwStep *step = mw_session_state(self->session)->step;
    const MwScreen *screen = current_screen(self);
    gboolean can_go_on = step && step->kind != MW_END;
    mw_session_run_to(self->session, can_go_on ? step->index + 1 : screen->first_step,
                      screen->until);
}

static void on_check(MwLessonPanel *self)
{
    if (!has_arrived(self))
        return;
    double given = mw_read_answer(gtk_editable_get_text(self->answer));
    double right = right_answer(self);
    g_autofree char *number = mw_describe_number(round(10 * right) / 10);
    g_autofree char *solution = g_strdup_printf(_("It is %s."), number);
    if (isnan(given))
        show_verdict(self, _("Type a number."), FALSE, FALSE);
    else if (mw_answer_is_right(current_screen(self)->ask, given, right))
        show_verdict(self, _("Right."), TRUE, TRUE);
    else if (++self->n_tries >= MOST_TRIES)
        show_verdict(self, solution, FALSE, TRUE);
    else
        show_verdict(self,
                     given < right ? _("It is more. Try again.") : _("It is less. Try again."),
                     FALSE, FALSE);
}

static void add_lesson(MwLessonPanel *self, const MwLesson *lesson)
{
    g_autofree char *title = g_markup_escape_text(lesson->title, -1);
    g_autofree char *summary = g_markup_escape_text(lesson->summary ? lesson->summary : "", -1);
    g_ptr_array_add(self->lessons, mw_lesson_ref(lesson));
    gtk_list_box_append(self->list, g_object_new(ADW_TYPE_ACTION_ROW, "title", title, "subtitle",
                                                 summary, "activatable", TRUE, NULL));
}

/* With no file, the lessons that are built in. */
static gpointer read_lessons(gpointer files, GCancellable *cancellable, GError **error)
{
    if (g_list_model_get_n_items(files) == 0)
        return mw_builtin_lessons();
    g_autoptr(GFile) file = g_list_model_get_item(files, 0);
    MwLesson *lesson = mw_lesson_read(file, cancellable, error);
    if (!lesson)
        return NULL;
    GPtrArray *lessons = g_ptr_array_new_with_free_func((GDestroyNotify)mw_lesson_unref);
    g_ptr_array_add(lessons, lesson);
    return lessons;
}

static void on_read(gpointer owner, gpointer files, gpointer output, const GError *error)
{
    MwLessonPanel *self = owner;
    GPtrArray *lessons = output;
    if (!lessons) {
        mw_show_message(GTK_WIDGET(self), _("Could Not Open the Lesson"), error->message);
        return;
    }
    for (guint i = 0; i < lessons->len; i++)
        add_lesson(self, lessons->pdata[i]);
    if (g_list_model_get_n_items(files) > 0)
        begin_lesson(self, lessons->pdata[0]);
}

static void load(MwLessonPanel *self, GFile *file)
{
    GListStore *files = g_list_store_new(G_TYPE_FILE);
    if (file)
        g_list_store_append(files, file);
    mw_errand_run(self->reading, files);
}

static void on_file_chosen(GFile *file, gpointer data)
{
    g_autoptr(MwLessonPanel) self = data;
    if (file && self->reading)
        load(self, file);
}

static void on_open(MwLessonPanel *self)
{
    const MwFileChoice choice = {_("Open Lesson"),
                                 .kinds = {{_("Lessons"), MW_LESSON_SUFFIX}, {_("All files")}}};
    mw_choose_file_to_open(GTK_WIDGET(self), &choice, on_file_chosen, g_object_ref(self));
}

void mw_lesson_panel_set_session(MwLessonPanel *self, MwSession *session)
{
    self->session = g_object_ref(session);
    mw_signal_follow(session, "changed", follow_session, self);
}

void mw_lesson_panel_set_open_shop(MwLessonPanel *self, const MwShop *shop)
{
    if (self->has_session && shop != self->open_shop && !current_screen(self)->shop)
        self->has_session = FALSE;
    MwShop *old = g_steal_pointer(&self->open_shop);
    self->open_shop = mw_shop_ref(shop);
    g_clear_pointer(&old, mw_shop_unref);
}

gboolean mw_lesson_panel_take_session(MwLessonPanel *self)
{
    if (self->lesson && !self->has_session)
        start_screen(self);
    return self->lesson != NULL;
}

gboolean mw_lesson_panel_has_session(MwLessonPanel *self)
{
    return self->has_session;
}

void mw_lesson_panel_release_session(MwLessonPanel *self)
{
    self->has_session = FALSE;
}

static void mw_lesson_panel_dispose(GObject *object)
{
    MwLessonPanel *self = MW_LESSON_PANEL(object);
    self->has_session = FALSE;
    g_clear_pointer(&self->reading, mw_errand_free);
    g_clear_pointer(&self->lessons, g_ptr_array_unref);
    g_clear_pointer(&self->open_shop, mw_shop_unref);
    g_clear_object(&self->session);
    G_OBJECT_CLASS(mw_lesson_panel_parent_class)->dispose(object);
}

static void mw_lesson_panel_class_init(MwLessonPanelClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = mw_lesson_panel_dispose;

    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_RESOURCE_PATH "/learn/lesson-panel.ui");
    gtk_widget_class_bind_template_child(widget_class, MwLessonPanel, stack);
    gtk_widget_class_bind_template_child(widget_class, MwLessonPanel, list);
    gtk_widget_class_bind_template_child(widget_class, MwLessonPanel, viewport);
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
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
    gtk_widget_class_bind_template_callback(widget_class, on_leave);
    gtk_widget_class_bind_template_callback(widget_class, on_back);
    gtk_widget_class_bind_template_callback(widget_class, on_next);
    gtk_widget_class_bind_template_callback(widget_class, on_go);
    gtk_widget_class_bind_template_callback(widget_class, on_check);
    gtk_widget_class_bind_template_callback(widget_class, on_open);
}

static void mw_lesson_panel_init(MwLessonPanel *self)
{
    static const MwErrandKind reading = {read_lessons, on_read, g_object_unref,
                                         (GDestroyNotify)g_ptr_array_unref};
    gtk_widget_init_template(GTK_WIDGET(self));
    self->lessons = g_ptr_array_new_with_free_func((GDestroyNotify)mw_lesson_unref);
    self->reading = mw_errand_new(&reading, self);
    load(self, NULL);
}
