/* The results of an experiment: its verdict, a plot and a table, each picked from a list.
 *
 * Signal "use-settings" (): the user wants the settings that the study's tuning found. */
#pragma once

#include "solver/experiment/study.h"

#include <adwaita.h>

#define MW_TYPE_STUDY_VIEW (mw_study_view_get_type())
G_DECLARE_FINAL_TYPE(MwStudyView, mw_study_view, MW, STUDY_VIEW, AdwBin)

/* Takes a reference to the MwStudies, one or more. What was picked stays, as far as it can. */
void mw_study_view_set_studies(MwStudyView *self, GPtrArray *studies);

/* The one on show, or NULL. */
const MwStudy *mw_study_view_get_study(MwStudyView *self);

/* Opens the export dialog, with the report, every plot and every table. */
void mw_study_view_export(MwStudyView *self);
