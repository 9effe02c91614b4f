#include "solver/experiment/orthogonal-array.h"

#define L9_ROWS 9
#define L9_COLUMNS 4

/* A row is a number of three digits in base 3, and a column is a weighted sum of those digits,
 * modulo 3. No column's weights are a multiple of another's, which makes them orthogonal. */
static const int weights[MW_MAX_FACTORS][3] = {
    {1, 0, 0}, {0, 1, 0}, {1, 1, 0}, {2, 1, 0}, {0, 0, 1}, {1, 0, 1}, {2, 0, 1},
    {0, 1, 1}, {1, 1, 1}, {2, 1, 1}, {0, 2, 1}, {1, 2, 1}, {2, 2, 1},
};

int mw_array_rows(int n_factors)
{
    return n_factors <= L9_COLUMNS ? L9_ROWS : MW_MAX_TRIALS;
}

int mw_array_level(int n_factors, int row, int column)
{
    const int *weight = weights[column];
    int number = row * (MW_MAX_TRIALS / mw_array_rows(n_factors));

    return (weight[0] * (number / 9) + weight[1] * (number / 3 % 3) + weight[2] * (number % 3)) %
           MW_ARRAY_LEVELS;
}
