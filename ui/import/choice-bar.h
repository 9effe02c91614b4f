/* The choices that bear on the session's file: its sheet and time unit, and more on request. */
#pragma once

#include "ui/import/session.h"

#include <adwaita.h>

#define MW_TYPE_CHOICE_BAR (mw_choice_bar_get_type())
G_DECLARE_FINAL_TYPE(MwChoiceBar, mw_choice_bar, MW, CHOICE_BAR, GtkBox)

GtkWidget *mw_choice_bar_new(MwImportSession *session);
