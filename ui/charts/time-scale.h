/* From a schedule's time to the x of a chart, and back.
 *
 * Long spans in which nobody works may be folded, so that each keeps only a narrow seam. A
 * *position* is a time with the folded parts before it taken out; x is linear in it. */
#pragma once

#include "solver/model/shop.h"

typedef struct {
    MwSpan span;
    double position; /* of its start */
    double length;   /* what is left of it */
} MwFold;

typedef struct {
    const GArray *folds; /* MwFold, in order; may be empty */
    double from;         /* the positions at the two edges */
    double to;
    double left; /* and where those lie */
    double width;
} MwTimeScale;

/* The folds for those of the closed MwSpans that last some hours; none without dates. */
GArray *mw_folds_new(const MwShop *shop, const GArray *closed);

double mw_folds_position(const GArray *folds, MwTime time);
MwTime mw_folds_time(const GArray *folds, double position);

/* The fold that has the time strictly within it, or NULL. */
const MwFold *mw_folds_find(const GArray *folds, MwTime time);

/* Held to a little beyond the edges, because Cairo's coordinates cannot go far. */
double mw_time_scale_x(const MwTimeScale *scale, MwTime time);
MwTime mw_time_scale_time(const MwTimeScale *scale, double x);

/* The times from edge to edge. */
MwSpan mw_time_scale_range(const MwTimeScale *scale);

/* Pixels to a tick, outside the folds. */
static inline double mw_time_scale_factor(const MwTimeScale *scale)
{
    return scale->width / (scale->to - scale->from);
}
