/* The list of algorithms. */
#pragma once

#include "solver/search/result.h"

/* In the order they are offered, `auto` first. Ends with NULL. */
const MwAlgorithm *const *mw_algorithms(void);

/* An unknown name lists the known ones. */
const MwAlgorithm *mw_algorithm_find(const char *name, GError **error);

/* For a descriptor's check_parameters(): fails, naming both, unless one value is below another. */
gboolean mw_check_below(const MwParameter *parameters, const double *values, int lower, int higher,
                        GError **error);

extern const MwAlgorithm mw_algorithm_auto;
extern const MwAlgorithm mw_algorithm_csa;
extern const MwAlgorithm mw_algorithm_dispatch;
extern const MwAlgorithm mw_algorithm_ga;
extern const MwAlgorithm mw_algorithm_ga_ls;
extern const MwAlgorithm mw_algorithm_greedy_ga;
extern const MwAlgorithm mw_algorithm_neh;
extern const MwAlgorithm mw_algorithm_nrga;
extern const MwAlgorithm mw_algorithm_nsga2;
extern const MwAlgorithm mw_algorithm_sa;
extern const MwAlgorithm mw_algorithm_samed;
extern const MwAlgorithm mw_algorithm_samed_fss;
extern const MwAlgorithm mw_algorithm_samed_lb;
extern const MwAlgorithm mw_algorithm_sar;
extern const MwAlgorithm mw_algorithm_shifting_bottleneck;
extern const MwAlgorithm mw_algorithm_tabu;
extern const MwAlgorithm mw_algorithm_tabu_sa;
extern const MwAlgorithm mw_algorithm_tssa;
