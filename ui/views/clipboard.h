/* Charts and tables onto the clipboard. Each is prepared off the main thread, and a toast says
 * when it is there. Nothing happens if the widget has gone by then. */
#pragma once

#include "ui/charts/chart.h"
#include "ui/charts/tables.h"

#include <gtk/gtk.h>

/* As a picture. */
void mw_copy_chart(GtkWidget *widget, const MwChart *chart);

/* As cells: these rows (ints), under the titles. */
void mw_copy_table(GtkWidget *widget, const MwTable *table, const MwAnalysis *analysis,
                   GArray *rows);
