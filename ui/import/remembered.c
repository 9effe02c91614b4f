#include "ui/import/remembered.h"

#include "ui/state/preferences.h"

/* Newest first: the header's key, the columns, and the time unit or "". */
#define SETTING "import-assignments"
#define MOST_ENTRIES 50

static GVariant *get_entries(void)
{
    if (!mw_preferences())
        return g_variant_ref_sink(g_variant_new("a(sass)", NULL));
    return g_settings_get_value(mw_preferences(), SETTING);
}

static gboolean has_key(GVariant *entry, const char *key)
{
    const char *own;

    g_variant_get_child(entry, 0, "&s", &own);
    return g_str_equal(own, key);
}

gboolean mw_remembered_find(const char *key, GStrv *columns, char **time_unit)
{
    g_autoptr(GVariant) entries = get_entries();

    for (gsize i = 0; i < g_variant_n_children(entries); i++) {
        g_autoptr(GVariant) entry = g_variant_get_child_value(entries, i);
        if (!has_key(entry, key))
            continue;

        g_variant_get(entry, "(s^ass)", NULL, columns, time_unit);
        if (!**columns)
            g_clear_pointer(columns, g_strfreev);
        if (!**time_unit)
            g_clear_pointer(time_unit, g_free);
        return TRUE;
    }
    return FALSE;
}

void mw_remembered_store(const char *key, const char *const *columns, const char *time_unit)
{
    static const char *const no_columns[] = {NULL};
    g_autoptr(GVariant) entries = get_entries();
    GVariantBuilder kept;

    if (!mw_preferences())
        return;

    g_variant_builder_init(&kept, g_variant_get_type(entries));
    if (columns || time_unit) {
        g_variant_builder_add(&kept, "(s^ass)", key, columns ? columns : no_columns,
                              time_unit ? time_unit : "");
    }
    for (gsize i = 0; i < MIN(g_variant_n_children(entries), MOST_ENTRIES - 1); i++) {
        g_autoptr(GVariant) entry = g_variant_get_child_value(entries, i);
        if (!has_key(entry, key))
            g_variant_builder_add_value(&kept, entry);
    }
    g_settings_set_value(mw_preferences(), SETTING, g_variant_builder_end(&kept));
}
