/* One go at reading a file with one set of choices, on a worker thread. */
#pragma once

#include "solver/formats/merge.h"

typedef struct {
    /* What to read: the import of an earlier attempt, or else a file or some text. */
    MwImport *import;
    GFile *file;
    char *text;

    /* As in MwReadOptions. If `recalls`, the attempt fills in what is remembered for the header. */
    char *choices[MW_N_CHOICES];
    GStrv columns;
    gboolean recalls;

    MwShop *open_shop; /* to try a merge with, or NULL */

    /* Filled in by the worker. */
    int permille; /* of the work; read it atomically while the attempt runs */
    MwReading *reading;
    char *size; /* of the reading's shop, in words */
    gboolean has_recalled;
    MwMerge *merge;
    GError *merge_error;
} MwAttempt;

MwAttempt *mw_attempt_new(void);

/* Another go at what a finished attempt has opened, with the same choices to begin with. */
MwAttempt *mw_attempt_new_like(const MwAttempt *earlier);

MwAttempt *mw_attempt_ref(MwAttempt *attempt);
void mw_attempt_unref(MwAttempt *attempt);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwAttempt, mw_attempt_unref)

/* Copies the value, which may be NULL. */
void mw_attempt_choose(MwAttempt *attempt, MwReadChoice choice, const char *value);

/* Leave the attempt alone until the callback. It fails only if cancelled, or if no choice could
 * mend the file; other faults are in its reading. */
void mw_attempt_run_async(MwAttempt *attempt, gpointer owner, GCancellable *cancellable,
                          GAsyncReadyCallback callback);
gboolean mw_attempt_run_finish(GAsyncResult *result, GError **error);
