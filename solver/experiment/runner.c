#include "solver/experiment/runner.h"

#include "solver/experiment/tuning.h"
#include "solver/model/wording.h"
#include "solver/search/solver.h"

#include <glib/gi18n.h>
#include <math.h>
#include <pthread.h>
#include <stdatomic.h>

#define TICK_MICROSECONDS 5000
#define TICKS_PER_REPORT 20

struct MwRunner {
    int n_threads;
    MwRunnerObserver observer;
    gpointer observer_data;
    atomic_bool wants_stop;
    atomic_bool wants_pause;
    MwRunnerProgress progress;
    double seconds_spent; /* by the runs that this runner has done */

    const MwExperiment *experiment;
    MwRunLog *log;

    pthread_mutex_t lock; /* guards all that follows it, and the log */
    GArray *waiting;      /* the numbers of the runs to do */
    guint next;
    GPtrArray *solvers; /* those at work */
    int n_workers;
    GPtrArray *fresh;
    GError *error;
};

char *mw_describe_wait(double seconds)
{
    const MwShop in_seconds = {.time_unit = MW_UNIT_SECONDS};
    double step = seconds < 60 ? 1 : seconds < 300 ? 10 : 60;

    return mw_describe_objective(&in_seconds, MW_MAKESPAN, MAX(round(seconds / step), 1) * step);
}

char *mw_runner_progress_describe(const MwRunnerProgress *progress)
{
    g_autofree char *count =
        g_strdup_printf(ngettext("%d of %d run", "%d of %d runs", progress->n_runs),
                        progress->n_done, progress->n_runs);
    if (!(progress->seconds_left > 0))
        return g_steal_pointer(&count);

    g_autofree char *wait = mw_describe_wait(progress->seconds_left);
    g_autofree char *left = g_strdup_printf(_("about %s left"), wait);
    return g_strjoin(" · ", count, left, NULL);
}

MwRunner *mw_runner_new(int n_threads, MwRunnerObserver observer, gpointer data)
{
    MwRunner *self = g_new0(MwRunner, 1);

    self->n_threads = n_threads;
    self->observer = observer;
    self->observer_data = data;
    self->waiting = g_array_new(FALSE, FALSE, sizeof(int));
    self->solvers = g_ptr_array_new();
    self->fresh = mw_record_list_new();
    pthread_mutex_init(&self->lock, NULL);
    return self;
}

void mw_runner_free(MwRunner *self)
{
    pthread_mutex_destroy(&self->lock);
    g_array_unref(self->waiting);
    g_ptr_array_unref(self->solvers);
    g_ptr_array_unref(self->fresh);
    g_free(self);
}

void mw_runner_stop(MwRunner *self)
{
    atomic_store(&self->wants_stop, TRUE);
}

void mw_runner_set_paused(MwRunner *self, gboolean paused)
{
    atomic_store(&self->wants_pause, paused);
}

int mw_runs_at_once(const MwRequest *request, int n_threads)
{
    return MAX((n_threads > 0 ? n_threads : (int)g_get_num_processors()) / request->threads, 1);
}

/* Needs the lock, and lets go of it while the search runs. */
static gboolean do_run(MwRunner *self, int run, GError **error)
{
    const MwCase *entry = mw_experiment_case(self->experiment, run);
    MwRequest request = mw_experiment_request(self->experiment, run);
    MwRunKey key = mw_experiment_key(self->experiment, run);
    g_autoptr(MwSolver) solver = mw_solver_new(entry->shop, &request);

    g_ptr_array_add(self->solvers, solver);
    pthread_mutex_unlock(&self->lock);
    g_autoptr(MwResult) result = mw_solver_run(solver, error);
    pthread_mutex_lock(&self->lock);
    g_ptr_array_remove_fast(self->solvers, solver);

    if (!result) {
        g_prefix_error(error, "%s: ", entry->name);
        return FALSE;
    }
    if (result->stopped == MW_STOP_INTERRUPTED)
        return TRUE;

    g_autoptr(MwRecord) record = mw_record_of_result(&key, entry->name, result);
    if (self->log && !mw_run_log_append(self->log, record, error))
        return FALSE;
    self->seconds_spent += record->seconds;
    g_ptr_array_add(self->fresh, g_steal_pointer(&record));
    return TRUE;
}

static void *work(void *data)
{
    MwRunner *self = data;

    pthread_mutex_lock(&self->lock);
    while (self->next < self->waiting->len && !atomic_load(&self->wants_stop)) {
        g_autoptr(GError) error = NULL;
        if (atomic_load(&self->wants_pause)) {
            pthread_mutex_unlock(&self->lock);
            g_usleep(TICK_MICROSECONDS);
            pthread_mutex_lock(&self->lock);
        } else if (!do_run(self, g_array_index(self->waiting, int, self->next++), &error) &&
                   !self->error) {
            self->error = g_steal_pointer(&error);
            mw_runner_stop(self);
        }
    }
    self->n_workers--;
    pthread_mutex_unlock(&self->lock);
    return NULL;
}

