/* The judge of every schedule. It reads the shop as written, and shares no code with the search. */
#pragma once

#include "solver/model/schedule.h"

/* Fills in the schedule's objectives, or fails naming the first operation that breaks a rule. */
gboolean mw_verify(MwSchedule *schedule, GError **error);
