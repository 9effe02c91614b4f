/* From wished places to valid ones: what a repair, a drag and the steadying pass all rest on.
 *
 * Operations take their turn in the order of their wished starts, and each gets its wish or else
 * the first room after it. So a valid schedule comes out as it went in, and a disturbance spreads
 * only as far as it must. */
#pragma once

#include "solver/search/decoder.h"
#include "solver/search/heap.h"

typedef struct {
    MwProblem *problem; /* in ticks */
    MwTime now;

    /* Of the latest refit. */
    const MwTimetable *timetable;
    guint8 *has_started; /* by operation: it was wished before `now`, and kept its place */
    int n_started;

    MwDecoder *in_turn;
    MwDecoder *around_pins; /* or NULL */
    MwHeapEntry *turns;
    int *choices;
} MwRefitter;

/* The shop must be free of faults. What cannot keep a start before `now` waits until then. */
MwRefitter *mw_refitter_new(const MwShop *shop, MwTime now);
void mw_refitter_free(MwRefitter *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwRefitter, mw_refitter_free)

/* A wish for machine MW_NONE takes the one that ends soonest, and one for MW_NO_TIME takes what
 * room the others leave. `favourite`, an operation or MW_NONE, goes before others with its start.
 * Returns whether every pin holds. */
gboolean mw_refit(MwRefitter *self, const MwSlot *wishes, int favourite);

/* The latest refit as a verified schedule. */
MwSchedule *mw_refitter_verify(const MwRefitter *self, GError **error);

/* "Bracket, step 2". */
char *mw_refitter_describe(const MwRefitter *self, int operation);

static inline int mw_refitter_machine(const MwRefitter *self, int operation)
{
    return self->problem->choices[self->timetable->choice[operation]].machine;
}
