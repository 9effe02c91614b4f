#include "ui/replan/plan-bar-private.h"

#include "solver/replan/past-hours.h"
#include "solver/replan/repair.h"
#include "ui/replan/plan-edits.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/shrink.h"
#include "ui/widgets/style.h"
#include "ui/widgets/toast.h"

#include <glib/gi18n.h>

/* A plan to be fitted to a shop on another thread. */
typedef struct {
    MwShop *shop;
    MwShop *open_shop;     /* the two as they were, */
    MwAnalysis *open_plan; /* for the outcome is of no use once either has changed */
    MwPlan *kept;          /* or NULL for `open_plan` */
    gboolean is_to_compare;
    MwTime now;
    char *label;
    char *repair; /* set by the worker, unless the plan fitted as it was */
} Fitting;

G_DEFINE_FINAL_TYPE(MwPlanBar, mw_plan_bar, ADW_TYPE_BIN)

const MwAnalysis *mw_plan_bar_get_plan(MwPlanBar *self)
{
    return self->planner ? mw_planner_get_plan(self->planner) : NULL;
}

const MwShop *mw_plan_bar_get_shop(MwPlanBar *self)
{
    return mw_document_get_shop(mw_planner_get_document(self->planner));
}

MwTime mw_plan_bar_get_now(MwPlanBar *self)
{
    return mw_planner_get_terms(self->planner).now;
}

int mw_plan_bar_get_slot(MwPlanBar *self)
{
    return mw_gantt_area_get_selection(self->area).slot;
}

gboolean mw_plan_bar_is_idle(MwPlanBar *self)
{
    const MwAnalysis *plan = mw_plan_bar_get_plan(self);
    return plan && plan == mw_result_view_get_analysis(self->view) &&
           !mw_planner_is_running(self->planner) && !self->is_fitting;
}

gboolean mw_plan_bar_can_edit(MwPlanBar *self)
{
    return mw_plan_bar_is_idle(self) && !mw_planner_is_stale(self->planner);
}

void mw_plan_bar_compare_with(MwPlanBar *self, const MwAnalysis *plan, const char *name)
{
    mw_analysis_set(&self->before, plan);
    g_free(self->before_name);
    self->before_name = g_strdup(name);
}

void mw_plan_bar_remember_plan(MwPlanBar *self)
{
    if (!self->before)
        mw_plan_bar_compare_with(self, mw_plan_bar_get_plan(self), _("Before the changes"));
}

static gpointer fit(gpointer input, GCancellable *cancellable, GError **error)
{
    Fitting *fitting = input;
    g_autoptr(MwOldPlan) old =
        fitting->kept ? mw_old_plan_new(fitting->shop, fitting->kept)
                      : mw_old_plan_from_schedule(fitting->shop, fitting->open_plan->schedule);
    if (fitting->kept && old->is_foreign) {
        mw_fail(error, MW_ERROR_INPUT,
                _("Too little of this plan is found in the shop as it is now."));
        return NULL;
    }
    g_autoptr(MwSchedule) schedule = mw_repair(old, fitting->now, error);
    if (!schedule)
        return NULL;
    fitting->repair = mw_describe_repair(old, schedule, fitting->now);
    return mw_analysis_new(schedule);
}

static void take_fitted(MwPlanBar *self, const Fitting *fitting, const MwAnalysis *plan)
{
    GtkWidget *widget = GTK_WIDGET(self);
    if (fitting->is_to_compare) {
        mw_plan_bar_compare_with(self, plan, fitting->label);
        if (fitting->repair)
            mw_toast(widget, _("The kept plan was fitted to the shop. %s"), fitting->repair);
    } else {
        if (fitting->repair)
            mw_plan_bar_remember_plan(self);
        mw_planner_commit(self->planner, fitting->shop, plan, fitting->label);
        if (fitting->repair)
            mw_toast_with_undo(widget, mw_planner_get_document(self->planner), fitting->repair);
    }
    if (fitting->is_to_compare || fitting->repair)
        mw_result_view_show_details(self->view, self->changes.root);
}

static void on_fitted(gpointer owner, gpointer input, gpointer plan, const GError *error)
{
    MwPlanBar *self = owner;
    const Fitting *fitting = input;
    self->is_fitting = FALSE;
    if (error)
        mw_show_message(GTK_WIDGET(self), _("Nothing Was Changed"), error->message);
    else if (fitting->open_shop == mw_plan_bar_get_shop(self) &&
             fitting->open_plan == mw_plan_bar_get_plan(self))
        take_fitted(self, fitting, plan);
    mw_plan_bar_show(self);
}

static void free_fitting(gpointer data)
{
    Fitting *fitting = data;
    mw_shop_unref(fitting->shop);
    mw_shop_unref(fitting->open_shop);
    mw_analysis_unref(fitting->open_plan);
    g_clear_pointer(&fitting->kept, mw_plan_unref);
    g_free(fitting->label);
    g_free(fitting->repair);
    g_free(fitting);
}

static const MwErrandKind fitting_kind = {fit, on_fitted, free_fitting,
                                          (GDestroyNotify)mw_analysis_unref};

static void start_fitting(MwPlanBar *self, Fitting fitting)
{
    fitting.open_shop = mw_shop_ref(mw_plan_bar_get_shop(self));
    fitting.open_plan = mw_analysis_ref(mw_plan_bar_get_plan(self));
    self->is_fitting = TRUE;
    mw_errand_run(self->fitting, g_memdup2(&fitting, sizeof fitting));
    mw_plan_bar_update_actions(self);
}

