#include "solver/search/parts/change.h"

#include <glib/gi18n.h>
#include <string.h>

/* Of all changes, in a shop where every operation has a choice of machines. */
#define MACHINE_SHARE 0.4

/* A string of one job has no two places that differ. */
#define MOST_DRAWS 32

const MwChoice mw_move_choices[] = {
    [MW_CHANGE_SWAP] = {"swap", N_("Swap")},
    [MW_CHANGE_INSERTION] = {"insertion", N_("Insertion")},
    {NULL},
};

MwMoves mw_moves(const MwEncoding *encoding, double move, double reach)
{
    if (move == MW_AUTOMATIC)
        move = encoding->by_jobs ? MW_CHANGE_INSERTION : MW_CHANGE_SWAP;
    return (MwMoves){(MwChangeKind)move,
                     reach == MW_AUTOMATIC ? encoding->problem->n_jobs : (int)reach};
}

MwChange mw_change_draw_machine(MwEncoding *encoding, const MwChromosome *chromosome)
{
    int operation = encoding->flexible[mw_random_below(encoding->random, encoding->n_flexible)];
    int choice =
        encoding->problem->first_choice[operation] +
        mw_random_below(encoding->random, mw_problem_n_choices(encoding->problem, operation));
    /* Drawing the machine that it has hands the choice back to the decoder. */
    return (MwChange){MW_CHANGE_MACHINE, operation,
                      choice == chromosome->choice[operation] ? MW_NONE : choice};
}

MwChange mw_change_draw(MwEncoding *encoding, const MwChromosome *chromosome, MwMoves moves)
{
    MwRandom *random = encoding->random;
    if (encoding->n_flexible > 0 && mw_random_chance(random, MACHINE_SHARE * encoding->n_flexible /
                                                                 encoding->problem->n_operations))
        return mw_change_draw_machine(encoding, chromosome);

    MwChange change = {moves.kind};
    for (int draw = 0; draw < MOST_DRAWS; draw++) {
        change.from = mw_random_below(random, encoding->length);
        change.to = mw_random_between(random, MAX(change.from - moves.reach, 0),
                                      MIN(change.from + moves.reach, encoding->length - 1));
        if (chromosome->genes[change.from] != chromosome->genes[change.to])
            break;
    }
    return change;
}

void mw_change_apply(MwChromosome *chromosome, MwChange change)
{
    if (change.kind == MW_CHANGE_MACHINE) {
        chromosome->choice[change.from] = change.to;
        return;
    }
    int *from = &chromosome->genes[change.from];
    int *to = &chromosome->genes[change.to];
    int moved = *from;
    if (change.kind == MW_CHANGE_SWAP)
        *from = *to;
    else if (from < to)
        memmove(from, from + 1, (to - from) * sizeof(int));
    else
        memmove(to + 1, to, (from - to) * sizeof(int));
    *to = moved;
}

void mw_change_if_no_worse(MwEncoding *encoding, MwChromosome **chromosome, MwChromosome **spare,
                           MwMoves moves)
{
    mw_chromosome_copy(*spare, *chromosome, encoding);
    mw_change_apply(*spare, mw_change_draw(encoding, *spare, moves));
    if (mw_evaluate(encoding, *spare) <= (*chromosome)->cost)
        mw_chromosomes_exchange(chromosome, spare);
}
