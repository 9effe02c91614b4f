#include "solver/search/team.h"

#include "solver/search/bounds.h"

#include <math.h>
#include <time.h>

#define PULSE_MICROSECONDS 2000
#define PAUSED_PULSE_MICROSECONDS 15000
#define LARGEST_FRONT 200
#define SMALLEST_FRONT 12
#define OPERATIONS_IN_A_FRONT 1000000

/* Winding down and verifying the result, which must fit into the time limit too. */
#define CLOSING_SECONDS_PER_OPERATION 4e-7

/* Sums of doubles may differ from the exact value in their last digits. */
#define ROUNDING 4e-16

static void free_find(gpointer data)
{
    MwFind *find = data;
    mw_timetable_free(find->timetable);
    g_clear_pointer(&find->schedule, mw_schedule_unref);
    g_free(find);
}

void mw_team_init(MwTeam *team, const MwProblem *problem, const MwRequest *request, gint64 began)
{
    double bounds[MW_N_OBJECTIVES];
    mw_lower_bounds(problem, bounds);
    const MwObjectiveList *pareto = &request->pareto;
    int front = CLAMP(OPERATIONS_IN_A_FRONT / problem->n_operations, SMALLEST_FRONT, LARGEST_FRONT);
    *team = (MwTeam){
        .problem = problem,
        .request = *request,
        .lower_bound =
            pareto->length > 0 ? bounds[pareto->items[0]] : mw_weigh(&request->goal, bounds),
        .began = began,
        .latest = {.current = NAN, .best = NAN},
        .finds = mw_archive_new(MAX(pareto->length, 1), pareto->length > 0 ? front : 1, free_find),
    };
    for (int i = 0; i < MW_N_GAUGES; i++)
        team->latest.gauges[i] = NAN;
    mw_history_init(&team->history);
    pthread_mutex_init(&team->lock, NULL);
    pthread_mutex_init(&team->common_lock, NULL);

    pthread_condattr_t monotonic;
    pthread_condattr_init(&monotonic);
    pthread_condattr_setclock(&monotonic, CLOCK_MONOTONIC);
    pthread_cond_init(&team->changed, &monotonic);
    pthread_condattr_destroy(&monotonic);
}

void mw_team_clear(MwTeam *team)
{
    g_clear_pointer(&team->common, team->free_common);
    mw_archive_free(team->finds);
    mw_history_clear(&team->history);
    pthread_mutex_destroy(&team->lock);
    pthread_mutex_destroy(&team->common_lock);
    pthread_cond_destroy(&team->changed);
}

double mw_team_seconds(const MwTeam *team)
{
    if (team->request.counts_processor_time)
        return team->processor_seconds;
    gint64 now = team->paused_at ? team->paused_at : g_get_monotonic_time();
    return (double)(now - team->began) / G_USEC_PER_SEC;
}

static double seconds_to_search(const MwTeam *team)
{
    double closing = CLOSING_SECONDS_PER_OPERATION * team->problem->n_operations;
    return MAX(team->request.seconds - closing, team->request.seconds / 2);
}

double mw_team_progress(const MwTeam *team)
{
    const MwRequest *request = &team->request;
    double seconds = mw_team_seconds(team);
    if (request->evaluations > 0)
        return MIN(1, (double)team->evaluations / (double)request->evaluations);
    if (request->seconds == 0 && request->iterations == 0)
        return seconds / (seconds + MW_DEFAULT_SECONDS);
    double by_time = request->seconds > 0 ? seconds / seconds_to_search(team) : 0;
    double by_count =
        request->iterations > 0 ? (double)team->iterations / (double)request->iterations : 0;
    return MIN(1, MAX(by_time, by_count));
}

static void beat(MwTeam *team)
{
    atomic_fetch_add_explicit(&team->pulse, 1, memory_order_relaxed);
}

void mw_team_stop(MwTeam *team, MwStop reason)
{
    if (team->stopped != MW_STOP_NOT_YET)
        return;
    team->stopped = reason;
    beat(team);
    pthread_cond_broadcast(&team->changed);
}

void mw_team_sample(MwTeam *team)
{
    team->latest.seconds = mw_team_seconds(team);
    team->latest.iteration = team->iterations;
    team->latest.evaluations = team->evaluations;
    if (!isnan(team->latest.best))
        mw_history_add_sample(&team->history, team->latest);
}

void mw_team_wait(MwTeam *team, gint64 microseconds)
{
    struct timespec until;
    clock_gettime(CLOCK_MONOTONIC, &until);
    gint64 total = until.tv_nsec / 1000 + microseconds;
    until.tv_sec += total / G_USEC_PER_SEC;
    until.tv_nsec = total % G_USEC_PER_SEC * 1000;
    pthread_cond_timedwait(&team->changed, &team->lock, &until);
}

static gboolean reaches(double cost, double level)
{
    return cost <= level + ROUNDING * fabs(level);
}

MwFind *mw_team_add_find(MwTeam *team, double cost, const MwTimetable *timetable)
{
    gboolean is_trade_off = team->request.pareto.length > 0;
    MwPoint point = is_trade_off ? mw_point_of(timetable->objectives, &team->request.pareto)
                                 : (MwPoint){{cost}};
    MwFind **place = (MwFind **)mw_archive_add(team->finds, &point);
    if (!place)
        return NULL;
    if (!*place) {
        *place = g_new0(MwFind, 1);
        (*place)->timetable = mw_timetable_new(team->problem);
    }
    MwFind *find = *place;
    mw_timetable_copy(find->timetable, timetable, team->problem);
    g_clear_pointer(&find->schedule, mw_schedule_unref);
    find->serial = ++team->n_finds;
    if (team->n_finds == 1)
        pthread_cond_broadcast(&team->changed);

    if (!(point.values[0] >= team->latest.best)) {
        team->latest.best = point.values[0];
        mw_team_sample(team);
    }
    if (!is_trade_off && reaches(cost, team->lower_bound))
        mw_team_stop(team, MW_STOP_OPTIMAL);
    if (reaches(point.values[0], team->request.target))
        mw_team_stop(team, MW_STOP_TARGET);
    return find;
}

static void follow_pause(MwTeam *team)
{
    gboolean wanted = atomic_load(team->wants_pause) && team->stopped == MW_STOP_NOT_YET;
    if (wanted && !team->paused_at) {
        team->paused_at = g_get_monotonic_time();
    } else if (!wanted && team->paused_at) {
        team->began += g_get_monotonic_time() - team->paused_at;
        team->paused_at = 0;
        pthread_cond_broadcast(&team->changed);
    }
}

void *mw_team_keep_time(void *data)
{
    MwTeam *team = data;
    pthread_mutex_lock(&team->lock);
    while (team->n_searching > 0) {
        if (atomic_load(team->wants_stop))
            mw_team_stop(team, MW_STOP_INTERRUPTED);
        if (team->request.seconds > 0 && mw_team_seconds(team) >= seconds_to_search(team))
            mw_team_stop(team, MW_STOP_TIME);
        follow_pause(team);
        beat(team);
        mw_team_wait(team, team->paused_at ? PAUSED_PULSE_MICROSECONDS : PULSE_MICROSECONDS);
    }
    pthread_mutex_unlock(&team->lock);
    return NULL;
}
