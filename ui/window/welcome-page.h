/* The first thing a user sees: ways to start, recent files, and the examples.
 *
 * It activates the window's actions win.new, win.new-random, win.open, win.open-uri and
 * win.open-example. */
#pragma once

#include <adwaita.h>

#define MW_TYPE_WELCOME_PAGE (mw_welcome_page_get_type())
G_DECLARE_FINAL_TYPE(MwWelcomePage, mw_welcome_page, MW, WELCOME_PAGE, AdwBin)
