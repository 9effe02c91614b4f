/* What moves a session, for buttons, menus and keys. */
#pragma once

#include "ui/learn/session.h"

#include <gtk/gtk.h>

/* Gives the widget the actions step.next, step.previous, step.first, step.play, step.run-to,
 * step.speed, step.view, step.next-view and step.predict, and their keys. */
void mw_add_step_actions(GtkWidget *widget, MwSession *session);
