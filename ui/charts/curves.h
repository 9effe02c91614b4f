/* A plot of several step curves, each with an optional band: the convergence of runs side by side,
 * medians over many runs, or the share of them that has reached a target. */
#pragma once

#include "solver/search/result.h"
#include "ui/charts/chart.h"

typedef struct {
    double x;
    double y;
    double low; /* of the band; NAN where there is none */
    double high;
} MwCurvePoint;

typedef struct {
    char *label;
    int series;     /* for its colour */
    GArray *points; /* MwCurvePoint, by x. A value holds until the next point. */
} MwCurve;

typedef struct {
    GArray *curves;
    const char *x_title; /* static */
    char *y_title;
    gboolean has_log_x;
    double x_end;       /* the axis reaches at least so far */
    gboolean is_share;  /* the values run from 0 to 100; else they fall, and a bad start is cut */
    double lower_bound; /* or NAN */
} MwCurves;

MwCurves *mw_curves_new(const char *x_title, const char *y_title);

/* Returns the new curve's points, to be filled. */
GArray *mw_curves_add(MwCurves *self, const char *label, int series);

/* The run's best value, over its seconds or its evaluations. */
void mw_curves_add_run(MwCurves *self, const char *label, int series, const MwResult *result,
                       gboolean by_evaluations);

/* Takes the curves. */
MwChart *mw_curves_chart_new(MwCurves *curves, const char *title, const char *subtitle);
