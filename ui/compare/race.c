#include "ui/compare/race.h"

#include "solver/experiment/settings.h"
#include "solver/model/calendar.h"
#include "ui/charts/curves.h"
#include "ui/charts/study-plots.h"
#include "ui/compare/contestants.h"
#include "ui/solve/goals.h"

#include <glib/gi18n.h>
#include <math.h>

struct MwRace {
    MwShop *shop;
    MwRequest budget;
    GPtrArray *lanes;
};

MwRace *mw_race_start(const MwShop *shop, const GArray *requests)
{
    MwRace *self = g_new(MwRace, 1);

    *self = (MwRace){mw_shop_ref(shop), g_array_index(requests, MwRequest, 0),
                     g_ptr_array_new_with_free_func(g_object_unref)};
    for (guint i = 0; i < requests->len; i++)
        g_ptr_array_add(self->lanes, mw_search_start(shop, &g_array_index(requests, MwRequest, i),
                                                     NULL, (MwReplanTerms){0}));
    return self;
}

void mw_race_free(MwRace *self)
{
    mw_race_stop(self);
    g_ptr_array_unref(self->lanes);
    mw_shop_unref(self->shop);
    g_free(self);
}

GPtrArray *mw_race_get_lanes(const MwRace *self)
{
    return self->lanes;
}

void mw_race_stop(MwRace *self)
{
    for (guint i = 0; i < self->lanes->len; i++)
        mw_search_stop(self->lanes->pdata[i]);
}

gboolean mw_race_is_running(const MwRace *self)
{
    for (guint i = 0; i < self->lanes->len; i++) {
        if (mw_search_is_running(self->lanes->pdata[i]))
            return TRUE;
    }
    return FALSE;
}

double mw_race_progress(const MwRace *self)
{
    double least = 1;

    for (guint i = 0; i < self->lanes->len; i++) {
        const MwResult *result = mw_search_get_result(self->lanes->pdata[i]);
        least = MIN(least, result ? result->progress : 0);
    }
    return least;
}

/* In the race's own measure. */
static double found_at(const MwResult *result)
{
    const MwSample *samples = (const MwSample *)result->samples->data;
    guint first = result->samples->len;

    while (first > 1 && samples[first - 2].best == samples[first - 1].best)
        first--;
    if (first == 0)
        return 0;
    return result->request.evaluations > 0 ? (double)samples[first - 1].evaluations
                                           : samples[first - 1].seconds;
}

static int compare_results(gconstpointer first, gconstpointer second)
{
    const MwResult *a = *(MwResult *const *)first;
    const MwResult *b = *(MwResult *const *)second;
    double difference = a->value != b->value ? a->value - b->value : found_at(a) - found_at(b);

    return (difference > 0) - (difference < 0);
}

/* The MwResults so far, the best first; of equal ones, that which was found sooner. */
static GPtrArray *standings(const MwRace *self)
{
    GPtrArray *results = g_ptr_array_new();

    for (guint i = 0; i < self->lanes->len; i++) {
        const MwResult *result = mw_search_get_result(self->lanes->pdata[i]);
        if (result)
            g_ptr_array_add(results, (gpointer)result);
    }
    g_ptr_array_sort(results, compare_results);
    return results;
}

MwGrid *mw_race_leader_board(const MwRace *self)
{
    g_autoptr(GPtrArray) results = standings(self);
    if (results->len == 0)
        return NULL;

    MwGrid *grid = mw_grid_new(_("Leader board"));
    double best = ((const MwResult *)results->pdata[0])->value;
    for (guint i = 0; i < results->len; i++) {
        const MwResult *result = results->pdata[i];
        g_autofree char *label = mw_request_label(&result->request);
        mw_grid_put_number(grid, _("Place"), "place", 0, i + 1);
        mw_grid_put_text(grid, _("Algorithm"), "algorithm", label);
        mw_grid_put_number(grid, _("Best"), "best", MW_GRID_AS_NEEDED, result->value);
        /* xgettext:no-c-format */
        mw_grid_put_number(grid, _("Gap %"), "gap_percent", 2,
                           best > 0 ? 100 * (result->value / best - 1) : NAN);
        mw_grid_put_number(grid, _("Processor s"), "seconds", 2, result->seconds);
        mw_grid_put_number(grid, _("Evaluations"), "evaluations", 0, (double)result->evaluations);
        mw_grid_put_text(grid, _("Full name"), "name", _(result->request.algorithm->label));
    }
    grid->note = g_strdup(_("Of equal results, the one that was found sooner leads. An algorithm "
                            "stops early if it is finished, or has proved its plan the best."));
    return grid;
}

MwChart *mw_race_chart(const MwRace *self)
{
    gboolean by_evaluations = self->budget.evaluations > 0;
    g_autoptr(GPtrArray) results = standings(self);
    if (results->len == 0)
        return NULL;

    g_autofree char *title =
        mw_goal_axis_title(&self->budget.goal, mw_time_unit_name(self->shop->time_unit));
    MwCurves *curves =
        mw_curves_new(by_evaluations ? _("Evaluations") : _("Processor seconds"), title);

    /* The algorithms part ways early, and a quick one may be done in milliseconds. */
    curves->has_log_x = TRUE;
    if (mw_race_is_running(self))
        curves->x_end = by_evaluations ? (double)self->budget.evaluations : self->budget.seconds;
    for (guint i = 0; i < self->lanes->len; i++) {
        const MwResult *result = mw_search_get_result(self->lanes->pdata[i]);
        g_autofree char *label = result ? mw_contestant_label(&result->request) : NULL;
        if (result)
            mw_curves_add_run(curves, label, (int)i, result, by_evaluations);
    }
    return mw_curves_chart_new(curves, _("Race"), self->shop->name);
}

char *mw_race_describe(const MwRace *self)
{
    g_autoptr(GPtrArray) results = standings(self);
    if (results->len == 0)
        return NULL;

    const MwResult *first = results->pdata[0];
    g_autofree char *label = mw_contestant_label(&first->request);
    g_autofree char *value = mw_request_describe_value(&first->request, self->shop, first->value);
    gboolean was_stopped = FALSE;
    for (guint i = 0; i < results->len; i++)
        was_stopped |= ((const MwResult *)results->pdata[i])->stopped == MW_STOP_INTERRUPTED;

    if (mw_race_is_running(self))
        return g_strdup_printf(_("“%s” leads with %s"), label, value);
    if (was_stopped)
        return g_strdup_printf(_("“%s” led with %s when the race was stopped"), label, value);
    if (results->len > 1 && ((const MwResult *)results->pdata[1])->value == first->value)
        return g_strdup_printf(_("“%s” wins this race by reaching %s first"), label, value);
    return g_strdup_printf(_("“%s” wins this race with %s"), label, value);
}
