/* Taguchi's arrays L9 and L27, for factors of three levels. In any two of their columns, each pair
 * of levels occurs equally often, so that few trials show each factor's effect apart. */
#pragma once

#define MW_ARRAY_LEVELS 3
#define MW_MAX_FACTORS 13
#define MW_MAX_TRIALS 27

/* The rows of the smaller array that has a column for each factor: 9 up to four, else 27. */
int mw_array_rows(int n_factors);

/* All three count from 0. L9 is the first four columns of every third row of L27. */
int mw_array_level(int n_factors, int row, int column);
