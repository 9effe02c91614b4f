/* The layouts of a table, each of which turns its cells into entries. */
#pragma once

#include "solver/formats/table/entries.h"

/* A row for each operation. Leaves out totals, notes and repeated headers. */
void mw_collect_rows(MwReader *reader, const MwHeader *header, MwEntries *entries);

/* If the sheet lists jobs of the entries with facts that those lack, such as due dates, adds them
 * and returns TRUE. */
gboolean mw_collect_job_facts(MwReader *reader, const MwSheet *sheet, MwEntries *entries);

/* Warns of the columns that hold something and are not read. `is_read` is by column. */
void mw_report_skipped_columns(MwReader *reader, const MwHeader *header, const gboolean *is_read);

/* In "A,Saw,12,5" a decimal comma has pushed every later cell out of its column. This reports such
 * a row of a CSV, and one that seems cut short. */
void mw_check_row_width(MwReader *reader, const MwBook *book, const MwHeader *header, guint index);

/* Jobs by machines. NULL if the sheet is not like that; with `is_certain`, a poor likeness does. */
MwHeader *mw_find_matrix(const MwSheet *sheet, int row, const char *const *assignments,
                         gboolean is_certain);
void mw_collect_matrix(MwReader *reader, const MwHeader *header, MwEntries *entries);

/* Rows of one kind in a sheet, with or without labels above and to the left. */
typedef struct {
    guint sheet;
    int header; /* a row's index, or MW_NONE */
    guint first_row;
    guint n_rows;
    int label_column; /* or MW_NONE */
    int first_column;
    int n_columns;
} MwBlock;

/* A block of times and one of machines, in two sheets or one above the other. One of them
 * lies in `sheet`, unless that is MW_NONE. */
gboolean mw_find_two_matrices(const MwBook *book, int sheet, MwBlock *times, MwBlock *machines);
void mw_collect_two_matrices(MwReader *reader, const MwBlock *times, const MwBlock *machines,
                             MwEntries *entries);
