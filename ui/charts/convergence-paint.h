/* Paints the convergence plot. It costs about the same however many samples there are. */
#pragma once

#include "ui/charts/chart.h"
#include "ui/charts/convergence.h"

void mw_convergence_paint(const MwConvergence *self, const MwCanvas *canvas,
                          const MwConvergenceFrame *frame);

/* The legend, on one line beside the title of the values. */
void mw_convergence_paint_legend(const MwConvergence *self, const MwCanvas *canvas,
                                 const MwConvergenceFrame *frame);

/* For export. Takes references to the results. */
MwChart *mw_convergence_chart_new(const MwConvergence *convergence);
