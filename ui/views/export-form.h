/* The export dialog's settings: format, size or paper, orientation, title and legend. It shows
 * only those that apply, and starts from the ones last used.
 *
 * Signal "changed" (). */
#pragma once

#include "ui/views/export-job.h"

#include <adwaita.h>

typedef enum {
    MW_EXPORTABLE_CHART,
    MW_EXPORTABLE_DOCUMENT,
    MW_EXPORTABLE_GRID,
    MW_EXPORTABLE_PLAN,
} MwExportable;

#define MW_TYPE_EXPORT_FORM (mw_export_form_get_type())
G_DECLARE_FINAL_TYPE(MwExportForm, mw_export_form, MW, EXPORT_FORM, AdwBin)

/* The title starts out as that of the chart, which is NULL for a plan. */
void mw_export_form_set_subject(MwExportForm *self, MwExportable kind, const MwChart *chart);

/* A new job with these settings, and as yet without a chart or a schedule. */
MwExportJob *mw_export_form_create_job(MwExportForm *self);

/* Makes these the settings that forms start from, for as long as the program runs. */
void mw_export_form_remember(MwExportForm *self);
