#include "ui/views/print.h"

#include "ui/charts/export.h"
#include "ui/widgets/dialogs.h"

#include <glib/gi18n.h>

/* Within the printer's own margins; it holds the page number. */
#define MARGIN 20

/* What the user chose last time, for as long as the program runs. */
static GtkPrintSettings *last_settings;

/* How long the main loop lends itself to waiting for the pages, each time that it is idle. */
#define GLANCE_MICROSECONDS 2000

/* Shared by the print operation and the thread that lays out its pages. */
typedef struct {
    MwChart *chart;
    MwPageSetup setup;
    GAsyncQueue *done;
} Layout;

static void free_layout(gpointer data)
{
    Layout *layout = data;
    mw_chart_unref(layout->chart);
    g_async_queue_unref(layout->done);
    g_free(layout);
}

static void lay_out(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    Layout *layout = data;
    g_async_queue_push(layout->done, mw_pages_new(layout->chart, &layout->setup, 0));
    g_task_return_boolean(task, TRUE);
}

static void begin_print(GtkPrintOperation *operation, GtkPrintContext *context, MwChart *chart)
{
    MwPageSetup setup = {
        .width = gtk_print_context_get_width(context) / MW_POINTS_PER_PIXEL,
        .height = gtk_print_context_get_height(context) / MW_POINTS_PER_PIXEL,
        .margin = MARGIN,
        .has_legend = TRUE,
    };
    Layout layout = {mw_chart_ref(chart), setup,
                     g_async_queue_new_full((GDestroyNotify)mw_pages_free)};
    g_object_set_data_full(G_OBJECT(operation), "laid-out", g_async_queue_ref(layout.done),
                           (GDestroyNotify)g_async_queue_unref);
    g_autoptr(GTask) task = g_task_new(NULL, NULL, NULL, NULL);
    g_task_set_task_data(task, g_memdup2(&layout, sizeof layout), free_layout);
    g_task_run_in_thread(task, lay_out);
}

/* GTK asks again until the answer is TRUE. */
static gboolean paginate(GtkPrintOperation *operation)
{
    MwPages *pages = g_async_queue_timeout_pop(g_object_get_data(G_OBJECT(operation), "laid-out"),
                                               GLANCE_MICROSECONDS);
    if (!pages)
        return FALSE;
    g_object_set_data_full(G_OBJECT(operation), "pages", pages, (GDestroyNotify)mw_pages_free);
    gtk_print_operation_set_n_pages(operation, mw_pages_count(pages));
    return TRUE;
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
    g_signal_connect(operation, "paginate", G_CALLBACK(paginate), NULL);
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
