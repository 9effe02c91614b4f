/* The list of algorithms. */
#pragma once

#include "solver/search/result.h"

/* In the order they are offered, `auto` first. Ends with NULL. */
const MwAlgorithm *const *mw_algorithms(void);

/* An unknown name lists the known ones. */
const MwAlgorithm *mw_algorithm_find(const char *name, GError **error);

extern const MwAlgorithm mw_algorithm_auto;
extern const MwAlgorithm mw_algorithm_dispatch;
extern const MwAlgorithm mw_algorithm_tabu;
extern const MwAlgorithm mw_algorithm_tssa;
