/* Each algorithm in a dozen lines, and which of them a step belongs to. */
#pragma once

#include "solver/learn/step.h"

typedef struct {
    int indent;
    const char *text; /* marked with N_(); NULL after the last line */
    MwSigns kinds;    /* of the steps that light it */
} MwCodeLine;

/* NULL for an algorithm that cannot be stepped through. With NULL, how to schedule by hand. */
const MwCodeLine *mw_pseudocode(const MwAlgorithm *algorithm);

/* Fails for an algorithm without pseudocode. */
gboolean mw_check_has_steps(const MwAlgorithm *algorithm, GError **error);

/* The plainest algorithm with steps that takes these rules and the request's goal. */
const MwAlgorithm *mw_plain_algorithm(const MwRequest *request, MwRules rules);

/* The line that the step lights, or MW_NONE. */
int mw_pseudocode_line(const MwStep *step);

/* All the kinds of step that the algorithm has. */
MwSigns mw_pseudocode_kinds(const MwAlgorithm *algorithm);
