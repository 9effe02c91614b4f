/* Tells the edits that matter to a plan from those that only change its looks, or not even them. */
#pragma once

#include "solver/model/shop.h"

/* Whether a plan of one version of a shop is just as good for the other: they differ at most in
 * names, colours and the floor plan's positions. */
gboolean mw_shops_pose_same_problem(const MwShop *a, const MwShop *b);

/* Whether their charts would be the same too: they differ at most in the positions. A job that was
 * edited counts as different, whatever the edit. */
gboolean mw_shops_look_alike(const MwShop *a, const MwShop *b);
