/* What a sandbox means for files. The document portal shows each chosen file in a folder of its
 * own: its neighbours cannot be read there, and a file written beside it never reaches the user.
 * These go by the path, without touching the disk. */
#pragma once

#include <gio/gio.h>

/* Whether the folder is one that the portal made up. A folder that was chosen whole is not. */
gboolean mw_is_portal_folder(GFile *folder);

gboolean mw_is_granted_alone(GFile *file);
