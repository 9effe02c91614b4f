#include "solver/search/solution.h"

#include "solver/search/heap.h"

#include <string.h>

MwSolution *mw_solution_new(const MwProblem *problem)
{
    MwSolution *solution = g_new(MwSolution, 1);
    solution->sequence = g_new(int, problem->n_operations);
    solution->choice = g_new(int, problem->n_operations);
    solution->hold = g_new0(MwTime, problem->n_jobs);
    for (int operation = 0; operation < problem->n_operations; operation++) {
        solution->sequence[operation] = operation;
        solution->choice[operation] = MW_NONE;
    }
    return solution;
}

void mw_solution_free(MwSolution *solution)
{
    g_free(solution->sequence);
    g_free(solution->choice);
    g_free(solution->hold);
    g_free(solution);
}

void mw_solution_copy(MwSolution *to, const MwSolution *from, const MwProblem *problem)
{
    memcpy(to->sequence, from->sequence, problem->n_operations * sizeof(int));
    memcpy(to->choice, from->choice, problem->n_operations * sizeof(int));
    memcpy(to->hold, from->hold, problem->n_jobs * sizeof(MwTime));
}

void mw_solution_shuffle(MwSolution *solution, const MwProblem *problem, MwRandom *random)
{
    int *sequence = solution->sequence;
    memcpy(sequence, problem->job_of, problem->n_operations * sizeof(int));
    mw_random_shuffle(random, sequence, problem->n_operations);

    g_autofree int *steps_taken = g_new0(int, problem->n_jobs);
    for (int i = 0; i < problem->n_operations; i++) {
        int job = sequence[i];
        sequence[i] = problem->jobs[job].first_operation + steps_taken[job]++;
    }
}

void mw_solution_set_job_order(MwSolution *solution, const MwProblem *problem, const int *jobs)
{
    int length = 0;
    for (int i = 0; i < problem->n_jobs; i++) {
        const MwProblemJob *job = &problem->jobs[jobs[i]];
        for (int operation = job->first_operation; operation <= job->last_operation; operation++)
            solution->sequence[length++] = operation;
    }
}

/* Jobs may start out of their common order if their routes differ, so that order has to be read
 * off the machines: a job comes next once no machine has another before it. */
static void gather_jobs(MwSolution *solution, const MwProblem *problem)
{
    g_autofree int *last_on = g_new(int, problem->n_machines);
    g_autofree int *follower = g_new(int, problem->n_operations);
    g_autofree int *n_before = g_new0(int, problem->n_jobs);
    for (int machine = 0; machine < problem->n_machines; machine++)
        last_on[machine] = MW_NONE;
    for (int i = 0; i < problem->n_operations; i++) {
        int operation = solution->sequence[i];
        const MwChoiceOfMachine *choice = &problem->choices[solution->choice[operation]];
        follower[operation] = MW_NONE;
        if (choice->duration == 0)
            continue;
        int before = last_on[choice->machine];
        last_on[choice->machine] = operation;
        if (before != MW_NONE && problem->job_of[before] != problem->job_of[operation]) {
            follower[before] = problem->job_of[operation];
            n_before[follower[before]]++;
        }
    }
    g_autofree int *order = g_new(int, problem->n_jobs);
    int length = 0;
    for (int job = 0; job < problem->n_jobs; job++) {
        if (n_before[job] == 0)
            order[length++] = job;
    }
    for (int i = 0; i < length; i++) {
        const MwProblemJob *job = &problem->jobs[order[i]];
        for (int operation = job->first_operation; operation <= job->last_operation; operation++) {
            if (follower[operation] != MW_NONE && --n_before[follower[operation]] == 0)
                order[length++] = follower[operation];
        }
    }
    mw_solution_set_job_order(solution, problem, order);
}

void mw_solution_from_timetable(MwSolution *solution, const MwProblem *problem,
                                const MwTimetable *timetable)
{
    g_autofree MwHeapEntry *by_start = g_new(MwHeapEntry, problem->n_operations);
    for (int operation = 0; operation < problem->n_operations; operation++)
        by_start[operation] = (MwHeapEntry){(double)timetable->start[operation], operation};
    mw_sort_entries(by_start, problem->n_operations);
    for (int i = 0; i < problem->n_operations; i++)
        solution->sequence[i] = by_start[i].item;
    memcpy(solution->choice, timetable->choice, problem->n_operations * sizeof(int));
    memset(solution->hold, 0, problem->n_jobs * sizeof(MwTime));
    if (problem->rules & MW_RULE_PERMUTATION)
        gather_jobs(solution, problem);
}
