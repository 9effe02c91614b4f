/* A plan as tables for people: its jobs, its machines and its operations. The views, the clipboard
 * and the report all read these. */
#pragma once

#include "solver/model/analysis.h"
#include "ui/charts/canvas.h"

#define MW_MAX_COLUMNS 10

/* A row is the index of a job, a machine or a slot. Only `title` and `text` are required. */
typedef struct {
    const char *title; /* pass it through gettext */
    char *(*text)(const MwAnalysis *analysis, int row);

    /* What to sort by; without it, the text. A column that has it is aligned at the end. */
    double (*number)(const MwAnalysis *analysis, int row);

    /* Whether the column means anything for this plan. */
    gboolean (*applies)(const MwAnalysis *analysis);

    /* Whether the cell needs attention, as a late job's does. */
    gboolean (*is_alarming)(const MwAnalysis *analysis, int row);

    /* A picture before the text, which fills the canvas's area: a swatch, or a bar that takes
     * whatever room there is. */
    void (*paint)(const MwAnalysis *analysis, int row, const MwCanvas *canvas);
    gboolean has_bar;
} MwColumn;

typedef struct {
    const char *title; /* pass it through gettext */
    int (*count)(const MwAnalysis *analysis);
    const MwColumn *columns[MW_MAX_COLUMNS + 1]; /* ends with NULL */
} MwTable;

extern const MwTable mw_jobs_table;
extern const MwTable mw_machines_table;
extern const MwTable mw_operations_table;

/* One machine's operations, for the report: the same rows, with other columns. */
extern const MwTable mw_work_list_table;

gboolean mw_column_applies(const MwColumn *column, const MwAnalysis *analysis);

/* The rows (ints), sorted by a column; in their own order for NULL, and among equals. Names with
 * numbers in them sort as people expect: J2 before J10. */
GArray *mw_table_sort(const MwTable *table, const MwAnalysis *analysis, const MwColumn *column,
                      gboolean is_descending);

/* The titles and these rows, with tabs between the cells, as a spreadsheet pastes them. */
char *mw_table_to_text(const MwTable *table, const MwAnalysis *analysis, const GArray *rows);
