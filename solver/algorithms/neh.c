/* NEH: the jobs, the longest first, each go into the order where they cost least. */
#include "solver/algorithms/algorithms.h"
#include "solver/search/heap.h"
#include "solver/search/parts/insertion.h"

#include <glib/gi18n.h>

enum {
    ORDER,
    N_PARAMETERS
};
enum {
    LONGEST_FIRST,
    EARLIEST_DUE_FIRST,
    AT_RANDOM
};

static const MwChoice orders[] = {
    [LONGEST_FIRST] = {"longest", N_("Most work first")},
    [EARLIEST_DUE_FIRST] = {"due", N_("Earliest due date")},
    [AT_RANDOM] = {"random", N_("At random")},
    {NULL},
};

static const MwParameter parameters[N_PARAMETERS] = {
    [ORDER] = {"order", N_("Order"), N_("In which order the jobs are inserted"),
               MW_PARAMETER_CHOICE, LONGEST_FIRST, .choices = orders},
};

static double priority(const MwProblem *problem, const MwProblemJob *job, int order)
{
    if (order == EARLIEST_DUE_FIRST)
        return job->due == MW_NO_TIME ? G_MAXDOUBLE : (double)job->due;
    MwTime work = 0;
    for (int operation = job->first_operation; operation <= job->last_operation; operation++)
        work += problem->choices[mw_problem_quickest(problem, operation)].duration;
    return -(double)work;
}

static void sort_jobs(const MwProblem *problem, int *jobs, int order)
{
    g_autofree MwHeapEntry *entries = g_new(MwHeapEntry, problem->n_jobs);
    for (int job = 0; job < problem->n_jobs; job++)
        entries[job] = (MwHeapEntry){priority(problem, &problem->jobs[job], order), job};
    mw_sort_entries(entries, problem->n_jobs);
    for (int i = 0; i < problem->n_jobs; i++)
        jobs[i] = entries[i].item;
}

static void search(MwRun *run)
{
    /* Where machines may differ in their order, a job's steps slip into the gaps of those before.
     */
    g_autoptr(MwEncoding) encoding =
        mw_encoding_new(run, TRUE, MW_DECODE_FILL_GAPS | MW_DECODE_WAIT);
    g_autoptr(MwChromosome) order = mw_chromosome_new(encoding);
    g_autoptr(MwChromosome) partial = mw_chromosome_new(encoding);
    mw_chromosome_draw(order, encoding);
    if (run->parameters[ORDER] != AT_RANDOM)
        sort_jobs(run->problem, order->genes, (int)run->parameters[ORDER]);
    mw_insert_jobs(encoding, order, partial);
    mw_evaluate(encoding, order);
}

const MwAlgorithm mw_algorithm_neh = {
    .name = "neh",
    .label = N_("Insertion (NEH)"),
    .summary = N_("Builds a job order by putting one job after another in its best place"),
    .citation = "Nawaz, Enscore and Ham, “A heuristic algorithm for the m-machine, n-job "
                "flow-shop sequencing problem”",
    .rules = MW_RULES_ALL,
    .is_constructive = TRUE,
    .parameters = parameters,
    .n_parameters = N_PARAMETERS,
    .search = search,
};
