/* Moves an operation by pointer or keyboard. Each position is worked out on another thread, and
 * only the latest counts, so the pointer never waits for a large plan. */
#include "ui/replan/plan-bar-private.h"

#include "ui/replan/accounts.h"
#include "ui/widgets/toast.h"

#include <glib/gi18n.h>
#include <math.h>

/* In pixels: how far the old start, and the earliest possible one, pull a bar towards them. */
#define MAGNET 8

/* Shared with the worker, which alone touches the refitter. */
struct MwDrag {
    MwAnalysis *plan;
    MwTime now;
    MwGoal goal;
    MwRefitter *refitter;
    double grip; /* from the bar's start to the pointer, in pixels */
    gboolean is_dropped;
};

typedef struct {
    MwDrag *drag;
    MwMove move;
    gboolean is_drop;
    char *effect; /* set by the worker */
} Attempt;

static void clear_drag(gpointer data)
{
    MwDrag *drag = data;
    mw_analysis_unref(drag->plan);
    g_clear_pointer(&drag->refitter, mw_refitter_free);
}

static void free_attempt(gpointer data)
{
    Attempt *attempt = data;
    g_atomic_rc_box_release_full(attempt->drag, clear_drag);
    g_free(attempt->effect);
    g_free(attempt);
}

static gpointer try_move(gpointer input, GCancellable *cancellable, GError **error)
{
    Attempt *attempt = input;
    MwDrag *drag = attempt->drag;
    if (!drag->refitter)
        drag->refitter = mw_refitter_new(drag->plan->shop, drag->now);
    g_autoptr(MwSchedule) moved =
        mw_move(drag->refitter, drag->plan->schedule, attempt->move, error);
    if (!moved)
        return NULL;
    attempt->effect =
        mw_describe_effect(drag->plan->schedule, moved, attempt->move.slot, &drag->goal);
    return mw_analysis_new(moved);
}

void mw_plan_bar_end_drag(MwPlanBar *self)
{
    if (!self->drag)
        return;
    mw_errand_cancel(self->moving);
    g_atomic_rc_box_release_full(g_steal_pointer(&self->drag), clear_drag);
    g_clear_pointer(&self->overlay.origin, mw_schedule_unref);
    g_clear_pointer(&self->overlay.verdict, g_free);
    mw_gantt_area_set_analysis(self->area, mw_result_view_get_analysis(self->view), FALSE);
}

void mw_plan_bar_check_drag(MwPlanBar *self)
{
    if (self->drag &&
        (!mw_plan_bar_can_edit(self) || self->drag->plan != mw_plan_bar_get_plan(self)))
        mw_plan_bar_end_drag(self);
}

static void land(MwPlanBar *self, const Attempt *attempt, const MwAnalysis *moved,
                 const GError *error)
{
    int slot = attempt->move.slot;
    mw_plan_bar_end_drag(self);
    mw_gantt_area_select_slot(self->area, slot);
    if (!moved) {
        mw_toast(GTK_WIDGET(self), "%s", error->message);
        return;
    }
    const MwSlot *place = &moved->schedule->slots[slot];
    if (!mw_has_moved(&attempt->drag->plan->schedule->slots[slot], place->machine, place->start))
        return;

    /* A copy, so that the shop counts as edited and nobody closes it without being asked. */
    g_autoptr(MwShop) shop = mw_shop_copy(mw_plan_bar_get_shop(self));
    mw_plan_bar_remember_plan(self);
    mw_planner_commit(self->planner, shop, moved, _("Move an operation"));
    mw_gantt_area_select_slot(self->area, slot);
    mw_toast_with_undo(GTK_WIDGET(self), mw_planner_get_document(self->planner), attempt->effect);
}

static void on_tried(gpointer owner, gpointer input, gpointer moved, const GError *error)
{
    MwPlanBar *self = owner;
    const Attempt *attempt = input;
    if (attempt->is_drop) {
        land(self, attempt, moved, error);
        return;
    }
    g_free(self->overlay.verdict);
    self->overlay.verdict = g_strdup(moved ? attempt->effect : error->message);
    self->overlay.is_refused = !moved;
    mw_gantt_area_set_analysis(self->area, moved ? moved : attempt->drag->plan, TRUE);
}

static const MwErrandKind moving = {try_move, on_tried, free_attempt,
                                    (GDestroyNotify)mw_analysis_unref};

static void begin_drag(MwPlanBar *self)
{
    const MwRequest *request = mw_planner_get_request(self->planner);
    mw_plan_bar_end_drag(self);
    self->drag = g_atomic_rc_box_new0(MwDrag);
    self->drag->plan = mw_analysis_ref(mw_plan_bar_get_plan(self));
    self->drag->now = mw_plan_bar_get_now(self);
    self->drag->goal =
        request->pareto.length > 0 ? mw_goal_of(request->pareto.items[0]) : request->goal;
}

static void attempt(MwPlanBar *self, MwMove move, gboolean is_drop)
{
    Attempt attempt = {g_atomic_rc_box_acquire(self->drag), move, is_drop};
    self->drag->is_dropped = is_drop;
    mw_errand_run(self->moving, g_memdup2(&attempt, sizeof attempt));
}

void mw_plan_bar_move(MwPlanBar *self, MwMove move)
{
    begin_drag(self);
    attempt(self, move, TRUE);
}

