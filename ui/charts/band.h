/* Paints many bars of one height side by side, far faster than Cairo would one by one.
 *
 * On a canvas with pixels, the bars go straight into a few lines of pixels, which are then spread
 * over the band's height. In high contrast they get an outline. On a vector surface each is a shape
 * of its own. */
#pragma once

#include "ui/charts/canvas.h"

typedef struct MwBand MwBand;

/* Spans the canvas's area from side to side. The canvas must outlive it. */
MwBand *mw_band_new(const MwCanvas *canvas, double height, double corner_radius);
void mw_band_free(MwBand *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwBand, mw_band_free)

/* Bars added between these two are painted with their top at `y`. */
void mw_band_begin(MwBand *self, double y);
void mw_band_end(MwBand *self);

/* The colour must be opaque. A bar covers those before it, and at least one pixel. */
void mw_band_add(MwBand *self, double from, double to, MwColour colour);
