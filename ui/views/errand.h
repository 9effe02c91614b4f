/* Work that a widget has done on another thread, again and again, where only the latest counts:
 * one piece runs at a time, and a new one replaces any that is still waiting. */
#pragma once

#include <gio/gio.h>

typedef struct {
    /* On a worker thread. Returns the output, or NULL and an error. */
    gpointer (*work)(gpointer input, GCancellable *cancellable, GError **error);

    /* On the main thread, unless the errand was cancelled. It only borrows what it gets. */
    void (*done)(gpointer owner, gpointer input, gpointer output, const GError *error);

    GDestroyNotify free_input;
    GDestroyNotify free_output; /* or NULL */
} MwErrandKind;

typedef struct MwErrand MwErrand;

MwErrand *mw_errand_new(const MwErrandKind *kind, gpointer owner);

/* Cancels it too, so that the owner is never called again. */
void mw_errand_free(MwErrand *self);

/* Takes the input. */
void mw_errand_run(MwErrand *self, gpointer input);

/* Drops the work that is running or waiting. */
void mw_errand_cancel(MwErrand *self);
