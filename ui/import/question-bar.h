/* What the user must settle before a file can be read, with its answers. */
#pragma once

#include "ui/import/session.h"

#include <adwaita.h>

/* For the session's present reading; NULL if that asks nothing. */
GtkWidget *mw_question_bar_new(MwImportSession *session);
