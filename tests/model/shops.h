/* Shops for the tests of the model and the search. */
#pragma once

#include "solver/search/solver.h"

#define UNITS(number) ((MwTime)((number)*MW_ONE))

/* Monday, 1 March 2027, at midnight. */
#define A_MONDAY G_GINT64_CONSTANT(1803859200)

typedef struct {
    int jobs;
    int most_steps;
    int machines;
    MwRules rules; /* each is used with even odds; returns and steps of no time always may be */
} ShopSize;

/* In whole hours, with cells and due dates. Its pins may be impossible to hold. */
MwShop *make_random_shop(GRand *random, ShopSize size);

/* One to three objectives that apply to the shop. */
MwGoal make_random_goal(GRand *random, const MwShop *shop);

/* Jobs and machines named J1... and M1..., from routes such as "1:3 2:2, 2:4 1:1". */
MwShop *make_job_shop(int machines, const char *routes);

/* A shop from tests/data, such as "rules/pins". */
MwShop *load_shop(const char *name);

/* On one thread, with no time limit. */
MwRequest request_iterations(const MwAlgorithm *algorithm, guint64 iterations);

MwResult *solve_or_abort(const MwShop *shop, const MwRequest *request);
