#include "ui/compare/study-view.h"

#include "solver/algorithms/algorithms.h"
#include "solver/experiment/study-tables.h"
#include "solver/experiment/tuning.h"
#include "ui/charts/panels.h"
#include "ui/charts/study-plots.h"
#include "ui/charts/study-report.h"
#include "ui/compare/displays.h"
#include "ui/compare/pane.h"
#include "ui/views/errand.h"
#include "ui/views/export-dialog.h"
#include "ui/widgets/drop-down.h"
#include "ui/widgets/style.h"

#include <glib/gi18n.h>

/* More panels than this are too small to read on a screen. */
#define MOST_SHOPS_AT_ONCE 4

typedef enum {
    PICK_PLOT,
    PICK_SHOP,
    PICK_STUDY,
    PICK_TABLE,
    N_PICKS
} Pick;

struct _MwStudyView {
    AdwBin parent_instance;
    GtkLabel *verdict;
    GtkLabel *description;
    GtkWidget *use_button;
    GtkBox *plot_bar;
    GtkBox *table_bar;
    MwChartDisplay *chart;
    MwGridDisplay *grid;
    GtkDropDown *picks[N_PICKS];

    GPtrArray *studies;
    GPtrArray *grids;
    gboolean is_filling;
    MwErrand *drawing;
    MwErrand *exporting;
};

G_DEFINE_FINAL_TYPE(MwStudyView, mw_study_view, ADW_TYPE_BIN)

static guint use_settings_signal;

/* Plots and tables, which a worker makes. */
typedef struct {
    MwStudy *study;
    int plot; /* or MW_NONE for all */
    int first_shop;
    int n_shops;
    GPtrArray *charts;
    GPtrArray *grids;
} Order;

static void free_order(gpointer data)
{
    Order *order = data;

    mw_study_unref(order->study);
    g_clear_pointer(&order->charts, g_ptr_array_unref);
    g_clear_pointer(&order->grids, g_ptr_array_unref);
    g_free(order);
}

static gpointer make_order(gpointer input, GCancellable *cancellable, GError **error)
{
    Order *order = input;

    order->charts = mw_chart_list_new();
    order->grids = mw_study_tables(order->study);
    for (int plot = 0; plot < MW_N_STUDY_PLOTS; plot++) {
        if (order->plot == plot ||
            (order->plot == MW_NONE && mw_study_has_plot(order->study, plot)))
            g_ptr_array_add(order->charts, mw_study_plot_new(order->study, plot, order->first_shop,
                                                             order->n_shops));
    }
    return order;
}

static int picked(MwStudyView *self, Pick pick)
{
    guint position = gtk_drop_down_get_selected(self->picks[pick]);

    return position == GTK_INVALID_LIST_POSITION ? 0 : (int)position;
}

static gboolean lists(GtkStringList *list, const GPtrArray *labels)
{
    if (!list || g_list_model_get_n_items(G_LIST_MODEL(list)) != labels->len)
        return FALSE;
    for (guint i = 0; i < labels->len; i++) {
        if (!g_str_equal(gtk_string_list_get_string(list, i), labels->pdata[i]))
            return FALSE;
    }
    return TRUE;
}

/* Takes the labels. The one that was picked stays picked, wherever it now stands. */
static void offer(MwStudyView *self, Pick pick, GPtrArray *taken)
{
    g_autoptr(GPtrArray) labels = taken;
    GtkDropDown *drop_down = self->picks[pick];
    GtkStringList *before = GTK_STRING_LIST(gtk_drop_down_get_model(drop_down));

    gtk_widget_set_visible(GTK_WIDGET(drop_down),
                           labels->len > 1 || pick == PICK_TABLE || pick == PICK_PLOT);
    if (lists(before, labels))
        return;

    gboolean has_choice = before && picked(self, pick) > 0;
    const char *chosen = has_choice ? gtk_string_list_get_string(before, picked(self, pick)) : "";
    g_autoptr(GtkStringList) list = gtk_string_list_new(NULL);
    guint position = 0;
    for (guint i = 0; i < labels->len; i++) {
        gtk_string_list_append(list, labels->pdata[i]);
        position = g_str_equal(labels->pdata[i], chosen) ? i : position;
    }
    self->is_filling = TRUE;
    gtk_drop_down_set_model(drop_down, G_LIST_MODEL(list));
    gtk_drop_down_set_selected(drop_down, position);
    self->is_filling = FALSE;
}

