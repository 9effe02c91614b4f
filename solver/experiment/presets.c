#include "solver/experiment/presets.h"

#include "solver/experiment/settings.h"
#include "solver/experiment/study.h"
#include "solver/formats/formats.h"

/* A key file's group cannot hold brackets, and a preset's name may. */
#define NAME_CHARACTERS " !\"#$&'()*+,/:;<=>?@"

static char *presets_path(void)
{
    return g_build_filename(g_get_user_config_dir(), "millwright", "presets.ini", NULL);
}

static GKeyFile *read_presets(GError **error)
{
    g_autofree char *path = presets_path();
    g_autoptr(GKeyFile) file = g_key_file_new();

    if (g_file_test(path, G_FILE_TEST_EXISTS) &&
        !g_key_file_load_from_file(file, path, G_KEY_FILE_KEEP_COMMENTS, error)) {
        g_prefix_error(error, "%s: ", path);
        return NULL;
    }
    return g_steal_pointer(&file);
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

GArray *mw_presets_load(GError **error)
{
    g_autoptr(GKeyFile) file = read_presets(error);

    return file ? list_presets(file) : NULL;
}

GArray *mw_presets_read_bytes(GBytes *bytes, GError **error)
{
    g_autoptr(GKeyFile) file = g_key_file_new();

    return g_key_file_load_from_bytes(file, bytes, G_KEY_FILE_NONE, error) ? list_presets(file)
                                                                           : NULL;
}

gboolean mw_presets_store(const char *name, const MwRequest *request, GError **error)
{
    g_autoptr(GKeyFile) presets = read_presets(error);
    g_autofree char *group = g_uri_escape_string(name, NAME_CHARACTERS, TRUE);
    g_autofree char *path = presets_path();
    g_autofree char *folder = g_path_get_dirname(path);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    gsize length;

    if (!presets)
        return FALSE;
    g_key_file_remove_group(presets, group, NULL);
    if (request) {
        g_key_file_set_string(presets, group, "algorithm", request->algorithm->name);
        g_key_file_set_string(presets, group, "parameters", mw_settings_of(request));
    }

    char *text = g_key_file_to_data(presets, &length, NULL);
    g_autoptr(GBytes) bytes = g_bytes_new_take(text, length);
    g_mkdir_with_parents(folder, 0700);
    return mw_write_file(file, bytes, NULL, error);
}
