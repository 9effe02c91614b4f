/* Small changes to a chromosome: the neighbours of annealing, and the mutations of breeding. */
#pragma once

#include "solver/search/parts/encoding.h"

/* What the descriptors share. */
#define MW_MOVE_PARAMETER(default_value)                                                           \
    {                                                                                              \
        "move", N_("Move"), N_("How a neighbour differs: two jobs change places, or one moves"),   \
            MW_PARAMETER_CHOICE, (default_value), .choices = mw_move_choices                       \
    }
#define MW_REACH_PARAMETER                                                                         \
    {                                                                                              \
        "reach", N_("Reach"),                                                                      \
            N_("How many places a move may span; automatically any number in an order of jobs, "   \
               "and twice the number of jobs in an order of operations"),                          \
            MW_PARAMETER_INTEGER, MW_AUTOMATIC, 1, 1e6                                             \
    }

extern const MwChoice mw_move_choices[];

typedef enum {
    MW_CHANGE_SWAP,
    MW_CHANGE_INSERTION,
    MW_CHANGE_MACHINE,
} MwChangeKind;

typedef struct {
    MwChangeKind kind;
    int from; /* a place in the string; for a machine, the operation */
    int to;   /* another place; for a machine, the choice */
} MwChange;

typedef struct {
    MwChangeKind kind; /* swap or insertion */
    int reach;
} MwMoves;

/* From the values of the two parameters above. An automatic move is an insertion in an order of
 * jobs, and a swap otherwise. */
MwMoves mw_moves(const MwEncoding *encoding, double move, double reach);

/* Two places that hold different jobs, if it can find any; or, in a flexible shop, now and then
 * another machine. The first place goes round the string, which gives each its turn as a draw
 * would, and leaves quick-makespan.h little to work out again. */
MwChange mw_change_draw(MwEncoding *encoding, const MwChromosome *chromosome, MwMoves moves);

/* Another machine, if it has one, for an operation of the gene at this place. The chromosome's
 * machines must be filled in. */
MwChange mw_change_draw_machine(MwEncoding *encoding, const MwChromosome *chromosome, int place);

void mw_change_apply(MwChromosome *chromosome, MwChange change);

/* Changes and evaluates a copy of an evaluated chromosome, and keeps it unless it is worse.
 * `*spare` is overwritten, and the two may change places. */
void mw_change_if_no_worse(MwEncoding *encoding, MwChromosome **chromosome, MwChromosome **spare,
                           MwMoves moves);
