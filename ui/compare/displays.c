#include "ui/compare/displays.h"

#include "ui/charts/panels.h"
#include "ui/compare/pane.h"
#include "ui/views/blank-list.h"
#include "ui/views/plot-area.h"
#include "ui/widgets/direction.h"
#include "ui/widgets/tab-stop.h"

#define LEAST_CHART_HEIGHT 170
#define LEAST_GRID_HEIGHT 84

struct _MwChartDisplay {
    AdwBin parent_instance;
    MwPlotArea *area;
    MwChart *chart;
};

G_DEFINE_FINAL_TYPE(MwChartDisplay, mw_chart_display, ADW_TYPE_BIN)

static void paint_chart(gpointer owner, const MwCanvas *canvas)
{
    const MwChart *chart = MW_CHART_DISPLAY(owner)->chart;

    if (chart)
        mw_chart_paint_with_legend(chart, canvas);
}

void mw_chart_display_set(MwChartDisplay *self, const MwChart *chart)
{
    g_autoptr(MwChart) previous = self->chart;

    self->chart = chart ? mw_chart_ref(chart) : NULL;
    if (chart && (!previous || !g_str_equal(previous->title, chart->title)))
        mw_set_accessible_name(self->area, chart->title);

    g_autofree char *description = chart ? mw_chart_describe(chart) : NULL;
    mw_plot_area_update(self->area, description);
}

const MwChart *mw_chart_display_get(MwChartDisplay *self)
{
    return self->chart;
}

static void mw_chart_display_finalize(GObject *object)
{
    g_clear_pointer(&MW_CHART_DISPLAY(object)->chart, mw_chart_unref);
    G_OBJECT_CLASS(mw_chart_display_parent_class)->finalize(object);
}

static void mw_chart_display_class_init(MwChartDisplayClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mw_chart_display_finalize;
}

static void mw_chart_display_init(MwChartDisplay *self)
{
    self->area = g_object_new(MW_TYPE_PLOT_AREA, "vexpand", TRUE, "height-request",
                              LEAST_CHART_HEIGHT, NULL);
    mw_plot_area_set_painter(self->area, paint_chart, self);
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->area));
}

struct _MwGridDisplay {
    AdwBin parent_instance;
    GtkColumnView *view;
    GtkLabel *note;
    MwBlankList *rows;
    GHashTable *items; /* from each GtkListItem on show to its column */
    MwGrid *grid;
};

G_DEFINE_FINAL_TYPE(MwGridDisplay, mw_grid_display, ADW_TYPE_BIN)

static void fill_cell(gpointer item, gpointer column, gpointer owner)
{
    const MwGrid *grid = MW_GRID_DISPLAY(owner)->grid;
    guint row = gtk_list_item_get_position(item);
    GtkLabel *label = GTK_LABEL(gtk_list_item_get_child(item));

    if (row >= (guint)mw_grid_n_rows(grid))
        return;

    g_autofree char *text = mw_grid_describe(grid, (int)row, GPOINTER_TO_INT(column));
    gtk_label_set_xalign(label, mw_grid_holds_text(grid, GPOINTER_TO_INT(column)) ? 0 : 1);
    gtk_label_set_text(label, text);
}

static void set_up_cell(GtkListItemFactory *factory, GtkListItem *item)
{
    GtkWidget *label = gtk_label_new(NULL);

    gtk_widget_add_css_class(label, "numeric");
    mw_keep_left_to_right(label);
    gtk_list_item_set_child(item, label);
}

static void bind_cell(MwGridDisplay *self, GtkListItem *item, GObject *factory)
{
    gpointer column = g_object_get_data(factory, "column");

    g_hash_table_insert(self->items, item, column);
    fill_cell(item, column, self);
}

static void unbind_cell(MwGridDisplay *self, GtkListItem *item)
{
    g_hash_table_remove(self->items, item);
}

static gboolean have_same_columns(const MwGrid *a, const MwGrid *b)
{
    if (!a || mw_grid_n_columns(a) != mw_grid_n_columns(b))
        return FALSE;
    for (int column = 0; column < mw_grid_n_columns(a); column++) {
        if (!g_str_equal(mw_grid_column(a, column)->key, mw_grid_column(b, column)->key))
            return FALSE;
    }
    return TRUE;
}

