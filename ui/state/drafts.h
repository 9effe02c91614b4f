/* Copies of unsaved work, which outlive a crash.
 *
 * A draft is a shop file and a note on where the shop came from, in the user's state folder. The
 * program that writes a draft holds a lock on it, so one without a lock has been abandoned. All
 * reading and writing happens in order on one thread. Drafts are a safety net: where they cannot
 * be written, work goes on without them. */
#pragma once

#include "ui/state/kept.h"

#include <gio/gio.h>

typedef struct {
    char *id;
    char *title;
    GFile *file; /* these three as in MwLoaded */
    char *etag;
    gboolean is_shop_file;
} MwDraftNote;

void mw_draft_note_free(MwDraftNote *note);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwDraftNote, mw_draft_note_free)

/* Writes or replaces the draft with the note's id, and locks it. It takes over the contents. */
void mw_draft_write(const MwDraftNote *note, MwContents contents);
void mw_draft_delete(const char *id);

/* Blocks. */
MwShop *mw_draft_read(const char *id, GError **error);

/* Finds the newest abandoned draft, or NULL, and locks it so that no other window offers it. */
void mw_draft_claim_async(GAsyncReadyCallback callback, gpointer data);
MwDraftNote *mw_draft_claim_finish(GAsyncResult *result);

/* Unlocks the draft and leaves it, to be offered again. */
void mw_draft_release(const char *id);

/* Waits until all that was asked for is done. For the end of the program. */
void mw_drafts_flush(void);
