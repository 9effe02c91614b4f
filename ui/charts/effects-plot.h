/* A tuning's main effects: each factor's signal-to-noise ratio at each level, all on one scale. */
#pragma once

#include "solver/experiment/study.h"
#include "ui/charts/chart.h"

/* The study must have a tuning. */
MwChart *mw_effects_plot_new(const MwStudy *study, const char *title, const char *subtitle);