/* Passes on a stop or a pause, and says whether anyone is still at work. */
static gboolean steer(MwRunner *self)
{
    pthread_mutex_lock(&self->lock);
    for (guint i = 0; i < self->solvers->len; i++) {
        mw_solver_set_paused(self->solvers->pdata[i], atomic_load(&self->wants_pause));
        if (atomic_load(&self->wants_stop))
            mw_solver_stop(self->solvers->pdata[i]);
    }
    gboolean is_busy = self->n_workers > 0;
    pthread_mutex_unlock(&self->lock);
    return is_busy;
}

static void report(MwRunner *self, MwRecords *records, int n_at_once)
{
    MwRunnerProgress *progress = &self->progress;

    pthread_mutex_lock(&self->lock);
    g_autoptr(GPtrArray) fresh = self->fresh;
    double spent = self->seconds_spent;
    self->fresh = mw_record_list_new();
    pthread_mutex_unlock(&self->lock);

    for (guint i = 0; i < fresh->len; i++)
        mw_records_add(records, fresh->pdata[i]);
    progress->n_done += (int)fresh->len;

    int n_timed = progress->n_done - progress->n_done_before;
    double limit = self->experiment->conditions.seconds;
    double unmeasured = limit > 0 ? limit : NAN;
    progress->seconds_left = (n_timed >= 2 * n_at_once ? spent / n_timed : unmeasured) *
                             ceil((double)(progress->n_runs - progress->n_done) / n_at_once);
    self->observer(progress, fresh, self->observer_data);
}

static void list_waiting(MwRunner *self, MwShard shard, const MwRecords *records)
{
    g_autoptr(GArray) share = mw_experiment_share(self->experiment, shard);

    g_array_set_size(self->waiting, 0);
    self->next = 0;
    for (guint i = 0; i < share->len; i++) {
        int run = g_array_index(share, int, i);
        MwRunKey key = mw_experiment_key(self->experiment, run);
        const MwRecord *done = mw_records_find(records, &key);
        if (done)
            g_ptr_array_add(self->fresh, mw_record_ref(done));
        else
            g_array_append_val(self->waiting, run);
    }
    self->progress.n_runs += (int)share->len;
    self->progress.n_done_before += (int)self->fresh->len;
}

static void run_stage(MwRunner *self, const MwExperiment *experiment, MwShard shard,
                      MwRecords *records)
{
    int n_at_once =
        mw_runs_at_once(&g_array_index(experiment->variants, MwRequest, 0), self->n_threads);
    g_autofree pthread_t *workers = g_new(pthread_t, n_at_once);

    self->experiment = experiment;
    list_waiting(self, shard, records);
    report(self, records, n_at_once);
    self->n_workers = n_at_once;
    for (int i = 0; i < n_at_once; i++) {
        int failure = pthread_create(&workers[i], NULL, work, self);
        if (failure != 0)
            g_error("Cannot start a thread: %s", g_strerror(failure));
    }
    for (guint tick = 1; steer(self); tick++) {
        g_usleep(TICK_MICROSECONDS);
        if (tick % TICKS_PER_REPORT == 0)
            report(self, records, n_at_once);
    }
    for (int i = 0; i < n_at_once; i++)
        pthread_join(workers[i], NULL);
    report(self, records, n_at_once);
}

static void confirm(MwRunner *self, const MwExperiment *trials, MwRecords *records)
{
    g_autoptr(GPtrArray) runs = mw_experiment_select(trials, records);
    g_autoptr(GPtrArray) studies = mw_studies_of(runs, NAN);
    const MwStudy *study = studies->pdata[0];
    MwRequest chosen = g_array_index(trials->variants, MwRequest, 0);

    if (!study->tuning || !mw_tuning_apply(study->tuning, &chosen))
        return;

    g_autoptr(MwExperiment) confirmation = mw_experiment_new_confirmation(trials, &chosen);
    run_stage(self, confirmation, MW_WHOLE, records);
}

gboolean mw_runner_run(MwRunner *self, const MwExperiment *experiment, MwShard shard,
                       MwRecords *records, MwRunLog *log, GError **error)
{
    self->log = log;
    run_stage(self, experiment, shard, records);
    if (experiment->conditions.factors && shard.count == 1 && !atomic_load(&self->wants_stop))
        confirm(self, experiment, records);
    if (!self->error)
        return TRUE;
    g_propagate_error(error, g_steal_pointer(&self->error));
    return FALSE;
}
