#include "ui/compare/run-files.h"

#include "solver/formats/formats.h"
#include "ui/state/file-names.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file-chooser.h"
#include "ui/widgets/toast.h"

#include <glib/gi18n.h>

static void open_runs(GFile *file, gpointer data)
{
    g_autoptr(MwLab) lab = data;

    if (file && !mw_lab_is_busy(lab))
        mw_lab_open(lab, file, FALSE);
}

static void merge_runs(GFile *file, gpointer data)
{
    g_autoptr(MwLab) lab = data;

    if (file && !mw_lab_is_busy(lab))
        mw_lab_open(lab, file, TRUE);
}

void mw_choose_runs_to_open(GtkWidget *parent, MwLab *lab, gboolean merges)
{
    MwFileChoice choice = {_("Open Runs"), .kinds = {{_("Runs"), "jsonl"}, {_("All files")}}};

    mw_choose_file_to_open(parent, &choice, merges ? merge_runs : open_runs, g_object_ref(lab));
}

typedef struct {
    GtkWidget *parent;
    GPtrArray *records;
} Saving;

static void free_saving(Saving *saving)
{
    g_object_unref(saving->parent);
    g_ptr_array_unref(saving->records);
    g_free(saving);
}

static void write_runs(GTask *task, gpointer file, gpointer records, GCancellable *cancellable)
{
    g_autoptr(GBytes) bytes = mw_runs_to_bytes(records);
    GError *error = NULL;

    if (mw_write_file(file, bytes, NULL, &error))
        g_task_return_boolean(task, TRUE);
    else
        g_task_return_error(task, error);
}

static void on_written(GObject *file, GAsyncResult *task, gpointer data)
{
    Saving *saving = data;
    g_autoptr(GError) error = NULL;
    g_autofree char *name = mw_file_dup_name(G_FILE(file));
    gboolean is_written = g_task_propagate_boolean(G_TASK(task), &error);

    if (gtk_widget_get_root(saving->parent) && is_written)
        mw_toast(saving->parent, _("Saved “%s”"), name);
    else if (gtk_widget_get_root(saving->parent))
        mw_show_message(saving->parent, _("Could Not Save"), error->message);
    free_saving(saving);
}

static void save_runs(GFile *file, gpointer data)
{
    Saving *saving = data;

    if (!file) {
        free_saving(saving);
        return;
    }

    g_autoptr(GTask) task = g_task_new(file, NULL, on_written, saving);
    g_task_set_task_data(task, saving->records, NULL);
    g_task_run_in_thread(task, write_runs);
}

void mw_choose_where_to_save_runs(GtkWidget *parent, MwLab *lab)
{
    MwFileChoice choice = {_("Save Runs"), MW_RUNS_FILE, .kinds = {{_("Runs"), "jsonl"}}};

    if (!mw_lab_get_records(lab))
        return;

    Saving saving = {g_object_ref(parent), g_ptr_array_ref(mw_lab_get_records(lab))};
    mw_choose_file_to_save(parent, &choice, save_runs, g_memdup2(&saving, sizeof saving));
}
