/* A fuzzing target for each parser. scripts/fuzz.sh runs them under libFuzzer, and the tests replay
 * what they have found. */
#pragma once

#include <glib.h>

/* Gives the bytes to the target of this name, which aborts if a promise is broken. */
void mw_fuzz(const char *target, GBytes *bytes);

void mw_fuzz_lesson(GBytes *bytes);
void mw_fuzz_runs(GBytes *bytes);
void mw_fuzz_presets(GBytes *bytes);
void mw_fuzz_goals(GBytes *bytes);
void mw_fuzz_times(GBytes *bytes);

/* libFuzzer's entry, for the target that $MILLWRIGHT_FUZZ_TARGET names. */
int LLVMFuzzerTestOneInput(const guint8 *data, gsize size);
