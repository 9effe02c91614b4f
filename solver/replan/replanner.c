#include "solver/replan/replanner.h"

#include "solver/model/faults.h"
#include "solver/model/verify.h"
#include "solver/replan/remainder.h"
#include "solver/replan/repair.h"
#include "solver/replan/steady.h"

#include <glib/gi18n.h>
#include <math.h>

/* The share of the time limit that goes to steadying: without and with a wish for steadiness. */
#define LEAST_STEADYING 0.1
#define MOST_STEADYING 0.6

struct MwReplanner {
    MwShop *shop;
    MwRequest request;
    MwObserver observer;
    gpointer observer_data;
    const MwOldPlan *old;
    MwReplanTerms terms;

    MwSolver *_Atomic solver;
    atomic_bool wants_stop;
    atomic_bool wants_pause;

    MwSchedule *repaired;
    MwRemainder *remainder;
    double offset;         /* from the remainder's goal to the whole's */
    GHashTable *completed; /* the remainder's latest schedules, each with its whole */
};

MwReplanner *mw_replanner_new(const MwShop *shop, const MwRequest *request)
{
    MwReplanner *self = g_new0(MwReplanner, 1);
    self->shop = mw_shop_ref(shop);
    self->request = *request;
    return self;
}

void mw_replanner_free(MwReplanner *self)
{
    if (self->solver)
        mw_solver_free(self->solver);
    g_clear_pointer(&self->completed, g_hash_table_unref);
    g_clear_pointer(&self->remainder, mw_remainder_free);
    g_clear_pointer(&self->repaired, mw_schedule_unref);
    mw_shop_unref(self->shop);
    g_free(self);
}

void mw_replanner_set_observer(MwReplanner *self, MwObserver observer, gpointer data)
{
    self->observer = observer;
    self->observer_data = data;
}

void mw_replanner_start_from(MwReplanner *self, const MwOldPlan *old, MwReplanTerms terms)
{
    self->old = old;
    self->terms = terms;
}

void mw_replanner_stop(MwReplanner *self)
{
    self->wants_stop = TRUE;
    if (self->solver)
        mw_solver_stop(self->solver);
}

void mw_replanner_set_paused(MwReplanner *self, gboolean paused)
{
    self->wants_pause = paused;
    if (self->solver)
        mw_solver_set_paused(self->solver, paused);
}

const MwSchedule *mw_replanner_get_repaired(const MwReplanner *self)
{
    return self->repaired;
}

/* Passes on what was asked for before there was a solver to ask. */
static MwSolver *make_solver(MwReplanner *self, const MwShop *shop, const MwRequest *request)
{
    MwSolver *solver = mw_solver_new(shop, request);
    self->solver = solver;
    if (self->wants_stop)
        mw_solver_stop(solver);
    gboolean paused;
    do {
        paused = self->wants_pause;
        mw_solver_set_paused(solver, paused);
    } while (paused != self->wants_pause);
    return solver;
}

/* What a result's value and samples are of. */
static MwGoal leading_goal(const MwRequest *request)
{
    return request->pareto.length > 0 ? mw_goal_of(request->pareto.items[0]) : request->goal;
}

static double value_of(const MwReplanner *self, const MwSchedule *schedule)
{
    MwGoal goal = leading_goal(&self->request);
    return mw_goal_value(&goal, schedule->objectives);
}

static gboolean complete_schedules(MwReplanner *self, MwResult *result, const MwResult *rest,
                                   GError **error)
{
    g_autoptr(GHashTable) earlier = self->completed;
    self->completed = g_hash_table_new_full(NULL, NULL, (GDestroyNotify)mw_schedule_unref,
                                            (GDestroyNotify)mw_schedule_unref);
    for (guint i = 0; i < rest->schedules->len; i++) {
        const MwSchedule *part = mw_result_schedule(rest, (int)i);
        const MwSchedule *known = earlier ? g_hash_table_lookup(earlier, part) : NULL;
        MwSchedule *whole =
            known ? mw_schedule_ref(known) : mw_remainder_complete(self->remainder, part, error);
        if (!whole)
            return FALSE;
        g_hash_table_insert(self->completed, mw_schedule_ref(part), mw_schedule_ref(whole));
        g_ptr_array_add(result->schedules, whole);
    }
    return TRUE;
}

