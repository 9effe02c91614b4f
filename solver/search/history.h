/* The samples and marks of a run, thinned so that their memory stays bounded. */
#pragma once

#include "solver/search/result.h"

/* Samples come at most this many times while the run grows by its own length, which keeps the
 * early ones dense enough for a logarithmic axis. */
#define MW_SAMPLE_DENSITY 200

typedef struct {
    GArray *samples;
    GArray *marks;
    guint64 marks_seen[MW_N_MARK_KINDS];
    guint64 mark_stride;
} MwHistory;

void mw_history_init(MwHistory *history);
void mw_history_clear(MwHistory *history);

/* A sample that follows too closely on the last two takes the last one's place. */
void mw_history_add_sample(MwHistory *history, MwSample sample);
void mw_history_add_mark(MwHistory *history, MwMark mark);
