/* How one table writes its numbers, dates and times. Each is settled for the whole file, from the
 * cells that leave no doubt; where there are none, the user is asked. values.h then reads by them.
 */
#pragma once

#include "solver/formats/table/values.h"

/* FALSE after a question, or an error that would spoil every row. */
gboolean mw_conventions_settle(MwReader *reader, const MwEntries *entries,
                               MwConventions *conventions);

/* The unit that MwReadOptions.time_unit names; MW_UNIT_NONE for anything else. */
MwTimeUnit mw_time_unit_named(const char *name);
