/* What the painters of a step's views share. Each paints one view into the canvas's area, and
 * measures in ems, so that the same picture serves a laptop, a projector and a handout. */
#pragma once

#include "solver/learn/step.h"
#include "ui/charts/axis.h"

/* Something to point at. */
typedef struct {
    MwRect rect;
    int operation; /* or MW_NONE */
    int answer;    /* or MW_NONE */
} MwSpot;

/* A step, and how it is shown just now. */
typedef struct {
    const MwStep *step;
    gboolean hides_answer;
    const MwBar *old_bars; /* those that were on show before, or NULL */
    double old_horizon;
    double progress; /* of the way from there, from 0 to 1 */
    int lit;         /* the operation under the pointer, or MW_NONE */
    GArray *spots;   /* MwSpot, which painting adds to; or NULL */
} MwLook;

static inline MwLook mw_still_look(const MwStep *step, gboolean hides_answer)
{
    return (MwLook){step, hides_answer && step->question, .progress = 1, .lit = MW_NONE};
}

static inline const MwBar *mw_look_bars(const MwLook *look)
{
    return look->hides_answer && look->step->question_bars ? look->step->question_bars
                                                           : look->step->bars;
}

static inline double mw_em(const MwCanvas *canvas)
{
    return canvas->theme->font_size;
}

static inline double mw_between(double from, double to, double share)
{
    return from + (to - from) * share;
}

void mw_add_spot(const MwLook *look, MwRect rect, int operation, int answer);

/* The jobs of the step's operations. */
int *mw_jobs_of_operations(const MwStep *step);

/* A rounded box with text that reads on it: the name or, if that is too long, its number or its
 * initial. */
void mw_paint_chip(const MwCanvas *canvas, MwRect rect, MwColour colour, const char *name);
void mw_outline(const MwCanvas *canvas, MwRect rect, MwColour colour, double width);
void mw_paint_dot(const MwCanvas *canvas, double x, double y, double radius, MwColour colour);

/* Text over as many lines as it needs, from the top of `rect`. Returns its height, and paints it
 * unless the colour is NULL. */
double mw_paint_paragraph(const MwCanvas *canvas, MwRect rect, const char *text, MwTextStyle style);

/* A dim line in the middle of a view that has nothing to show. */
void mw_paint_hint(const MwCanvas *canvas, const char *text);

/* Places both axes, which cover their values already, and paints them. Returns the plot. */
MwRect mw_paint_plot(const MwCanvas *canvas, MwAxis *x, MwAxis *y, const char *x_title);

void mw_paint_pseudocode(const MwCanvas *canvas, const MwLook *look);
double mw_pseudocode_height(const MwCanvas *canvas, const MwStep *step);
void mw_paint_step_schedule(const MwCanvas *canvas, const MwLook *look);
void mw_paint_graph(const MwCanvas *canvas, const MwLook *look);
void mw_paint_candidates(const MwCanvas *canvas, const MwLook *look);
void mw_paint_memories(const MwCanvas *canvas, const MwLook *look);
void mw_paint_genes(const MwCanvas *canvas, const MwLook *look);
void mw_paint_acceptance(const MwCanvas *canvas, const MwLook *look);
void mw_paint_temperature(const MwCanvas *canvas, const MwLook *look);
void mw_paint_population(const MwCanvas *canvas, const MwLook *look);
void mw_paint_fronts(const MwCanvas *canvas, const MwLook *look);

/* The current and the best cost along the steps from 0 to `last`, without axes. */
void mw_paint_trail(const MwCanvas *canvas, const MwTrail *trail, gint64 last);
