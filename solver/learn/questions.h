/* What a lesson can wait for and ask, by the names that its file uses. Answers are worked out from
 * the run on show, never stored. */
#pragma once

#include "solver/learn/step.h"
#include "solver/learn/yardstick.h"

/* Besides the MwFacts of the step. */
enum {
    MW_ASK_CHOICE = MW_N_FACTS, /* the step's own question */
    MW_ASK_ORDERS,              /* the ways to order the steps on all machines */
    MW_ASK_OVER_OPTIMUM,
    MW_N_ASKS,
};

/* Both fail listing the names that there are. */
gboolean mw_signs_parse(const char *name, MwSigns *signs, GError **error);
gboolean mw_ask_parse(const char *name, int *ask, GError **error);

/* NAN if the step has no such figure. */
double mw_right_answer(int ask, const MwStep *step, const MwYardstick *yardstick);

/* Where the step's sentence would give the answer away, one that only leads to it; else NULL. */
char *mw_clue_for(int ask, const MwStep *step);

/* Reads a number as a student types it, with a point, a comma or a per cent sign; NAN if it is
 * none. */
double mw_read_answer(const char *text);

/* Readings from a chart may be a little off; counts may not. */
gboolean mw_answer_is_right(int ask, double given, double right);
