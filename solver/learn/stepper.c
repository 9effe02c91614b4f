#include "solver/learn/stepper.h"

#include "solver/learn/narration.h"
#include "solver/learn/pseudocode.h"
#include "solver/search/pins.h"
#include "solver/search/snapshot.h"
#include "solver/search/solver.h"

#include <math.h>

#define N_KEPT 128

/* On its way to a step it narrates so many before it, for whoever then steps back. */
#define LEAD_IN 32

/* The caller and the algorithm take turns, so that only one of them ever touches the rest. */
typedef enum {
    CALLERS_TURN,
    ALGORITHMS_TURN,
} Turn;

struct MwStepper {
    MwWatcher watcher;
    MwShop *shop;
    MwRequest request;
    pthread_mutex_t one_caller;
    pthread_mutex_t lock;
    pthread_cond_t turned;
    Turn turn;
    pthread_t thread;

    MwProblem *problem; /* these two from the first seek on */
    MwTimetable *plan_for_pins;
    MwScene *scene; /* NULL while no run is under way */
    gboolean is_abandoned;

    gint64 wanted_index;
    MwSigns wanted_signs;
    gint64 last_to_try;
    GCancellable *cancellable;
    gint64 next_index; /* the first step that the run has not passed */
    MwStep *found;
    GError *error;

    MwStep *kept[N_KEPT]; /* by index, modulo their number */
    MwStep *end;          /* once a run has got there */
};

static void pass_turn(MwStepper *self, Turn turn)
{
    pthread_mutex_lock(&self->lock);
    self->turn = turn;
    pthread_cond_signal(&self->turned);
    pthread_mutex_unlock(&self->lock);
}

static void await_turn(MwStepper *self, Turn turn)
{
    pthread_mutex_lock(&self->lock);
    while (self->turn != turn)
        pthread_cond_wait(&self->turned, &self->lock);
    pthread_mutex_unlock(&self->lock);
}

static const MwStep *kept_step(const MwStepper *self, gint64 index)
{
    if (self->end && index >= self->end->index)
        return self->end;
    const MwStep *step = self->kept[index % N_KEPT];
    return step && step->index == index ? step : NULL;
}

static gboolean is_wanted(const MwStepper *self, gint64 index, MwSigns signs)
{
    return index >= self->wanted_index &&
           ((signs & (self->wanted_signs | MW_SIGN(MW_END))) || index >= self->last_to_try);
}

static void keep(MwStepper *self, const MwDecision *decision)
{
    MwStep **place = &self->kept[self->scene->index % N_KEPT];
    if (kept_step(self, self->scene->index))
        return;
    g_clear_pointer(place, mw_step_unref);
    *place = mw_narrate(self->scene, decision, NULL);
}

static void see(MwWatcher *watcher, const MwDecision *decision)
{
    MwStepper *self = (MwStepper *)watcher;
    MwScene *scene = self->scene;
    /* What an algorithm does on its way out, with its work half done, is no step. */
    gboolean is_leaving = scene->run->is_over && !self->request.algorithm->is_constructive;
    if (self->is_abandoned || is_leaving || !mw_scene_enter(scene, decision))
        return;

    gint64 index = scene->index;
    gboolean is_found = is_wanted(self, index, scene->signs);
    if (is_found || (index < self->wanted_index && index + LEAD_IN >= self->wanted_index))
        keep(self, decision);
    mw_scene_leave(scene, decision);
    self->next_index = index + 1;
    if (!is_found && !g_cancellable_is_cancelled(self->cancellable))
        return;

    self->found = is_found ? mw_step_ref(kept_step(self, index)) : NULL;
    pass_turn(self, CALLERS_TURN);
    await_turn(self, ALGORITHMS_TURN);
    if (self->is_abandoned) {
        MwTeam *team = scene->run->team;
        pthread_mutex_lock(&team->lock);
        mw_team_stop(team, MW_STOP_INTERRUPTED);
        pthread_mutex_unlock(&team->lock);
    }
}

static void narrate_end(MwStepper *self, MwTeam *team)
{
    const MwTimetable *fallback = self->plan_for_pins;
    pthread_mutex_lock(&team->lock);
    if (team->finds->length == 0 && fallback)
        mw_team_add_find(team, mw_weigh(&self->request.goal, fallback->objectives), fallback);
    g_autoptr(MwResult) result = mw_team_snapshot(team, &self->error);
    pthread_mutex_unlock(&team->lock);
    if (!result)
        return;
    const MwDecision end = {MW_END};
    mw_scene_enter(self->scene, &end);
    if (!self->end)
        self->end = mw_narrate(self->scene, &end, result);
    self->found = mw_step_ref(self->end);
}

