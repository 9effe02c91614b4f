/* The convergence plot with its options, which are the actions "convergence.by-iterations",
 * "convergence.log-progress" and "convergence.log-values". */
#pragma once

#include "ui/charts/convergence-paint.h"

#include <adwaita.h>

#define MW_TYPE_CONVERGENCE_VIEW (mw_convergence_view_get_type())
G_DECLARE_FINAL_TYPE(MwConvergenceView, mw_convergence_view, MW, CONVERGENCE_VIEW, AdwBin)

/* Either may be NULL. */
void mw_convergence_view_set_result(MwConvergenceView *self, const MwResult *result);
void mw_convergence_view_set_earlier(MwConvergenceView *self, const GPtrArray *results);

/* NULL without a result. */
MwChart *mw_convergence_view_create_chart(MwConvergenceView *self);
