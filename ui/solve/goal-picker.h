/* Chooses what to solve for: a preset, a mix with weights, or a trade-off.
 *
 * Signal "changed" (): the user changed the goal. */
#pragma once

#include "solver/search/request.h"

#include <adwaita.h>

#define MW_TYPE_GOAL_PICKER (mw_goal_picker_get_type())
G_DECLARE_FINAL_TYPE(MwGoalPicker, mw_goal_picker, MW, GOAL_PICKER, AdwBin)

/* Shows the request's goal or trade-off, and marks those that mean nothing for the shop. */
void mw_goal_picker_show(MwGoalPicker *self, const MwShop *shop, const MwRequest *request);

/* Sets the request's goal and trade-off, unless the choice is incomplete. */
void mw_goal_picker_apply(MwGoalPicker *self, MwRequest *request);

/* Takes what has been typed. Fails if that is wrong or the choice is incomplete, and says so. */
gboolean mw_goal_picker_commit(MwGoalPicker *self);
