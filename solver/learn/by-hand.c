#include "solver/learn/by-hand.h"

#include "solver/algorithms/algorithms.h"
#include "solver/learn/narration.h"
#include "solver/model/error.h"
#include "solver/model/faults.h"
#include "solver/model/wording.h"
#include "solver/search/solver.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_OPERATIONS_TO_COMPARE 150
#define MOST_BRANCHES 300000
#define SEARCH_SECONDS 0.3
#define SHORT_RUN_ITERATIONS 2000

/* The job's first operation that is not placed, or MW_NONE. */
static int next_operation(const MwDecoder *decoder, int job)
{
    const MwProblemJob *whole = &decoder->problem->jobs[job];
    for (int i = whole->first_operation; i <= whole->last_operation; i++) {
        if (decoder->timetable->choice[i] == MW_NONE)
            return i;
    }
    return MW_NONE;
}

/* Returns the last operation that it placed: with one job order, a pick places the whole job. */
static int place_pick(MwDecoder *decoder, int first)
{
    const MwProblem *problem = decoder->problem;
    int last = problem->rules & MW_RULE_PERMUTATION
                   ? mw_problem_job_of(problem, first)->last_operation
                   : first;
    for (int i = first; i <= last; i++) {
        MwPlacement placement = mw_decoder_try(decoder, i, MW_NONE, 0);
        mw_decoder_place(decoder, i, &placement);
    }
    return last;
}

static int operation_of_answer(const MwDecoder *decoder, int answer)
{
    for (int job = 0;; job++) {
        int operation = next_operation(decoder, job);
        if (operation != MW_NONE && answer-- == 0)
            return operation;
    }
}

static void list_jobs(MwStep *step, const MwDecoder *decoder)
{
    const MwProblem *problem = decoder->problem;
    step->measure = _("Could start at");
    for (int job = 0; job < problem->n_jobs; job++) {
        int operation = next_operation(decoder, job);
        if (operation == MW_NONE)
            continue;
        MwPlacement placement = mw_decoder_try(decoder, operation, MW_NONE, 0);
        const MwChoiceOfMachine *choice = &problem->choices[placement.choice];
        MwTime left = 0;
        for (int i = operation + 1; i <= problem->jobs[job].last_operation; i++)
            left += problem->choices[mw_problem_quickest(problem, i)].duration;
        MwCandidate candidate = {
            .key = mw_shop_job(step->shop, job)->name,
            .label = mw_step_text(
                step, _("%s on %s, then %s more"),
                mw_step_number(step, mw_problem_scale(problem, (double)choice->duration)),
                mw_shop_machine(step->shop, choice->machine)->name,
                mw_step_number(step, mw_problem_scale(problem, (double)left))),
            .value = mw_problem_scale(problem, (double)placement.start),
            .job = job,
            .operation = operation,
        };
        g_array_append_val(step->candidates, candidate);
        mw_step_add_answer(step, candidate.key, TRUE);
    }
}

static void conclude(MwStep *step, MwDecoder *decoder)
{
    double cost = mw_decoder_finish(decoder);
    step->kind = MW_END;
    if (decoder->timetable->pins_missed_by > 0) {
        mw_step_say(step, _("In this order a step misses its pin. Go back, and try another."));
        return;
    }
    g_autofree char *text = mw_describe_number(cost);
    step->facts[MW_FACT_COST] = cost;
    mw_step_say(step, _("Your schedule costs %s."), text);
}

MwStep *mw_step_by_hand(const MwShop *shop, const MwGoal *goal, const int *picks, int n_picks,
                        GError **error)
{
    if (mw_shop_n_jobs(shop) > MW_MOST_JOBS_BY_HAND ||
        mw_shop_count_operations(shop) > MW_MOST_NODES) {
        mw_fail(error, MW_ERROR_LIMIT,
                _("By hand, a shop may have up to %d jobs and %d steps in all"),
                MW_MOST_JOBS_BY_HAND, MW_MOST_NODES);
        return NULL;
    }
    if (!mw_shop_check(shop, error))
        return NULL;
    g_autoptr(MwProblem) problem = mw_problem_new(shop);
    g_autoptr(MwDecoder) decoder = mw_decoder_new(problem, goal, MW_DECODE_PINS_IN_TURN);
    mw_decoder_begin(decoder, NULL);
    int first = 0;
    int last = MW_NONE;
    for (int i = 0; i < n_picks; i++) {
        first = operation_of_answer(decoder, picks[i]);
        last = place_pick(decoder, first);
    }

    MwStep *step = mw_step_new(problem);
    step->index = n_picks;
    step->kind = MW_PICK;
    mw_step_show_timetable(step, problem, decoder->timetable);
    for (int i = first; i <= last; i++)
        step->bars[i].is_moved = TRUE;
    mw_step_fit_horizon(step, mw_usual_horizon(problem, goal));
    list_jobs(step, decoder);
    if (step->answers->len > 0) {
        step->question = _("Which job goes next?");
        mw_step_say(step, "%s", step->question);
        mw_step_set_views(step, MW_VIEW_CANDIDATES, MW_VIEW_NONE, MW_VIEW_NONE, MW_VIEW_CANDIDATES);
    } else {
        conclude(step, decoder);
    }
    step->signs = MW_SIGN(step->kind);
    return step;
}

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
