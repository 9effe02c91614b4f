/* The columns and the time unit that the user last chose for tables with the same header. */
#pragma once

#include <glib.h>

/* `key` is a reading's `header_key`. The results are as in MwReadOptions, and may be NULL. These
 * work on any thread, and do not wait for the disk. */
gboolean mw_remembered_find(const char *key, GStrv *columns, char **time_unit);

/* With neither columns nor a unit, it forgets the key. */
void mw_remembered_store(const char *key, const char *const *columns, const char *time_unit);
