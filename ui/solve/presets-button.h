/* A button whose popover saves the planner's algorithm and parameters under a name, and brings such
 * presets back. */
#pragma once

#include "ui/state/planner.h"

#include <adwaita.h>

#define MW_TYPE_PRESETS_BUTTON (mw_presets_button_get_type())
G_DECLARE_FINAL_TYPE(MwPresetsButton, mw_presets_button, MW, PRESETS_BUTTON, AdwBin)

void mw_presets_button_set_planner(MwPresetsButton *self, MwPlanner *planner);
