/* Running a finished run again, to the very same plan wherever that can be done. */
#pragma once

#include "ui/state/search.h"

MwSearch *mw_repeat_run(MwSearch *run);

/* Whether the plan is sure to be the same. */
gboolean mw_run_repeats_exactly(MwSearch *run);

/* A sentence on whether it was, and why not; NULL if the repetition was stopped short of it. */
const char *mw_describe_repetition(MwSearch *run, MwSearch *repetition);
