/* How an algorithm tells someone who steps through it what it decides: one call for each decision,
 *
 *     MW_TELL(run, MW_COOL, .annealer = annealer);
 *
 * which costs one test of a pointer while nobody watches. The watcher runs on the algorithm's
 * thread, only borrows what it is shown, and changes none of it. solver/learn puts it into words.
 */
#pragma once

#include "solver/search/node.h"
#include "solver/search/parts/annealing.h"
#include "solver/search/parts/ranking.h"
#include "solver/search/tabu-search.h"

/* Beside each kind stand the members of MwDecision that come with it. A decision is told before it
 * is carried out, unless its comment is in the past tense. */
typedef enum {
    MW_START,   /* graph or annealer: was given its first schedule */
    MW_RESTART, /* graph, if it has one: began afresh */

    MW_PATH,       /* tabu: drew a critical path, and rated the moves on it */
    MW_CHOOSE,     /* tabu, item: the move; is_forced in a cycle */
    MW_MOVE,       /* tabu, item, count: made that move, with this tenure */
    MW_ELITE_PUSH, /* tabu, temperature, count: the stack grew to this length */
    MW_ELITE_POP,  /* graph, count: went back to the top of the stack */
    MW_DESCEND,    /* annealer, value: searched locally, from this cost */

    MW_BOUND,     /* value */
    MW_TURN_DOWN, /* graph, value: a start is over this bound */
    MW_TRY,       /* value: the rise; annealer and change, or neighbourhood, move and temperature */
    MW_JUDGE,     /* the same, is_yes, is_forced; nothing has been drawn since but its own chance */
    MW_COOL,      /* annealer, or graph and temperature: cooled */
    MW_REHEAT,    /* annealer: was reheated */
    MW_RECALL,    /* annealer: went back to the best of its seed memory */
    MW_STORE,     /* annealer, population, count: filled so much of the population list */
    MW_JUMP,      /* annealer: moved to a child */
    MW_STAY,      /* annealer: moves to no child */

    MW_GENERATION, /* population, count: the parents; item: how many live on; archive */
    MW_RANK,       /* population, standings, count: sorted by front, of which so many breed */
    MW_SELECT,     /* encoding, parents */
    MW_CROSS,      /* encoding, chromosome: was made; is_yes unless as a copy */
    MW_MUTATE,     /* encoding, chromosome: was changed; is_yes if only where that did no harm */
    MW_DECODE,     /* encoding, chromosome: was evaluated */
    MW_POLISH,     /* encoding, chromosome, value: searched locally, from this cost */
    MW_ADAPT,      /* value, other_value: the crossover and mutation rates became these */

    MW_PICK,   /* decoder, item: placed this operation; count: the machine, or MW_NONE for a whole
                * job;   value: the time; other_value: the MwDispatchRule */
    MW_INSERT, /* encoding, chromosome, count: holds so many jobs; item: the new one's place */
    MW_BOTTLENECK, /* nodes, item: the machine */
    MW_SEQUENCE,   /* nodes, item: gave the machine its order; value: the makespan */
    MW_RESEQUENCE, /* nodes, value: ordered the machines anew */

    MW_END, /* not told by any algorithm: it has returned */
    MW_N_STEP_KINDS,

    /* Notes are no steps of their own, but details of the next. */
    MW_NOTE_OPTION,   /* item, value: an operation, place or machine was rated */
    MW_NOTE_TEMPLATE, /* marks, by place: the parent that gives it */
    MW_NOTE_KEPT,     /* marks, by job: whether the first parent gives it; chromosome: the child */
    MW_NOTE_GENE,     /* chromosome: this parent gives the place `item` */
} MwDecisionKind;

typedef struct {
    MwDecisionKind kind;
    int item;
    int count;
    gboolean is_yes;
    gboolean is_forced;
    double value;
    double other_value;
    double temperature;
    MwMove move;
    MwChange change;

    const MwGraph *graph;
    const MwNeighbourhood *neighbourhood;
    const MwTabuSearch *tabu;
    const MwAnnealer *annealer;
    const MwEncoding *encoding;
    const MwChromosome *chromosome;
    const MwChromosome *const *parents;
    const MwPopulation *population;
    const MwStanding *standings;
    const MwArchive *archive;
    const MwDecoder *decoder;
    const MwNode *nodes;
    const int *marks;
} MwDecision;

typedef struct MwWatcher {
    void (*see)(struct MwWatcher *watcher, const MwDecision *decision);
} MwWatcher;

/* Only the benchmark of what telling costs turns it off. */
#ifndef MW_CAN_TELL
#define MW_CAN_TELL TRUE
#endif

/* `teller` points to a run, or to anything else that has a member `watcher`. */
#define MW_TELL(teller, ...)                                                                       \
    do {                                                                                           \
        if (MW_CAN_TELL && G_UNLIKELY((teller)->watcher))                                          \
            (teller)->watcher->see((teller)->watcher, &(MwDecision){__VA_ARGS__});                 \
    } while (0)
