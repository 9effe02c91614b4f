/* A bounded set of points of which none dominates another, each with something attached. */
#pragma once

#include "solver/model/objective.h"

typedef struct {
    double values[MW_N_OBJECTIVES];
} MwPoint;

typedef struct {
    int n_objectives;
    int capacity;
    int length;
    MwPoint *points;
    gpointer *items; /* beside the points; those past `length` are kept for use again */
    GDestroyNotify free_item;
    guint turn;
} MwArchive;

/* The values of the listed objectives, in the list's order. */
MwPoint mw_point_of(const double *objectives, const MwObjectiveList *list);

/* Whether `a` is nowhere worse than `b`. */
static inline gboolean mw_point_covers(const MwPoint *a, const MwPoint *b, int n_objectives)
{
    for (int i = 0; i < n_objectives; i++) {
        if (a->values[i] > b->values[i])
            return FALSE;
    }
    return TRUE;
}

MwArchive *mw_archive_new(int n_objectives, int capacity, GDestroyNotify free_item);
void mw_archive_free(MwArchive *archive);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwArchive, mw_archive_free)

/* Takes the point unless one in the archive covers it, and drops those that it dominates. When
 * full, it gives up a point from a crowded region, but never an objective's best.
 *
 * Returns NULL if the point was not taken; else the place of its item, for the caller to fill.
 * That place holds NULL, or an old item to overwrite. */
gpointer *mw_archive_add(MwArchive *archive, const MwPoint *point);
