#include "solver/search/parts/insertion.h"

#include "solver/search/decision.h"
#include "solver/search/parts/change.h"

#include <math.h>
#include <string.h>

/* Walks the job at `last` to the front, one swap at a time. From one place to the next little
 * changes, which quick-makespan.h turns into Taillard's acceleration. */
static void insert_last(MwEncoding *encoding, MwChromosome *partial, int last)
{
    double lowest = INFINITY;
    int best = last;
    int place = last;
    for (; mw_run_goes_on(encoding->run); place--) {
        double cost = mw_evaluate_part(encoding, partial->genes);
        MW_TELL(encoding->run, MW_NOTE_OPTION, .item = place, .value = cost);
        if (cost <= lowest) {
            lowest = cost;
            best = place;
        }
        if (place == 0)
            break;
        mw_change_apply(partial, (MwChange){MW_CHANGE_SWAP, place, place - 1});
    }
    mw_change_apply(partial, (MwChange){MW_CHANGE_INSERTION, place, best});
    MW_TELL(encoding->run, MW_INSERT, .encoding = encoding, .chromosome = partial,
            .count = last + 1, .item = best);
}

void mw_insert_jobs(MwEncoding *encoding, MwChromosome *chromosome, MwChromosome *partial)
{
    for (int i = 0; i < encoding->length; i++)
        partial->genes[i] = MW_NONE;
    for (int i = 0; i < encoding->length; i++) {
        partial->genes[i] = chromosome->genes[i];
        insert_last(encoding, partial, i);
    }
    memcpy(chromosome->genes, partial->genes, encoding->length * sizeof(int));
}
