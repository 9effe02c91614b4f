#include "app/cli/summary.h"

#include "app/cli/terminal.h"
#include "solver/formats/import.h"
#include "solver/model/calendar.h"
#include "solver/model/wording.h"

#include <glib/gi18n.h>
#include <math.h>

#define INDENT 2

void mw_print_shop_heading(const MwShop *shop, const char *argument)
{
    g_autofree char *file_name = g_filename_display_name(argument);
    g_autofree char *size = mw_describe_shop_size(shop);

    g_print("%s: %s\n", shop->name ? shop->name : file_name, size);
}

/* What the bare figure comes to in hours or as a date, or NULL if that would add nothing. */
static char *explain_objective(const MwSchedule *schedule, MwObjective objective)
{
    const MwShop *shop = schedule->shop;
    MwValue value = schedule->objectives[objective];

    if (!mw_objective_info(objective)->is_time || shop->time_unit == MW_UNIT_NONE || value == 0)
        return NULL;
    if (objective != MW_MAKESPAN || !mw_shop_has_dates(shop))
        return mw_describe_objective(shop, objective, mw_value_to_double(value));

    g_autofree char *date = mw_describe_time(shop, (MwTime)(value / MW_ONE));
    return g_strdup_printf(_("finishes %s"), date);
}

void mw_print_objectives(const MwSchedule *schedule)
{
    g_autoptr(GPtrArray) table = mw_table_new();

    for (int objective = 0; objective < MW_N_OBJECTIVES; objective++) {
        if (!mw_objective_applies(objective, schedule->shop, NULL))
            continue;
        g_autofree char *explanation = explain_objective(schedule, objective);
        mw_table_add(table, mw_objective_info(objective)->name,
                     mw_with_local_mark(mw_value_text(schedule->objectives[objective])).text,
                     explanation, NULL);
    }
    mw_table_print(table, INDENT);
}

static const char *explain_stop(MwStop stop)
{
    switch (stop) {
    case MW_STOP_TIME:
        return _("the time is up");
    case MW_STOP_ITERATIONS:
        return _("the iterations are used up");
    case MW_STOP_TARGET:
        return _("the target is reached");
    case MW_STOP_OPTIMAL:
        return _("no better schedule exists");
    case MW_STOP_INTERRUPTED:
        return _("it was interrupted");
    default:
        return _("the algorithm has finished");
    }
}

static void add_run(GPtrArray *table, const MwResult *result)
{
    const MwRequest *request = &result->request;
    g_autofree char *name =
        result->method ? g_strdup_printf("%s (%s)", request->algorithm->name, result->method)
                       : g_strdup(request->algorithm->name);
    g_autofree char *algorithm = g_strdup_printf(
        ngettext("%s, seed %llu, %d thread", "%s, seed %llu, %d threads", request->threads), name,
        (unsigned long long)request->seed, request->threads);
    g_autofree char *iterations = mw_describe_number((double)result->iterations);
    g_autofree char *stop =
        g_strdup_printf(ngettext("after %.2f s and %s iteration: %s",
                                 "after %.2f s and %s iterations: %s", result->iterations),
                        result->seconds, iterations, explain_stop(result->stopped));

    mw_table_add(table, _("Algorithm"), algorithm, NULL);
    mw_table_add(table, _("Stopped"), stop, NULL);
}

static void add_goal(GPtrArray *table, const MwResult *result)
{
    g_autofree char *name = mw_goal_to_text(&result->request.goal);
    g_autofree char *goal =
        g_strdup_printf("%s = %s", name, mw_with_local_mark(mw_double_text(result->value)).text);
    double bound = result->lower_bound;

    mw_table_add(table, _("Goal"), goal, NULL);
    if (isnan(bound))
        return;

    g_autofree char *text = bound > 0 && result->value > bound
                                ? g_strdup_printf(_("%s (the schedule lies %.1f %% above it)"),
                                                  mw_with_local_mark(mw_double_text(bound)).text,
                                                  100 * (result->value - bound) / bound)
                                : g_strdup(mw_with_local_mark(mw_double_text(bound)).text);
    mw_table_add(table, _("Lower bound"), text, NULL);
}

static void print_front(const MwResult *result)
{
    const MwObjectiveList *objectives = &result->request.pareto;
    g_autoptr(GPtrArray) table = mw_table_new();
    g_autoptr(GStrvBuilder) cells = g_strv_builder_new();

    g_strv_builder_add(cells, "#");
    for (int i = 0; i < objectives->length; i++)
        g_strv_builder_add(cells, mw_objective_info(objectives->items[i])->name);
    mw_table_add_row(table, cells);

    for (int row = 0; row < (int)result->schedules->len; row++) {
        const MwValue *values = mw_result_schedule(result, row)->objectives;

        g_strv_builder_add(cells, mw_double_text(row + 1).text);
        for (int i = 0; i < objectives->length; i++)
            g_strv_builder_add(
                cells, mw_with_local_mark(mw_value_text(values[objectives->items[i]])).text);
        mw_table_add_row(table, cells);
    }
    mw_table_print(table, INDENT);
}

void mw_print_result(const MwResult *result)
{
    g_autoptr(GPtrArray) table = mw_table_new();
    gboolean is_front = result->request.pareto.length > 0;

    add_run(table, result);
    if (!is_front)
        add_goal(table, result);
    mw_table_print(table, INDENT);
    g_print("\n");

    if (is_front)
        print_front(result);
    else
        mw_print_objectives(mw_result_schedule(result, 0));
}
