#include "app/cli/arguments.h"

#include "solver/model/error.h"

#include <glib/gi18n.h>
#include <math.h>

gboolean mw_parse_whole(const char *flag, const char *text, guint64 minimum, guint64 maximum,
                        guint64 *value, GError **error)
{
    if (!text || g_ascii_string_to_unsigned(text, 10, minimum, maximum, value, NULL))
        return TRUE;
    return mw_fail(error, MW_ERROR_USAGE, _("%s takes a whole number from %llu to %llu, not “%s”"),
                   flag, (unsigned long long)minimum, (unsigned long long)maximum, text);
}

gboolean mw_parse_real(const char *flag, const char *text, double *value, GError **error)
{
    if (!text)
        return TRUE;

    char *end;
    double number = g_ascii_strtod(text, &end);
    if (end == text || *end || !isfinite(number))
        return mw_fail(error, MW_ERROR_USAGE, _("%s takes a number like 2.5, not “%s”"), flag,
                       text);
    *value = number;
    return TRUE;
}

gboolean mw_parse_name(const char *flag, const char *text, const char *const *names, int *value,
                       GError **error)
{
    if (!text)
        return TRUE;

    for (int i = 0; names[i]; i++) {
        if (g_ascii_strcasecmp(names[i], text) == 0) {
            *value = i;
            return TRUE;
        }
    }
    g_autofree char *known = g_strjoinv(", ", (GStrv)names);
    return mw_fail(error, MW_ERROR_USAGE, _("%s does not take “%s”. Choose from: %s"), flag, text,
                   known);
}

gboolean mw_blame_flag(const char *flag, GError **error)
{
    if (error) {
        (*error)->domain = MW_ERROR;
        (*error)->code = MW_ERROR_USAGE;
    }
    g_prefix_error(error, "%s: ", flag);
    return FALSE;
}
