#include "solver/search/parts/ranking.h"

#include <math.h>

/* By insertion: stable, the same everywhere, and without allocation, none of which qsort is. */
static void sort_by_key(MwStanding *standings, int count)
{
    for (int i = 1; i < count; i++) {
        MwStanding moved = standings[i];
        int place = i;
        for (; place > 0 && standings[place - 1].key > moved.key; place--)
            standings[place] = standings[place - 1];
        standings[place] = moved;
    }
}

static void sort_by_objective(MwStanding *standings, int count, int objective)
{
    for (int i = 0; i < count; i++)
        standings[i].key = standings[i].member->point.values[objective];
    sort_by_key(standings, count);
}

static void reorder(MwPopulation *population, int count, const MwStanding *standings)
{
    for (int i = 0; i < count; i++)
        population->members[i] = standings[i].member;
}

static void sort_by_crowding(MwStanding *front, int count, int n_objectives)
{
    for (int objective = 0; objective < n_objectives; objective++) {
        sort_by_objective(front, count, objective);
        double range = front[count - 1].key - front[0].key;
        front[0].crowding = front[count - 1].crowding = INFINITY;
        for (int i = 1; i < count - 1 && range > 0; i++)
            front[i].crowding += (front[i + 1].key - front[i - 1].key) / range;
    }
    for (int i = 0; i < count; i++)
        front[i].key = -front[i].crowding;
    sort_by_key(front, count);
}

void mw_rank_by_front(MwPopulation *population, int count, MwStanding *standings)
{
    int n_objectives = population->encoding->n_objectives;
    for (int i = 0; i < count; i++)
        standings[i] = (MwStanding){population->members[count - 1 - i]};

    /* In dictionary order, whatever dominates a member comes before it. */
    for (int objective = n_objectives - 1; objective >= 0; objective--)
        sort_by_objective(standings, count, objective);
    for (MwStanding *here = standings; here < standings + count; here++) {
        for (const MwStanding *earlier = standings; earlier < here; earlier++) {
            if (earlier->front >= here->front &&
                mw_dominates(earlier->member, here->member, n_objectives))
                here->front = earlier->front + 1;
        }
        here->key = here->front;
    }
    sort_by_key(standings, count);

    for (int first = 0, end = 0; first < count; first = end) {
        while (end < count && standings[end].front == standings[first].front)
            end++;
        sort_by_crowding(standings + first, end - first, n_objectives);
    }
    reorder(population, count, standings);
}

void mw_rank_by_strength(MwPopulation *population, int count, MwStanding *standings)
{
    int n_objectives = population->encoding->n_objectives;
    for (int i = 0; i < count; i++) {
        MwChromosome *member = population->members[count - 1 - i];
        standings[i] = (MwStanding){member, .key = member->strain};
    }
    sort_by_key(standings, count);

    for (MwStanding *here = standings; here < standings + count; here++) {
        gboolean is_copy = FALSE;
        for (const MwStanding *other = standings; other < standings + count; other++) {
            if (!mw_point_covers(&here->member->point, &other->member->point, n_objectives))
                continue;
            if (!mw_point_covers(&other->member->point, &here->member->point, n_objectives))
                here->strength++;
            else if (other < here && other->member->strain == here->member->strain)
                is_copy = TRUE;
        }
        here->strength = is_copy ? 0 : here->strength;
        here->key = is_copy ? 1 : -here->strength;
    }
    sort_by_key(standings, count);
    reorder(population, count, standings);
}
