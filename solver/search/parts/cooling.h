/* How annealing's temperature falls, and what it lets pass. */
#pragma once

#include "solver/search/arithmetic.h"

#include <math.h>

/* The mean and standard deviation of some costs. All zeroes is an empty tally. */
typedef struct {
    double count;
    double origin; /* the first cost; sums of differences from it lose no digits */
    double sum;
    double sum_of_squares;
} MwTally;

static inline void mw_tally_add(MwTally *tally, double cost)
{
    if (tally->count++ == 0)
        tally->origin = cost;
    tally->sum += cost - tally->origin;
    tally->sum_of_squares += (cost - tally->origin) * (cost - tally->origin);
}

static inline double mw_tally_mean(const MwTally *tally)
{
    return tally->origin + tally->sum / MAX(tally->count, 1);
}

static inline double mw_tally_deviation(const MwTally *tally)
{
    double count = MAX(tally->count, 1);
    return sqrt(MAX(tally->sum_of_squares - tally->sum * tally->sum / count, 0) / count);
}

/* Van Laarhoven, Aarts and Lenstra's schedule, which is equation 1 of Azizi et al.: the more the
 * costs still vary, the more slowly it cools. `deviation` is in the temperature's unit. */
static inline double mw_cool(double temperature, double delta, double deviation)
{
    return temperature / (1 + temperature * mw_log(1 + delta) / (3 * deviation));
}

/* Metropolis's criterion: always if the cost does not rise, else with the probability
 * exp(-rise / temperature). */
static inline gboolean mw_accepts(MwRandom *random, double rise, double temperature)
{
    if (rise <= 0)
        return TRUE;
    /* exp(x) exceeds 1 + x + x²/2, which settles most refusals without working it out. */
    double x = rise / temperature;
    double draw = mw_random_real(random);
    return draw * (1 + x + x * x / 2) < 1 && draw < mw_exp(-x);
}
