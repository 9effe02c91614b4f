#include "ui/compare/compare-page.h"

#include "ui/compare/experiment-pane.h"
#include "ui/compare/race-pane.h"
#include "ui/compare/runs-pane.h"
#include "ui/solve/presets-button.h"
#include "ui/widgets/toast.h"

#include <glib/gi18n.h>

struct _MwComparePage {
    AdwBin parent_instance;
    GtkStack *stack;
    MwPresetsButton *presets;
    MwRunsPane *runs;
    MwRacePane *race;
    MwExperimentPane *experiment;
    MwExperimentPane *tuning;
};

G_DEFINE_FINAL_TYPE(MwComparePage, mw_compare_page, ADW_TYPE_BIN)

void mw_compare_page_set_project(MwComparePage *self, MwProject *project)
{
    MwPlanner *planner = mw_project_get_planner(project);

    mw_presets_button_set_planner(self->presets, planner);
    mw_runs_pane_set_planner(self->runs, planner);
    mw_race_pane_set_planner(self->race, planner);
    mw_experiment_pane_set_project(self->experiment, project);
    mw_experiment_pane_set_project(self->tuning, project);
}

void mw_compare_page_open_runs(MwComparePage *self, GFile *file)
{
    gtk_stack_set_visible_child(self->stack, GTK_WIDGET(self->experiment));
    mw_experiment_pane_open(self->experiment, file);
}

static gboolean export_pane(GtkWidget *pane)
{
    if (MW_IS_RUNS_PANE(pane))
        return mw_runs_pane_export(MW_RUNS_PANE(pane));
    if (MW_IS_RACE_PANE(pane))
        return mw_race_pane_export(MW_RACE_PANE(pane));
    return mw_experiment_pane_export(MW_EXPERIMENT_PANE(pane));
}

static void export(GtkWidget *widget, const char *action, GVariant *parameter)
{
    if (!export_pane(gtk_stack_get_visible_child(MW_COMPARE_PAGE(widget)->stack)))
        mw_toast(widget, _("There are no results here to export yet"));
}

static void show_race(GtkWidget *widget, const char *action, GVariant *parameter)
{
    gtk_stack_set_visible_child_name(MW_COMPARE_PAGE(widget)->stack, "race");
}

static void mw_compare_page_class_init(MwComparePageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_install_action(widget_class, "compare.export", NULL, export);
    gtk_widget_class_install_action(widget_class, "compare.show-race", NULL, show_race);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_e, GDK_CONTROL_MASK, "compare.export",
                                        NULL);
}

static void mw_compare_page_init(MwComparePage *self)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
    GtkCenterBox *bar = GTK_CENTER_BOX(gtk_center_box_new());

    self->stack = g_object_new(GTK_TYPE_STACK, "vexpand", TRUE, "hhomogeneous", FALSE,
                               "vhomogeneous", FALSE, NULL);
    self->presets = g_object_new(MW_TYPE_PRESETS_BUTTON, NULL);
    self->runs = g_object_new(MW_TYPE_RUNS_PANE, NULL);
    self->race = g_object_new(MW_TYPE_RACE_PANE, NULL);
    self->experiment = mw_experiment_pane_new(MW_DESIGN_FULL);
    self->tuning = mw_experiment_pane_new(MW_DESIGN_TAGUCHI);
    gtk_stack_add_titled(self->stack, GTK_WIDGET(self->runs), "runs", _("Runs"));
    gtk_stack_add_titled(self->stack, GTK_WIDGET(self->race), "race", _("Race"));
    gtk_stack_add_titled(self->stack, GTK_WIDGET(self->experiment), "experiment", _("Experiment"));
    gtk_stack_add_titled(self->stack, GTK_WIDGET(self->tuning), "tuning", _("Tuning"));

    gtk_widget_add_css_class(GTK_WIDGET(bar), "compare-bar");
    gtk_center_box_set_center_widget(
        bar, g_object_new(GTK_TYPE_STACK_SWITCHER, "stack", self->stack, NULL));
    gtk_center_box_set_start_widget(bar, GTK_WIDGET(self->presets));
    gtk_center_box_set_end_widget(bar, g_object_new(GTK_TYPE_BUTTON, "label", _("E_xport Results…"),
                                                    "use-underline", TRUE, "action-name",
                                                    "compare.export", NULL));
    gtk_box_append(box, GTK_WIDGET(bar));
    gtk_box_append(box, GTK_WIDGET(self->stack));
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(box));
}
