/* Writes rows of cells as CSV, TSV or a workbook, so that each table is laid out only once. Text
 * stays text, and numbers ignore the locale. */
#pragma once

#include "solver/formats/formats.h"

typedef struct MwTableWriter MwTableWriter;

MwTableWriter *mw_table_writer_new(MwFormat format);

/* The file; the writer is freed. Only a workbook can fail. */
GBytes *mw_table_writer_finish(MwTableWriter *writer, GError **error);

/* Only a workbook may have several. A sheet's first row is its header: bold, frozen and with
 * filters, and repeated on each printed page. */
void mw_table_begin_sheet(MwTableWriter *writer, const char *name);
void mw_table_end_row(MwTableWriter *writer);

/* NULL leaves the cell empty. */
void mw_table_put_text(MwTableWriter *writer, const char *text);

/* "Time (min)". */
void mw_table_put_heading(MwTableWriter *writer, const char *text, MwTimeUnit unit);

/* MW_NO_TIME leaves the cell empty. */
void mw_table_put_decimal(MwTableWriter *writer, MwDecimal number);

/* With all its digits. It must be finite. */
void mw_table_put_double(MwTableWriter *writer, double number);

/* These take a moment as in dates.h. */
void mw_table_put_day(MwTableWriter *writer, gint64 moment);
void mw_table_put_moment(MwTableWriter *writer, gint64 moment);
