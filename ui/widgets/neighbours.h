/* For a file that needs others beside it, when a sandbox has granted it alone. */
#pragma once

#include "ui/widgets/file-chooser.h"

/* Says why, lets the user choose the file's folder, and hands back the file within that folder. */
void mw_ask_for_neighbours(GtkWidget *parent, GFile *file, MwFileChosen chosen, gpointer data);
