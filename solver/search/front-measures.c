#include "solver/search/front-measures.h"

#include <math.h>

/* The box reaches this far past the worst values, or a front's ends would dominate nothing. */
#define BOX_MARGIN 0.1

/* Slicing takes about points^(objectives - 1) steps. Past this many, sampling takes over. */
#define MOST_EXACT_STEPS 3e7
#define N_SAMPLES 8192

typedef struct {
    double at[MW_N_OBJECTIVES];
} Point;

typedef struct {
    Point *points; /* by their first objective, then their second, and so on */
    int length;
    int n_objectives;
} Front;

static int compare_points(gconstpointer a, gconstpointer b, gpointer unused)
{
    const Point *first = a;
    const Point *second = b;
    for (int k = 0; k < MW_N_OBJECTIVES; k++) {
        if (first->at[k] != second->at[k])
            return first->at[k] < second->at[k] ? -1 : 1;
    }
    return 0;
}

static Front front_of(const GPtrArray *schedules, const MwObjectiveList *objectives)
{
    Front front = {g_new0(Point, schedules->len), (int)schedules->len, objectives->length};
    for (int i = 0; i < front.length; i++) {
        const MwSchedule *schedule = g_ptr_array_index(schedules, i);
        for (int k = 0; k < front.n_objectives; k++)
            front.points[i].at[k] = mw_value_to_double(schedule->objectives[objectives->items[k]]);
    }
    g_qsort_with_data(front.points, front.length, sizeof(Point), compare_points, NULL);
    return front;
}

static void find_corners(const Front *front, Point *best, Point *worst)
{
    *best = *worst = front->points[0];
    for (int i = 1; i < front->length; i++) {
        for (int k = 0; k < front->n_objectives; k++) {
            best->at[k] = MIN(best->at[k], front->points[i].at[k]);
            worst->at[k] = MAX(worst->at[k], front->points[i].at[k]);
        }
    }
}

static double straight_distance(const Point *a, const Point *b)
{
    double squares = 0;
    for (int k = 0; k < MW_N_OBJECTIVES; k++)
        squares += (a->at[k] - b->at[k]) * (a->at[k] - b->at[k]);
    return sqrt(squares);
}

/* Equation 13. */
static double diversity(const Front *front)
{
    Point best;
    Point worst;
    find_corners(front, &best, &worst);
    return straight_distance(&best, &worst);
}

/* Equation 15. */
static double distance_to_nearest(const Front *front, int index)
{
    double nearest = INFINITY;
    for (int other = 0; other < front->length; other++) {
        double distance = 0;
        for (int k = 0; k < front->n_objectives; k++)
            distance += fabs(front->points[index].at[k] - front->points[other].at[k]);
        if (other != index)
            nearest = MIN(nearest, distance);
    }
    return nearest;
}

/* Equation 14. */
static double spacing(const Front *front)
{
    if (front->length < 2)
        return 0;
    g_autofree double *distances = g_new(double, front->length);
    double sum = 0;
    for (int i = 0; i < front->length; i++) {
        distances[i] = distance_to_nearest(front, i);
        sum += distances[i];
    }
    double mean = sum / front->length;
    double squares = 0;
    for (int i = 0; i < front->length; i++)
        squares += (distances[i] - mean) * (distances[i] - mean);
    return sqrt(squares / (front->length - 1));
}

/* Equation 16. */
static double quality(const Front *front)
{
    int n_gaps = front->length - 1;
    double sum = 0;
    for (int i = 0; i < n_gaps; i++)
        sum += straight_distance(&front->points[i], &front->points[i + 1]);
    if (sum == 0)
        return 0;
    double deviations = 0;
    for (int i = 0; i < n_gaps; i++)
        deviations +=
            fabs(sum / n_gaps - straight_distance(&front->points[i], &front->points[i + 1]));
    return deviations / sum;
}

/* Makes the box the unit cube. In an objective on which the reference agrees, the box is flat, and
 * a point spans either all of it or none. */
static void fit_into_box(Front *front, const Front *reference)
{
    Point best;
    Point worst;
    find_corners(reference, &best, &worst);
    for (int k = 0; k < front->n_objectives; k++) {
        double side = (worst.at[k] - best.at[k]) * (1 + BOX_MARGIN);
        for (int i = 0; i < front->length; i++) {
            double excess = front->points[i].at[k] - best.at[k];
            front->points[i].at[k] = side > 0 ? CLAMP(excess / side, 0, 1) : excess > 0;
        }
    }
}

/* What the points dominate in the objectives from `axis` on, slice by slice along that axis. They
 * come sorted by it. `room` holds as many points again for each further objective. */
static double sliced_volume(const Point **points, int length, int axis, int n_objectives,
                            const Point **room)
{
    if (axis == n_objectives - 1)
        return 1 - points[0]->at[axis];
    gboolean only_lowest_counts = axis + 2 == n_objectives;
    double volume = 0;
    for (int i = 0; i < length; i++) {
        int place = only_lowest_counts ? MIN(i, 1) : i;
        for (; place > 0 && room[place - 1]->at[axis + 1] > points[i]->at[axis + 1]; place--)
            room[place] = room[place - 1];
        room[place] = points[i];
        double thickness = (i + 1 < length ? points[i + 1]->at[axis] : 1) - points[i]->at[axis];
        if (thickness > 0)
            volume += thickness * sliced_volume(room, i + 1, axis + 1, n_objectives, room + length);
    }
    return volume;
}

static double exact_volume(const Front *front)
{
    g_autofree const Point **points =
        g_new(const Point *, (gsize)front->length * front->n_objectives);
    for (int i = 0; i < front->length; i++)
        points[i] = &front->points[i];
    return sliced_volume(points, front->length, 0, front->n_objectives, points + front->length);
}

/* The mean length that is dominated of lines along the first objective. The multiples of the roots
 * of primes spread those lines more evenly than chance would. */
static double sampled_volume(const Front *front)
{
    static const double primes[MW_N_OBJECTIVES] = {1, 2, 3, 5, 7, 11, 13, 17, 19};
    double sum = 0;
    for (int sample = 1; sample <= N_SAMPLES; sample++) {
        Point line;
        for (int k = 1; k < front->n_objectives; k++) {
            double multiple = sample * sqrt(primes[k]);
            line.at[k] = multiple - floor(multiple);
        }
        for (int i = 0; i < front->length; i++) {
            int k = 1;
            while (k < front->n_objectives && front->points[i].at[k] <= line.at[k])
                k++;
            if (k == front->n_objectives) {
                sum += 1 - front->points[i].at[0];
                break;
            }
        }
    }
    return sum / N_SAMPLES;
}

MwFrontMeasures mw_front_measure(const GPtrArray *front, const GPtrArray *reference,
                                 const MwObjectiveList *objectives)
{
    if (front->len == 0 || reference->len == 0 || objectives->length == 0)
        return (MwFrontMeasures){0};
    Front own = front_of(front, objectives);
    Front all = front_of(reference, objectives);
    MwFrontMeasures measures = {diversity(&own), spacing(&own), quality(&own)};
    fit_into_box(&own, &all);
    gboolean is_small = pow(own.length, own.n_objectives - 1) <= MOST_EXACT_STEPS;
    measures.hypervolume = is_small ? exact_volume(&own) : sampled_volume(&own);
    g_free(own.points);
    g_free(all.points);
    return measures;
}
