/* The timeline and the buttons that move a session, by the actions of step-actions.h. */
#pragma once

#include "ui/learn/session.h"

#include <adwaita.h>

#define MW_TYPE_CONTROLS (mw_controls_get_type())
G_DECLARE_FINAL_TYPE(MwControls, mw_controls, MW, CONTROLS, AdwBin)

/* Call it once. */
void mw_controls_set_session(MwControls *self, MwSession *session);
