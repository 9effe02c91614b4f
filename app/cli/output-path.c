#include "app/cli/output-path.h"

#include "solver/formats/formats.h"
#include "solver/model/error.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

/* The errno that writing would meet, or 0. */
static int find_obstacle(const char *path, const char *folder)
{
    GStatBuf status;

    if (g_stat(path, &status) == 0) {
        if (S_ISDIR(status.st_mode))
            return EISDIR;
        if (g_access(path, W_OK) != 0)
            return errno;
        if (!S_ISREG(status.st_mode))
            return 0;
    } else if (errno != ENOENT) {
        return errno;
    }

    /* Even a file that exists is written as a new one beside it, which then takes its name. */
    return g_access(folder, W_OK | X_OK) == 0 ? 0 : errno;
}

gboolean mw_output_check(const char *path, GError **error)
{
    g_autofree char *target = realpath(path, NULL);
    g_autofree char *folder = g_path_get_dirname(target ? target : path);
    int obstacle = find_obstacle(path, folder);

    if (!*path)
        return mw_fail(error, MW_ERROR_USAGE, _("The name of a file to write is empty"));
    if (obstacle == ENOENT) {
        return mw_fail(error, MW_ERROR_INPUT, _("%s cannot be written: there is no folder %s"),
                       path, folder);
    }
    if (obstacle) {
        return mw_fail(error, MW_ERROR_INPUT, _("%s cannot be written: %s"), path,
                       g_strerror(obstacle));
    }
    return TRUE;
}

gboolean mw_is_same_file(const char *path, const char *other)
{
    GStatBuf first;
    GStatBuf second;

    if (g_stat(path, &first) == 0 && g_stat(other, &second) == 0)
        return first.st_dev == second.st_dev && first.st_ino == second.st_ino;

    g_autofree char *whole = g_canonicalize_filename(path, NULL);
    g_autofree char *other_whole = g_canonicalize_filename(other, NULL);
    return g_str_equal(whole, other_whole);
}

gboolean mw_output_write(const char *path, GBytes *bytes, GError **error)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);

    return mw_write_file(file, bytes, NULL, error);
}
