/* Each paper's comparison, on built-in shops, in a minute or less on two cores. */
#pragma once

#include "solver/experiment/design.h"

#define MW_READY_MADE_LIST 5

/* The lists end with NULL. */
typedef struct {
    const char *title; /* pass both through gettext */
    const char *summary;
    const char *shops[MW_READY_MADE_LIST];
    const char *algorithms[MW_READY_MADE_LIST];
    const char *varied; /* or NULL */
    const char *pareto; /* or NULL, for the makespan */
    double seconds;
    int runs;
} MwReadyMade;

const MwReadyMade *mw_ready_made(int *count);
MwDesign *mw_ready_made_design(const MwReadyMade *self);
