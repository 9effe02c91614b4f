/* One population of schedules that all threads share. A thread takes two parents, works on their
 * child without a lock, and hands it back.
 *
 * Members are kept apart by a distance that shrinks to nothing as the budget runs out, after
 * Constantino and Segura, "A parallel memetic algorithm with explicit management of diversity for
 * the job shop scheduling problem". */
#pragma once

#include "solver/search/graph.h"

#define MW_LARGEST_POPULATION 64

typedef struct {
    double cost;
    int *order; /* as in a graph */
    int *choice;
    int *place; /* by operation: how many come before it on its machine */
} MwMember;

MwMember *mw_member_new(const MwProblem *problem);
void mw_member_free(MwMember *member);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwMember, mw_member_free)

/* Copies two members drawn at random. Returns FALSE instead while the population lacks founders, or
 * if the two are alike: the caller is then to supply a new one. */
gboolean mw_population_draw_parents(MwRun *run, int size, MwMember *mother, MwMember *father);

/* The graph's schedule joins, and in a full population one member leaves. `scratch` is overwritten.
 */
void mw_population_add(MwRun *run, const MwGraph *graph, double cost, MwMember *scratch);
