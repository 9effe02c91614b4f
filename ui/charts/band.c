#include "ui/charts/band.h"

#include <math.h>

#define MAX_RADIUS 16
#define THINNEST_VECTOR_BAR 0.3

struct MwBand {
    const MwCanvas *canvas;
    double height;
    double corner_radius;
    double y;

    /* With pixels. Only the image's first `radius` + 1 lines are drawn in. */
    cairo_surface_t *image;
    guint32 *pixels;
    int line_length;
    int n_columns;
    int n_lines;
    int first_column; /* of the device */
    int radius;
    guint8 corner[MAX_RADIUS][MAX_RADIUS]; /* how much of each pixel is covered */
    int used_from;
    int used_to;
};

static int column_at(const MwBand *self, double x)
{
    return (int)floor(x * self->canvas->density + 0.5) - self->first_column;
}

static void shape_corner(MwBand *self)
{
    for (int line = 0; line < self->radius; line++) {
        for (int column = 0; column < self->radius; column++) {
            double distance = hypot(self->radius - line - 0.5, self->radius - column - 0.5);
            self->corner[line][column] = (guint8)(255 * CLAMP(self->radius - distance + 0.5, 0, 1));
        }
    }
}

MwBand *mw_band_new(const MwCanvas *canvas, double height, double corner_radius)
{
    MwBand *self = g_new0(MwBand, 1);
    self->canvas = canvas;
    self->height = height;
    self->corner_radius = corner_radius;
    if (canvas->density <= 0)
        return self;

    self->first_column = column_at(self, canvas->area.x);
    self->n_columns = MAX(column_at(self, mw_rect_right(canvas->area)), 1);
    self->n_lines = (int)MAX(round(height * canvas->density), 1);
    self->radius = (int)MIN(round(corner_radius * canvas->density), MAX_RADIUS);
    if (canvas->theme->is_high_contrast)
        self->radius = (int)MAX(canvas->density, 1);
    self->radius = MIN(self->radius, (self->n_lines - 1) / 2);
    shape_corner(self);

    self->image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, self->n_columns, self->n_lines);
    cairo_surface_set_device_scale(self->image, canvas->density, canvas->density);
    self->pixels = (guint32 *)cairo_image_surface_get_data(self->image);
    self->line_length = cairo_image_surface_get_stride(self->image) / (int)sizeof(guint32);
    return self;
}

void mw_band_free(MwBand *self)
{
    g_clear_pointer(&self->image, cairo_surface_destroy);
    g_free(self);
}

static guint32 *line_at(const MwBand *self, int line)
{
    return self->pixels + (gsize)line * self->line_length;
}

void mw_band_begin(MwBand *self, double y)
{
    self->y = y;
    if (!self->pixels)
        return;

    cairo_surface_flush(self->image);
    memset(self->pixels, 0, (gsize)(self->radius + 1) * self->line_length * sizeof(guint32));
    self->used_from = self->n_columns;
    self->used_to = 0;
}

/* Cairo's pixels have their alpha multiplied in. */
static guint32 pixel_of(MwColour colour, guint alpha)
{
    return alpha << 24 | (guint32)(colour.red * alpha + 0.5) << 16 |
           (guint32)(colour.green * alpha + 0.5) << 8 | (guint32)(colour.blue * alpha + 0.5);
}

static void round_corners(MwBand *self, int from, int to, MwColour colour)
{
    for (int line = 0; line < self->radius; line++) {
        guint32 *pixels = line_at(self, line);
        for (int inset = 0; inset < self->radius && self->corner[line][inset] < 255; inset++) {
            guint32 pixel = pixel_of(colour, self->corner[line][inset]);
            if (from + inset >= 0 && from + inset < self->n_columns)
                pixels[from + inset] = pixel;
            if (to - inset > 0 && to - inset <= self->n_columns)
                pixels[to - inset - 1] = pixel;
        }
    }
}

/* In high contrast a frame, as thick as the radius, takes the place of the corners. */
static void draw_frame(MwBand *self, int from, int to)
{
    guint32 ink = pixel_of(self->canvas->theme->text, 255);
    for (int column = MAX(from, 0); column < MIN(to, self->n_columns); column++) {
        gboolean is_side = column < from + self->radius || column >= to - self->radius;
        for (int line = 0; line < self->radius + is_side; line++)
            line_at(self, line)[column] = ink;
    }
}

static void add_pixels(MwBand *self, int from, int to, MwColour colour)
{
    int first = MAX(from, 0);
    int end = MIN(to, self->n_columns);
    if (first >= end)
        return;

    guint32 pixel = pixel_of(colour, 255);
    for (int line = 0; line <= self->radius; line++) {
        guint32 *pixels = line_at(self, line);
        for (int column = first; column < end; column++)
            pixels[column] = pixel;
    }
    if (self->canvas->theme->is_high_contrast) {
        if (self->radius > 0 && to - from > 4 * self->radius)
            draw_frame(self, from, to);
    } else if (to - from > 2 * self->radius) {
        round_corners(self, from, to, colour);
    }
    self->used_from = MIN(self->used_from, first);
    self->used_to = MAX(self->used_to, end);
}

void mw_band_add(MwBand *self, double from, double to, MwColour colour)
{
    if (self->pixels) {
        int first = column_at(self, from);
        add_pixels(self, first, MAX(column_at(self, to), first + 1), colour);
        return;
    }

    MwRect bar = {from, self->y, MAX(to - from, THINNEST_VECTOR_BAR), self->height};
    mw_path_rounded(self->canvas->cr, bar,
                    bar.width > 2 * self->corner_radius ? self->corner_radius : 0);
    mw_set_colour(self->canvas->cr, colour);
    cairo_fill(self->canvas->cr);
}

void mw_band_end(MwBand *self)
{
    if (!self->pixels || self->used_from >= self->used_to)
        return;

    int length = self->used_to - self->used_from;
    for (int line = self->radius + 1; line < self->n_lines; line++) {
        int model = MIN(self->n_lines - 1 - line, self->radius);
        memcpy(line_at(self, line) + self->used_from, line_at(self, model) + self->used_from,
               length * sizeof(guint32));
    }
    cairo_surface_mark_dirty(self->image);

    cairo_t *cr = self->canvas->cr;
    double density = self->canvas->density;
    double top = mw_snap(self->canvas, self->y);
    cairo_save(cr);
    cairo_set_source_surface(cr, self->image, self->first_column / density, top);
    cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_NEAREST);
    cairo_rectangle(cr, (self->first_column + self->used_from) / density, top, length / density,
                    self->n_lines / density);
    cairo_fill(cr);
    cairo_restore(cr);
}
