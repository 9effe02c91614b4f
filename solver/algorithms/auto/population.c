#include "solver/algorithms/auto/population.h"

#include <math.h>
#include <string.h>

/* Of the founders' mean distance: how far apart members must be at first. */
#define FIRST_SPACING 0.4

/* An operation on another machine counts like one that has moved this many places. */
#define OTHER_MACHINE 4

typedef struct {
    int size;
    int n_promised; /* founders that are in, or that a thread is working on */
    int length;
    MwMember *members[MW_LARGEST_POPULATION + 1];
    gint64 distances[MW_LARGEST_POPULATION + 1][MW_LARGEST_POPULATION + 1];
    double first_spacing;
} Population;

MwMember *mw_member_new(const MwProblem *problem)
{
    MwMember *member = g_new0(MwMember, 1);
    member->order = g_new(int, problem->n_operations);
    member->choice = g_new(int, problem->n_operations);
    member->place = g_new0(int, problem->n_operations);
    return member;
}

void mw_member_free(MwMember *member)
{
    g_free(member->order);
    g_free(member->choice);
    g_free(member->place);
    g_free(member);
}

static void copy_member(MwMember *to, const MwMember *from, int n_operations)
{
    to->cost = from->cost;
    memcpy(to->order, from->order, n_operations * sizeof(int));
    memcpy(to->choice, from->choice, n_operations * sizeof(int));
    memcpy(to->place, from->place, n_operations * sizeof(int));
}

static void free_population(gpointer data)
{
    Population *population = data;
    for (int i = 0; i <= population->size; i++)
        mw_member_free(population->members[i]);
    g_free(population);
}

gboolean mw_population_draw_parents(MwRun *run, int size, MwMember *mother, MwMember *father)
{
    Population **common = (Population **)mw_run_lock_common(run, free_population);
    if (!*common) {
        *common = g_new0(Population, 1);
        (*common)->size = CLAMP(size, 2, MW_LARGEST_POPULATION);
        for (int i = 0; i <= (*common)->size; i++)
            (*common)->members[i] = mw_member_new(run->problem);
    }
    Population *population = *common;
    gboolean has_parents = population->n_promised >= population->size && population->length >= 2;
    if (has_parents) {
        int first = mw_random_below(&run->random, population->length);
        int second = (first + mw_random_between(&run->random, 1, population->length - 1)) %
                     population->length;
        has_parents = population->distances[first][second] > 0;
        copy_member(mother, population->members[first], run->problem->n_operations);
        copy_member(father, population->members[second], run->problem->n_operations);
    } else {
        population->n_promised++;
    }
    mw_run_unlock_common(run);
    return has_parents;
}

static gint64 distance(const MwMember *a, const MwMember *b, int n_operations)
{
    gint64 sum = 0;
    for (int i = 0; i < n_operations; i++)
        sum += a->choice[i] == b->choice[i] ? ABS(a->place[i] - b->place[i]) : OTHER_MACHINE;
    return sum;
}

static double mean_distance(const Population *population)
{
    double sum = 0;
    for (int i = 0; i < population->length; i++) {
        for (int k = 0; k < i; k++)
            sum += (double)population->distances[i][k];
    }
    return 2 * sum / population->length / (population->length - 1);
}

/* The worse of the closest two, if they are too close; else the worst of all. Among equals the
 * newcomer stays, so that the population can drift along a plateau. */
static int choose_leaver(const Population *population, double spacing)
{
    MwMember *const *members = population->members;
    int worst = 0;
    int crowded = MW_NONE;
    for (int i = 1; i < population->length; i++) {
        worst = members[i]->cost > members[worst]->cost ? i : worst;
        for (int k = 0; k < i; k++) {
            if ((double)population->distances[i][k] > spacing)
                continue;
            spacing = (double)population->distances[i][k];
            crowded = members[i]->cost > members[k]->cost ? i : k;
        }
    }
    return crowded == MW_NONE ? worst : crowded;
}

static void remove_member(Population *population, int index)
{
    int last = --population->length;
    MwMember *leaver = population->members[index];
    population->members[index] = population->members[last];
    population->members[last] = leaver;
    for (int i = 0; i < last; i++)
        population->distances[index][i] = population->distances[i][index] =
            population->distances[last][i];
}

static void set_gauges(const Population *population, MwRun *run)
{
    double best = INFINITY;
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < population->length; i++) {
        double cost = population->members[i]->cost;
        best = MIN(best, cost);
        sum += cost;
        squares += cost * cost;
    }
    double mean = sum / population->length;
    run->gauges[MW_GAUGE_POPULATION_BEST] = best;
    run->gauges[MW_GAUGE_POPULATION_MEAN] = mean;
    run->gauges[MW_GAUGE_POPULATION_SPREAD] =
        sqrt(MAX(squares / population->length - mean * mean, 0));
}

static void describe(MwMember *member, const MwGraph *graph, double cost)
{
    member->cost = cost;
    memcpy(member->order, graph->order, graph->none * sizeof(int));
    memcpy(member->choice, graph->choice, graph->none * sizeof(int));
    for (int i = 0; i < graph->none; i++) {
        int before = graph->previous[graph->order[i]].machine;
        member->place[graph->order[i]] = before == graph->none ? 0 : member->place[before] + 1;
    }
}

void mw_population_add(MwRun *run, const MwGraph *graph, double cost, MwMember *scratch)
{
    describe(scratch, graph, cost);
    Population *population = *mw_run_lock_common(run, free_population);
    int newcomer = population->length++;
    copy_member(population->members[newcomer], scratch, graph->none);
    for (int i = 0; i < newcomer; i++)
        population->distances[newcomer][i] = population->distances[i][newcomer] =
            distance(scratch, population->members[i], graph->none);
    if (population->length == population->size && population->first_spacing == 0)
        population->first_spacing = FIRST_SPACING * mean_distance(population);
    if (population->length > population->size)
        remove_member(population,
                      choose_leaver(population, population->first_spacing * (1 - run->progress)));
    set_gauges(population, run);
    mw_run_unlock_common(run);
}