static GPtrArray *labels_new(void)
{
    return g_ptr_array_new_with_free_func(g_free);
}

static void show_table(MwStudyView *self)
{
    if (!self->is_filling && self->grids)
        mw_grid_display_set(self->grid, self->grids->pdata[picked(self, PICK_TABLE)]);
}

static void on_drawn(gpointer owner, gpointer input, gpointer output, const GError *error)
{
    MwStudyView *self = owner;
    Order *order = input;
    GPtrArray *titles = labels_new();

    g_clear_pointer(&self->grids, g_ptr_array_unref);
    self->grids = g_steal_pointer(&order->grids);
    for (guint i = 0; i < self->grids->len; i++)
        g_ptr_array_add(titles, g_strdup(((MwGrid *)self->grids->pdata[i])->title));
    offer(self, PICK_TABLE, titles);
    show_table(self);
    mw_chart_display_set(self->chart, order->charts->pdata[0]);
}

static const MwErrandKind drawing = {make_order, on_drawn, free_order};

static gboolean shows_shops_together(const MwStudy *study)
{
    return study->n_shops > 1 && study->n_shops <= MOST_SHOPS_AT_ONCE;
}

/* The list of plots leaves out those that the study lacks, and all of these come first or last. */
static MwStudyPlot first_plot(const MwStudy *study)
{
    return study->tuning ? MW_PLOT_EFFECTS : MW_PLOT_BOXES;
}

static Order *order_new(MwStudyView *self, int plot)
{
    const MwStudy *study = mw_study_view_get_study(self);
    int shop = picked(self, PICK_SHOP) - shows_shops_together(study);
    Order *order = g_new(Order, 1);

    *order = (Order){mw_study_ref(study), plot, MAX(shop, 0), shop < 0 ? study->n_shops : 1};
    return order;
}

static void offer_plots(MwStudyView *self, const MwStudy *study)
{
    GPtrArray *plots = labels_new();
    GPtrArray *shops = labels_new();

    for (MwStudyPlot plot = 0; plot < MW_N_STUDY_PLOTS; plot++) {
        if (mw_study_has_plot(study, plot))
            g_ptr_array_add(plots, g_strdup(mw_study_plot_title(plot)));
    }
    if (shows_shops_together(study))
        g_ptr_array_add(shops, g_strdup(_("All shops")));
    for (int shop = 0; shop < study->n_shops; shop++)
        g_ptr_array_add(shops, g_strdup(study->shops[shop].label));
    offer(self, PICK_PLOT, plots);
    offer(self, PICK_SHOP, shops);
}

/* Verdicts, plots and tables call the algorithms by their short names. */
static char *spell_out_names(const MwStudy *study)
{
    GString *text = g_string_new(NULL);
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);

    for (int i = 0; i < study->n_variants; i++) {
        const MwAlgorithm *algorithm = mw_algorithm_find(study->variants[i].algorithm, NULL);
        if (algorithm && g_hash_table_add(seen, (gpointer)algorithm))
            g_string_append_printf(text, "%s%s = %s", text->len > 0 ? " · " : "", algorithm->name,
                                   _(algorithm->label));
    }
    return g_string_free(text, FALSE);
}

static void show_study(MwStudyView *self)
{
    const MwStudy *study = mw_study_view_get_study(self);

    if (self->is_filling || !study || !self->drawing)
        return;

    g_autofree char *description = mw_study_describe(study);
    g_autofree char *names = spell_out_names(study);
    g_autofree char *details = g_strjoin("\n", names, description, NULL);
    MwRequest request = {0};
    if (!g_str_equal(gtk_label_get_text(self->verdict), mw_study_verdict(study)))
        gtk_label_set_text(self->verdict, mw_study_verdict(study));
    gtk_label_set_text(self->description, g_strchug(details));
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->description), details);
    gtk_widget_set_visible(self->use_button, study->tuning != NULL);
    gtk_widget_set_sensitive(self->use_button,
                             study->tuning && mw_tuning_apply(study->tuning, &request));
    offer_plots(self, study);

    int plot = (int)first_plot(study) + picked(self, PICK_PLOT);
    gtk_widget_set_sensitive(GTK_WIDGET(self->picks[PICK_SHOP]), plot != MW_PLOT_EFFECTS);
    mw_errand_run(self->drawing, order_new(self, plot));
}

