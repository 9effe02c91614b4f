#include "solver/search/archive.h"

#include <math.h>

/* More than there are objectives, so that one of them is no objective's best. */
#define OLDER_POINTS_TRIED (MW_N_OBJECTIVES + 1)

MwPoint mw_point_of(const double *objectives, const MwObjectiveList *list)
{
    MwPoint point = {0};
    for (int i = 0; i < list->length; i++)
        point.values[i] = objectives[list->items[i]];
    return point;
}

MwArchive *mw_archive_new(int n_objectives, int capacity, GDestroyNotify free_item)
{
    MwArchive *archive = g_new(MwArchive, 1);
    *archive = (MwArchive){
        .n_objectives = n_objectives,
        .capacity = capacity,
        .points = g_new(MwPoint, capacity + 1),
        .items = g_new0(gpointer, capacity + 1),
        .free_item = free_item,
    };
    return archive;
}

void mw_archive_free(MwArchive *archive)
{
    for (int i = 0; i <= archive->capacity; i++)
        g_clear_pointer(&archive->items[i], archive->free_item);
    g_free(archive->points);
    g_free(archive->items);
    g_free(archive);
}

static void drop(MwArchive *archive, int index)
{
    int last = --archive->length;
    gpointer spare = archive->items[index];
    archive->points[index] = archive->points[last];
    archive->items[index] = archive->items[last];
    archive->items[last] = spare;
}

/* The point with the closest neighbour, among the newest and a few older ones. The older ones take
 * turns, so a full archive evens out over time without ever comparing all pairs. */
static int most_crowded(MwArchive *archive)
{
    const MwPoint *points = archive->points;
    int best[MW_N_OBJECTIVES] = {0};
    double per_range[MW_N_OBJECTIVES];
    for (int k = 0; k < archive->n_objectives; k++) {
        double worst = points[0].values[k];
        for (int i = 1; i < archive->length; i++) {
            best[k] = points[i].values[k] < points[best[k]].values[k] ? i : best[k];
            worst = MAX(worst, points[i].values[k]);
        }
        double range = worst - points[best[k]].values[k];
        per_range[k] = range > 0 ? 1 / range : 0;
    }
    int newest = archive->length - 1;
    int crowded = newest;
    double closest = INFINITY;
    for (int turn = 0; turn <= OLDER_POINTS_TRIED; turn++) {
        int candidate = turn == 0 ? newest : (int)(archive->turn++ % (guint)newest);
        gboolean is_best = FALSE;
        for (int k = 0; k < archive->n_objectives; k++)
            is_best |= best[k] == candidate;
        for (int other = 0; other < archive->length && !is_best; other++) {
            double distance = 0;
            for (int k = 0; k < archive->n_objectives; k++)
                distance +=
                    fabs(points[candidate].values[k] - points[other].values[k]) * per_range[k];
            if (other != candidate && distance < closest) {
                closest = distance;
                crowded = candidate;
            }
        }
    }
    return crowded;
}

gpointer *mw_archive_add(MwArchive *archive, const MwPoint *point)
{
    for (int i = 0; i < archive->length; i++) {
        if (mw_point_covers(&archive->points[i], point, archive->n_objectives))
            return NULL;
    }
    for (int i = archive->length - 1; i >= 0; i--) {
        if (mw_point_covers(point, &archive->points[i], archive->n_objectives))
            drop(archive, i);
    }
    int place = archive->length++;
    archive->points[place] = *point;
    if (archive->length <= archive->capacity)
        return &archive->items[place];

    int crowded = most_crowded(archive);
    drop(archive, crowded);
    return crowded == place ? NULL : &archive->items[crowded];
}
