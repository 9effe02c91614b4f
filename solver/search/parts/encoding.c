#include "solver/search/parts/encoding.h"

#include <math.h>
#include <string.h>

MwEncoding *mw_encoding_new(MwRun *run, gboolean by_jobs, MwDecodeFlags flags)
{
    const MwProblem *problem = run->problem;
    by_jobs = by_jobs || (problem->rules & MW_RULE_PERMUTATION);
    if (!by_jobs && (problem->rules & ~(MW_RULE_ALTERNATIVES | MW_RULE_RELEASES)))
        flags |= MW_DECODE_FILL_GAPS;
    MwEncoding *encoding = g_new(MwEncoding, 1);
    *encoding = (MwEncoding){
        .run = run,
        .problem = problem,
        .random = &run->random,
        .by_jobs = by_jobs,
        .length = by_jobs ? problem->n_jobs : problem->n_operations,
        .n_objectives = MAX(run->pareto.length, 1),
        .plotted = NAN,
        .best = INFINITY,
        .chooses_machines = problem->first_choice[problem->n_operations] > problem->n_operations,
        .decoder = mw_decoder_new(problem, &run->goal, flags),
        .solution = mw_solution_new(problem),
        .job_counts = g_new(int, 3 * (gsize)problem->n_jobs),
        .loads = g_new(MwTime, problem->n_machines),
    };
    if (mw_goal_sole_objective(&run->goal) == MW_MAKESPAN && run->pareto.length == 0 &&
        !(encoding->decoder->flags & MW_DECODE_FILL_GAPS) &&
        mw_quick_makespan_applies(problem, by_jobs))
        encoding->quick = mw_quick_makespan_new(problem, by_jobs);
    return encoding;
}

void mw_encoding_free(MwEncoding *encoding)
{
    mw_decoder_free(encoding->decoder);
    g_clear_pointer(&encoding->quick, mw_quick_makespan_free);
    mw_solution_free(encoding->solution);
    g_free(encoding->job_counts);
    g_free(encoding->loads);
    g_free(encoding);
}

MwChromosome *mw_chromosome_new(const MwEncoding *encoding)
{
    const MwProblem *problem = encoding->problem;
    MwChromosome *chromosome = g_new0(MwChromosome, 1);
    chromosome->genes = g_new(int, encoding->length);
    if (problem->first_choice[problem->n_operations] > problem->n_operations)
        chromosome->choice = g_new(int, problem->n_operations);
    chromosome->cost = INFINITY;
    return chromosome;
}

void mw_chromosome_free(MwChromosome *chromosome)
{
    g_free(chromosome->genes);
    g_free(chromosome->choice);
    g_free(chromosome);
}

void mw_chromosome_copy(MwChromosome *to, const MwChromosome *from, const MwEncoding *encoding)
{
    memcpy(to->genes, from->genes, encoding->length * sizeof(int));
    if (from->choice)
        memcpy(to->choice, from->choice, encoding->problem->n_operations * sizeof(int));
    to->cost = from->cost;
    to->point = from->point;
    to->strain = from->strain;
}

void mw_chromosome_draw(MwChromosome *chromosome, MwEncoding *encoding)
{
    const MwProblem *problem = encoding->problem;
    for (int i = 0; i < encoding->length; i++)
        chromosome->genes[i] = encoding->by_jobs ? i : problem->job_of[i];
    mw_random_shuffle(encoding->random, chromosome->genes, encoding->length);
    for (int operation = 0; chromosome->choice && operation < problem->n_operations; operation++)
        chromosome->choice[operation] = MW_NONE;
}

void mw_chromosome_set_sequence(MwChromosome *chromosome, const MwEncoding *encoding,
                                const int *sequence)
{
    const MwProblem *problem = encoding->problem;
    int length = 0;
    for (int i = 0; i < problem->n_operations; i++) {
        if (!encoding->by_jobs || mw_problem_is_first(problem, sequence[i]))
            chromosome->genes[length++] = problem->job_of[sequence[i]];
    }
    for (int job = 0; length < encoding->length; job++) {
        if (!mw_problem_has_steps(&problem->jobs[job]))
            chromosome->genes[length++] = job;
    }
}

gboolean mw_chromosome_take_start(MwChromosome *chromosome, MwEncoding *encoding)
{
    const MwRun *run = encoding->run;
    if (!run->start && !run->plan_for_pins)
        return FALSE;
    const MwSolution *start = run->start ? run->start : encoding->solution;
    if (!run->start)
        mw_solution_from_timetable(encoding->solution, run->problem, run->plan_for_pins);
    mw_chromosome_set_sequence(chromosome, encoding, start->sequence);
    if (chromosome->choice)
        memcpy(chromosome->choice, start->choice, run->problem->n_operations * sizeof(int));
    return TRUE;
}

