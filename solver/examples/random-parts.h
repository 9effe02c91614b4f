/* What the random shops are made with. Only whole numbers are used, so that every processor
 * draws the same shop. */
#pragma once

#include "solver/examples/random-shop.h"

/* Gives an operation that has one option some more, among the `count` machines from `first`, with
 * times near its own. At a flexibility of 1 it ends up with all of them, or with `most`. */
void mw_random_add_alternatives(MwOperation *operation, int first, int count, int most,
                                double flexibility, int *seed);

/* A plant without due dates. */
MwShop *mw_random_plant(const MwShopRecipe *recipe, int *seed);

/* The end of the day on which such a plant has worked for this long. */
MwTime mw_random_plant_day_end(MwTime working_time);
