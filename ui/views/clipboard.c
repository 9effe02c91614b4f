#include "ui/views/clipboard.h"

#include "ui/charts/export.h"
#include "ui/views/errand.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/toast.h"

#include <glib/gi18n.h>

typedef struct {
    const MwTable *table;
    MwAnalysis *analysis;
    GArray *rows;
} Cells;

/* The errand lives as long as the widget, or until its next copy. */
static void start(GtkWidget *widget, const MwErrandKind *kind, gpointer input)
{
    MwErrand *errand = mw_errand_new(kind, widget);
    g_object_set_data_full(G_OBJECT(widget), "copying", errand, (GDestroyNotify)mw_errand_free);
    mw_errand_run(errand, input);
}

static gpointer draw_picture(gpointer chart, GCancellable *cancellable, GError **error)
{
    MwExportOptions options = mw_export_options_default(MW_EXPORT_PNG);
    g_autoptr(GBytes) png = mw_chart_export(chart, &options, cancellable, error);
    return png ? gdk_texture_new_from_bytes(png, error) : NULL;
}

static void on_picture_drawn(gpointer widget, gpointer chart, gpointer picture, const GError *error)
{
    if (error) {
        mw_show_message(widget, _("Could Not Copy"), error->message);
        return;
    }
    gdk_clipboard_set_texture(gtk_widget_get_clipboard(widget), picture);
    mw_toast(widget, "%s", _("Copied as a picture"));
}

void mw_copy_chart(GtkWidget *widget, const MwChart *chart)
{
    static const MwErrandKind kind = {draw_picture, on_picture_drawn,
                                      (GDestroyNotify)mw_chart_unref, g_object_unref};
    start(widget, &kind, mw_chart_ref(chart));
}

static gpointer write_cells(gpointer input, GCancellable *cancellable, GError **error)
{
    const Cells *cells = input;
    return mw_table_to_text(cells->table, cells->analysis, cells->rows);
}

static void on_cells_written(gpointer widget, gpointer cells, gpointer text, const GError *error)
{
    guint count = ((const Cells *)cells)->rows->len;
    gdk_clipboard_set_text(gtk_widget_get_clipboard(widget), text);
    mw_toast(widget, ngettext("Copied %u row", "Copied %u rows", count), count);
}

static void free_cells(gpointer data)
{
    Cells *cells = data;
    mw_analysis_unref(cells->analysis);
    g_array_unref(cells->rows);
    g_free(cells);
}

void mw_copy_table(GtkWidget *widget, const MwTable *table, const MwAnalysis *analysis,
                   GArray *rows)
{
    static const MwErrandKind kind = {write_cells, on_cells_written, free_cells, g_free};
    Cells *cells = g_new(Cells, 1);
    *cells = (Cells){table, mw_analysis_ref(analysis), g_array_ref(rows)};
    start(widget, &kind, cells);
}
