/* The two tabs below the chart, "Why" and "Changes". Each marks the chart only while it is in
 * front, and costs nothing otherwise. */
#include "ui/replan/plan-bar-private.h"

#include "ui/charts/gantt-pair.h"
#include "ui/charts/legend.h"
#include "ui/replan/accounts.h"
#include "ui/replan/form.h"
#include "ui/views/plot-area.h"
#include "ui/widgets/compact-bin.h"

#include <glib/gi18n.h>

#define AMOUNT_WIDTH 104
#define TWO_COLUMNS_WIDTH 700
#define LEGEND_LINES 2

static void show_account(const MwAccountView *view, const MwAccount *account)
{
    gtk_label_set_markup(view->summary, account->summary);
    gtk_label_set_markup(view->particulars, account->particulars ? account->particulars : "");
    gtk_widget_set_visible(GTK_WIDGET(view->particulars),
                           account->particulars && *account->particulars);
}

static void show_why(MwPlanBar *self, const MwAnalysis *plan)
{
    MwGanttSelection selection = mw_gantt_area_get_selection(self->area);
    const int *first_slot = plan->schedule->first_slot;
    int slot = selection.slot;
    if (slot == MW_NONE && selection.job != MW_NONE &&
        first_slot[selection.job + 1] > first_slot[selection.job])
        slot = first_slot[selection.job + 1] - 1;
    if (slot != MW_NONE)
        self->overlay.explanation = mw_explain(plan, slot);

    g_auto(MwAccount) account = mw_account_of_delay(plan, slot, self->overlay.explanation);
    show_account(&self->why, &account);
    gtk_widget_set_visible(GTK_WIDGET(self->why.buttons),
                           slot != MW_NONE && slot + 1 < first_slot[selection.job + 1]);
}

static void show_changes(MwPlanBar *self, const MwAnalysis *plan)
{
    g_auto(MwAccount) account = {0};
    if (self->before) {
        g_autoptr(MwOldPlan) old = mw_old_plan_from_schedule(plan->shop, self->before->schedule);
        account = mw_account_of_changes(self->before, self->before_name, old, plan);
        self->overlay.ghosts = mw_schedule_ref(old->places);
    } else {
        account.summary = g_markup_escape_text(
            _("Drag a bar, replan, or compare with a kept plan, and what changed shows here."), -1);
    }
    show_account(&self->changes, &account);
    gtk_widget_set_visible(GTK_WIDGET(self->changes.buttons), self->before != NULL);
}

void mw_plan_bar_show_details(MwPlanBar *self)
{
    if (!self->planner)
        return;

    const MwAnalysis *plan = mw_result_view_get_analysis(self->view);
    g_clear_pointer(&self->overlay.explanation, mw_explanation_free);
    g_clear_pointer(&self->overlay.ghosts, mw_schedule_unref);
    if (plan && gtk_widget_get_mapped(self->why.root))
        show_why(self, plan);
    if (plan && gtk_widget_get_mapped(self->changes.root))
        show_changes(self, plan);
    gtk_widget_queue_draw(GTK_WIDGET(self->area));
}

static gboolean follow_link(gpointer data)
{
    MwPlanBar *self = data;
    const MwAnalysis *plan = self->view ? mw_result_view_get_analysis(self->view) : NULL;
    if (plan && self->linked_job < mw_shop_n_jobs(plan->shop))
        mw_gantt_area_select_job(self->area, self->linked_job);
    return G_SOURCE_REMOVE;
}

/* Not at once: that would replace the text while the label still holds the link. */
static gboolean on_job_link(MwPlanBar *self, const char *job)
{
    self->linked_job = (int)g_ascii_strtoll(job, NULL, 10);
    g_idle_add_full(G_PRIORITY_DEFAULT, follow_link, g_object_ref(self), g_object_unref);
    return GDK_EVENT_STOP;
}

static GtkLabel *new_text(void)
{
    g_autoptr(PangoTabArray) tabs =
        pango_tab_array_new_with_positions(1, TRUE, PANGO_TAB_LEFT, AMOUNT_WIDTH);
    return g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "yalign", 0.0, "wrap", TRUE, "wrap-mode",
                        PANGO_WRAP_WORD_CHAR, "selectable", TRUE, "tabs", tabs, NULL);
}

