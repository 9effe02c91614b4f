/* What the benchmarks share: clocks, peak memory, instances, and one way to print a figure.
 *
 *     g_autoptr(MwShop) shop = mw_bench_shop("ta21", NULL);
 *     mw_bench_at_most("Paint ta21", 1000 * mw_bench_median_seconds(paint, shop, 21), 8, "ms");
 *     return mw_bench_exit_status();
 */
#pragma once

#include "solver/examples/random-shop.h"

/* From an arbitrary origin: on the wall clock, and on the processors for all of our threads. */
double mw_bench_seconds(void);
double mw_bench_cpu_seconds(void);

/* The median wall-clock time of `repeats` calls. */
double mw_bench_median_seconds(void (*work)(gpointer data), gpointer data, int repeats);

/* The most resident memory that this process has held since it began, or since the last reset. */
double mw_bench_peak_megabytes(void);
void mw_bench_reset_peak(void);

/* Each prints a line such as "what: 5.2 ms (at most 8)", marked if it misses its target. */
void mw_bench_at_most(const char *what, double figure, double target, const char *unit);
void mw_bench_at_least(const char *what, double figure, double target, const char *unit);
void mw_bench_note(const char *what, double figure, const char *unit);

/* For main() to return: 1 if a target was missed. */
int mw_bench_exit_status(void);

/* The file NAME.* anywhere in the folder given to `./run bench`, or NULL. */
char *mw_bench_find_file(const char *name);

/* That file's shop; else the example of this name; else the one that `stand_in` makes, which may
 * be NULL for an example. Says so when it takes the stand-in, and ends the program on an error. */
MwShop *mw_bench_shop(const char *name, const MwShopRecipe *stand_in);
