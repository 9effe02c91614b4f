/* Random numbers that are the same on every machine: Steele, Lea and Flood's SplitMix64. */
#pragma once

#include <glib.h>

typedef struct {
    guint64 state;
} MwRandom;

/* Scrambles the bits, so that numbers close together end up far apart. Also serves as a hash. */
static inline guint64 mw_mix(guint64 bits)
{
    bits = (bits ^ (bits >> 30)) * G_GUINT64_CONSTANT(0xbf58476d1ce4e5b9);
    bits = (bits ^ (bits >> 27)) * G_GUINT64_CONSTANT(0x94d049bb133111eb);
    return bits ^ (bits >> 31);
}

/* The streams of one seed are independent; each thread takes its own. */
static inline MwRandom mw_random_seeded(guint64 seed, int stream)
{
    return (MwRandom){mw_mix(mw_mix(seed) + (guint64)stream)};
}

static inline guint64 mw_random_bits(MwRandom *random)
{
    random->state += G_GUINT64_CONSTANT(0x9e3779b97f4a7c15);
    return mw_mix(random->state);
}

/* From 0 to count - 1. */
static inline int mw_random_below(MwRandom *random, int count)
{
    return (int)(((mw_random_bits(random) >> 32) * (guint64)count) >> 32);
}

/* From low to high, both included. */
static inline int mw_random_between(MwRandom *random, int low, int high)
{
    return low + mw_random_below(random, high - low + 1);
}

/* From 0 up to, but not including, 1. */
static inline double mw_random_real(MwRandom *random)
{
    return (double)(mw_random_bits(random) >> 11) * 0x1p-53;
}

static inline gboolean mw_random_chance(MwRandom *random, double probability)
{
    return mw_random_real(random) < probability;
}

static inline void mw_random_shuffle(MwRandom *random, int *items, int count)
{
    for (int i = count - 1; i > 0; i--) {
        int other = mw_random_below(random, i + 1);
        int item = items[i];
        items[i] = items[other];
        items[other] = item;
    }
}
