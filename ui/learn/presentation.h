/* A session in front of a class: full screen and in large type, until Escape. If the tutor has the
 * session, the lesson comes along, and a clicker's two keys lead through all of it. */
#pragma once

#include "ui/learn/tutor.h"

#include <adwaita.h>

#define MW_TYPE_PRESENTATION (mw_presentation_get_type())
G_DECLARE_FINAL_TYPE(MwPresentation, mw_presentation, MW, PRESENTATION, AdwWindow)

/* `parent` is any widget of the main window, whose screen it fills. */
void mw_present(GtkWidget *parent, MwSession *session, MwTutor *tutor);
