#include "ui/views/result-view.h"

#include "ui/charts/report.h"
#include "ui/views/clipboard.h"
#include "ui/views/convergence-view.h"
#include "ui/views/errand.h"
#include "ui/views/export-dialog.h"
#include "ui/views/print.h"
#include "ui/views/trade-offs-view.h"
#include "ui/widgets/style.h"

#include <glib/gi18n.h>

struct _MwResultView {
    AdwBin parent_instance;
    MwGanttView *gantt;
    GtkStack *details;
    MwConvergenceView *convergence;
    MwTableView *jobs;
    MwTableView *load;
    MwTradeOffsView *trade_offs;
    GtkStackPage *trade_offs_page;

    MwAnalysis *analysis; /* of the schedule on show */
    gboolean is_live;
    MwErrand *analysing;
};

static guint schedule_chosen;

G_DEFINE_FINAL_TYPE(MwResultView, mw_result_view, ADW_TYPE_BIN)

static void show_analysis(MwResultView *self, const MwAnalysis *analysis, gboolean is_steady)
{
    mw_analysis_set(&self->analysis, analysis);
    mw_gantt_view_set_analysis(self->gantt, analysis, is_steady);
    mw_table_view_set_analysis(self->jobs, analysis);
    mw_table_view_set_analysis(self->load, analysis);
}

static gpointer analyse(gpointer schedule, GCancellable *cancellable, GError **error)
{
    return mw_analysis_new(schedule);
}

/* The axis holds steady from one point of a front to the next, so that they can be compared. */
static void on_analysed(gpointer self, gpointer schedule, gpointer analysis, const GError *error)
{
    show_analysis(self, analysis, TRUE);
    g_signal_emit(self, schedule_chosen, 0);
}

static const MwErrandKind analysing = {analyse, on_analysed, (GDestroyNotify)mw_schedule_unref,
                                       (GDestroyNotify)mw_analysis_unref};

static void on_trade_off_chosen(MwResultView *self)
{
    mw_errand_run(self->analysing,
                  mw_schedule_ref(mw_trade_offs_view_get_chosen(self->trade_offs)));
}

static void offer_trade_offs(MwResultView *self, gboolean has_front)
{
    if (has_front == gtk_stack_page_get_visible(self->trade_offs_page))
        return;
    gtk_stack_page_set_visible(self->trade_offs_page, has_front);
    if (has_front)
        gtk_stack_set_visible_child(self->details, GTK_WIDGET(self->trade_offs));
    else if (gtk_stack_get_visible_child(self->details) == GTK_WIDGET(self->trade_offs))
        gtk_stack_set_visible_child(self->details, GTK_WIDGET(self->convergence));
}

void mw_result_view_show(MwResultView *self, const MwResult *result, const MwAnalysis *analysis)
{
    gboolean is_live = result && result->stopped == MW_STOP_NOT_YET;
    gboolean was_live = self->is_live;
    self->is_live = is_live;
    mw_convergence_view_set_result(self->convergence, result);
    mw_trade_offs_view_set_result(self->trade_offs, result);

    const MwSchedule *chosen = mw_trade_offs_view_get_chosen(self->trade_offs);
    offer_trade_offs(self, chosen != NULL);

    /* The caller may have carried the chosen point over to a shop with other names or colours. */
    if (chosen && chosen != analysis->schedule &&
        (chosen->shop == analysis->shop || !mw_schedules_coincide(chosen, analysis->schedule))) {
        if (!self->analysis || chosen != self->analysis->schedule)
            on_trade_off_chosen(self);
        return;
    }

    mw_errand_cancel(self->analysing);
    if (analysis != self->analysis || is_live != was_live)
        show_analysis(self, analysis, is_live && was_live);
}

void mw_result_view_set_earlier(MwResultView *self, const GPtrArray *results)
{
    mw_convergence_view_set_earlier(self->convergence, results);
}

const MwAnalysis *mw_result_view_get_analysis(MwResultView *self)
{
    return self->analysis;
}

MwGanttView *mw_result_view_get_gantt(MwResultView *self)
{
    return self->gantt;
}

