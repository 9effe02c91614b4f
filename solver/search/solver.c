#include "solver/search/solver.h"

#include "solver/model/faults.h"
#include "solver/model/verify.h"
#include "solver/search/pins.h"
#include "solver/search/snapshot.h"

#include <glib/gi18n.h>
#include <string.h>

#define REPORT_MICROSECONDS 40000

/* Reports of a large shop are spaced out, to take no more than this part of one core. */
#define REPORT_SHARE 25

struct MwSolver {
    MwShop *shop;
    MwRequest request;
    MwSchedule *from;
    MwObserver observer;
    gpointer observer_data;
    atomic_bool wants_stop;
    atomic_bool wants_pause;
};

typedef struct {
    pthread_t thread;
    MwTeam *team;
    const MwSolution *start;
    int number;
} Searcher;

MwSolver *mw_solver_new(const MwShop *shop, const MwRequest *request)
{
    MwSolver *solver = g_new0(MwSolver, 1);
    solver->shop = mw_shop_ref(shop);
    solver->request = *request;
    int threads = request->threads > 0 ? request->threads : (int)g_get_num_processors();
    solver->request.threads =
        request->algorithm->is_constructive ? 1 : MIN(threads, MW_MAX_THREADS);
    return solver;
}

void mw_solver_free(MwSolver *solver)
{
    mw_shop_unref(solver->shop);
    g_clear_pointer(&solver->from, mw_schedule_unref);
    g_free(solver);
}

void mw_solver_set_observer(MwSolver *solver, MwObserver observer, gpointer data)
{
    solver->observer = observer;
    solver->observer_data = data;
}

void mw_solver_start_from(MwSolver *solver, const MwSchedule *schedule)
{
    g_clear_pointer(&solver->from, mw_schedule_unref);
    solver->from = mw_schedule_ref(schedule);
}

void mw_solver_stop(MwSolver *solver)
{
    atomic_store(&solver->wants_stop, TRUE);
}

void mw_solver_set_paused(MwSolver *solver, gboolean paused)
{
    atomic_store(&solver->wants_pause, paused);
}

gboolean mw_request_check(const MwRequest *request, const MwShop *shop, GError **error)
{
    if (request->algorithm->check_parameters &&
        !request->algorithm->check_parameters(request->parameters, error))
        return FALSE;
    if (!mw_shop_check(shop, error))
        return FALSE;
    for (int i = 0; i < request->pareto.length; i++) {
        if (!mw_objective_applies(request->pareto.items[i], shop, error))
            return FALSE;
    }
    if (request->pareto.length == 0 && !mw_goal_applies(&request->goal, shop, error))
        return FALSE;
    return mw_request_check_support(request, mw_shop_rules(shop), error);
}

/* Makes the given schedule the team's first find, and returns it as a solution to start from. It
 * may belong to a copy of the shop that differs in a name or a position. */
static MwSolution *adopt(MwTeam *team, const MwSchedule *given, GError **error)
{
    const MwProblem *problem = team->problem;
    g_autoptr(MwSchedule) schedule = mw_schedule_new(problem->shop);
    if (schedule->n_slots != given->n_slots) {
        mw_fail(error, MW_ERROR_INPUT, _("The schedule to start from is of another shop"));
        return NULL;
    }
    memcpy(schedule->slots, given->slots, given->n_slots * sizeof(MwSlot));
    if (!mw_verify(schedule, error))
        return NULL;

    g_autoptr(MwTimetable) timetable = mw_timetable_new(problem);
    mw_timetable_from_schedule(timetable, problem, schedule);
    double cost = mw_weigh(&team->request.goal, timetable->objectives);
    mw_team_add_find(team, cost, timetable)->schedule = g_steal_pointer(&schedule);
    MwSolution *start = mw_solution_new(problem);
    mw_solution_from_timetable(start, problem, timetable);
    return start;
}

static void *search(void *data)
{
    const Searcher *searcher = data;
    MwRun run = mw_run_for_thread(searcher->team, searcher->number);
    run.start = searcher->start;
    searcher->team->request.algorithm->search(&run);
    mw_run_leave(&run);
    return NULL;
}

