#include "solver/algorithms/auto/lineup.h"

#include <math.h>
#include <string.h>

#define MOST_STATES 2000000
#define PLAIN_RULES (MW_RULE_PERMUTATION | MW_RULE_RELEASES)

/* Haste is paid for every job, and must not outweigh the goal in a long line. */
#define HASTY_JOBS 10.0

typedef struct {
    MwTime worked; /* by the machine's clock */
    int family;
} MachineState;

/* Of one job, or of all from some place on. */
typedef struct {
    MwAccount account;
    double rate; /* the guide's price for each unit by which the machines fall free later */
} Rest;

typedef struct {
    int choice;
    MwTime worked;
    MwTime end;
    MwPrice price;
} Step;

/* The arrays by place have one more entry, for the place past the last job. */
struct MwLineup {
    const MwProblem *problem;
    MwTariff tariff;
    gboolean is_plain;
    int *jobs;
    int *choices;         /* by operation */
    MachineState *states; /* by place, then by machine */
    MwAccount *before;    /* by place, of the jobs before it */
    Rest *own;            /* by place, of the job there */
    Rest *rest;           /* by place */
    int *trial_jobs;
    MachineState *trial_states;
};

static const MwAccount nothing = {.max_lateness = G_MININT64 / 2};

gboolean mw_lineup_suits(const MwProblem *problem, const MwGoal *goal)
{
    return (problem->rules & (MW_RULE_PERMUTATION | MW_RULE_PINNED_STARTS)) ==
               MW_RULE_PERMUTATION &&
           goal->weights[MW_EARLINESS] == 0 && problem->n_jobs > 1 &&
           (gint64)problem->n_jobs * problem->n_machines <= MOST_STATES;
}

MwLineup *mw_lineup_new(const MwProblem *problem, const MwGoal *goal)
{
    gsize n_places = problem->n_jobs + 1;
    MwLineup *lineup = g_new(MwLineup, 1);
    *lineup = (MwLineup){
        .problem = problem,
        .is_plain = !(problem->rules & ~PLAIN_RULES) && problem->n_cells <= 1,
        .jobs = g_new(int, n_places),
        .choices = g_memdup2(problem->first_choice, problem->n_operations * sizeof(int)),
        .states = g_new(MachineState, n_places * problem->n_machines),
        .before = g_new(MwAccount, n_places),
        .own = g_new(Rest, n_places),
        .rest = g_new(Rest, n_places),
        .trial_jobs = g_new(int, n_places),
        .trial_states = g_new(MachineState, problem->n_machines),
    };
    mw_tariff_init(&lineup->tariff, problem, goal);
    lineup->tariff.crowding = 0;
    lineup->tariff.haste *= MIN(HASTY_JOBS / problem->n_jobs, 1);
    for (int machine = 0; machine < problem->n_machines; machine++)
        lineup->states[machine] = (MachineState){0, MW_COLD};
    lineup->before[0] = nothing;
    lineup->rest[problem->n_jobs] = (Rest){nothing, 0};
    return lineup;
}

void mw_lineup_free(MwLineup *lineup)
{
    mw_tariff_clear(&lineup->tariff);
    g_free(lineup->jobs);
    g_free(lineup->choices);
    g_free(lineup->states);
    g_free(lineup->before);
    g_free(lineup->own);
    g_free(lineup->rest);
    g_free(lineup->trial_jobs);
    g_free(lineup->trial_states);
    g_free(lineup);
}

static inline MachineState *states_before(const MwLineup *lineup, int place)
{
    return lineup->states + (gsize)place * lineup->problem->n_machines;
}

static inline MwAccount sum_of(MwAccount a, MwAccount b)
{
    return (MwAccount){{a.sums.goal + b.sums.goal, a.sums.guide + b.sums.guide},
                       MAX(a.makespan, b.makespan),
                       MAX(a.max_lateness, b.max_lateness)};
}

