/* The generators of Taillard, "Benchmarks for basic scheduling problems". His seeds give his
 * instances exactly; mw_example_build() knows them by name ("ta21", "ta001"). Jobs are J1...,
 * machines M1..., and times whole numbers from 1 to 99. */
#pragma once

#include "solver/model/shop.h"

/* Seeds run from 1 to this. */
#define MW_TAILLARD_MAX_SEED 2147483646

/* Advances the seed, and returns a number from `low` to `high`, both included. */
int mw_taillard_draw(int *seed, int low, int high);

/* Every job visits every machine once, in an order of its own. */
MwShop *mw_taillard_job_shop(int jobs, int machines, int time_seed, int machine_seed);

/* Every job visits the machines in order, and all machines take the jobs in one order. */
MwShop *mw_taillard_flow_shop(int jobs, int machines, int time_seed);
