#include "ui/state/project.h"

#include "solver/formats/formats.h"
#include "ui/state/file-names.h"
#include "ui/state/kept.h"
#include "ui/state/signals.h"

#include <glib/gi18n.h>

#define DRAFT_DELAY_MS 1000

typedef struct {
    MwContents contents;
    GFile *file;
    char *expected_etag; /* NULL to write over anything */
    char *etag;
} Saving;

struct _MwProject {
    GObject parent_instance;
    MwDocument *document;
    MwPlanner *planner;
    MwFileWatch *watch; /* NULL without a file */
    const char *example;
    gboolean has_shop_file;
    MwContents saved; /* without a shop if it was recovered from a draft */
    gboolean is_saving;

    char *draft_id; /* NULL while there is no draft */
    guint draft_timeout;
    gboolean is_closed;
};

G_DEFINE_FINAL_TYPE(MwProject, mw_project, G_TYPE_OBJECT)

static guint changed_signal;

static const MwSchedule *current_schedule(MwProject *self)
{
    const MwAnalysis *plan = mw_planner_get_plan(self->planner);

    return plan ? plan->schedule : NULL;
}

static MwContents current_contents(MwProject *self)
{
    const MwSchedule *schedule = current_schedule(self);

    return (MwContents){mw_shop_ref(mw_document_get_shop(self->document)),
                        *mw_planner_get_request(self->planner), mw_planner_get_terms(self->planner),
                        schedule ? mw_schedule_ref(schedule) : NULL};
}

gboolean mw_project_is_edited(MwProject *self)
{
    return mw_document_get_shop(self->document) != self->saved.shop;
}

gboolean mw_project_is_modified(MwProject *self)
{
    if (mw_project_is_edited(self))
        return TRUE;

    MwReplanTerms terms = mw_planner_get_terms(self->planner);

    /* Someone who only tries an example or a benchmark does not want to be asked about it. */
    return self->has_shop_file &&
           (current_schedule(self) != self->saved.schedule || terms.now != self->saved.terms.now ||
            terms.steadiness != self->saved.terms.steadiness ||
            !mw_kept_requests_equal(mw_planner_get_request(self->planner), &self->saved.request) ||
            mw_project_get_disk_state(self) == MW_DISK_GONE);
}

static void delete_draft(MwProject *self)
{
    g_clear_handle_id(&self->draft_timeout, g_source_remove);
    if (self->draft_id)
        mw_draft_delete(self->draft_id);
    g_clear_pointer(&self->draft_id, g_free);
}

void mw_project_write_draft(MwProject *self)
{
    g_clear_handle_id(&self->draft_timeout, g_source_remove);
    if (self->is_closed || !mw_project_is_modified(self))
        return;
    if (!self->draft_id)
        self->draft_id = g_uuid_string_random();

    g_autofree char *title = mw_project_dup_title(self);
    g_autofree char *etag = self->watch ? g_strdup(mw_file_watch_get_etag(self->watch)) : NULL;
    MwDraftNote note = {self->draft_id, title, mw_project_get_file(self), etag,
                        self->has_shop_file};
    mw_draft_write(&note, current_contents(self));
}

static void on_draft_due(gpointer data)
{
    MwProject *self = data;

    self->draft_timeout = 0;
    mw_project_write_draft(self);
}

static void announce_change(MwProject *self)
{
    if (!mw_project_is_modified(self))
        delete_draft(self);
    else if (!self->draft_timeout)
        self->draft_timeout = g_timeout_add_once(DRAFT_DELAY_MS, on_draft_due, self);
    g_signal_emit(self, changed_signal, 0);
}

static void watch_file(MwProject *self, GFile *file, const char *etag)
{
    g_clear_object(&self->watch);
    self->watch = mw_file_watch_new(file, etag);
    mw_signal_follow(self->watch, "changed", announce_change, self);
}

static void mw_project_finalize(GObject *object)
{
    MwProject *self = MW_PROJECT(object);

    g_clear_handle_id(&self->draft_timeout, g_source_remove);
    g_clear_object(&self->watch);
    g_clear_object(&self->planner);
    g_clear_object(&self->document);
    mw_contents_clear(&self->saved);
    if (self->draft_id)
        mw_draft_release(self->draft_id);
    g_free(self->draft_id);
    G_OBJECT_CLASS(mw_project_parent_class)->finalize(object);
}

static void mw_project_class_init(MwProjectClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mw_project_finalize;
    changed_signal = mw_signal_new(MW_TYPE_PROJECT, "changed");
}

static void mw_project_init(MwProject *self)
{
}

