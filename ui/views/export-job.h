/* One export as the dialog asks for it, and the two things to do with it on a worker thread: a
 * preview, and the file itself. */
#pragma once

#include "solver/experiment/grid-files.h"
#include "solver/model/schedule.h"
#include "ui/charts/export.h"

#include <gtk/gtk.h>

/* Owns what it points to. It has a chart, a schedule or a grid. */
typedef struct {
    MwChart *chart;
    MwExportOptions options; /* whose title is `title` */
    char *title;

    MwSchedule *schedule;
    gboolean is_workbook; /* else CSV */

    MwGrid *grid;
    MwGridFormat grid_format;

    GFile *file; /* to write */

    /* To preview: which page, and within what size. Previewing sets `n_pages`. */
    int page;
    int preview_width;
    int preview_height;
    int n_pages;
} MwExportJob;

void mw_export_job_free(MwExportJob *job);

/* "pdf" */
const char *mw_export_job_extension(const MwExportJob *job);

/* Sets the file. If its name ends in another format that would do, the job takes that format. */
void mw_export_job_set_file(MwExportJob *job, GFile *file, gboolean is_pdf_only);

/* For a job with a chart. */
GdkTexture *mw_export_job_preview(MwExportJob *job);

/* Writes the whole file or, on failure, leaves what was there. */
gboolean mw_export_job_write(const MwExportJob *job, GCancellable *cancellable, GError **error);
