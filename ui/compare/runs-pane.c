#include "ui/compare/runs-pane.h"

#include "solver/model/calendar.h"
#include "ui/charts/curves.h"
#include "ui/charts/gantt-pair.h"
#include "ui/charts/study-plots.h"
#include "ui/compare/displays.h"
#include "ui/compare/pane.h"
#include "ui/compare/repetition.h"
#include "ui/compare/run-row.h"
#include "ui/solve/goals.h"
#include "ui/state/same-problem.h"
#include "ui/views/export-dialog.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/toast.h"

#include <glib/gi18n.h>

#define MOST_CURVES 9

struct _MwRunsPane {
    AdwBin parent_instance;
    MwPane pane;
    GtkListBox *list;
    GtkStack *views;
    GtkLabel *remark;
    MwChartDisplay *curves;
    MwChartDisplay *plans;

    MwPlanner *planner; /* weak */
    MwSearch *original;
    MwSearch *repetition;
};

G_DEFINE_FINAL_TYPE(MwRunsPane, mw_runs_pane, ADW_TYPE_BIN)

static const MwShop *shop_of(MwSearch *run)
{
    return mw_search_get_analysis(run)->shop;
}

static const MwRequest *request_of(MwSearch *run)
{
    return &mw_search_get_result(run)->request;
}

/* The one that its convergence follows. */
static MwGoal goal_of(MwSearch *run)
{
    const MwRequest *request = request_of(run);

    return request->pareto.length > 0 ? mw_goal_of(request->pareto.items[0]) : request->goal;
}

/* The ticked runs that are of the same shop as the newest of them. Counts the others. */
static GPtrArray *list_comparable(MwRunsPane *self, int *n_others)
{
    GListModel *all = mw_planner_get_runs(self->planner);
    GPtrArray *runs = g_ptr_array_new();

    for (guint i = 0; i < g_list_model_get_n_items(all); i++) {
        g_autoptr(MwSearch) run = g_list_model_get_item(all, i);
        if (!mw_run_is_ticked(run))
            continue;
        if (runs->len == 0 || mw_shops_pose_same_problem(shop_of(runs->pdata[0]), shop_of(run)))
            g_ptr_array_add(runs, run);
        else
            ++*n_others;
    }
    return runs;
}

static MwChart *overlay(const GPtrArray *runs, int *n_others)
{
    MwGoal goal = goal_of(runs->pdata[0]);
    const MwShop *shop = shop_of(runs->pdata[0]);
    g_autofree char *title = mw_goal_axis_title(&goal, mw_time_unit_name(shop->time_unit));
    g_autofree char *wanted = mw_goal_to_text(&goal);
    MwCurves *curves = mw_curves_new(_("Seconds"), title);

    curves->has_log_x = TRUE;
    for (guint i = 0; i < runs->len; i++) {
        MwGoal own = goal_of(runs->pdata[i]);
        g_autofree char *text = mw_goal_to_text(&own);
        g_autofree char *label = mw_run_dup_label(runs->pdata[i]);
        if (g_str_equal(text, wanted) && curves->curves->len < MOST_CURVES)
            mw_curves_add_run(curves, label, (int)curves->curves->len,
                              mw_search_get_result(runs->pdata[i]), FALSE);
        else
            ++*n_others;
    }
    return mw_curves_chart_new(curves, _("Convergence"), shop->name);
}

static char *title_plan(MwSearch *run)
{
    g_autofree char *label = mw_run_dup_label(run);
    g_autofree char *value =
        mw_request_describe_value(request_of(run), shop_of(run), mw_search_get_result(run)->value);

    return g_strjoin(" · ", label, value, NULL);
}

static MwChart *pair(const GPtrArray *runs)
{
    g_autofree char *first = title_plan(runs->pdata[0]);
    g_autofree char *second = title_plan(runs->pdata[1]);

    return mw_gantt_pair_new(mw_search_get_analysis(runs->pdata[0]), first,
                             mw_search_get_analysis(runs->pdata[1]), second);
}

