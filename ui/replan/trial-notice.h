/* Says, above every page, that changes are being tried on a copy, and offers to end the trial. */
#pragma once

#include "ui/state/planner.h"

#include <adwaita.h>

#define MW_TYPE_TRIAL_NOTICE (mw_trial_notice_get_type())
G_DECLARE_FINAL_TYPE(MwTrialNotice, mw_trial_notice, MW, TRIAL_NOTICE, AdwBin)

void mw_trial_notice_set_planner(MwTrialNotice *self, MwPlanner *planner);

/* Goes back to the shop and the plan from before the trial, and says so in the widget's window. */
void mw_discard_trial(GtkWidget *widget, MwPlanner *planner);
