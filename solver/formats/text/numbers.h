/* A benchmark file as lines of numbers, with its comments, titles and rules taken out. */
#pragma once

#include "solver/formats/reader.h"

typedef struct {
    guint32 first;  /* its first number's index */
    guint32 number; /* in the file, from 1 */
} MwNumberLine;

/* "instance ft06", above the line of numbers with this index. */
typedef struct {
    guint line;
    char *name;
} MwTitle;

typedef struct {
    GArray *values;    /* MwDecimal; G_MAXINT64 for one that is too large */
    GArray *lines;     /* MwNumberLine, none of them empty; then one more, to end the last */
    GArray *titles;    /* MwTitle */
    int labelled_jobs; /* from a line such as "jobs: 10"; else 0 */
    int labelled_machines;
    gboolean labels_machine_block; /* a line says just "Machines", or speaks of a machine seed */
    gboolean speaks_of_flow;
    gboolean ends_in_mid_line;

    /* The first line that is nearly all numbers, and what spoils it; 0 and NULL if there is none.
     */
    guint spoilt_line;
    char *spoilt_word;
} MwNumbers;

/* NULL after an error or a cancellation. */
MwNumbers *mw_numbers_scan(MwReader *reader, const char *text, gsize length);
void mw_numbers_free(MwNumbers *numbers);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MwNumbers, mw_numbers_free)

static inline guint mw_numbers_n_lines(const MwNumbers *numbers)
{
    return numbers->lines->len - 1;
}

static inline const MwNumberLine *mw_numbers_line(const MwNumbers *numbers, guint line)
{
    return &g_array_index(numbers->lines, MwNumberLine, line);
}
