#include "solver/search/snapshot.h"

#include "solver/model/error.h"
#include "solver/model/verify.h"

#include <glib/gi18n.h>

static int compare_along_front(gconstpointer a, gconstpointer b, gpointer data)
{
    const MwObjectiveList *objectives = data;
    const MwValue *first = (*(MwSchedule *const *)a)->objectives;
    const MwValue *second = (*(MwSchedule *const *)b)->objectives;
    for (int i = 0; i < objectives->length; i++) {
        MwObjective objective = objectives->items[i];
        if (first[objective] != second[objective])
            return first[objective] < second[objective] ? -1 : 1;
    }
    return 0;
}

static MwResult *copy_figures(MwTeam *team)
{
    mw_team_sample(team);
    MwResult *result = mw_result_new(&team->request);
    result->method = team->method;
    result->stopped = team->n_searching == 0 ? team->stopped : MW_STOP_NOT_YET;
    result->seconds = team->latest.seconds;
    result->progress = team->n_searching == 0 ? 1 : mw_team_progress(team);
    result->iterations = team->iterations;
    result->evaluations = team->evaluations;
    g_array_append_vals(result->samples, team->history.samples->data, team->history.samples->len);
    g_array_append_vals(result->marks, team->history.marks->data, team->history.marks->len);
    return result;
}

/* `serials` holds, for each schedule, the serial of its find, or 0 if it was verified before. */
static gboolean verify_new(const MwResult *result, const guint64 *serials, GError **error)
{
    for (guint i = 0; i < result->schedules->len; i++) {
        g_autoptr(GError) fault = NULL;
        if (serials[i] != 0 && !mw_verify(mw_result_schedule(result, (int)i), &fault))
            return mw_fail(error, MW_ERROR_INTERNAL,
                           _("%s made a schedule that breaks a rule, which is a fault in "
                             "Millwright. %s"),
                           result->request.algorithm->name, fault->message);
    }
    return TRUE;
}

static void remember_verified(MwTeam *team, const MwResult *result, const guint64 *serials)
{
    for (int i = 0; i < team->finds->length; i++) {
        MwFind *find = team->finds->items[i];
        for (guint k = 0; k < result->schedules->len && !find->schedule; k++) {
            if (serials[k] == find->serial)
                find->schedule = mw_schedule_ref(mw_result_schedule(result, (int)k));
        }
    }
}

MwResult *mw_team_snapshot(MwTeam *team, GError **error)
{
    g_autoptr(MwResult) result = copy_figures(team);
    g_autofree guint64 *serials = g_new0(guint64, team->finds->length);
    for (int i = 0; i < team->finds->length; i++) {
        const MwFind *find = team->finds->items[i];
        serials[i] = find->schedule ? 0 : find->serial;
        g_ptr_array_add(result->schedules,
                        find->schedule ? mw_schedule_ref(find->schedule)
                                       : mw_timetable_to_schedule(find->timetable, team->problem));
    }
    pthread_mutex_unlock(&team->lock);
    gboolean valid = verify_new(result, serials, error);
    pthread_mutex_lock(&team->lock);
    if (!valid)
        return NULL;
    remember_verified(team, result, serials);

    MwObjectiveList *pareto = &result->request.pareto;
    g_ptr_array_sort_with_data(result->schedules, compare_along_front, pareto);
    MwGoal goal = pareto->length > 0 ? mw_goal_of(pareto->items[0]) : result->request.goal;
    result->value = mw_goal_value(&goal, mw_result_schedule(result, 0)->objectives);
    result->lower_bound = team->lower_bound;
    return g_steal_pointer(&result);
}
