/* Short messages at the foot of the window, from any widget. All text is plain, never markup.
 *
 * A toast goes to the nearest AdwToastOverlay around the widget or, failing that, to the one in
 * its window or in the window that this is transient for. With none, it is dropped. */
#pragma once

#include "ui/state/document.h"

#include <adwaita.h>

void mw_toast(GtkWidget *widget, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Takes a toast that was made elsewhere, whose title is markup. */
void mw_toast_show(GtkWidget *widget, AdwToast *toast);

/* With a button that activates a detailed action, such as "win.undo". */
void mw_toast_with_action(GtkWidget *widget, const char *text, const char *button,
                          const char *action);

/* With a button that undoes the document's last edit. It goes away at the next edit. */
void mw_toast_with_undo(GtkWidget *widget, MwDocument *document, const char *text);
