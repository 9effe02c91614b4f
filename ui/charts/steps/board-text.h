/* A step's views in words, for those who cannot see them. */
#pragma once

#include "ui/charts/steps/sketch.h"

/* A paragraph for the view; with MW_VIEW_NONE, one for each view that the step has. What the look
 * hides from the eye is left out here too. */
char *mw_describe_board(const MwLook *look, MwView view);
