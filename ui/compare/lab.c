#include "ui/compare/lab.h"

#include "solver/examples/examples.h"
#include "solver/experiment/study.h"
#include "solver/formats/formats.h"
#include "solver/model/error.h"
#include "ui/state/signals.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <math.h>

#define LEAST_STUDY_MICROSECONDS 300000

/* The statistics are worked out anew so seldom that they take at most this part of a core. */
#define STUDY_SHARE 30

/* From the worker to the main thread. */
typedef struct {
    MwLab *lab;
    MwRunnerProgress progress;
    gboolean has_results; /* else those on show stay */
    GPtrArray *records;
    GPtrArray *studies;
} News;

struct _MwLab {
    GObject parent_instance;

    /* The worker's, while there is one. */
    MwDesign *design;
    char *open_name;
    MwShop *open_shop;
    GFile *file;
    MwRecords *gathered;
    GPtrArray *warnings;
    MwRunnerProgress reached;
    gint64 next_study;
    gboolean has_unstudied;

    MwRunner *runner;
    gboolean is_busy;
    gboolean is_paused;
    MwRunnerProgress progress;
    GPtrArray *records;
    GPtrArray *studies;
    GError *error;
    char *warning_text;
};

G_DEFINE_FINAL_TYPE(MwLab, mw_lab, G_TYPE_OBJECT)

static guint changed_signal;
static guint ended_signal;

static gboolean take_news(gpointer data)
{
    g_autofree News *news = data;
    g_autoptr(MwLab) self = news->lab;

    self->progress = news->progress;
    if (news->has_results) {
        g_clear_pointer(&self->records, g_ptr_array_unref);
        g_clear_pointer(&self->studies, g_ptr_array_unref);
        self->records = news->records;
        self->studies = news->studies;
    }
    g_signal_emit(self, changed_signal, 0);
    return G_SOURCE_REMOVE;
}

/* News has the priority of the task's end, and so arrives before it. */
static void post(MwLab *self, gboolean has_results)
{
    News *news = g_new0(News, 1);
    gint64 began = g_get_monotonic_time();

    *news = (News){g_object_ref(self), self->reached, has_results};
    if (has_results && self->gathered->list->len > 0) {
        news->records = mw_record_list_copy(self->gathered->list);
        news->studies = mw_studies_of(news->records, NAN);
        self->next_study =
            began + MAX(STUDY_SHARE * (g_get_monotonic_time() - began), LEAST_STUDY_MICROSECONDS);
    }
    self->has_unstudied &= !has_results;
    g_idle_add_full(G_PRIORITY_DEFAULT, take_news, news, NULL);
}

static void observe(const MwRunnerProgress *progress, const GPtrArray *fresh, gpointer data)
{
    MwLab *self = data;
    gboolean is_first = self->reached.n_runs == 0;

    for (guint i = 0; i < fresh->len; i++)
        mw_records_add(self->gathered, fresh->pdata[i]);
    self->reached = *progress;
    self->has_unstudied |= fresh->len > 0;
    if (is_first || (self->has_unstudied && g_get_monotonic_time() >= self->next_study))
        post(self, TRUE);
    else if (fresh->len > 0)
        post(self, FALSE);
}

static MwShop *load_shop(const char *name, gpointer data, GError **error)
{
    MwLab *self = data;

    if (g_str_equal(name, self->open_name))
        return mw_shop_ref(self->open_shop);
    if (g_str_has_prefix(name, MW_EXAMPLE_PREFIX))
        return mw_example_build(name + strlen(MW_EXAMPLE_PREFIX), error);

    g_autoptr(GFile) file = g_file_new_for_path(name);
    return mw_shop_read_file(file, &(MwReadOptions){.warnings = self->warnings}, error);
}

static char *make_state_path(const char *stem)
{
    return g_strdup_printf("%s/millwright/experiments/%.16s%s", g_get_user_state_dir(), stem,
                           MW_RUNS_SUFFIX);
}

static char *make_draft_path(const MwDesign *design)
{
    g_autofree char *command = mw_design_to_command(design, "-");
    g_autofree char *hash = g_compute_checksum_for_string(G_CHECKSUM_SHA256, command, -1);
    char *path = make_state_path(hash);
    g_autofree char *folder = g_path_get_dirname(path);

    g_mkdir_with_parents(folder, 0700);
    return path;
}

GFile *mw_lab_last_finished(MwDesignKind kind)
{
    g_autofree char *path =
        make_state_path(kind == MW_DESIGN_TAGUCHI ? "last-tuning" : "last-experiment");

    return g_file_new_for_path(path);
}

static gboolean run_experiment(MwLab *self, GError **error)
{
    g_autoptr(MwExperiment) experiment =
        mw_experiment_new(self->design, load_shop, self, self->warnings, error);
    if (!experiment)
        return FALSE;

    /* Without a draft the experiment still runs; it only cannot be resumed. */
    g_autofree char *path = make_draft_path(self->design);
    g_autoptr(MwRecords) known = mw_records_new();
    g_autoptr(GPtrArray) of_draft = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(MwRunLog) log = mw_run_log_open(path, known, of_draft, NULL);

    gboolean is_sound = mw_runner_run(self->runner, experiment, MW_WHOLE, known, log, error);
    g_autoptr(GFile) last = mw_lab_last_finished(self->design->kind);
    if (self->reached.n_runs > 0 && self->reached.n_done == self->reached.n_runs)
        g_rename(path, g_file_peek_path(last));
    else if (known->list->len == 0)
        g_unlink(path);
    post(self, TRUE);
    return is_sound;
}

