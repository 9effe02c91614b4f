#include "ui/compare/experiment-pane.h"

#include "solver/experiment/settings.h"
#include "solver/experiment/tuning.h"
#include "solver/model/error.h"
#include "solver/model/wording.h"
#include "ui/compare/design-form.h"
#include "ui/compare/lab.h"
#include "ui/compare/pane.h"
#include "ui/compare/run-files.h"
#include "ui/compare/study-view.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/direction.h"
#include "ui/widgets/tab-stop.h"
#include "ui/widgets/toast.h"

#include <glib/gi18n.h>
#include <math.h>

struct _MwExperimentPane {
    AdwBin parent_instance;
    MwPane pane;
    MwDesignForm *form;
    GtkLabel *command;
    GtkLabel *command_note;
    GtkWidget *open_button;
    GtkWidget *merge_button;
    GtkWidget *save_button;
    GtkWidget *start_button;
    GtkWidget *pause_button;
    MwStudyView *view;

    MwProject *project; /* weak */
    MwLab *lab;
    GFile *last_finished;
};

G_DEFINE_FINAL_TYPE(MwExperimentPane, mw_experiment_pane, ADW_TYPE_BIN)

static const MwShop *open_shop(MwExperimentPane *self)
{
    return mw_document_get_shop(mw_project_get_document(self->project));
}

/* What the design would take; or NULL, and why it cannot run. */
static char *forecast(const MwDesign *design, GError **error)
{
    if (design->shops->len == 0 || design->algorithms->len == 0) {
        mw_fail(error, MW_ERROR_USAGE, _("It takes at least one algorithm and one shop."));
        return NULL;
    }

    g_autoptr(GArray) variants = mw_design_variants(design, error);
    if (!variants)
        return NULL;

    double n_runs = mw_design_count_runs(design, (int)variants->len);
    g_autofree char *count = mw_describe_number(n_runs);
    g_autofree char *wait = mw_describe_wait(ceil(n_runs / mw_runs_at_once(&design->request, 0)) *
                                             design->request.seconds);
    if (design->kind == MW_DESIGN_TAGUCHI)
        return g_strdup_printf(ngettext("%d trials and a confirmation: %s run, in at most %s",
                                        "%d trials and a confirmation: %s runs, in at most %s",
                                        (gulong)n_runs),
                               mw_array_rows((int)design->varied->len), count, wait);
    return g_strdup_printf(
        ngettext("%s run, in at most %s", "%s runs, in at most %s", (gulong)n_runs), count, wait);
}

static void show_command(MwExperimentPane *self, const MwDesign *design)
{
    gboolean is_readable;
    g_autofree char *open_name = mw_design_form_dup_open_name(self->form, &is_readable);
    g_autofree char *command = mw_design_to_command(design, MW_RUNS_FILE);
    g_autofree char *shown = g_utf8_make_valid(command, -1);

    gtk_label_set_text(self->command, shown);
    gtk_widget_set_visible(GTK_WIDGET(self->command_note),
                           !is_readable && g_ptr_array_find_with_equal_func(
                                               design->shops, open_name, g_str_equal, NULL));
}

static void show_idle(MwExperimentPane *self)
{
    g_autoptr(MwDesign) design = mw_design_form_dup_design(self->form);
    g_autoptr(GError) error = NULL;
    g_autofree char *text = forecast(design, &error);
    const MwRunnerProgress *progress = mw_lab_get_progress(self->lab);
    gboolean can_resume = text && mw_lab_can_resume(self->lab, design);
    g_autofree char *stopped = g_strdup_printf(
        ngettext("Stopped after %d of %d run", "Stopped after %d of %d runs", progress->n_runs),
        progress->n_done, progress->n_runs);

    mw_pane_set_status(&self->pane, error ? error->message : can_resume ? stopped : text, !text);
    gtk_button_set_label(GTK_BUTTON(self->start_button), can_resume ? _("_Resume") : _("_Start"));
    gtk_widget_set_sensitive(self->start_button, text != NULL);
    show_command(self, design);
}

static void show_busy(MwExperimentPane *self)
{
    const MwRunnerProgress *progress = mw_lab_get_progress(self->lab);
    g_autofree char *text = mw_runner_progress_describe(progress);

    mw_pane_set_status(&self->pane, progress->n_runs > 0 ? text : _("Reading…"), FALSE);
    gtk_button_set_label(GTK_BUTTON(self->start_button), _("_Stop"));
    gtk_widget_set_sensitive(self->start_button, TRUE);
}

