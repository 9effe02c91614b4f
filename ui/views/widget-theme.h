/* What every widget that paints a chart needs: the theme that matches the desktop, and a way onto
 * the screen. */
#pragma once

#include "ui/charts/canvas.h"

#include <gtk/gtk.h>

/* Light, dark or high contrast, in the widget's font. */
MwTheme mw_widget_theme(GtkWidget *widget);

/* Redraws the widget whenever the style changes, for as long as it lives. */
void mw_widget_follow_theme(GtkWidget *widget);

typedef void (*MwPaintFunc)(GtkWidget *widget, const MwCanvas *canvas);

/* For a widget's `snapshot`: paints all of it, over its CSS background. Painting into an image
 * is far quicker than letting GTK record each Cairo call. */
void mw_snapshot_painting(GtkWidget *widget, GtkSnapshot *snapshot, MwPaintFunc paint);

/* Takes the image surface. */
GdkTexture *mw_texture_from_surface(cairo_surface_t *surface);

/* Answers "query-tooltip" with a summary of what lies at the point, its first line in bold; or,
 * given NULL, with FALSE. */
gboolean mw_tooltip_set_summary(GtkTooltip *tooltip, int x, int y, const char *summary);
