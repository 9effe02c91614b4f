#include "ui/state/file-names.h"

#include "ui/state/portal.h"

char *mw_file_dup_name(GFile *file)
{
    g_autofree char *name = g_file_get_basename(file);

    return name ? g_filename_display_name(name) : g_file_get_parse_name(file);
}

char *mw_file_dup_stem(GFile *file)
{
    char *name = mw_file_dup_name(file);
    char *dot = strrchr(name, '.');

    if (dot && dot != name)
        *dot = '\0';
    return name;
}

char *mw_file_dup_folder(GFile *file)
{
    g_autoptr(GFile) folder = g_file_get_parent(file);
    g_autoptr(GFile) home = g_file_new_for_path(g_get_home_dir());

    if (!folder || mw_is_portal_folder(folder))
        return g_strdup("");
    if (g_file_equal(folder, home))
        return g_strdup("~");

    g_autofree char *below_home = g_file_get_relative_path(home, folder);
    if (!below_home)
        return g_file_get_parse_name(folder);

    g_autofree char *shown = g_filename_display_name(below_home);
    return g_build_filename("~", shown, NULL);
}
