/* Dispatching rules: the plan that a planner makes without a search. */
#include "solver/algorithms/algorithms.h"
#include "solver/search/dispatching.h"
#include "solver/search/run.h"

#include <glib/gi18n.h>

enum {
    RULE,
    DUE_SCALE,
    SETUP_SCALE,
    N_PARAMETERS
};

static const MwChoice rules[] = {
    [MW_FIFO] = {"fifo", N_("First come, first served")},
    [MW_SPT] = {"spt", N_("Shortest step first")},
    [MW_LPT] = {"lpt", N_("Longest step first")},
    [MW_WSPT] = {"wspt", N_("Shortest for its priority")},
    [MW_EDD] = {"edd", N_("Earliest due date")},
    [MW_SLACK] = {"slack", N_("Least slack")},
    [MW_CRITICAL_RATIO] = {"critical-ratio", N_("Critical ratio")},
    [MW_MWKR] = {"mwkr", N_("Most work remaining")},
    [MW_ATCS] = {"atcs", N_("Urgency and setups (ATCS)")},
    {NULL},
};

static const MwParameter parameters[N_PARAMETERS] = {
    [RULE] = {"rule", N_("Rule"), N_("Which waiting step a free machine takes next"),
              MW_PARAMETER_CHOICE, MW_FIFO, .choices = rules},
    [DUE_SCALE] = {"due_scale", N_("Look-ahead"),
                   N_("For ATCS: how many average steps ahead a due date starts to matter (k1)"),
                   MW_PARAMETER_REAL, MW_DEFAULT_DUE_SCALE, 0.01, 1000},
    [SETUP_SCALE] = {"setup_scale", N_("Setup tolerance"),
                     N_("For ATCS: the smaller, the harder it avoids setups (k2)"),
                     MW_PARAMETER_REAL, MW_DEFAULT_SETUP_SCALE, 0.01, 1000},
};

static void search(MwRun *run)
{
    const double *values = run->parameters;
    MwDispatching dispatching = {(MwDispatchRule)values[RULE], values[DUE_SCALE],
                                 values[SETUP_SCALE], run->watcher};
    g_autoptr(MwDecoder) decoder = mw_decoder_new(run->problem, &run->goal, MW_DECODE_APPEND);
    double cost = mw_dispatch(decoder, dispatching);
    run->evaluations++;
    mw_run_next(run, cost);
    mw_run_offer(run, cost, decoder->timetable);
}

const MwAlgorithm mw_algorithm_dispatch = {
    .name = "dispatch",
    .label = N_("Dispatching rule"),
    .summary = N_("Each free machine takes the next step by a rule of thumb, with no search"),
    .rules = MW_RULES_ALL,
    .is_constructive = TRUE,
    .parameters = parameters,
    .n_parameters = N_PARAMETERS,
    .search = search,
};
