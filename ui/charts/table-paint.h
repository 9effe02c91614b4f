/* Paints rows of a table on paper. */
#pragma once

#include "ui/charts/tables.h"

/* Of the line of titles too. */
double mw_table_row_height(const MwTheme *theme);

/* The titles and then the rows, from the top of the canvas's area and across its width. */
void mw_table_paint(const MwCanvas *canvas, const MwTable *table, const MwAnalysis *analysis,
                    const int *rows, int n_rows);
