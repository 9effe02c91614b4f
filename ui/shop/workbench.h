/* The jobs, the floor plan and the form for whatever is selected, side by side. */
#pragma once

#include "ui/shop/editor.h"

#define MW_TYPE_WORKBENCH (mw_workbench_get_type())
G_DECLARE_FINAL_TYPE(MwWorkbench, mw_workbench, MW, WORKBENCH, GtkWidget)

GtkWidget *mw_workbench_new(MwEditor *editor);

/* Each puts the focus there. */
void mw_workbench_focus_floor(MwWorkbench *self);
void mw_workbench_search(MwWorkbench *self);

/* Adds a machine or a cell to the floor plan, to be named at once. */
void mw_workbench_add(MwWorkbench *self, MwPart part);
