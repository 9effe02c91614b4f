/* How good a set of trade-offs is. Diversity, spacing and quality are those of Rezaeipanah et al.,
 * equations 13 to 16, over all the objectives. */
#pragma once

#include "solver/model/schedule.h"

typedef struct {
    double diversity;   /* how far the front reaches; more is better */
    double spacing;     /* how much the distance to the nearest point varies; less is better */
    double quality;     /* how uneven the gaps along it are, whatever its size; less is better */
    double hypervolume; /* the share of the reference box that they dominate; more is better */
} MwFrontMeasures;

/* `front` holds MwSchedules. The box of the hypervolume is spanned by the schedules in `reference`:
 * the front itself, or all the fronts that are being compared. It reaches a tenth past their worst
 * values. For a large front in many objectives, the hypervolume is an estimate. */
MwFrontMeasures mw_front_measure(const GPtrArray *front, const GPtrArray *reference,
                                 const MwObjectiveList *objectives);
