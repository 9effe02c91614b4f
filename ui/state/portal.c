#include "ui/state/portal.h"

gboolean mw_is_portal_folder(GFile *folder)
{
    g_autoptr(GFile) mount = g_file_new_build_filename(g_get_user_runtime_dir(), "doc", NULL);
    g_autoptr(GFile) flatpak_mount = g_file_new_for_path("/run/flatpak/doc");

    return g_file_has_parent(folder, mount) || g_file_has_parent(folder, flatpak_mount);
}

gboolean mw_is_granted_alone(GFile *file)
{
    g_autoptr(GFile) folder = g_file_get_parent(file);

    return folder && mw_is_portal_folder(folder);
}
