/* How a search's goal fell over time: the best and the current value, the lower bound, earlier
 * runs, and what is particular to the method. This is the data, the scale and the hit test;
 * convergence-paint.h paints. */
#pragma once

#include "solver/search/result.h"
#include "ui/charts/axis.h"

typedef struct {
    gboolean by_iterations; /* else by time */
    gboolean has_log_progress;
    gboolean has_log_values;
} MwConvergenceOptions;

/* A plain value, which borrows what it points to. */
typedef struct {
    const MwResult *result;
    const GPtrArray *earlier; /* MwResults, or NULL; see mw_convergence_shows_earlier() */
    MwConvergenceOptions options;
} MwConvergence;

typedef struct {
    MwRect heading; /* for the title and the legend */
    MwRect plot;
    MwRect curves; /* the plot, less any strip that the temperature has to itself */
    MwAxis progress;
    MwAxis values;
    MwAxis temperature; /* on the right, if the method has one */
    char value_title[128];
} MwConvergenceFrame;

/* The axis of values leaves out a bad start, and a lower bound that is far off, since either would
 * flatten the rest. */
MwConvergenceFrame mw_convergence_frame(const MwConvergence *self, const MwCanvas *canvas);

/* Whether that result is another one, for the same goal. */
gboolean mw_convergence_shows_earlier(const MwConvergence *self, const MwResult *earlier);

gboolean mw_convergence_has_gauge(const MwConvergence *self, MwGauge gauge);

/* The last sample at or before x, or else the first; NULL if there is none at all. */
const MwSample *mw_convergence_sample_at(const MwConvergence *self, const MwConvergenceFrame *frame,
                                         double x);

/* A heading and some lines, translated. */
char *mw_convergence_summarise(const MwConvergence *self, const MwSample *sample);

/* A value of the goal as people say it. */
char *mw_convergence_describe(const MwConvergence *self, double value);

/* A new array with a reference to each of the MwResults; an empty one for NULL. */
GPtrArray *mw_results_copy(const GPtrArray *results);

/* Seconds or iterations, as the options say. */
static inline double mw_convergence_progress(const MwConvergence *self, double seconds,
                                             guint64 iteration)
{
    return self->options.by_iterations ? (double)iteration : seconds;
}

static inline const MwSample *mw_result_sample(const MwResult *result, guint index)
{
    return &g_array_index(result->samples, MwSample, index);
}
