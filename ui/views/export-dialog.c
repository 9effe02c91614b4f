#include "ui/views/export-dialog.h"

#include "ui/charts/summary.h"
#include "ui/views/errand.h"
#include "ui/views/export-form.h"
#include "ui/widgets/file-chooser.h"
#include "ui/widgets/style.h"
#include "ui/widgets/tab-stop.h"
#include "ui/widgets/toast.h"

#include <glib/gi18n.h>

/* Larger than the preview's usual room, so that it stays sharp if the dialog grows. */
#define PREVIEW_SIZE 1100

#define PARENT_SHARE 0.8
#define WIDEST_DIALOG 1200
#define HIGHEST_DIALOG 760

typedef struct {
    MwExportable kind;
    MwChart *chart;
    MwSchedule *schedule;
    MwGrid *grid;
} Subject;

struct _MwExportDialog {
    AdwWindow parent_instance;
    GtkWidget *settings;
    GtkWidget *subject_group;
    AdwComboRow *subject;
    GtkStringList *labels;
    MwExportForm *form;
    GtkStack *stage;
    GtkPicture *preview;
    AdwStatusPage *plan_page;
    GtkWidget *pager;
    GtkLabel *page_label;
    GtkLabel *error_label;
    GtkSpinner *spinner;

    GArray *subjects;
    int page;
    MwErrand *previewing;
    MwErrand *writing;
};

/* Where the last export went, for as long as the program runs. */
static GFile *last_folder;

G_DEFINE_FINAL_TYPE(MwExportDialog, mw_export_dialog, ADW_TYPE_WINDOW)

static const Subject *current_subject(MwExportDialog *self)
{
    guint index = adw_combo_row_get_selected(self->subject);
    return index < self->subjects->len ? &g_array_index(self->subjects, Subject, index) : NULL;
}

static MwExportJob *create_job(MwExportDialog *self)
{
    const Subject *subject = current_subject(self);
    MwExportJob *job = mw_export_form_create_job(self->form);
    job->chart = subject->chart ? mw_chart_ref(subject->chart) : NULL;
    job->schedule = subject->schedule ? mw_schedule_ref(subject->schedule) : NULL;
    job->grid = subject->grid ? mw_grid_ref(subject->grid) : NULL;
    return job;
}

static gpointer draw_preview(gpointer job, GCancellable *cancellable, GError **error)
{
    return mw_export_job_preview(job);
}

static void on_previewed(gpointer owner, gpointer input, gpointer texture, const GError *error)
{
    MwExportDialog *self = owner;
    const MwExportJob *job = input;
    int page = MIN(job->page, job->n_pages - 1);
    g_autofree char *label = g_strdup_printf(_("Page %d of %d"), page + 1, job->n_pages);

    self->page = MIN(self->page, job->n_pages - 1);
    gtk_picture_set_paintable(self->preview, texture);
    gtk_stack_set_visible_child_name(self->stage, "preview");
    gtk_label_set_text(self->page_label, label);
    gtk_widget_set_visible(self->pager, job->n_pages > 1);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "export.previous-page", page > 0);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "export.next-page", page + 1 < job->n_pages);
}

static const MwErrandKind previewing = {draw_preview, on_previewed,
                                        (GDestroyNotify)mw_export_job_free, g_object_unref};

static void describe_plan(MwExportDialog *self, const MwExportJob *job)
{
    int count = job->schedule->n_slots;
    g_autofree char *title =
        g_strdup_printf(ngettext("%d Operation", "%d Operations", count), count);
    adw_status_page_set_title(self->plan_page, title);
    adw_status_page_set_description(
        self->plan_page,
        job->is_workbook ? _("A workbook with a sheet each for the operations, jobs and machines")
                         : _("Plain text with a row for each operation, for other programs"));
    gtk_stack_set_visible_child_name(self->stage, "plan");
}

static void describe_grid(MwExportDialog *self, const MwGrid *grid)
{
    g_autofree char *note = g_markup_escape_text(grid->note, -1);
    adw_status_page_set_title(self->plan_page, grid->title);
    adw_status_page_set_description(self->plan_page, note);
    gtk_stack_set_visible_child_name(self->stage, "plan");
}

