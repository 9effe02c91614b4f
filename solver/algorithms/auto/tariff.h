/* A goal as prices, so that a change can be priced from the few things that it touches.
 *
 * Every price comes twice: by the goal itself, and by a *guide* that the search follows. Most moves
 * leave a maximum, a count or a punctual job's tardiness as it is; the guide also pays a little for
 * what makes later gains possible. */
#pragma once

#include "solver/search/timetable.h"

#include <math.h>

typedef struct {
    double goal;
    double guide;
} MwPrice;

typedef struct {
    MwPrice sums; /* of all prices but the maxima's */
    MwTime makespan;
    MwTime max_lateness;
} MwAccount;

/* Prices are in the goal's unit, by unit of the problem's time. */
typedef struct {
    MwTime release;
    MwTime due; /* far off, if it has none */
    double late;
    double early;
} MwJobTariff;

typedef struct {
    MwJobTariff *jobs;
    double flow_time;
    double late_job;
    double makespan;
    double max_lateness;
    double setup;
    double transfer;
    double move;

    double typical_time; /* of an operation */
    double time_price;   /* typical of all that the goal prices: the scale for a temperature */

    /* The guide's additions. */
    double haste;    /* for a job's end */
    double work;     /* for a machine's time, setups included */
    double lateness; /* for a late job's delay, where the goal only counts late jobs */
    double crowding; /* of a maximum's price, for each job beyond the mark near it */
    MwTime makespan_mark;
    MwTime lateness_mark;
} MwTariff;

void mw_tariff_init(MwTariff *tariff, const MwProblem *problem, const MwGoal *goal);
void mw_tariff_clear(MwTariff *tariff);

/* Sets the marks, a little below these maxima. */
void mw_tariff_aim(MwTariff *tariff, MwTime makespan, MwTime max_lateness);

static inline gboolean mw_tariff_has_maximum(const MwTariff *tariff)
{
    return tariff->makespan > 0 || tariff->max_lateness > 0;
}

/* The maxima themselves are left to the caller. */
static inline MwPrice mw_tariff_price_end(const MwTariff *tariff, int index, MwTime end)
{
    const MwJobTariff *job = &tariff->jobs[index];
    MwTime lateness = end - job->due;
    double delay = (double)MAX(lateness, 0);
    double stay = (double)(end - job->release);
    double goal = job->late * delay + job->early * (double)MAX(-lateness, 0) +
                  tariff->flow_time * stay + tariff->late_job * (lateness > 0);
    double guide = goal + tariff->haste * stay + tariff->lateness * delay;
    if (mw_tariff_has_maximum(tariff))
        guide += tariff->crowding *
                 (tariff->makespan * (double)MAX(end - tariff->makespan_mark, 0) +
                  tariff->max_lateness * (double)MAX(lateness - tariff->lateness_mark, 0));
    return (MwPrice){goal, guide};
}

static inline MwPrice mw_tariff_price_step(const MwTariff *tariff, MwTime duration, MwTime setup,
                                           MwTime transfer, gboolean is_move)
{
    double goal = tariff->setup * (double)setup + tariff->transfer * (double)transfer +
                  tariff->move * is_move;
    return (MwPrice){goal, goal + tariff->work * (double)(setup + duration)};
}

static inline MwPrice mw_tariff_price_account(const MwTariff *tariff, const MwAccount *account)
{
    double maxima = tariff->makespan * (double)account->makespan +
                    tariff->max_lateness * (double)account->max_lateness;
    return (MwPrice){account->sums.goal + maxima, account->sums.guide + maxima};
}

/* What the last unit before this end adds to the guide's sums, crowding and counts aside. */
static inline double mw_tariff_slope(const MwTariff *tariff, int index, MwTime end)
{
    const MwJobTariff *job = &tariff->jobs[index];
    return tariff->flow_time + tariff->haste +
           (end > job->due ? job->late + tariff->lateness : -job->early);
}

/* Prices are running sums, which drift in their last digits. */
static inline gboolean mw_price_beats(double price, double best)
{
    return price + 1e-9 * fabs(price) < best;
}

/* The latest that the job can end before it costs more than haste. */
MwTime mw_tariff_deadline(const MwTariff *tariff, int job);

/* What each unit of time beyond that costs. */
double mw_tariff_rate(const MwTariff *tariff, int job);