static inline Step try_choice(const MwLineup *lineup, const MachineState *states,
                              const MwProblemJob *job, Step previous, int index)
{
    const MwProblem *problem = lineup->problem;
    const MwChoiceOfMachine *choice = &problem->choices[index];
    const MwProblemMachine *machine = &problem->machines[choice->machine];
    int from = problem->choices[previous.choice == MW_NONE ? index : previous.choice].machine;
    MwTime transfer = mw_problem_transfer(problem, job, from, choice->machine);
    MwTime setup = 0;
    Step step = {.choice = index, .end = previous.end + transfer};
    if (choice->duration > 0) {
        MachineState state = states[choice->machine];
        MwTime arrival = mw_timeline_worked(machine->timeline, step.end);
        setup = mw_problem_setup(machine, state.family, choice->family);
        step.worked = MAX(arrival, state.worked + setup) + choice->duration;
        step.end = mw_timeline_end(machine->timeline, step.worked);
    }
    step.price = mw_tariff_price_step(&lineup->tariff, choice->duration, setup, transfer,
                                      mw_problem_is_move(problem, from, choice->machine));
    return step;
}

/* Returns when the job ends, and adds the price of its steps. `choices` may be NULL. */
static MwTime append_steps(const MwLineup *lineup, MachineState *states, const MwProblemJob *job,
                           int *choices, MwPrice *sums)
{
    const MwProblem *problem = lineup->problem;
    double urgency = lineup->tariff.haste > 0 ? lineup->tariff.time_price : 0;
    Step step = {.choice = MW_NONE, .end = job->release};
    for (int operation = job->first_operation; operation <= job->last_operation; operation++) {
        Step previous = step;
        int first = problem->first_choice[operation];
        step = try_choice(lineup, states, job, previous, first);
        for (int i = first + 1; i < problem->first_choice[operation + 1]; i++) {
            Step other = try_choice(lineup, states, job, previous, i);
            if (other.price.guide - step.price.guide < urgency * (double)(step.end - other.end))
                step = other;
        }
        const MwChoiceOfMachine *choice = &problem->choices[step.choice];
        if (choice->duration > 0)
            states[choice->machine] = (MachineState){step.worked, choice->family};
        if (choices)
            choices[operation] = step.choice;
        sums->goal += step.price.goal;
        sums->guide += step.price.guide;
    }
    return step.end;
}

static inline MwTime append_plain_steps(const MwProblem *problem, MachineState *states,
                                        const MwProblemJob *job)
{
    MwTime end = job->release;
    for (int operation = job->first_operation, last = job->last_operation; operation <= last;
         operation++) {
        MwChoiceOfMachine choice = problem->choices[operation];
        if (choice.duration > 0)
            states[choice.machine].worked = end =
                MAX(end, states[choice.machine].worked) + choice.duration;
    }
    return end;
}

/* Puts the job on the machines, and returns what it alone costs. */
static inline MwAccount append(const MwLineup *lineup, MachineState *states, int index,
                               int *choices)
{
    const MwProblemJob *job = &lineup->problem->jobs[index];
    if (!mw_problem_has_steps(job))
        return nothing;
    MwPrice steps = {0};
    MwTime end = lineup->is_plain ? append_plain_steps(lineup->problem, states, job)
                                  : append_steps(lineup, states, job, choices, &steps);
    MwPrice price = mw_tariff_price_end(&lineup->tariff, index, end);
    return (MwAccount){{price.goal + steps.goal, price.guide + steps.guide},
                       end,
                       end - lineup->tariff.jobs[index].due};
}

static void update_from(MwLineup *lineup, int first)
{
    const MwProblem *problem = lineup->problem;
    for (int place = first; place < problem->n_jobs; place++) {
        int job = lineup->jobs[place];
        MachineState *states = states_before(lineup, place + 1);
        memcpy(states, states_before(lineup, place), problem->n_machines * sizeof(MachineState));
        MwAccount own = append(lineup, states, job, lineup->choices);
        lineup->own[place] = (Rest){own, mw_tariff_slope(&lineup->tariff, job, own.makespan)};
        lineup->before[place + 1] = sum_of(lineup->before[place], own);
    }
    for (int place = problem->n_jobs - 1; place >= 0; place--)
        lineup->rest[place] =
            (Rest){sum_of(lineup->own[place].account, lineup->rest[place + 1].account),
                   lineup->own[place].rate + lineup->rest[place + 1].rate};
}

