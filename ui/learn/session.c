#include "ui/learn/session.h"

#include "solver/learn/by-hand.h"
#include "solver/learn/stepper.h"
#include "ui/state/signals.h"
#include "ui/views/errand.h"

#include <math.h>

#define FRAMES_PER_SECOND 25

struct _MwSession {
    GObject parent_instance;
    MwSessionState state;
    MwStepper *stepper; /* NULL by hand */
    GArray *picks;      /* by hand */
    gint64 wanted;      /* the step on show, or on its way */
    MwErrand *fetching;
    MwErrand *measuring;
    guint timer;
};

G_DEFINE_FINAL_TYPE(MwSession, mw_session, G_TYPE_OBJECT)

static guint changed_signal;

/* The input of both errands. */
typedef struct {
    MwShop *shop;
    MwRequest request;
    MwStepper *stepper;
    gint64 index;
    MwSigns signs;
} Order;

static void unref_stepper(GTask *task, gpointer source, gpointer stepper, GCancellable *cancellable)
{
    mw_stepper_unref(stepper);
    g_task_return_boolean(task, TRUE);
}

/* In a large shop the algorithm takes a while to leave its loop. */
static void release_stepper(MwStepper *stepper)
{
    g_autoptr(GTask) task = g_task_new(NULL, NULL, NULL, NULL);
    g_task_set_task_data(task, stepper, NULL);
    g_task_run_in_thread(task, unref_stepper);
}

static Order *new_order(MwSession *self, gint64 index, MwSigns signs)
{
    Order order = {mw_shop_ref(self->state.shop), self->state.request,
                   self->stepper ? mw_stepper_ref(self->stepper) : NULL, index, signs};
    return g_memdup2(&order, sizeof order);
}

static void free_order(gpointer data)
{
    Order *order = data;
    mw_shop_unref(order->shop);
    g_clear_pointer(&order->stepper, release_stepper);
    g_free(order);
}

static void announce(MwSession *self)
{
    g_signal_emit(self, changed_signal, 0);
}

static void stop_playing(MwSession *self)
{
    self->state.is_playing = FALSE;
    g_clear_handle_id(&self->timer, g_source_remove);
}

static void stop_seeking(MwSession *self)
{
    if (self->state.is_seeking)
        mw_errand_cancel(self->fetching);
    self->state.is_seeking = FALSE;
}

static void cover_step(MwSessionState *state)
{
    state->guess = MW_NONE;
    state->hides_answer = state->mode == MW_MODE_PREDICT && state->step && state->step->question;
}

static void show(MwSession *self, const MwStep *step, const GError *error)
{
    MwSessionState *state = &self->state;
    g_clear_pointer(&state->step, mw_step_unref);
    g_clear_pointer(&state->refusal, g_free);
    state->step = step ? mw_step_ref(step) : NULL;
    state->refusal = step ? NULL : g_strdup(error->message);
    cover_step(state);
    if (step && (!state->furthest || step->index > state->furthest->index)) {
        g_clear_pointer(&state->furthest, mw_step_unref);
        state->furthest = mw_step_ref(step);
    }
    if (!step || step->kind == MW_END || state->hides_answer)
        stop_playing(self);
    announce(self);
}

static gpointer fetch_step(gpointer input, GCancellable *cancellable, GError **error)
{
    const Order *order = input;
    return mw_stepper_seek(order->stepper, order->index, order->signs, cancellable, error);
}

static void on_fetched(gpointer owner, gpointer input, gpointer output, const GError *error)
{
    MwSession *self = owner;
    const Order *order = input;
    const MwStep *step = output;
    if (step && (order->signs || step->kind == MW_END))
        self->wanted = order->signs ? step->index : MIN(self->wanted, step->index);
    self->state.is_seeking = FALSE;
    self->state.missed = step && !(step->signs & order->signs) ? order->signs : 0;
    show(self, step, error);
}

static void fetch(MwSession *self, gint64 index)
{
    stop_seeking(self);
    self->wanted = MAX(index, 0);
    if (self->stepper) {
        mw_errand_run(self->fetching, new_order(self, self->wanted, 0));
        return;
    }
    g_autoptr(GError) error = NULL;
    self->wanted = MIN(self->wanted, self->picks->len);
    g_autoptr(MwStep) step = mw_step_by_hand(self->state.shop, &self->state.request.goal,
                                             (int *)self->picks->data, (int)self->wanted, &error);
    show(self, step, error);
}

static gpointer measure(gpointer input, GCancellable *cancellable, GError **error)
{
    const Order *order = input;
    MwYardstick yardstick = mw_yardstick(order->shop, &order->request);
    return g_memdup2(&yardstick, sizeof yardstick);
}

static void on_measured(gpointer owner, gpointer input, gpointer output, const GError *error)
{
    MwSession *self = owner;
    self->state.yardstick = *(const MwYardstick *)output;
    announce(self);
}

const MwSessionState *mw_session_state(MwSession *self)
{
    return &self->state;
}

