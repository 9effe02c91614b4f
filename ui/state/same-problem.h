/* Tells the edits that matter to a plan from those that only tidy the floor. */
#pragma once

#include "solver/model/shop.h"

/* Whether two versions of a shop differ at most in their name and their floor plan's positions.
 * A job that was edited counts as different, whatever the edit. */
gboolean mw_shops_pose_same_problem(const MwShop *a, const MwShop *b);
