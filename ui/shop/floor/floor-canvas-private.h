/* What the canvas shares with the files that handle its pointer and its keys. */
#pragma once

#include "ui/shop/floor/floor-canvas.h"
#include "ui/shop/floor/traffic.h"

typedef enum {
    MW_DRAG_NONE,
    MW_DRAG_ITEMS,
    MW_DRAG_BAND, /* a rectangle that selects */
    MW_DRAG_VIEW,
} MwFloorDrag;

struct _MwFloorCanvas {
    GtkWidget parent_instance;
    MwEditor *editor;
    MwShop *shop; /* that the next two were made for */
    MwFloor *floor;
    MwTraffic *traffic;
    GBytes *fingerprint;
    GMenuModel *item_menu;
    GMenuModel *floor_menu;
    MwPosition menu_position;
    gboolean snaps;

    /* The floor's point at the widget's top left corner. */
    double left;
    double top;
    double zoom;
    int width;
    int height;
    gboolean is_fitting;
    gboolean needs_fit;
    MwItem to_reveal;

    MwItem lit; /* under the pointer; while routing, also where the keyboard is */
    double pointer_x;
    double pointer_y;
    double zoom_before_pinch;

    MwFloorDrag drag;
    gboolean is_pressed;
    int n_presses;
    MwItem pressed;
    GArray *dragged;  /* MwItem */
    MwRect drag_span; /* from the press to the pointer, on the floor; its size may be negative */

    GtkWidget *name_row; /* the entry over a name, or NULL */
    MwItem renamed;
    GPtrArray *labels; /* unseen, one over each item, for screen readers */
};

void mw_floor_canvas_add_pointer(MwFloorCanvas *self);
void mw_floor_canvas_add_keys(MwFloorCanvas *self);

/* Both are in the widget's pixels. */
void mw_floor_canvas_pan(MwFloorCanvas *self, double dx, double dy);
void mw_floor_canvas_zoom_at(MwFloorCanvas *self, double zoom, double x, double y);

MwRect mw_floor_canvas_to_widget(const MwFloorCanvas *self, MwRect rect);
void mw_floor_canvas_cancel_drag(MwFloorCanvas *self);
void mw_floor_canvas_stop_renaming(MwFloorCanvas *self);
void mw_floor_canvas_move(MwFloorCanvas *self, const GArray *items, int dx, int dy);
void mw_floor_canvas_open_menu(MwFloorCanvas *self, MwItem item, double x, double y);

/* The position of a new card with its middle at a point of the widget. */
MwPosition mw_floor_canvas_position_at(const MwFloorCanvas *self, double x, double y);

/* How far the dragged items have moved, after snapping. */
void mw_floor_canvas_get_drag_offset(const MwFloorCanvas *self, int *dx, int *dy);
MwRect mw_floor_canvas_get_band(const MwFloorCanvas *self);
