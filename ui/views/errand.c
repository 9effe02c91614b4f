#include "ui/views/errand.h"

struct MwErrand {
    const MwErrandKind *kind;
    gpointer owner;
    GCancellable *running; /* or NULL */
    gpointer waiting;      /* an input, or NULL */
};

/* Outlives its errand if need be. */
typedef struct {
    const MwErrandKind *kind;
    gpointer input;
    gpointer output;
    GError *error;
} Trip;

MwErrand *mw_errand_new(const MwErrandKind *kind, gpointer owner)
{
    MwErrand *self = g_new0(MwErrand, 1);
    self->kind = kind;
    self->owner = owner;
    return self;
}

void mw_errand_cancel(MwErrand *self)
{
    g_cancellable_cancel(self->running);
    g_clear_object(&self->running);
    g_clear_pointer(&self->waiting, self->kind->free_input);
}

void mw_errand_free(MwErrand *self)
{
    mw_errand_cancel(self);
    g_free(self);
}

static void work(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    Trip *trip = data;
    trip->output = trip->kind->work(trip->input, cancellable, &trip->error);
    g_task_return_boolean(task, TRUE);
}

static void come_back(GObject *source, GAsyncResult *result, gpointer errand)
{
    Trip *trip = g_task_get_task_data(G_TASK(result));
    if (!g_cancellable_is_cancelled(g_task_get_cancellable(G_TASK(result)))) {
        MwErrand *self = errand;
        g_clear_object(&self->running);
        if (self->waiting)
            mw_errand_run(self, g_steal_pointer(&self->waiting));

        /* Last, because the owner may free the errand. */
        trip->kind->done(self->owner, trip->input, trip->output, trip->error);
    }

    if (trip->output && trip->kind->free_output)
        trip->kind->free_output(trip->output);
    trip->kind->free_input(trip->input);
    g_clear_error(&trip->error);
    g_free(trip);
}

void mw_errand_run(MwErrand *self, gpointer input)
{
    if (self->running) {
        g_clear_pointer(&self->waiting, self->kind->free_input);
        self->waiting = input;
        return;
    }

    Trip *trip = g_new0(Trip, 1);
    trip->kind = self->kind;
    trip->input = input;
    self->running = g_cancellable_new();
    g_autoptr(GTask) task = g_task_new(NULL, self->running, come_back, self);
    g_task_set_task_data(task, trip, NULL);
    g_task_run_in_thread(task, work);
}