static void show_runs(MwRunsPane *self)
{
    if (!self->planner || !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;

    int n_others = 0;
    g_autoptr(GPtrArray) runs = list_comparable(self, &n_others);
    g_autoptr(MwChart) curves = runs->len > 0 ? overlay(runs, &n_others) : NULL;
    g_autoptr(MwChart) plans = runs->len > 1 ? pair(runs) : NULL;
    g_autofree char *left_out = g_strdup_printf(
        ngettext(
            "%d ticked run is left out: it is of an earlier shop or another goal, or too many.",
            "%d ticked runs are left out: they are of an earlier shop or another goal, or too "
            "many.",
            n_others),
        n_others);
    const char *remark = n_others > 0 ? left_out : "";

    if (gtk_stack_get_visible_child(self->views) == GTK_WIDGET(self->plans))
        remark = plans ? plans->subtitle : _("Tick two runs of the same shop to see both plans.");
    gtk_label_set_text(self->remark, remark);
    gtk_widget_set_visible(GTK_WIDGET(self->remark), *remark != '\0');
    gtk_widget_set_visible(self->pane.sidebar,
                           gtk_list_box_get_row_at_index(self->list, 0) != NULL);
    mw_chart_display_set(self->curves, curves);
    mw_chart_display_set(self->plans, plans);
    mw_pane_show_results(&self->pane, runs->len > 0);
}

static GtkWidget *make_row(gpointer run, gpointer self)
{
    MwRunRow *row = mw_run_row_new(run);

    mw_signal_follow(row, "changed", show_runs, self);
    return GTK_WIDGET(row);
}

static MwSearch *run_at(MwRunsPane *self, GVariant *index)
{
    return g_list_model_get_item(mw_planner_get_runs(self->planner), g_variant_get_int32(index));
}

static void show_repetition(MwRunsPane *self)
{
    const MwResult *result = self->repetition ? mw_search_get_result(self->repetition) : NULL;

    gtk_progress_bar_set_fraction(self->pane.progress, result ? result->progress : 0);
    gtk_widget_set_visible(GTK_WIDGET(self->pane.buttons), self->repetition != NULL);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "runs.repeat", !self->repetition);
    mw_pane_set_status(&self->pane,
                       self->repetition ? _("Running it again…")
                                        : _("Ticked runs are overlaid, and the upper two of them "
                                            "are shown as plans."),
                       FALSE);
}

static void drop_repetition(MwRunsPane *self)
{
    if (self->repetition) {
        g_signal_handlers_disconnect_by_data(self->repetition, self);
        mw_search_stop(self->repetition);
    }
    g_clear_object(&self->repetition);
    g_clear_object(&self->original);
}

static void on_repeated(MwRunsPane *self, MwSearch *run)
{
    GtkWidget *widget = GTK_WIDGET(self);

    if (mw_search_get_error(run)) {
        mw_show_message(widget, _("Could Not Solve"), mw_search_get_error(run)->message);
    } else if (self->planner) {
        const char *outcome = mw_describe_repetition(self->original, run);
        mw_planner_keep(self->planner, run);
        if (outcome)
            mw_toast(widget, "%s", outcome);
    }
    drop_repetition(self);
    show_repetition(self);
}

static void repeat(GtkWidget *widget, const char *action, GVariant *index)
{
    MwRunsPane *self = MW_RUNS_PANE(widget);

    self->original = run_at(self, index);
    if (!self->original)
        return;

    self->repetition = mw_repeat_run(self->original);
    mw_signal_follow(self->repetition, "progressed", show_repetition, self);
    mw_signal_follow(self->repetition, "ended", on_repeated, self);
    show_repetition(self);
}

static void on_stop_clicked(MwRunsPane *self)
{
    mw_search_stop(self->repetition);
}

/* The Solve page keeps its own time limit and threads, which may be all that it can show. */
static void bring_back(GtkWidget *widget, const char *action, GVariant *index)
{
    MwRunsPane *self = MW_RUNS_PANE(widget);
    g_autoptr(MwSearch) run = run_at(self, index);
    MwRequest request = *mw_planner_get_request(self->planner);

    if (!run || mw_planner_is_running(self->planner)) {
        mw_toast(widget, _("Stop the search on the Solve page first"));
        return;
    }

    const MwRequest *its = request_of(run);
    request.algorithm = its->algorithm;
    memcpy(request.parameters, its->parameters, sizeof request.parameters);
    request.goal = its->goal;
    request.pareto = its->pareto;
    request.seed = its->seed;
    mw_planner_set_request(self->planner, &request);
    mw_planner_show(self->planner, run);
    gtk_widget_activate_action(widget, "win.show-page", "s", "solve");
}

static void on_undo_clicked(MwPlanner *planner, GObject *toast)
{
    mw_planner_keep(planner, g_object_get_data(toast, "run"));
}

