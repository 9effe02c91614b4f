/* Reads the values of flags. Every failure here is wrong usage, and names the flag. */
#pragma once

#include <glib.h>

/* These leave `value` alone if `text` is NULL, as it is for a flag that was not given. */
gboolean mw_parse_whole(const char *flag, const char *text, guint64 minimum, guint64 maximum,
                        guint64 *value, GError **error);
gboolean mw_parse_real(const char *flag, const char *text, double *value, GError **error);

/* The index of `text`, in any letter case, among `names`, which end with NULL. */
gboolean mw_parse_name(const char *flag, const char *text, const char *const *names, int *value,
                       GError **error);

/* Puts the flag before the error that is set, makes it wrong usage, and returns FALSE. */
gboolean mw_blame_flag(const char *flag, GError **error);
