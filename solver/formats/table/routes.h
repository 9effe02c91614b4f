/* Sorts entries into jobs and steps, without building anything: a table past the limits is refused
 * here, while that is still quick. */
#pragma once

#include "solver/formats/table/entries.h"

typedef struct {
    int job;
    guint entry;
    MwDecimal step;   /* or MW_NO_TIME */
    gboolean is_work; /* else the entry only tells of its job */
} MwRouteItem;

/* The MwRouteItems, job by job as they first appear, and step by step. NULL at a limit. */
GArray *mw_sort_into_routes(MwReader *reader, const MwEntries *entries);

/* Whether the item is one more machine for the step of the item before it. */
gboolean mw_is_alternative(const GArray *items, guint index);