static void delete_run(GtkWidget *widget, const char *action, GVariant *index)
{
    MwRunsPane *self = MW_RUNS_PANE(widget);
    g_autoptr(MwSearch) run = run_at(self, index);

    if (!run)
        return;

    AdwToast *toast = g_object_new(ADW_TYPE_TOAST, "title", _("Deleted the run"), "button-label",
                                   _("_Undo"), "priority", ADW_TOAST_PRIORITY_HIGH, NULL);
    g_object_set_data_full(G_OBJECT(toast), "run", g_object_ref(run), g_object_unref);
    mw_signal_follow(toast, "button-clicked", on_undo_clicked, self->planner);
    mw_toast_show(widget, toast);
    mw_planner_forget(self->planner, run);
}

void mw_runs_pane_set_planner(MwRunsPane *self, MwPlanner *planner)
{
    drop_repetition(self);
    g_set_weak_pointer(&self->planner, planner);
    gtk_list_box_bind_model(self->list, mw_planner_get_runs(planner), make_row, self, NULL);
    mw_signal_follow(mw_planner_get_runs(planner), "items-changed", show_runs, self);
    show_repetition(self);
    show_runs(self);
}

gboolean mw_runs_pane_export(MwRunsPane *self)
{
    const MwChart *curves = mw_chart_display_get(self->curves);
    const MwChart *plans = mw_chart_display_get(self->plans);
    if (!curves)
        return FALSE;

    MwExportDialog *dialog = mw_export_dialog_new(GTK_WIDGET(self));
    mw_export_dialog_add_chart(dialog, curves->title, curves);
    if (plans)
        mw_export_dialog_add_chart(dialog, plans->title, plans);
    mw_export_dialog_select(dialog,
                            gtk_stack_get_visible_child(self->views) == GTK_WIDGET(self->plans));
    gtk_window_present(GTK_WINDOW(dialog));
    return TRUE;
}

static void mw_runs_pane_dispose(GObject *object)
{
    MwRunsPane *self = MW_RUNS_PANE(object);

    drop_repetition(self);
    g_clear_weak_pointer(&self->planner);
    G_OBJECT_CLASS(mw_runs_pane_parent_class)->dispose(object);
}

static void mw_runs_pane_class_init(MwRunsPaneClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mw_runs_pane_dispose;
    gtk_widget_class_install_action(widget_class, "runs.repeat", "i", repeat);
    gtk_widget_class_install_action(widget_class, "runs.show", "i", bring_back);
    gtk_widget_class_install_action(widget_class, "runs.delete", "i", delete_run);
}

static void mw_runs_pane_init(MwRunsPane *self)
{
    GtkWidget *bar = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);

    self->pane = mw_pane_build(ADW_BIN(self), _("No Runs to Compare"),
                               _("Each run of the Solve page and of a race is kept here. Tick "
                                 "some to see how they went, and how their plans differ."));
    mw_pane_offer(&self->pane, _("_Race Some Algorithms"), "compare.show-race");
    self->list = mw_boxed_list_new(_("Runs"));
    gtk_box_append(self->pane.form, GTK_WIDGET(self->list));
    mw_append_button(self->pane.buttons, _("_Stop"), G_CALLBACK(on_stop_clicked), self);

    self->views = GTK_STACK(gtk_stack_new());
    self->curves = g_object_new(MW_TYPE_CHART_DISPLAY, NULL);
    self->plans = g_object_new(MW_TYPE_CHART_DISPLAY, NULL);
    gtk_stack_add_titled(self->views, GTK_WIDGET(self->curves), NULL, _("Convergence"));
    gtk_stack_add_titled(self->views, GTK_WIDGET(self->plans), NULL, _("Two Plans"));

    GtkWidget *tabs = g_object_new(GTK_TYPE_STACK_SWITCHER, "stack", self->views, NULL);
    gtk_widget_add_css_class(tabs, "chart-tabs");
    gtk_widget_add_css_class(bar, "chart-bar");
    gtk_box_append(GTK_BOX(bar), tabs);
    gtk_box_append(self->pane.content, bar);
    gtk_box_append(self->pane.content, GTK_WIDGET(self->views));
    self->remark = mw_append_label(self->pane.content, NULL, "compare-note", NULL);
    mw_signal_follow(self->views, "notify::visible-child", show_runs, self);
    g_signal_connect_after(self, "map", G_CALLBACK(show_runs), NULL);
}