static void update(MwExperimentPane *self)
{
    if (!self->project || !self->lab)
        return;

    const MwRunnerProgress *progress = mw_lab_get_progress(self->lab);
    GPtrArray *studies = mw_lab_get_studies(self->lab);
    gboolean is_busy = mw_lab_is_busy(self->lab);

    if (is_busy)
        show_busy(self);
    else
        show_idle(self);
    gtk_button_set_label(GTK_BUTTON(self->pause_button),
                         mw_lab_is_paused(self->lab) ? _("_Go On") : _("_Pause"));
    gtk_widget_set_sensitive(self->pause_button, is_busy);
    mw_set_form_sensitive(self->form, !is_busy);
    gtk_widget_set_sensitive(self->open_button, !is_busy);
    gtk_widget_set_sensitive(self->merge_button, !is_busy && studies);
    gtk_widget_set_sensitive(self->save_button, studies != NULL);
    gtk_progress_bar_set_fraction(
        self->pane.progress,
        progress->n_done < progress->n_runs ? (double)progress->n_done / progress->n_runs : 0);
    if (studies)
        mw_study_view_set_studies(self->view, studies);
    mw_pane_show_results(&self->pane, studies != NULL);
}

static void on_save_clicked(MwExperimentPane *self)
{
    if (self->lab)
        mw_choose_where_to_save_runs(GTK_WIDGET(self), self->lab);
}

static void offer_saving(MwExperimentPane *self)
{
    /* Short, or in a small window it would cover the Start button. */
    AdwToast *toast = adw_toast_new(_("Finished, but not saved"));

    adw_toast_set_button_label(toast, _("Save Ru_ns…"));
    mw_signal_follow(toast, "button-clicked", on_save_clicked, self);
    mw_toast_show(GTK_WIDGET(self), toast);
}

static void on_ended(MwExperimentPane *self)
{
    const GError *error = mw_lab_get_error(self->lab);
    const MwRunnerProgress *progress = mw_lab_get_progress(self->lab);

    if (progress->n_runs > 0 && progress->n_done == progress->n_runs)
        offer_saving(self);
    if (error)
        mw_show_message(GTK_WIDGET(self), _("Could Not Get the Runs"), error->message);
    else if (mw_lab_get_warnings(self->lab))
        mw_show_message(GTK_WIDGET(self), _("Warnings"), mw_lab_get_warnings(self->lab));
}

static void on_start_clicked(MwExperimentPane *self)
{
    gboolean is_readable;

    if (mw_lab_is_busy(self->lab)) {
        mw_lab_stop(self->lab);
        return;
    }
    if (!mw_design_form_commit(self->form))
        return;

    /* The form is about to be switched off, and must not take the focus with it. */
    gtk_widget_grab_focus(self->start_button);

    g_autoptr(MwDesign) design = mw_design_form_dup_design(self->form);
    g_autofree char *open_name = mw_design_form_dup_open_name(self->form, &is_readable);
    mw_lab_start(self->lab, design, open_name, open_shop(self));
}

static void on_pause_clicked(MwExperimentPane *self)
{
    mw_lab_set_paused(self->lab, !mw_lab_is_paused(self->lab));
}

static void on_copy_clicked(MwExperimentPane *self)
{
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(self)),
                           gtk_label_get_text(self->command));
    mw_toast(GTK_WIDGET(self), _("Copied the command"));
}

static void on_use_settings(MwExperimentPane *self)
{
    MwPlanner *planner = mw_project_get_planner(self->project);
    MwRequest request = *mw_planner_get_request(planner);

    if (!mw_tuning_apply(mw_study_view_get_study(self->view)->tuning, &request))
        return;

    g_autofree char *label = mw_request_label(&request);
    g_autofree char *text = g_strdup_printf(_("The Solve page now uses “%s”"), label);
    mw_planner_set_request(planner, &request);
    mw_toast_with_action(GTK_WIDGET(self), text, _("_Solve"), "win.solve");
}

void mw_experiment_pane_open(MwExperimentPane *self, GFile *file)
{
    if (mw_lab_is_busy(self->lab))
        mw_toast(GTK_WIDGET(self), _("Stop the experiment before opening other runs"));
    else
        mw_lab_open(self->lab, file, FALSE);
}

static void on_open_clicked(MwExperimentPane *self, GtkWidget *button)
{
    mw_choose_runs_to_open(GTK_WIDGET(self), self->lab, button == self->merge_button);
}

static void on_last_clicked(MwExperimentPane *self)
{
    mw_experiment_pane_open(self, self->last_finished);
}

static void on_last_looked_for(GObject *file, GAsyncResult *result, gpointer data)
{
    g_autoptr(GtkWidget) button = data;
    g_autoptr(GFileInfo) info = g_file_query_info_finish(G_FILE(file), result, NULL);

    gtk_widget_set_visible(button, info != NULL);
}