static void arrange_columns(GtkWidget *columns, GParamSpec *spec, MwCompactBin *bin)
{
    gboolean is_compact = mw_compact_bin_is_compact(bin);
    g_object_set(columns, "orientation",
                 is_compact ? GTK_ORIENTATION_VERTICAL : GTK_ORIENTATION_HORIZONTAL, "homogeneous",
                 !is_compact, "width-request", is_compact ? -1 : TWO_COLUMNS_WIDTH, NULL);
}

static void add_view(MwPlanBar *self, MwAccountView *view, const char *title)
{
    GtkBox *columns = g_object_new(GTK_TYPE_BOX, "spacing", 18, NULL);
    GtkBox *first = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 6));
    view->summary = new_text();
    view->particulars = new_text();
    view->buttons = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6));
    view->root = g_object_new(MW_TYPE_COMPACT_BIN, "child",
                              g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy",
                                           GTK_POLICY_NEVER, "child", columns, NULL),
                              NULL);
    g_signal_connect_object(view->root, "notify::is-compact", G_CALLBACK(arrange_columns), columns,
                            G_CONNECT_SWAPPED);
    arrange_columns(GTK_WIDGET(columns), NULL, MW_COMPACT_BIN(view->root));
    gtk_widget_add_css_class(GTK_WIDGET(columns), "plan-account");
    gtk_box_append(first, GTK_WIDGET(view->buttons));
    gtk_box_append(first, GTK_WIDGET(view->summary));
    gtk_box_append(columns, GTK_WIDGET(first));
    gtk_box_append(columns, GTK_WIDGET(view->particulars));
    mw_result_view_add_details(self->view, view->root, title);
    g_signal_connect_object(view->root, "map", G_CALLBACK(mw_plan_bar_show_details), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    g_signal_connect_object(view->root, "unmap", G_CALLBACK(mw_plan_bar_show_details), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}

static void add_button(const MwAccountView *view, const char *label, const char *action)
{
    gtk_box_append(view->buttons,
                   g_object_new(GTK_TYPE_BUTTON, "label", label, "action-name", action, NULL));
}

void mw_plan_bar_add_details(MwPlanBar *self)
{
    add_view(self, &self->why, _("Why"));
    add_button(&self->why, _("Explain the Whole Job"), "plan.why-job");
    g_signal_connect_object(self->why.particulars, "activate-link", G_CALLBACK(on_job_link), self,
                            G_CONNECT_SWAPPED);
    add_view(self, &self->changes, _("Changes"));
    add_button(&self->changes, _("Side by Side"), "plan.side-by-side");
    add_button(&self->changes, _("Stop Comparing"), "plan.stop-comparing");
}

static void paint_pair(gpointer owner, const MwCanvas *canvas)
{
    const MwChart *chart = owner;
    g_autoptr(GArray) legend = mw_legend_new();
    chart->kind->fill_legend(chart->data, canvas->theme, legend);

    MwCanvas plot = mw_canvas_part(canvas, canvas->area);
    MwCanvas key = mw_canvas_part(
        canvas, mw_rect_cut_bottom(&plot.area, mw_legend_height(legend, canvas, LEGEND_LINES)));
    chart->kind->paint(chart->data, &plot);
    mw_legend_paint(legend, &key, LEGEND_LINES);
}

void mw_plan_bar_show_side_by_side(MwPlanBar *self)
{
    GtkWidget *parent = GTK_WIDGET(gtk_widget_get_root(GTK_WIDGET(self)));
    MwChart *chart = mw_gantt_pair_new(self->before, self->before_name, mw_plan_bar_get_plan(self),
                                       _("This plan"));
    MwPlotArea *plot = g_object_new(MW_TYPE_PLOT_AREA, NULL);
    g_object_set_data_full(G_OBJECT(plot), "chart", chart, (GDestroyNotify)mw_chart_unref);
    mw_plot_area_set_painter(plot, paint_pair, chart);
    mw_plot_area_update(plot, chart->subtitle);
    gtk_accessible_update_property(GTK_ACCESSIBLE(plot), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   chart->title, -1);

    GtkWidget *header = g_object_new(
        ADW_TYPE_HEADER_BAR, "title-widget",
        adw_window_title_new(chart->title, chart->subtitle ? chart->subtitle : ""), NULL);
    GtkWindow *window = g_object_new(
        GTK_TYPE_WINDOW, "title", chart->title, "titlebar", header, "child", plot, "transient-for",
        parent, "destroy-with-parent", TRUE, "default-width", gtk_widget_get_width(parent) * 9 / 10,
        "default-height", gtk_widget_get_height(parent) * 9 / 10, NULL);
    mw_close_on_escape(window);
    gtk_window_present(window);
}
