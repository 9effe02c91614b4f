/* Opens, merges and saves a lab's runs. `parent` is the widget that asks for the file, and gets
 * the toast or the message. */
#pragma once

#include "ui/compare/lab.h"

#include <gtk/gtk.h>

/* What the chooser and the command suggest. */
#define MW_RUNS_FILE "runs" MW_RUNS_SUFFIX

void mw_choose_runs_to_open(GtkWidget *parent, MwLab *lab, gboolean merges);
void mw_choose_where_to_save_runs(GtkWidget *parent, MwLab *lab);