static void update_preview(MwExportDialog *self)
{
    if (!self->previewing || !current_subject(self))
        return;

    MwExportJob *job = create_job(self);
    if (!job->chart) {
        mw_errand_cancel(self->previewing);
        if (job->grid)
            describe_grid(self, job->grid);
        else
            describe_plan(self, job);
        mw_export_job_free(job);
        return;
    }
    job->page = self->page;
    job->preview_width = job->preview_height =
        PREVIEW_SIZE * gtk_widget_get_scale_factor(GTK_WIDGET(self));
    mw_errand_run(self->previewing, job);
}

static void on_subject_changed(MwExportDialog *self)
{
    const Subject *subject = self->previewing ? current_subject(self) : NULL;
    self->page = 0;
    if (subject)
        mw_export_form_set_subject(self->form, subject->kind, subject->chart);
}

static void turn_page(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwExportDialog *self = MW_EXPORT_DIALOG(widget);
    int step = g_str_equal(action, "export.next-page") ? 1 : -1;
    self->page = MAX(self->page + step, 0);
    update_preview(self);
}

static void set_busy(MwExportDialog *self, gboolean is_busy)
{
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "export.save", !is_busy);
    mw_set_form_sensitive(self->settings, !is_busy);
    gtk_spinner_set_spinning(self->spinner, is_busy);
}

static gpointer write_file(gpointer job, GCancellable *cancellable, GError **error)
{
    return mw_export_job_write(job, cancellable, error) ? job : NULL;
}

static void on_written(gpointer owner, gpointer input, gpointer output, const GError *error)
{
    MwExportDialog *self = owner;
    const MwExportJob *job = input;
    set_busy(self, FALSE);
    if (error) {
        gtk_label_set_text(self->error_label, error->message);
        gtk_widget_set_visible(GTK_WIDGET(self->error_label), TRUE);
        return;
    }

    g_autofree char *base_name = g_file_get_basename(job->file);
    g_autofree char *name = g_filename_display_name(base_name);
    g_clear_object(&last_folder);
    last_folder = g_file_get_parent(job->file);
    mw_toast(GTK_WIDGET(self), _("Exported “%s”"), name);
    gtk_window_destroy(GTK_WINDOW(self));
}

static const MwErrandKind writing = {write_file, on_written, (GDestroyNotify)mw_export_job_free};

void mw_export_dialog_save(MwExportDialog *self, GFile *file)
{
    mw_export_form_remember(self->form);
    MwExportJob *job = create_job(self);
    mw_export_job_set_file(job, file, current_subject(self)->kind == MW_EXPORTABLE_DOCUMENT);
    gtk_widget_set_visible(GTK_WIDGET(self->error_label), FALSE);
    set_busy(self, TRUE);
    mw_errand_run(self->writing, job);
}

static void on_file_chosen(GFile *file, gpointer self)
{
    if (file)
        mw_export_dialog_save(self, file);
}

static void choose_file(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwExportDialog *self = MW_EXPORT_DIALOG(widget);
    MwExportJob *job = create_job(self);
    const char *extension = mw_export_job_extension(job);
    const char *title = job->chart  ? job->chart->title
                        : job->grid ? _("Results")
                                    : mw_title_of_shop(job->schedule->shop);
    const char *label =
        gtk_string_list_get_string(self->labels, adw_combo_row_get_selected(self->subject));
    g_autofree char *name = g_strdup_printf("%s - %s.%s", title, label, extension);
    g_autofree char *kind = g_ascii_strup(extension, -1);

    MwFileChoice choice = {_("Export"), name, last_folder, {{kind, extension}}};
    mw_choose_file_to_save(widget, &choice, on_file_chosen, self);
    mw_export_job_free(job);
}

static void add_subject(MwExportDialog *self, const char *label, Subject subject)
{
    g_array_append_val(self->subjects, subject);
    gtk_string_list_append(self->labels, label);
    gtk_widget_set_visible(self->subject_group, self->subjects->len > 1);
}

void mw_export_dialog_add_chart(MwExportDialog *self, const char *label, const MwChart *chart)
{
    add_subject(self, label, (Subject){MW_EXPORTABLE_CHART, mw_chart_ref(chart)});
}

void mw_export_dialog_add_document(MwExportDialog *self, const char *label, const MwChart *chart)
{
    add_subject(self, label, (Subject){MW_EXPORTABLE_DOCUMENT, mw_chart_ref(chart)});
}

void mw_export_dialog_add_plan(MwExportDialog *self, const char *label, const MwAnalysis *analysis)
{
    add_subject(self, label,
                (Subject){MW_EXPORTABLE_PLAN, .schedule = mw_schedule_ref(analysis->schedule)});
}

