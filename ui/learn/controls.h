/* The timeline and the buttons that move a session, and the actions behind them. */
#pragma once

#include "ui/learn/session.h"

#include <adwaita.h>

#define MW_TYPE_CONTROLS (mw_controls_get_type())
G_DECLARE_FINAL_TYPE(MwControls, mw_controls, MW, CONTROLS, AdwBin)

/* Call it once. */
void mw_controls_set_session(MwControls *self, MwSession *session);

/* Gives the widget the actions step.next, step.previous, step.first, step.play, step.run-to,
 * step.speed, step.view, step.next-view and step.predict, and their keys. */
void mw_add_step_actions(GtkWidget *widget, MwSession *session);
