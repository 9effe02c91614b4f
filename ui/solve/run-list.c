#include "ui/solve/run-list.h"

#include "solver/model/calendar.h"
#include "solver/model/wording.h"
#include "ui/solve/figures.h"
#include "ui/solve/goals.h"
#include "ui/state/signals.h"

#include <glib/gi18n.h>

struct _MwRunList {
    AdwBin parent_instance;
    GtkListBox *list;
    MwPlanner *planner; /* weak */
};

G_DEFINE_FINAL_TYPE(MwRunList, mw_run_list, ADW_TYPE_BIN)

static void add_part(GString *text, const char *part)
{
    g_string_append_printf(text, "%s%s", text->len > 0 ? " · " : "", part);
}

char *mw_run_describe_settings(MwSearch *run)
{
    const MwResult *result = mw_search_get_result(run);
    const MwRequest *request = &result->request;
    g_autofree char *seconds = mw_describe_seconds(result->seconds);
    g_autofree char *seed = g_strdup_printf(_("seed %.0f"), (double)request->seed);
    GString *text = g_string_new(_(request->algorithm->label));

    add_part(text, seconds);
    add_part(text, seed);
    if (mw_search_is_continuation(run))
        add_part(text, _("continued"));
    for (int i = 0; i < request->algorithm->n_parameters; i++) {
        const MwParameter *parameter = &request->algorithm->parameters[i];
        if (request->parameters[i] == parameter->default_value)
            continue;

        g_autofree char *value = mw_parameter_to_text(parameter, request->parameters[i]);
        g_autofree char *setting = g_strdup_printf("%s %s", _(parameter->label), value);
        add_part(text, setting);
    }
    return g_string_free(text, FALSE);
}

static char *describe_outcome(MwSearch *run)
{
    const MwResult *result = mw_search_get_result(run);
    const MwAnalysis *plan = mw_search_get_analysis(run);
    int sole =
        result->request.pareto.length > 0 ? MW_NONE : mw_goal_sole_objective(&result->request.goal);

    if (sole == MW_MAKESPAN && mw_shop_has_dates(plan->shop))
        return mw_describe_time(plan->shop, plan->makespan);

    g_autofree char *value = mw_request_describe_value(&result->request, plan->shop, result->value);
    if (sole == MW_NONE || sole == MW_MAKESPAN)
        return g_steal_pointer(&value);
    return g_strdup_printf(_("%s: %s"), _(mw_objective_info(sole)->label), value);
}

static GtkWidget *make_row(gpointer run, gpointer data)
{
    const MwResult *result = mw_search_get_result(run);
    g_autofree char *value = describe_outcome(run);
    g_autofree char *settings = mw_run_describe_settings(run);
    g_autofree char *details =
        g_strjoin("\n", mw_request_goal_label(&result->request), settings, NULL);
    g_autofree char *title = g_markup_escape_text(value, -1);
    g_autofree char *subtitle = g_markup_escape_text(details, -1);

    return g_object_new(ADW_TYPE_ACTION_ROW, "title", title, "subtitle", subtitle, "activatable",
                        TRUE, NULL);
}

static void on_row_activated(MwRunList *self, GtkListBoxRow *row)
{
    g_autoptr(MwSearch) run =
        g_list_model_get_item(mw_planner_get_runs(self->planner), gtk_list_box_row_get_index(row));

    mw_planner_show(self->planner, run);
}

void mw_run_list_show(MwRunList *self, MwPlanner *planner)
{
    GListModel *runs = mw_planner_get_runs(planner);
    MwSearch *shown = mw_planner_get_shown(planner);
    guint position;

    if (g_set_weak_pointer(&self->planner, planner))
        gtk_list_box_bind_model(self->list, runs, make_row, NULL, NULL);
    if (shown && g_list_store_find(G_LIST_STORE(runs), shown, &position))
        gtk_list_box_select_row(self->list,
                                gtk_list_box_get_row_at_index(self->list, (int)position));
    else
        gtk_list_box_unselect_all(self->list);
    gtk_widget_set_sensitive(GTK_WIDGET(self->list), !mw_planner_is_running(planner));
    gtk_widget_set_visible(GTK_WIDGET(self), g_list_model_get_n_items(runs) > 0);
}

static void mw_run_list_finalize(GObject *object)
{
    g_clear_weak_pointer(&MW_RUN_LIST(object)->planner);
    G_OBJECT_CLASS(mw_run_list_parent_class)->finalize(object);
}

static void mw_run_list_class_init(MwRunListClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mw_run_list_finalize;
}

static void mw_run_list_init(MwRunList *self)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 6));
    GtkWidget *heading = g_object_new(GTK_TYPE_LABEL, "label", _("Runs"), "xalign", 0.0, NULL);

    self->list = GTK_LIST_BOX(gtk_list_box_new());
    gtk_widget_add_css_class(heading, "heading");
    gtk_widget_add_css_class(GTK_WIDGET(self->list), "boxed-list");
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->list), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Runs"), -1);
    mw_signal_follow(self->list, "row-activated", on_row_activated, self);
    gtk_box_append(box, heading);
    gtk_box_append(box, GTK_WIDGET(self->list));
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(box));
}
