/* Races algorithms on the open shop. The lanes end up among the planner's runs. */
#pragma once

#include "ui/state/planner.h"

#include <adwaita.h>

#define MW_TYPE_RACE_PANE (mw_race_pane_get_type())
G_DECLARE_FINAL_TYPE(MwRacePane, mw_race_pane, MW, RACE_PANE, AdwBin)

/* Drops any race of another shop. */
void mw_race_pane_set_planner(MwRacePane *self, MwPlanner *planner);

/* FALSE if there is nothing to export. */
gboolean mw_race_pane_export(MwRacePane *self);
