#include "ui/state/search.h"

#include "solver/algorithms/baseline.h"
#include "solver/model/faults.h"
#include "ui/state/signals.h"

/* Past this size, trying every rule would take a core from the search for too long. */
#define MAX_OPERATIONS_FOR_EARLY_BASELINE 20000

typedef struct {
    MwResult *result;
    MwAnalysis *analysis;
} Snapshot;

struct _MwSearch {
    GObject parent_instance;
    MwShop *shop;
    MwRequest request;
    MwSchedule *from;
    MwReplanTerms terms;
    MwReplanner *solver;

    /* The worker's own, until it has returned. */
    MwAnalysis *last_analysis;
    gboolean met_faults;

    /* A wake-up is pending whenever the mailbox is not empty. */
    GMutex mailbox_lock;
    Snapshot mailbox;

    /* The main thread's own. */
    Snapshot latest;
    MwResult *baseline;
    GError *error;
    char *name;
    gboolean asked_for_baseline;
    gboolean is_running;
    gboolean is_paused;
};

G_DEFINE_FINAL_TYPE(MwSearch, mw_search, G_TYPE_OBJECT)

static guint progressed_signal;
static guint ended_signal;

static void snapshot_clear(Snapshot *snapshot)
{
    g_clear_pointer(&snapshot->result, mw_result_unref);
    g_clear_pointer(&snapshot->analysis, mw_analysis_unref);
}

static Snapshot swap_mailbox(MwSearch *self, Snapshot snapshot)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->mailbox_lock);
    Snapshot previous = self->mailbox;

    self->mailbox = snapshot;
    return previous;
}

static void find_baseline(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    MwSearch *self = source;

    g_task_return_pointer(task, mw_baseline(self->shop, &self->request.goal, NULL),
                          (GDestroyNotify)mw_result_unref);
}

static void on_baseline_found(GObject *source, GAsyncResult *task, gpointer data)
{
    MwSearch *self = MW_SEARCH(source);

    self->baseline = g_task_propagate_pointer(G_TASK(task), NULL);
    g_signal_emit(self, progressed_signal, 0);
}

static void ask_for_baseline(MwSearch *self)
{
    /* A rule of thumb would be free to move what has started, and so is no fair yardstick. */
    gboolean keeps_started_work = self->from && self->terms.now > 0;

    if (self->asked_for_baseline || self->request.pareto.length > 0 || keeps_started_work)
        return;
    if (self->is_running &&
        self->latest.analysis->schedule->n_slots > MAX_OPERATIONS_FOR_EARLY_BASELINE)
        return;

    g_autoptr(GTask) task = g_task_new(self, NULL, on_baseline_found, NULL);
    self->asked_for_baseline = TRUE;
    g_task_run_in_thread(task, find_baseline);
}

static gboolean collect(gpointer data)
{
    MwSearch *self = data;
    Snapshot snapshot = swap_mailbox(self, (Snapshot){0});

    if (snapshot.result) {
        snapshot_clear(&self->latest);
        self->latest = snapshot;
        ask_for_baseline(self);
        g_signal_emit(self, progressed_signal, 0);
    }
    return G_SOURCE_REMOVE;
}

/* On the worker's thread. */
static void post(const MwResult *result, gpointer data)
{
    MwSearch *self = data;
    const MwSchedule *schedule = mw_result_schedule(result, 0);

    if (!self->last_analysis || self->last_analysis->schedule != schedule) {
        g_clear_pointer(&self->last_analysis, mw_analysis_unref);
        self->last_analysis = mw_analysis_new(schedule);
    }

    Snapshot snapshot = {mw_result_ref(result), mw_analysis_ref(self->last_analysis)};
    Snapshot unseen = swap_mailbox(self, snapshot);
    if (!unseen.result)
        g_idle_add_full(G_PRIORITY_DEFAULT, collect, g_object_ref(self), g_object_unref);
    snapshot_clear(&unseen);
}

static MwResult *solve(MwSearch *self, GError **error)
{
    g_autoptr(MwOldPlan) old =
        self->from ? mw_old_plan_from_schedule(self->shop, self->from) : NULL;

    if (old)
        mw_replanner_start_from(self->solver, old, self->terms);
    return mw_replanner_run(self->solver, error);
}

