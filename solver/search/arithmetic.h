/* exp, log and pow from plain arithmetic. The C library's differ in the last bit from one system
 * to the next, which is enough to send a seeded search another way. Good to about 12 digits. */
#pragma once

#include "solver/search/random.h"

double mw_exp(double x);
double mw_log(double x);
double mw_pow(double base, double exponent);

/* Metropolis's criterion, turned round: a change for the worse is accepted if it is below this
 * draw, which happens with probability exp(-change / temperature). */
static inline double mw_draw_tolerance(MwRandom *random, double temperature)
{
    return -temperature * mw_log(1 - mw_random_real(random));
}
