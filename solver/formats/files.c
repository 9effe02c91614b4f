/* Whole files in and out: within the size limit, and never half written. */
#include "solver/formats/reader.h"
#include "solver/model/limits.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdlib.h>

#define BLOCK_BYTES ((gsize)256 * 1024)

char *mw_file_display_name(GFile *file)
{
    g_autoptr(GFile) here = g_file_new_for_path(".");
    g_autofree char *relative = g_file_get_relative_path(here, file);
    return relative ? g_filename_display_name(relative) : g_file_get_parse_name(file);
}

/* GIO's own messages repeat the path, and may speak of a temporary file. */
static const char *plain_cause(const GError *cause)
{
    switch (cause->domain == G_IO_ERROR ? cause->code : G_IO_ERROR_FAILED) {
    case G_IO_ERROR_NOT_FOUND:
        return _("There is no such file or folder.");
    case G_IO_ERROR_IS_DIRECTORY:
        return _("It is a folder.");
    case G_IO_ERROR_NOT_DIRECTORY:
        return _("A part of its path is not a folder.");
    case G_IO_ERROR_PERMISSION_DENIED:
        return _("You do not have permission.");
    case G_IO_ERROR_READ_ONLY:
        return _("The disk is read-only.");
    case G_IO_ERROR_NO_SPACE:
        return _("The disk is full.");
    default:
        return cause->message;
    }
}

static gboolean append_stream(GByteArray *content, GInputStream *stream, GCancellable *cancellable,
                              GError **error)
{
    gssize n_read = 1;
    while (n_read > 0 && content->len <= MW_MAX_FILE_BYTES) {
        guint length = content->len;
        g_byte_array_set_size(content, length + BLOCK_BYTES);
        n_read =
            g_input_stream_read(stream, content->data + length, BLOCK_BYTES, cancellable, error);
        g_byte_array_set_size(content, length + MAX(n_read, 0));
    }
    return n_read >= 0;
}

/* Only a short cut: a pipe has no size, and a file may grow. */
static gboolean is_known_to_be_too_large(GFileInputStream *stream)
{
    g_autoptr(GFileInfo) info =
        g_file_input_stream_query_info(stream, G_FILE_ATTRIBUTE_STANDARD_SIZE, NULL, NULL);
    return info && g_file_info_get_attribute_uint64(info, G_FILE_ATTRIBUTE_STANDARD_SIZE) >
                       MW_MAX_FILE_BYTES;
}

GBytes *mw_read_file(GFile *file, GCancellable *cancellable, GError **error)
{
    g_autofree char *name = mw_file_display_name(file);
    g_autoptr(GError) cause = NULL;
    g_autoptr(GByteArray) content = g_byte_array_new();
    g_autoptr(GFileInputStream) stream = g_file_read(file, cancellable, &cause);
    gboolean is_too_large = stream && is_known_to_be_too_large(stream);
    if (stream && !is_too_large)
        append_stream(content, G_INPUT_STREAM(stream), cancellable, &cause);

    if (cause) {
        g_set_error(error, cause->domain, cause->code, _("%s: The file cannot be read. %s"), name,
                    plain_cause(cause));
        return NULL;
    }
    if (is_too_large || content->len > MW_MAX_FILE_BYTES) {
        mw_fail(error, MW_ERROR_LIMIT, "%s: %s", name, mw_limit_message(MW_LIMIT_FILE_SIZE));
        return NULL;
    }
    return g_byte_array_free_to_bytes(g_steal_pointer(&content));
}

static gboolean fail_with_errno(int number, GError **error)
{
    g_set_error_literal(error, G_IO_ERROR, g_io_error_from_errno(number), g_strerror(number));
    return FALSE;
}

/* Renames a finished file over the old one. GIO would not always: it writes a new file, or one
 * behind a link, in place. `old` is NULL for a new file. */
static gboolean replace_local(const char *path, const GStatBuf *old, GBytes *bytes, GError **error)
{
    if (old && g_access(path, W_OK) != 0)
        return fail_with_errno(errno, error);

    g_autofree char *target = old ? realpath(path, NULL) : NULL;
    g_autoptr(GError) cause = NULL;
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    int mode = old ? (int)(old->st_mode & 0777) : 0666;
    if (!g_file_set_contents_full(target ? target : path, data, (gssize)size,
                                  G_FILE_SET_CONTENTS_CONSISTENT, mode, &cause)) {
        g_set_error_literal(error, G_IO_ERROR, g_io_error_from_file_error(cause->code),
                            cause->message);
        return FALSE;
    }
    if (target)
        g_chmod(target, mode); /* the umask has narrowed it */
    return TRUE;
}

static gboolean replace_through_gio(GFile *file, GBytes *bytes, GCancellable *cancellable,
                                    GError **error)
{
    g_autoptr(GOutputStream) stream =
        G_OUTPUT_STREAM(g_file_replace(file, NULL, FALSE, G_FILE_CREATE_NONE, cancellable, error));
    if (!stream)
        return FALSE;

    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    if (g_output_stream_write_all(stream, data, size, NULL, cancellable, error))
        return g_output_stream_close(stream, cancellable, error);

    /* Only a cancelled close keeps the old content. */
    g_autoptr(GCancellable) abandon = g_cancellable_new();
    g_cancellable_cancel(abandon);
    g_output_stream_close(stream, abandon, NULL);
    return FALSE;
}

static gboolean replace(GFile *file, GBytes *bytes, GCancellable *cancellable, GError **error)
{
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
        return FALSE;
    if (!g_file_is_native(file))
        return replace_through_gio(file, bytes, cancellable, error);

    const char *path = g_file_peek_path(file);
    GStatBuf old;
    if (g_stat(path, &old) != 0)
        return replace_local(path, NULL, bytes, error);
    if (S_ISREG(old.st_mode))
        return replace_local(path, &old, bytes, error);

    /* A pipe or a device, such as /dev/stdout, is written to and never replaced. */
    g_autoptr(GOutputStream) stream =
        G_OUTPUT_STREAM(g_file_append_to(file, G_FILE_CREATE_NONE, cancellable, error));
    return stream && g_output_stream_write_all(stream, g_bytes_get_data(bytes, NULL),
                                               g_bytes_get_size(bytes), NULL, cancellable, error);
}

gboolean mw_write_file(GFile *file, GBytes *bytes, GCancellable *cancellable, GError **error)
{
    g_autoptr(GError) cause = NULL;
    if (replace(file, bytes, cancellable, &cause))
        return TRUE;

    g_autofree char *name = mw_file_display_name(file);
    g_set_error(error, cause->domain, cause->code, _("%s: The file cannot be written. %s"), name,
                plain_cause(cause));
    return FALSE;
}