static void work(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    MwSearch *self = source;
    GError *error = NULL;
    g_autoptr(MwResult) result = solve(self, &error);

    if (!result) {
        self->met_faults = !mw_shop_check(self->shop, NULL);
        g_task_return_error(task, error);
        return;
    }
    post(result, self);
    g_task_return_boolean(task, TRUE);
}

static void on_worker_returned(GObject *source, GAsyncResult *task, gpointer data)
{
    MwSearch *self = MW_SEARCH(source);

    collect(self);
    self->is_running = FALSE;
    self->is_paused = FALSE;
    g_clear_pointer(&self->solver, mw_replanner_free);
    if (g_task_propagate_boolean(G_TASK(task), &self->error))
        ask_for_baseline(self);
    g_signal_emit(self, ended_signal, 0);
}

static void mw_search_finalize(GObject *object)
{
    MwSearch *self = MW_SEARCH(object);

    snapshot_clear(&self->latest);
    g_clear_pointer(&self->last_analysis, mw_analysis_unref);
    g_clear_pointer(&self->baseline, mw_result_unref);
    g_clear_pointer(&self->from, mw_schedule_unref);
    g_clear_pointer(&self->shop, mw_shop_unref);
    g_clear_error(&self->error);
    g_free(self->name);
    g_mutex_clear(&self->mailbox_lock);
    G_OBJECT_CLASS(mw_search_parent_class)->finalize(object);
}

static void mw_search_class_init(MwSearchClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mw_search_finalize;
    progressed_signal = mw_signal_new(MW_TYPE_SEARCH, "progressed");
    ended_signal = mw_signal_new(MW_TYPE_SEARCH, "ended");
}

static void mw_search_init(MwSearch *self)
{
    g_mutex_init(&self->mailbox_lock);
}

MwSearch *mw_search_start(const MwShop *shop, const MwRequest *request, const MwSchedule *from,
                          MwReplanTerms terms)
{
    MwSearch *self = g_object_new(MW_TYPE_SEARCH, NULL);
    g_autoptr(GTask) task = g_task_new(self, NULL, on_worker_returned, NULL);

    self->shop = mw_shop_ref(shop);
    self->request = *request;
    self->from = from ? mw_schedule_ref(from) : NULL;
    self->terms = terms;
    self->solver = mw_replanner_new(shop, request);
    self->is_running = TRUE;
    mw_replanner_set_observer(self->solver, post, self);
    g_task_run_in_thread(task, work);
    return self;
}

void mw_search_stop(MwSearch *self)
{
    if (!self->is_running)
        return;
    mw_replanner_stop(self->solver);
    mw_search_set_paused(self, FALSE);
}

void mw_search_set_paused(MwSearch *self, gboolean paused)
{
    if (!self->is_running)
        return;
    self->is_paused = paused;
    mw_replanner_set_paused(self->solver, paused);
}

gboolean mw_search_is_paused(MwSearch *self)
{
    return self->is_paused;
}

gboolean mw_search_is_running(MwSearch *self)
{
    return self->is_running;
}

gboolean mw_search_is_continuation(MwSearch *self)
{
    return self->from != NULL;
}

const MwSchedule *mw_search_get_start(MwSearch *self)
{
    return self->from;
}

const char *mw_search_get_name(MwSearch *self)
{
    return self->name;
}

void mw_search_set_name(MwSearch *self, const char *name)
{
    g_free(self->name);
    self->name = g_strdup(name);
}

MwReplanTerms mw_search_get_terms(MwSearch *self)
{
    return self->terms;
}

const MwResult *mw_search_get_result(MwSearch *self)
{
    return self->latest.result;
}

const MwAnalysis *mw_search_get_analysis(MwSearch *self)
{
    return self->latest.analysis;
}

const MwResult *mw_search_get_baseline(MwSearch *self)
{
    return self->baseline;
}

const GError *mw_search_get_error(MwSearch *self)
{
    return self->error;
}

gboolean mw_search_met_faults(MwSearch *self)
{
    return !self->is_running && self->met_faults;
}
