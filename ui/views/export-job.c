#include "ui/views/export-job.h"

#include "solver/formats/formats.h"
#include "solver/formats/schedule-table.h"
#include "ui/views/widget-theme.h"

void mw_export_job_free(MwExportJob *job)
{
    g_clear_pointer(&job->chart, mw_chart_unref);
    g_clear_pointer(&job->schedule, mw_schedule_unref);
    g_clear_pointer(&job->grid, mw_grid_unref);
    g_clear_object(&job->file);
    g_free(job->title);
    g_free(job);
}

const char *mw_export_job_extension(const MwExportJob *job)
{
    if (job->chart)
        return mw_export_format_extension(job->options.format);
    if (job->grid)
        return mw_grid_format_extension(job->grid_format);
    return job->is_workbook ? "xlsx" : "csv";
}

void mw_export_job_set_file(MwExportJob *job, GFile *file, gboolean is_pdf_only)
{
    g_autofree char *typed = g_file_get_basename(file);
    g_autofree char *name = g_ascii_strdown(typed, -1);
    g_set_object(&job->file, file);

    if (job->chart && !is_pdf_only)
        mw_export_format_of_name(name, &job->options.format);
    else if (job->grid)
        mw_grid_format_of_name(name, &job->grid_format);
    else if (g_str_has_suffix(name, job->is_workbook ? ".csv" : ".xlsx"))
        job->is_workbook = !job->is_workbook;
}

GdkTexture *mw_export_job_preview(MwExportJob *job)
{
    return mw_texture_from_surface(mw_chart_preview(job->chart, &job->options, job->page,
                                                    job->preview_width, job->preview_height,
                                                    &job->n_pages));
}

static GBytes *export_grid(const MwExportJob *job, GError **error)
{
    g_autoptr(GPtrArray) grids = mw_grid_list_new();
    g_ptr_array_add(grids, mw_grid_ref(job->grid));
    return mw_grids_to_bytes(grids, job->grid_format, error);
}

gboolean mw_export_job_write(const MwExportJob *job, GCancellable *cancellable, GError **error)
{
    g_autoptr(GBytes) bytes = NULL;
    if (job->chart)
        bytes = mw_chart_export(job->chart, &job->options, cancellable, error);
    else if (job->grid)
        bytes = export_grid(job, error);
    else if (job->is_workbook)
        bytes = mw_schedule_to_xlsx(job->schedule, error);
    else
        bytes = mw_schedule_to_csv(job->schedule);
    return bytes && mw_write_file(job->file, bytes, cancellable, error);
}
