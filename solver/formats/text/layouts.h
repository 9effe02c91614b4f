/* The ways in which benchmark files lay out their numbers. */
#pragma once

#include "solver/formats/text/walk.h"

typedef struct {
    MwFormat format;
    int first_machine; /* where the file itself does not show whether it counts from 0 or 1 */
    int rank;          /* 0 for the usual spellings; a higher one counts only if no lower fits */
    void (*walk)(MwWalk *walk); /* one instance's jobs */
    const char *warning;        /* or NULL */
} MwNumberLayout;

#define MW_RANK_ON_REQUEST 9 /* only when its format is named */

/* Begins with OR-Library's own, and ends with one whose `walk` is NULL. */
extern const MwNumberLayout mw_number_layouts[];
