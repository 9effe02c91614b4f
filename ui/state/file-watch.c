#include "ui/state/file-watch.h"

#include "ui/state/signals.h"

struct _MwFileWatch {
    GObject parent_instance;
    GFile *file;
    char *etag;
    MwDiskState state;
    GFileMonitor *monitor;
    GCancellable *looking;
};

G_DEFINE_FINAL_TYPE(MwFileWatch, mw_file_watch, G_TYPE_OBJECT)

static guint changed_signal;

char *mw_file_etag(GFile *file)
{
    g_autoptr(GFileInfo) info =
        g_file_query_info(file, G_FILE_ATTRIBUTE_ETAG_VALUE, G_FILE_QUERY_INFO_NONE, NULL, NULL);

    return info ? g_strdup(g_file_info_get_etag(info)) : NULL;
}

static void on_looked(GObject *file, GAsyncResult *result, gpointer data)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GFileInfo) info = g_file_query_info_finish(G_FILE(file), result, &error);
    MwFileWatch *self = data;
    MwDiskState state = MW_DISK_GONE;

    /* That includes being cancelled, after which the watch may be gone. */
    if (!info && !g_error_matches(error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
        return;
    if (info)
        state = g_strcmp0(g_file_info_get_etag(info), self->etag) == 0 ? MW_DISK_UNCHANGED
                                                                       : MW_DISK_CHANGED;
    if (state != self->state) {
        self->state = state;
        g_signal_emit(self, changed_signal, 0);
    }
}

static void look(MwFileWatch *self)
{
    g_cancellable_cancel(self->looking);
    g_clear_object(&self->looking);
    self->looking = g_cancellable_new();
    g_file_query_info_async(self->file, G_FILE_ATTRIBUTE_ETAG_VALUE, G_FILE_QUERY_INFO_NONE,
                            G_PRIORITY_DEFAULT, self->looking, on_looked, self);
}

static void mw_file_watch_finalize(GObject *object)
{
    MwFileWatch *self = MW_FILE_WATCH(object);

    g_cancellable_cancel(self->looking);
    g_clear_object(&self->looking);
    g_clear_object(&self->monitor);
    g_clear_object(&self->file);
    g_free(self->etag);
    G_OBJECT_CLASS(mw_file_watch_parent_class)->finalize(object);
}

static void mw_file_watch_class_init(MwFileWatchClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mw_file_watch_finalize;
    changed_signal = mw_signal_new(MW_TYPE_FILE_WATCH, "changed");
}

static void mw_file_watch_init(MwFileWatch *self)
{
}

MwFileWatch *mw_file_watch_new(GFile *file, const char *etag)
{
    MwFileWatch *self = g_object_new(MW_TYPE_FILE_WATCH, NULL);

    self->file = g_object_ref(file);
    self->etag = g_strdup(etag);
    if (!etag)
        return self;

    /* Where files cannot be monitored, saving still compares the etag. */
    self->monitor = g_file_monitor_file(file, G_FILE_MONITOR_NONE, NULL, NULL);
    if (self->monitor)
        mw_signal_follow(self->monitor, "changed", look, self);
    look(self);
    return self;
}

GFile *mw_file_watch_get_file(MwFileWatch *self)
{
    return self->file;
}

const char *mw_file_watch_get_etag(MwFileWatch *self)
{
    return self->etag;
}

MwDiskState mw_file_watch_get_state(MwFileWatch *self)
{
    return self->state;
}
