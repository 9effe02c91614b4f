/* A focusable widget that its owner paints, on the theme's background. The owner adds whatever
 * controllers and tooltips it needs. */
#pragma once

#include "ui/charts/canvas.h"

#include <gtk/gtk.h>

#define MW_TYPE_PLOT_AREA (mw_plot_area_get_type())
G_DECLARE_FINAL_TYPE(MwPlotArea, mw_plot_area, MW, PLOT_AREA, GtkWidget)

/* The canvas's area keeps a margin from the widget's edges. */
typedef void (*MwPlotPainter)(gpointer owner, const MwCanvas *canvas);

void mw_plot_area_set_painter(MwPlotArea *self, MwPlotPainter painter, gpointer owner);

/* Redraws, and tells screen readers what the plot now shows, unless that is NULL. */
void mw_plot_area_update(MwPlotArea *self, const char *description);