void mw_export_dialog_add_grid(MwExportDialog *self, const char *label, const MwGrid *grid)
{
    add_subject(self, label, (Subject){MW_EXPORTABLE_GRID, .grid = mw_grid_ref(grid)});
}

void mw_export_dialog_select(MwExportDialog *self, int subject)
{
    if (subject >= 0 && subject < (int)self->subjects->len)
        adw_combo_row_set_selected(self->subject, subject);
}

MwExportDialog *mw_export_dialog_new(GtkWidget *parent)
{
    GtkWidget *root = GTK_WIDGET(gtk_widget_get_root(parent));
    GtkWindow *window = g_object_new(MW_TYPE_EXPORT_DIALOG, "transient-for", root, NULL);

    /* A large window has room for a larger preview. */
    int width, height;
    gtk_window_get_default_size(window, &width, &height);
    gtk_window_set_default_size(
        window, CLAMP((int)(gtk_widget_get_width(root) * PARENT_SHARE), width, WIDEST_DIALOG),
        CLAMP((int)(gtk_widget_get_height(root) * PARENT_SHARE), height, HIGHEST_DIALOG));
    gtk_window_set_focus(window, gtk_window_get_default_widget(window));
    return MW_EXPORT_DIALOG(window);
}

static void clear_subject(gpointer data)
{
    Subject *subject = data;
    g_clear_pointer(&subject->chart, mw_chart_unref);
    g_clear_pointer(&subject->schedule, mw_schedule_unref);
    g_clear_pointer(&subject->grid, mw_grid_unref);
}

static void mw_export_dialog_dispose(GObject *object)
{
    MwExportDialog *self = MW_EXPORT_DIALOG(object);
    g_clear_pointer(&self->previewing, mw_errand_free);
    g_clear_pointer(&self->writing, mw_errand_free);
    G_OBJECT_CLASS(mw_export_dialog_parent_class)->dispose(object);
}

static void mw_export_dialog_finalize(GObject *object)
{
    g_array_unref(MW_EXPORT_DIALOG(object)->subjects);
    G_OBJECT_CLASS(mw_export_dialog_parent_class)->finalize(object);
}

static void mw_export_dialog_class_init(MwExportDialogClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = mw_export_dialog_dispose;
    G_OBJECT_CLASS(klass)->finalize = mw_export_dialog_finalize;

    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_install_action(widget_class, "export.save", NULL, choose_file);
    gtk_widget_class_install_action(widget_class, "export.previous-page", NULL, turn_page);
    gtk_widget_class_install_action(widget_class, "export.next-page", NULL, turn_page);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);

    g_type_ensure(MW_TYPE_EXPORT_FORM);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_RESOURCE_PATH "/views/export-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, MwExportDialog, settings);
    gtk_widget_class_bind_template_child(widget_class, MwExportDialog, subject_group);
    gtk_widget_class_bind_template_child(widget_class, MwExportDialog, subject);
    gtk_widget_class_bind_template_child(widget_class, MwExportDialog, labels);
    gtk_widget_class_bind_template_child(widget_class, MwExportDialog, form);
    gtk_widget_class_bind_template_child(widget_class, MwExportDialog, stage);
    gtk_widget_class_bind_template_child(widget_class, MwExportDialog, preview);
    gtk_widget_class_bind_template_child(widget_class, MwExportDialog, plan_page);
    gtk_widget_class_bind_template_child(widget_class, MwExportDialog, pager);
    gtk_widget_class_bind_template_child(widget_class, MwExportDialog, page_label);
    gtk_widget_class_bind_template_child(widget_class, MwExportDialog, error_label);
    gtk_widget_class_bind_template_child(widget_class, MwExportDialog, spinner);
    gtk_widget_class_bind_template_callback(widget_class, on_subject_changed);
    gtk_widget_class_bind_template_callback(widget_class, update_preview);
}

static void mw_export_dialog_init(MwExportDialog *self)
{
    self->subjects = g_array_new(FALSE, FALSE, sizeof(Subject));
    g_array_set_clear_func(self->subjects, clear_subject);
    gtk_widget_init_template(GTK_WIDGET(self));
    self->previewing = mw_errand_new(&previewing, self);
    self->writing = mw_errand_new(&writing, self);
}
