/* Numbers, lengths of time and steps as people type them into cells. dates.h has the dates. */
#pragma once

#include "solver/formats/table/book.h"

/* Billionths: a time per piece must not be rounded before it is multiplied. */
typedef MwValue MwFine;
#define MW_FINE_PER_TICK G_GINT64_CONSTANT(1000000)
#define MW_FINE_ONE (MW_FINE_PER_TICK * MW_ONE)

/* "12.5", "1 h 30 min", "1h30", "1:30", "PT1H30M" or "20 pcs". */
typedef struct {
    MwFine amount;   /* in seconds if there is a unit; a number past the limit stays past it */
    MwTimeUnit unit; /* the smallest that the text names; for a clock, one that counts it exactly */
    int n_clock_parts;
    gboolean counts_pieces;
} MwMeasure;

/* `mark` is the decimal mark; the other one, a space or an apostrophe may group the thousands. */
gboolean mw_measure_parse(const char *text, char mark, MwMeasure *measure);

/* Whether the cell is a measure under either mark. */
gboolean mw_is_measure(const MwBookCell *cell);

/* These take a word as mw_fold_name() leaves it. */
MwTimeUnit mw_unit_of_word(const char *word);
gboolean mw_is_word_for_pieces(const char *word);

/* The unit that a whole cell names, as in "MIN" or "(h)"; the cell may be NULL. */
MwTimeUnit mw_unit_of_cell(const MwBookCell *cell);
gboolean mw_is_unit(const MwBookCell *cell);

/* "-", "n/a" and the like, or NULL: a cell that says that there is nothing. */
gboolean mw_is_nothing(const MwBookCell *cell);

/* "Total", "Summe:" or "Frame total". */
gboolean mw_is_total_label(const char *text);

/* "20", "0020" or "Op 20". Returns the length of the text before the number, or MW_NONE. */
int mw_step_parse(const char *text, MwDecimal *step);