void mw_study_view_set_studies(MwStudyView *self, GPtrArray *studies)
{
    if (studies == self->studies)
        return;

    GPtrArray *labels = labels_new();
    g_clear_pointer(&self->studies, g_ptr_array_unref);
    self->studies = g_ptr_array_ref(studies);
    for (guint i = 0; i < studies->len; i++)
        g_ptr_array_add(labels, mw_study_describe(studies->pdata[i]));
    offer(self, PICK_STUDY, labels);
    show_study(self);
}

const MwStudy *mw_study_view_get_study(MwStudyView *self)
{
    return self->studies ? self->studies->pdata[picked(self, PICK_STUDY)] : NULL;
}

static void on_export_prepared(gpointer owner, gpointer input, gpointer output, const GError *error)
{
    const Order *order = input;
    g_autoptr(MwChart) report = mw_study_report_new(order->study);
    MwExportDialog *dialog = mw_export_dialog_new(owner);

    mw_export_dialog_add_document(dialog, _("Report"), report);
    for (guint i = 0; i < order->charts->len; i++) {
        const MwChart *chart = order->charts->pdata[i];
        mw_export_dialog_add_chart(dialog, chart->title, chart);
    }
    for (guint i = 0; i < order->grids->len; i++) {
        const MwGrid *grid = order->grids->pdata[i];
        g_autofree char *label = g_strdup_printf(_("Table: %s"), grid->title);
        mw_export_dialog_add_grid(dialog, label, grid);
    }
    gtk_window_present(GTK_WINDOW(dialog));
}

static const MwErrandKind exporting = {make_order, on_export_prepared, free_order};

void mw_study_view_export(MwStudyView *self)
{
    mw_errand_cancel(self->exporting);
    mw_errand_run(self->exporting, order_new(self, MW_NONE));
}

static void on_use_clicked(MwStudyView *self)
{
    g_signal_emit(self, use_settings_signal, 0);
}

static void mw_study_view_dispose(GObject *object)
{
    MwStudyView *self = MW_STUDY_VIEW(object);

    g_clear_pointer(&self->drawing, mw_errand_free);
    g_clear_pointer(&self->exporting, mw_errand_free);
    g_clear_pointer(&self->studies, g_ptr_array_unref);
    g_clear_pointer(&self->grids, g_ptr_array_unref);
    G_OBJECT_CLASS(mw_study_view_parent_class)->dispose(object);
}

static void mw_study_view_class_init(MwStudyViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mw_study_view_dispose;
    use_settings_signal = mw_signal_new(MW_TYPE_STUDY_VIEW, "use-settings");

    g_type_ensure(MW_TYPE_CHART_DISPLAY);
    g_type_ensure(MW_TYPE_GRID_DISPLAY);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_RESOURCE_PATH "/compare/study-view.ui");
    gtk_widget_class_bind_template_child(widget_class, MwStudyView, verdict);
    gtk_widget_class_bind_template_child(widget_class, MwStudyView, description);
    gtk_widget_class_bind_template_child(widget_class, MwStudyView, use_button);
    gtk_widget_class_bind_template_child(widget_class, MwStudyView, plot_bar);
    gtk_widget_class_bind_template_child(widget_class, MwStudyView, table_bar);
    gtk_widget_class_bind_template_child(widget_class, MwStudyView, chart);
    gtk_widget_class_bind_template_child(widget_class, MwStudyView, grid);
    gtk_widget_class_bind_template_callback(widget_class, on_use_clicked);
}

static void mw_study_view_init(MwStudyView *self)
{
    const char *const names[N_PICKS] = {_("Plot"), _("Shop to plot"), _("Set of runs"), _("Table")};

    gtk_widget_init_template(GTK_WIDGET(self));
    self->drawing = mw_errand_new(&drawing, self);
    self->exporting = mw_errand_new(&exporting, self);
    for (Pick pick = 0; pick < N_PICKS; pick++) {
        GtkWidget *drop_down = mw_drop_down_new(NULL);
        self->picks[pick] = GTK_DROP_DOWN(drop_down);
        mw_set_accessible_name(drop_down, names[pick]);
        mw_signal_follow(drop_down, "notify::selected",
                         pick == PICK_TABLE ? show_table : show_study, self);
        gtk_box_append(pick == PICK_TABLE ? self->table_bar : self->plot_bar, drop_down);
    }
}
