#include "solver/model/error.h"

G_DEFINE_QUARK(mw - error - quark, mw_error)

gboolean mw_fail(GError **error, MwError code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(MW_ERROR, code, format, arguments));
    va_end(arguments);
    return FALSE;
}
