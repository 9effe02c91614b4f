/* Round numbers for an axis, and the units that they count in. */
#pragma once

#include "solver/model/shop.h"

/* The least of 1, 2, 5, 10, 20... (and of their tenths) that is no less than `least`. */
double mw_round_step(double least);

/* "1,250", or "2.5 M" where the step is that coarse. */
char *mw_describe_tick(double value, double step);

/* A unit to count times of about this size in, so that 9,000 minutes read as 150 hours. */
typedef struct {
    double size;       /* in the shop's own unit */
    const char *label; /* translated; NULL if the shop has no unit */
} MwAxisUnit;

MwAxisUnit mw_axis_unit(const MwShop *shop, double magnitude);