void mw_plan_bar_edit(MwPlanBar *self, const MwShop *shop, const char *label)
{
    MwTime now = mw_plan_bar_get_now(self);
    MwShop *with_pauses = mw_keep_past_pauses(shop, mw_plan_bar_get_plan(self), now);
    start_fitting(self, (Fitting){.shop = with_pauses ? with_pauses : mw_shop_ref(shop),
                                  .now = now,
                                  .label = g_strdup(label)});
}

void mw_plan_bar_recall(MwPlanBar *self, int index, gboolean is_to_compare)
{
    const MwShop *shop = mw_plan_bar_get_shop(self);
    start_fitting(self, (Fitting){.shop = mw_shop_ref(shop),
                                  .kept = mw_plan_ref(shop->plans->pdata[index]),
                                  .is_to_compare = is_to_compare,
                                  .label = is_to_compare ? mw_name_of_kept_plan(shop, index)
                                                         : g_strdup(_("Show a kept plan"))});
}

void mw_plan_bar_show(MwPlanBar *self)
{
    if (!self->planner)
        return;

    /* Against a plan that was made afresh everything has moved, and after a discarded trial
     * nothing. */
    gboolean is_trying = mw_planner_is_trying(self->planner);
    MwSearch *run = mw_planner_get_shown(self->planner);
    gboolean is_afresh = run && mw_search_is_running(run) && !mw_search_is_continuation(run);
    gboolean was_discarded = self->was_trying && self->before == mw_plan_bar_get_plan(self);
    if (!is_trying && (is_afresh || was_discarded))
        mw_plan_bar_compare_with(self, NULL, NULL);
    self->was_trying = is_trying;

    self->overlay.now = mw_plan_bar_get_now(self);
    mw_plan_bar_check_drag(self);
    mw_plan_bar_update_actions(self);
    mw_plan_bar_show_details(self);
}

static void let_go(MwPlanBar *self)
{
    mw_plan_bar_compare_with(self, NULL, NULL);
    mw_overlay_clear(&self->overlay);
    g_clear_object(&self->planner);
    self->is_fitting = FALSE;
    self->pointed_time = MW_NO_TIME;
    self->pointed_machine = MW_NONE;
}

void mw_plan_bar_set_planner(MwPlanBar *self, MwPlanner *planner)
{
    mw_errand_cancel(self->fitting);
    mw_plan_bar_end_drag(self);
    let_go(self);
    mw_plan_bar_reset_finder(self);
    self->planner = g_object_ref(planner);
}

/* The menu that follows acts on what was clicked. */
static void on_right_press(MwPlanBar *self, int n_presses, double x, double y)
{
    const MwGanttFrame *frame = mw_gantt_area_get_frame(self->area);
    if (!frame)
        return;

    MwGanttHit hit = mw_gantt_frame_hit(frame, x, y);
    gboolean is_on_machine = hit.row != MW_NONE && !frame->gantt->options.by_job;
    self->pointed_machine = is_on_machine ? mw_gantt_row(frame->gantt, hit.row)->index : MW_NONE;
    self->pointed_time = x >= frame->plot.x ? mw_pointed_time(frame, x) : MW_NO_TIME;
    mw_gantt_area_select_slot(self->area, hit.slot);
}

void mw_plan_bar_attach(MwPlanBar *self, GtkWidget *page, MwResultView *view)
{
    MwGanttView *gantt = mw_result_view_get_gantt(view);
    self->view = g_object_ref(view);
    self->area = g_object_ref(mw_gantt_view_get_area(gantt));
    mw_plan_bar_add_actions(self, page);
    mw_plan_bar_add_dragging(self);
    mw_plan_bar_add_details(self);
    mw_plan_bar_add_finder(self);
    mw_gantt_view_extend_menu(gantt, self->change_menu);

    GtkGesture *click = g_object_new(GTK_TYPE_GESTURE_CLICK, "button", GDK_BUTTON_SECONDARY, NULL);
    g_signal_connect_object(click, "pressed", G_CALLBACK(on_right_press), self, G_CONNECT_SWAPPED);
    gtk_widget_add_controller(GTK_WIDGET(self->area), GTK_EVENT_CONTROLLER(click));
    g_signal_connect_object(self->area, "selection-changed", G_CALLBACK(mw_plan_bar_show), self,
                            G_CONNECT_SWAPPED);
}

static void mw_plan_bar_dispose(GObject *object)
{
    MwPlanBar *self = MW_PLAN_BAR(object);
    if (self->area) {
        mw_plan_bar_end_drag(self);
        mw_gantt_area_set_tool(self->area, (MwGanttTool){0});
    }
    let_go(self);
    g_clear_pointer(&self->fitting, mw_errand_free);
    g_clear_pointer(&self->moving, mw_errand_free);
    g_clear_object(&self->actions);
    g_clear_object(&self->area);
    g_clear_object(&self->view);
    G_OBJECT_CLASS(mw_plan_bar_parent_class)->dispose(object);
}

static void mw_plan_bar_class_init(MwPlanBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = mw_plan_bar_dispose;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                MW_RESOURCE_PATH "/replan/plan-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, MwPlanBar, search);
    gtk_widget_class_bind_template_child(widget_class, MwPlanBar, filter_button);
    gtk_widget_class_bind_template_child(widget_class, MwPlanBar, plans_button);
    gtk_widget_class_bind_template_child(widget_class, MwPlanBar, change_menu);
}

static void mw_plan_bar_init(MwPlanBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    mw_let_labels_shrink(GTK_WIDGET(self));
    self->fitting = mw_errand_new(&fitting_kind, self);
}
