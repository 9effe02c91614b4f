/* The names on a Gantt chart's bars. Shaping text costs more than all the rest of a bar, so a name
 * is set from a type case where it can be, and else laid out once and kept. */
#pragma once

#include "ui/charts/canvas.h"

typedef struct MwBarLabels MwBarLabels;

typedef struct {
    const char *name;   /* a string of the shop's own, which is known by its address */
    gboolean is_job;    /* then what all jobs' names begin with may be left out */
    const char *detail; /* the shop's own too, for a second line if there is room; or NULL */
    MwColour background;
    gboolean is_faint; /* the bar stands back behind others */
} MwBarLabel;

/* The shop must outlive it. */
MwBarLabels *mw_bar_labels_new(const MwShop *shop);
void mw_bar_labels_free(MwBarLabels *self);

/* Forgets the layouts if the canvas needs other ones. Call it before each painting. */
void mw_bar_labels_prepare(MwBarLabels *self, const MwCanvas *canvas);

/* Paints as much as fits in the bar: across, or else upright; whole, or else shortened; on paper
 * also in small print. */
void mw_bar_labels_paint(MwBarLabels *self, const MwCanvas *canvas, MwRect bar,
                         const MwBarLabel *label);

/* On paper, the width from which a bar of this height carries the label. */
double mw_bar_labels_narrowest_bar(MwBarLabels *self, const MwCanvas *canvas,
                                   const MwBarLabel *label, double height);

/* A name beside the bars, which is kept likewise. */
void mw_bar_labels_paint_name(MwBarLabels *self, const MwCanvas *canvas, MwRect room,
                              const char *name, MwColour colour);
