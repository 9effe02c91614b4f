/* The chart theme that matches the desktop. */
#pragma once

#include "ui/charts/theme.h"

#include <gtk/gtk.h>

/* Light, dark or high contrast, in the widget's font. */
MwTheme mw_widget_theme(GtkWidget *widget);

/* Redraws the widget whenever the style changes, for as long as it lives. */
void mw_widget_follow_theme(GtkWidget *widget);
