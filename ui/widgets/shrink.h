/* For rows of buttons, whose words in some languages would make the window too wide. */
#pragma once

#include <gtk/gtk.h>

/* Lets the labels that the widget holds by now end in “…” where room is short. */
void mw_let_labels_shrink(GtkWidget *widget);
