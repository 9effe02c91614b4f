#include "solver/experiment/fronts.h"

#include <math.h>

/* As schedules that have nothing but their objectives, which is all that the measures read. */
static GPtrArray *points_of(const MwRecord *record, const MwObjectiveList *objectives)
{
    GPtrArray *points = g_ptr_array_new_with_free_func(g_free);
    const double *numbers = (const double *)record->front->data;

    for (guint first = 0; first < record->front->len; first += objectives->length) {
        MwSchedule *point = g_new0(MwSchedule, 1);
        for (int i = 0; i < objectives->length; i++)
            point->objectives[objectives->items[i]] =
                (MwValue)round(numbers[first + i] * MW_VALUE_ONE);
        g_ptr_array_add(points, point);
    }
    return points;
}

/* The best and the worst corner of the box around all fronts. */
static GPtrArray *corners_of(const MwStudyShop *shop, const MwObjectiveList *objectives)
{
    GPtrArray *corners = g_ptr_array_new_with_free_func(g_free);

    for (const MwGroup *group = shop->groups; group < shop->groups + shop->n_groups; group++) {
        for (int run = 0; run < group->values.count; run++) {
            g_autoptr(GPtrArray) points = points_of(group->records[run], objectives);
            while (corners->len < 2)
                g_ptr_array_add(corners, g_memdup2(points->pdata[0], sizeof(MwSchedule)));

            MwValue *best = ((MwSchedule *)corners->pdata[0])->objectives;
            MwValue *worst = ((MwSchedule *)corners->pdata[1])->objectives;
            for (guint point = 0; point < points->len; point++) {
                const MwValue *values = ((MwSchedule *)points->pdata[point])->objectives;
                for (int i = 0; i < MW_N_OBJECTIVES; i++) {
                    best[i] = MIN(best[i], values[i]);
                    worst[i] = MAX(worst[i], values[i]);
                }
            }
        }
    }
    return corners;
}

void mw_score_fronts(MwStudyShop *shop, const MwConditions *conditions)
{
    MwObjectiveList objectives;

    mw_objective_list_parse(conditions->goal, &objectives, NULL);

    g_autoptr(GPtrArray) corners = corners_of(shop, &objectives);
    for (MwGroup *group = shop->groups; group < shop->groups + shop->n_groups; group++) {
        int count = group->values.count;
        for (int run = 0; run < count; run++) {
            g_autoptr(GPtrArray) points = points_of(group->records[run], &objectives);
            MwFrontMeasures measures = mw_front_measure(points, corners, &objectives);
            ((double *)group->values.values)[run] = 100 * (1 - measures.hypervolume);
            group->measures.diversity += measures.diversity / count;
            group->measures.spacing += measures.spacing / count;
            group->measures.quality += measures.quality / count;
            group->measures.hypervolume += measures.hypervolume / count;
        }
    }
}