/* The remainder's result, in terms of the whole shop. */
static MwResult *complete(MwReplanner *self, const MwResult *rest, GError **error)
{
    g_autoptr(MwResult) result = mw_result_new(&self->request);
    if (!complete_schedules(self, result, rest, error))
        return NULL;

    gboolean is_exact = self->remainder->is_exact;
    result->request.threads = rest->request.threads;
    result->value = value_of(self, mw_result_schedule(result, 0));
    result->lower_bound = is_exact ? rest->lower_bound + self->offset : NAN;
    result->method = rest->method;
    result->stopped =
        rest->stopped == MW_STOP_OPTIMAL && !is_exact ? MW_STOP_FINISHED : rest->stopped;
    result->seconds = rest->seconds;
    result->progress = rest->progress;
    result->iterations = rest->iterations;
    result->evaluations = rest->evaluations;
    g_array_append_vals(result->marks, rest->marks->data, rest->marks->len);
    for (guint i = 0; i < rest->samples->len; i++) {
        MwSample sample = g_array_index(rest->samples, MwSample, i);
        sample.current += self->offset;
        sample.best += self->offset;
        sample.gauges[MW_GAUGE_POPULATION_BEST] += self->offset;
        sample.gauges[MW_GAUGE_POPULATION_MEAN] += self->offset;
        g_array_append_val(result->samples, sample);
    }
    return g_steal_pointer(&result);
}

static void pass_on(const MwResult *rest, gpointer data)
{
    MwReplanner *self = data;
    g_autoptr(MwResult) so_far = complete(self, rest, NULL);
    if (so_far)
        self->observer(so_far, self->observer_data);
}

static MwResult *result_of_repair(const MwReplanner *self)
{
    MwResult *result = mw_result_new(&self->request);
    g_ptr_array_add(result->schedules, mw_schedule_ref(self->repaired));
    result->request.threads = 1;
    result->value = value_of(self, self->repaired);
    result->stopped = MW_STOP_FINISHED;
    result->progress = 1;
    return result;
}

static double steadying_seconds(const MwReplanner *self)
{
    double share = self->terms.steadiness > 0 ? MOST_STEADYING : LEAST_STEADYING;
    return self->request.pareto.length > 0 ? 0 : share * self->request.seconds;
}

static void steady(const MwReplanner *self, MwResult *result)
{
    gint64 began = g_get_monotonic_time();
    gboolean is_timed = self->request.seconds > 0;
    MwSteadying task = {
        .old = self->old,
        .repaired = self->repaired,
        .found = mw_result_schedule(result, 0),
        .goal = self->request.goal,
        .now = self->terms.now,
        .steadiness = self->terms.steadiness,
        .seed = self->request.seed,
        .deadline = is_timed ? began + (gint64)(steadying_seconds(self) * G_USEC_PER_SEC) : 0,
        .abort = &self->wants_stop,
    };
    MwSchedule *steadier = mw_steady(&task);
    double value = value_of(self, steadier);
    g_ptr_array_set_size(result->schedules, 0);
    g_ptr_array_add(result->schedules, steadier);
    if (value > result->value &&
        (result->stopped == MW_STOP_OPTIMAL || result->stopped == MW_STOP_TARGET))
        result->stopped = MW_STOP_FINISHED;
    result->value = value;
    result->seconds += (double)(g_get_monotonic_time() - began) / G_USEC_PER_SEC;
}

static MwResult *search_remainder(MwReplanner *self, GError **error)
{
    MwRequest request = self->request;
    MwGoal counted = request.goal;
    for (int i = 0; i < request.pareto.length; i++)
        counted.weights[request.pareto.items[i]] = 1;
    const MwRemainder *remainder = self->remainder =
        mw_remainder_new(self->repaired, self->terms.now, &counted);
    if (!mw_verify(remainder->start, error))
        return NULL;

    /* All may have started, or all that the goal could be changed by. */
    g_autoptr(GError) refusal = NULL;
    gboolean is_fit = mw_request_check(&request, remainder->shop, &refusal);
    if (remainder->n_open == 0 || (!is_fit && refusal->code != MW_ERROR_UNSUPPORTED))
        return result_of_repair(self);
    if (!is_fit) {
        mw_fail(error, MW_ERROR_UNSUPPORTED,
                _("%s cannot plan around work that has started. The algorithm “auto” can."),
                request.algorithm->name);
        return NULL;
    }

    self->offset = value_of(self, self->repaired) - value_of(self, remainder->start);
    request.target -= self->offset;
    request.seconds -= steadying_seconds(self);
    MwSolver *solver = make_solver(self, remainder->shop, &request);
    mw_solver_set_observer(solver, self->observer ? pass_on : NULL, self);
    mw_solver_start_from(solver, remainder->start);
    g_autoptr(MwResult) rest = mw_solver_run(solver, error);
    return rest ? complete(self, rest, error) : NULL;
}

MwResult *mw_replanner_run(MwReplanner *self, GError **error)
{
    if (!self->old) {
        MwSolver *solver = make_solver(self, self->shop, &self->request);
        mw_solver_set_observer(solver, self->observer, self->observer_data);
        return mw_solver_run(solver, error);
    }
    if (!mw_request_check(&self->request, self->shop, error))
        return NULL;
    self->repaired = mw_repair(self->old, self->terms.now, error);
    MwResult *result = self->repaired ? search_remainder(self, error) : NULL;
    if (result && self->request.pareto.length == 0)
        steady(self, result);
    return result;
}
