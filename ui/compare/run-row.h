/* One run in the list: a tick to compare it, its name to edit, and a menu. The menu activates
 * runs.repeat, runs.show and runs.delete with the row's index.
 *
 * Signal "changed" (): the user ticked, unticked or renamed the run. */
#pragma once

#include "ui/state/search.h"

#include <adwaita.h>

#define MW_TYPE_RUN_ROW (mw_run_row_get_type())
G_DECLARE_FINAL_TYPE(MwRunRow, mw_run_row, MW, RUN_ROW, GtkListBoxRow)

MwRunRow *mw_run_row_new(MwSearch *run);

/* A run is ticked until the user says otherwise, whatever becomes of its row. */
gboolean mw_run_is_ticked(MwSearch *run);

/* Its name or else its algorithm, settings and seed. */
char *mw_run_dup_label(MwSearch *run);
