/* Runs the real algorithm one decision at a time. It waits on a thread of its own, in the middle of
 * its loop, until a later step is asked for. The latest steps are kept; an earlier one is reached
 * by running again from the seed, so memory does not grow with the run. */
#pragma once

#include "solver/learn/step.h"

#include <gio/gio.h>

/* A search for a sign gives up after so many steps. */
#define MW_LONGEST_SEEK 2000000

typedef struct MwStepper MwStepper;

/* Returns at once. The run has one thread and no time limit; a limit on iterations holds. */
MwStepper *mw_stepper_new(const MwShop *shop, const MwRequest *request);
MwStepper *mw_stepper_ref(MwStepper *stepper);

/* The last one waits for the algorithm to leave its loop. */
void mw_stepper_unref(MwStepper *stepper);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwStepper, mw_stepper_unref)

/* The first step from `index` on that has one of the signs; with no signs, the step at `index`.
 * If the run ends sooner, its last step. Blocks, on any thread. Fails as mw_solver_run() would, for
 * an algorithm without steps, or when cancelled. */
MwStep *mw_stepper_seek(MwStepper *stepper, gint64 index, MwSigns signs, GCancellable *cancellable,
                        GError **error);
