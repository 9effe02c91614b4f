#include "solver/learn/yardstick.h"

#include "solver/algorithms/algorithms.h"
#include "solver/search/problem.h"
#include "solver/search/solver.h"

#include <math.h>

#define MOST_OPERATIONS_TO_COMPARE 150
#define MOST_BRANCHES 300000
#define SEARCH_SECONDS 0.3
#define SHORT_RUN_ITERATIONS 2000

/* Giffler and Thompson's tree of active schedules, which holds a shortest one. */
typedef struct {
    const MwProblem *problem;
    int *next; /* by job */
    MwTime *job_free;
    MwTime *machine_free;
    MwTime *machine_work; /* that is left */
    MwTime *work_left;    /* by operation: its job's, from it on */
    MwTime shortest;
    int branches_left;
} Tree;

static const MwChoiceOfMachine *next_choice(const Tree *tree, int job)
{
    const MwProblem *problem = tree->problem;
    return tree->next[job] > problem->jobs[job].last_operation
               ? NULL
               : &problem->choices[problem->first_choice[tree->next[job]]];
}

static MwTime earliest_start(const Tree *tree, int job)
{
    return MAX(tree->job_free[job], tree->machine_free[next_choice(tree, job)->machine]);
}

static void branch(Tree *tree)
{
    MwTime bound = 0;
    MwTime soonest_end = G_MAXINT64;
    int machine = MW_NONE;
    for (int job = 0; job < tree->problem->n_jobs; job++) {
        const MwChoiceOfMachine *choice = next_choice(tree, job);
        if (!choice)
            continue;
        MwTime start = earliest_start(tree, job);
        bound = MAX(bound, start + tree->work_left[tree->next[job]]);
        machine = start + choice->duration < soonest_end ? choice->machine : machine;
        soonest_end = MIN(soonest_end, start + choice->duration);
    }
    for (int i = 0; i < tree->problem->n_machines; i++)
        bound = MAX(bound, tree->machine_free[i] + tree->machine_work[i]);
    if (machine == MW_NONE)
        tree->shortest = MIN(tree->shortest, bound);
    if (bound >= tree->shortest || tree->branches_left-- <= 0)
        return;

    for (int job = 0; job < tree->problem->n_jobs; job++) {
        const MwChoiceOfMachine *choice = next_choice(tree, job);
        if (!choice || choice->machine != machine || earliest_start(tree, job) >= soonest_end)
            continue;
        MwTime job_free = tree->job_free[job];
        MwTime machine_free = tree->machine_free[machine];
        tree->job_free[job] = tree->machine_free[machine] =
            earliest_start(tree, job) + choice->duration;
        tree->machine_work[machine] -= choice->duration;
        tree->next[job]++;
        branch(tree);
        tree->next[job]--;
        tree->machine_work[machine] += choice->duration;
        tree->job_free[job] = job_free;
        tree->machine_free[machine] = machine_free;
    }
}

/* For a textbook job shop only. Lowers `makespan` if it can, and returns whether none is less. */
static gboolean prove_shortest(const MwProblem *problem, double *makespan)
{
    g_autofree int *next = g_new(int, problem->n_jobs);
    g_autofree MwTime *job_free = g_new(MwTime, problem->n_jobs);
    g_autofree MwTime *machine_free = g_new0(MwTime, problem->n_machines);
    g_autofree MwTime *machine_work = g_new0(MwTime, problem->n_machines);
    g_autofree MwTime *work_left = g_new(MwTime, problem->n_operations);
    for (int i = problem->n_operations - 1; i >= 0; i--) {
        const MwChoiceOfMachine *choice = &problem->choices[problem->first_choice[i]];
        if (choice->duration == 0)
            return FALSE;
        machine_work[choice->machine] += choice->duration;
        work_left[i] = choice->duration + (mw_problem_is_last(problem, i) ? 0 : work_left[i + 1]);
    }
    for (int job = 0; job < problem->n_jobs; job++) {
        next[job] = problem->jobs[job].first_operation;
        job_free[job] = problem->jobs[job].release;
    }
    Tree tree = {problem,
                 next,
                 job_free,
                 machine_free,
                 machine_work,
                 work_left,
                 llround(*makespan / mw_problem_scale(problem, 1)),
                 MOST_BRANCHES};
    branch(&tree);
    *makespan = mw_problem_scale(problem, (double)tree.shortest);
    return tree.branches_left >= 0;
}

MwYardstick mw_yardstick(const MwShop *shop, const MwRequest *request)
{
    MwYardstick yardstick = {NAN, FALSE, NAN};
    if (request->pareto.length > 0 || mw_shop_count_operations(shop) > MOST_OPERATIONS_TO_COMPARE)
        return yardstick;

    MwRequest short_run = *request;
    short_run.threads = 1;
    short_run.seconds = 0;
    short_run.iterations = SHORT_RUN_ITERATIONS;
    g_autoptr(MwResult) own = mw_solve(shop, &short_run, NULL);
    if (!own)
        return yardstick;
    yardstick = (MwYardstick){own->value, own->stopped == MW_STOP_OPTIMAL, own->value};

    g_autoptr(MwProblem) problem = mw_problem_new(shop);
    if (!yardstick.is_proven && !(problem->rules & ~MW_RULE_RELEASES) &&
        mw_goal_sole_objective(&request->goal) == MW_MAKESPAN)
        yardstick.is_proven = prove_shortest(problem, &yardstick.optimum);
    if (yardstick.is_proven)
        return yardstick;

    MwRequest search = mw_request_default(&mw_algorithm_auto);
    search.goal = request->goal;
    search.threads = 1;
    search.seconds = SEARCH_SECONDS;
    g_autoptr(MwResult) best = mw_solve(shop, &search, NULL);
    if (best && best->value <= yardstick.optimum)
        yardstick = (MwYardstick){best->value, best->stopped == MW_STOP_OPTIMAL, own->value};
    return yardstick;
}
