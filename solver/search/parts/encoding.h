/* Schedules as strings of job numbers: what the annealers and the genetic algorithms work on.
 *
 * By operations (Bierwirth), a job appears once for each of its steps, and its k-th appearance
 * stands for its k-th step. By jobs, it appears once and stands for all of them. Any rearrangement
 * of a string is a string again, so no operator needs a repair. */
#pragma once

#include "solver/search/archive.h"
#include "solver/search/decoder.h"
#include "solver/search/parts/quick-makespan.h"
#include "solver/search/run.h"

typedef struct {
    int *genes;
    int *choice;   /* as in a solution; NULL in a shop without alternative machines */
    double cost;   /* these three are set by mw_evaluate() */
    MwPoint point; /* the objectives of a trade-off; else the cost alone */
    double strain; /* the sum of the machines' squared loads, where there is a choice of them */
} MwChromosome;

typedef struct {
    MwRun *run;
    const MwProblem *problem;
    MwRandom *random;
    gboolean by_jobs;
    int length;       /* of a string */
    int n_objectives; /* of a point */
    double plotted;   /* the cost that the convergence plot shows as the current one */
    double best;      /* the lowest cost so far, even of a schedule that misses a pin */
    int last_place;   /* where the latest change began */

    /* Whether machines are genes. If so, a chromosome's first evaluation fills in those that it
     * left to the decoder, which must be all or none. */
    gboolean chooses_machines;

    MwDecoder *decoder;
    MwQuickMakespan *quick; /* NULL unless the makespan of a textbook shop is all that counts */
    MwSolution *solution;
    int *job_counts; /* three for each job, for any operator to scribble on */
    MwTime *loads;
} MwEncoding;

/* A shop with one job order is encoded by jobs in any case. Transfers, shifts, setups and pins
 * leave machines idle so often that a string by operations always fills gaps in such a shop. */
MwEncoding *mw_encoding_new(MwRun *run, gboolean by_jobs, MwDecodeFlags flags);
void mw_encoding_free(MwEncoding *encoding);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwEncoding, mw_encoding_free)

/* Its genes are not set. */
MwChromosome *mw_chromosome_new(const MwEncoding *encoding);
void mw_chromosome_free(MwChromosome *chromosome);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwChromosome, mw_chromosome_free)

void mw_chromosome_copy(MwChromosome *to, const MwChromosome *from, const MwEncoding *encoding);

static inline void mw_chromosomes_exchange(MwChromosome **a, MwChromosome **b)
{
    MwChromosome *first = *a;
    *a = *b;
    *b = first;
}

/* Draws the string, and leaves the machines to the decoder. */
void mw_chromosome_draw(MwChromosome *chromosome, MwEncoding *encoding);

/* The schedule that the user goes on from, or else one that holds the pins. If the run has
 * neither, returns FALSE and leaves the chromosome alone. */
gboolean mw_chromosome_take_start(MwChromosome *chromosome, MwEncoding *encoding);

/* From a sequence of all operations. */
void mw_chromosome_set_sequence(MwChromosome *chromosome, const MwEncoding *encoding,
                                const int *sequence);

/* The decisions that it stands for; they last until the encoding's next use. */
const MwSolution *mw_chromosome_solution(const MwChromosome *chromosome, MwEncoding *encoding);

/* Sets its cost, offers its schedule to the run, and counts one iteration: so equal numbers of
 * iterations are equal budgets for all the algorithms on strings. */
double mw_evaluate(MwEncoding *encoding, MwChromosome *chromosome);

/* The cost of a string by jobs in which MW_NONE marks the places that are still empty. */
double mw_evaluate_part(MwEncoding *encoding, const int *genes);