const MwSolution *mw_chromosome_solution(const MwChromosome *chromosome, MwEncoding *encoding)
{
    const MwProblem *problem = encoding->problem;
    MwSolution *solution = encoding->solution;
    if (chromosome->choice)
        memcpy(solution->choice, chromosome->choice, problem->n_operations * sizeof(int));
    if (encoding->by_jobs) {
        mw_solution_set_job_order(solution, problem, chromosome->genes);
        return solution;
    }
    int *next = encoding->job_counts;
    for (int job = 0; job < problem->n_jobs; job++)
        next[job] = problem->jobs[job].first_operation;
    for (int i = 0, length = encoding->length; i < length; i++)
        solution->sequence[i] = next[chromosome->genes[i]]++;
    return solution;
}

static double strain(const MwTime *loads, int n_machines)
{
    double sum = 0;
    for (int machine = 0; machine < n_machines; machine++)
        sum += (double)loads[machine] * (double)loads[machine];
    return sum;
}

static void note_machines(const MwEncoding *encoding, MwChromosome *chromosome)
{
    const MwProblem *problem = encoding->problem;
    const int *choice = encoding->decoder->timetable->choice;
    MwTime *loads = memset(encoding->loads, 0, problem->n_machines * sizeof(MwTime));
    for (int i = 0; i < problem->n_operations; i++)
        loads[problem->choices[choice[i]].machine] += problem->choices[choice[i]].duration;
    chromosome->strain = strain(loads, problem->n_machines);
    if (encoding->chooses_machines)
        memcpy(chromosome->choice, choice, problem->n_operations * sizeof(int));
}

static void decode(MwEncoding *encoding, MwChromosome *chromosome)
{
    MwRun *run = encoding->run;
    const MwTimetable *timetable = encoding->decoder->timetable;
    chromosome->cost = mw_decode(encoding->decoder, mw_chromosome_solution(chromosome, encoding));
    chromosome->point.values[0] = chromosome->cost;
    /* A schedule that misses a pin has its penalty in every objective. */
    for (int i = 0; i < run->pareto.length; i++)
        chromosome->point.values[i] = timetable->pins_missed_by > 0
                                          ? chromosome->cost
                                          : timetable->objectives[run->pareto.items[i]];
    if (chromosome->choice)
        note_machines(encoding, chromosome);
    mw_run_offer(run, chromosome->cost, timetable);
}

static double quick_cost(MwEncoding *encoding, const int *genes, const int *choice)
{
    MwTime makespan = mw_quick_makespan(encoding->quick, genes, choice);
    return mw_problem_scale(encoding->problem, (double)makespan);
}

/* Returns whether that is all there is to do: only a new best needs its timetable. */
static gboolean evaluate_quickly(MwEncoding *encoding, MwChromosome *chromosome)
{
    if (!encoding->quick || (chromosome->choice && chromosome->choice[0] == MW_NONE))
        return FALSE;
    chromosome->cost = quick_cost(encoding, chromosome->genes, chromosome->choice);
    chromosome->point.values[0] = chromosome->cost;
    if (chromosome->choice)
        chromosome->strain =
            strain(mw_quick_makespan_loads(encoding->quick), encoding->problem->n_machines);
    return chromosome->cost >= encoding->run->best;
}

double mw_evaluate(MwEncoding *encoding, MwChromosome *chromosome)
{
    mw_run_next(encoding->run, encoding->plotted);
    encoding->run->evaluations++;
    if (!evaluate_quickly(encoding, chromosome))
        decode(encoding, chromosome);
    encoding->best = MIN(encoding->best, chromosome->cost);
    return chromosome->cost;
}

double mw_evaluate_part(MwEncoding *encoding, const int *genes)
{
    encoding->run->evaluations++;
    if (encoding->quick)
        return quick_cost(encoding, genes, NULL);
    MwDecoder *decoder = encoding->decoder;
    mw_decoder_begin(decoder, NULL);
    for (int i = 0; i < encoding->length; i++) {
        if (genes[i] == MW_NONE)
            continue;
        const MwProblemJob *job = &encoding->problem->jobs[genes[i]];
        for (int operation = job->first_operation; operation <= job->last_operation; operation++) {
            MwPlacement placement = mw_decoder_try(decoder, operation, MW_NONE, 0);
            mw_decoder_place(decoder, operation, &placement);
        }
    }
    return mw_decoder_finish(decoder);
}