static void offer_copy_and_export(MwResultView *self)
{
    GtkWidget *shown = gtk_stack_get_visible_child(self->details);
    gboolean is_own =
        MW_IS_TABLE_VIEW(shown) || MW_IS_CONVERGENCE_VIEW(shown) || MW_IS_TRADE_OFFS_VIEW(shown);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "result.copy-details", is_own);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "result.export-details", is_own);
}

void mw_result_view_add_details(MwResultView *self, GtkWidget *details, const char *title)
{
    gtk_stack_add_titled(self->details, details, NULL, title);
    g_signal_connect_object(details, "map", G_CALLBACK(offer_copy_and_export), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    g_signal_connect_object(details, "unmap", G_CALLBACK(offer_copy_and_export), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}

void mw_result_view_show_details(MwResultView *self, GtkWidget *details)
{
    gtk_stack_set_visible_child(self->details, details);
}

static void on_selection_changed(MwResultView *self, MwGanttArea *area)
{
    int job = mw_gantt_area_get_selection(area).job;
    mw_table_view_select(self->jobs, job);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "result.unselect", job != MW_NONE);
}

static void activate_unselect(GtkWidget *widget, const char *action, GVariant *parameter)
{
    mw_gantt_area_select_job(mw_gantt_view_get_area(MW_RESULT_VIEW(widget)->gantt), MW_NONE);
}

static void on_job_chosen(MwResultView *self, int job)
{
    mw_gantt_area_select_job(mw_gantt_view_get_area(self->gantt), job);
}

void mw_result_view_export(MwResultView *self, MwSubject subject)
{
    if (!self->analysis)
        return;

    g_autoptr(MwChart) gantt = mw_gantt_view_create_chart(self->gantt);
    g_autoptr(MwChart) report = mw_report_new(self->analysis);
    g_autoptr(MwChart) convergence = mw_convergence_view_create_chart(self->convergence);
    g_autoptr(MwChart) trade_offs = mw_trade_offs_view_create_chart(self->trade_offs);

    /* In the order of MwSubject. There is no trade-off without a convergence. */
    MwExportDialog *dialog = mw_export_dialog_new(GTK_WIDGET(self));
    mw_export_dialog_add_chart(dialog, _("Gantt Chart"), gantt);
    mw_export_dialog_add_document(dialog, _("Report"), report);
    mw_export_dialog_add_plan(dialog, _("Table"), self->analysis);
    if (convergence)
        mw_export_dialog_add_chart(dialog, _("Convergence"), convergence);
    if (trade_offs)
        mw_export_dialog_add_chart(dialog, _("Trade-offs"), trade_offs);
    mw_export_dialog_select(dialog, (int)subject);
    gtk_window_present(GTK_WINDOW(dialog));
}

void mw_result_view_print(MwResultView *self)
{
    if (!self->analysis)
        return;
    g_autoptr(MwChart) report = mw_report_new(self->analysis);
    mw_print_chart(GTK_WIDGET(self), report);
}

static void copy_view(MwResultView *self, GtkWidget *view)
{
    MwTableView *table = MW_IS_GANTT_VIEW(view) ? mw_gantt_view_get_shown_table(self->gantt) : NULL;
    if (table || MW_IS_TABLE_VIEW(view)) {
        mw_table_view_copy(table ? table : MW_TABLE_VIEW(view));
        return;
    }

    g_autoptr(MwChart) chart = NULL;
    if (MW_IS_CONVERGENCE_VIEW(view))
        chart = mw_convergence_view_create_chart(self->convergence);
    else if (MW_IS_TRADE_OFFS_VIEW(view))
        chart = mw_trade_offs_view_create_chart(self->trade_offs);
    else if (self->analysis)
        chart = mw_gantt_view_create_chart(self->gantt);
    if (chart)
        mw_copy_chart(GTK_WIDGET(self), chart);
}

void mw_result_view_copy(MwResultView *self)
{
    GtkWidget *below = gtk_widget_get_parent(GTK_WIDGET(self->details));
    gboolean is_below = gtk_widget_get_state_flags(below) & GTK_STATE_FLAG_FOCUS_WITHIN;
    copy_view(self,
              is_below ? gtk_stack_get_visible_child(self->details) : GTK_WIDGET(self->gantt));
}

static void activate_copy(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwResultView *self = MW_RESULT_VIEW(widget);
    if (g_str_equal(action, "result.copy-gantt"))
        copy_view(self, GTK_WIDGET(self->gantt));
    else if (g_str_equal(action, "result.copy-details"))
        copy_view(self, gtk_stack_get_visible_child(self->details));
    else
        mw_result_view_copy(self);
}

static void activate_export(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwResultView *self = MW_RESULT_VIEW(widget);
    GtkWidget *view = gtk_stack_get_visible_child(self->details);
    if (g_str_equal(action, "result.export-gantt"))
        mw_result_view_export(self, mw_gantt_view_get_shown_table(self->gantt) ? MW_SUBJECT_TABLE
                                                                               : MW_SUBJECT_GANTT);
    else if (MW_IS_TABLE_VIEW(view))
        mw_result_view_export(self, MW_SUBJECT_TABLE);
    else
        mw_result_view_export(self, MW_IS_TRADE_OFFS_VIEW(view) ? MW_SUBJECT_TRADE_OFFS
                                                                : MW_SUBJECT_CONVERGENCE);
}

static void mw_result_view_dispose(GObject *object)
{
    MwResultView *self = MW_RESULT_VIEW(object);
    g_clear_pointer(&self->analysing, mw_errand_free);
    g_clear_pointer(&self->analysis, mw_analysis_unref);
    G_OBJECT_CLASS(mw_result_view_parent_class)->dispose(object);
}

static void mw_result_view_class_init(MwResultViewClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = mw_result_view_dispose;
    schedule_chosen = g_signal_new("schedule-chosen", MW_TYPE_RESULT_VIEW, G_SIGNAL_RUN_LAST, 0,
                                   NULL, NULL, NULL, G_TYPE_NONE, 0);

    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_install_action(widget_class, "result.copy", NULL, activate_copy);
    gtk_widget_class_install_action(widget_class, "result.copy-gantt", NULL, activate_copy);
    gtk_widget_class_install_action(widget_class, "result.copy-details", NULL, activate_copy);
    gtk_widget_class_install_action(widget_class, "result.export-gantt", NULL, activate_export);
    gtk_widget_class_install_action(widget_class, "result.export-details", NULL, activate_export);
    gtk_widget_class_install_action(widget_class, "result.unselect", NULL, activate_unselect);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "result.unselect", NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_c, GDK_CONTROL_MASK, "result.copy",
                                        NULL);

    g_type_ensure(MW_TYPE_GANTT_VIEW);
    g_type_ensure(MW_TYPE_CONVERGENCE_VIEW);
    g_type_ensure(MW_TYPE_TABLE_VIEW);
    g_type_ensure(MW_TYPE_TRADE_OFFS_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_RESOURCE_PATH "/views/result-view.ui");
    gtk_widget_class_bind_template_child(widget_class, MwResultView, gantt);
    gtk_widget_class_bind_template_child(widget_class, MwResultView, details);
    gtk_widget_class_bind_template_child(widget_class, MwResultView, convergence);
    gtk_widget_class_bind_template_child(widget_class, MwResultView, jobs);
    gtk_widget_class_bind_template_child(widget_class, MwResultView, load);
    gtk_widget_class_bind_template_child(widget_class, MwResultView, trade_offs);
    gtk_widget_class_bind_template_child(widget_class, MwResultView, trade_offs_page);
    gtk_widget_class_bind_template_callback(widget_class, on_job_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_trade_off_chosen);
}

static void mw_result_view_init(MwResultView *self)
{
    self->analysing = mw_errand_new(&analysing, self);
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "result.unselect", FALSE);
    mw_table_view_set_table(self->jobs, &mw_jobs_table);
    mw_table_view_set_table(self->load, &mw_machines_table);
    g_signal_connect_object(mw_gantt_view_get_area(self->gantt), "selection-changed",
                            G_CALLBACK(on_selection_changed), self, G_CONNECT_SWAPPED);
}
