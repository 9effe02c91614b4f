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
                     reach == MW_AUTOMATIC ? 2 * encoding->problem->n_jobs : (int)reach};
}

static int operation_at(MwEncoding *encoding, const int *genes, int place)
{
    const MwProblemJob *job = &encoding->problem->jobs[genes[place]];
    if (encoding->by_jobs)
        return mw_problem_has_steps(job)
                   ? mw_random_between(encoding->random, job->first_operation, job->last_operation)
                   : 0;
    int step = 0;
    for (int i = 0; i < place; i++)
        step += genes[i] == genes[place];
    return job->first_operation + step;
}

MwChange mw_change_draw_machine(MwEncoding *encoding, const MwChromosome *chromosome, int place)
{
    int operation = operation_at(encoding, chromosome->genes, place);
    int first = encoding->problem->first_choice[operation];
    int count = mw_problem_n_choices(encoding->problem, operation);
    int further = 1 + mw_random_below(encoding->random, count - 1);
    return (MwChange){MW_CHANGE_MACHINE, operation,
                      first + (chromosome->choice[operation] - first + further) % count};
}

MwChange mw_change_draw(MwEncoding *encoding, const MwChromosome *chromosome, MwMoves moves)
{
    MwRandom *random = encoding->random;
    int from = encoding->last_place + 1 < encoding->length ? encoding->last_place + 1 : 0;
    encoding->last_place = from;
    if (encoding->chooses_machines && mw_random_chance(random, MACHINE_SHARE)) {
        MwChange change = mw_change_draw_machine(encoding, chromosome, from);
        if (change.to != chromosome->choice[change.from])
            return change;
    }
    int to = from;
    for (int i = 0; i < MOST_DRAWS && chromosome->genes[to] == chromosome->genes[from]; i++)
        to = mw_random_between(random, MAX(from - moves.reach, 0),
                               MIN(from + moves.reach, encoding->length - 1));
    return (MwChange){moves.kind, from, to};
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
