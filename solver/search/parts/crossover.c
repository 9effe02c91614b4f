#include "solver/search/parts/crossover.h"

#include "solver/search/decision.h"

#include <string.h>

void mw_inherit_machines(const MwEncoding *encoding, MwChromosome *child,
                         const MwChromosome *parent, int job)
{
    const MwProblemJob *whole = &encoding->problem->jobs[job];
    for (int i = whole->first_operation; child->choice && i <= whole->last_operation; i++)
        child->choice[i] = parent->choice[i];
}

void mw_cross_by_template(MwEncoding *encoding, MwChromosome *child,
                          const MwChromosome *const parents[2], const int *template)
{
    MW_TELL(encoding->run, MW_NOTE_TEMPLATE, .marks = template);
    /* Nothing is really deleted from a parent: a job's k-th gene there counts as gone once the
     * child has k genes of that job. */
    gsize n_jobs = encoding->problem->n_jobs;
    int *taken = memset(encoding->job_counts, 0, 3 * n_jobs * sizeof(int));
    int *passed[2] = {taken + n_jobs, taken + 2 * n_jobs};
    const int *next[2] = {parents[0]->genes, parents[1]->genes};
    for (int i = 0; i < encoding->length; i++) {
        int giver = template[i];
        int job;
        do
            job = *next[giver]++;
        while (passed[giver][job]++ < taken[job]);
        child->genes[i] = job;
        int step = taken[job]++;
        if (encoding->by_jobs) {
            mw_inherit_machines(encoding, child, parents[giver], job);
        } else if (child->choice) {
            int operation = encoding->problem->jobs[job].first_operation + step;
            child->choice[operation] = parents[giver]->choice[operation];
        }
    }
}

void mw_cross_ppx(MwEncoding *encoding, MwChromosome *child, const MwChromosome *const parents[2])
{
    guint64 coins = 0;
    for (int i = 0; i < encoding->length; i++, coins >>= 1) {
        if (i % 64 == 0)
            coins = mw_random_bits(encoding->random);
        child->genes[i] = (int)(coins & 1);
    }
    mw_cross_by_template(encoding, child, parents, child->genes);
}

void mw_cross_keeping_places(const MwEncoding *encoding, MwChromosome *child,
                             const MwChromosome *const parents[2], const gboolean *kept)
{
    const int *filler = parents[1]->genes;
    for (int i = 0; i < encoding->length; i++) {
        child->genes[i] = parents[0]->genes[i];
        if (kept[child->genes[i]])
            continue;
        while (kept[*filler])
            filler++;
        child->genes[i] = *filler++;
    }
    for (int job = 0; job < encoding->problem->n_jobs; job++)
        mw_inherit_machines(encoding, child, parents[kept[job] ? 0 : 1], job);
    MW_TELL(encoding->run, MW_NOTE_KEPT, .marks = kept, .chromosome = child);
}
