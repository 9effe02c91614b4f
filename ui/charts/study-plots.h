/* The plots of a study, with a panel for each shop. Of many variants they show the best. */
#pragma once

#include "solver/experiment/study.h"
#include "ui/charts/chart.h"

#define MW_MOST_PANELS 12

typedef enum {
    MW_PLOT_EFFECTS,
    MW_PLOT_BOXES,
    MW_PLOT_CONVERGENCE,
    MW_PLOT_TIME_TO_TARGET,
    MW_N_STUDY_PLOTS,
} MwStudyPlot;

/* As for --plot, up to a NULL. */
extern const char *const mw_study_plot_names[];

/* Translated. */
const char *mw_study_plot_title(MwStudyPlot plot);

/* Only a tuning has effects, and a trade-off has only boxes. */
gboolean mw_study_has_plot(const MwStudy *study, MwStudyPlot plot);

/* Of `n_shops` from `first_shop` on, as far as there are any and MW_MOST_PANELS allows. Goes
 * through all their runs, so the window calls it on a worker thread. */
MwChart *mw_study_plot_new(const MwStudy *study, MwStudyPlot plot, int first_shop, int n_shops);

/* What a goal is called on an axis: "Makespan (minutes)". `time_unit` is as in files, or NULL. */
char *mw_goal_axis_title(const MwGoal *goal, const char *time_unit);