static void start_thread(pthread_t *thread, void *(*body)(void *), void *data)
{
    int failure = pthread_create(thread, NULL, body, data);
    if (failure != 0)
        g_error("Cannot start a thread: %s", g_strerror(failure));
}

/* Shows the observer the search until it ends. Needs the team's lock. */
static gboolean watch(const MwSolver *solver, MwTeam *team, GError **error)
{
    gint64 next_report = 0;
    gint64 reported_pause = 0;
    while (team->n_searching > 0) {
        gint64 now = g_get_monotonic_time();
        gboolean has_news = team->finds->length > 0 && team->stopped == MW_STOP_NOT_YET &&
                            (!team->paused_at || team->paused_at != reported_pause);
        if (!solver->observer || !has_news || now < next_report) {
            mw_team_wait(team, now < next_report ? next_report - now : REPORT_MICROSECONDS);
            continue;
        }
        reported_pause = team->paused_at;
        g_autoptr(MwResult) so_far = mw_team_snapshot(team, error);
        if (!so_far) {
            mw_team_stop(team, MW_STOP_INTERRUPTED);
            return FALSE;
        }
        pthread_mutex_unlock(&team->lock);
        solver->observer(so_far, solver->observer_data);
        gint64 took = g_get_monotonic_time() - now;
        next_report = now + CLAMP(REPORT_SHARE * took, REPORT_MICROSECONDS, G_USEC_PER_SEC);
        pthread_mutex_lock(&team->lock);
    }
    return TRUE;
}

static gboolean run_team(const MwSolver *solver, MwTeam *team, const MwSolution *start,
                         GError **error)
{
    int n_threads = team->request.threads;
    g_autofree Searcher *searchers = g_new(Searcher, n_threads);
    team->n_searching = n_threads;
    pthread_t timekeeper;
    start_thread(&timekeeper, mw_team_keep_time, team);
    for (int i = 0; i < n_threads; i++) {
        searchers[i] = (Searcher){.team = team, .start = start, .number = i};
        start_thread(&searchers[i].thread, search, &searchers[i]);
    }
    pthread_mutex_lock(&team->lock);
    gboolean valid = watch(solver, team, error);
    pthread_mutex_unlock(&team->lock);
    for (int i = 0; i < n_threads; i++)
        pthread_join(searchers[i].thread, NULL);
    pthread_join(timekeeper, NULL);
    return valid;
}

static MwResult *solve(const MwSolver *solver, MwTeam *team, GError **error)
{
    const MwProblem *problem = team->problem;
    g_autoptr(MwSolution) start = NULL;
    g_autoptr(MwTimetable) holds_pins = NULL;
    if (solver->from) {
        start = adopt(team, solver->from, error);
        if (!start)
            return NULL;
    } else if (problem->rules & MW_RULE_PINNED_STARTS) {
        holds_pins = mw_find_plan_for_pins(problem, &solver->request.goal, error);
        if (!holds_pins)
            return NULL;
        team->plan_for_pins = holds_pins;
    }
    if (!run_team(solver, team, start, error))
        return NULL;

    pthread_mutex_lock(&team->lock);
    if (team->finds->length == 0 && holds_pins)
        mw_team_add_find(team, mw_weigh(&team->request.goal, holds_pins->objectives), holds_pins);
    g_assert(team->finds->length > 0);
    MwResult *result = mw_team_snapshot(team, error);
    pthread_mutex_unlock(&team->lock);
    return result;
}

MwResult *mw_solver_run(MwSolver *solver, GError **error)
{
    gint64 began = g_get_monotonic_time();
    if (!mw_request_check(&solver->request, solver->shop, error))
        return NULL;
    g_autoptr(MwProblem) problem = mw_problem_new(solver->shop);
    MwTeam team;
    mw_team_init(&team, problem, &solver->request, began);
    team.wants_stop = &solver->wants_stop;
    team.wants_pause = &solver->wants_pause;
    MwResult *result = solve(solver, &team, error);
    mw_team_clear(&team);
    return result;
}

MwResult *mw_solve(const MwShop *shop, const MwRequest *request, GError **error)
{
    g_autoptr(MwSolver) solver = mw_solver_new(shop, request);
    return mw_solver_run(solver, error);
}
