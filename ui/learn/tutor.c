#include "ui/learn/tutor.h"

#include "solver/model/wording.h"
#include "ui/state/signals.h"

#include <glib/gi18n.h>
#include <math.h>

/* After so many wrong answers it tells the right one. */
#define MOST_TRIES 2

struct _MwTutor {
    GObject parent_instance;
    MwTutorState state;
    MwSession *session;
    MwShop *open_shop;
    int n_tries;
};

G_DEFINE_FINAL_TYPE(MwTutor, mw_tutor, G_TYPE_OBJECT)

static guint changed_signal;
static guint finished_signal;

const MwTutorState *mw_tutor_state(MwTutor *self)
{
    return &self->state;
}

char *mw_tutor_describe_progress(MwTutor *self)
{
    return g_strdup_printf(_("%d of %d"), self->state.index + 1,
                           (int)self->state.lesson->screens->len);
}

char *mw_tutor_dup_clue(MwTutor *self)
{
    const MwTutorState *state = &self->state;
    const MwStep *step = mw_session_state(self->session)->step;
    if (!step || !state->has_arrived || state->is_answered)
        return NULL;
    return mw_clue_for(state->screen->ask, step);
}

static double right_answer(MwTutor *self)
{
    const MwSessionState *run = mw_session_state(self->session);
    return mw_right_answer(self->state.screen->ask, run->step, &run->yardstick);
}

static gboolean has_arrived(MwTutor *self)
{
    const MwScreen *screen = self->state.screen;
    const MwStep *step = mw_session_state(self->session)->step;
    return step && (step->signs & screen->until) &&
           (screen->ask == MW_ASK_CHOICE ? step->question != NULL : !isnan(right_answer(self)));
}

static void judge(MwTutor *self, const char *verdict, gboolean is_right, gboolean is_answered)
{
    g_free(self->state.verdict);
    self->state.verdict = g_strdup(verdict);
    self->state.is_right = is_right;
    self->state.is_answered = is_answered;
    g_signal_emit(self, changed_signal, 0);
}

static void follow_session(MwTutor *self)
{
    MwTutorState *state = &self->state;
    const MwSessionState *run = mw_session_state(self->session);
    if (!state->has_session)
        return;
    state->has_arrived = has_arrived(self);

    gboolean is_choice_shown =
        state->has_arrived && state->screen->ask == MW_ASK_CHOICE && !run->hides_answer;
    if (is_choice_shown && run->guess != MW_NONE) {
        gboolean is_right = mw_step_accepts_answer(run->step, run->guess);
        judge(self, is_right ? _("Right.") : _("Not this time."), is_right, TRUE);
        return;
    }
    state->is_answered |= is_choice_shown;
    g_signal_emit(self, changed_signal, 0);
}

static void set_screen(MwTutor *self, const MwLesson *lesson, int index)
{
    g_autoptr(MwLesson) old = self->state.lesson;
    g_free(self->state.verdict);
    self->state = (MwTutorState){0};
    self->n_tries = 0;
    if (lesson)
        self->state =
            (MwTutorState){mw_lesson_ref(lesson), index, mw_lesson_screen(lesson, index), TRUE};
}

static MwMode mode_of(const MwScreen *screen)
{
    if (screen->is_by_hand)
        return MW_MODE_BY_HAND;
    return screen->ask == MW_ASK_CHOICE ? MW_MODE_PREDICT : MW_MODE_WATCH;
}

static void start_screen(MwTutor *self, const MwLesson *lesson, int index)
{
    set_screen(self, lesson, index);

    const MwScreen *screen = self->state.screen;
    mw_session_start(self->session, screen->shop ? screen->shop : self->open_shop, &screen->request,
                     mode_of(screen), screen->first_step);
}

void mw_tutor_begin(MwTutor *self, const MwLesson *lesson)
{
    start_screen(self, lesson, 0);
}

void mw_tutor_leave(MwTutor *self)
{
    set_screen(self, NULL, 0);
    mw_session_set_playing(self->session, FALSE);
    g_signal_emit(self, changed_signal, 0);
}

void mw_tutor_go_on(MwTutor *self)
{
    const MwTutorState *state = &self->state;
    if (state->index + 1 < (int)state->lesson->screens->len) {
        start_screen(self, state->lesson, state->index + 1);
        return;
    }
    g_signal_emit(self, finished_signal, 0);
    mw_tutor_leave(self);
}

void mw_tutor_go_back(MwTutor *self)
{
    if (self->state.index > 0)
        start_screen(self, self->state.lesson, self->state.index - 1);
}

void mw_tutor_do_task(MwTutor *self)
{
    const MwStep *step = mw_session_state(self->session)->step;
    const MwScreen *screen = self->state.screen;
    gboolean can_go_on = step && step->kind != MW_END;
    mw_session_run_to(self->session, can_go_on ? step->index + 1 : screen->first_step,
                      screen->until);
}

void mw_tutor_reveal(MwTutor *self)
{
    if (!self->state.has_arrived)
        return;
    if (self->state.screen->ask == MW_ASK_CHOICE) {
        mw_session_next(self->session);
        return;
    }
    g_autofree char *number = mw_describe_number(round(10 * right_answer(self)) / 10);
    g_autofree char *solution = g_strdup_printf(_("It is %s."), number);
    judge(self, solution, FALSE, TRUE);
}

void mw_tutor_check(MwTutor *self, const char *answer)
{
    if (!self->state.has_arrived)
        return;
    double given = mw_read_answer(answer);
    double right = right_answer(self);
    if (isnan(given))
        judge(self, _("Type a number."), FALSE, FALSE);
    else if (mw_answer_is_right(self->state.screen->ask, given, right))
        judge(self, _("Right."), TRUE, TRUE);
    else if (++self->n_tries >= MOST_TRIES)
        mw_tutor_reveal(self);
    else
        judge(self, given < right ? _("It is more. Try again.") : _("It is less. Try again."),
              FALSE, FALSE);
}

void mw_tutor_set_open_shop(MwTutor *self, const MwShop *shop)
{
    g_autoptr(MwShop) old = self->open_shop;
    self->open_shop = mw_shop_ref(shop);
    if (shop != old && self->state.screen && !self->state.screen->shop)
        mw_tutor_release_session(self);
}

void mw_tutor_take_session(MwTutor *self)
{
    if (self->state.lesson && !self->state.has_session)
        start_screen(self, self->state.lesson, self->state.index);
}

void mw_tutor_release_session(MwTutor *self)
{
    self->state.has_session = FALSE;
    self->state.has_arrived = FALSE;
}

static void mw_tutor_finalize(GObject *object)
{
    MwTutor *self = MW_TUTOR(object);
    set_screen(self, NULL, 0);
    g_clear_pointer(&self->open_shop, mw_shop_unref);
    g_object_unref(self->session);
    G_OBJECT_CLASS(mw_tutor_parent_class)->finalize(object);
}

static void mw_tutor_class_init(MwTutorClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mw_tutor_finalize;
    changed_signal = mw_signal_new(MW_TYPE_TUTOR, "changed");
    finished_signal = mw_signal_new(MW_TYPE_TUTOR, "finished");
}

static void mw_tutor_init(MwTutor *self)
{
}

MwTutor *mw_tutor_new(MwSession *session)
{
    MwTutor *self = g_object_new(MW_TYPE_TUTOR, NULL);
    self->session = g_object_ref(session);
    mw_signal_follow(session, "changed", follow_session, self);
    return self;
}
