/* The methods behind `auto`, one for each kind of shop. Each runs on every thread until the run
 * ends, starting from `first`, a valid timetable that has already been offered. */
#pragma once

#include "solver/search/run.h"

/* Any shop, any goal, and trade-offs. */
void mw_auto_any_shop(MwRun *run, const MwTimetable *first);
