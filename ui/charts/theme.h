/* The colours and the typeface of every chart. */
#pragma once

#include "solver/model/shop.h"

#include <cairo.h>

typedef struct {
    double red;
    double green;
    double blue;
    double alpha;
} MwColour;

/* A plain value: copy it by assignment. */
typedef struct {
    gboolean is_dark;
    gboolean is_high_contrast;
    char font[64];    /* a family */
    double font_size; /* of ordinary labels, in pixels */

    MwColour background;
    MwColour text;
    MwColour dim_text;
    MwColour grid;    /* faint lines */
    MwColour border;  /* lines that part one area from another */
    MwColour heading; /* behind the heading of a group or a table */
    MwColour closed;  /* time in which a machine does not work */
    MwColour neutral; /* marks that belong to no job */
    MwColour accent;
    MwColour good;
    MwColour warning;
    MwColour bad;
} MwTheme;

/* Exports use the light theme. */
MwTheme mw_theme_new(gboolean is_dark, gboolean is_high_contrast);

/* The job's own colour, or one that stays apart from its neighbours' for any reader. */
MwColour mw_theme_job_colour(const MwTheme *theme, const MwShop *shop, int job);

/* The same choice for anything else that is counted from 0. */
MwColour mw_theme_series_colour(const MwTheme *theme, int index);

/* Black or white, whichever reads better on the colour. */
MwColour mw_colour_for_text_on(MwColour colour);

/* From 0xRRGGBB. */
MwColour mw_colour_from_rgb(guint32 rgb);

/* `from` at a share of 0, `to` at 1. */
MwColour mw_colour_mix(MwColour from, MwColour to, double share);
MwColour mw_colour_with_alpha(MwColour colour, double alpha);

void mw_set_colour(cairo_t *cr, MwColour colour);
