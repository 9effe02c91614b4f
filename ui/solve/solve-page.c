#include "ui/solve/solve-page.h"

#include "solver/algorithms/algorithms.h"
#include "solver/replan/past-hours.h"
#include "ui/replan/plan-bar.h"
#include "ui/solve/headline.h"
#include "ui/solve/pacer.h"
#include "ui/solve/presets-button.h"
#include "ui/solve/readiness-page.h"
#include "ui/solve/request-form.h"
#include "ui/solve/run-list.h"
#include "ui/state/same-problem.h"
#include "ui/state/signals.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/style.h"

#include <glib/gi18n.h>

struct _MwSolvePage {
    AdwBin parent_instance;
    GtkWidget *sidebar;
    MwRequestForm *form;
    MwPresetsButton *presets;
    MwRunList *run_list;
    GtkProgressBar *progress;
    GtkButton *solve_button;
    GtkButton *second_button;
    MwNotice *stale_notice;
    MwNotice *due_notice;
    GtkStack *stack;
    MwReadinessPage *readiness;
    GtkWidget *plan_box;
    MwHeadline *headline;
    MwPlanBar *plan_bar;
    MwResultView *result_view;

    MwPlanner *planner;
    MwPacer *pacer;
};

G_DEFINE_FINAL_TYPE(MwSolvePage, mw_solve_page, ADW_TYPE_BIN)

static const MwShop *current_shop(MwSolvePage *self)
{
    return mw_document_get_shop(mw_planner_get_document(self->planner));
}

static void show_plan(GtkWidget *widget)
{
    MwSolvePage *self = MW_SOLVE_PAGE(widget);
    MwSearch *run = mw_planner_get_shown(self->planner);
    const MwAnalysis *plan = mw_planner_get_plan(self->planner);
    const MwResult *result = run ? mw_search_get_result(run) : NULL;
    const MwAnalysis *first = run ? mw_search_get_analysis(run) : plan;

    /* Only the planner's plan has the names and colours that were changed after the run. */
    if (plan && plan->shop != first->shop)
        first = plan;
    mw_result_view_show(self->result_view, result, first);

    /* A chosen point of a trade-off may be beaten, and the view then falls back on the first. */
    if (plan != first && mw_result_view_get_analysis(self->result_view) == first)
        mw_planner_choose(self->planner, first);
    if (plan)
        mw_headline_show(self->headline, self->planner);
    mw_plan_bar_show(self->plan_bar);
    gtk_progress_bar_set_fraction(self->progress,
                                  run && mw_search_is_running(run) ? result->progress : 0);
}

/* Curves of another version of the shop would mislead. */
static void show_earlier_curves(MwSolvePage *self)
{
    GListModel *runs = mw_planner_get_runs(self->planner);
    MwSearch *shown = mw_planner_get_shown(self->planner);
    g_autoptr(GPtrArray) results = g_ptr_array_new();

    for (guint i = 0; shown && i < g_list_model_get_n_items(runs); i++) {
        g_autoptr(MwSearch) run = g_list_model_get_item(runs, i);
        if (run != shown && mw_shops_pose_same_problem(mw_search_get_analysis(run)->shop,
                                                       mw_search_get_analysis(shown)->shop))
            g_ptr_array_add(results, (gpointer)mw_search_get_result(run));
    }
    mw_result_view_set_earlier(self->result_view, results);
}

static void set_button(GtkButton *button, const char *label, const char *action, const char *tip)
{
    gtk_button_set_label(button, label);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), action);
    gtk_widget_set_tooltip_text(GTK_WIDGET(button), tip);
}

/* Two buttons change their roles, so that the focus stays where it is when a run begins or ends. */
static void show_buttons(MwSolvePage *self)
{
    if (!mw_planner_is_running(self->planner)) {
        set_button(self->solve_button, _("_Solve"), "win.solve", _("Search for a plan afresh"));
        set_button(self->second_button, _("_Continue"), "win.continue",
                   _("Search on from the plan on show"));
        gtk_widget_add_css_class(GTK_WIDGET(self->solve_button), "suggested-action");
        return;
    }
    set_button(self->solve_button, _("_Stop"), "win.stop", _("Stop, and keep the best plan"));
    set_button(self->second_button,
               mw_planner_is_paused(self->planner) ? _("Res_ume") : _("Pa_use"), "win.pause", NULL);
    gtk_widget_remove_css_class(GTK_WIDGET(self->solve_button), "suggested-action");
}