MwProject *mw_project_new(const MwLoaded *loaded)
{
    MwProject *self = g_object_new(MW_TYPE_PROJECT, NULL);

    self->document = mw_document_new(loaded->shop);
    self->planner = mw_planner_new(self->document, &loaded->request, loaded->plan);
    if (loaded->plan)
        mw_planner_set_terms(self->planner, mw_kept_terms(loaded->shop));
    self->example = loaded->example;
    self->has_shop_file = loaded->is_shop_file;
    self->draft_id = g_strdup(loaded->draft_id);
    if (!loaded->draft_id)
        self->saved = current_contents(self);
    if (loaded->file)
        watch_file(self, loaded->file, loaded->etag);

    /* The planner passes on the document's changes. */
    mw_signal_follow(self->planner, "changed", announce_change, self);
    mw_signal_follow(self->planner, "request-changed", announce_change, self);
    return self;
}

void mw_project_close(MwProject *self)
{
    self->is_closed = TRUE;
    mw_planner_stop(self->planner);
    delete_draft(self);
}

MwDocument *mw_project_get_document(MwProject *self)
{
    return self->document;
}

MwPlanner *mw_project_get_planner(MwProject *self)
{
    return self->planner;
}

char *mw_project_dup_title(MwProject *self)
{
    const char *name = mw_document_get_shop(self->document)->name;

    if (name && *name)
        return g_strdelimit(g_strdup(name), "\r\n", ' ');
    if (self->watch)
        return mw_file_dup_stem(mw_project_get_file(self));
    return g_strdup(_("New Shop"));
}

GFile *mw_project_get_file(MwProject *self)
{
    return self->watch ? mw_file_watch_get_file(self->watch) : NULL;
}

const char *mw_project_get_example(MwProject *self)
{
    return self->example;
}

gboolean mw_project_has_shop_file(MwProject *self)
{
    return self->has_shop_file;
}

MwDiskState mw_project_get_disk_state(MwProject *self)
{
    /* In mid-save, the change is our own. */
    return self->watch && !self->is_saving ? mw_file_watch_get_state(self->watch)
                                           : MW_DISK_UNCHANGED;
}

static void saving_free(gpointer data)
{
    Saving *saving = data;

    mw_contents_clear(&saving->contents);
    g_object_unref(saving->file);
    g_free(saving->expected_etag);
    g_free(saving->etag);
    g_free(saving);
}

static void save(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    Saving *saving = data;
    g_autoptr(GBytes) bytes = mw_contents_to_bytes(&saving->contents);
    g_autofree char *etag = mw_file_etag(saving->file);
    GError *error = NULL;

    if (etag && saving->expected_etag && !g_str_equal(etag, saving->expected_etag)) {
        g_task_return_new_error(task, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG,
                                _("Another program has changed the file."));
    } else if (!mw_write_file(saving->file, bytes, NULL, &error)) {
        g_task_return_error(task, error);
    } else {
        saving->etag = mw_file_etag(saving->file);
        g_task_return_boolean(task, TRUE);
    }
}

static void on_saved(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(GTask) task = data;
    MwProject *self = g_task_get_source_object(task);
    Saving *saving = g_task_get_task_data(G_TASK(result));
    GError *error = NULL;

    self->is_saving = FALSE;
    if (g_task_propagate_boolean(G_TASK(result), &error)) {
        mw_contents_clear(&self->saved);
        self->saved = saving->contents;
        saving->contents = (MwContents){0};
        self->has_shop_file = TRUE;
        watch_file(self, saving->file, saving->etag);
    }
    announce_change(self);
    if (error)
        g_task_return_error(task, error);
    else
        g_task_return_boolean(task, TRUE);
}

void mw_project_save_async(MwProject *self, GFile *file, gboolean overwrites,
                           GAsyncReadyCallback callback, gpointer data)
{
    g_return_if_fail(!self->is_saving);

    g_autoptr(GTask) task =
        g_task_new(NULL, NULL, on_saved, g_task_new(self, NULL, callback, data));
    Saving *saving = g_new0(Saving, 1);

    saving->contents = current_contents(self);
    saving->file = g_object_ref(file);
    if (!overwrites && self->watch && g_file_equal(file, mw_project_get_file(self)))
        saving->expected_etag = g_strdup(mw_file_watch_get_etag(self->watch));
    self->is_saving = TRUE;
    g_task_set_task_data(task, saving, saving_free);
    g_task_run_in_thread(task, save);
    g_signal_emit(self, changed_signal, 0);
}

gboolean mw_project_save_finish(MwProject *self, GAsyncResult *result, GError **error)
{
    return g_task_propagate_boolean(G_TASK(result), error);
}

gboolean mw_project_is_saving(MwProject *self)
{
    return self->is_saving;
}
