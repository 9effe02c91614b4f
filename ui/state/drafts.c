#include "ui/state/drafts.h"

#include "solver/formats/formats.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>

#define SHOP_SUFFIX ".millwright"
#define NOTE_SUFFIX ".note"
#define LOCK_SUFFIX ".lock"
#define GROUP "Draft"

typedef struct Chore Chore;
struct Chore {
    void (*perform)(const Chore *chore);
    char *id;
    GKeyFile *note;
    MwContents contents;
    GTask *task;
};

static GThreadPool *clerk;

/* From a draft's id to its locked file descriptor. Only the clerk's thread touches it. */
static GHashTable *locks;

static char *folder_path(void)
{
    return g_build_filename(g_get_user_state_dir(), "millwright", "drafts", NULL);
}

static char *path_of(const char *id, const char *suffix)
{
    g_autofree char *folder = folder_path();

    return g_strconcat(folder, G_DIR_SEPARATOR_S, id, suffix, NULL);
}

void mw_draft_note_free(MwDraftNote *note)
{
    g_free(note->id);
    g_free(note->title);
    g_free(note->etag);
    g_clear_object(&note->file);
    g_free(note);
}

static void unlock(gpointer descriptor)
{
    g_close(GPOINTER_TO_INT(descriptor), NULL);
}

/* Fails if anyone holds the lock, this program included. */
static gboolean lock(const char *id)
{
    g_autofree char *path = path_of(id, LOCK_SUFFIX);
    int descriptor = g_open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);

    if (descriptor < 0)
        return FALSE;
    if (flock(descriptor, LOCK_EX | LOCK_NB) != 0) {
        g_close(descriptor, NULL);
        return FALSE;
    }
    g_hash_table_insert(locks, g_strdup(id), GINT_TO_POINTER(descriptor));
    return TRUE;
}

static void write_draft(const Chore *chore)
{
    g_autofree char *folder = folder_path();
    g_autofree char *note_path = path_of(chore->id, NOTE_SUFFIX);
    g_autofree char *shop_path = path_of(chore->id, SHOP_SUFFIX);
    g_autoptr(GFile) file = g_file_new_for_path(shop_path);
    g_autoptr(GBytes) bytes = mw_contents_to_bytes(&chore->contents);
    g_autoptr(GError) error = NULL;

    g_mkdir_with_parents(folder, 0700);
    if (!g_hash_table_contains(locks, chore->id))
        lock(chore->id);
    if (!g_key_file_save_to_file(chore->note, note_path, &error) ||
        !mw_write_file(file, bytes, NULL, &error))
        g_debug("No draft: %s", error->message);
}

static void release_draft(const Chore *chore)
{
    g_hash_table_remove(locks, chore->id);
}

static void delete_draft(const Chore *chore)
{
    const char *suffixes[] = {SHOP_SUFFIX, NOTE_SUFFIX, LOCK_SUFFIX};

    for (gsize i = 0; i < G_N_ELEMENTS(suffixes); i++) {
        g_autofree char *path = path_of(chore->id, suffixes[i]);
        g_unlink(path);
    }
    release_draft(chore);
}

/* A note that is lost or damaged costs only the link to the shop's file. */
static MwDraftNote *read_note(const char *id)
{
    g_autofree char *path = path_of(id, NOTE_SUFFIX);
    g_autoptr(GKeyFile) keys = g_key_file_new();
    MwDraftNote *note = g_new0(MwDraftNote, 1);

    g_key_file_load_from_file(keys, path, G_KEY_FILE_NONE, NULL);
    g_autofree char *uri = g_key_file_get_string(keys, GROUP, "uri", NULL);
    note->id = g_strdup(id);
    note->title = g_key_file_get_string(keys, GROUP, "title", NULL);
    note->etag = g_key_file_get_string(keys, GROUP, "etag", NULL);
    note->file = uri ? g_file_new_for_uri(uri) : NULL;
    note->is_shop_file = uri && g_key_file_get_boolean(keys, GROUP, "is-shop-file", NULL);
    return note;
}

static gint64 time_written(const char *id)
{
    g_autofree char *path = path_of(id, SHOP_SUFFIX);
    GStatBuf status;

    return g_stat(path, &status) == 0 ? status.st_mtime : 0;
}

static int compare_newest_first(gconstpointer a, gconstpointer b)
{
    gint64 time_a = time_written(*(const char *const *)a);
    gint64 time_b = time_written(*(const char *const *)b);

    return (time_a < time_b) - (time_a > time_b);
}

static void claim_draft(const Chore *chore)
{
    g_autofree char *folder = folder_path();
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    g_autoptr(GPtrArray) ids = g_ptr_array_new_with_free_func(g_free);
    MwDraftNote *note = NULL;

    for (const char *name; listing && (name = g_dir_read_name(listing));) {
        if (g_str_has_suffix(name, SHOP_SUFFIX))
            g_ptr_array_add(ids, g_strndup(name, strlen(name) - strlen(SHOP_SUFFIX)));
    }
    g_ptr_array_sort(ids, compare_newest_first);
    for (guint i = 0; i < ids->len && !note; i++) {
        if (lock(g_ptr_array_index(ids, i)))
            note = read_note(g_ptr_array_index(ids, i));
    }
    g_task_return_pointer(chore->task, note, (GDestroyNotify)mw_draft_note_free);
}

static void perform(gpointer data, gpointer unused)
{
    Chore *chore = data;

    chore->perform(chore);
    g_clear_pointer(&chore->note, g_key_file_unref);
    mw_contents_clear(&chore->contents);
    g_clear_object(&chore->task);
    g_free(chore->id);
    g_free(chore);
}

static void submit(Chore chore)
{
    if (!locks)
        locks = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, unlock);
    if (!clerk)
        clerk = g_thread_pool_new(perform, NULL, 1, FALSE, NULL);
    g_thread_pool_push(clerk, g_memdup2(&chore, sizeof(chore)), NULL);
}

void mw_draft_write(const MwDraftNote *note, MwContents contents)
{
    GKeyFile *keys = g_key_file_new();

    g_key_file_set_string(keys, GROUP, "title", note->title);
    if (note->file) {
        g_autofree char *uri = g_file_get_uri(note->file);
        g_key_file_set_string(keys, GROUP, "uri", uri);
        g_key_file_set_boolean(keys, GROUP, "is-shop-file", note->is_shop_file);
    }
    if (note->etag)
        g_key_file_set_string(keys, GROUP, "etag", note->etag);
    submit((Chore){
        .perform = write_draft, .id = g_strdup(note->id), .note = keys, .contents = contents});
}

void mw_draft_delete(const char *id)
{
    submit((Chore){.perform = delete_draft, .id = g_strdup(id)});
}

void mw_draft_release(const char *id)
{
    submit((Chore){.perform = release_draft, .id = g_strdup(id)});
}

MwShop *mw_draft_read(const char *id, GError **error)
{
    g_autofree char *path = path_of(id, SHOP_SUFFIX);
    g_autoptr(GFile) file = g_file_new_for_path(path);

    return mw_shop_read_file(file, NULL, error);
}

void mw_draft_claim_async(GAsyncReadyCallback callback, gpointer data)
{
    submit((Chore){.perform = claim_draft, .task = g_task_new(NULL, NULL, callback, data)});
}

MwDraftNote *mw_draft_claim_finish(GAsyncResult *result)
{
    return g_task_propagate_pointer(G_TASK(result), NULL);
}

void mw_drafts_flush(void)
{
    if (clerk)
        g_thread_pool_free(g_steal_pointer(&clerk), FALSE, TRUE);
}
