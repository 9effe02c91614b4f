/* What a search has found: at its end, or so far. Nobody changes a result once it is handed on. */
#pragma once

#include "solver/model/schedule.h"
#include "solver/search/request.h"

typedef enum {
    MW_STOP_NOT_YET,
    MW_STOP_TIME,
    MW_STOP_ITERATIONS,
    MW_STOP_TARGET,
    MW_STOP_OPTIMAL,
    MW_STOP_FINISHED,
    MW_STOP_INTERRUPTED,
} MwStop;

/* Readings that only some methods have. The population's are values of the goal. */
typedef enum {
    MW_GAUGE_TEMPERATURE,
    MW_GAUGE_POPULATION_BEST,
    MW_GAUGE_POPULATION_MEAN,
    MW_GAUGE_POPULATION_SPREAD, /* the standard deviation */
    MW_N_GAUGES,
} MwGauge;

/* One point of the convergence. `best` is over all threads; `current` and the gauges follow the
 * first thread. What is not known is NAN. */
typedef struct {
    double seconds;
    guint64 iteration;
    double current;
    double best;
    double gauges[MW_N_GAUGES];
    guint64 evaluations;
} MwSample;

typedef enum {
    MW_MARK_RESTART,
    MW_MARK_REHEAT,
    MW_MARK_ANNEALING, /* the annealing phase takes over */
    MW_MARK_GENETIC,   /* the genetic phase takes over */
    MW_N_MARK_KINDS,
} MwMarkKind;

/* A turn that the first thread's search took. */
typedef struct {
    double seconds;
    guint64 iteration;
    MwMarkKind kind;
} MwMark;

typedef struct {
    MwRequest request;    /* with `threads` as used */
    GPtrArray *schedules; /* verified MwSchedules, never none: the best, or a trade-off's front */
    double value;         /* of the goal for the first schedule; a front is sorted by its first
                           * objective, and that stands for the goal here and in the samples */
    double lower_bound;   /* NAN if there is none */
    const char *method;   /* translated, static: what `auto` chose; else NULL */
    MwStop stopped;
    double seconds;  /* without pauses */
    double progress; /* the share of the budget that is spent, from 0 to 1 */
    guint64 iterations;
    guint64 evaluations;
    GArray *samples; /* MwSample, in order, thinned to a few thousand */
    GArray *marks;   /* MwMark, likewise */
} MwResult;

/* An empty result, for the solver and for tests to fill. */
MwResult *mw_result_new(const MwRequest *request);
MwResult *mw_result_ref(const MwResult *result);
void mw_result_unref(MwResult *result);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwResult, mw_result_unref)

static inline MwSchedule *mw_result_schedule(const MwResult *result, int index)
{
    return g_ptr_array_index(result->schedules, index);
}

/* As in result files ("time"). */
const char *mw_stop_name(MwStop stop);
