/* The Gantt chart itself, to be put in a GtkScrolledWindow. gantt-input.c makes it answer to the
 * pointer and the keyboard.
 *
 * Signals: "selection-changed" () and "zoom-changed" (). */
#pragma once

#include "ui/charts/gantt-paint.h"

#include <gtk/gtk.h>

/* What one press of a zoom button or key does. */
#define MW_ZOOM_STEP 1.6

#define MW_TYPE_GANTT_AREA (mw_gantt_area_get_type())
G_DECLARE_FINAL_TYPE(MwGanttArea, mw_gantt_area, MW, GANTT_AREA, GtkWidget)

/* What lets someone else work on the chart. */
typedef struct {
    /* Over the bars, clipped to the plot. */
    void (*paint)(gpointer owner, const MwCanvas *canvas, const MwGanttFrame *frame);

    /* A drag that begins on a bar. If `grab` declines, it pans as it does elsewhere. */
    gboolean (*grab)(gpointer owner, int slot, double x);
    void (*drag)(gpointer owner, double x, double y);
    void (*drop)(gpointer owner);

    gpointer owner;
} MwGanttTool;

/* All zeros for none. */
void mw_gantt_area_set_tool(MwGanttArea *self, MwGanttTool tool);
const MwGanttTool *mw_gantt_area_get_tool(MwGanttArea *self);

/* Another schedule of the same shop, or of an edited one with the same name and clock, keeps the
 * zoom, and the selection if that still means the same. `analysis` may be NULL. */
void mw_gantt_area_set_analysis(MwGanttArea *self, const MwAnalysis *analysis, gboolean is_live);
void mw_gantt_area_set_options(MwGanttArea *self, const MwGanttOptions *options);

/* As it is on screen, until the next change; NULL without a schedule. */
const MwGanttFrame *mw_gantt_area_get_frame(MwGanttArea *self);

MwGanttSelection mw_gantt_area_get_selection(MwGanttArea *self);

/* Also scrolls to what is selected, unless some of it is in view. */
void mw_gantt_area_select_slot(MwGanttArea *self, int slot);
void mw_gantt_area_select_job(MwGanttArea *self, int job);

/* The time at x stays where it is. */
void mw_gantt_area_zoom_at(MwGanttArea *self, double factor, double x);

/* Around the selected bar if that is in view, else around the middle. */
void mw_gantt_area_zoom(MwGanttArea *self, double factor);
void mw_gantt_area_fit(MwGanttArea *self);
gboolean mw_gantt_area_is_fitted(MwGanttArea *self);

/* Moves the view by so many pixels, as far as there is anything to see. */
void mw_gantt_area_pan(MwGanttArea *self, double right, double down);

/* For the area's own use. */
void mw_gantt_area_add_input(MwGanttArea *self);
