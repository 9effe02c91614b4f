#include "solver/experiment/ready-made.h"

#include <glib/gi18n.h>

static const MwReadyMade experiments[] = {
    {N_("SAMED against its parts"),
     N_("Azizi et al.: does annealing with memory beat plain annealing and a genetic algorithm?"),
     {"example:job-10x10", "example:job-20x5"},
     {"samed", "sa", "ga"},
     .seconds = 1,
     .runs = 10},
    {N_("CSA on flow shops"),
     N_("Does the collaborative search beat its three rivals on Taillard’s flow shops?"),
     {"example:ta011", "example:ta021", "example:ta041"},
     {"csa", "ga", "ga-ls", "samed-fss"},
     .seconds = 1,
     .runs = 10},
    {N_("Neighbourhoods of tabu search"),
     N_("Zhang et al.: which moves on the critical path lead furthest?"),
     {"example:ta01", "example:ta11"},
     {"tabu"},
     .varied = "neighbourhood=n1,n4,n5,n6,n7",
     .seconds = 1,
     .runs = 10},
    {N_("TS/SA against tabu search"),
     N_("Zhang et al.: does it pay to return to good schedules?"),
     {"example:ta01", "example:ta11", "example:ta21"},
     {"tssa", "tabu"},
     .seconds = 1,
     .runs = 10},
    {N_("Restarts under a bound"),
     N_("Does annealing do better if it restarts only from good random schedules?"),
     {"example:job-10x10", "example:ta01"},
     {"sar"},
     .varied = "use_bound=on,off",
     .seconds = 1,
     .runs = 30},
    {N_("Greedy GA against NSGA-II and NRGA"),
     N_("Rezaeipanah et al.: which finds the best trade-offs between four objectives?"),
     {"example:machine-shop"},
     {"greedy-ga", "nsga2", "nrga"},
     .pareto = "makespan,moves,tardiness,earliness",
     .seconds = 2,
     .runs = 15},
};

const MwReadyMade *mw_ready_made(int *count)
{
    *count = G_N_ELEMENTS(experiments);
    return experiments;
}

MwDesign *mw_ready_made_design(const MwReadyMade *self)
{
    MwDesign *design = mw_design_new();

    mw_design_add(design->shops, self->shops);
    mw_design_add(design->algorithms, self->algorithms);
    mw_design_add(design->varied, (const char *[]){self->varied, NULL});
    if (self->pareto)
        mw_objective_list_parse(self->pareto, &design->request.pareto, NULL);
    design->request.seconds = self->seconds;
    design->runs = self->runs;
    return design;
}
