#include "ui/state/planner.h"

#include "solver/model/calendar.h"
#include "solver/model/limits.h"
#include "solver/replan/past-hours.h"
#include "ui/state/same-problem.h"
#include "ui/state/signals.h"

#include <glib/gi18n.h>

struct _MwPlanner {
    GObject parent_instance;
    MwDocument *document;
    MwRequest request;
    GListStore *runs;
    MwSearch *running;
    MwSearch *shown;
    MwAnalysis *chosen;     /* if not NULL, it takes the place of the shown run's best */
    MwAnalysis *original;   /* a plan as it was made, */
    MwAnalysis *relabelled; /* and with the names and colours that the shop has been given since */
    gboolean is_stale;
    MwReplanTerms terms;
    MwTimeUnit unit;           /* in which the terms count */
    MwShop *shop_before_trial; /* these two are NULL outside a trial */
    MwAnalysis *plan_before_trial;
    gboolean is_replanning; /* the latest run is a replanning that has shown nothing yet */
};

G_DEFINE_FINAL_TYPE(MwPlanner, mw_planner, G_TYPE_OBJECT)

static guint request_changed_signal;
static guint changed_signal;
static guint progressed_signal;
static guint finished_signal;
static guint failed_signal;

static const MwAnalysis *plan_as_made(MwPlanner *self)
{
    if (self->chosen)
        return self->chosen;
    return self->shown ? mw_search_get_analysis(self->shown) : NULL;
}

static void drop_relabelled(MwPlanner *self)
{
    g_clear_pointer(&self->original, mw_analysis_unref);
    g_clear_pointer(&self->relabelled, mw_analysis_unref);
}

/* A run that goes on would replace the plan at once, so it is relabelled when it ends. */
static void relabel(MwPlanner *self, const MwShop *shop)
{
    const MwAnalysis *plan = plan_as_made(self);

    drop_relabelled(self);
    if ((self->shown && self->shown == self->running) || mw_shops_look_alike(plan->shop, shop))
        return;

    g_autoptr(MwSchedule) schedule = mw_schedule_carry_over(plan->schedule, shop);
    self->original = mw_analysis_ref(plan);
    self->relabelled = mw_analysis_new(schedule);
}

static void announce_change(MwPlanner *self)
{
    const MwShop *shop = mw_document_get_shop(self->document);

    if (self->original != plan_as_made(self))
        drop_relabelled(self);

    const MwAnalysis *plan = mw_planner_get_plan(self);
    gboolean is_outdated = plan && !mw_shops_look_alike(plan->shop, shop);
    self->is_stale = is_outdated && !mw_shops_pose_same_problem(plan->shop, shop);
    if (is_outdated && !self->is_stale)
        relabel(self, shop);
    g_signal_emit(self, changed_signal, 0);
}

static void show(MwPlanner *self, MwSearch *run)
{
    gboolean is_replanning = self->is_replanning && run == self->running;
    g_autoptr(MwAnalysis) replaced = NULL;

    if (is_replanning || !self->shown)
        mw_analysis_set(&replaced, plan_as_made(self));
    self->is_replanning = FALSE;
    g_set_object(&self->shown, run);
    g_clear_pointer(&self->chosen, mw_analysis_unref);
    if (replaced)
        mw_document_commit_with_plan(self->document, mw_document_get_shop(self->document), replaced,
                                     is_replanning ? _("Replan") : _("Replace the plan"));
    else
        announce_change(self);
}

/* Shows the plan, with the run that made it if there is one, and returns the one shown before. */
static MwAnalysis *swap_plan(MwPlanner *self, const MwAnalysis *plan)
{
    MwAnalysis *replaced = NULL;

    mw_analysis_set(&replaced, plan_as_made(self));
    mw_planner_stop(self);
    g_clear_object(&self->running);
    g_clear_object(&self->shown);
    mw_analysis_set(&self->chosen, plan);
    for (guint i = 0; i < g_list_model_get_n_items(G_LIST_MODEL(self->runs)); i++) {
        g_autoptr(MwSearch) run = g_list_model_get_item(G_LIST_MODEL(self->runs), i);
        if (mw_search_get_analysis(run) == plan)
            g_set_object(&self->shown, run);
    }
    return replaced;
}

