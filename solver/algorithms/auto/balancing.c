#include "solver/algorithms/auto/balancing.h"

#include "solver/search/arithmetic.h"

/* A machine's time costs e times as much for each 1/steepness by which its load is above the mean.
 * A gentle slope first lets work find its quick machines; a steep one then levels the loads. */
#define FIRST_STEEPNESS 2.0
#define LAST_STEEPNESS 60.0
#define N_PASSES 12
#define HIGHEST_EXPONENT 200.0

typedef struct {
    const MwProblem *problem;
    MwTime *loads;
    double mean_load;
    double steepness;
} Balance;

/* By the load that the machine has when halfway through the added work. */
static double price_of(const Balance *balance, int choice)
{
    MwChoiceOfMachine option = balance->problem->choices[choice];
    double load = (double)balance->loads[option.machine] + (double)option.duration / 2;
    double exponent = balance->steepness * (load / balance->mean_load - 1);
    return (double)option.duration * mw_exp(MIN(exponent, HIGHEST_EXPONENT));
}

static int choose_again(Balance *balance, int operation, int choice)
{
    const MwProblem *problem = balance->problem;
    balance->loads[problem->choices[choice].machine] -= problem->choices[choice].duration;
    double lowest = G_MAXDOUBLE;
    for (int i = problem->first_choice[operation]; i < problem->first_choice[operation + 1]; i++) {
        double price = price_of(balance, i);
        choice = price < lowest ? i : choice;
        lowest = MIN(lowest, price);
    }
    balance->loads[problem->choices[choice].machine] += problem->choices[choice].duration;
    return choice;
}

static double mean_load(const Balance *balance)
{
    double sum = 1;
    for (int machine = 0; machine < balance->problem->n_machines; machine++)
        sum += (double)balance->loads[machine];
    return sum / balance->problem->n_machines;
}

void mw_balance_machines(MwGraph *graph, MwRun *run)
{
    const MwProblem *problem = run->problem;
    if (!(problem->rules & MW_RULE_ALTERNATIVES))
        return;
    g_autofree MwTime *loads = g_new0(MwTime, problem->n_machines);
    g_autofree int *choices = g_memdup2(graph->choice, problem->n_operations * sizeof(int));
    g_autofree int *turns = g_memdup2(graph->order, problem->n_operations * sizeof(int));
    for (int operation = 0; operation < problem->n_operations; operation++)
        loads[graph->machine[operation]] += graph->duration[operation];
    mw_random_shuffle(&run->random, turns, problem->n_operations);

    Balance balance = {.problem = problem, .loads = loads};
    for (int pass = 0; pass < N_PASSES; pass++) {
        balance.mean_load = mean_load(&balance);
        balance.steepness =
            FIRST_STEEPNESS * mw_pow(LAST_STEEPNESS / FIRST_STEEPNESS, pass / (N_PASSES - 1.0));
        for (int i = 0; i < problem->n_operations && mw_run_goes_on(run); i++)
            choices[turns[i]] = choose_again(&balance, turns[i], choices[turns[i]]);
    }
    mw_graph_load(graph, graph->order, choices);
}
