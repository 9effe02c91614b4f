/* Sets up, runs and shows an experiment or a tuning, and opens and saves its runs. */
#pragma once

#include "solver/experiment/design.h"
#include "ui/state/project.h"

#include <adwaita.h>

#define MW_TYPE_EXPERIMENT_PANE (mw_experiment_pane_get_type())
G_DECLARE_FINAL_TYPE(MwExperimentPane, mw_experiment_pane, MW, EXPERIMENT_PANE, AdwBin)

MwExperimentPane *mw_experiment_pane_new(MwDesignKind kind);

/* The results stay, and an experiment that is under way goes on with the shop that it had. */
void mw_experiment_pane_set_project(MwExperimentPane *self, MwProject *project);

/* Shows the runs in this file, unless an experiment is under way. */
void mw_experiment_pane_open(MwExperimentPane *self, GFile *file);

/* FALSE if there is nothing to export. */
gboolean mw_experiment_pane_export(MwExperimentPane *self);