/* The "now" line stays at its moment when the shop's times are converted. */
static void follow_unit(MwPlanner *self)
{
    MwTimeUnit unit = mw_document_get_shop(self->document)->time_unit;

    if (unit != MW_UNIT_NONE && self->unit != MW_UNIT_NONE)
        self->terms.now = (MwTime)MIN((MwValue)self->terms.now * mw_time_unit_seconds(self->unit) /
                                          mw_time_unit_seconds(unit),
                                      MW_MAX_TIME);
    self->unit = unit;
}

static void on_document_changed(MwPlanner *self)
{
    MwAnalysis **crossed = mw_document_get_crossed_plan(self->document);

    if (crossed) {
        g_autoptr(MwAnalysis) plan = *crossed;
        *crossed = swap_plan(self, plan);
    }
    follow_unit(self);
    announce_change(self);
}

static void on_progressed(MwPlanner *self, MwSearch *run)
{
    if (run == self->running && run != self->shown)
        show(self, run);
    if (run == self->shown)
        g_signal_emit(self, progressed_signal, 0);
}

static void add_run(MwPlanner *self, MwSearch *run)
{
    GListModel *runs = G_LIST_MODEL(self->runs);

    g_list_store_insert(self->runs, 0, run);
    for (guint i = g_list_model_get_n_items(runs) - 1;
         i > 0 && g_list_model_get_n_items(runs) > MW_MAX_RUNS; i--) {
        g_autoptr(MwSearch) old = g_list_model_get_item(runs, i);
        if (!mw_search_get_name(old))
            g_list_store_remove(self->runs, i);
    }
}

static void on_ended(MwPlanner *self, MwSearch *run)
{
    gboolean was_awaited = run == self->running;

    if (was_awaited)
        g_clear_object(&self->running);
    if (!mw_search_get_error(run))
        add_run(self, run);
    announce_change(self);
    if (was_awaited)
        g_signal_emit(self, mw_search_get_error(run) ? failed_signal : finished_signal, 0, run);
}

static void keep_past_pauses(MwPlanner *self, const MwAnalysis *plan)
{
    g_autoptr(MwShop) shop =
        mw_keep_past_pauses(mw_document_get_shop(self->document), plan, self->terms.now);

    if (shop)
        mw_document_commit(self->document, shop, _("Keep past pauses as downtime"));
}

static void start(MwPlanner *self, const MwAnalysis *from, gboolean is_replanning)
{
    MwReplanTerms terms = {self->terms.now, is_replanning ? self->terms.steadiness : 0};

    if (from && self->is_stale)
        keep_past_pauses(self, from);
    self->is_replanning = is_replanning;
    mw_planner_stop(self);
    g_clear_object(&self->running);
    self->running = mw_search_start(mw_document_get_shop(self->document), &self->request,
                                    from ? from->schedule : NULL, terms);
    mw_signal_follow(self->running, "progressed", on_progressed, self);
    mw_signal_follow(self->running, "ended", on_ended, self);
    announce_change(self);
}

static void mw_planner_finalize(GObject *object)
{
    MwPlanner *self = MW_PLANNER(object);

    mw_planner_stop(self);
    g_clear_object(&self->running);
    g_clear_object(&self->shown);
    g_clear_object(&self->runs);
    g_clear_object(&self->document);
    g_clear_pointer(&self->chosen, mw_analysis_unref);
    drop_relabelled(self);
    g_clear_pointer(&self->shop_before_trial, mw_shop_unref);
    g_clear_pointer(&self->plan_before_trial, mw_analysis_unref);
    G_OBJECT_CLASS(mw_planner_parent_class)->finalize(object);
}

static void mw_planner_class_init(MwPlannerClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mw_planner_finalize;
    request_changed_signal = mw_signal_new(MW_TYPE_PLANNER, "request-changed");
    changed_signal = mw_signal_new(MW_TYPE_PLANNER, "changed");
    progressed_signal = mw_signal_new(MW_TYPE_PLANNER, "progressed");
    finished_signal = g_signal_new("finished", MW_TYPE_PLANNER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 1, MW_TYPE_SEARCH);
    failed_signal = g_signal_new("failed", MW_TYPE_PLANNER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 1, MW_TYPE_SEARCH);
}

static void mw_planner_init(MwPlanner *self)
{
    self->runs = g_list_store_new(MW_TYPE_SEARCH);
}

