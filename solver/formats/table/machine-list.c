#include "solver/formats/table/machine-list.h"

#include "solver/formats/encoding.h"

static const char *const weak_marks[] = {",", "/", " or ", " oder ", " o ", "、", "，", "或"};

static void add_trimmed(GStrvBuilder *builder, const char *start, const char *end)
{
    mw_trim(&start, &end);
    g_autofree char *name = g_strndup(start, end - start);
    if (*name)
        g_strv_builder_add(builder, name);
}

static GStrv split_at_bars(const char *text)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_autoptr(GString) name = g_string_new(NULL);
    for (const char *at = text;; at++) {
        if (*at != '|' && *at != '\0') {
            at += at[0] == '\\' && (at[1] == '|' || at[1] == '\\');
            g_string_append_c(name, *at);
            continue;
        }
        add_trimmed(builder, name->str, name->str + name->len);
        g_string_truncate(name, 0);
        if (*at == '\0')
            return g_strv_builder_end(builder);
    }
}

static GStrv split_at(const char *text, const char *mark)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    for (const char *end = strstr(text, mark); end; end = strstr(text, mark)) {
        add_trimmed(builder, text, end);
        text = end + strlen(mark);
    }
    add_trimmed(builder, text, text + strlen(text));
    return g_strv_builder_end(builder);
}

static gboolean are_machines(GStrv names, GHashTable *known)
{
    gboolean are_known = TRUE;
    gboolean are_alike = TRUE;
    g_autofree char *first_stem = NULL;
    for (int i = 0; names[i]; i++) {
        g_autofree char *folded = mw_fold_name(names[i]);
        are_known &= g_hash_table_contains(known, folded);
        g_strstrip(g_strdelimit(folded, "0123456789", ' '));
        if (i == 0)
            first_stem = g_steal_pointer(&folded);
        else
            are_alike &= g_str_equal(folded, first_stem);
    }
    return g_strv_length(names) > 1 && (are_known || are_alike);
}

GStrv mw_split_machines(const char *text, GHashTable *known)
{
    if (strchr(text, '|'))
        return split_at_bars(text);
    for (gsize i = 0; i < G_N_ELEMENTS(weak_marks) && !strchr(text, ';'); i++) {
        g_auto(GStrv) names = strstr(text, weak_marks[i]) ? split_at(text, weak_marks[i]) : NULL;
        if (names && are_machines(names, known))
            return g_steal_pointer(&names);
    }
    return split_at(text, ";");
}

gboolean mw_may_list_machines(const char *text)
{
    for (gsize i = 0; i < G_N_ELEMENTS(weak_marks); i++)
        if (strstr(text, weak_marks[i]))
            return TRUE;
    return FALSE;
}

char *mw_quote_machine(const char *name, GHashTable *known)
{
    g_auto(GStrv) names = mw_split_machines(name, known);
    if (!strpbrk(name, "|;") && g_strv_length(names) == 1)
        return g_strdup(name);
    GString *quoted = g_string_new(name);
    g_string_replace(quoted, "\\", "\\\\", 0);
    g_string_replace(quoted, "|", "\\|", 0);
    return g_string_free(g_string_append_c(quoted, '|'), FALSE);
}
