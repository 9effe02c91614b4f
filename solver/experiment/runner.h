/* Does the runs of an experiment that are not done yet, several at a time. */
#pragma once

#include "solver/experiment/experiment.h"
#include "solver/experiment/runs-file.h"

typedef struct MwRunner MwRunner;

typedef struct {
    int n_runs; /* of the shard; a tuning's grows when its confirmation begins */
    int n_done; /* those that were done before included */
    int n_done_before;
    double seconds_left; /* an estimate, or NAN */
} MwRunnerProgress;

/* "12 of 60 runs · about 2 min left" */
char *mw_runner_progress_describe(const MwRunnerProgress *progress);

/* A wait, no more exactly than it can be known: "40 s", "3 min", "2 h 10 min". */
char *mw_describe_wait(double seconds);

/* Called on the thread of mw_runner_run(), about ten times a second. `fresh` lists the MwRecords
 * that have been counted as done since the last call. */
typedef void (*MwRunnerObserver)(const MwRunnerProgress *progress, const GPtrArray *fresh,
                                 gpointer data);

/* `n_threads` is for all runs together; 0 for every core. */
MwRunner *mw_runner_new(int n_threads, MwRunnerObserver observer, gpointer data);
void mw_runner_free(MwRunner *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwRunner, mw_runner_free)

/* Blocks until the runs are done or stopped. Each is added to `records`, and at once to `log`
 * unless that is NULL. The whole of a tuning goes on to its confirmation. Call it once. */
gboolean mw_runner_run(MwRunner *self, const MwExperiment *experiment, MwShard shard,
                       MwRecords *records, MwRunLog *log, GError **error);

/* Safe from any thread, and from a signal handler. A run that is cut short is never recorded, and
 * a run's clock stands still during a pause. */
void mw_runner_stop(MwRunner *self);
void mw_runner_set_paused(MwRunner *self, gboolean paused);

/* How many runs of this request go side by side on so many threads. */
int mw_runs_at_once(const MwRequest *request, int n_threads);
