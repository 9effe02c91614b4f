#include "solver/experiment/presets.h"

#include "solver/experiment/settings.h"
#include "solver/experiment/study.h"
#include "solver/formats/formats.h"

/* A key file's group cannot hold brackets, and a preset's name may. */
#define NAME_CHARACTERS " !\"#$&'()*+,/:;<=>?@"

#define FILE_NAME "presets.ini"

static GFile *stored_file(const char *name)
{
    return g_file_new_build_filename(g_get_user_config_dir(), "millwright", name, NULL);
}

/* What is left of a damaged file: the groups that can be read by themselves. */
static void load_sound_groups(GKeyFile *file, GBytes *bytes)
{
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    g_autofree char *text = g_utf8_make_valid(data, (gssize)size);
    g_auto(GStrv) groups = g_strsplit(text, "\n[", -1);
    g_autoptr(GString) sound = g_string_new(NULL);

    for (int i = 0; groups[i]; i++) {
        g_autofree char *group = g_strconcat(i > 0 ? "[" : "", groups[i], "\n", NULL);
        if (g_key_file_load_from_data(file, group, -1, G_KEY_FILE_NONE, NULL))
            g_string_append(sound, group);
    }
    g_key_file_load_from_data(file, sound->str, sound->len, G_KEY_FILE_KEEP_COMMENTS, NULL);
}

/* Returns whether all of it could be read. */
static gboolean load(GKeyFile *file, GBytes *bytes)
{
    if (g_bytes_get_size(bytes) == 0 ||
        g_key_file_load_from_bytes(file, bytes, G_KEY_FILE_KEEP_COMMENTS, NULL))
        return TRUE;
    load_sound_groups(file, bytes);
    return FALSE;
}

/* Empty if there is no file yet. */
static GBytes *read_stored(GError **error)
{
    g_autoptr(GFile) file = stored_file(FILE_NAME);

    return g_file_query_exists(file, NULL) ? mw_read_file(file, NULL, error) : g_bytes_new(NULL, 0);
}

static gboolean write_stored(const char *name, GBytes *bytes, GError **error)
{
    g_autoptr(GFile) file = stored_file(name);
    g_autoptr(GFile) folder = g_file_get_parent(file);

    g_mkdir_with_parents(g_file_peek_path(folder), 0700);
    return mw_write_file(file, bytes, NULL, error);
}

static void clear_preset(gpointer data)
{
    MwPreset *preset = data;

    g_free(preset->name);
    g_free(preset->algorithm);
    g_free(preset->settings);
}

static int compare_presets(gconstpointer a, gconstpointer b)
{
    return mw_compare_naturally(((const MwPreset *)a)->name, ((const MwPreset *)b)->name);
}

static GArray *list_presets(GKeyFile *file)
{
    g_auto(GStrv) groups = g_key_file_get_groups(file, NULL);
    GArray *presets = g_array_new(FALSE, FALSE, sizeof(MwPreset));
    g_array_set_clear_func(presets, clear_preset);
    for (int i = 0; groups[i]; i++) {
        MwPreset preset = {g_uri_unescape_string(groups[i], NULL),
                           g_key_file_get_string(file, groups[i], "algorithm", NULL),
                           g_key_file_get_string(file, groups[i], "parameters", NULL)};
        if (preset.name && g_utf8_validate(preset.name, -1, NULL) && preset.algorithm &&
            preset.settings)
            g_array_append_val(presets, preset);
        else
            clear_preset(&preset);
    }
    g_array_sort(presets, compare_presets);
    return presets;
}

GArray *mw_presets_read_bytes(GBytes *bytes)
{
    g_autoptr(GKeyFile) file = g_key_file_new();

    load(file, bytes);
    return list_presets(file);
}

GArray *mw_presets_load(GError **error)
{
    g_autoptr(GBytes) bytes = read_stored(error);

    return bytes ? mw_presets_read_bytes(bytes) : NULL;
}

gboolean mw_presets_store(const char *name, const MwRequest *request, GError **error)
{
    g_autoptr(GBytes) old = read_stored(error);
    g_autoptr(GKeyFile) presets = g_key_file_new();
    g_autofree char *group = g_uri_escape_string(name, NAME_CHARACTERS, TRUE);
    gsize length;

    if (!old || !(load(presets, old) || write_stored(FILE_NAME ".damaged", old, error)))
        return FALSE;
    g_key_file_remove_group(presets, group, NULL);
    if (request) {
        g_key_file_set_string(presets, group, "algorithm", request->algorithm->name);
        g_key_file_set_string(presets, group, "parameters", mw_settings_of(request));
    }

    char *text = g_key_file_to_data(presets, &length, NULL);
    g_autoptr(GBytes) bytes = g_bytes_new_take(text, length);
    return write_stored(FILE_NAME, bytes, error);
}
