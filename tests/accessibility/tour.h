/* Looks at all that a window can show, and fails the test for each fault that audit.h finds.
 *
 * With MW_PICTURES set to a folder, it also saves a picture of each view there. */
#pragma once

#include <gtk/gtk.h>

/* Audits what is on show. Then it does the same behind each tab, toggle, expander, menu button and
 * drop-down that it has not opened before, and behind those that come to light. */
void mw_tour(gpointer window, const char *place);

/* Waits for a window over `parent`, tours it, and closes it with Escape. */
void mw_tour_dialog(gpointer parent, const char *place);

/* Waits for a popover in the window, audits it, and closes it with Escape. */
void mw_tour_popover(gpointer window, const char *place);

/* The types of our widgets that exist but that no tour has met, one a line. */
char *mw_tour_find_unseen(void);