static gboolean read_runs(MwLab *self, GError **error)
{
    if (!mw_runs_read(self->file, self->gathered, self->warnings, error))
        return FALSE;
    if (self->gathered->list->len == 0)
        return mw_fail(error, MW_ERROR_INPUT, _("There are no finished runs to report on."));
    post(self, TRUE);
    return TRUE;
}

static void work(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    MwLab *self = source;
    GError *error = NULL;

    if (self->file ? read_runs(self, &error) : run_experiment(self, &error))
        g_task_return_boolean(task, TRUE);
    else
        g_task_return_error(task, error);
}

static void on_worker_returned(GObject *source, GAsyncResult *task, gpointer data)
{
    MwLab *self = MW_LAB(source);

    g_task_propagate_boolean(G_TASK(task), &self->error);
    if (self->warnings->len > 0) {
        g_ptr_array_add(self->warnings, NULL);
        self->warning_text = g_strjoinv("\n\n", (GStrv)self->warnings->pdata);
    }
    if (self->error)
        g_clear_pointer(&self->design, mw_design_free);
    g_clear_pointer(&self->warnings, g_ptr_array_unref);
    g_clear_pointer(&self->gathered, mw_records_free);
    g_clear_pointer(&self->runner, mw_runner_free);
    g_clear_pointer(&self->open_shop, mw_shop_unref);
    g_clear_pointer(&self->open_name, g_free);
    g_clear_object(&self->file);
    self->is_busy = FALSE;
    self->is_paused = FALSE;
    g_signal_emit(self, changed_signal, 0);
    g_signal_emit(self, ended_signal, 0);
}

static void begin(MwLab *self, const GPtrArray *records)
{
    g_autoptr(GTask) task = g_task_new(self, NULL, on_worker_returned, NULL);

    g_clear_error(&self->error);
    g_clear_pointer(&self->warning_text, g_free);
    self->gathered = mw_records_new();
    for (guint i = 0; records && i < records->len; i++)
        mw_records_add(self->gathered, records->pdata[i]);
    self->warnings = g_ptr_array_new_with_free_func(g_free);
    self->reached = self->progress = (MwRunnerProgress){0};
    self->next_study = 0;
    self->is_busy = TRUE;
    g_task_run_in_thread(task, work);
    g_signal_emit(self, changed_signal, 0);
}

void mw_lab_start(MwLab *self, const MwDesign *design, const char *open_name,
                  const MwShop *open_shop)
{
    g_return_if_fail(!self->is_busy);

    g_clear_pointer(&self->design, mw_design_free);
    self->design = mw_design_copy(design);
    self->open_name = g_strdup(open_name);
    self->open_shop = mw_shop_ref(open_shop);
    self->runner = mw_runner_new(0, observe, self);
    begin(self, NULL);
}

void mw_lab_open(MwLab *self, GFile *file, gboolean keeps_runs)
{
    g_return_if_fail(!self->is_busy);

    g_clear_pointer(&self->design, mw_design_free);
    self->file = g_object_ref(file);
    begin(self, keeps_runs ? self->records : NULL);
}

void mw_lab_stop(MwLab *self)
{
    if (self->runner)
        mw_runner_stop(self->runner);
}

void mw_lab_set_paused(MwLab *self, gboolean paused)
{
    if (!self->runner)
        return;
    self->is_paused = paused;
    mw_runner_set_paused(self->runner, paused);
    g_signal_emit(self, changed_signal, 0);
}

gboolean mw_lab_is_paused(MwLab *self)
{
    return self->is_paused;
}

gboolean mw_lab_is_busy(MwLab *self)
{
    return self->is_busy;
}

gboolean mw_lab_can_resume(MwLab *self, const MwDesign *design)
{
    if (self->is_busy || !self->design || self->progress.n_done == self->progress.n_runs)
        return FALSE;

    g_autofree char *stopped = mw_design_to_command(self->design, "-");
    g_autofree char *wanted = mw_design_to_command(design, "-");
    return g_str_equal(stopped, wanted);
}

const MwRunnerProgress *mw_lab_get_progress(MwLab *self)
{
    return &self->progress;
}

GPtrArray *mw_lab_get_records(MwLab *self)
{
    return self->records;
}

GPtrArray *mw_lab_get_studies(MwLab *self)
{
    return self->studies;
}

const GError *mw_lab_get_error(MwLab *self)
{
    return self->error;
}

const char *mw_lab_get_warnings(MwLab *self)
{
    return self->warning_text;
}

static void mw_lab_finalize(GObject *object)
{
    MwLab *self = MW_LAB(object);

    g_clear_pointer(&self->design, mw_design_free);
    g_clear_pointer(&self->records, g_ptr_array_unref);
    g_clear_pointer(&self->studies, g_ptr_array_unref);
    g_clear_error(&self->error);
    g_free(self->warning_text);
    G_OBJECT_CLASS(mw_lab_parent_class)->finalize(object);
}

static void mw_lab_class_init(MwLabClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mw_lab_finalize;
    changed_signal = mw_signal_new(MW_TYPE_LAB, "changed");
    ended_signal = mw_signal_new(MW_TYPE_LAB, "ended");
}

static void mw_lab_init(MwLab *self)
{
}
