/* The trials that a network is put to. None closes a cycle. Each returns FALSE if it found nothing
 * to change, and leaves the network as it was; otherwise the caller settles it. */
#pragma once

#include "solver/algorithms/auto/network.h"

typedef struct {
    MwNetwork *network;
    MwRandom *random;
    int *near; /* by choice: an operation that stood near its place on that machine */
} MwRelocator;

MwRelocator *mw_relocator_new(MwNetwork *network, MwRandom *random);
void mw_relocator_free(MwRelocator *relocator);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwRelocator, mw_relocator_free)

/* Puts the operation at a random place near its own, on any of its machines. */
gboolean mw_relocate_operation(MwRelocator *relocator, int operation);

/* Takes out a run of the job's steps around this one, and puts each back where it ends soonest for
 * the least harm to others, with a random idea of how much soon is worth. */
gboolean mw_relocate_run(MwRelocator *relocator, int operation);

/* Changes how long the operation's job waits on purpose. */
gboolean mw_relocate_hold(MwRelocator *relocator, int operation);
