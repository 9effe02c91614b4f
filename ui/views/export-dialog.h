/* The dialog that previews a chart and saves it. It writes off the main thread, and stays open
 * with the reason if that fails. */
#pragma once

#include "solver/experiment/grid.h"
#include "solver/model/analysis.h"
#include "ui/charts/chart.h"

#include <adwaita.h>

#define MW_TYPE_EXPORT_DIALOG (mw_export_dialog_get_type())
G_DECLARE_FINAL_TYPE(MwExportDialog, mw_export_dialog, MW, EXPORT_DIALOG, AdwWindow)

/* Modal for the window that holds `parent`. Add one subject or more, then gtk_window_present(). */
MwExportDialog *mw_export_dialog_new(GtkWidget *parent);

/* Each adds a subject under a translated label, such as "Floor plan", and takes a reference. A
 * chart is saved as PNG, PDF or SVG; a document as PDF; a plan as CSV or a workbook; a grid as
 * either, or as LaTeX. */
void mw_export_dialog_add_chart(MwExportDialog *self, const char *label, const MwChart *chart);
void mw_export_dialog_add_document(MwExportDialog *self, const char *label, const MwChart *chart);
void mw_export_dialog_add_plan(MwExportDialog *self, const char *label, const MwAnalysis *analysis);
void mw_export_dialog_add_grid(MwExportDialog *self, const char *label, const MwGrid *grid);

/* Counts from 0, in the order of adding. */
void mw_export_dialog_select(MwExportDialog *self, int subject);

/* What the Export button does once a file is chosen. The dialog closes when it is written. */
void mw_export_dialog_save(MwExportDialog *self, GFile *file);
