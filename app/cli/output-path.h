/* Files that a command writes. */
#pragma once

#include <glib.h>

/* Fails, naming the path and the cause, if it could not be written now. Touches nothing. */
gboolean mw_output_check(const char *path, GError **error);

/* Whether both lead to one file, which need not exist yet. */
gboolean mw_is_same_file(const char *path, const char *other);

/* Writes all of it or, on failure, leaves what was there. */
gboolean mw_output_write(const char *path, GBytes *bytes, GError **error);
