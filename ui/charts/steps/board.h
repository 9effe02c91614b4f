/* A step's views side by side, for the screen and for export. */
#pragma once

#include "ui/charts/chart.h"
#include "ui/charts/steps/sketch.h"

/* Translated. MW_VIEW_NONE stands for all of them together. */
const char *mw_view_label(MwView view);

/* Whether the view is among those of the step. */
gboolean mw_step_has_view(const MwStep *step, MwView view);

/* One view; or, with MW_VIEW_NONE, as many as the area has room for. */
void mw_paint_board(const MwCanvas *canvas, const MwLook *look, MwView view);

/* The step's sentence, or its question, over its board. */
MwChart *mw_step_chart_new(const MwStep *step, MwView view, gboolean hides_answer);

/* MwSteps, a few to a page. Without the answers, a step that has a question shows only that. */
MwChart *mw_handout_new(GPtrArray *steps, gboolean has_answers);
