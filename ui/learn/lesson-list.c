#include "ui/learn/lesson-list.h"

#include "ui/state/portal.h"
#include "ui/state/signals.h"
#include "ui/views/errand.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file-chooser.h"
#include "ui/widgets/named.h"
#include "ui/widgets/neighbours.h"
#include "ui/widgets/style.h"
#include "ui/widgets/toast.h"

#include <glib/gi18n.h>

struct _MwLessonList {
    AdwBin parent_instance;
    GtkListBox *built_in; /* in both, each row has its "lesson" */
    GtkListBox *opened;

    MwTutor *tutor;
    MwErrand *listing;
    MwErrand *reading;
    GtkWidget *taken; /* the row of the tutor's lesson */
};

G_DEFINE_FINAL_TYPE(MwLessonList, mw_lesson_list, ADW_TYPE_BIN)

static void begin(MwLessonList *self, GtkWidget *row)
{
    self->taken = row;
    mw_tutor_begin(self->tutor, g_object_get_data(G_OBJECT(row), "lesson"));
}

static void on_finished(MwLessonList *self)
{
    GtkImage *mark = g_object_get_data(G_OBJECT(self->taken), "mark");
    gtk_image_set_from_icon_name(mark, "object-select-symbolic");
    gtk_widget_add_css_class(GTK_WIDGET(mark), "success");
    mw_set_accessible_name(mark, C_("of a lesson", "Finished"));
    mw_toast(GTK_WIDGET(self), _("You have finished “%s”"),
             mw_tutor_state(self->tutor)->lesson->title);
}

static GtkWidget *append_row(GtkListBox *list, const MwLesson *lesson)
{
    g_autofree char *title = g_markup_escape_text(lesson->title, -1);
    g_autofree char *summary = g_markup_escape_text(lesson->summary ? lesson->summary : "", -1);
    GtkWidget *mark = gtk_image_new_from_icon_name("go-next-symbolic");
    GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", title, "subtitle", summary,
                                  "activatable", TRUE, NULL);
    mw_set_accessible_name(mark, _("Begin"));
    adw_action_row_add_suffix(ADW_ACTION_ROW(row), mark);
    g_object_set_data(G_OBJECT(row), "mark", mark);
    g_object_set_data_full(G_OBJECT(row), "lesson", mw_lesson_ref(lesson),
                           (GDestroyNotify)mw_lesson_unref);
    gtk_list_box_append(list, row);
    return row;
}

static gpointer list_lessons(gpointer input, GCancellable *cancellable, GError **error)
{
    return mw_builtin_lessons();
}

static void on_listed(gpointer owner, gpointer input, gpointer output, const GError *error)
{
    const GPtrArray *lessons = output;
    for (guint i = 0; i < lessons->len; i++) {
        g_autofree char *text = g_strdup_printf("%u", i + 1);
        GtkWidget *row = append_row(MW_LESSON_LIST(owner)->built_in, lessons->pdata[i]);
        GtkWidget *number = g_object_new(GTK_TYPE_LABEL, "label", text, "valign", GTK_ALIGN_CENTER,
                                         "css-classes", (const char *[]){"number", NULL}, NULL);
        adw_action_row_add_prefix(ADW_ACTION_ROW(row), number);
    }
    if (gtk_widget_get_mapped(owner))
        gtk_widget_child_focus(GTK_WIDGET(MW_LESSON_LIST(owner)->built_in), GTK_DIR_TAB_FORWARD);
}

static gpointer read_lesson(gpointer file, GCancellable *cancellable, GError **error)
{
    return mw_lesson_read(file, cancellable, error);
}

/* Whoever writes a lesson opens it again after each change. */
static void remove_row_of(MwLessonList *self, GFile *file)
{
    GtkListBoxRow *row;
    for (int i = 0; (row = gtk_list_box_get_row_at_index(self->opened, i)); i++) {
        if (g_file_equal(file, g_object_get_data(G_OBJECT(row), "file")))
            gtk_list_box_remove(self->opened, GTK_WIDGET(row));
    }
}

static void on_file_chosen(GFile *file, gpointer data)
{
    g_autoptr(MwLessonList) self = data;
    if (file && self->reading)
        mw_lesson_list_open(self, file);
}

static void on_read(gpointer owner, gpointer file, gpointer lesson, const GError *error)
{
    MwLessonList *self = owner;
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND) && mw_is_granted_alone(file)) {
        mw_ask_for_neighbours(GTK_WIDGET(self), file, on_file_chosen, g_object_ref(self));
        return;
    }
    if (!lesson) {
        mw_show_message(GTK_WIDGET(self), _("Could Not Open the Lesson"), error->message);
        return;
    }
    remove_row_of(self, file);

    GtkWidget *row = append_row(self->opened, lesson);
    g_object_set_data_full(G_OBJECT(row), "file", g_object_ref(file), g_object_unref);
    gtk_widget_set_visible(GTK_WIDGET(self->opened), TRUE);
    begin(self, row);
}

void mw_lesson_list_open(MwLessonList *self, GFile *file)
{
    mw_errand_run(self->reading, g_object_ref(file));
}

static void on_open(MwLessonList *self)
{
    const MwFileChoice choice = {_("Open Lesson"),
                                 .kinds = {{_("Lessons"), MW_LESSON_SUFFIX}, {_("All files")}}};
    mw_choose_file_to_open(GTK_WIDGET(self), &choice, on_file_chosen, g_object_ref(self));
}

void mw_lesson_list_set_tutor(MwLessonList *self, MwTutor *tutor)
{
    self->tutor = g_object_ref(tutor);
    mw_signal_follow(tutor, "finished", on_finished, self);
}

static void mw_lesson_list_dispose(GObject *object)
{
    MwLessonList *self = MW_LESSON_LIST(object);
    g_clear_pointer(&self->listing, mw_errand_free);
    g_clear_pointer(&self->reading, mw_errand_free);
    g_clear_object(&self->tutor);
    G_OBJECT_CLASS(mw_lesson_list_parent_class)->dispose(object);
}

static void mw_lesson_list_class_init(MwLessonListClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = mw_lesson_list_dispose;

    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_RESOURCE_PATH "/learn/lesson-list.ui");
    gtk_widget_class_bind_template_child(widget_class, MwLessonList, built_in);
    gtk_widget_class_bind_template_child(widget_class, MwLessonList, opened);
    gtk_widget_class_bind_template_callback(widget_class, begin);
    gtk_widget_class_bind_template_callback(widget_class, on_open);
}

static void mw_lesson_list_init(MwLessonList *self)
{
    static const MwErrandKind listing = {list_lessons, on_listed, g_free,
                                         (GDestroyNotify)g_ptr_array_unref};
    static const MwErrandKind reading = {read_lesson, on_read, g_object_unref,
                                         (GDestroyNotify)mw_lesson_unref};
    gtk_widget_init_template(GTK_WIDGET(self));
    self->listing = mw_errand_new(&listing, self);
    self->reading = mw_errand_new(&reading, self);
    mw_errand_run(self->listing, NULL);
}
