/* Spaces out a widget's live updates, so that painting leaves the processor to the search.
 *
 * It times each frame that it causes, and then rests in proportion. Updates happen on the frame
 * clock, and not at all while the widget is hidden. */
#pragma once

#include <gtk/gtk.h>

typedef struct MwPacer MwPacer;
typedef void (*MwPacedUpdate)(GtkWidget *widget);

/* Free it when the widget is disposed. */
MwPacer *mw_pacer_new(GtkWidget *widget, MwPacedUpdate update);
void mw_pacer_free(MwPacer *pacer);

/* Asks for an update. Requests that come before it count as one. */
void mw_pacer_request(MwPacer *pacer);
