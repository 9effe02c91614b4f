/* What `nsga2` and `nrga` share, which is all but the selection of parents. */
#pragma once

#include "solver/search/parts/breeding.h"
#include "solver/search/parts/ranking.h"

#define MW_WAIT_PARAMETER                                                                          \
    {                                                                                              \
        "wait", N_("Wait on purpose"),                                                             \
            N_("Whether a job that would be early is held back, where earliness counts"),          \
            MW_PARAMETER_SWITCH, FALSE, 0, 1                                                       \
    }

#define MW_N_NSGA_PARAMETERS 6

extern const MwParameter mw_nsga_parameters[MW_N_NSGA_PARAMETERS];

/* Picks one of `count` standings, which are in the order of mw_rank_by_front(). */
typedef int (*MwPickParent)(MwRandom *random, const MwStanding *standings, int count);

int mw_pick_by_tournament(MwRandom *random, const MwStanding *standings, int count);
int mw_pick_by_ranked_roulette(MwRandom *random, const MwStanding *standings, int count);

void mw_nsga_search(MwRun *run, MwPickParent pick_parent);
