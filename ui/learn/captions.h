/* What the stage says around a step. Each returns NULL if there is nothing to say. */
#pragma once

#include "ui/learn/session.h"

/* "Step 12 · Cost 58 · Best so far 55 · Optimum 52" */
char *mw_caption_figures(const MwSessionState *state);

/* How a guess, or a schedule made by hand, compares. Sets whether it is a success. */
char *mw_caption_verdict(const MwSessionState *state, gboolean *is_good);

/* The tooltip of an operation. */
char *mw_caption_operation(const MwStep *step, const MwBar *bars, int operation);
