/* An open shop with all that belongs to it: its document, its planner, its file and its draft.
 *
 * Signal "changed" (): what one of the getters below returns may have changed. */
#pragma once

#include "ui/state/file-watch.h"
#include "ui/state/planner.h"
#include "ui/state/source.h"

#define MW_SHOP_SUFFIX ".millwright"

#define MW_TYPE_PROJECT (mw_project_get_type())
G_DECLARE_FINAL_TYPE(MwProject, mw_project, MW, PROJECT, GObject)

MwProject *mw_project_new(const MwLoaded *loaded);

/* Stops the search and deletes the draft: the user has saved or given up the changes. */
void mw_project_close(MwProject *self);

MwDocument *mw_project_get_document(MwProject *self);
MwPlanner *mw_project_get_planner(MwProject *self);

/* The shop's name, or else its file's. */
char *mw_project_dup_title(MwProject *self);

/* The file that it was last read from or saved to, or NULL. */
GFile *mw_project_get_file(MwProject *self);

/* The name of the example that it was opened as, or NULL. */
const char *mw_project_get_example(MwProject *self);

/* Whether its file is a shop file. Any other is never saved over. */
gboolean mw_project_has_shop_file(MwProject *self);

/* Whether the shop itself differs from the one that was read or saved. */
gboolean mw_project_is_edited(MwProject *self);

/* Whether closing would lose an edit or, for a shop with a shop file, its settings or plan. */
gboolean mw_project_is_modified(MwProject *self);

MwDiskState mw_project_get_disk_state(MwProject *self);

/* Writes the draft now, if there is anything unsaved; by itself that takes up to a second. */
void mw_project_write_draft(MwProject *self);

/* Saves the shop as it is now, with the request and the plan on show. One save at a time. Unless
 * `overwrites`, it fails with G_IO_ERROR_WRONG_ETAG if another program has changed the file. */
void mw_project_save_async(MwProject *self, GFile *file, gboolean overwrites,
                           GAsyncReadyCallback callback, gpointer data);
gboolean mw_project_save_finish(MwProject *self, GAsyncResult *result, GError **error);
gboolean mw_project_is_saving(MwProject *self);
