/* What a search found, to and from files. */
#pragma once

#include "solver/search/result.h"

#include <gio/gio.h>

/* The result as JSON, ending with a line break. */
GBytes *mw_result_to_bytes(const MwResult *result);

/* The convergence as CSV: seconds, iteration, current, best. What is not known is left empty. */
GBytes *mw_result_to_trace(const MwResult *result);

/* The schedules of a result file, or those kept in a shop file: one MwPlan or more. */
GPtrArray *mw_plans_read_file(GFile *file, GCancellable *cancellable, GError **error);
GPtrArray *mw_plans_read_bytes(GBytes *bytes, const char *file_name, GError **error);
