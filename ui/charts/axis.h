/* An axis of numbers, linear or logarithmic, for plots of any kind. */
#pragma once

#include "solver/model/objective.h"
#include "ui/charts/canvas.h"

typedef struct {
    double low;
    double high;
    gboolean is_log;
    gboolean is_whole; /* it counts things, so its ticks are whole numbers */
    double unit;       /* what a label's 1 stands for; 0 counts as 1 */
    double from;       /* where `low` and `high` lie on the canvas */
    double to;
} MwAxis;

/* Sets the ends to these values, with a share of their distance as room beyond each. Equal values
 * are moved apart, and a logarithmic axis starts above 0. */
void mw_axis_cover(MwAxis *axis, double low, double high, double room);

/* Gives the axis a unit that suits the objective and its `high` end, and returns its title:
 * "Makespan (hours)". */
char *mw_axis_fit_objective(MwAxis *axis, const MwShop *shop, MwObjective objective);

/* From a value to its place, which is held within reach of the ends; and back. */
double mw_axis_place(const MwAxis *axis, double value);
double mw_axis_value(const MwAxis *axis, double place);

/* Round values (doubles) on the axis, at least `spacing` pixels apart. */
GArray *mw_axis_ticks(const MwAxis *axis, double spacing);

/* The room that an upright axis's labels need. Its `from` and `to` must be set. */
double mw_axis_labels_width(const MwAxis *axis, const MwCanvas *canvas);

/* Labels beside x: on its left if aligned at their end, else on its right. */
void mw_axis_paint_labels(const MwAxis *axis, const MwCanvas *canvas, double x, MwAlign align,
                          MwColour colour);

/* An upright axis's lines across the plot. */
void mw_axis_paint_grid(const MwAxis *axis, const MwCanvas *canvas, MwRect plot);

/* A level axis: its lines, and its labels and title below the plot. */
void mw_axis_paint_level(const MwAxis *axis, const MwCanvas *canvas, MwRect plot,
                         const char *title);

/* Both axes of a plot: a grid, the labels on its left, and those below with a title. */
void mw_plot_paint_axes(const MwCanvas *canvas, MwRect plot, const MwAxis *x, const MwAxis *y,
                        const char *x_title);

/* The room that this needs below the plot. */
double mw_plot_foot_height(const MwTheme *theme);