static void offer_last_finished(MwExperimentPane *self)
{
    GtkWidget *button = mw_pane_offer(&self->pane, _("Show the _Last Results"), NULL);

    gtk_widget_set_visible(button, FALSE);
    mw_signal_follow(button, "clicked", on_last_clicked, self);
    g_file_query_info_async(self->last_finished, G_FILE_ATTRIBUTE_STANDARD_TYPE,
                            G_FILE_QUERY_INFO_NONE, G_PRIORITY_DEFAULT, NULL, on_last_looked_for,
                            g_object_ref(button));
}

gboolean mw_experiment_pane_export(MwExperimentPane *self)
{
    if (!mw_lab_get_studies(self->lab))
        return FALSE;
    mw_study_view_export(self->view);
    return TRUE;
}

void mw_experiment_pane_set_project(MwExperimentPane *self, MwProject *project)
{
    if (self->project)
        g_signal_handlers_disconnect_by_data(self->project, self);
    g_set_weak_pointer(&self->project, project);
    mw_signal_follow(project, "changed", update, self);
    mw_design_form_set_project(self->form, project);
}

static void mw_experiment_pane_dispose(GObject *object)
{
    MwExperimentPane *self = MW_EXPERIMENT_PANE(object);

    if (self->lab)
        mw_lab_stop(self->lab);
    g_clear_object(&self->lab);
    g_clear_object(&self->last_finished);
    g_clear_weak_pointer(&self->project);
    G_OBJECT_CLASS(mw_experiment_pane_parent_class)->dispose(object);
}

static void mw_experiment_pane_class_init(MwExperimentPaneClass *class)
{
    G_OBJECT_CLASS(class)->dispose = mw_experiment_pane_dispose;
}

static void mw_experiment_pane_init(MwExperimentPane *self)
{
    self->lab = g_object_new(MW_TYPE_LAB, NULL);
    mw_signal_follow(self->lab, "changed", update, self);
    mw_signal_follow(self->lab, "ended", on_ended, self);
}

static GtkBox *append_section(GtkBox *form, const char *heading)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 6));

    mw_append_label(box, heading, "heading", NULL);
    gtk_box_append(form, GTK_WIDGET(box));
    return box;
}

static void append_command(MwExperimentPane *self)
{
    GtkBox *box = append_section(self->pane.form, _("The Same as a Command"));

    self->command = mw_append_label(box, NULL, "compare-command", "card");
    gtk_widget_add_css_class(GTK_WIDGET(self->command), "monospace");
    mw_keep_left_to_right(GTK_WIDGET(self->command));
    g_object_set(self->command, "selectable", TRUE, "max-width-chars", 1, NULL);
    self->command_note =
        mw_append_label(box, _("Save this shop under that name first."), "caption", "warning");
    mw_append_button(box, _("_Copy Command"), G_CALLBACK(on_copy_clicked), self);
}

static void append_files(MwExperimentPane *self)
{
    GtkBox *box = append_section(self->pane.form, _("Files of Runs"));

    self->open_button = mw_append_button(box, _("_Open…"), G_CALLBACK(on_open_clicked), self);
    self->merge_button = mw_append_button(box, _("_Merge…"), G_CALLBACK(on_open_clicked), self);
    self->save_button = mw_append_button(box, _("Sa_ve…"), G_CALLBACK(on_save_clicked), self);
}

MwExperimentPane *mw_experiment_pane_new(MwDesignKind kind)
{
    MwExperimentPane *self = g_object_new(MW_TYPE_EXPERIMENT_PANE, NULL);

    if (kind == MW_DESIGN_TAGUCHI)
        self->pane = mw_pane_build(ADW_BIN(self), _("Find Better Settings"),
                                   _("The Taguchi method tries a few well-chosen combinations of "
                                     "values, and shows how much each parameter matters. The best "
                                     "settings then meet the defaults on new seeds."));
    else
        self->pane = mw_pane_build(ADW_BIN(self), _("Which Is Better?"),
                                   _("One run cannot say. An experiment runs each algorithm many "
                                     "times, and tests whether the difference is more than chance. "
                                     "Results appear here as they come."));
    self->last_finished = mw_lab_last_finished(kind);
    offer_last_finished(self);
    self->form = mw_design_form_new(kind);
    mw_signal_follow(self->form, "changed", update, self);
    gtk_box_append(self->pane.form, GTK_WIDGET(self->form));
    append_command(self);
    append_files(self);

    self->start_button =
        mw_append_button(self->pane.buttons, "", G_CALLBACK(on_start_clicked), self);
    self->pause_button =
        mw_append_button(self->pane.buttons, "", G_CALLBACK(on_pause_clicked), self);
    gtk_widget_add_css_class(self->start_button, "suggested-action");
    self->view = g_object_new(MW_TYPE_STUDY_VIEW, "vexpand", TRUE, NULL);
    mw_signal_follow(self->view, "use-settings", on_use_settings, self);
    gtk_box_append(self->pane.content, GTK_WIDGET(self->view));
    return self;
}
