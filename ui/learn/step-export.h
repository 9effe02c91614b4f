/* A session on paper. `parent` is any widget of the main window. */
#pragma once

#include "ui/learn/session.h"

#include <gtk/gtk.h>

/* Offers each view of the step on show for export. */
void mw_export_step(GtkWidget *parent, const MwSessionState *state);

/* Asks for a range of the run's steps, and offers them for export with and without the answers. */
void mw_export_handout(GtkWidget *parent, const MwSessionState *state);
