/* Files' names for display: always valid UTF-8, and found without touching the disk. */
#pragma once

#include <gio/gio.h>

/* "orders.csv" */
char *mw_file_dup_name(GFile *file);

/* "orders" */
char *mw_file_dup_stem(GFile *file);

/* "~/Plans"; empty where a sandbox hides the folder. */
char *mw_file_dup_folder(GFile *file);
