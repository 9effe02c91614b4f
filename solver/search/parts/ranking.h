/* Ranking chromosomes by several objectives at once. */
#pragma once

#include "solver/search/parts/population.h"

/* Nowhere worse, and somewhere better. */
static inline gboolean mw_dominates(const MwChromosome *a, const MwChromosome *b, int n_objectives)
{
    return mw_point_covers(&a->point, &b->point, n_objectives) &&
           !mw_point_covers(&b->point, &a->point, n_objectives);
}

typedef struct {
    MwChromosome *member;
    int front;       /* 0 if nothing dominates it, else one more than the last that does */
    double crowding; /* the room around it in its front; INFINITY at an end */
    int strength;    /* how many it dominates: s(i) of Rezaeipanah et al. */
    double key;
} MwStanding;

/* Both sort the first `count` members, the best first, and fill as many standings. Of equals,
 * the later member wins: so children replace their parents, and a search can cross a plateau. */

/* Deb, Pratap, Agarwal and Meyarivan's order: by front, and within one, the least crowded first. */
void mw_rank_by_front(MwPopulation *population, int count, MwStanding *standings);

/* By strength, then by strain. Members that equal a higher one in both point and strain go last,
 * with no strength, or copies of one schedule would soon be all there is. */
void mw_rank_by_strength(MwPopulation *population, int count, MwStanding *standings);