MwPlanner *mw_planner_new(MwDocument *document, const MwRequest *request, const MwAnalysis *kept)
{
    MwPlanner *self = g_object_new(MW_TYPE_PLANNER, NULL);

    self->document = g_object_ref(document);
    self->request = *request;
    self->unit = mw_document_get_shop(document)->time_unit;
    self->chosen = kept ? mw_analysis_ref(kept) : NULL;
    mw_signal_follow(document, "changed", on_document_changed, self);
    return self;
}

MwDocument *mw_planner_get_document(MwPlanner *self)
{
    return self->document;
}

const MwRequest *mw_planner_get_request(MwPlanner *self)
{
    return &self->request;
}

void mw_planner_set_request(MwPlanner *self, const MwRequest *request)
{
    self->request = *request;
    g_signal_emit(self, request_changed_signal, 0);
}

void mw_planner_solve(MwPlanner *self)
{
    start(self, self->terms.now > 0 ? mw_planner_get_plan(self) : NULL, FALSE);
}

gboolean mw_planner_can_continue(MwPlanner *self)
{
    return !self->running && mw_planner_get_plan(self) && !self->is_stale;
}

void mw_planner_continue(MwPlanner *self)
{
    if (mw_planner_can_continue(self))
        start(self, mw_planner_get_plan(self), FALSE);
}

void mw_planner_replan(MwPlanner *self)
{
    start(self, mw_planner_get_plan(self), TRUE);
}

MwReplanTerms mw_planner_get_terms(MwPlanner *self)
{
    return self->terms;
}

void mw_planner_set_terms(MwPlanner *self, MwReplanTerms terms)
{
    self->terms = terms;
    announce_change(self);
}

void mw_planner_commit(MwPlanner *self, const MwShop *shop, const MwAnalysis *plan,
                       const char *label)
{
    g_autoptr(MwAnalysis) replaced = swap_plan(self, plan);

    mw_document_commit_with_plan(self->document, shop, replaced, label);
}

void mw_planner_begin_trial(MwPlanner *self)
{
    g_return_if_fail(!mw_planner_is_trying(self) && mw_planner_get_plan(self));

    self->shop_before_trial = mw_shop_ref(mw_document_get_shop(self->document));
    self->plan_before_trial = mw_analysis_ref(mw_planner_get_plan(self));
    announce_change(self);
}

void mw_planner_end_trial(MwPlanner *self, gboolean keeps)
{
    g_autoptr(MwShop) shop = g_steal_pointer(&self->shop_before_trial);
    g_autoptr(MwAnalysis) plan = g_steal_pointer(&self->plan_before_trial);

    if (shop && !keeps)
        mw_planner_commit(self, shop, plan, _("Discard the trial"));
    else
        announce_change(self);
}

gboolean mw_planner_is_trying(MwPlanner *self)
{
    return self->shop_before_trial != NULL;
}

void mw_planner_stop(MwPlanner *self)
{
    if (self->running)
        mw_search_stop(self->running);
}

void mw_planner_set_paused(MwPlanner *self, gboolean paused)
{
    if (!self->running)
        return;
    mw_search_set_paused(self->running, paused);
    announce_change(self);
}

gboolean mw_planner_is_running(MwPlanner *self)
{
    return self->running != NULL;
}

gboolean mw_planner_is_paused(MwPlanner *self)
{
    return self->running && mw_search_is_paused(self->running);
}

GListModel *mw_planner_get_runs(MwPlanner *self)
{
    return G_LIST_MODEL(self->runs);
}

void mw_planner_keep(MwPlanner *self, MwSearch *run)
{
    add_run(self, run);
    announce_change(self);
}

void mw_planner_forget(MwPlanner *self, MwSearch *run)
{
    guint position;

    if (g_list_store_find(self->runs, run, &position))
        g_list_store_remove(self->runs, position);
    announce_change(self);
}

MwSearch *mw_planner_get_shown(MwPlanner *self)
{
    return self->shown;
}

void mw_planner_show(MwPlanner *self, MwSearch *run)
{
    if (!self->running && run != self->shown)
        show(self, run);
}

const MwAnalysis *mw_planner_get_plan(MwPlanner *self)
{
    const MwAnalysis *plan = plan_as_made(self);

    return plan == self->original ? self->relabelled : plan;
}

void mw_planner_choose(MwPlanner *self, const MwAnalysis *plan)
{
    g_autoptr(MwAnalysis) previous = self->chosen;

    self->chosen = mw_analysis_ref(plan);
    announce_change(self);
}

gboolean mw_planner_is_stale(MwPlanner *self)
{
    return self->is_stale;
}
