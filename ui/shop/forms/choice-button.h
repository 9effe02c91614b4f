/* A button that shows the current choice. Its "clicked" handler offers the others: see popups.h. */
#pragma once

#include <gtk/gtk.h>

#define MW_TYPE_CHOICE_BUTTON (mw_choice_button_get_type())
G_DECLARE_FINAL_TYPE(MwChoiceButton, mw_choice_button, MW, CHOICE_BUTTON, GtkButton)

void mw_choice_button_set_text(MwChoiceButton *self, const char *text);