void mw_lineup_load(MwLineup *lineup, const MwSolution *solution)
{
    const MwProblem *problem = lineup->problem;
    int length = 0;
    for (int i = 0; i < problem->n_operations; i++) {
        if (mw_problem_is_first(problem, solution->sequence[i]))
            lineup->jobs[length++] = problem->job_of[solution->sequence[i]];
    }
    for (int job = 0; job < problem->n_jobs; job++) {
        if (!mw_problem_has_steps(&problem->jobs[job]))
            lineup->jobs[length++] = job;
    }
    update_from(lineup, 0);
}

void mw_lineup_store(const MwLineup *lineup, MwSolution *solution)
{
    mw_solution_set_job_order(solution, lineup->problem, lineup->jobs);
    memcpy(solution->choice, lineup->choices, lineup->problem->n_operations * sizeof(int));
}

MwPrice mw_lineup_price(const MwLineup *lineup)
{
    return mw_tariff_price_account(&lineup->tariff, &lineup->before[lineup->problem->n_jobs]);
}

double mw_lineup_typical_price(const MwLineup *lineup)
{
    const MwTariff *tariff = &lineup->tariff;
    return tariff->typical_time *
           sqrt(tariff->time_price * (tariff->time_price + lineup->rest[0].rate));
}

/* The guide's price if the jobs from this place on all moved by the least that any machine has. */
static double forecast(const MwLineup *lineup, MwAccount account, int place)
{
    const MachineState *states = states_before(lineup, place);
    MwTime delay = G_MAXINT64;
    for (int machine = 0; machine < lineup->problem->n_machines; machine++)
        delay = MIN(delay, lineup->trial_states[machine].worked - states[machine].worked);
    /* A job that waits for its release takes up a delay. */
    if (lineup->problem->rules & MW_RULE_RELEASES)
        delay = MIN(delay, 0);

    Rest rest = lineup->rest[place];
    rest.account.sums.guide += rest.rate * (double)delay;
    rest.account.makespan += delay;
    rest.account.max_lateness += delay;
    account = sum_of(account, rest.account);
    return mw_tariff_price_account(&lineup->tariff, &account).guide;
}

static void write_trial(MwLineup *lineup, MwReordering change)
{
    int direction = change.to > change.from ? 1 : -1;
    for (int place = change.from; place != change.to; place += direction)
        lineup->trial_jobs[place] = lineup->jobs[change.is_swap ? place : place + direction];
    if (change.is_swap)
        lineup->trial_jobs[change.from] = lineup->jobs[change.to];
    lineup->trial_jobs[change.to] = lineup->jobs[change.from];
}

gboolean mw_lineup_try(MwLineup *lineup, MwReordering change, double tolerance)
{
    const MwProblem *problem = lineup->problem;
    int first = MIN(change.from, change.to);
    int last = MAX(change.from, change.to);
    double limit = mw_lineup_price(lineup).guide + tolerance;
    write_trial(lineup, change);
    memcpy(lineup->trial_states, states_before(lineup, first),
           problem->n_machines * sizeof(MachineState));

    MwAccount account = lineup->before[first];
    for (int place = first; place < problem->n_jobs; place++) {
        if (place > last && forecast(lineup, account, place) > limit)
            return FALSE;
        int job = place > last ? lineup->jobs[place] : lineup->trial_jobs[place];
        account = sum_of(account, append(lineup, lineup->trial_states, job, NULL));
    }
    if (mw_tariff_price_account(&lineup->tariff, &account).guide > limit)
        return FALSE;
    memcpy(lineup->jobs + first, lineup->trial_jobs + first, (last + 1 - first) * sizeof(int));
    update_from(lineup, first);
    return TRUE;
}
