#include "ui/views/export-form.h"

#include "ui/widgets/style.h"
#include "ui/widgets/tab-stop.h"

typedef struct {
    MwExportOptions options;
    gboolean is_workbook;
} Settings;

struct _MwExportForm {
    AdwBin parent_instance;
    AdwComboRow *format;
    AdwComboRow *table_format;
    AdwComboRow *grid_format;
    AdwComboRow *paper;
    AdwComboRow *orientation;
    GtkWidget *one_page_row;
    GtkSwitch *one_page;
    GtkWidget *width_row;
    GtkSpinButton *width;
    GtkWidget *height_row;
    GtkSpinButton *height;
    GtkWidget *automatic_row;
    GtkSwitch *automatic;
    GtkEditable *title;
    GtkWidget *legend_row;
    GtkSwitch *legend;

    MwExportable kind;
    gboolean has_pages;
    gboolean is_filling;
};

static guint changed;

/* By MwExportable, since a report wants other paper than a chart. */
static Settings remembered[MW_EXPORTABLE_PLAN + 1];

G_DEFINE_FINAL_TYPE(MwExportForm, mw_export_form, ADW_TYPE_BIN)

static Settings read_settings(MwExportForm *self)
{
    MwExportOptions options = {
        .format = adw_combo_row_get_selected(self->format),
        .has_legend = gtk_switch_get_active(self->legend),
        .width = gtk_spin_button_get_value_as_int(self->width),
        .height = gtk_switch_get_active(self->automatic)
                      ? 0
                      : gtk_spin_button_get_value_as_int(self->height),
        .paper = adw_combo_row_get_selected(self->paper),
        .is_portrait = adw_combo_row_get_selected(self->orientation) == 1,
        .is_one_page = gtk_switch_get_active(self->one_page),
    };
    return (Settings){options, adw_combo_row_get_selected(self->table_format) == 0};
}

static void on_changed(MwExportForm *self)
{
    if (self->is_filling)
        return;

    MwExportOptions options = read_settings(self).options;
    gboolean is_chart = self->kind == MW_EXPORTABLE_CHART;
    gboolean is_plan = self->kind == MW_EXPORTABLE_PLAN;
    gboolean is_grid = self->kind == MW_EXPORTABLE_GRID;
    gboolean is_painted = !is_plan && !is_grid;
    gboolean is_paper = is_painted && options.format == MW_EXPORT_PDF;
    gboolean is_picture = is_painted && !is_paper;
    gtk_widget_set_visible(GTK_WIDGET(self->format), is_chart);
    gtk_widget_set_visible(GTK_WIDGET(self->table_format), is_plan);
    gtk_widget_set_visible(GTK_WIDGET(self->grid_format), is_grid);
    gtk_widget_set_visible(GTK_WIDGET(self->paper), is_paper);
    gtk_widget_set_visible(GTK_WIDGET(self->orientation), is_paper);
    gtk_widget_set_visible(self->one_page_row, is_chart && is_paper && self->has_pages);
    gtk_widget_set_visible(self->width_row, is_picture);
    gtk_widget_set_visible(self->automatic_row, is_picture);
    gtk_widget_set_visible(self->height_row, is_picture && options.height > 0);
    gtk_widget_set_visible(GTK_WIDGET(self->title), is_painted);
    gtk_widget_set_visible(self->legend_row, is_chart);
    g_signal_emit(self, changed, 0);
}

void mw_export_form_set_subject(MwExportForm *self, MwExportable kind, const MwChart *chart)
{
    const MwExportOptions *options = &remembered[kind].options;
    gboolean keeps_settings = kind == self->kind && !self->is_filling;
    self->kind = kind;
    self->has_pages = chart && chart->kind->paginate;
    self->is_filling = TRUE;
    gtk_editable_set_text(self->title, chart ? chart->title : "");

    if (!keeps_settings) {
        adw_combo_row_set_selected(self->format, options->format);
        adw_combo_row_set_selected(self->table_format, remembered[kind].is_workbook ? 0 : 1);
        adw_combo_row_set_selected(self->paper, options->paper);
        adw_combo_row_set_selected(self->orientation, options->is_portrait ? 1 : 0);
        gtk_switch_set_active(self->one_page, options->is_one_page);
        gtk_spin_button_set_value(self->width, options->width);
        gtk_switch_set_active(self->automatic, options->height == 0);
        if (options->height > 0)
            gtk_spin_button_set_value(self->height, options->height);
        gtk_switch_set_active(self->legend, options->has_legend);
    }
    self->is_filling = FALSE;
    on_changed(self);
}