static void make_columns(MwGridDisplay *self)
{
    GListModel *columns = gtk_column_view_get_columns(self->view);

    mw_blank_list_set_length(self->rows, 0);
    g_hash_table_remove_all(self->items);
    while (g_list_model_get_n_items(columns) > 0) {
        g_autoptr(GtkColumnViewColumn) column = g_list_model_get_item(columns, 0);
        gtk_column_view_remove_column(self->view, column);
    }
    for (int index = 0; index < mw_grid_n_columns(self->grid); index++) {
        GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
        g_object_set_data(G_OBJECT(factory), "column", GINT_TO_POINTER(index));
        g_signal_connect(factory, "setup", G_CALLBACK(set_up_cell), NULL);
        mw_signal_follow(factory, "bind", bind_cell, self);
        mw_signal_follow(factory, "unbind", unbind_cell, self);

        g_autoptr(GtkColumnViewColumn) column =
            gtk_column_view_column_new(mw_grid_column(self->grid, index)->title, factory);
        gtk_column_view_append_column(self->view, column);
    }
    mw_keep_left_to_right(gtk_widget_get_parent(GTK_WIDGET(self->view)));
    mw_set_accessible_name(self->view, self->grid->title);
}

static gboolean repeats_one_shop(const MwGrid *grid, int column)
{
    if (!g_str_equal(mw_grid_column(grid, column)->key, "shop"))
        return FALSE;
    for (int row = 1; row < mw_grid_n_rows(grid); row++) {
        if (g_strcmp0(mw_grid_cell(grid, row, column)->text, mw_grid_cell(grid, 0, column)->text) !=
            0)
            return FALSE;
    }
    return TRUE;
}

/* A small window needs its room for the figures. */
static void hide_lone_shop(MwGridDisplay *self)
{
    g_autoptr(GtkColumnViewColumn) first =
        g_list_model_get_item(gtk_column_view_get_columns(self->view), 0);

    if (first)
        gtk_column_view_column_set_visible(first, !repeats_one_shop(self->grid, 0));
}

void mw_grid_display_set(MwGridDisplay *self, const MwGrid *grid)
{
    g_autoptr(MwGrid) previous = self->grid;

    self->grid = mw_grid_ref(grid);
    if (!have_same_columns(previous, grid))
        make_columns(self);
    hide_lone_shop(self);
    mw_blank_list_set_length(self->rows, mw_grid_n_rows(grid));
    g_hash_table_foreach(self->items, fill_cell, self);
    gtk_label_set_text(self->note, grid->note);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->note), grid->note);
}

static void mw_grid_display_finalize(GObject *object)
{
    MwGridDisplay *self = MW_GRID_DISPLAY(object);

    g_clear_pointer(&self->grid, mw_grid_unref);
    g_hash_table_unref(self->items);
    G_OBJECT_CLASS(mw_grid_display_parent_class)->finalize(object);
}

static void mw_grid_display_class_init(MwGridDisplayClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mw_grid_display_finalize;
}

static void mw_grid_display_init(MwGridDisplay *self)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));

    self->items = g_hash_table_new(NULL, NULL);
    self->rows = g_object_new(MW_TYPE_BLANK_LIST, NULL);
    self->view = GTK_COLUMN_VIEW(
        gtk_column_view_new(GTK_SELECTION_MODEL(gtk_no_selection_new(G_LIST_MODEL(self->rows)))));
    gtk_column_view_set_reorderable(self->view, FALSE);
    mw_make_one_tab_stop(self->view);
    gtk_widget_add_css_class(GTK_WIDGET(self->view), "data-table");
    gtk_widget_add_css_class(GTK_WIDGET(self->view), "plan-table");
    gtk_widget_add_css_class(GTK_WIDGET(box), "grid-display");
    gtk_box_append(box, g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", self->view, "vexpand", TRUE,
                                     "min-content-height", LEAST_GRID_HEIGHT, NULL));
    self->note = mw_append_label(box, NULL, "compare-note", "caption");
    g_object_set(self->note, "lines", 2, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(box));
}
