/* A whole study as a document: the verdict, every table and every plot, over as many pages as that
 * takes. Its plots are worked out as their pages are painted. */
#pragma once

#include "solver/experiment/study.h"
#include "ui/charts/chart.h"

MwChart *mw_study_report_new(const MwStudy *study);
