/* Files of finished runs, one line each. They only ever grow, a whole line at a time, so that a
 * killed experiment loses nothing that it had finished. Everything here blocks. */
#pragma once

#include "solver/experiment/record.h"

#include <gio/gio.h>

#define MW_RUNS_SUFFIX ".jsonl"

/* Adds the file's runs to `records`. A damaged line is skipped, and adds a message to `warnings`.
 * Fails if the file has lines but no runs, or is of a later release. Messages name the file. */
gboolean mw_runs_read(GFile *file, MwRecords *records, GPtrArray *warnings, GError **error);

/* A whole file with these MwRecords. */
GBytes *mw_runs_to_bytes(const GPtrArray *records);

/* A file that is open for more runs. Several processes may share one. */
typedef struct MwRunLog MwRunLog;

/* Creates the file, or reads it as above and cuts off a half-written last line. A file of any
 * other kind is left as it is. */
MwRunLog *mw_run_log_open(const char *path, MwRecords *records, GPtrArray *warnings,
                          GError **error);
void mw_run_log_close(MwRunLog *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwRunLog, mw_run_log_close)

/* Use it on one thread at a time. */
gboolean mw_run_log_append(MwRunLog *self, const MwRecord *record, GError **error);