/* A team of one, without the timekeeper, which would go on waking while the class discusses. */
static void *run_algorithm(void *data)
{
    MwStepper *self = data;
    MwTeam team;
    mw_team_init(&team, self->problem, &self->request, g_get_monotonic_time());
    team.plan_for_pins = self->plan_for_pins;
    team.n_searching = 1;
    /* In a shop that is small enough for a class, the methods on strings often stumble on the lower
     * bound before their first step. They go on, and keep that schedule as their best. */
    if (!self->request.algorithm->makespan_only && !self->request.algorithm->is_constructive)
        team.lower_bound = NAN;
    MwRun run = mw_run_for_thread(&team, 0);
    run.watcher = &self->watcher;
    self->scene = mw_scene_new(&run);

    self->request.algorithm->search(&run);
    mw_run_leave(&run);
    if (!self->is_abandoned)
        narrate_end(self, &team);

    g_clear_pointer(&self->scene, mw_scene_free);
    mw_team_clear(&team);
    pass_turn(self, CALLERS_TURN);
    return NULL;
}

/* Starts a run if none is under way, and returns when it has found its step or ended. */
static void let_algorithm_run(MwStepper *self)
{
    gboolean is_under_way = self->scene != NULL;
    pass_turn(self, ALGORITHMS_TURN);
    if (!is_under_way && pthread_create(&self->thread, NULL, run_algorithm, self) != 0)
        g_error("Cannot start a thread");
    await_turn(self, CALLERS_TURN);
    if (!self->scene)
        pthread_join(self->thread, NULL);
}

static void abandon_run(MwStepper *self)
{
    self->is_abandoned = TRUE;
    if (self->scene)
        let_algorithm_run(self);
    self->is_abandoned = FALSE;
    self->next_index = 0;
}

static gboolean prepare(MwStepper *self, GError **error)
{
    if (self->problem)
        return TRUE;
    if (!mw_check_has_steps(self->request.algorithm, error) ||
        !mw_request_check(&self->request, self->shop, error))
        return FALSE;
    g_autoptr(MwProblem) problem = mw_problem_new(self->shop);
    if (problem->rules & MW_RULE_PINNED_STARTS) {
        self->plan_for_pins = mw_find_plan_for_pins(problem, &self->request.goal, error);
        if (!self->plan_for_pins)
            return FALSE;
    }
    self->problem = g_steal_pointer(&problem);
    return TRUE;
}

static MwStep *seek(MwStepper *self, GError **error)
{
    for (const MwStep *step; (step = kept_step(self, self->wanted_index)); self->wanted_index++) {
        if (step == self->end || is_wanted(self, step->index, step->signs))
            return mw_step_ref(step);
    }
    if (self->wanted_index < self->next_index)
        abandon_run(self);
    let_algorithm_run(self);
    if (self->error)
        g_propagate_error(error, g_steal_pointer(&self->error));
    else if (!self->found)
        g_cancellable_set_error_if_cancelled(self->cancellable, error);
    return g_steal_pointer(&self->found);
}

MwStep *mw_stepper_seek(MwStepper *stepper, gint64 index, MwSigns signs, GCancellable *cancellable,
                        GError **error)
{
    MwStep *step = NULL;
    pthread_mutex_lock(&stepper->one_caller);
    stepper->wanted_index = index;
    stepper->wanted_signs = signs;
    stepper->last_to_try = signs ? index + MW_LONGEST_SEEK : index;
    stepper->cancellable = cancellable;
    if (!g_cancellable_set_error_if_cancelled(cancellable, error) && prepare(stepper, error))
        step = seek(stepper, error);
    pthread_mutex_unlock(&stepper->one_caller);
    return step;
}

MwStepper *mw_stepper_new(const MwShop *shop, const MwRequest *request)
{
    MwStepper *self = g_atomic_rc_box_new0(MwStepper);
    self->watcher.see = see;
    self->shop = mw_shop_ref(shop);
    self->request = *request;
    self->request.threads = 1;
    self->request.seconds = 0;
    pthread_mutex_init(&self->one_caller, NULL);
    pthread_mutex_init(&self->lock, NULL);
    pthread_cond_init(&self->turned, NULL);
    return self;
}

MwStepper *mw_stepper_ref(MwStepper *stepper)
{
    return g_atomic_rc_box_acquire(stepper);
}

static void clear_stepper(gpointer data)
{
    MwStepper *self = data;
    abandon_run(self);
    for (int i = 0; i < N_KEPT; i++)
        g_clear_pointer(&self->kept[i], mw_step_unref);
    g_clear_pointer(&self->end, mw_step_unref);
    g_clear_pointer(&self->plan_for_pins, mw_timetable_free);
    g_clear_pointer(&self->problem, mw_problem_free);
    mw_shop_unref(self->shop);
    pthread_mutex_destroy(&self->one_caller);
    pthread_mutex_destroy(&self->lock);
    pthread_cond_destroy(&self->turned);
}

void mw_stepper_unref(MwStepper *stepper)
{
    g_atomic_rc_box_release_full(stepper, clear_stepper);
}