static int next_machine(const MwGantt *gantt, int slot, int direction)
{
    const MwSchedule *schedule = gantt->analysis->schedule;
    int machine = schedule->slots[slot].machine;
    gboolean by_row = !gantt->options.by_job && gantt->row_of[machine] != MW_NONE;
    int count = by_row ? mw_gantt_n_rows(gantt) : mw_shop_n_machines(schedule->shop);
    for (int i = (by_row ? gantt->row_of[machine] : machine) + direction; i >= 0 && i < count;
         i += direction) {
        if (by_row && mw_gantt_row(gantt, i)->is_heading)
            continue;
        machine = by_row ? mw_gantt_row(gantt, i)->index : i;
        if (mw_may_move_to(schedule, slot, machine))
            return machine;
    }
    return MW_NONE;
}

void mw_plan_bar_nudge(MwPlanBar *self, int later, int down)
{
    const MwAnalysis *plan = mw_plan_bar_get_plan(self);
    int slot = mw_plan_bar_get_slot(self);
    MwMove move = {slot, plan->schedule->slots[slot].machine, plan->schedule->slots[slot].start};
    if (down != 0)
        move.machine = next_machine(mw_gantt_area_get_frame(self->area)->gantt, slot, down);
    if (move.machine == MW_NONE) {
        mw_toast(GTK_WIDGET(self), down > 0 ? _("No machine below may take this operation")
                                            : _("No machine above may take this operation"));
        return;
    }

    const MwMachineFacts *queue = &plan->machines[move.machine];
    int place = mw_analysis_place_in_queue(plan, slot);
    MwTime earliest =
        mw_earliest_start(plan->schedule, slot, move.machine, mw_plan_bar_get_now(self));
    if (later > 0 && (place == MW_NONE || place + 1 == queue->n_queued)) {
        mw_toast(GTK_WIDGET(self), _("Nothing follows it in the queue"));
        return;
    }
    if (later > 0)
        move.start = queue->queued[place + 1].end;
    else if (later < 0 && move.start == earliest) /* the earlier steps come along, if they can */
        move.start = place > 0 ? queue->queued[place - 1].start : move.start - 1;
    else if (later < 0)
        move.start = MAX(place > 0 ? queue->queued[place - 1].start : 0, earliest);
    else
        move.start = MAX(move.start, earliest);
    mw_plan_bar_move(self, move);
}

static gboolean grab(gpointer owner, int slot, double x)
{
    MwPlanBar *self = owner;
    if (mw_plan_bar_is_idle(self) && !mw_plan_bar_can_edit(self))
        mw_toast(GTK_WIDGET(self), _("The shop has changed, so repair the plan first"));
    if (!mw_plan_bar_can_edit(self) || self->drag)
        return FALSE;

    double start = mw_gantt_frame_bar(mw_gantt_area_get_frame(self->area), slot).x;
    const MwSchedule *schedule = mw_plan_bar_get_plan(self)->schedule;

    /* A selection would fade the work that is about to give way. */
    mw_gantt_area_select_slot(self->area, MW_NONE);
    begin_drag(self);
    self->drag->grip = x - start;
    self->overlay.origin = mw_schedule_ref(schedule);
    self->overlay.carried =
        (MwMove){slot, schedule->slots[slot].machine, schedule->slots[slot].start};
    self->overlay.is_refused = FALSE;
    return TRUE;
}

static void drag_to(gpointer owner, double x, double y)
{
    MwPlanBar *self = owner;
    const MwGanttFrame *frame = mw_gantt_area_get_frame(self->area);
    if (!self->overlay.origin)
        return;

    MwMove *move = &self->overlay.carried;
    int row = mw_gantt_frame_row_at(frame, CLAMP(y, frame->plot.y, mw_rect_bottom(frame->plot)));
    if (!frame->gantt->options.by_job && row < mw_gantt_n_rows(frame->gantt) &&
        !mw_gantt_row(frame->gantt, row)->is_heading)
        move->machine = mw_gantt_row(frame->gantt, row)->index;

    const MwSchedule *origin = self->overlay.origin;
    MwTime old_start = origin->slots[move->slot].start;
    MwTime earliest = mw_earliest_start(origin, move->slot, move->machine, self->drag->now);
    x = CLAMP(x, frame->plot.x, mw_rect_right(frame->plot)) - self->drag->grip;
    move->start = mw_pointed_time(frame, x);
    if (fabs(x - mw_time_scale_x(&frame->scale, old_start)) < MAGNET / 2.0)
        move->start = old_start;
    if (move->start < earliest && mw_time_scale_x(&frame->scale, earliest) - x < MAGNET)
        move->start = earliest;
    attempt(self, *move, FALSE);
    gtk_widget_queue_draw(GTK_WIDGET(self->area));
}

static void drop(gpointer owner)
{
    MwPlanBar *self = owner;
    if (self->overlay.origin && !self->drag->is_dropped)
        attempt(self, self->overlay.carried, TRUE);
}

static void paint(gpointer owner, const MwCanvas *canvas, const MwGanttFrame *frame)
{
    mw_overlay_paint(&MW_PLAN_BAR(owner)->overlay, canvas, frame);
}

static gboolean on_key(MwPlanBar *self, guint key)
{
    if (key != GDK_KEY_Escape || !self->overlay.origin)
        return GDK_EVENT_PROPAGATE;
    mw_plan_bar_end_drag(self);
    return GDK_EVENT_STOP;
}

void mw_plan_bar_add_dragging(MwPlanBar *self)
{
    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_object(keys, "key-pressed", G_CALLBACK(on_key), self, G_CONNECT_SWAPPED);
    gtk_widget_add_controller(GTK_WIDGET(self->area), keys);
    self->moving = mw_errand_new(&moving, self);
    mw_gantt_area_set_tool(self->area, (MwGanttTool){paint, grab, drag_to, drop, self});
}
