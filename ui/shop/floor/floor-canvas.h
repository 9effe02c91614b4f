/* The floor plan on screen. It needs the "floor" actions of the MwFloorView around it. */
#pragma once

#include "ui/shop/editor.h"

#define MW_TYPE_FLOOR_CANVAS (mw_floor_canvas_get_type())
G_DECLARE_FINAL_TYPE(MwFloorCanvas, mw_floor_canvas, MW, FLOOR_CANVAS, GtkWidget)

/* Once. The menus are for a click on an item and on the bare floor. */
void mw_floor_canvas_start(MwFloorCanvas *self, MwEditor *editor, GMenuModel *item_menu,
                           GMenuModel *floor_menu);

/* Shows the whole plan, and goes on doing so until the user zooms or pans. */
void mw_floor_canvas_fit(MwFloorCanvas *self);
void mw_floor_canvas_zoom(MwFloorCanvas *self, double factor);

/* Pans until the item, if it is one, is in view. */
void mw_floor_canvas_reveal(MwFloorCanvas *self, MwItem item);

/* Selects the item and opens an entry over its name. */
void mw_floor_canvas_rename(MwFloorCanvas *self, MwItem item);

/* Adds a machine or an empty cell, to be named at once. Without a position a machine goes into the
 * selected cell, or that of the selected machine. */
void mw_floor_canvas_add(MwFloorCanvas *self, MwPart part, MwPosition position);

/* Where on the floor the last menu was opened. */
MwPosition mw_floor_canvas_get_menu_position(MwFloorCanvas *self);
