/* Notices when a file is no longer the version that was read or saved.
 *
 * Signal "changed" (): the state has changed. */
#pragma once

#include <gio/gio.h>

typedef enum {
    MW_DISK_UNCHANGED,
    MW_DISK_CHANGED,
    MW_DISK_GONE,
} MwDiskState;

#define MW_TYPE_FILE_WATCH (mw_file_watch_get_type())
G_DECLARE_FINAL_TYPE(MwFileWatch, mw_file_watch, MW, FILE_WATCH, GObject)

/* With NULL for the etag, the file always counts as unchanged. */
MwFileWatch *mw_file_watch_new(GFile *file, const char *etag);

GFile *mw_file_watch_get_file(MwFileWatch *self);
const char *mw_file_watch_get_etag(MwFileWatch *self);
MwDiskState mw_file_watch_get_state(MwFileWatch *self);

/* What tells one version of a file from the next; NULL if it cannot be found. Blocks. */
char *mw_file_etag(GFile *file);
