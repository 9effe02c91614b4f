/* A reading's errors, and then its warnings. */
#pragma once

#include "ui/import/session.h"

#include <adwaita.h>

/* For the session's present reading; NULL if there is nothing to say. */
GtkWidget *mw_message_list_new(MwImportSession *session);
