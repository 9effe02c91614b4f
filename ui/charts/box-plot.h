/* A box for each variant's runs on one shop: the quartiles, the median, whiskers to the last values
 * within one and a half boxes, and a dot for each run beyond them. */
#pragma once

#include "solver/experiment/study.h"
#include "ui/charts/chart.h"

/* `variants` (ints) are the rows, from the top. The title heads the plot itself. */
MwChart *mw_box_plot_new(const MwStudy *study, int shop, const GArray *variants, const char *title);
