/* The main window: the welcome page, and the pages of one open shop. It needs no application.
 *
 * Its actions are named win.open, win.save, win.solve and so on: see window-actions.c. */
#pragma once

#include "ui/state/project.h"

#include <adwaita.h>

typedef enum {
    MW_OPEN_TO_VIEW,
    MW_OPEN_TO_SOLVE, /* and start solving */
} MwOpenIntent;

#define MW_TYPE_WINDOW (mw_window_get_type())
G_DECLARE_FINAL_TYPE(MwWindow, mw_window, MW, WINDOW, AdwApplicationWindow)

/* `application` may be NULL. */
MwWindow *mw_window_new(GtkApplication *application);

/* The one way in for every shop. It is loaded first, and only then takes the open shop's place,
 * after a question if that has unsaved changes. If loading fails, the window says why. A file that
 * is not a shop file goes by way of the import preview, and a file of runs to the Compare page. */
void mw_window_open(MwWindow *self, const MwSource *source, MwOpenIntent intent);

/* Saves to this file from now on, as Save As does once the file is chosen. */
void mw_window_save_to(MwWindow *self, GFile *file);

/* NULL until a shop has been opened. */
MwProject *mw_window_get_project(MwWindow *self);

/* Presents the window that has the source's file open; or else opens the source in a window that
 * has no shop, or a new one. With NULL for the source, that window shows the welcome page. */
void mw_window_present_for(GtkApplication *application, const MwSource *source,
                           MwOpenIntent intent);
