#include "solver/formats/delimited-writer.h"

#include <string.h>

gboolean mw_looks_like_formula(const char *text)
{
    text += strspn(text, "'");
    return *text && strchr("=+-@\t\r", *text);
}

void mw_delimited_append_text(GString *out, const char *text)
{
    if (!text)
        return;
    gboolean is_quoted = strpbrk(text, "\",;|\t\r\n") != NULL;
    if (is_quoted)
        g_string_append_c(out, '"');
    if (mw_looks_like_formula(text))
        g_string_append_c(out, '\'');
    for (; *text; text++) {
        if (*text == '"')
            g_string_append_c(out, '"');
        g_string_append_c(out, *text);
    }
    if (is_quoted)
        g_string_append_c(out, '"');
}
