/* The rows and columns of the table of operations. A row is an MwPlace: one machine of one step of
 * one job. A step without a machine, or a job without a step, has a row with MW_NONE for that. */
#pragma once

#include "ui/shop/edits/fields.h"

/* These three say what a row is. Each later column is a field. */
enum {
    MW_COLUMN_JOB,
    MW_COLUMN_STEP,
    MW_COLUMN_MACHINE,
    MW_COLUMN_FIRST_FIELD,
    MW_N_COLUMNS = 14,
};

MwField mw_column_field(int column);

/* Whether the row has the step or the machine that the column's value belongs to. */
gboolean mw_row_has_column(MwPlace row, int column);
char *mw_row_text(const MwShop *shop, MwPlace row, int column);

/* In the shop's order, those rows in whose job, machine, operation or family each word occurs. */
GArray *mw_rows_list(const MwShop *shop, const char *filter);

/* Stable. Names sort as people expect, "M2" before "M10", and empty cells come last. */
void mw_rows_sort(GArray *rows, const MwShop *shop, int column, gboolean is_descending);

/* Whether both shops have the same rows, whatever the values in them. */
gboolean mw_rows_are_the_same(const MwShop *a, const MwShop *b);

/* Removes the rows from the shop. A step goes with its last row, and so does a job. */
void mw_rows_remove(MwShop *shop, const MwPlace *rows, int n_rows);
