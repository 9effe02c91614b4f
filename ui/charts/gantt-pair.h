/* Two schedules of one shop on one time axis, one above the other, with their differences marked.
 */
#pragma once

#include "solver/model/analysis.h"
#include "ui/charts/chart.h"

typedef enum {
    MW_CHANGE_NONE,
    MW_CHANGE_TIME,  /* it starts or ends at another time, but after the same operation */
    MW_CHANGE_ORDER, /* it follows another operation on its machine */
    MW_CHANGE_MACHINE,
    MW_N_CHANGES,
} MwChange;

/* Both schedules must have the same jobs, steps and machines. */
MwChange mw_change_of_slot(const MwAnalysis *first, const MwAnalysis *second, int slot);

/* Its subtitle counts the differences. Of shops with other jobs or machines, none are marked. */
MwChart *mw_gantt_pair_new(const MwAnalysis *first, const char *first_label,
                           const MwAnalysis *second, const char *second_label);
