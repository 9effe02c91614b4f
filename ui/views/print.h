/* Prints a chart or a report, on whatever paper the user chooses. */
#pragma once

#include "ui/charts/chart.h"

#include <gtk/gtk.h>

/* Opens the print dialog over the widget's window, and reports a failure there. */
void mw_print_chart(GtkWidget *parent, const MwChart *chart);

/* The operation behind it, ready to be run. */
GtkPrintOperation *mw_print_operation_new(const MwChart *chart);
