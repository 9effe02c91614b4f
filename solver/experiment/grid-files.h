/* Grids as files. Text stays text in each, and numbers ignore the locale. */
#pragma once

#include "solver/experiment/grid.h"

typedef enum {
    MW_GRID_XLSX,
    MW_GRID_CSV,
    MW_GRID_LATEX,
    MW_N_GRID_FORMATS,
} MwGridFormat;

/* "tex" */
const char *mw_grid_format_extension(MwGridFormat format);

/* Tells the format from the name's extension, in any letter case. */
gboolean mw_grid_format_of_name(const char *file_name, MwGridFormat *format);

/* A workbook has a sheet for each of the MwGrids, and LaTeX a table; CSV holds only the first. */
GBytes *mw_grids_to_bytes(const GPtrArray *grids, MwGridFormat format, GError **error);
