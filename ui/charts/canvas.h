/* What a painter paints on: the screen, a picture or a page. Lengths are in pixels of 1/96 inch. */
#pragma once

#include "ui/charts/theme.h"

#include <pango/pangocairo.h>

typedef struct {
    double x;
    double y;
    double width;
    double height;
} MwRect;

typedef struct {
    cairo_t *cr;
    const MwTheme *theme;
    MwRect area;         /* the part to fill */
    double density;      /* device pixels to one of ours; 0 on a vector surface, which has none */
    PangoLayout *layout; /* reused for all text */
} MwCanvas;

typedef enum {
    MW_ALIGN_START,
    MW_ALIGN_CENTRE,
    MW_ALIGN_END,
} MwAlign;

/* Every member may be left out. */
typedef struct {
    const MwColour *colour; /* the theme's `text` */
    double scale;           /* of the theme's font size */
    gboolean is_bold;
    MwAlign align;    /* which part of the text lies at x */
    double max_width; /* longer text ends in an ellipsis */
} MwTextStyle;

/* `cr` and `theme` must outlive the canvas, which is cleared with mw_canvas_clear() or g_auto. */
MwCanvas mw_canvas_begin(cairo_t *cr, const MwTheme *theme, MwRect area, double density);
void mw_canvas_clear(MwCanvas *canvas);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MwCanvas, mw_canvas_clear)

/* One that measures text, but cannot be painted on. */
MwCanvas mw_canvas_for_measuring(const MwTheme *theme, MwRect area, double density);

/* The same canvas with another area. It borrows from the whole, and is not cleared. */
MwCanvas mw_canvas_part(const MwCanvas *canvas, MwRect area);

/* Plain text, never markup, on one line whose middle lies at y. Returns its width. */
double mw_draw_text(const MwCanvas *canvas, double x, double y, const char *text,
                    MwTextStyle style);
double mw_text_width(const MwCanvas *canvas, const char *text, MwTextStyle style);

/* The same in steps, for text that is worth keeping: the canvas's own layout, set to the text, can
 * be copied, measured, and shown in the current colour. */
PangoLayout *mw_lay_out_text(const MwCanvas *canvas, const char *text, MwTextStyle style);
double mw_layout_width(PangoLayout *layout);
void mw_show_layout(const MwCanvas *canvas, PangoLayout *layout, double x, double y);

/* The baseline that centres capitals and digits on y, whatever room a font leaves around them. */
double mw_text_baseline(const MwCanvas *canvas, double y, double font_size);

/* The nearest edge between two device pixels. */
double mw_snap(const MwCanvas *canvas, double position);

/* Of a thin line: a whole number of device pixels. */
double mw_line_width(const MwCanvas *canvas);

/* Sharp-edged shapes and thin lines. */
void mw_fill_rect(const MwCanvas *canvas, MwRect rect, MwColour colour);
void mw_draw_horizontal(const MwCanvas *canvas, double y, double from, double to, MwColour colour);
void mw_draw_vertical(const MwCanvas *canvas, double x, double from, double to, MwColour colour);

/* Saves the Cairo state and clips to the rectangle; end with cairo_restore(). */
void mw_push_clip(const MwCanvas *canvas, MwRect rect);

/* Adds to the current path. */
void mw_path_rounded(cairo_t *cr, MwRect rect, double radius);

/* Strokes the current path, in dashes of that length unless it is 0. */
void mw_stroke(const MwCanvas *canvas, MwColour colour, double width, double dash);

/* Fills the current path with slanted lines, and clears it. */
void mw_fill_hatched(const MwCanvas *canvas, MwColour colour);

static inline double mw_rect_right(MwRect rect)
{
    return rect.x + rect.width;
}

static inline double mw_rect_bottom(MwRect rect)
{
    return rect.y + rect.height;
}

static inline double mw_rect_middle(MwRect rect)
{
    return rect.y + rect.height / 2;
}

/* Smaller on every side; larger by a negative amount. */
static inline MwRect mw_rect_inset(MwRect rect, double amount)
{
    return (MwRect){rect.x + amount, rect.y + amount, rect.width - 2 * amount,
                    rect.height - 2 * amount};
}

/* Takes a strip off the rectangle, and returns it. */
static inline MwRect mw_rect_cut_top(MwRect *rect, double height)
{
    rect->y += height;
    rect->height -= height;
    return (MwRect){rect->x, rect->y - height, rect->width, height};
}

static inline MwRect mw_rect_cut_bottom(MwRect *rect, double height)
{
    rect->height -= height;
    return (MwRect){rect->x, mw_rect_bottom(*rect), rect->width, height};
}

static inline MwRect mw_rect_cut_left(MwRect *rect, double width)
{
    rect->x += width;
    rect->width -= width;
    return (MwRect){rect->x - width, rect->y, width, rect->height};
}

static inline gboolean mw_rect_contains(MwRect rect, double x, double y)
{
    return x >= rect.x && x < mw_rect_right(rect) && y >= rect.y && y < mw_rect_bottom(rect);
}
