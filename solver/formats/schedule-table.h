/* A verified schedule as tables, with real dates if the shop has them. Names stay text: a job
 * called "=1+1" is no formula in any of these. */
#pragma once

#include "solver/model/schedule.h"

/* A row for each operation. */
GBytes *mw_schedule_to_csv(const MwSchedule *schedule);

/* The same rows with tabs between the cells, for the clipboard. */
char *mw_schedule_to_text(const MwSchedule *schedule);

/* A workbook with sheets for operations, jobs and machines. */
GBytes *mw_schedule_to_xlsx(const MwSchedule *schedule, GError **error);