MwExportJob *mw_export_form_create_job(MwExportForm *self)
{
    Settings settings = read_settings(self);
    MwExportJob *job = g_new0(MwExportJob, 1);
    job->options = settings.options;
    job->options.title = job->title = g_strstrip(g_strdup(gtk_editable_get_text(self->title)));
    job->is_workbook = settings.is_workbook;
    job->grid_format = adw_combo_row_get_selected(self->grid_format);
    return job;
}

void mw_export_form_remember(MwExportForm *self)
{
    /* A number that was typed but not yet confirmed counts too. */
    gtk_spin_button_update(self->width);
    gtk_spin_button_update(self->height);
    remembered[self->kind] = read_settings(self);
}

static void mw_export_form_dispose(GObject *object)
{
    MW_EXPORT_FORM(object)->is_filling = TRUE;
    G_OBJECT_CLASS(mw_export_form_parent_class)->dispose(object);
}

static void mw_export_form_class_init(MwExportFormClass *klass)
{
    for (guint kind = 0; kind < G_N_ELEMENTS(remembered); kind++)
        remembered[kind] = (Settings){mw_export_options_default(MW_EXPORT_PDF), TRUE};
    remembered[MW_EXPORTABLE_DOCUMENT].options.paper = MW_PAPER_A4;

    G_OBJECT_CLASS(klass)->dispose = mw_export_form_dispose;
    changed = g_signal_new("changed", MW_TYPE_EXPORT_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                           G_TYPE_NONE, 0);

    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_RESOURCE_PATH "/views/export-form.ui");
    gtk_widget_class_bind_template_child(widget_class, MwExportForm, format);
    gtk_widget_class_bind_template_child(widget_class, MwExportForm, table_format);
    gtk_widget_class_bind_template_child(widget_class, MwExportForm, grid_format);
    gtk_widget_class_bind_template_child(widget_class, MwExportForm, paper);
    gtk_widget_class_bind_template_child(widget_class, MwExportForm, orientation);
    gtk_widget_class_bind_template_child(widget_class, MwExportForm, one_page_row);
    gtk_widget_class_bind_template_child(widget_class, MwExportForm, one_page);
    gtk_widget_class_bind_template_child(widget_class, MwExportForm, width_row);
    gtk_widget_class_bind_template_child(widget_class, MwExportForm, width);
    gtk_widget_class_bind_template_child(widget_class, MwExportForm, height_row);
    gtk_widget_class_bind_template_child(widget_class, MwExportForm, height);
    gtk_widget_class_bind_template_child(widget_class, MwExportForm, automatic_row);
    gtk_widget_class_bind_template_child(widget_class, MwExportForm, automatic);
    gtk_widget_class_bind_template_child(widget_class, MwExportForm, title);
    gtk_widget_class_bind_template_child(widget_class, MwExportForm, legend_row);
    gtk_widget_class_bind_template_child(widget_class, MwExportForm, legend);
    gtk_widget_class_bind_template_callback(widget_class, on_changed);
}

static void mw_export_form_init(MwExportForm *self)
{
    self->is_filling = TRUE;
    gtk_widget_init_template(GTK_WIDGET(self));
    mw_focus_when_clicked(self->automatic);
    gtk_spin_button_set_range(self->width, MW_MIN_PICTURE_SIZE, MW_MAX_PICTURE_SIZE);
    gtk_spin_button_set_range(self->height, MW_MIN_PICTURE_SIZE, MW_MAX_PICTURE_SIZE);

    g_autoptr(GtkStringList) papers = gtk_string_list_new(NULL);
    for (int paper = 0; paper < MW_N_PAPERS; paper++)
        gtk_string_list_append(papers, mw_paper_name(paper));
    adw_combo_row_set_model(self->paper, G_LIST_MODEL(papers));
}
