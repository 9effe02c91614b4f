/* The headline figures of a plan, and the line on how its search went, as text. */
#pragma once

#include "solver/model/analysis.h"
#include "solver/search/result.h"

typedef enum {
    MW_FIGURE_FINISH,
    MW_FIGURE_LATE_JOBS,
    MW_FIGURE_GOAL,
    MW_FIGURE_BUSY,
    MW_FIGURE_BASELINE,
    MW_FIGURE_BOUND,
    MW_N_FIGURES,
} MwFigureKind;

typedef enum {
    MW_TONE_PLAIN,
    MW_TONE_GOOD,
    MW_TONE_BAD,
} MwTone;

typedef struct {
    const char *caption; /* NULL if the figure does not apply */
    char *value;
    char *explanation;
    MwTone tone;
} MwFigure;

void mw_figure_clear(MwFigure *figure);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MwFigure, mw_figure_clear)

/* `result` is NULL for a kept plan, and `baseline` where there is none. */
MwFigure mw_figure_of(MwFigureKind kind, const MwAnalysis *plan, const MwResult *result,
                      const MwResult *baseline);

/* The figure MW_FIGURE_GOAL of a plan that no search made. */
MwFigure mw_figure_of_goal(const MwAnalysis *plan, const MwRequest *request);

/* "Searching for 3 of 10 s · 1,200,000 iterations", or why the search ended. */
char *mw_describe_search(const MwResult *result, gboolean is_paused);

/* "0.4 s" or "12 s". */
char *mw_describe_seconds(double seconds);
