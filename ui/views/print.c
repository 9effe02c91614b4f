#include "ui/views/print.h"

#include "ui/charts/export.h"
#include "ui/widgets/dialogs.h"

#include <glib/gi18n.h>

/* Within the printer's own margins; it holds the page number. */
#define MARGIN 20

/* What the user chose last time, for as long as the program runs. */
static GtkPrintSettings *last_settings;

static void begin_print(GtkPrintOperation *operation, GtkPrintContext *context, MwChart *chart)
{
    MwPageSetup setup = {
        .width = gtk_print_context_get_width(context) / MW_POINTS_PER_PIXEL,
        .height = gtk_print_context_get_height(context) / MW_POINTS_PER_PIXEL,
        .margin = MARGIN,
        .has_legend = TRUE,
    };
    MwPages *pages = mw_pages_new(chart, &setup, 0);
    g_object_set_data_full(G_OBJECT(operation), "pages", pages, (GDestroyNotify)mw_pages_free);
    gtk_print_operation_set_n_pages(operation, mw_pages_count(pages));
}

static void draw_page(GtkPrintOperation *operation, GtkPrintContext *context, int page)
{
    cairo_t *cr = gtk_print_context_get_cairo_context(context);
    cairo_save(cr);
    cairo_scale(cr, MW_POINTS_PER_PIXEL, MW_POINTS_PER_PIXEL);
    mw_pages_paint(g_object_get_data(G_OBJECT(operation), "pages"), cr, page);
    cairo_restore(cr);
}

GtkPrintOperation *mw_print_operation_new(const MwChart *chart)
{
    GtkPrintOperation *operation = gtk_print_operation_new();
    g_autoptr(GtkPageSetup) page_setup = gtk_page_setup_new();
    gtk_page_setup_set_orientation(page_setup, GTK_PAGE_ORIENTATION_LANDSCAPE);
    gtk_print_operation_set_default_page_setup(operation, page_setup);
    gtk_print_operation_set_embed_page_setup(operation, TRUE);
    gtk_print_operation_set_unit(operation, GTK_UNIT_POINTS);
    gtk_print_operation_set_job_name(operation, chart->title);

    g_object_set_data_full(G_OBJECT(operation), "chart", mw_chart_ref(chart),
                           (GDestroyNotify)mw_chart_unref);
    g_signal_connect(operation, "begin-print", G_CALLBACK(begin_print), (gpointer)chart);
    g_signal_connect(operation, "draw-page", G_CALLBACK(draw_page), NULL);
    return operation;
}

static void on_done(GtkPrintOperation *operation, GtkPrintOperationResult result, GtkWidget *window)
{
    if (result == GTK_PRINT_OPERATION_RESULT_APPLY)
        g_set_object(&last_settings, gtk_print_operation_get_print_settings(operation));
    if (result != GTK_PRINT_OPERATION_RESULT_ERROR)
        return;

    g_autoptr(GError) error = NULL;
    gtk_print_operation_get_error(operation, &error);
    mw_show_message(window, _("Could Not Print"), error ? error->message : "");
}

void mw_print_chart(GtkWidget *parent, const MwChart *chart)
{
    GtkWindow *window = GTK_WINDOW(gtk_widget_get_root(parent));
    g_autoptr(GtkPrintOperation) operation = mw_print_operation_new(chart);
    gtk_print_operation_set_print_settings(operation, last_settings);
    gtk_print_operation_set_allow_async(operation, TRUE);
    gtk_print_operation_set_show_progress(operation, TRUE);
    g_signal_connect_object(operation, "done", G_CALLBACK(on_done), window, 0);
    gtk_print_operation_run(operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, window, NULL);
}
