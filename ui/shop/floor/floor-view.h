/* The floor plan with its tool bar, its menus and the hint for an empty shop. */
#pragma once

#include "ui/shop/editor.h"

#define MW_TYPE_FLOOR_VIEW (mw_floor_view_get_type())
G_DECLARE_FINAL_TYPE(MwFloorView, mw_floor_view, MW, FLOOR_VIEW, GtkBox)

GtkWidget *mw_floor_view_new(MwEditor *editor);

/* Gives the plan the focus, with the selected item in view. */
void mw_floor_view_focus(MwFloorView *self);
