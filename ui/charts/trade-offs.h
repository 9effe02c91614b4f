/* The front of a search for trade-offs: a scatter plot of two objectives, or parallel coordinates
 * of them all. */
#pragma once

#include "solver/search/result.h"
#include "ui/charts/axis.h"
#include "ui/charts/chart.h"

/* A plain value, which borrows the result. */
typedef struct {
    const MwResult *result;
    gboolean is_parallel;
    int across; /* for the scatter plot: places in the request's list of objectives */
    int up;
    int chosen; /* one of the result's schedules, or MW_NONE */
} MwTradeOffs;

/* One axis for each of the request's objectives; a scatter plot uses two of them. */
typedef struct {
    MwRect heading;
    MwRect plot;
    MwAxis axes[MW_N_OBJECTIVES];
} MwTradeOffsFrame;

MwTradeOffsFrame mw_trade_offs_frame(const MwTradeOffs *self, const MwCanvas *canvas);
void mw_trade_offs_paint(const MwTradeOffs *self, const MwCanvas *canvas,
                         const MwTradeOffsFrame *frame);

/* The schedule whose point or line is nearest, if one is near; else MW_NONE. */
int mw_trade_offs_hit(const MwTradeOffs *self, const MwTradeOffsFrame *frame, double x, double y);

/* The schedule that follows the chosen one, or with a direction of -1 precedes it, in order of
 * the objective at that place in the list. At either end it is the chosen one itself. */
int mw_trade_offs_neighbour(const MwTradeOffs *self, int place, int direction);

/* The result's schedule that is most like this one in all the objectives. */
int mw_trade_offs_most_like(const MwResult *result, const MwSchedule *schedule);

/* A heading, then a line for each objective. */
char *mw_trade_offs_summarise(const MwTradeOffs *self, int schedule);

/* One of the figures of front-measures.h, to about three digits. */
char *mw_describe_measure(double measure);

/* For export. Takes a reference to the result. */
MwChart *mw_trade_offs_chart_new(const MwTradeOffs *trade_offs);
