/* Tells the desktop when a long search ends while its window is in the background. */
#pragma once

#include "ui/state/project.h"

#include <gtk/gtk.h>

/* Does nothing if the user is watching, stopped the run, or does not want to be told. A click on
 * the notification activates app.present-window with the window's id. */
void mw_notify_search_ended(GtkApplicationWindow *window, MwProject *project, MwSearch *run);

void mw_withdraw_notification(GtkApplicationWindow *window);
