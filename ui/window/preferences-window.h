/* The window for the preferences, which apply to every shop and take effect at once. */
#pragma once

#include <adwaita.h>

#define MW_TYPE_PREFERENCES_WINDOW (mw_preferences_window_get_type())
G_DECLARE_FINAL_TYPE(MwPreferencesWindow, mw_preferences_window, MW, PREFERENCES_WINDOW,
                     AdwPreferencesWindow)

/* Needs mw_preferences(). */
void mw_show_preferences(GtkWindow *parent);
