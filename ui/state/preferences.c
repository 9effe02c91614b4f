#include "ui/state/preferences.h"

#include "config.h"

#include <glib/gstdio.h>

#define RECENT_KEY "recent-files"

static GSettingsSchema *find_schema_in(const char *folder)
{
    g_autoptr(GSettingsSchemaSource) source =
        g_settings_schema_source_new_from_directory(folder, NULL, FALSE, NULL);

    return source ? g_settings_schema_source_lookup(source, MW_APP_ID, FALSE) : NULL;
}

/* Those beside the program come first, because a schema of another release may lack a key. Of
 * these the prefix's shared one comes before our copy, because it has an administrator's defaults.
 */
static GSettingsSchema *find_schema(void)
{
    static const char *const places[] = {
        "../data",
        "../share/glib-2.0/schemas",
        "../share/millwright",
        MW_SCHEMA_DIR,
    };
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *program_folder = program ? g_path_get_dirname(program) : g_strdup("/");
    GSettingsSchemaSource *system = g_settings_schema_source_get_default();

    for (gsize i = 0; i < G_N_ELEMENTS(places); i++) {
        g_autofree char *folder = g_canonicalize_filename(places[i], program_folder);
        GSettingsSchema *schema = find_schema_in(folder);
        if (schema)
            return schema;
    }
    return system ? g_settings_schema_source_lookup(system, MW_APP_ID, TRUE) : NULL;
}

static gboolean can_be_stored(void)
{
    const char *folder = g_get_user_config_dir();

    return g_mkdir_with_parents(folder, 0700) == 0 && g_access(folder, W_OK) == 0;
}

static GSettings *open_settings(void)
{
    g_autoptr(GSettingsSchema) schema = find_schema();
    GSettings *settings = schema ? g_settings_new_full(schema, NULL, NULL) : NULL;

    /* A change that cannot be stored would be taken back. A delayed one lasts until the end. */
    if (settings && !can_be_stored())
        g_settings_delay(settings);
    return settings;
}

GSettings *mw_preferences(void)
{
    static GSettings *settings;
    static gboolean has_looked;

    if (!has_looked) {
        settings = open_settings();
        has_looked = TRUE;
    }
    return settings;
}

GStrv mw_recent_files(void)
{
    g_auto(GStrv) stored =
        mw_preferences() ? g_settings_get_strv(mw_preferences(), RECENT_KEY) : NULL;
    g_autoptr(GStrvBuilder) sound = g_strv_builder_new();

    for (int i = 0; stored && stored[i]; i++) {
        if (g_uri_peek_scheme(stored[i]))
            g_strv_builder_add(sound, stored[i]);
    }
    return g_strv_builder_end(sound);
}

static void update_recent_files(GFile *file, gboolean puts_first)
{
    g_autofree char *uri = g_file_get_uri(file);
    g_auto(GStrv) before = mw_recent_files();
    const char *after[MW_MAX_RECENT_FILES + 1] = {NULL};
    int count = 0;

    if (puts_first)
        after[count++] = uri;
    for (int i = 0; before[i] && count < MW_MAX_RECENT_FILES; i++) {
        if (!g_str_equal(before[i], uri))
            after[count++] = before[i];
    }
    if (mw_preferences())
        g_settings_set_strv(mw_preferences(), RECENT_KEY, after);
}

void mw_recent_files_add(GFile *file)
{
    if (mw_preferences() && g_settings_get_boolean(mw_preferences(), "keeps-recent-files"))
        update_recent_files(file, TRUE);
}

void mw_recent_files_remove(GFile *file)
{
    update_recent_files(file, FALSE);
}
