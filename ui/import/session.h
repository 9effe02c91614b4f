/* An import in the making: the latest reading of a file, which is made anew off the main thread
 * whenever the user changes a choice.
 *
 * Signal "changed" (): reading has begun or ended. */
#pragma once

#include "ui/import/attempt.h"

#define MW_TYPE_IMPORT_SESSION (mw_import_session_get_type())
G_DECLARE_FINAL_TYPE(MwImportSession, mw_import_session, MW, IMPORT_SESSION, GObject)

/* Each reading is also tried as a merge into `open_shop`, unless that is NULL. */
MwImportSession *mw_import_session_new(const MwShop *open_shop);

/* Call one of these, once. */
void mw_import_session_open_file(MwImportSession *self, GFile *file);
void mw_import_session_open_text(MwImportSession *self, const char *text);

/* Reads the file from the disk again, with the choices made so far. An attempt must have finished.
 */
void mw_import_session_reopen(MwImportSession *self, GFile *file);

/* No "changed" follows. */
void mw_import_session_cancel(MwImportSession *self);

/* The last attempt that gave a reading, or NULL. It lasts until the next "changed". */
const MwAttempt *mw_import_session_get_attempt(MwImportSession *self);

/* Why the last attempt gave none, or NULL. */
const GError *mw_import_session_get_failure(MwImportSession *self);

gboolean mw_import_session_is_busy(MwImportSession *self);
double mw_import_session_get_progress(MwImportSession *self);

/* These need a reading, and each starts another. A NULL value leaves the choice to the reader. */
void mw_import_session_choose(MwImportSession *self, MwReadChoice choice, const char *value);
void mw_import_session_assign(MwImportSession *self, int column, MwRole role);
void mw_import_session_reset_columns(MwImportSession *self);
void mw_import_session_set_open_shop(MwImportSession *self, const MwShop *open_shop);

/* Keeps the user's columns and time unit for the next table with this header. */
void mw_import_session_remember(MwImportSession *self);