/* The default goal is blind to due dates, which a newcomer would take for a poor search. */
static gboolean overlooks_late_jobs(MwPlanner *planner)
{
    const MwAnalysis *plan = mw_planner_get_plan(planner);
    const MwRequest *request = mw_planner_get_request(planner);

    return plan && plan->n_late > 0 && !mw_planner_is_stale(planner) &&
           request->pareto.length == 0 && mw_goal_sole_objective(&request->goal) == MW_MAKESPAN;
}

static void heed_due_dates(GtkWidget *widget, const char *action, GVariant *parameter)
{
    MwSolvePage *self = MW_SOLVE_PAGE(widget);
    MwRequest request = *mw_planner_get_request(self->planner);

    request.goal.weights[MW_TARDINESS] = 1;
    if (request.algorithm->makespan_only)
        mw_request_set_algorithm(&request, &mw_algorithm_auto);
    mw_planner_set_request(self->planner, &request);
    gtk_widget_activate_action(widget, "win.solve", NULL);
}

static void show_request(MwSolvePage *self)
{
    mw_notice_set_text(self->due_notice, overlooks_late_jobs(self->planner)
                                             ? _("This goal takes no notice of the due dates.")
                                             : NULL);
    mw_request_form_show(self->form, current_shop(self), mw_planner_get_request(self->planner));
}

/* Says beforehand what a change of shifts will do to work that has started. */
static char *describe_staleness(MwSolvePage *self)
{
    const MwAnalysis *plan = mw_planner_get_plan(self->planner);
    MwTime now = mw_planner_get_terms(self->planner).now;
    int n_lost = mw_count_work_in_lost_hours(current_shop(self), plan, now);
    g_autoptr(MwShop) with_pauses = mw_keep_past_pauses(current_shop(self), plan, now);

    if (n_lost > 0)
        return g_strdup_printf(
            ngettext("The new shifts also hold before “now”: %d started operation cannot stay.",
                     "The new shifts also hold before “now”: %d started operations cannot stay.",
                     n_lost),
            n_lost);
    if (with_pauses)
        return g_strdup(
            _("The shifts have changed. Started work will keep its pauses, as downtime."));
    return g_strdup(_("The shop has changed since this plan was made."));
}