static void clear_run(MwSession *self)
{
    MwSessionState *state = &self->state;
    stop_playing(self);
    mw_errand_cancel(self->fetching);
    mw_errand_cancel(self->measuring);
    g_clear_pointer(&self->stepper, release_stepper);
    g_array_set_size(self->picks, 0);
    g_clear_pointer(&state->shop, mw_shop_unref);
    g_clear_pointer(&state->step, mw_step_unref);
    g_clear_pointer(&state->furthest, mw_step_unref);
    g_free(state->refusal);
    *state =
        (MwSessionState){.yardstick = {NAN, FALSE, NAN}, .guess = MW_NONE, .speed = state->speed};
}

void mw_session_start(MwSession *self, const MwShop *shop, const MwRequest *request, MwMode mode,
                      gint64 first_step)
{
    MwSessionState *state = &self->state;
    MwShop *kept_shop = mw_shop_ref(shop);
    MwRequest kept_request = *request;
    clear_run(self);
    state->shop = kept_shop;
    state->request = kept_request;
    state->mode = mode;
    if (mode != MW_MODE_BY_HAND)
        self->stepper = mw_stepper_new(state->shop, &state->request);
    announce(self);
    fetch(self, first_step);
    mw_errand_run(self->measuring, new_order(self, 0, 0));
}

void mw_session_set_mode(MwSession *self, MwMode mode)
{
    MwSessionState *state = &self->state;
    if (mode == MW_MODE_BY_HAND || state->mode == MW_MODE_BY_HAND) {
        mw_session_start(self, state->shop, &state->request, mode, 0);
        return;
    }
    state->mode = mode;
    cover_step(state);
    announce(self);
}

void mw_session_go_to(MwSession *self, gint64 index)
{
    stop_playing(self);
    fetch(self, index);
}

void mw_session_next(MwSession *self)
{
    if (!self->state.hides_answer) {
        mw_session_go_to(self, self->wanted + 1);
        return;
    }
    self->state.hides_answer = FALSE;
    announce(self);
}

void mw_session_previous(MwSession *self)
{
    mw_session_go_to(self, self->wanted - 1);
}

void mw_session_run_to(MwSession *self, gint64 from, MwSigns signs)
{
    if (!self->stepper)
        return;
    stop_playing(self);
    mw_errand_cancel(self->fetching);
    self->state.is_seeking = TRUE;
    mw_errand_run(self->fetching, new_order(self, from, signs));
    announce(self);
}

void mw_session_answer(MwSession *self, int answer)
{
    MwSessionState *state = &self->state;
    if (!state->step || answer < 0 || answer >= (int)state->step->answers->len)
        return;
    if (state->mode == MW_MODE_BY_HAND) {
        g_array_append_val(g_array_set_size(self->picks, self->wanted), answer);
        g_clear_pointer(&state->furthest, mw_step_unref);
        fetch(self, self->picks->len);
    } else if (state->hides_answer) {
        state->guess = answer;
        mw_session_next(self);
    }
}

/* Waits for a step that is late, so that a slow shop plays more slowly and nothing piles up. */
static gboolean on_tick(gpointer data)
{
    MwSession *self = data;
    if (self->state.step && self->state.step->index == self->wanted)
        fetch(self, self->wanted + MAX(self->state.speed / FRAMES_PER_SECOND, 1));
    return G_SOURCE_CONTINUE;
}

void mw_session_set_playing(MwSession *self, gboolean is_playing)
{
    MwSessionState *state = &self->state;
    stop_playing(self);
    stop_seeking(self);
    if (is_playing && self->stepper && state->step) {
        state->is_playing = TRUE;
        self->timer = g_timeout_add(1000 / MIN(state->speed, FRAMES_PER_SECOND), on_tick, self);
        fetch(self, state->step->kind == MW_END ? 0 : self->wanted + 1);
    }
    announce(self);
}

void mw_session_set_speed(MwSession *self, int speed)
{
    self->state.speed = MAX(speed, 1);
    mw_session_set_playing(self, self->state.is_playing);
}

void mw_session_set_view(MwSession *self, MwView view)
{
    self->state.view = view;
    announce(self);
}

static void mw_session_finalize(GObject *object)
{
    MwSession *self = MW_SESSION(object);
    clear_run(self);
    mw_errand_free(self->fetching);
    mw_errand_free(self->measuring);
    g_array_unref(self->picks);
    G_OBJECT_CLASS(mw_session_parent_class)->finalize(object);
}

static void mw_session_class_init(MwSessionClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mw_session_finalize;
    changed_signal = mw_signal_new(MW_TYPE_SESSION, "changed");
}

static void mw_session_init(MwSession *self)
{
    static const MwErrandKind fetching = {fetch_step, on_fetched, free_order,
                                          (GDestroyNotify)mw_step_unref};
    static const MwErrandKind measuring = {measure, on_measured, free_order, g_free};
    self->picks = g_array_new(FALSE, FALSE, sizeof(int));
    self->fetching = mw_errand_new(&fetching, self);
    self->measuring = mw_errand_new(&measuring, self);
    self->state.speed = 1;
    clear_run(self);
}
