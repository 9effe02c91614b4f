#include "solver/search/arithmetic.h"

#include <math.h>

#define SMALLEST_EXPONENT (-700.0)
#define LARGEST_EXPONENT 700.0

double mw_exp(double x)
{
    static const double inverse_factorials[] = {
        1.0 / 3628800, 1.0 / 362880, 1.0 / 40320, 1.0 / 5040, 1.0 / 720, 1.0 / 120,
        1.0 / 24,      1.0 / 6,      1.0 / 2,     1,          1,
    };
    if (!(x > SMALLEST_EXPONENT))
        return 0;
    x = MIN(x, LARGEST_EXPONENT);
    int doublings = (int)(x / G_LN2 + (x < 0 ? -0.5 : 0.5));
    double rest = x - doublings * G_LN2;
    double sum = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(inverse_factorials); i++)
        sum = sum * rest + inverse_factorials[i];
    return ldexp(sum, doublings);
}

double mw_log(double x)
{
    static const double inverse_odds[] = {
        1.0 / 15, 1.0 / 13, 1.0 / 11, 1.0 / 9, 1.0 / 7, 1.0 / 5, 1.0 / 3, 1,
    };
    if (!(x > 0))
        return SMALLEST_EXPONENT;
    int doublings;
    double rest = frexp(x * G_SQRT2, &doublings) * G_SQRT2;
    /* log(rest) = 2 artanh(ratio), whose series is short because rest is near 1. */
    double ratio = (rest - 1) / (rest + 1);
    double sum = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(inverse_odds); i++)
        sum = sum * (ratio * ratio) + inverse_odds[i];
    return 2 * ratio * sum + (doublings - 1) * G_LN2;
}

double mw_pow(double base, double exponent)
{
    return mw_exp(exponent * mw_log(base));
}
