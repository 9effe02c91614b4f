/* Edits of the selection that several widgets offer. `widget` is where toasts and questions go. */
#pragma once

#include "ui/shop/editor.h"
#include "ui/shop/edits/shifts.h"

/* Selects the new job, ready for its name to be typed and its machines to be clicked. */
void mw_add_job(MwEditor *editor);

/* Adds a step to the selected job, or an alternative to its selected or last step, and asks for
 * the time. */
void mw_extend_route(MwEditor *editor, GtkWidget *widget, int machine, gboolean as_alternative);

void mw_duplicate_selection(MwEditor *editor);

/* Asks first if that takes machines out of routes. */
void mw_delete_selection(MwEditor *editor, GtkWidget *widget);

/* Of the selected job. `option` is MW_NONE for all of the step. */
void mw_delete_step(MwEditor *editor, GtkWidget *widget, int step, int option);

/* Of the selected job; the focus goes with it. Nothing happens if `to` is not within the route. */
void mw_move_step(MwEditor *editor, int from, int to);

/* The selected job changes places with the one before (-1) or after it (1) in the list. */
void mw_move_job(MwEditor *editor, int direction);

/* Offers the cells, none and a new one for the selected machines. */
void mw_choose_cell(MwEditor *editor, GtkWidget *anchor);

/* Gives the shop dates if it has none. The selected machines, or with `for_all` all that have no
 * calendar, take the new one. */
void mw_add_calendar(MwEditor *editor, GtkWidget *widget, const MwShiftPreset *preset,
                     gboolean for_all);

void mw_export_floor_plan(MwEditor *editor, GtkWidget *widget);