/* Edits on the Shop page change the planner too, and must not pay for a page that is hidden. */
static void show_everything(MwSolvePage *self)
{
    if (!self->planner || !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;

    gboolean has_plan = mw_planner_get_plan(self->planner) != NULL;
    gboolean is_running = mw_planner_is_running(self->planner);
    g_autofree char *staleness =
        mw_planner_is_stale(self->planner) ? describe_staleness(self) : NULL;

    show_request(self);
    show_buttons(self);
    show_earlier_curves(self);
    show_plan(GTK_WIDGET(self));
    mw_presets_button_set_planner(self->presets, self->planner);
    mw_run_list_show(self->run_list, self->planner);
    mw_notice_set_text(self->stale_notice, staleness);
    if (!has_plan)
        mw_readiness_page_show(self->readiness, current_shop(self), is_running);
    gtk_stack_set_visible_child(self->stack,
                                has_plan ? self->plan_box : GTK_WIDGET(self->readiness));
}

static void on_progressed(MwSolvePage *self)
{
    if (self->pacer)
        mw_pacer_request(self->pacer);
}

static void on_form_changed(MwSolvePage *self)
{
    if (self->planner)
        mw_planner_set_request(self->planner, mw_request_form_get_request(self->form));
}

static void on_schedule_chosen(MwSolvePage *self)
{
    mw_planner_choose(self->planner, mw_result_view_get_analysis(self->result_view));
}

static void let_go(MwSolvePage *self)
{
    if (self->planner)
        g_signal_handlers_disconnect_by_data(self->planner, self);
    g_clear_object(&self->planner);
}

void mw_solve_page_set_planner(MwSolvePage *self, MwPlanner *planner)
{
    let_go(self);
    self->planner = g_object_ref(planner);
    mw_signal_follow(planner, "changed", show_everything, self);
    mw_signal_follow(planner, "request-changed", show_request, self);
    mw_signal_follow(planner, "progressed", on_progressed, self);
    mw_plan_bar_set_planner(self->plan_bar, planner);
    mw_result_view_show(self->result_view, NULL, NULL);
    mw_request_form_drop_typing(self->form);
    show_request(self);
    show_everything(self);
}

gboolean mw_solve_page_finish_typing(MwSolvePage *self)
{
    if (mw_request_form_commit(self->form))
        return TRUE;
    gtk_widget_set_visible(self->sidebar, TRUE);
    return FALSE;
}

void mw_solve_page_toggle_sidebar(MwSolvePage *self)
{
    gtk_widget_set_visible(self->sidebar, !gtk_widget_get_visible(self->sidebar));
}

MwResultView *mw_solve_page_get_result_view(MwSolvePage *self)
{
    show_plan(GTK_WIDGET(self));
    return self->result_view;
}

static void mw_solve_page_map(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(mw_solve_page_parent_class)->map(widget);
    show_everything(MW_SOLVE_PAGE(widget));
}

static void mw_solve_page_dispose(GObject *object)
{
    MwSolvePage *self = MW_SOLVE_PAGE(object);

    g_clear_pointer(&self->pacer, mw_pacer_free);
    let_go(self);
    G_OBJECT_CLASS(mw_solve_page_parent_class)->dispose(object);
}

static void mw_solve_page_class_init(MwSolvePageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mw_solve_page_dispose;
    widget_class->map = mw_solve_page_map;
    gtk_widget_class_install_action(widget_class, "solve.heed-due-dates", NULL, heed_due_dates);

    g_type_ensure(MW_TYPE_HEADLINE);
    g_type_ensure(MW_TYPE_NOTICE);
    g_type_ensure(MW_TYPE_PLAN_BAR);
    g_type_ensure(MW_TYPE_READINESS_PAGE);
    g_type_ensure(MW_TYPE_REQUEST_FORM);
    g_type_ensure(MW_TYPE_RESULT_VIEW);
    g_type_ensure(MW_TYPE_PRESETS_BUTTON);
    g_type_ensure(MW_TYPE_RUN_LIST);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_RESOURCE_PATH "/solve/solve-page.ui");
    gtk_widget_class_bind_template_child(widget_class, MwSolvePage, sidebar);
    gtk_widget_class_bind_template_child(widget_class, MwSolvePage, form);
    gtk_widget_class_bind_template_child(widget_class, MwSolvePage, presets);
    gtk_widget_class_bind_template_child(widget_class, MwSolvePage, run_list);
    gtk_widget_class_bind_template_child(widget_class, MwSolvePage, progress);
    gtk_widget_class_bind_template_child(widget_class, MwSolvePage, solve_button);
    gtk_widget_class_bind_template_child(widget_class, MwSolvePage, second_button);
    gtk_widget_class_bind_template_child(widget_class, MwSolvePage, stale_notice);
    gtk_widget_class_bind_template_child(widget_class, MwSolvePage, due_notice);
    gtk_widget_class_bind_template_child(widget_class, MwSolvePage, stack);
    gtk_widget_class_bind_template_child(widget_class, MwSolvePage, readiness);
    gtk_widget_class_bind_template_child(widget_class, MwSolvePage, plan_box);
    gtk_widget_class_bind_template_child(widget_class, MwSolvePage, headline);
    gtk_widget_class_bind_template_child(widget_class, MwSolvePage, plan_bar);
    gtk_widget_class_bind_template_child(widget_class, MwSolvePage, result_view);
    gtk_widget_class_bind_template_callback(widget_class, on_form_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_schedule_chosen);
}

static void mw_solve_page_init(MwSolvePage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->pacer = mw_pacer_new(GTK_WIDGET(self), show_plan);
    mw_plan_bar_attach(self->plan_bar, GTK_WIDGET(self), self->result_view);
    mw_notice_add_button(self->stale_notice, _("Re_pair"), "plan.repair");
    mw_notice_add_button(self->stale_notice, _("Solve A_gain"), "win.solve");
    mw_notice_add_button(self->due_notice, _("Aim to Be _on Time"), "solve.heed-due-dates");
}
