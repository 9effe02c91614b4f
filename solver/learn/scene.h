/* What a watcher must remember from one decision to the next: the population that a child is bred
 * from, the options that were rated, the run so far. Following a decision is cheap, and allocates
 * next to nothing, because a replay does it for every step on its way. */
#pragma once

#include "solver/learn/step.h"

#define MW_REMEMBERED_MOVES 64

typedef struct {
    int item;
    double value;
    int tabu_for; /* of a move: how many more moves it is forbidden, this one included */
} MwOptionSeen;

/* A move of the tabu search: one operation went past another. */
typedef struct {
    int moved;
    int passed;
    gboolean went_later;
    gint64 expires; /* by the count of moves */
} MwMoveSeen;

typedef struct {
    MwRun *run;
    const MwProblem *problem;
    gint64 index;  /* of the step in hand */
    MwSigns signs; /* likewise */
    double current;
    double best;
    guint64 n_finds;
    MwTrail trail;
    GArray *options; /* MwOptionSeen, for the step in hand */

    MwTime best_before_move;
    double cost_before_move;
    gint64 n_moves;
    gint64 first_remembered_move;
    MwMoveSeen moves[MW_REMEMBERED_MOVES]; /* a ring */
    GArray *elite;                         /* makespans, the oldest first */

    const MwAnnealer *annealer;
    double temperature; /* in the cost's unit, like the one before it */
    double old_temperature;
    double draw;
    GArray *seeds; /* the costs in the seed memory, the oldest first */
    const MwPopulation *list;
    int list_length;

    int generation;
    const MwPopulation *population;
    const MwStanding *standings;
    const MwArchive *archive;
    int n_parents;
    const MwChromosome *parents[2];
    int *givers;    /* by place in the child */
    int *old_genes; /* the child's, one step ago */

    gboolean *is_ordered; /* by machine */

    /* For working out the schedules to show without touching the algorithm's own. */
    MwRun spare_run;
    MwEncoding *spare_encoding;
    MwGraph *spare_graph;
    double horizon;
} MwScene;

MwScene *mw_scene_new(MwRun *run);
void mw_scene_free(MwScene *scene);

/* Returns whether the decision is a step. If so, it is the step in hand until mw_scene_leave(). */
gboolean mw_scene_enter(MwScene *scene, const MwDecision *decision);
void mw_scene_leave(MwScene *scene, const MwDecision *decision);

static inline const MwOptionSeen *mw_scene_option(const MwScene *scene, guint index)
{
    return &g_array_index(scene->options, MwOptionSeen, index);
}
