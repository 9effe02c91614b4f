/* The preview of an import: what a file was understood as, before anything changes. It shows
 * itself when there is something to see, and destroys itself when it is done.
 *
 * Signal "new-shop" (const MwSource *source): the user wants this opened as a shop of its own.
 * Signal "failed" (GFile *file, GError *error): no choice could mend it; the file may be NULL. */
#pragma once

#include "ui/state/document.h"

#include <adwaita.h>

typedef enum {
    MW_IMPORT_TO_SOLVE, /* shows only if there is a question to ask or a fault to point out */
    MW_IMPORT_TO_OPEN,  /* also for any table */
    MW_IMPORT_TO_MERGE, /* always, and suggests bringing the orders into the open shop */
} MwImportPurpose;

#define MW_TYPE_IMPORT_DIALOG (mw_import_dialog_get_type())
G_DECLARE_FINAL_TYPE(MwImportDialog, mw_import_dialog, MW, IMPORT_DIALOG, AdwWindow)

/* `document` is the open shop's, or NULL. A merge is committed to it as one edit. */
MwImportDialog *mw_import_dialog_new(GtkWindow *parent, MwDocument *document,
                                     MwImportPurpose purpose);

MwImportPurpose mw_import_dialog_get_purpose(MwImportDialog *self);

/* Call one of these, once. */
void mw_import_dialog_read_file(MwImportDialog *self, GFile *file);
void mw_import_dialog_read_clipboard(MwImportDialog *self);
